"""re, im, arg and conjugate. Only the first two are ever nodes; the others are built of them."""

from .._types import Any, Ball, Callable, Tree
from ..algebra.complex_parts import real_and_imaginary
from ..algebra.rewrite import cancel
from ..arith.errors import MathError
from ..expr.canonical import add, mul
from ..expr.construct import as_expression, build, instantiate
from ..expr.signs import is_real
from ..numeric.ball import IM, RADIUS, RE
from ..trees.kinds import REAL
from ..trees.tree import as_power, factors, free_symbols, has, head, nodes


def _divides_by_sum(u: Tree) -> bool:
    return any([head(base) == "+" and n == -1 for base, n in map(as_power, nodes(u))])


def _parts(z: Any) -> list:
    """Return the real and the imaginary part of an expression, or of each entry of a list."""
    if type(z) is list:
        return [list(map(re, z)), list(map(im, z))]
    pair = real_and_imaginary(as_expression(z)) or [("re", z), ("im", z)]
    # Only a quotient leaves much to tidy: a power of x + I*y is wanted multiplied out.
    return [cancel(u) if pair[IM] and _divides_by_sum(u) else u for u in pair]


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


def _angle(z: Tree) -> Tree:
    a, b = _parts(z)
    return build("atan2", (b, a))


def arg(z: Tree) -> Tree:
    """Return the principal argument, which is above -pi and at most pi."""
    if as_expression(z) == 0:
        raise MathError("0 has no argument")
    if not free_symbols(z):
        # Where those of the factors are plain, their sum is plainer than the product's own.
        angles = []
        for base, n in map(as_power, factors(z)):
            angles.append(im(n) if base == "E" else mul(n, _angle(base)) if is_real(n) else "I")
        angle = add(*angles)
        if "atan" not in repr(angle) and not has(angle, "I"):
            return add(angle, instantiate("2*pi*floor(1/2-u/2/pi)", angle))
    return _angle(z)


def part_signs(node: Tree) -> int:
    """Return the kinds of value that re or im may take."""
    return REAL


def part_ball(node: Tree, balls: list, bits: int) -> Ball:
    """Return the value of re or im."""
    return balls[0][IM if node[0] == "im" else RE], 0, balls[0][RADIUS]


def part_derivative(node: Tree, x: str, derivative: Callable) -> Tree:
    """Return the derivative of re or im, by a variable that is real."""
    return build(node[0], [derivative(node[1], x)])
