"""Complex ball arithmetic in fixed point: numbers with a bound on their error, and no floats.

A ball (re, im, radius) holds every number within radius/2^bits of (re + I*im)/2^bits.
An operation whose result cannot be bounded raises Imprecise; more bits may then succeed.
"""

from ._types import Ball, Callable
from .errors import spend
from .number import bit_length, check_bits, iroot


class Imprecise(Exception):
    """A ball is too wide for an operation, such as a divisor that may be zero."""


def size(z: Ball) -> int:
    """Return an upper bound on the modulus of the centre."""
    return abs(z[0]) + abs(z[1])


def ball_add(z: Ball, w: Ball) -> Ball:
    """Return z + w."""
    return z[0] + w[0], z[1] + w[1], z[2] + w[2]


def ball_scale(z: Ball, p: int, q: int = 1) -> Ball:
    """Return z*p/q, for q > 0."""
    return z[0] * p // q, z[1] * p // q, z[2] * abs(p) // q + 2


def ball_mul(z: Ball, w: Ball, bits: int) -> Ball:
    """Return z*w."""
    (a, b, r), (c, d, s) = z, w
    radius = (abs(a) + abs(b) + r) * s + (abs(c) + abs(d)) * r
    return a * c - b * d >> bits, a * d + b * c >> bits, (radius >> bits) + 2


def ball_inverse(z: Ball, bits: int) -> Ball:
    """Return 1/z."""
    a, b, radius = z
    if size(z) <= 4 * radius:
        raise Imprecise
    norm = a * a + b * b
    return (a << 2 * bits) // norm, (-b << 2 * bits) // norm, (radius << 2 * bits + 1) // norm + 2


def ball_power(z: Ball, n: int, bits: int) -> Ball:
    """Return z^n for an integer n, by repeated squaring."""
    if n < 0:
        z, n = ball_inverse(z, bits), -n
    result = z if n else (1 << bits, 0, 0)
    for bit in range(bit_length(n) - 2, -1, -1):
        check_bits(bit_length(size(result) + result[2]) - bits)
        result = ball_mul(result, result, bits)
        if n >> bit & 1:
            result = ball_mul(result, z, bits)
    return result


def ball_series(term: Ball, z: Ball, step: Callable, bits: int) -> Ball:
    """Sum a series whose k-th term is the one before times z*p/q, where (p, q) = step(k).

    The terms must at least halve from where they vanish into their own error.
    """
    total = term
    k = 0
    while size(term) > term[2]:
        k += 1
        spend(bits >> 4)
        term = ball_scale(ball_mul(term, z, bits), *step(k))
        total = ball_add(total, term)
    if term[2] >> bits // 2:
        raise Imprecise
    return ball_add(total, (0, 0, 4 * term[2]))


def ball_exp(z: Ball, bits: int) -> Ball:
    """Return exp(z): Taylor's series of a small fraction of z, then squaring."""
    if z[0] + z[2] < -(bits << bits):
        return 0, 0, 1
    parts = 1 << max(0, bit_length(size(z) + z[2]) - bits + 4)
    small = ball_series((1 << bits, 0, 0), ball_scale(z, 1, parts), lambda k: (1, k), bits)
    return ball_power(small, parts, bits)


def _atanh(z: Ball, bits: int) -> Ball:
    """Return atanh(z), for abs(z) < 0.7."""
    return ball_series(z, ball_mul(z, z, bits), lambda k: (2 * k - 1, 2 * k + 1), bits)


def ball_pi(bits: int) -> Ball:
    """Return pi, by Machin's formula."""
    first = _atanh((0, (1 << bits) // 5, 1), bits)
    second = _atanh((0, (1 << bits) // 239, 1), bits)
    _, value, radius = ball_add(ball_scale(first, 16), ball_scale(second, -4))
    return value, 0, radius


def ball_log(z: Ball, bits: int) -> Ball:
    """Return the principal logarithm. A ball that meets the negative axis counts as on it."""
    a, b, radius = z
    if size(z) <= 8 * radius:
        raise Imprecise
    quarter_turns = 0
    if abs(b) > abs(a):
        quarter_turns = 1 if b > 0 else -1
        a, b = abs(b), -a * quarter_turns
    elif a < 0:
        quarter_turns = 2 if b >= -radius else -2
        a, b = -a, -b
    one = 1 << bits
    doublings = bit_length(a + a // 2) - bits - 1
    w = ball_scale((a, b, radius), 1 << max(0, -doublings), 1 << max(0, doublings))
    quotient = ball_mul(
        ball_add(w, (-one, 0, 0)), ball_inverse(ball_add(w, (one, 0, 0)), bits), bits
    )
    result = ball_scale(_atanh(quotient, bits), 2)
    if doublings:
        result = ball_add(result, ball_scale(_atanh((one // 3, 0, 1), bits), 2 * doublings))
    if quarter_turns:
        angle, _, radius = ball_scale(ball_pi(bits), quarter_turns, 2)
        result = ball_add(result, (0, angle, radius))
    return result


def ball_sqrt(z: Ball, bits: int) -> Ball:
    """Return the principal square root."""
    a, b, radius = z
    if size(z) <= 2 * radius:
        bound = iroot(3 * radius + 1 << bits, 2)
        return 0, 0, bound + 1
    if b:
        return ball_exp(ball_scale(ball_log(z, bits), 1, 2), bits)
    root = iroot(abs(a) << bits, 2)
    radius = (radius << bits) // root + 2
    return (root, 0, radius) if a > 0 else (0, root, radius)
