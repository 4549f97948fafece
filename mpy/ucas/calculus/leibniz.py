"""The derivative of an unevaluated integral, by Leibniz's rule."""

from .._types import Callable, Tree
from ..arith.errors import Unsupported
from ..arith.number import is_number
from ..expr.canonical import add, mul
from ..expr.construct import substitute
from ..expr.signs import signs
from ..trees.kinds import ZERO
from ..trees.tree import as_power, has, head, looks_negative, nodes

STEPS = ("sign", "floor", "atan2", "acot", "Heaviside", "Piecewise", "Mod", "ceiling")


def integral_derivative(integral: Tree, x: str, derivative: Callable) -> Tree:
    """Differentiate under the sign, and add what the moving ends sweep out."""
    _, integrand, limits = integral
    inner_slope = derivative(integrand, x)
    if _may_jump(integral, x):
        raise Unsupported("cannot differentiate an integrand whose step moves")
    found = [inner_slope and ("Integral", inner_slope, limits)]  # type: list
    if head(limits) == ",":
        _, variable, lower, upper = limits
        for end, sign in (lower, -1), (upper, 1):
            speed = derivative(end, x)
            if speed:
                found.append(mul(sign, speed, substitute(integrand, {variable: end})))
    return add(*found)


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
