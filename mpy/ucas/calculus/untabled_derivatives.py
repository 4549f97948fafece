"""The derivatives of what the function table lacks: atan2, the binders, and what parts add."""

from .._types import Callable, Tree
from ..arith.errors import Unsupported
from ..catalogue.lookup import hook
from ..expr.canonical import add, divide, mul, power, sub
from ..trees.tree import BINDERS, has


def untabled_derivative(f: Tree, x: str, derivative: Callable) -> Tree:
    """Return df/dx, given the function that differentiates any tree."""
    name = f[0]
    if name == "Integral" and f[2] == x:
        return f[1]
    if not has(f, x):
        return 0
    if name == "Integral":
        from .leibniz import integral_derivative

        return integral_derivative(f, x, derivative)
    if name not in BINDERS + ("atan2", ","):
        rule = hook("derivative", name)
        if rule:
            return rule(f, x, derivative)
    slopes = []
    for child in f[1:]:
        slopes.append(derivative(child, x))
    if not any(slopes):
        return 0
    if name == "atan2":
        cross = sub(mul(f[2], slopes[0]), mul(f[1], slopes[1]))
        return divide(cross, add(power(f[1], 2), power(f[2], 2)))
    if name == ",":
        return (name,) + tuple(slopes)
    if name == "Lambda" or (name == "RootSum" and not slopes[0]):
        return (name, f[1], slopes[1])
    raise Unsupported("cannot differentiate " + name)
