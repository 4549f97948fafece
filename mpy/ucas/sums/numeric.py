"""The numeric value of a Sum or a Product. An infinite one goes by Levin's u transform.

Its error is only estimated, from two transforms that agree, so no proof may rest on it.
"""

from .._types import Any, Ball, Tree
from ..algebra.rewrite import separate
from ..arith.errors import MathError, Unsupported
from ..arith.number import is_number, parts, ratio
from ..expr.canonical import add, mul
from ..expr.construct import build, substitute
from ..numeric.ball import (
    IM,
    RADIUS,
    RE,
    Imprecise,
    ball_add,
    ball_inverse,
    ball_mul,
    ball_scale,
    size,
)
from ..numeric.enclosure import ball_of, precisions_for
from ..trees.tree import free_symbols, has, head, nodes
from .convergence import verdict
from .terms import INDEX, at, term_at

SPARE_DIGITS = 3


def with_sums(f: Tree, digits: int) -> Tree:
    """Replace each constant Sum and Product by a decimal with a few more digits than these."""
    digits += SPARE_DIGITS
    for node in nodes(f):
        if head(node) in ("Sum", "Product") and has(f, node) and not free_symbols(node):
            name, term, (_, k, low, high) = node
            term = at(term, k, INDEX)
            if not isinstance(low, int):
                raise Unsupported("a numeric sum must begin at an integer")
            growing = term if name == "Sum" else build("log", [term])
            if high == "oo" and not verdict(growing, INDEX):
                raise MathError("the series diverges")
            f = substitute(f, {node: (".", estimate(name, term, low, high, digits), 0, digits)})
    return f


def estimate(name: str, f: Tree, low: int, high: Any, digits: int) -> Tree:
    """Return a number near a Sum or a Product over INDEX, which is finite or converges."""
    order, wanted = digits + 2, digits * 10 // 3
    bits = 14 * order + precisions_for(f)[1]
    stop = order + 4 + max(0, -low) + _reach(f)
    most = stop + 10 * order if stop < 3 * digits * digits else 0
    total = earlier = (int(name != "Sum") << bits, 0, 0)
    window = []  # type: list  # Of partial results, each with the step that led to it.
    try:
        for count in range(most if high == "oo" else high + 1 - low):
            step = ball_of(with_sums(term_at(f, INDEX, low + count), digits), bits)
            if name != "Sum":
                step = ball_mul(total, ball_add(step, (-1 << bits, 0, 0)), bits)
            total = ball_add(total, step)
            window = window[-order:] + [(total, step)]
            if count == stop and high == "oo":
                sizes = [size(pair[1]) for pair in window]
                is_done = max(sizes[-4:]) * count << wanted <= size(total)
                guess = total if is_done else _levin(window, abs(low) + count - order + 1, bits)
                gap = ball_add(guess, ball_scale(earlier, -1))
                if sizes[-1] <= max(sizes[:3]) and size(gap) + gap[RADIUS] << wanted < size(guess):
                    return _centre(guess, bits)
                earlier, stop = guess, stop + min(stop // 2, 3 * order)
        if high != "oo" and total[RADIUS] << wanted <= size(total):
            return _centre(total, bits)
    except Imprecise:
        pass
    raise Unsupported("the terms fall too slowly or too unevenly for a numeric sum")


def _reach(f: Tree) -> int:
    """Return the scale of the constants that stand with the index: 500 for 1/(1 + (k - 500)^2).

    The terms before that may not show what the later ones do.
    """
    numbers = [parts(c) for c in nodes(separate(f, INDEX)[1]) if c and is_number(c)]
    return max([0] + [max(abs(p) // q, q // abs(p)) for p, q in numbers])


def _centre(z: Ball, bits: int) -> Tree:
    return add(ratio(z[RE], 1 << bits), mul("I", ratio(z[IM], 1 << bits)))


def _levin(window: list, index: int, bits: int) -> Ball:
    """Return the limit, taking each remainder as index*step times a polynomial in 1/index."""
    order = len(window) - 1
    top = bottom = (0, 0, 0)
    binomial = 1
    for j, (total, step) in enumerate(window):
        weight = ball_scale(ball_inverse(step, bits), binomial * (index + j) ** (order - 2))
        top, bottom = ball_add(top, ball_mul(weight, total, bits)), ball_add(bottom, weight)
        binomial = binomial * (j - order) // (j + 1)
    top, bottom = [ball_scale(z, 1 << bits, size(bottom) + 1) for z in (top, bottom)]
    return ball_mul(top, ball_inverse(bottom, bits), bits)
