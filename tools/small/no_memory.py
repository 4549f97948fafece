"""In place of the library's remembered lookups, for which a calculator's heap has no room."""

from ucas._types import Callable

words = str.split


def memoised(function: Callable) -> Callable:
    """Return the function as it is."""
    return function
