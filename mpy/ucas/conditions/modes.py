"""A calculator's modes, as words after `assuming`: `degrees`, and `real`.

They change what the line means as it is built. The answer is an ordinary expression, in radians.
"""

from .._types import Any, Callable
from ..expr.construct import build, has_decimal, is_expression
from ..expr.signs import is_nonnegative, is_real
from ..syntax.holding import HOLD
from ..syntax.notations import DEGREES
from ..trees.function_table import CIRCULAR
from ..trees.tree import head


def in_modes(modes: list, combine: Callable) -> Callable:
    """Return what combines a node of a line as `combine` does, but in these modes."""

    def combined(node: list, args: list) -> Any:
        name = node[0]
        if "degrees" in modes:
            if node[:3] == DEGREES:  # 30° is already 30 of them.
                args = args[2:]
            elif name in CIRCULAR:
                args = [build("*", DEGREES[1:] + args)]
            elif name in ("arg", "atan2") or (name[:1] == "a" and name[1:] in CIRCULAR):
                return build("*", [combine(node, args), 180, ("^", "pi", -1)])
        if "real" in modes:
            if name == "solve":
                args = args + [("=", "real", ("value", True))]
            elif name in ("^", "root") or node[:2] == [HOLD, ("value", "^")]:
                base, exponent = args[-2:]
                exponent = build("^", [exponent, -1]) if name == "root" else exponent
                if head(exponent) == "/" and exponent[2] % 2 and _may_be_negative(base):
                    return build("^", [build("real_root", [base, exponent[2]]), exponent[1]])
        return combine(node, args)

    return combined


def _may_be_negative(base: Any) -> bool:
    """Tell whether a base is a result of N, or a real expression that may be below zero."""
    if is_expression(base):
        return is_real(base) and not is_nonnegative(base)
    return has_decimal([base])
