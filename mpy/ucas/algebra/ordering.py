"""The order in which solutions are listed."""

from .._types import Tree
from ..arith.number import is_number, parts
from ..expr.canonical import sub
from ..expr.signs import signs
from ..trees.kinds import COMPLEX, POSITIVE
from ..trees.tree import free_symbols, head, nodes

REAL_VALUE, COMPLEX_VALUE, OTHER_VALUE = 0, 1, 2  # in the order of a list of solutions
RANK_BITS = 64
RANK_STEP = 16384  # real parts are compared in steps of this many times 2^-RANK_BITS


def in_order(solutions: list) -> list:
    """Sort values, or tuples of them: real ones rising, complex ones, then the rest as given."""
    ranked = []
    for k, solution in enumerate(solutions):
        values = solution[1:] if head(solution) == "," else (solution,)
        ranked.append(([_rank(value) for value in values] if solutions[1:] else [], k))
    found = []  # type: list
    for _, k in sorted(ranked):
        # The ranks cannot part real values that are very close, or very small.
        place = len(found)
        while place and _exceeds(found[place - 1], solutions[k]):
            place -= 1
        found.insert(place, solutions[k])
    return found


def _exceeds(a: Tree, b: Tree) -> bool:
    """Tell whether two solutions are real values that have ranks, and a is surely the greater."""
    if head(a) == "," or _is_unranked(a) or _is_unranked(b):
        return False
    return signs(b) < COMPLEX and signs(sub(a, b)) == POSITIVE


def _is_unranked(value: Tree) -> bool:
    """Tell whether a value keeps the place that it was given."""
    return bool(free_symbols(value)) or "RootOf" in map(head, nodes(value))


def _rank(value: Tree) -> tuple:
    """Return the key of one value for `in_order`."""
    if is_number(value):
        p, q = parts(value)
        kind, real, imaginary = REAL_VALUE, (p << RANK_BITS) // q, 0
    elif _is_unranked(value):
        return OTHER_VALUE, 0, 0
    else:
        from ..numeric.enclosure import accurate_ball

        (real, imaginary, _), bits = accurate_ball(value, 0)
        kind = COMPLEX_VALUE if imaginary and signs(value) == COMPLEX else REAL_VALUE
        real >>= bits - RANK_BITS
    # Rounding at a third of a step keeps the equal real parts of conjugates equal.
    return kind, (real + RANK_STEP // 3) // RANK_STEP, imaginary if kind == COMPLEX_VALUE else 0
