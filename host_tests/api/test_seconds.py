"""`limits.seconds`, on a clock that the test moves."""

import sys
from types import SimpleNamespace

import pytest

from ucas import LimitError, evaluate, limits

TICKS_PERIOD = 1 << 30


@pytest.fixture(params=["monotonic", "ticks"])
def seconds_read(request, monkeypatch):
    """The readings of a clock that gains a second at each. Its ticks soon wrap round."""
    readings = []

    def monotonic():
        readings.append(len(readings))
        return readings[-1]

    fake = SimpleNamespace(monotonic=monotonic)
    if request.param == "ticks":
        fake = SimpleNamespace(
            ticks_ms=lambda: (1000 * monotonic() - 2500) % TICKS_PERIOD,
            ticks_diff=lambda a, b: (a - b) % TICKS_PERIOD,
        )
    monkeypatch.setitem(sys.modules, "time", fake)
    monkeypatch.setattr(limits, "seconds", 4.5)
    return readings


@pytest.mark.parametrize("line", ["factorint(2^128+1)", "integrate(sin(x)^40*exp(x)*x^5, x)"])
def test_a_long_question_stops_in_time_and_no_fallback_goes_on(seconds_read, line):
    with pytest.raises(LimitError, match="limits.seconds = 4.5") as caught:
        evaluate(line)
    assert caught.value.limit == "seconds"
    assert 5 <= seconds_read[-1] <= 6
    assert str(evaluate("factor(x^2 - 1)")) == "(x - 1)*(x + 1)"


def test_questions_that_a_callers_function_asks_do_not_restart_the_time(seconds_read):
    with pytest.raises(LimitError, match="limits.seconds"):
        evaluate("f(" * 9 + "x" + ")" * 9 + " + expand((x+y+z)^12)", {"f": lambda u: u + 1})


def test_micropythons_clock(micropython):
    prelude = "import ucas\nucas.limits.work = 10**9\nucas.limits.seconds = 0.05\n"
    [answer] = micropython.lines(["factorint(2^256+1)"], prelude=prelude)
    assert answer == "LimitError: too big: past limits.seconds = 0.05"
