"""Time: on MicroPython, beside SymPy on CPython, and as the input grows."""

import signal
import time
from collections.abc import Callable
from pathlib import Path

import sympy
from sympy.core.cache import clear_cache

from .runs import AMPLE_HEAP, run_script

SYMPY_SECONDS = 1  # Well past the 95th percentile.

GROWTH: dict[str, tuple[int, Callable[[int], str]]] = {
    "degree n: `expand((x+1)^n)`": (30, lambda n: f"expand((x+1)^{n})"),
    "degree n: `gcd(x^(3n)-1, x^(2n)-1)`": (20, lambda n: f"gcd(x^{3 * n}-1, x^{2 * n}-1)"),
    "degree n: `factor(x^n-x-1)`": (5, lambda n: f"factor(x^{n}-x-1)"),
    "n terms: `diff(x + 2x^2 + ..., x)`": (
        200,
        lambda n: "diff(" + "+".join(f"{k}*x^{k}" for k in range(1, n + 1)) + ", x)",
    ),
    "n digits: `(10^n+1)/(10^n+7) + 1/7^n`": (100, lambda n: f"(10^{n}+1)/(10^{n}+7) + 1/7^{n}"),
}


def micropython_micros(build: Path, lines: list[str], heap: str = AMPLE_HEAP) -> list[int]:
    """The microseconds of each line, warm; 0 where the answer is an error."""
    return [int(row) for row in run_script("micros.py", build, lines, heap)]


class _TooSlow(BaseException):
    """Not an Exception, which SymPy might catch."""


def _interrupt(number: int, frame: object) -> None:
    raise _TooSlow


def _sympy_seconds(line: str) -> float:
    clear_cache()
    start = time.perf_counter()
    try:
        signal.alarm(SYMPY_SECONDS)
        str(sympy.sympify(line, locals={"is_elementary": None, "lex": "lex", "grevlex": "grevlex"}))
        return time.perf_counter() - start
    except _TooSlow:
        return SYMPY_SECONDS
    except Exception:
        return 0
    finally:
        signal.alarm(0)


def sympy_micros(line: str) -> int:
    """The microseconds that SymPy takes to read, answer and print a line; 0 if it cannot.

    The run is the second, with the cache cleared. One that is cut off counts as SYMPY_SECONDS.
    """
    signal.signal(signal.SIGALRM, _interrupt)
    _sympy_seconds(line)
    return round(_sympy_seconds(line) * 1e6)
