"""Print the microseconds of a warm run of each line, or 0 for an error. MicroPython only."""

import gc
import time

from answer import answer, serve


def warm_micros(line: str) -> int:
    """The time to evaluate and print the line."""
    if answer(line).split(":")[0] in ("LimitError", "Unsupported", "MathError", "ParseError"):
        return 0
    gc.collect()
    start = time.ticks_us()  # type: ignore[attr-defined]
    answer(line)
    return time.ticks_diff(time.ticks_us(), start)  # type: ignore[attr-defined]


serve(warm_micros)
