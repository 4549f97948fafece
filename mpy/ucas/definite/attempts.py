"""Trying methods in turn."""

from .._types import Any
from ..arith.errors import CEILING, WORK_DONE, CasError, Unsupported, meter, spend

WORK = 900000  # for a series of attempts, each of which leaves a quarter for the rest


def first_of(calls: Any) -> Any:
    """Return the first value, but None, of some calls (function, argument, ...).

    If all fail, raise Unsupported: one that names an undecided sign, if any did.
    """
    failure = Unsupported()
    ceiling = meter[CEILING]
    deadline = min(ceiling, meter[WORK_DONE] + WORK)
    for call in calls:
        meter[CEILING] = deadline - (deadline - meter[WORK_DONE]) // 4
        try:
            value = call[0](*call[1:])
            if value is not None:
                return value
        except CasError as error:
            if isinstance(error, Unsupported) and not hasattr(failure, "undecided"):
                failure = error
        finally:
            meter[CEILING] = ceiling
        spend()  # raises again if it was the caller's own limit on work
    raise failure
