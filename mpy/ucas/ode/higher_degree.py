"""A first-order equation that is not linear in y'. It is Clairaut's, or it is solved for y'."""

from .._types import Callable, Tree
from ..algebra.decide import is_zero
from ..calculus.diff import derivative
from ..expr.canonical import add, mul, sub
from ..expr.construct import substitute
from ..simplification.tidying import tidy
from ..solving.candidates import TURNS, candidates
from ..trees.tree import has
from .check import may_vanish, residual
from .shared import no_method


def of_higher_degree(
    equation: Tree, x: str, jet: list, c: str, point: dict, first_order: Callable
) -> list:
    """Return the solutions, given the function that solves an equation which is linear in y'."""
    y, p = jet
    found = []  # type: list
    by_y = derivative(equation, y)
    if by_y and is_zero(add(derivative(equation, x), mul(p, by_y))):
        if point:
            raise no_method()
        # Either the slope is constant, or the solution is the envelope of those lines.
        for line in _roots(equation, y):
            for slope in [c] + _roots(derivative(line, p), p):
                f = tidy(substitute(line, {p: slope}))
                if may_vanish(residual(equation, x, [jet], [f])):
                    found.append(f)
    else:
        for slope in _roots(equation, p):
            found += [f for f in first_order(sub(p, slope), x, jet, c, point) if f not in found]
    if not found:
        raise no_method()
    return found


def _roots(f: Tree, u: str) -> list:
    """Return the values of u that make f zero, at least on some interval of the other symbols."""
    found = candidates(f, u)
    if has((",",) + tuple(found), TURNS):
        raise no_method()
    return [root for root in found if may_vanish(substitute(f, {u: root}))]
