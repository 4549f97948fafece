"""Complex ball arithmetic in fixed point: numbers with a bound on their error, and no floats.

A ball (re, im, radius) holds every number within radius/2^bits of (re + I*im)/2^bits.
An operation whose result cannot be bounded raises Imprecise; more bits may then succeed.
"""

from .._types import Any, Ball, Callable
from ..arith.errors import spend
from ..arith.number import bit_length, check_bits, iroot

TOO_LARGE = "an argument is too large"
MOST_REMEMBERED = 12
COARSE = 8  # Bits after the point, in the bounds that only serve to work out a radius.

_memory = {}  # type: dict


class Imprecise(Exception):
    """A ball is too wide for an operation, such as a divisor that may be zero.

    It has a message only where the value surely exists.
    """


def size(z: Ball) -> int:
    """Return an upper bound on the modulus of the centre."""
    return abs(z[0]) + abs(z[1])


def remembered(function: Callable, *args: Any) -> Ball:
    """Return function(*args), from a small memory: constants recur, and sin(u) with cos(u)."""
    key = function, args
    if key not in _memory:
        value = function(*args)
        if len(_memory) >= MOST_REMEMBERED:
            _memory.clear()
        _memory[key] = value
    return _memory[key]


def ball_add(z: Ball, w: Ball) -> Ball:
    """Return z + w."""
    return z[0] + w[0], z[1] + w[1], z[2] + w[2]


def ball_scale(z: Ball, p: int, q: int = 1) -> Ball:
    """Return z*p/q, for q > 0."""
    return z[0] * p // q, z[1] * p // q, z[2] * abs(p) // q + 2


def ball_mul(z: Ball, w: Ball, bits: int) -> Ball:
    """Return z*w."""
    (a, b, r), (c, d, s) = z, w
    if not (b or d):
        return a * c >> bits, 0, ((abs(a) + r) * s + abs(c) * r >> bits) + 2
    radius = (abs(a) + abs(b) + r) * s + (abs(c) + abs(d)) * r
    return a * c - b * d >> bits, a * d + b * c >> bits, (radius >> bits) + 3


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
    (a, b, radius), (c, d, spread) = term, z
    real, imaginary, error = term
    growth = (size(z) + spread >> bits - COARSE) + 1
    bound = (size(term) + radius >> bits - COARSE) + 1
    if growth > bits << COARSE:
        raise Imprecise(TOO_LARGE)
    k = 0
    while abs(a) + abs(b) > radius:
        k += 1
        spend(bits >> 4)
        p, q = step(k)
        if b or d:
            a, b = (a * c - b * d >> bits) * p // q, (a * d + b * c >> bits) * p // q
            imaginary += b
        else:
            a = (a * c >> bits) * p // q
        real += a
        radius = ((radius * growth + bound * spread >> COARSE) + 3) * abs(p) // q + 3
        bound = (bound * growth * abs(p) >> COARSE) // q + 1
        error += radius
    if radius >> bits - 2 * COARSE:
        raise Imprecise
    return real, imaginary, error + 4 * radius


def ball_exp(z: Ball, bits: int) -> Ball:
    """Return exp(z)."""
    a, b, radius = z
    if a + radius < -(bits << bits):
        return 0, 0, 1
    if radius >> bits:
        raise Imprecise
    # Only one of the four points with these parts is worked out; the others follow from it.
    w = remembered(_exp_at, abs(a), abs(b), bits)
    if a < 0:
        w = ball_inverse(w, bits)
    error = w[2] + (2 * radius * (size(w) + w[2]) >> bits) + 1
    return w[0], -w[1] if (a < 0) != (b < 0) else w[1], error


def _exp_at(a: int, b: int, bits: int) -> Ball:
    """Return exp at a point, by Taylor's series of a small fraction of it, then squaring."""
    parts = 1 << max(0, bit_length(a + b) - bits + 3)
    if parts >> bits // 2:
        raise Imprecise(TOO_LARGE)
    small = ball_series((1 << bits, 0, 0), ball_scale((a, b, 0), 1, parts), lambda k: (1, k), bits)
    return ball_power(small, parts, bits)


def _atanh(z: Ball, bits: int) -> Ball:
    """Return atanh(z), for abs(z) < 0.7."""
    return ball_series(z, ball_mul(z, z, bits), lambda k: (2 * k - 1, 2 * k + 1), bits)


def ball_pi(bits: int) -> Ball:
    """Return pi, by Machin's formula."""
    first = remembered(_atanh, (0, (1 << bits) // 5, 1), bits)
    second = remembered(_atanh, (0, (1 << bits) // 239, 1), bits)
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
    below = ball_inverse(ball_add(w, (one, 0, 0)), bits)
    result = ball_scale(_atanh(ball_mul(ball_add(w, (-one, 0, 0)), below, bits), bits), 2)
    if doublings:
        half_log_2 = remembered(_atanh, (one // 3, 0, 1), bits)
        result = ball_add(result, ball_scale(half_log_2, 2 * doublings))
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
