"""Python's `Function`. It is apart from its part, since `from ucas import *` loads it."""

from ..arith.errors import MathError
from ..trees.tree import UNKNOWN
from .surface import PublicFunction, public_attribute


class Function(PublicFunction):
    """An unknown function: with y = Function("y"), y(x) is an expression."""

    def __init__(self, name: str) -> None:
        if str(public_attribute("symbols")(name)) != name:
            raise MathError("a function has one name")
        self._name = UNKNOWN + name
