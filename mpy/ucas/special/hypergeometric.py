"""Hypergeometric series; and Gauss's 2F1 anywhere, by Taylor's series along a path from 0.

The path needs no case for parameters that differ by integers. On the cut beyond 1 the value is the
limit from below, as in SymPy.
"""

from .._types import Ball
from ..arith.errors import spend
from ..numeric.ball import (
    IM,
    RADIUS,
    RE,
    TOO_LARGE,
    Imprecise,
    ball_add,
    ball_inverse,
    ball_mul,
    ball_scale,
    size,
)
from .balls import at, bound, shifted, widened

NEGLIGIBLE = 1024  # In units of the last place; rounding alone keeps a term from reaching 0.
LARGEST = 4000  # In bits, for a term.


def _series(above: tuple, below: tuple, z: Ball, bits: int) -> Ball:
    """Sum the series, until the terms are negligible and sure to go on falling by 1/32 or more."""
    one = 1 << bits
    below += ((one, 0, 0),)
    total = term = one, 0, 0
    k = 0
    while True:
        spend(bits >> 3)
        for a in above:
            term = ball_mul(term, shifted(a, k, bits), bits)
        term = ball_mul(term, z, bits)
        if not size(term):
            return total
        if size(term) >> bits + LARGEST:
            raise Imprecise(TOO_LARGE)
        for b in below:
            term = ball_mul(term, ball_inverse(shifted(b, k, bits), bits), bits)
        total = ball_add(total, term)
        k += 1
        if bound(term) < NEGLIGIBLE:
            top, bottom = 32 * bound(z), 31 * one  # Their quotient bounds all later ratios.
            for a in above:
                top *= k + 1 + (bound(a) >> bits)
            for b in below:
                bottom *= max(0, k - 1 - (bound(b) >> bits))
            if top < bottom:
                return widened(total, 32 * bound(term), z, *(above + below))


def _step(f: Ball, g: Ball, z: Ball, h: Ball, coefficients: tuple, bits: int) -> tuple[Ball, Ball]:
    """Return F and G = z*F' at z + h, from their values at z. h is at most half the way to 0 or 1.

    F' = G/z and G' = p*G/z + (q*F + r*G)/(1 - z). u and v are the terms of h*G/z and of the second
    part. From the term `least` on, the larger of them falls by a quarter or more each time.
    """
    p, q, r = coefficients
    inward, outward = at("-u/v", bits, h, z), at("u/(1-v)", bits, h, z)
    least = 2 * ((bound(q) >> bits) + 1 + ((bound(p) >> bits) + 2) * ((bound(r) >> bits) + 2))
    f_sum, g_sum = f, g
    u = v = (0, 0, 0)
    k = 0
    while k < least or size(u) + size(v) > 2 * (u[RADIUS] + v[RADIUS]):
        k += 1
        spend(bits >> 4)
        u = ball_mul(ball_add(u, ball_scale(g, -1)), inward, bits)
        v = ball_mul(
            ball_add(ball_add(ball_mul(q, f, bits), ball_mul(r, g, bits)), v), outward, bits
        )
        f, g = ball_scale(u, 1, k), ball_scale(ball_add(ball_mul(p, u, bits), v), 1, k)
        f_sum, g_sum = ball_add(f_sum, f), ball_add(g_sum, g)
    rest = 2 * max(bound(u), bound(v))
    return widened(f_sum, rest, f, g), widened(g_sum, rest, f, g)


def _continued(a: Ball, b: Ball, c: Ball, end: Ball, bits: int) -> Ball:
    """Return 2F1 by steps along a straight line, or along two that go round the point 1."""
    one = 1 << bits
    stops = [end]
    if end[RE] + end[RADIUS] >= one:
        if end[IM] and abs(end[IM]) <= end[RADIUS]:
            raise Imprecise
        stops.append((one, one if end[IM] > 0 else -one, 0))
    re, im, _ = ball_scale(stops[-1], one, 2 * size(stops[-1]) + 1)
    z = re, stops[-1][IM] and im, 0
    coefficients = at("1-u", bits, c), ball_mul(a, b, bits), at("u+v+1-w", bits, a, b, c)
    f = _series((a, b), (c,), z, bits)
    g = _series((shifted(a, 1, bits), shifted(b, 1, bits)), (shifted(c, 1, bits),), z, bits)
    g = at("u*v*w/z", bits, g, z, coefficients[1], c)
    while stops:
        h = ball_add(stops[-1], ball_scale(z, -1))
        reach = max(bound(at("u/v", bits, h, z)), bound(at("u/(1-v)", bits, h, z)))
        if 2 * reach < one:
            stops.pop()
        elif size(h) <= 4 * h[RADIUS]:
            raise Imprecise
        else:
            h = h[RE] * one // (2 * reach + 64), h[IM] * one // (2 * reach + 64), 0
        f, g = _step(f, g, z, h, coefficients, bits)
        z = ball_add(z, h)
    return f


def hypergeometric(bits: int, above: tuple, below: tuple, z: Ball) -> Ball:
    """Return hyper(above, below, z). But for 2F1, the series must converge at a fair rate."""
    excess = len(above) - len(below)
    if (len(above), excess) == (2, 1) and 4 * bound(z) >> bits > 2:
        return _continued(above[0], above[1], below[0], z, bits)
    if excess > 1 or excess == 1 and 16 * bound(z) >> bits > 14:
        raise Imprecise("this series of hyper converges too slowly, or not at all")
    return _series(above, below, z, bits)
