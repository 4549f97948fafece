"""Limits: by substitution where the function is plainly continuous, else by series."""

from .._types import Any, Tree
from ..algebra.decide import INFINITIES, differ, is_null, real_value
from ..api.commands import checked, only_symbol
from ..arith.errors import MathError
from ..expr.construct import substitute
from ..expr.signs import COMPLEX, signs
from ..printing.text import to_text
from ..simplification.tidying import tidy
from ..trees.tree import has, head
from .edges import edges

SIDES = {1: 1, -1: -1, "+": 1, "-": -1, "+-": 0}


def one_sided(f: Tree, x: str, a: Tree, side: int) -> Tree:
    """Return the limit of f as x tends to a from above (side 1) or below (-1); it may be infinite.

    MathError means that there is none, and Unsupported that it cannot be made sure.
    """
    if a not in INFINITIES and real_value(f, {x: a}) is not None:
        for u in edges(f, x, False):
            if is_null(substitute(u, {x: a})):
                break
        else:
            return substitute(f, {x: a})
    from .series import limit_by_series

    return limit_by_series(f, x, a, side)


def limit(f: Tree, x: Tree, a: Tree = None, side: Any = None, dir: Any = "+-") -> Tree:
    """Return the limit of f as x tends to a, from both sides unless one is named."""
    if a is None:
        x, a = only_symbol(f), x
    side = dir if side is None else side[1] if head(side) == "value" else side
    if side not in list(SIDES) or has(checked("e", a), checked("x", x)) or signs(a) == COMPLEX:
        raise MathError("a limit needs a real point, and a side of 1 or -1")
    value = one_sided(f, x, a, SIDES[side] or 1)
    if not SIDES[side] and a not in INFINITIES:
        left = one_sided(f, x, a, -1)
        if differ(left, value):
            sides = to_text(left), to_text(value)
            raise MathError("no limit: %s from the left, %s from the right" % sides)
    return tidy(value)
