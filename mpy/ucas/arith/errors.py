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


class Unsupported(CasError):
    """The question is beyond ucas."""


class Cancelled(Exception):
    """The poll hook said stop. No CasError, so that no fallback method swallows it."""


class Limits:
    """The adjustable bounds. `poll` is None, or a function that returns True to cancel."""

    nesting = 100
    digits = 4000
    terms = 10000
    work = 5000000
    poll = None  # type: Any


limits = Limits()

# [work done on this question, when to poll next, where the running method must give up]
meter = [0, 0, 0]
POLL_INTERVAL = 1000


def spend(work: int = 1) -> None:
    """Count work, in units of about one coefficient operation. Every long loop calls this."""
    meter[0] += work
    if meter[0] > meter[1]:
        if limits.poll and limits.poll():
            raise Cancelled
        if meter[0] > meter[2]:
            raise past_limit("work")
        meter[1] = meter[0] + POLL_INTERVAL


def past_limit(name: str) -> LimitError:
    """Return the error for a computation that passes the limit of this name."""
    return LimitError("too big: past limits.%s = %d" % (name, getattr(limits, name)))
