"""The `complete_square` command."""

from .._types import Tree
from ..algebra.polynomials import coeffs
from ..algebra.rewrite import multiply_out
from ..arith.errors import MathError
from ..expr.canonical import add, divide, mul, power, sub
from ..trees.tree import terms


def complete_square(f: Tree, x: str) -> Tree:
    """Return a quadratic in x as a*(x + h)^2 + k."""
    found = coeffs(f, x)
    if len(found) == 1:  # So that an equation may have a constant side.
        return f
    if len(found) != 3:
        raise MathError("not a quadratic in " + x)
    a, b, c = found
    h = multiply_out(divide(b, mul(2, a)))
    k = multiply_out(sub(c, mul(a, h, h)))
    square = mul(a, ("^", ("in order", x) + terms(h), 2) if h else power(x, 2))
    shown = ("in order", square) + (terms(k) if k else ())
    return "shown", add(mul(a, power(add(x, h), 2)), k), shown
