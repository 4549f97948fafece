"""Marking what may be huge in the argument of N, so that it is not worked out exactly."""

from .._types import Raw
from ..catalogue.lookup import entry, is_command
from ..trees.tree import OWN

MAY_BE_HUGE = ("^", "factorial", "gamma", "binomial", "nPr")
HOLD = "."  # [".", ("value", head), ...] stands for [head, ...]: see calculator/held.py.


def hold_large(raw: Raw) -> Raw:
    """Mark a raw tree in place. A command other than N needs exact arguments, and gets them."""
    pending = [raw]
    for node in pending:
        name = node[0] if type(node) is list else OWN
        if name == "N" or not (name[0] == OWN or name == "Rational" or is_command(entry(name))):
            pending += node[1:]
            if name in MAY_BE_HUGE and not (isinstance(node[-1], int) and abs(node[-1]) < 10):
                node[:1] = HOLD, ("value", name)
    return raw
