"""The polylogarithm, anywhere in the plane. On its cut it is the limit from below, as in SymPy."""

from .._types import Ball
from ..numeric.ball import (
    IM,
    RADIUS,
    RE,
    ball_add,
    ball_inverse,
    ball_log,
    ball_mul,
    ball_scale,
    ball_series,
    remembered,
)
from .balls import at, bound, shifted, whole
from .bernoulli import bernoulli_ratios
from .euler_maclaurin import hurwitz, stirling


def _near_circle(n: int, z: Ball, bits: int) -> Ball:
    """Sum zeta(n - k)*log(z)^k/k!, in which a logarithm stands in for the pole of zeta."""
    one = 1 << bits
    u = ball_log(z, bits)
    total = harmonic = (0, 0, 0)
    term = one, 0, 0
    for k in range(1, n):
        zeta = remembered("hurwitz", hurwitz, bits, (n + 1 - k << bits, 0, 0), (one, 0, 0))
        total = ball_add(total, ball_mul(term, zeta, bits))
        term = ball_scale(ball_mul(term, u, bits), 1, k)
        harmonic = ball_add(harmonic, (one // k, 0, 1))
    ratios = bernoulli_ratios()

    def step(j: int) -> tuple[int, int]:
        p, q = next(ratios)
        return p * 2 * j * (2 * j + 1), q * (n + 2 * j) * (n + 2 * j + 1)

    square = ball_mul(u, u, bits)
    rest = ball_series(ball_scale(square, 1, 12 * n * (n + 1)), square, step, bits)
    factor = at("v-log(-u)-u/2/w-z", bits, u, harmonic, (n << bits, 0, 0), rest)
    return ball_add(total, ball_mul(term, factor, bits))


def _reflected(bits: int, s: Ball, z: Ball, side: int) -> Ball:
    """Return zeta(1 - s, 1/2 + side*log(-z)/(2*pi*I)), of which Jonquière's formulas are made."""
    a = at("1/2+v*log(-u)/2/pi/I", bits, z, (side << bits, 0, 0))
    return hurwitz(bits, at("1-u", bits, s), a)


def polylogarithm(bits: int, s: Ball, z: Ball) -> Ball:
    """Return polylog(s, z)."""
    n = whole(s, bits)
    if n is None or n < 1:
        sides = _reflected(bits, s, z, 1), _reflected(bits, s, z, -1)
        t = at("1-u", bits, s)
        value = at("v*(I^u*w+I^-u*z)/(2*pi)^u", bits, t, stirling(bits, t), *sides)
    else:
        is_small = not bound(z) >> bits - 1
        w = z if is_small else ball_inverse(z, bits)
        if bound(w) >> bits - 1:
            value = _near_circle(n, z, bits)
        else:
            value = ball_series(w, w, lambda k: (k**n, (k + 1) ** n), bits)
            if not is_small:
                value = ball_scale(value, 1 if n % 2 else -1)
                polynomial = _reflected(bits, s, z, 1)
                value = at("z+(2*pi*I)^u*w/v", bits, s, stirling(bits, s), polynomial, value)
    is_real = not (s[IM] or z[IM]) and shifted(z, -1, bits)[RE] < -z[RADIUS]
    return (value[RE], 0, value[RADIUS]) if is_real else value
