"""re, im, arg and conjugate. Only the first two are ever nodes; the others are built of them."""

from .._types import Any, Ball, Callable, Tree
from ..algebra.complex_parts import real_and_imaginary
from ..arith.errors import MathError
from ..expr.construct import as_expression, build
from ..numeric.ball import IM, RADIUS, RE
from ..trees.kinds import REAL


def _parts(z: Any) -> list:
    return real_and_imaginary(as_expression(z)) or [("re", z), ("im", z)]


def re(z: Tree) -> Tree:
    """Return the real part."""
    return _parts(z)[RE]


def im(z: Tree) -> Tree:
    """Return the imaginary part."""
    return _parts(z)[IM]


def conjugate(z: Tree) -> Tree:
    """Return the complex conjugate."""
    a, b = _parts(z)
    return build("+", (a, build("*", (-1, "I", b))))


def arg(z: Tree) -> Tree:
    """Return the principal argument, which is above -pi and at most pi."""
    if z == 0:
        raise MathError("0 has no argument")
    a, b = _parts(z)
    return build("atan2", (b, a))


def part_signs(node: Tree) -> int:
    """Return the kinds of value that re or im may take."""
    return REAL


def part_ball(node: Tree, balls: list, bits: int) -> Ball:
    """Return the value of re or im."""
    return balls[0][IM if node[0] == "im" else RE], 0, balls[0][RADIUS]


def part_derivative(node: Tree, x: str, derivative: Callable) -> Tree:
    """Return the derivative of re or im, by a variable that is real."""
    return build(node[0], [derivative(node[1], x)])
