"""The derivative of a function by cases. It has no value at a jump or a corner."""

from .._types import Callable, Tree
from ..algebra.decide import INFINITIES, differ
from ..arith.errors import MathError, Unsupported
from ..calculus.limit import one_sided
from ..conditions.piecewise import Piecewise, in_cases
from ..conditions.relations import And
from ..expr.canonical import divide, sub
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..trees.tree import has
from .cells import FORMULA, as_piecewise, cut, value_at
from .pieces import UNKNOWN


def case_slope(node: Tree, x: str, derivative: Callable) -> Tree:
    """Return the derivative of a Piecewise, a Max or a Min."""
    try:
        cells = cut(substitute(node, {x: UNKNOWN}))
    except Unsupported:
        return _away_from_joins(in_cases(node), x, derivative)
    slopes = [[a, b, g and derivative(g, UNKNOWN)] for a, b, g in cells]
    for k in range(1, len(cells), 2):  # Intervals and points take turns.
        left, (p, _, g), right = cells[k - 1 : k + 2]
        if not left[FORMULA] == g == right[FORMULA]:
            slope = _slope_at_join(p, g, left[FORMULA], right[FORMULA])
            for _, _, nearby in slopes[k - 1], slopes[k + 1]:
                if slope is not None and value_at(nearby, p) == slope:
                    slope = nearby
            slopes[k][FORMULA] = slope
    return as_piecewise(slopes, x)


def _slope_at_join(p: Tree, g: Tree, left: Tree, right: Tree) -> "Tree | None":
    """Return the limit of the difference quotient at p, or None unless it is proved to exist."""
    value = g and value_at(g, p)
    if value is None or None in (left, right):
        return None
    found = []
    try:
        for side, formula in (-1, left), (1, right):
            found.append(one_sided(divide(sub(formula, value), sub(UNKNOWN, p)), UNKNOWN, p, side))
        return None if found[0] in INFINITIES or differ(*found) else found[0]
    except (MathError, Unsupported):
        return None


def _away_from_joins(f: Tree, x: str, derivative: Callable) -> Tree:
    """Differentiate each piece of a Piecewise, and claim nothing where a relation may change."""
    if f[0] != "Piecewise":
        return derivative(f, x)
    joins = [test[1:] for test in calls(f, "< <= > >= = !=") if has(test, x)]
    away = [("!=",) + tuple(sorted(sides, key=repr)) for sides in joins]
    return Piecewise(*[(",", derivative(g, x), And(test, *away)) for _, g, test in f[1:]])
