"""Proved enclosures of all the complex roots of a polynomial with integer coefficients."""

from .._types import Ball
from ..arith.errors import spend
from ..arith.number import bit_length
from ..poly.gcd import squarefree
from .ball import IM, RADIUS, RE, Imprecise, ball_add, ball_inverse, ball_mul, ball_scale, size

# Real parts count as equal within 2^-TIE over the square of the polynomial's size. As this does
# not depend on the precision, RootOf(f, k) is the same root at every precision.
TIE = 16

# The last polynomial, its precision and its discs: an expression tends to hold several roots.
_last = [None, 0, None]  # type: list


def root_balls(coefficients: list[int], bits: int) -> list[Ball]:
    """Return the roots, given rising coefficients, with multiplicity and in RootOf's order.

    A real root has imaginary part 0. Raise Imprecise if the roots cannot be told apart.
    """
    extra = 2 * (bit_length(sum([abs(c) for c in coefficients])) + len(coefficients))
    known, known_bits, discs = _last
    if known != coefficients or known_bits < bits:
        discs = []
        for part, multiplicity in squarefree({k: c for k, c in enumerate(coefficients) if c})[1]:
            for a, b, radius in _discs(part, bits + extra):
                # A disc that is its own mirror image, and holds one root, holds a real one.
                is_complex = abs(b) > radius
                disc = (a or 1, b, radius + 1) if is_complex else (a or 1, 0, 2 * radius + 1)
                discs.append((is_complex, disc, multiplicity))
        known_bits, discs = bits, _in_order(discs, 1 << bits - TIE)
        _last[:] = list(coefficients), bits, discs
    return [ball_scale(disc, 1, 1 << extra + known_bits - bits) for disc in discs]


def _in_order(discs: list, tie: int) -> list[Ball]:
    """Sort (is it complex, disc, multiplicity). Real parts within `tie` count as equal."""
    ranked = []  # type: list
    column = 0
    previous = None
    for is_complex, disc, multiplicity in sorted(discs):
        a, b, radius = disc
        for _, _, _, (c, d, other) in ranked:
            if max(abs(a - c), abs(b - d)) <= radius + other:
                raise Imprecise
        if previous and abs(a - previous[RE] - tie) <= radius + previous[RADIUS]:
            raise Imprecise
        if not previous or a - previous[RE] > tie:
            column += 1
        previous = disc if is_complex else None
        ranked += [(is_complex, column, b, disc)] * multiplicity
    return [disc for _, _, _, disc in sorted(ranked)]


def _discs(f: dict, bits: int) -> list[Ball]:
    """Return discs round the roots of a square-free f, by the iteration of Durand and Kerner.

    Each radius is the degree times the correction, so disjoint discs hold one root each.
    """
    n = max(f)
    reach = max([(bit_length(f[k]) - bit_length(f[n])) // max(1, n - k) for k in f])
    a, b = 2 << bits + reach, 0
    discs = []
    for _ in range(n):  # the first guesses go round a circle, in no symmetric pattern
        a, b = (3 * a - 4 * b) // 5, (4 * a + 3 * b) // 5
        discs.append((a, b, 0))
    for _ in range(bits + 10 * n):
        settled = True
        for k in range(n):
            a, b, _ = discs[k]
            step = _correction(f, discs, k, bits)
            if size(step) > 4 * step[RADIUS]:
                settled = False
                a, b = a - step[RE], b - step[IM]
            discs[k] = a, b, n * (size(step) + step[RADIUS])
        if settled:
            return discs
    raise Imprecise


def _correction(f: dict, discs: list[Ball], k: int, bits: int) -> Ball:
    """Return f at the k-th centre, over its leading coefficient and the gaps to the others."""
    a, b, _ = discs[k]
    n = len(discs)
    value = divisor = f[n] << bits, 0, 0
    spend(n * (8 + (bits >> 5)))
    for j in range(n):
        value = ball_add(ball_mul(value, (a, b, 0), bits), (f.get(n - 1 - j, 0) << bits, 0, 0))
        if j != k:
            divisor = ball_mul(divisor, (a - discs[j][RE], b - discs[j][IM], 0), bits)
    wide = max(bits, bit_length(size(divisor)))  # or a large divisor's inverse would round to 0
    return ball_mul(value, ball_inverse(divisor, wide), 2 * wide - bits)
