"""The numeric look for a jump, across the zeros of an edge. It can only withhold an answer."""

from .._types import Tree
from ..algebra.decide import real_value
from ..arith.errors import Unsupported
from ..arith.number import ratio
from ..expr.canonical import add
from ..expr.construct import substitute
from ..numeric.ball import RADIUS, RE, size
from ..solving.break_points import TURNS, real_zeros
from .check import distance, from_angle, in_angle, is_complex, resolved, value_at
from .moves import kernels

PERIODS = (0, 1)  # the members of a family at which to look for a jump; signs may alternate
GAP = 40  # the two sides of a point are 2^-GAP from it


def seams_at(u: Tree, value: Tree, f: Tree, x: str, parameters: dict) -> int:
    """Count the zeros of an edge u, for these parameters. Raise Unsupported if the value jumps."""
    _, value, f, u = substitute((",", value, f, u), {s: v for s, v in parameters.items() if s != x})
    back = from_angle([u], x, x)
    count = 0
    for zero in real_zeros(in_angle(u, x, back, {x: back}), x, True):
        for point in {real_value(zero, {TURNS: k}) for k in PERIODS} - {None}:
            count += 1
            if _jumps(value, f, x, substitute(back, {x: point})):
                raise Unsupported
    return count


def _jumps(value: Tree, f: Tree, x: str, point: Tree) -> bool:
    """Tell whether the value may change across a point by more than its slope f accounts for.

    It is False where f is unbounded, or a part of it is not real: no promise is made there.
    """
    sides = [{x: add(point, ratio(k, 1 << GAP))} for k in (1, -1, 256)]
    for part in kernels(f, x):
        if any(map(is_complex, _balls(part, sides)[1:])):
            return False
    bits, above, below, further = _balls(f, sides)
    if size(above) > 2 * size(further):
        return False
    finer, high, low = _balls(value, sides[:2], bits)
    slack = (size(above) + size(below) << finer - bits) >> GAP - 3
    rise = distance(high, low)
    # Bars in logarithms will take away an imaginary part.
    change = size(rise) if is_complex(above) else abs(rise[RE])
    return bool(change > slack + 2 * rise[RADIUS] or rise[RADIUS] >> finer - GAP)


def _balls(g: Tree, points: list[dict], least_bits: int = 0) -> list:
    """Return enough bits for g at the first of some points, and then a ball at each."""
    bits = max(least_bits, resolved(g, points[0])[1])
    found = [value_at(g, point, bits)[0] for point in points]  # type: list
    if not all(found):
        raise Unsupported
    return [bits] + found
