"""The clock behind `limits.seconds`. Only a question that has that limit loads it."""

import time

from .._types import Any  # noqa: F401

clock = time  # type: Any  # Each kind of firmware has its own functions there.


def has_passed(seconds: float, start: list) -> bool:
    """Tell whether this much time has passed since the first call with a list that was empty."""
    has_ticks = hasattr(clock, "ticks_ms")  # They wrap round, so only ticks_diff may subtract them.
    now = clock.ticks_ms() if has_ticks else clock.monotonic()
    if not start:
        start.append(now)
    if has_ticks:
        return clock.ticks_diff(now, start[0]) > 1000 * seconds
    return now - start[0] > seconds
