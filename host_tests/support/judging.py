"""Judge the library in this process, as host_tests/judge/judge does in a process for each case."""

import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import mpmath as mp
from checks import verdict

import ucas

DEEP_STACK_BYTES = 256 << 20
DEEP_RECURSION = 100_000
LONG_ANSWER = 2000


def judge(case):
    """The status of ucas's answer to a case, and what it printed."""
    try:
        answer = str(ucas.evaluate(case["line"]))
    except ucas.CasError as error:
        name = type(error).__name__
        return _status_of_error(case, name, str(error)), f"{name}: {error}"
    with mp.workdps(mp.mp.dps):  # The checks set a precision of their own.
        if len(answer) < LONG_ANSWER:
            return verdict(case, answer)[0], answer
        return _on_deep_stack(verdict, case, answer)[0], answer


def _status_of_error(case, name, message):
    if "internal error" in message:
        return "crash"
    if name in case.get("errors", ()):
        return "right"
    return "open" if name == "Unsupported" else "refused"


def _on_deep_stack(function, *args):
    """Call with room for the syntax tree of a sum of thousands of terms, and for long integers."""
    depth, digits = sys.getrecursionlimit(), sys.get_int_max_str_digits()
    stack = threading.stack_size(DEEP_STACK_BYTES)
    sys.setrecursionlimit(DEEP_RECURSION)
    sys.set_int_max_str_digits(0)
    try:
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(function, *args).result()
    finally:
        threading.stack_size(stack)
        sys.setrecursionlimit(depth)
        sys.set_int_max_str_digits(digits)
