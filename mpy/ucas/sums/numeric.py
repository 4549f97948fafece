"""The numeric value of a Sum or a Product. An infinite one goes by Levin's u transform.

Its error is only estimated, from two transforms that agree, so no proof may rest on it.
"""

from .._types import Ball, Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import is_number, parts, ratio
from ..expr.canonical import add, mul, neg
from ..expr.construct import build, substitute
from ..expr.rewriting import calls
from ..numeric.ball import IM, RADIUS, RE, Imprecise, ball_add, ball_inverse, ball_mul, ball_scale, size
from ..numeric.enclosure import ball_of, precisions_for
from ..trees.tree import MINUS_INFINITY, has, head, nodes, terms
from .convergence import verdict
from .terms import at

MOST_TERMS = 2500
SPARE_DIGITS = 3


def with_sums(f: Tree, digits: int) -> Tree:
    """Replace each Sum and Product by a decimal, which has a few more digits than these."""
    digits += SPARE_DIGITS
    values = {}
    for node in calls(f, "Sum Product"):
        if has(substitute(f, {u: "#" for u in calls(f, "Sum Product") if u != node and has(u, node)}), node):
            name, term, (_, k, low, high) = node
            term, k = at(term, k, "#k"), "#k"
            if low == MINUS_INFINITY:
                raise Unsupported("write the series from a finite index on")
            if high == "oo" and not verdict(term if name == "Sum" else build("log", (term,)), k):
                raise MathError("the series diverges")
            values[node] = (".", estimate(name, term, k, low, high, digits), 0, digits)
    return substitute(f, values)


def estimate(name: str, f: Tree, k: str, low: int, high: Tree, digits: int, most: int = MOST_TERMS) -> Tree:
    """Return a number with so many digits of a Sum or a Product, from at most so many terms."""
    order = digits + 2
    wanted = digits * 10 // 3
    bits = 14 * order + precisions_for(f)[1] - 128
    # Such a constant as the 500 in 1/(1 + (k - 500)^2) may hide what the terms do in the end.
    hidden = [max(map(abs, parts(c))) for u in nodes(f) if head(u) == "+" and has(u, k) for c in nodes(u) if is_number(c)]
    stop = order + 4 + max(hidden + [0]) + max(0, -low)
    total = earlier = ((name != "Sum") << bits, 0, 0)
    window = []  # type: list  # Of partial results, each with the step that led to it.
    try:
        for count in range(most if high == "oo" else high + 1 - low):
            term = ball_of(with_sums(at(f, k, low + count), digits), bits)
            before, total = total, ball_add(total, term) if name == "Sum" else ball_mul(total, term, bits)
            window = window[-order:] + [(total, term if name == "Sum" else _less(total, before))]
            if count == stop and high == "oo":
                steps = [size(step) for _, step in window]
                guess = total
                if max(steps) * count << wanted > size(total):
                    guess = _levin(window, abs(low) + count, bits)
                gap = _less(guess, earlier)
                if steps[-1] <= steps[0] and size(gap) + gap[RADIUS] << wanted < size(guess):
                    total = guess
                    break
                earlier, stop = guess, stop * 3 // 2
        else:
            if high == "oo":
                raise Imprecise
        if total[RADIUS] << wanted > size(total):
            raise Imprecise
    except Imprecise:
        raise Unsupported("the terms fall too slowly or too unevenly for a numeric sum")
    return add(ratio(total[RE], 1 << bits), mul("I", ratio(total[IM], 1 << bits)))


def _less(z: Ball, w: Ball) -> Ball:
    return ball_add(z, ball_scale(w, -1))


def _levin(window: list, index: int, bits: int) -> Ball:
    """Return the limit, if each remainder is its step times a polynomial in 1/index, times index."""
    order = len(window) - 1
    top = bottom = (0, 0, 0)
    binomial = 1
    for j, (total, step) in enumerate(window):
        weight = ball_scale(ball_inverse(step, bits), binomial * (index - order + j + 1) ** (order - 2))
        top, bottom = ball_add(top, ball_mul(weight, total, bits)), ball_add(bottom, weight)
        binomial = binomial * (j - order) // (j + 1)
    scale = size(bottom) + 1
    top, bottom = [ball_scale(z, 1 << bits, scale) for z in (top, bottom)]
    return ball_mul(top, ball_inverse(bottom, bits), bits)
