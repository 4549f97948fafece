"""`summation` and `product`: the range, the poles in it, and the check of a closed form."""

from .._types import Any, Tree
from ..algebra.decide import INFINITIES, whole_number
from ..algebra.rewrite import multiply_out
from ..algebra.witness import samples
from ..arith.errors import LimitError, MathError, Unsupported, spend
from ..arith.number import is_number, parts
from ..calculus.edges import edges
from ..expr.canonical import absolute, add, mul, neg, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls
from ..expr.signs import signs
from ..trees.kinds import NEGATIVE, POSITIVE, ZERO
from ..trees.tree import MINUS_INFINITY, free_symbols, has, head, nodes
from .nodes import read_range, unevaluated
from .summation import closed_product, closed_sum
from .terms import FAILURES, INDEX, as_in_books, at, for_integers, no_closed_form, term_at

FEW_TERMS = 100  # So many are simply written out, unless they make a long constant.
MOST_TERMS = 2000  # So many are, if there is no formula.
LONG = 30  # In nodes.
END = "n#"  # Stands for a distant end, so that the formula can be checked at near ones.
OPERATORS = {"Sum": "+", "Product": "*"}
CHECKED_DIGITS = 5
SPARE_TRIES = 10  # For the ranges at which a formula has no value.
NEVER_ZERO = ("factorial", "gamma", "binomial")  # As divisors, in a term that can be summed.


def summation(f: Tree, *given: Any) -> Tree:
    """Return the sum of f over a range, in closed form or else as a Sum."""
    return evaluated("Sum", f, *read_range(given))


def product(f: Tree, *given: Any) -> Tree:
    """Return the product of f over a range, in closed form or else as a Product."""
    return evaluated("Product", f, *read_range(given))


def evaluated(name: str, f: Tree, k: str, low: Tree, high: Tree) -> Tree:
    """Return the value of a Sum or a Product, or else the node."""
    if low == MINUS_INFINITY:
        middle = -1 if high == "oo" else high
        halves = [evaluated(name, at(f, k, neg(k)), k, neg(middle), "oo")]
        if high == "oo":
            halves.append(evaluated(name, f, k, 0, high))
        return build(OPERATORS[name], halves)
    gap = high if high == "oo" else sub(high, low)
    whole = unevaluated(name, f, (k, low, high))
    if isinstance(gap, int) and gap <= FEW_TERMS:
        whole = _written_out(name, f, k, low, high)
        if free_symbols(whole) or len(nodes(whole)) < LONG:
            return whole
    # A formula in the ends holds wherever the terms have values, even if the poles are not known.
    if _is_free_of_poles(f, k, low, high) or not (high == "oo" or isinstance(gap, int)):
        term = for_integers(f, [k])
        if name == "Sum" and high == "oo":
            from .convergence import converges, divergent_sum

            verdict = converges(term, k)
            if not verdict:
                return whole if verdict is None else divergent_sum(term, k)
        try:
            if not isinstance(gap, int):
                return _closed_form(name, term, k, low, high)
            return as_in_books(at(_closed_form(name, term, k, low, END), END, high), k)
        except FAILURES:
            pass
    if isinstance(gap, int) and FEW_TERMS < gap < MOST_TERMS:
        try:
            value = _written_out(name, f, k, low, high)
            return value if len(nodes(value)) < LONG else whole
        except LimitError:
            spend()  # raises again if it was the limit on work
    return whole


def _closed_form(name: str, f: Tree, k: str, low: Tree, high: Tree) -> Tree:
    """Return a formula that has been tidied and checked, or raise Unsupported."""
    value = (closed_sum if name == "Sum" else closed_product)(f, k, low, high)
    if value in INFINITIES:
        return value
    waves = [u for u in calls(value, "sin cos ^") if u[0] != "^" or u[1] == "E"]
    angles = {u[-1]: multiply_out(u[-1]) for u in waves}
    value = substitute(value, angles)
    if has(value, "I") and not has(f, "I"):  # Conjugate roots brought it in.
        from ..algebra.complex_parts import real_and_imaginary

        value = as_in_books(value, k)
        pair = not calls(value, "gamma harmonic polygamma") and real_and_imaginary(value)
        if not pair:
            raise no_closed_form()
        value = pair[0]
    ends = free_symbols(high) + free_symbols(low)
    value = as_in_books(for_integers(value, ends), (ends + [k])[0])
    _check((",", value, at(f, k, INDEX), low, high), name, ends)
    return value


def _written_out(name: str, f: Tree, k: str, low: Tree, high: Any) -> Tree:
    """Add or multiply the terms one by one."""
    count = sub(add(high, 1), low)  # type: Any
    if count < 0:
        raise MathError("the ends must be rising integers")
    return build(OPERATORS[name], [term_at(f, k, add(low, j)) for j in range(count)])


def _is_free_of_poles(f: Tree, k: str, low: Tree, high: Tree) -> bool:
    """Raise MathError for a pole in the range, and return False if the poles cannot be found.

    An end that is a symbol may lie as far out as the assumptions let it.
    """
    places = [low] if high == "oo" else [low, high]
    try:
        for u in edges(f, k, False):
            from ..solving.break_points import real_zeros

            for zero in [] if head(u) in NEVER_ZERO else real_zeros(u, k, True):
                after = whole_number(sub(zero, low))
                if after is not None and after >= 0:
                    if high == "oo" or signs(sub(zero, high)) != POSITIVE:
                        places.append(add(low, after))
                elif after is None and high != "oo" and sub(high, zero) in range(FEW_TERMS):
                    places.append(zero)
    except Unsupported:
        return False
    finally:
        for index in places:
            term_at(f, k, index)
    return True


def _check(whole: Tree, name: str, ends: list) -> None:
    """Compare (formula, term, low, high) at the shortest ranges, with sample parameters.

    Raise Unsupported if the formula is wrong at one, or has a value at too few.
    """
    f, low, high = whole[2:]
    points = samples(whole)
    needed = 4 if high != "oo" else 1 + (len(points[0]) > 1)
    if has(f, "pi") and set(free_symbols(f)) & set(ends):
        # The sum of cos(14*pi*k/n) over a whole turn is 0, but not where n divides 7.
        needed += max([abs(parts(u)[0]) for u in nodes(f) if is_number(u)] or [0])
    for step in range(min(needed + SPARE_TRIES, FEW_TERMS)):
        point = points[step % 2]
        point.pop(INDEX, 0)
        start = low if isinstance(low, int) else 0
        point.update({x: (step + 1) // 2 if has(low, x) else start + step for x in ends})
        try:
            if all([signs(sub(x, point[x])) & ZERO for x in ends]):
                needed -= _agrees(name, *substitute(whole, point)[1:])
        except MathError:
            pass
        if not needed:
            return
    raise no_closed_form()


def _agrees(name: str, value: Tree, f: Tree, low: Any, high: Tree) -> bool:
    """Compare constants, and raise Unsupported if they differ. False is for a range not tried."""
    if high == "oo":
        from .numeric import estimate

        try:
            near = estimate(name, f, low, high, CHECKED_DIGITS)
        except Unsupported:
            return True
        differs = signs(sub(absolute(near), mul(1000, absolute(sub(value, near))))) == NEGATIVE
    elif sub(high, low) in range(FEW_TERMS):
        differs = not signs(sub(value, _written_out(name, f, INDEX, low, high))) & ZERO
    else:
        return False
    if differs:
        raise no_closed_form()
    return True
