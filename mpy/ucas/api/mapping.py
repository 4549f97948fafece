"""Running a command on each item of a list or a tuple, and on each side of a relation."""

from .._types import Any, Callable
from ..arith.errors import MathError
from ..expr.construct import build
from ..trees.tree import head

KEEP_CONDITIONS = "subs N expand collect together cancel apart simplify factor"  # Not diff.


def mapped(name: str, given: list, run: Callable, without_form: Callable) -> Any:
    """Return the first argument with the command's result for each of its items."""
    first = given[0]
    items = first if type(first) is list else first[1:]
    results = [without_form(run(name, [item] + given[1:])) for item in items]
    if head(first) in ("", ",", "="):
        return results if type(first) is list else (first[0],) + tuple(results)
    if name not in KEEP_CONDITIONS:
        raise MathError(name + " takes no condition")
    return build(first[0], results)
