"""Numerical integration by the double exponential rule (Takahasi and Mori, 1974).

The nodes crowd toward the ends so fast that an integrable singularity there does no harm. All is
done in fixed point, so the width of the device's floats plays no part. The error is estimated,
not bounded, which is why only `N` uses this.
"""

from .._types import Any, Ball, Tree
from ..algebra.decide import INFINITIES, between, direction
from ..arith.errors import MathError, Unsupported
from ..arith.number import is_number, ratio
from ..expr.canonical import add, divide, mul, sub
from ..expr.construct import instantiate, substitute
from ..numeric.ball import Imprecise, ball_add, ball_scale, size
from ..numeric.enclosure import ball_of
from ..trees.tree import has, head, nodes

BITS = 128  # of the sums; a node near an end may need more
NEGLIGIBLE = 50  # a term this many bits below the sum of sizes ends a tail
AGREEMENT = 30  # each halving of the step about doubles the good bits
HALVINGS = 6
FARTHEST = 6  # the largest t; its node is within 2^-580 of the end
MOST_PIECES = 40
T = "t#"


def with_integrals(f: Tree, is_inner: bool = False) -> Tree:
    """Replace each definite integral in f by a number close to its value."""
    for node in nodes(f):
        if head(node) == "Integral" and has(f, node):
            f = substitute(f, {node: _integral(node, is_inner)})
    return f


def _as_tree(z: Ball, bits: int) -> Tree:
    """Return the centre of a ball as an exact number, with parts lost in the error as 0."""
    real, imaginary = [ratio(part if abs(part) > z[2] else 0, 1 << bits) for part in z[:2]]
    return add(real, mul("I", imaginary))


def _integral(node: Tree, is_inner: bool) -> Tree:
    """Return an integral, bisecting each piece of its range that does not converge."""
    if head(node[2]) != ",":
        raise MathError("there is no number for an indefinite integral")
    f, (_, x, a, b) = node[1:]
    # A peak, a corner or a pole is likeliest where some p + q*x is zero, so the range is cut there.
    cuts = [0]
    for part in nodes(f):
        if head(part) == "+":
            cut = divide(mul(x, part[1]), sub(part[1], part))
            if is_number(cut):
                cuts.append(cut)
    pieces = [(a, b)]
    total, mass = (0, 0, 0), 0
    for a, b in pieces:
        inside = [cut for cut in cuts if direction(a, cut) * direction(cut, b) > 0]
        found = not inside and _on_piece(f, x, a, b, mass)
        if found:
            total, mass = ball_add(total, found[0]), mass + found[1]
        else:
            middle = inside[0] if inside else between(a, b)
            pieces += [(a, middle), (middle, b)]
        if len(pieces) > MOST_PIECES:
            raise _failure()
    if not is_inner and not mass >> 2 * AGREEMENT:  # too small for fixed point, or a missed peak
        raise _failure()
    return _as_tree(total, BITS)


def _failure() -> Unsupported:
    """Return the error for an integral that the rule cannot do."""
    return Unsupported("the quadrature does not converge")


def _on_piece(f: Tree, x: str, a: Tree, b: Tree, elsewhere: int) -> Any:
    """Halve the step of the trapezoidal rule in t until it settles; None if it does not.

    Return the integral, and about that of abs(f). `elsewhere` is the latter for other pieces.
    """
    start, end = (b, a) if a in INFINITIES else (a, b)
    growth = instantiate("E^(E^u-E^-u)", T)
    if end in INFINITIES:
        place = add(start, mul(direction(start, end), growth))
        weight = mul(direction(a, b), growth)
    else:
        place = add(a, divide(sub(b, a), add(1, growth)))
        weight = divide(sub(b, a), add(2, growth, divide(1, growth)))
    weight = mul(weight, instantiate("E^u+E^-u", T))
    total, mass, previous = (0, 0, 0), 0, (0, 0, 0)
    for level in range(1, HALVINGS + 1):
        for way in (1, -1):
            # The first level takes every multiple of its step, and the others the odd ones.
            for k in range(int(level > 1 or way < 0), (FARTHEST << level) + 2, min(level, 2)):
                term = _term(f, x, place, weight, way * k, level)
                total, mass = ball_add(total, term), mass + size(term)
                if k >> level > 1 and size(term) << NEGLIGIBLE < mass + elsewhere:
                    break
            else:
                if size(term) > 2 * term[2]:
                    raise _failure()
        value = ball_scale(total, 1, 1 << level)
        change = size(ball_add(value, ball_scale(previous, -1)))
        if level > 2 and change <= 4 * value[2] + (elsewhere + (mass >> level) >> AGREEMENT):
            return ball_add(value, (0, 0, mass >> NEGLIGIBLE)), mass >> level
        previous = value
    return None


def _term(f: Tree, x: str, place: Tree, weight: Tree, k: int, level: int) -> Ball:
    """Return the integrand times its weight at t = k/2^level, with as many bits as that takes."""
    for bits in (BITS, 4 * BITS, 16 * BITS):
        try:
            values = {T: (k << bits - level, 0, 0)}
            values[x] = ball_of(place, bits, values)
            g = f
            if "Integral" in repr(f):
                g = with_integrals(substitute(f, {x: _as_tree(values[x], bits)}), True)
            z = ball_scale(ball_of(("*", g, weight), bits, values), 1, 1 << bits - BITS)
            if z[2] <= max(size(z), 1 << BITS) >> NEGLIGIBLE + AGREEMENT:
                return z
        except Imprecise:
            pass
    raise _failure()
