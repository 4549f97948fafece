"""Numerical integration by the double exponential rule (Takahasi and Mori, 1974).

The nodes crowd toward the ends so fast that an integrable singularity there does no harm. All is
done in fixed point, so the width of the device's floats plays no part. The error is estimated,
not bounded, which is why only `N` uses this.
"""

from .._types import Any, Ball, Tree
from ..ball import Imprecise, ball_add, ball_scale, size
from ..build import substitute
from ..errors import LimitError, MathError, Unsupported
from ..expr import add, mul, power, sub
from ..number import ratio
from ..numeric import ball_of
from ..tree import fold, free_symbols, head, nodes
from .breaks import between, direction, split_range
from .limit import INFINITIES

BITS = 128  # of the sums
PRECISIONS = (BITS, 4 * BITS, 16 * BITS)  # of one node: those near an end may need more
NEGLIGIBLE = 50  # a term this many bits below the sum of sizes ends a tail
AGREEMENT = 30  # each halving of the step about doubles the good bits
HALVINGS = 6
FARTHEST = 6  # the largest t; its node is within 2^-580 of the end
MOST_PIECES = 40
MAGNIFICATIONS = (0, 90, 240)  # in bits, for an integrand that fixed point would lose

# With q = exp(2*sinh(t)), the node is q past a finite end, or divides the range as q to 1.
Q, T = "q#", "t#"
Q_OF_T = ("^", "E", ("+", ("^", "E", T), ("*", -1, ("^", "E", ("*", -1, T)))))
Q_SLOPE = ("*", Q, ("+", ("^", "E", T), ("^", "E", ("*", -1, T))))


def with_integrals(f: Tree, is_inner: bool = False) -> Tree:
    """Replace each definite integral in f by a number close to its value."""
    values = {}
    for node in _outer_integrals(f):
        for shift in MAGNIFICATIONS:
            total, mass = _integral(node, 1 << shift)
            if is_inner or mass >> BITS - AGREEMENT:
                break
        else:
            raise Unsupported("the integrand is too close to zero wherever it was sampled")
        values[node] = _as_tree(total, BITS + shift)
    return substitute(f, values)


def _outer_integrals(f: Tree) -> set:
    """Return the integrals in f that are inside no other."""
    found = {node for node in nodes(f) if head(node) == "Integral"}
    return found - {inner for node in found for inner in nodes(node)[1:]}


def _as_tree(z: Ball, bits: int) -> Tree:
    """Return the centre of a ball as an exact number, with parts lost in the error as 0."""
    real, imaginary = [ratio(part if abs(part) > z[2] else 0, 1 << bits) for part in z[:2]]
    return add(real, mul("I", imaginary))


def _integral(node: Tree, factor: int) -> tuple[Ball, int]:
    """Return factor times an integral, and about the same for the size of its integrand.

    The range is cut at the breaks that can be found, and what will not converge is bisected.
    """
    if head(node[2]) != "," or free_symbols(node):
        raise MathError("there is no number for an integral with a free variable")
    bound, a, b = node[2][1:]
    x = bound[:-1] + "#"
    f = fold(node[1], lambda part, children: (part[0],) + tuple(children), {bound: x})
    a, b = with_integrals(a), with_integrals(b)
    try:
        points = split_range(f, x, a, b)[0]
    except Unsupported:
        points = [a, b]
    pieces = list(zip(points, points[1:]))
    total, mass = (0, 0, 0), 0
    for a, b in pieces:
        whole_line = a in INFINITIES and b in INFINITIES
        found = None if whole_line else _on_piece(mul(factor, f), x, a, b, mass)
        if found:
            total, mass = ball_add(total, found[0]), mass + found[1]
        elif len(pieces) > len(points) + MOST_PIECES:
            raise Unsupported("the quadrature does not converge; the integral may diverge")
        else:
            pieces += [(a, between(a, b)), (between(a, b), b)]
    return total, mass


def _on_piece(f: Tree, x: str, a: Tree, b: Tree, elsewhere: int) -> Any:
    """Halve the step of the trapezoidal rule in t until it settles; None if it does not.

    `elsewhere` is the size of the pieces already done, beside which this one may be small.
    """
    side = direction(a, b)
    if a in INFINITIES or b in INFINITIES:
        place = sub(b, mul(side, Q)) if a in INFINITIES else add(a, mul(side, Q))
        weight = mul(side, Q_SLOPE)
    else:
        share = power(add(1, Q), -1)
        place, weight = mul(add(a, mul(b, Q)), share), mul(sub(b, a), Q_SLOPE, share, share)
    total, mass, previous = (0, 0, 0), 0, None
    reach = {1: FARTHEST, -1: FARTHEST}
    for level in range(1, HALVINGS + 1):
        for way in (1, -1):
            small = 0
            # The first level takes every multiple of its step, and the others the odd ones.
            start, stride = (1, 2) if level > 1 else (int(way < 0), 1)
            for k in range(start, (reach[way] << level) + 1, stride):
                term = _term(f, x, place, weight, way * k, level)
                total, mass = ball_add(total, term), mass + size(term)
                small = small + 1 if size(term) <= term[2] + (mass >> NEGLIGIBLE) else 0
                if small > 1 and k >> level > 1 and mass > total[2] << NEGLIGIBLE:
                    reach[way] = min(reach[way], (k >> level) + 1)
                    break
            if level == 1 and not small:
                raise Unsupported("the integrand is too large at an end; the integral may diverge")
        value = ball_scale(total, 1, 1 << level)
        if previous and level > 2:
            change = size(ball_add(value, ball_scale(previous, -1)))
            if change <= 4 * value[2] + (elsewhere + (mass >> level) >> AGREEMENT):
                return ball_add(value, (0, 0, mass >> NEGLIGIBLE)), mass >> level
        previous = value
    return None


def _term(f: Tree, x: str, place: Tree, weight: Tree, k: int, level: int) -> Ball:
    """Return the integrand times its weight at t = k/2^level, with as many bits as that takes."""
    for bits in PRECISIONS:
        try:
            values = {T: (k << bits - level, 0, 0)}
            values[Q] = ball_of(Q_OF_T, bits, values)
            values[x] = ball_of(place, bits, values)
            g = f
            if _outer_integrals(f):
                g = with_integrals(substitute(f, {x: _as_tree(values[x], bits)}), True)
            z = ball_scale(ball_of(("*", g, weight), bits, values), 1, 1 << bits - BITS)
            if z[2] <= max(size(z), 1 << BITS) >> NEGLIGIBLE + 20:
                return z
        except Imprecise:
            pass
        except LimitError as error:
            if "digits" not in str(error):
                raise
    raise Unsupported("the integrand cannot be computed everywhere in the range")
