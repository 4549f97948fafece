"""The derivatives of what the function table lacks: atan2, the binders, and what parts add."""

from .._types import Callable, Tree
from ..arith.errors import Unsupported
from ..arith.number import is_number
from ..catalogue.lookup import hook
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import substitute
from ..expr.signs import signs
from ..trees.kinds import ZERO
from ..trees.tree import BINDERS, as_power, has, head, looks_negative, nodes

STEPS = ("sign", "floor", "atan2", "acot", "Heaviside", "Piecewise", "Mod", "ceiling")


def untabled_derivative(f: Tree, x: str, derivative: Callable) -> Tree:
    """Return df/dx, given the function that differentiates any tree."""
    name = f[0]
    if name == "Integral" and f[2] == x:
        return f[1]
    if not has(f, x):
        return 0
    if name not in BINDERS + ("atan2", ","):
        rule = hook("derivative", name)
        if rule:
            return rule(f, x, derivative)
    slopes = []
    for child in f[1:]:
        slopes.append(derivative(child, x))
    if name == "Integral" and _may_jump(f, x):
        raise Unsupported("cannot differentiate an integrand whose step moves")
    if not any(slopes):
        return 0
    if name == "atan2":
        cross = sub(mul(f[2], slopes[0]), mul(f[1], slopes[1]))
        return divide(cross, add(power(f[1], 2), power(f[2], 2)))
    if name == ",":
        return (name,) + tuple(slopes)
    if name == "Lambda" or (name == "RootSum" and not slopes[0]):
        return (name, f[1], slopes[1])
    if name == "Integral":
        return _by_leibniz(f, *slopes)
    raise Unsupported("cannot differentiate " + name)


def _may_jump(integral: Tree, x: str) -> bool:
    """Tell whether the integrand may have a step that moves with x, which Leibniz's rule misses."""
    variable = integral[2][1] if head(integral[2]) == "," else integral[2]
    moving = [node for node in nodes(integral[1]) if has(node, x) and has(node, variable)]
    if any([head(node) in STEPS for node in moving]):
        return True
    # A pole makes a step inside a bounded function, as in atan(1/u), or beside a corner.
    poles = [node for node in moving if looks_negative(as_power(node)[1]) and signs(node[1]) & ZERO]
    for node in moving if poles else ():
        if head(node).isalpha() or not is_number(as_power(node)[1]):
            if node[0] == "abs" or any([has(node, pole) for pole in poles]):
                return True
    return False


def _by_leibniz(integral: Tree, inner_slope: Tree, range_slopes: Tree) -> Tree:
    """Differentiate under the sign, and add what the moving ends sweep out."""
    _, integrand, limits = integral
    found = [inner_slope and ("Integral", inner_slope, limits)]  # type: list
    if range_slopes:
        _, variable, lower, upper = limits
        for end, speed, sign in (lower, range_slopes[2], -1), (upper, range_slopes[3], 1):
            if speed:
                found.append(mul(sign, speed, substitute(integrand, {variable: end})))
    return add(*found)
