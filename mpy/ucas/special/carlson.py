"""Legendre's elliptic integrals, through Carlson's symmetric ones and their duplication.

See B. C. Carlson, "Numerical computation of real or complex elliptic integrals", 1995.
"""

from .._types import Ball
from ..arith.errors import spend
from ..numeric.ball import (
    RADIUS,
    RE,
    Imprecise,
    ball_add,
    ball_mul,
    ball_scale,
    ball_series,
    ball_sqrt,
    is_nonnegative_ball,
    size,
)
from .balls import at, bound, widened


def _near_mean(args: list, bits: int) -> Ball:
    """Return RF of three arguments that are close, or RJ of five, by its series to second order."""
    n = len(args)
    mean = squares = (0, 0, 0)
    for x in args:
        mean = ball_add(mean, ball_scale(x, 1, n))
    spread = 0
    for x in args:
        offset = at("1-u/v", bits, x, mean)
        squares = ball_add(squares, ball_mul(offset, offset, bits))
        spread = max(spread, bound(offset))
    if spread >> bits - 2:
        raise Imprecise
    series = widened(ball_scale(squares, n - 2, 4 * n + 8), 4 * spread**3 >> 2 * bits, *args)
    return at("(1+v)/sqrt(u)" + "/u" * (n == 5), bits, mean, series)


def _integral(s: Ball, m: Ball, n: Ball, weight: Ball, bits: int) -> Ball:
    """Return s*RF(x, y, z) + weight*s^3*RJ(x, y, z, p)/3 at 1 - s^2, 1 - m*s^2, 1 and 1 - n*s^2."""
    one = 1 << bits, 0, 0
    args = [at("1-v*u^2", bits, s, factor) for factor in (one, m, (0, 0, 0), n)]
    if size(n) and not all(map(is_nonnegative_ball, args[:2])):
        if any([x[RE] <= x[RADIUS] and size(x) for x in args]):
            raise Imprecise("elliptic_pi has no numeric value there")  # Duplication is not proved.
    total = 0, 0, 0
    for k in range(bits):
        x, y, z, p = args
        if max([size(ball_add(w, ball_scale(z, -1))) for w in args]) < size(z) >> bits // 3:
            break
        spend(bits)
        a, b, c = ball_sqrt(x, bits), ball_sqrt(y, bits), ball_sqrt(z, bits)
        if size(weight):
            root = ball_sqrt(p, bits) if size(n) else c
            term = at("6/((z+u)*(z+v)*(z+w))", bits, a, b, c, root)
            if size(n):
                e = at("(z-u)*(z-v)*(z-w)/((z+u)*(z+v)*(z+w))", bits, a, b, c, root)
                if bound(e) >> bits - 1:
                    term = at("v*atan(sqrt(u))/sqrt(u)", bits, e, term)
                else:
                    term = ball_series(term, e, lambda j: (1 - 2 * j, 2 * j + 1), bits)
            total = ball_add(total, ball_scale(term, 1, 4**k))
        shift = ball_add(ball_mul(a, ball_add(b, c), bits), ball_mul(b, c, bits))
        args = [ball_scale(ball_add(w, shift), 1, 4) for w in args]
    total = ball_add(total, ball_scale(_near_mean(args + args[3:], bits), 1, 4**k))
    return at("u*v+z*u^3*w/3", bits, s, _near_mean(args[:3], bits), total, weight)


def legendre(bits: int, amplitude: tuple, m: Ball, n: Ball, weight: Ball) -> Ball:
    """Integrate (1 + weight*sin(t)^2/(1 - n*sin(t)^2))/sqrt(1 - m*sin(t)^2) from 0.

    The upper end is asin(s) + k*pi, where the amplitude is (s, k).
    """
    s, k = amplitude
    value = _integral(s, m, n, weight, bits)
    if size(k):
        value = at("u+2*v*w", bits, value, k, _integral((1 << bits, 0, 0), m, n, weight, bits))
    return value
