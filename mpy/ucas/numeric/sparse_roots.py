"""The real roots of a polynomial with few terms, at a cost that hardly grows with its degree.

Over its lowest power, its derivative has a term fewer, and by Rolle's theorem the positive roots
of that part its own. A polynomial is a dict or a list of (exponent, integer coefficient).
"""

from .._types import Any, Ball
from ..arith.errors import spend
from .ball import RE, Imprecise, ball_add, ball_power, ball_scale, real_sign

MOST_TERMS = 6
GUARD_BITS = 40
ROUGH_BITS = 24  # what bisection gives to Newton's method
NEWTON_STEPS = 10

# The last polynomial, its precision and its roots: a proof asks for them again and again.
_last = [None, 0, None]  # type: list


def real_root_balls(f: dict, bits: int) -> Any:
    """Return the real roots, rising, given a constant term. None if one may be multiple."""
    if _last[0] != f or _last[1] < bits + GUARD_BITS:
        found = []  # type: list
        for side in -1, 1:
            mirrored = [(k, side * c if k % 2 else c) for k, c in f.items()]
            try:
                found += [ball_scale(z, side) for z in _positive_roots(mirrored, bits + GUARD_BITS)]
            except Imprecise:
                return None
        _last[:] = f, bits + GUARD_BITS, sorted(found)
    return [ball_scale(root, 1, 1 << _last[1] - bits) for root in _last[2]]


def _value(f: list, z: Ball, bits: int) -> Ball:
    total = (0, 0, 0)
    for k, c in f:
        spend(bits >> 3)
        total = ball_add(total, ball_scale(ball_power(z, k, bits), c))
    return total


def _positive_roots(f: list, bits: int) -> list[Ball]:
    """Return the positive roots, rising."""
    if not f[1:]:
        return []
    f = [(k - min(f)[0], c) for k, c in f]
    growth = [(k, k * c) for k, c in f if k]  # x times the derivative
    bound = max([abs(c) for _, c in f]) // abs(max(f)[1]) + 2  # Cauchy's
    ends = [(0, 0, 0)] + _positive_roots(growth, bits) + [(bound << bits, 0, 0)]
    sides = [real_sign(_value(f, end, bits)) for end in ends]
    if not all(sides):
        raise Imprecise
    found = []
    for k in range(len(ends) - 1):
        if sides[k] != sides[k + 1]:
            low, high = ends[k][RE], ends[k + 1][RE]
            while high - low > (high >> ROUGH_BITS) + 1:
                middle = low + high >> 1
                is_past = real_sign(_value(f, (middle, 0, 0), bits)) != sides[k]
                low, high = (low, middle) if is_past else (middle, high)
            for _ in range(NEWTON_STEPS):
                y, dy = [_value(g, (high, 0, 0), bits)[RE] for g in (f, growth)]
                step = high * y // (dy or 1)
                high -= step
                if not abs(step) >> GUARD_BITS:
                    break
            radius = 1 << GUARD_BITS
            around = [real_sign(_value(f, (high + r, 0, 0), bits)) for r in (-radius, radius)]
            if around != sides[k : k + 2] or not ends[k][RE] < high < ends[k + 1][RE]:
                raise Imprecise
            found.append((high, 0, radius))
    return found
