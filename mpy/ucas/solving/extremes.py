"""The `minimum` and `maximum` commands.

Between its breaks and the zeros of its derivative a function is monotonic. So its extreme value
is a value at such a point, unless a limit at the end of such an interval beats them all.
"""

from .._types import Any, Tree
from ..algebra.decide import INFINITIES, between, cannot_follow, is_null
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative
from ..calculus.limit import one_sided
from ..conditions.piecewise import Piecewise
from ..conditions.relations import And
from ..expr.construct import substitute
from ..expr.signs import in_force
from ..printing.text import to_text
from ..simplification.tidying import tidy
from ..trees.tree import has
from .cells import compare, cut, split, value_at
from .inequalities import assumed_of, period_of
from .pieces import UNKNOWN


def minimum(f: Tree, x: str, *ends: Tree) -> Tree:
    """Return the least value of f from a to b, or wherever it is defined."""
    return _extreme_value("minimum", -1, f, x, ends)


def maximum(f: Tree, x: str, *ends: Tree) -> Tree:
    """Return the greatest value of f from a to b, or wherever it is defined."""
    return _extreme_value("maximum", 1, f, x, ends)


def _extreme_value(name: str, upward: int, f: Tree, x: str, ends: Any) -> Tree:
    """Return the maximum or the minimum, as `upward` is 1 or -1."""
    if ends and (len(ends) != 2 or has((",",) + ends, x) or compare(*ends) < 0):
        raise MathError("a range is two ends, the lower one first")
    if not ends:
        if in_force and x in in_force[-1].integers:
            raise Unsupported("the %s is sought over the reals, not the integers" % name)
        f = Piecewise((",", f, And(*assumed_of(x))))
    f = substitute(f, {x: UNKNOWN})
    period = not ends and period_of(f)
    a, b = ends or ((0, period) if period else (INFINITIES[1], "oo"))
    cells = cut(f, a, b)
    for end in a, b:
        cells += [] if end in INFINITIES else cut(f, end, end)
    values, limits = [], []
    for a, b, g in cells:
        slope = g and derivative(g, UNKNOWN)
        for start, end in [] if g is None else split(g, slope, a, b):
            value = value_at(g, between(start, end))
            if value is None:
                continue
            rise = 0 if start == end else value_at(slope, between(start, end))
            if rise is None:
                raise cannot_follow("the derivative")
            if is_null(rise):
                values.append(value)
            else:
                limits += [one_sided(g, UNKNOWN, start, 1), one_sided(g, UNKNOWN, end, -1)]
    if not values + limits:
        raise MathError("there is no %s: the function has no real value there" % name)
    best = (values + limits)[0]
    for value in values + limits:
        if compare(best, value) == upward:
            best = value
    if best not in values:
        raise MathError(
            "there is no %s: the function only tends to %s" % (name, to_text(tidy(best)))
        )
    return tidy(best)
