"""Sample points of an integrand, and the numeric veto on an antiderivative.

The rules take roots and logarithms formally, so an answer can be on the wrong branch for some x
or some parameter. This check can only withhold an answer; it never makes one.
"""

from .._types import Any, Tree
from ..ball import Imprecise, size
from ..calculus.diff import derivative
from ..errors import LimitError, MathError, Unsupported
from ..numeric import ball_of
from ..tree import free_symbols

BITS = 64
ABSCISSAS = (43, 121, 277, 79, 13, 187, 431, 97, 790)  # in hundredths, taken with both signs
PARAMETERS = (131, 217, 71, 197, 53, 269)


def value_at(tree: Tree, point: dict) -> Any:
    """Return a narrow ball for the tree at a point, or None where it has none."""
    try:
        z = ball_of(tree, BITS, point)
    except (Imprecise, MathError, LimitError):
        return None
    return z if z[2] << 20 < size(z) + (1 << BITS) else None


def samples(f: Tree, x: str) -> list:
    """Return (point, ball of f) where f is real, or at a few other points if it never is.

    The parameters are positive at first; then each is negative in turn.
    """
    names = [name for name in free_symbols(f) if name != x]
    real, others = [], []
    for flipped in range(-1, len(names)):
        values = {}
        for k, name in enumerate(names):
            hundredths = (PARAMETERS[k % 6] + k // 6) * (
                -1 if k == flipped and name[-1] != "+" else 1
            )
            values[name] = (hundredths << BITS) // 100, 0, 0
        for hundredths in ABSCISSAS if flipped < 0 else ABSCISSAS[:3]:
            for sign in (1,) if x[-1] == "+" else (1, -1):
                point = dict(values)
                point[x] = (sign * hundredths << BITS) // 100, 0, 0
                z = value_at(f, point)
                if z:
                    (real if abs(z[1]) <= z[2] else others).append((point, z))
        if not real:
            real = [pair for pair in others if pair[0][x][0] > 0][:3]
    return real


def holds(value: Tree, x: str, points: list) -> bool:
    """Tell whether the value has the sampled slopes: at none a wrong one, and at some a right."""
    try:
        slope = derivative(value, x)
        confirmed = not points
        for point, expected in points:
            z = value_at(slope, point)
            if z:
                if abs(z[0] - expected[0]) + abs(z[1] - expected[1]) > 8 * (z[2] + expected[2] + 1):
                    return False
                confirmed = confirmed or bool(value_at(value, point))
        return confirmed
    except Unsupported:  # a RootSum with parameters, which only exact algebra produces
        return True


def within_one(u: Tree, points: list) -> bool:
    """Tell whether u lies between -1 and 1 at each of the points where it is real."""
    values = [value_at(u, point) for point, _ in points]
    return all([abs(z[0]) < 1 << BITS for z in values if z and abs(z[1]) <= z[2]])
