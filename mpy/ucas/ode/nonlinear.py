"""One nonlinear equation. Above the first order, it must lack y or x, which lowers its order."""

from .._types import Tree
from ..arith.errors import MathError
from ..expr.canonical import mul, sub
from ..expr.construct import substitute
from ..solving.families import TURNS
from ..trees.tree import has, head
from .check import may_vanish, residual
from .first_order import first_order
from .shared import no_method


def nonlinear_solutions(equation: Tree, x: str, jet: list, constants: list, start: dict) -> list:
    """Return the solutions. `start` is empty, or has the initial values of x and of the jet."""
    y = jet[0]
    point = start and {x: start[x], y: start[y]}
    if not jet[2:]:
        return first_order(equation, x, jet, constants[0], point)
    if not has(equation, y):
        slopes = nonlinear_solutions(equation, x, jet[1:], constants[:-1], start)
    elif jet[3:] or has(equation, x):
        raise no_method()
    else:  # As a function p of y, the slope has y'' = p*p'.
        lower = substitute(equation, {jet[2]: mul(jet[1], jet[2])})
        slopes = nonlinear_solutions(lower, y, jet[1:], constants[:1], start)
    found = []  # type: list
    for slope in slopes:
        if head(slope) == "=" or has(slope, TURNS):
            raise no_method()
        for f in _integrated(slope, x, jet, constants, point):
            if head(f) != "=" and not may_vanish(residual(equation, x, [jet], [f])):
                raise no_method()
            if f not in found and f not in [_at_zero(g, constants[0]) for g in found]:
                found.append(f)
    return [f for f in found if has(f, x) or f == constants[-1] or constants[-1] not in found]


def _at_zero(f: Tree, c: str) -> "Tree | None":
    """Return the member of a family at c = 0, or None if it has no value."""
    try:
        return substitute(f, {c: 0})
    except MathError:
        return None


def _integrated(slope: Tree, x: str, jet: list, constants: list, point: dict) -> list:
    """Solve y' = slope. Its first constant is no generic parameter, so 0 may be a case apart."""
    found = first_order(sub(jet[1], slope), x, jet[:2], constants[-1], point)
    special = _at_zero(slope, constants[0])
    if special not in (None, slope) and not has(_at_zero(found[0], constants[0]) or 0, x):
        found += first_order(sub(jet[1], special), x, jet[:2], constants[-1], point)
    return found
