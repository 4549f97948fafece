"""Hurwitz's zeta function and gamma, by Euler and Maclaurin's formula far to the right."""

from .._types import Ball
from ..arith.errors import spend
from ..arith.number import check_bits
from ..numeric.ball import (
    IM,
    RADIUS,
    RE,
    ball_add,
    ball_inverse,
    ball_mul,
    ball_power,
    ball_raise,
    ball_scale,
    size,
)
from .balls import at, bound, shifted, whole, widened
from .bernoulli import bernoulli_ratios


def bernoulli_tail(bits: int, s: Ball, a: Ball) -> tuple[int, Ball, Ball]:
    """Return (n, x, t), where x = a + n is large and t is the sum of b(j)*(s+1)_(2j-2)/x^(2j-1).

    After m terms, with 2*m + re(s) >= 2, the remainder's integral is at most the last term times
    pi*abs(s + 2*m - 1)*exp(abs(im(s)*arg(x))).
    """
    reach = (bound(s) >> bits) + 1
    n = max(0, bits // 3 + reach - (a[RE] - a[RADIUS] >> bits))
    spend(n * bits >> 2)
    x = shifted(a, n, bits)
    inverse = ball_inverse(x, bits)
    square = ball_mul(inverse, inverse, bits)
    total = term = ball_scale(inverse, 1, 12)
    m = 1
    for p, q in bernoulli_ratios():
        if size(term) <= 2 * term[RADIUS] and 2 * m - 2 << bits >= s[RADIUS] - s[RE]:
            break
        growth = ball_mul(shifted(s, 2 * m - 1, bits), shifted(s, 2 * m, bits), bits)
        term = ball_scale(ball_mul(ball_mul(term, growth, bits), square, bits), p, q)
        total = ball_add(total, term)
        m += 1
    turning = 3 * reach if s[IM] and x[IM] else 0
    check_bits(turning)
    return n, x, widened(total, 4 * bound(term) * (reach + 2 * m) << turning, s, a)


def hurwitz(bits: int, s: Ball, a: Ball) -> Ball:
    """Return zeta(s, a); at its pole s = 1, the constant term, which is -polygamma(0, a)."""
    n, x, tail = bernoulli_tail(bits, s, a)
    order = whole(s, bits)
    if order == 1:
        total = at("(1/2+w)/v-log(v)", bits, s, x, tail)
    else:
        total = at("(v/(u-1)+1/2+u*w)*v^-u", bits, s, x, tail)
    for k in range(n):
        base = shifted(a, k, bits)
        if order is None:
            total = ball_add(total, ball_raise(base, ball_scale(s, -1), bits))
        else:
            total = ball_add(total, ball_power(base, -order, bits))
    return total


def stirling(bits: int, a: Ball) -> Ball:
    """Return gamma(a), by Stirling's series at a + n."""
    n, x, tail = bernoulli_tail(bits, (0, 0, 0), a)
    product = 1 << bits, 0, 0
    for k in range(n):
        product = ball_mul(product, shifted(a, k, bits), bits)
    # The quotient is taken after a common scaling, since 1/product alone would underflow.
    unit = (size(product) >> bits) + 1
    top = at("sqrt(2*pi)*E^((u-1/2)*log(u)-u+v)", bits, x, tail)
    return ball_scale(
        ball_mul(top, ball_inverse(ball_scale(product, 1, unit), bits), bits), 1, unit
    )
