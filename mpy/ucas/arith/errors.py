"""The error classes, and the limits that bound every computation."""

from .._types import Any  # noqa: F401


class CasError(Exception):
    """The base of every error that ucas raises."""


class ParseError(CasError):
    """The text cannot be read. `column` counts characters from 1."""

    column = 0


class MathError(CasError):
    """There is no such value, or the arguments make no sense."""


class LimitError(CasError):
    """The computation is too big or too deep, or memory ran out."""

    limit = ""  # The attribute of `limits` that was passed, if that is the cause.


class Unsupported(CasError):
    """The question is beyond ucas."""


class Cancelled(Exception):
    """The poll hook said stop, or a limit that it names did. No fallback method swallows this."""


class Limits:
    """The adjustable bounds. `poll` is None, or a function that returns True to cancel."""

    nesting = 100
    digits = 4000
    terms = 10000
    work = 5000000
    seconds = None  # type: Any
    poll = None  # type: Any


limits = Limits()

# The work done on this question, when to poll next, where the running method must give up, when
# the clock started, and whether memory has run out once. A list is the quickest thing to update.
WORK_DONE, NEXT_POLL, CEILING, START, IS_SECOND_TRY = range(5)
meter = [0, 0, 0, [], False]  # type: list
POLL_INTERVAL = 1000


def spend(work: int = 1) -> None:
    """Count work, in units of about one coefficient operation. Every long loop calls this."""
    meter[WORK_DONE] += work
    if meter[WORK_DONE] > meter[NEXT_POLL]:
        if limits.poll and limits.poll():
            raise Cancelled
        if limits.seconds:
            from .clock import has_passed

            if has_passed(limits.seconds, meter[START]):
                raise Cancelled("seconds")
        if meter[WORK_DONE] > meter[CEILING]:
            raise past_limit("work")
        meter[NEXT_POLL] = meter[WORK_DONE] + POLL_INTERVAL


def past_limit(name: str) -> LimitError:
    """Return the error for a computation that passes the limit of this name."""
    error = LimitError("too big: past limits.%s = %s" % (name, getattr(limits, name)))
    error.limit = name
    return error


def parse_error(message: str, column: int) -> ParseError:
    """Return the error for a fault at a column, counted from 1."""
    error = ParseError("%s (column %d)" % (message, column))
    error.column = column
    return error
