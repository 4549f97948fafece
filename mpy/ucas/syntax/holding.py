"""Marking what may be huge in the argument of N, so that it is not worked out exactly."""

from .._types import Raw
from ..catalogue.lookup import entry, is_command

MAY_BE_HUGE = ("^", "factorial", "gamma", "binomial", "nPr")
HOLD = "?"  # ["?", ("value", head), ...] stands for [head, ...]: see calculator/held.py.
HARMLESS = range(-9, 10)  # As a last argument.


def hold_large(raw: Raw) -> Raw:
    """Mark a raw tree in place. A command other than N needs exact arguments, and gets them."""
    pending = [raw]
    for node in pending:
        if type(node) is list and (node[0] == "N" or not is_command(entry(node[0]))):
            pending += node[1:]
            if node[0] in MAY_BE_HUGE and node[-1] not in list(HARMLESS):
                node[:1] = HOLD, ("value", node[0])
    return raw
