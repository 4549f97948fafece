"""The `complete_square` command."""

from .._types import Tree
from ..algebra.polynomials import coeffs
from ..algebra.rewrite import multiply_out
from ..api.commands import only_symbol
from ..arith.errors import MathError
from ..expr.canonical import add, divide, mul, power, sub
from ..trees.tree import terms


def complete_square(f: Tree, *variables: str) -> Tree:
    """Return a quadratic as a*(x + h)^2 + k, and do the same to k for each further variable."""
    value = 0  # type: Tree
    shown = ("in order",)  # type: tuple
    for x in variables or [only_symbol(f)]:
        found = coeffs(f, x)
        if len(found) == 3:
            a, b, c = found
            h = multiply_out(divide(b, mul(2, a)))
            f = multiply_out(sub(c, mul(a, h, h)))
            value = add(value, mul(a, power(add(x, h), 2)))
            shown += (mul(a, ("^", ("in order", x) + terms(h), 2) if h else power(x, 2)),)
        elif found[1:]:  # A constant passes, as one side of an equation may be.
            raise MathError("not a quadratic in " + x)
    return ("shown", add(value, f), shown + (terms(f) if f else ())) if value else f
