"""Sums, products, powers and absolute values, simplified as they are built (Terelius 8.3).

Terms and factors are sorted with symbols first, and the others by their repr: a total order that
is the same on every Python and that the firmware computes natively. Nothing here knows about oo;
construct.py keeps it out.
"""

from .._types import Any, Tree
from ..arith.errors import MathError, limits, past_limit, spend
from ..arith.number import HALF, is_number, parts, qadd, qmul, qpow
from ..trees.tree import as_power, as_scaled, factors, head, looks_negative, terms
from .signs import NEGATIVE, POSITIVE, ZERO, is_nonnegative, is_real, signs


def _node(operator: str, number: "Tree | None", symbols: dict, others: dict) -> Tree:
    """Join a number, unless it is None, and the values of two dicts in the order of their keys."""
    node = [operator] if number is None else [operator, number]
    for like in symbols, others:
        for key in sorted(like) if len(like) > 1 else like:
            node.append(like[key])
    return tuple(node) if len(node) > 2 else node[-1]


def add(*addends: Tree) -> Tree:
    """Return the sum, with like terms collected and numbers multiplied into inner sums."""
    constant = 0  # type: Tree
    symbols, others = {}, {}  # type: dict, dict
    pending = list(addends)
    for term in pending:
        coefficient, rest = as_scaled(term)
        if rest == 1:
            constant = qadd(constant, coefficient) if constant else coefficient
        elif type(rest) is tuple and rest[0] == "+":
            pending += [scale(coefficient, inner) for inner in rest[1:]]
        elif len(pending) == 1:
            return term
        else:
            like, key = (symbols, rest) if type(rest) is str else (others, repr(rest))
            if key in like:
                term = scale(qadd(as_scaled(like.pop(key))[0], coefficient), rest)
            if term:
                like[key] = term
    if len(others) > limits.terms:
        raise past_limit("terms")
    spend(4 * len(addends))
    return _node("+", constant or None, symbols, others) if symbols or others else constant


def scale(number: Tree, tree: Tree) -> Tree:
    """Return number*tree: a quick `mul` that never opens a sum."""
    if number == 1:
        return tree
    coefficient, rest = as_scaled(tree)
    coefficient = qmul(number, coefficient)
    if rest == 1 or not coefficient:
        return coefficient
    return rest if coefficient == 1 else ("*", coefficient) + factors(rest)


def mul(*multiplicands: Tree) -> Tree:
    """Return the product, with powers of like bases collected and surds combined."""
    spend(4 * len(multiplicands))
    coefficient = 1  # type: Tree
    pending = []
    for factor in multiplicands:
        if not is_number(factor):
            pending.append(factor)
        elif factor != 1:
            coefficient = qmul(coefficient, factor)
    if len(pending) < 2:  # Most products are as plain as this.
        product = scale(coefficient, pending[0]) if pending else coefficient
        return add(product) if head(product) == "*" and product[1] == -1 else product
    symbols, others = {}, {}  # type: dict, dict
    surds = []  # type: list
    for factor in pending:
        base, exponent = factor, 1
        if type(factor) is tuple and factor[0] != "/":
            if factor[0] == "*":
                pending += factor[1:]
                continue
            if factor[0] == "^":
                _, base, exponent = factor
                if type(base) is int and base > 0 and head(exponent) == "/":
                    surds.append(factor)
                    continue
        elif type(factor) is not str:
            coefficient = qmul(coefficient, factor)
            continue
        like, key = (symbols, base) if type(base) is str else (others, repr(base))
        if key in like:
            # The merged power may simplify to anything, so it goes round again.
            pending.append(power(base, add(as_power(like.pop(key))[1], exponent)))
        else:
            like[key] = factor
    if len(surds) > 1:
        from .surds import combine_surds

        number, surds = combine_surds([surd[1:] for surd in surds])
        coefficient = qmul(coefficient, number)
    for surd in surds:
        others[repr(surd)] = surd
    if not (coefficient and (symbols or others)):
        return coefficient
    product = _node("*", None if coefficient == 1 else coefficient, symbols, others)
    return add(product) if coefficient == -1 and len(product) == 3 else product


