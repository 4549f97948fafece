"""Trying methods in turn."""

from .._types import Any
from ..arith.errors import CEILING, WORK_DONE, meter
from ..integration.moves import within

WORK = 450000  # for a series of attempts, each of which leaves a quarter for the rest


def first_of(calls: Any) -> Any:
    """Return the first value, but None, of some calls (function, argument, ...).

    Return None if each gives None, raises a CasError or runs out of work.
    """
    deadline = min(meter[CEILING], meter[WORK_DONE] + WORK)
    for call in calls:
        value = within((deadline - meter[WORK_DONE]) * 3 // 4, *call)
        if value is not None:
            return value
    return None
