"""Small tools on balls, for the methods that evaluate special functions."""

from .._types import Ball
from ..numeric.ball import IM, RADIUS, RE, size
from ..numeric.enclosure import ball_of
from ..syntax.parser import formula


def at(text: str, bits: int, *balls: Ball) -> Ball:
    """Return the value of a formula in which u, v, w and z stand for the balls."""
    return ball_of(formula(text), bits, dict(zip("uvwz", balls)))


def bound(z: Ball) -> int:
    """Return an upper bound on the modulus of everything in a ball."""
    return size(z) + z[RADIUS]


def shifted(z: Ball, n: int, bits: int) -> Ball:
    """Return z + n, for an integer n."""
    re = z[RE] + (n << bits)
    return (re, z[IM], z[RADIUS]) if re or not z[RADIUS] else (1, z[IM], z[RADIUS] + 1)


def widened(z: Ball, error: int, *sources: Ball) -> Ball:
    """Return z with a further error, which is real if all the balls that it comes from are."""
    return z[RE] or 1, z[IM] or int(any([w[IM] for w in sources])), z[RADIUS] + error + 2


def whole(z: Ball, bits: int) -> "int | None":
    """Return the integer that a ball is exactly, or None."""
    return None if z[IM] or z[RADIUS] or z[RE] % (1 << bits) else z[RE] >> bits