def neg(tree: Tree) -> Tree:
    """Return -tree."""
    tree = scale(-1, tree)
    return add(tree) if head(as_scaled(tree)[1]) == "+" else tree


def sub(a: Tree, b: Tree) -> Tree:
    """Return a - b."""
    return add(a, scale(-1, b))


def divide(a: Tree, b: Tree) -> Tree:
    """Return a/b."""
    return mul(a, power(b, -1))


def sqrt(tree: Tree) -> Tree:
    """Return the principal square root."""
    return power(tree, HALF)


def power(base: Tree, exponent: Any) -> Tree:
    """Return the principal value of base^exponent, using only laws that hold for it."""
    if exponent == 1:
        return base
    if exponent == 0 or base == 1:
        return 1
    whole = isinstance(exponent, int)
    if whole and type(base) is str and base != "I":
        return ("^", base, exponent)
    name = head(base)
    if is_number(exponent):
        if whole and is_number(base):
            return qpow(base, exponent)
        if is_number(base) or base == "I":
            from .surds import root_of_number

            return mul(*root_of_number(base, exponent))
    else:
        exponent = add(exponent)
        if base == 0 and signs(exponent) in (POSITIVE, NEGATIVE):
            return qpow(0, 1 if signs(exponent) == POSITIVE else -1)
    if base == "E":
        return _exp(exponent)
    if name == "^":
        inner, first = base[1:]
        p, q = parts(first) if is_number(first) else (2, 1)
        if whole or -q < p < q or (is_nonnegative(inner) and is_real(first)):
            return power(inner, mul(first, exponent))
        if isinstance(first, int) and first % 2 == 0 and is_real(inner):
            return power(absolute(inner), mul(first, exponent))
    elif name == "*" and is_number(exponent):
        return _power_of_product(base, exponent)
    elif whole and name == "abs" and exponent % 2 == 0 and is_real(base[1]):
        return power(base[1], exponent)
    elif whole and name == "cbrt" and exponent % 3 == 0:
        return power(base[1], exponent // 3)
    return ("^", base, exponent)


def _power_of_product(product: Tree, exponent: Tree) -> Tree:
    """Distribute an integer power. From under a root, take what cannot be negative."""
    outside, inside = [], []
    for factor in product[1:]:
        if isinstance(exponent, int) or is_nonnegative(factor):
            outside.append(power(factor, exponent))
        elif signs(factor) == NEGATIVE:
            size = neg(factor)  # -sin(4) is a product again, and must not be split
            outside.append(("^", size, exponent) if head(size) == "*" else power(size, exponent))
            inside.append(-1)
        else:
            inside.append(factor)
    if inside:
        rest = mul(*inside)
        outside.append(("^", rest, exponent) if head(rest) == "*" else power(rest, exponent))
    return mul(*outside)


def _exp(exponent: Tree) -> Tree:
    """Return E^exponent, taking out multiples of logarithms and of I*pi/2."""
    outside, inside = [], []
    for term in terms(exponent):
        coefficient, rest = as_scaled(term)
        if head(rest) == "log":
            outside.append(power(rest[1], coefficient))
        elif rest == ("*", "I", "pi") and parts(coefficient)[1] < 3:
            outside.append(power(-1, coefficient))
        else:
            inside.append(term)
    return mul(power("E", add(*inside)), *outside) if outside else ("^", "E", exponent)


def absolute(tree: Tree) -> Tree:
    """Return abs(tree), without the bars wherever the sign is known."""
    known = signs(tree) | ZERO
    if known in (ZERO, POSITIVE | ZERO):
        return tree
    if known == NEGATIVE | ZERO:
        return neg(tree)
    if head(tree) == "*":
        return mul(*[absolute(factor) for factor in tree[1:]])
    base, exponent = as_power(tree)
    if exponent != 1 and is_real(exponent):
        return power(absolute(base), exponent)
    return ("abs", neg(tree) if looks_negative(tree) else tree)


def undefined(name: str) -> MathError:
    """Return the error for a function at one of its poles."""
    return MathError(name + " is not defined there")
