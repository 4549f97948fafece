"""Complex ball arithmetic in fixed point: numbers with a bound on their error, and no floats.

A ball (re, im, radius) holds a number within radius/2^bits of (re + I*im)/2^bits. A part of the
centre is 0 only if that part of the number is exactly 0: where rounding would leave 0, it leaves 1.
So a ball with im = 0 is an interval of the real line, and a ball with re = im = 0 is exactly zero.

An operation whose result cannot be bounded, or that may jump within the ball, raises Imprecise;
more bits may then succeed. As in Arb, a predicate is true only of what is certain.
"""

from .._types import Any, Ball, Callable
from ..arith.errors import spend
from ..arith.number import bit_length, check_bits, iroot

RE, IM, RADIUS = 0, 1, 2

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
    return abs(z[RE]) + abs(z[IM])


def excludes_zero(z: Ball) -> bool:
    """Tell whether z is surely not zero."""
    return max(abs(z[RE]), abs(z[IM])) > z[RADIUS]


def real_sign(z: Ball) -> int:
    """Return 1 if z is surely positive, -1 if it is surely negative, and otherwise 0."""
    return 0 if z[IM] else (z[RE] > z[RADIUS]) - (z[RE] < -z[RADIUS])


def is_nonnegative_ball(z: Ball) -> bool:
    """Tell whether z is surely real and not below zero."""
    return not z[IM] and (z[RE] >= z[RADIUS] or not z[RE])


def interval(low: int, high: int) -> Ball:
    """Return a real ball that starts exactly at `low` and holds everything up to `high`."""
    radius = high - low + 1 >> 1
    if radius and radius == -low:
        radius += 1
    return low + radius, 0, radius


def _rounded(re: int, im: int, radius: int, has_re: int, has_im: int) -> Ball:
    """Return a ball from rounded parts. Only a part that is known to be absent is left as 0."""
    return re or (1 if has_re else 0), im or (1 if has_im else 0), radius + 2


def monotone(function: Callable, z: Ball, bits: int) -> Ball:
    """Return a function over an interval on which it is real and monotone."""
    a, _, r = function((z[RE] - z[RADIUS], 0, 0), bits)
    c, _, s = function((z[RE] + z[RADIUS], 0, 0), bits)
    return interval(min(a - r, c - s), max(a + r, c + s))


def remembered(name: str, function: Callable, *args: Any) -> Ball:
    """Return function(*args), from a small memory: constants recur, and sin(u) with cos(u).

    The function goes by a name, since the build may make it anew at each use.
    """
    key = name, args
    if key not in _memory:
        value = function(*args)
        if len(_memory) >= MOST_REMEMBERED:
            _memory.clear()
        _memory[key] = value
    return _memory[key]


def ball_add(z: Ball, w: Ball) -> Ball:
    """Return z + w."""
    (a, b, r), (c, d, s) = z, w
    if (r or s) and (a and a == -c or b and b == -d):
        return _rounded(a + c, b + d, r + s, a, b)
    return a + c, b + d, r + s


