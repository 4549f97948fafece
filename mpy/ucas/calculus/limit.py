"""Limits: by substitution where the function is plainly continuous, else by series."""

from .._types import Any, Tree
from ..algebra.decide import INFINITIES, differ, has_complex_part, is_null, real_value
from ..api.commands import checked, only_symbol
from ..arith.errors import MathError, Unsupported
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..expr.signs import COMPLEX, in_force, is_real, signs
from ..printing.text import to_text
from ..simplification.tidying import tidy
from ..trees.tree import free_symbols, has, head, nodes
from .edges import beside, edges

SIDES = {1: 1, -1: -1, "+": 1, "-": -1, "+-": 0}
REAL_ON_A_CUT = "Ei li LambertW"


def one_sided(f: Tree, x: str, a: Tree, side: int) -> Tree:
    """Return the limit of f as x tends to a from above (side 1) or below (-1); it may be infinite.

    MathError means that there is none, and Unsupported that it cannot be made sure.
    """
    f = beside(f, x, a, side)
    if a not in INFINITIES and _is_plainly_continuous(f, x, a):
        return substitute(f, {x: a})
    from .asymptotic_form import HAS_FINER_FORM, ROUGH
    from .series import limit_by_series

    if calls(f, HAS_FINER_FORM):
        try:  # A rough formula mostly does, and takes less heap and stack.
            return limit_by_series(f, x, a, side, {ROUGH: True})
        except Unsupported:
            pass
    try:
        return limit_by_series(f, x, a, side)
    except Unsupported:
        try:
            from .hidden_waves import with_related_waves
        except ImportError:
            pass
        else:
            related = with_related_waves(f, x, a, side)
            if related is not None:
                return limit_by_series(related, x, "oo", 1)
        raise


def _is_plainly_continuous(f: Tree, x: str, a: Tree) -> bool:
    """Tell whether f is real at a, and no part of it is at an edge or may be crossing a cut."""
    if real_value(f, {x: a}) is None:
        return False
    found = edges(f, x, False)
    if free_symbols(("+", f, a)) != [x] or calls(f, REAL_ON_A_CUT):
        # What looks real may be on a cut, and be reached from below: log(p - sqrt(x)) at 0.
        if has_complex_part(f, x):
            return False
        for node in nodes(f):
            if head(node) not in "+*/" and not is_real(node[1]):
                found += edges(node[1], x)
    return not any([is_null(substitute(u, {x: a})) for u in found])


def limit(f: Tree, x: Any, a: "Tree | None" = None, side: Any = None, dir: Any = "+-") -> Tree:
    """Return the limit of f as x tends to a, from both sides unless one is named."""
    if a is None:
        x, a = only_symbol(f), x
    side = dir if side is None else side[1] if head(side) == "value" else side
    if side not in list(SIDES) or has(checked("e", a), checked("x", x)) or signs(a) == COMPLEX:
        raise MathError("a limit needs a real point, and a side of 1 or -1")
    if in_force and x in in_force[-1].integers and a in INFINITIES:
        from .sequences import sequence_limit

        return tidy(sequence_limit(f, x, 1 if a == "oo" else -1))
    value = one_sided(f, x, a, SIDES[side] or 1)
    if not SIDES[side] and a not in INFINITIES:
        left = one_sided(f, x, a, -1)
        if differ(left, value):
            sides = to_text(left), to_text(value)
            raise MathError("no limit: %s from the left, %s from the right" % sides)
    return tidy(value)
