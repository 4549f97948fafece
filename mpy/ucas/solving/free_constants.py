"""Naming the constants of a general solution, and fitting them to linear conditions."""

from .._types import Tree
from ..algebra.matrices import linear_solutions
from ..arith.errors import Unsupported
from ..expr.construct import substitute
from ..trees.tree import free_symbols, has


def new_names(stem: str, count: int, taken: Tree) -> list[str]:
    """Return such names as C1 and C2, passing over those that a tree holds."""
    used = free_symbols(taken)
    names = [stem + str(k + 1) for k in range(count + len(used))]
    return [name for name in names if name not in used][:count]


def fitted_constants(conditions: list, values: dict, constants: list) -> "dict | None":
    """Return a value for each constant, given those of such nodes as y(0); None if none fits.

    The constants that stay free take the first names.
    """
    solutions = linear_solutions([substitute(f, values) for f in conditions], constants)
    if solutions is None:
        raise Unsupported("the conditions must be linear")
    for solution in solutions:
        free = [c for c in constants if has(solution, c)]
        return dict(zip(constants, substitute(solution, dict(zip(free, constants)))[1:]))
    return None
