"""The `N` command. It gives floats, unless the calculator part is there to give more."""

from .._types import Any
from ..catalogue.lookup import hook
from .floats import N as as_float


def N(*args: Any) -> Any:
    """Return the value of an expression, given it and perhaps a number of digits."""
    return (hook("approximate", "N") or as_float)(*args)
