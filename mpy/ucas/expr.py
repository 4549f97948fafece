"""Sums, products, powers and absolute values, simplified as they are built (Terelius 8.3).

Terms and factors are sorted by their repr: a total order that is the same on every Python and
that the firmware computes natively. Nothing here knows about oo; build.py keeps it out.
"""

from ._types import Tree
from .errors import MathError, limits, past_limit, spend
from .number import HALF, is_number, parts, qadd, qmul, qpow
from .signs import NEGATIVE, POSITIVE, ZERO, is_nonnegative, is_real, signs
from .tree import as_power, as_scaled, factors, has, head, looks_negative, terms


def _node(operator: str, children: list, empty: int) -> Tree:
    """Join canonical children, where there are enough of them to need an operator."""
    if len(children) > 1:
        return (operator,) + tuple(children)
    return children[0] if children else empty


def add(*addends: Tree) -> Tree:
    """Return the sum, with like terms collected and numbers multiplied into inner sums."""
    constant = 0
    like = {}  # type: dict
    pending = list(addends)
    while pending:
        term = pending.pop()
        coefficient, rest = as_scaled(term)
        if rest == 1:
            constant = qadd(constant, coefficient)
        elif type(rest) is tuple and rest[0] == "+":
            for inner in rest[1:]:
                pending.append(scale(coefficient, inner))
        else:
            key = repr(rest)
            if key in like:
                term = scale(qadd(as_scaled(like.pop(key))[0], coefficient), rest)
            if term:
                like[key] = term
    if len(like) > limits.terms:
        raise past_limit("terms")
    spend(4 * len(addends))
    result = [constant] if constant else []
    for key in sorted(like):
        result.append(like[key])
    return _node("+", result, 0)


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
    coefficient = 1
    like = {}  # type: dict
    surds = []
    pending = list(multiplicands)
    while pending:
        factor = pending.pop()
        if is_number(factor):
            coefficient = qmul(coefficient, factor)
        elif type(factor) is tuple and factor[0] == "*":
            pending.extend(factor[1:])
        else:
            base, exponent = as_power(factor)
            key = repr(base)
            if type(exponent) is tuple and exponent[0] == "/" and is_number(base) and base > 0:
                surds.append(factor)
            elif key in like:
                # The merged power may simplify to anything, so it goes round again.
                pending.append(power(base, add(as_power(like.pop(key))[1], exponent)))
            else:
                like[key] = factor
    if len(surds) > 1:
        from .surd import combine_surds

        number, surds = combine_surds([surd[1:] for surd in surds])
        coefficient = qmul(coefficient, number)
    for surd in surds:
        like[repr(surd)] = surd
    spend(4 * len(multiplicands))
    result = []
    for key in sorted(like):
        result.append(like[key])
    product = scale(coefficient, _node("*", result, 1))
    return add(product) if coefficient == -1 and len(result) == 1 else product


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


def power(base: Tree, exponent: Tree) -> Tree:
    """Return the principal value of base^exponent, using only laws that hold for it."""
    if exponent == 1:
        return base
    if exponent == 0 or base == 1:
        return 1
    name = head(base)
    whole = isinstance(exponent, int)
    if is_number(exponent):
        if whole and is_number(base):
            return qpow(base, exponent)
        if is_number(base) or base == "I":
            from .surd import root_of_number

            return root_of_number(base, exponent)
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
    if has(tree, "I"):
        from .gaussian import modulus

        size = modulus(tree)
        if size:
            return size
    return ("abs", neg(tree) if looks_negative(tree) else tree)


def undefined(name: str) -> MathError:
    """Return the error for a function at one of its poles."""
    return MathError(name + " is not defined there")