def ball_scale(z: Ball, p: int, q: int = 1) -> Ball:
    """Return z*p/q, for q > 0."""
    a, b, radius = z
    if q == 1:
        return a * p, b * p, radius * abs(p)
    return _rounded(a * p // q, b * p // q, radius * abs(p) // q + 1, a, b)


def ball_mul(z: Ball, w: Ball, bits: int) -> Ball:
    """Return z*w."""
    (a, b, r), (c, d, s) = z, w
    if b or d:
        radius = ((abs(a) + abs(b) + r) * s + (abs(c) + abs(d)) * r >> bits) + 1
        re, im = a * c - b * d >> bits, a * d + b * c >> bits
        return _rounded(re, im, radius, a and c or b and d, a and d or b and c)
    if not (a and c):
        return 0, 0, 0
    if r << COARSE > abs(a) or s << COARSE > abs(c) or not (r or s):  # wide, or exact
        ends = (a - r) * (c - s), (a - r) * (c + s), (a + r) * (c - s), (a + r) * (c + s)
        return interval(min(ends) >> bits, -(-max(ends) >> bits))
    return a * c >> bits or 1, 0, ((abs(a) + r) * s + abs(c) * r >> bits) + 2


def ball_abs(z: Ball) -> Ball:
    """Return abs(z)."""
    a, b, radius = z
    if b:
        a, radius = iroot(a * a + b * b, 2), radius + 1
    return interval(max(0, abs(a) - radius), abs(a) + radius) if a else (0, 0, 0)


def ball_inverse(z: Ball, bits: int) -> Ball:
    """Return 1/z."""
    a, b, radius = z
    if real_sign(z):
        square = 1 << 2 * bits
        return interval(square // (a + radius), -(-square // (a - radius)))
    if size(z) <= 4 * radius:
        raise Imprecise
    norm = a * a + b * b
    radius = (radius << 2 * bits + 1) // norm + 1
    return _rounded((a << 2 * bits) // norm, (-b << 2 * bits) // norm, radius, a, b)


def ball_power(z: Ball, n: int, bits: int) -> Ball:
    """Return z^n for an integer n, by repeated squaring."""
    if n < 0:
        z, n = ball_inverse(z, bits), -n
    if not (n & 1 or z[IM]):
        z = ball_abs(z)
    result = z if n else (1 << bits, 0, 0)
    for bit in range(bit_length(n) - 2, -1, -1):
        check_bits(bit_length(size(result) + result[RADIUS]) - bits)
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
    mixed = d and size(term)
    return _rounded(real, imaginary, error + 4 * radius, term[RE] or mixed, term[IM] or mixed)


def ball_exp(z: Ball, bits: int) -> Ball:
    """Return exp(z)."""
    a, b, radius = z
    if a + radius < -(bits << bits):
        return (1, 1, 3) if b else (1, 0, 1)
    if not (a or b):
        return 1 << bits, 0, 0
    if not b and radius >> bits - COARSE:
        return monotone(ball_exp, z, bits)
    if radius >> bits:
        raise Imprecise
    # Only one of the four points with these parts is worked out; the others follow from it.
    w = remembered("exp", _exp_at, abs(a), abs(b), bits)
    if a < 0:
        w = ball_inverse(w, bits)
    error = w[RADIUS] + (2 * radius * (size(w) + w[RADIUS]) >> bits) + 1
    return w[RE], -w[IM] if (a < 0) != (b < 0) else w[IM], error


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
    first = remembered("atanh", _atanh, (0, (1 << bits) // 5, 1), bits)
    second = remembered("atanh", _atanh, (0, (1 << bits) // 239, 1), bits)
    _, value, radius = ball_add(ball_scale(first, 16), ball_scale(second, -4))
    return value, 0, radius


def ball_log(z: Ball, bits: int) -> Ball:
    """Return the principal logarithm. A ball may lie on the negative axis, but not across it."""
    a, b, radius = z
    if a > radius > a >> COARSE and not b:
        return monotone(ball_log, z, bits)
    if size(z) <= 8 * radius or a < 0 < abs(b) <= radius:
        raise Imprecise
    quarter_turns = 0
    if abs(b) > abs(a):
        quarter_turns = 1 if b > 0 else -1
        a, b = abs(b), -a * quarter_turns
    elif a < 0:
        quarter_turns = 2 if b >= 0 else -2
        a, b = -a, -b
    one = 1 << bits
    doublings = bit_length(a + a // 2) - bits - 1
    w = ball_scale((a, b, radius), 1 << max(0, -doublings), 1 << max(0, doublings))
    below = ball_inverse(ball_add(w, (one, 0, 0)), bits)
    result = ball_scale(_atanh(ball_mul(ball_add(w, (-one, 0, 0)), below, bits), bits), 2)
    if doublings:
        half_log_2 = remembered("atanh", _atanh, (one // 3, 0, 1), bits)
        result = ball_add(result, ball_scale(half_log_2, 2 * doublings))
    if quarter_turns:
        angle, _, radius = ball_scale(ball_pi(bits), quarter_turns, 2)
        result = ball_add(result, (0, angle, radius))
    return result


def ball_sqrt(z: Ball, bits: int) -> Ball:
    """Return the principal square root."""
    a, b, radius = z
    if not size(z):
        return 0, 0, 0
    if not b and abs(a) >= radius:
        low = abs(a) - radius and iroot(abs(a) - radius << bits, 2)
        # The root is concave, so a narrow interval needs only the tangent at its low end.
        if radius << COARSE < abs(a):
            high = low + (radius << bits) // low + 2
        else:
            high = iroot(abs(a) + radius << bits, 2) + 1
        root, _, radius = interval(low, high)
        return (root, 0, radius) if a > 0 else (0, root, radius)
    if size(z) <= 8 * radius:
        return 1, 1, iroot(size(z) + radius << bits, 2) + 3
    if a < 0 < abs(b) <= radius:
        raise Imprecise
    # The larger part comes from the modulus, and the smaller from it, so that nothing cancels.
    large = iroot(iroot(a * a + b * b, 2) + abs(a) << bits - 1, 2)
    small, radius = (abs(b) << bits - 1) // large, (radius + 1 << bits) // large + 3
    re, im = (large, small) if a > 0 else (small, large)
    return _rounded(re, im if b > 0 else -im, radius, 1, 1)


def ball_raise(z: Ball, w: Ball, bits: int) -> Ball:
    """Return the principal z^w. Near z = 0 it is bounded as long as w is not negative."""
    if excludes_zero(z) or not is_nonnegative_ball(w):
        return ball_exp(ball_mul(ball_log(z, bits), w, bits), bits)
    if not size(z) and real_sign(w):
        return 0, 0, 0
    top, _, radius = ball_raise((size(z) + z[RADIUS] + 1, 0, 0), w, bits)
    return interval(0, top + radius) if is_nonnegative_ball(z) else (1, 1, top + radius + 2)
