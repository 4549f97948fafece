"""`summation` and `product`: the range, the poles in it, and the check of a closed form."""

from .._types import Any, Tree
from ..algebra.decide import INFINITIES, sign_of, whole_number
from ..algebra.witness import samples
from ..arith.errors import LimitError, MathError, Unsupported, limits, spend
from ..calculus.edges import edges
from ..expr.canonical import add, mul, neg, sub
from ..expr.construct import build, substitute
from ..expr.signs import signs
from ..printing.text import to_text
from ..special.table import filled
from ..trees.kinds import NEGATIVE, POSITIVE, ZERO
from ..trees.tree import MINUS_INFINITY, free_symbols, has, nodes
from .nodes import read_range, unevaluated
from .summation import closed_product, closed_sum
from .terms import FAILURES, as_in_books, at, no_closed_form

FEW_TERMS = 100  # So many are simply written out, unless they make a long constant.
LONG = 30  # In nodes.
END = "n#"  # Stands for a distant end, so that the formula can be checked at near ones.
OPERATORS = {"Sum": "+", "Product": "*"}
CHECKED_DIGITS = 5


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
    if _is_free_of_poles(f, k, low, high):
        if name == "Sum" and high == "oo":
            from .convergence import converges, divergent_sum

            verdict = converges(f, k)
            if not verdict:
                return whole if verdict is None else divergent_sum(f, k)
        try:
            last = END if isinstance(gap, int) else high
            value = (closed_sum if name == "Sum" else closed_product)(f, k, low, last)
            if value in INFINITIES:
                return value
            value = as_in_books(value, (free_symbols(last) + free_symbols(low) + [k])[0])
            _check(value, name, f, k, low, last)
            return value if last == high else as_in_books(at(value, END, high), k)
        except FAILURES:
            pass
    if isinstance(gap, int) and FEW_TERMS < gap < limits.terms:
        try:
            value = _written_out(name, f, k, low, high)
            return value if len(nodes(value)) < LONG else whole
        except LimitError:
            spend()  # raises again if it was the limit on work
    return whole


def _written_out(name: str, f: Tree, k: str, low: Tree, high: Any) -> Tree:
    """Add or multiply the terms one by one."""
    count = sub(add(high, 1), low)  # type: Any
    if count < 0:
        raise MathError("the ends must be rising integers")
    return build(OPERATORS[name], [term_at(f, k, add(low, j)) for j in range(count)])


def term_at(f: Tree, k: str, index: Tree) -> Tree:
    """Return a term, or raise a MathError that says which one has no value."""
    try:
        return at(f, k, index)
    except MathError:
        raise MathError("the term is not defined at %s = %s" % (k, to_text(index)))


def _is_free_of_poles(f: Tree, k: str, low: Tree, high: Tree) -> bool:
    """Raise MathError for a pole in the range, and return False if the poles cannot be found.

    An end that is a symbol may lie as far out as the assumptions let it.
    """
    places = [low] if high == "oo" else [low, high]
    try:
        for u in edges(substitute(f, {}), k, False):
            from ..solving.break_points import real_zeros

            for zero in real_zeros(u, k, True):
                after = whole_number(sub(zero, low))
                if after is not None and after >= 0:
                    if high == "oo" or signs(sub(zero, high)) != POSITIVE:
                        places.append(add(low, after))
                elif high != "oo" and sub(high, zero) in range(FEW_TERMS):
                    places.append(zero)
    except Unsupported:
        return False
    finally:
        for index in places:
            term_at(f, k, index)
    return True


def _check(value: Tree, name: str, f: Tree, k: str, low: Tree, high: Tree) -> None:
    """Compare a formula with the terms themselves, at the shortest ranges and sample parameters.

    Raise Unsupported if they differ anywhere, or if the formula has no value there.
    """
    whole = (",", value, at(f, k, "#k'"), low, high)
    ends = free_symbols((",", low, high))
    start = low if isinstance(low, int) else 0
    agreed = 0
    for step in range(12):
        point = samples(whole)[step % 2]
        point.update({x: step // 2 if has(low, x) else start + step for x in ends})
        if all([signs(sub(x, point[x])) & ZERO for x in ends]):
            try:
                expected, term, first, last = substitute(whole, point)[1:]
                if high == "oo":
                    from .numeric import estimate

                    found = estimate(name, term, "#k'", first, last, CHECKED_DIGITS, 70)
                    holds = signs(filled("abs(v)/1000-abs(u-v)", ("", expected, found))) != NEGATIVE
                elif sub(last, first) not in range(LONG):
                    continue
                else:
                    holds = bool(signs(sub(expected, _written_out(name, term, "#k'", first, last))) & ZERO)
            except MathError:
                continue
            except Unsupported:
                holds = True
            if not holds:
                break
            agreed += 1
            if agreed == (4 if high != "oo" else 2 if point else 1):
                return
    raise no_closed_form()
