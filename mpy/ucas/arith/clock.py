"""The clock behind `limits.seconds`. Only a question that has that limit loads it."""

from .._types import Any  # noqa: F401


def has_passed(seconds: float, start: list) -> bool:
    """Tell whether this much time has passed since the first call with a list that was empty."""
    import time  # Not at the top: a bundle joins this module to others, and a Casio has no `time`.

    clock = time  # type: Any  # Each kind of firmware has its own functions there.
    has_ticks = hasattr(clock, "ticks_ms")  # They wrap round, so only ticks_diff may subtract them.
    now = clock.ticks_ms() if has_ticks else clock.monotonic()
    if not start:
        start.append(now)
    if has_ticks:
        return clock.ticks_diff(now, start[0]) > 1000 * seconds
    return now - start[0] > seconds
