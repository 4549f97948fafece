"""Numerical integration by the double exponential rule (Takahasi and Mori, 1974).

The nodes crowd toward the ends so fast that an integrable singularity there does no harm. All is
done in fixed point, so the width of the device's floats plays no part. Balls bound the integrand
between the nodes, but the error is only estimated, which is why only `N` uses this.
"""

from .._types import Ball, Callable, Tree
from ..algebra.decide import INFINITIES, between, direction
from ..arith.errors import MathError, Unsupported
from ..arith.number import bit_length, ratio
from ..expr.canonical import add, divide, mul, sub
from ..expr.construct import instantiate, substitute
from ..expr.signs import is_real
from ..numeric.ball import IM, RADIUS, RE, ball_add, ball_scale, size
from ..numeric.enclosure import ball_of
from ..trees.tree import free_symbols, has, head, nodes
from .bounds import scale_of, try_ball
from .peaks import hidden_peak

BITS = 128  # of the sums, unless the integrand has extreme constants
NEGLIGIBLE = 50  # a term this many bits below the sum of sizes ends a tail
UNSEEN = 40  # a peak this many bits below it is not looked for
AGREEMENT = 30  # each halving of the step about doubles the good bits
HALVINGS = 6
FARTHEST = 7  # the largest t; its node is within 2^-1580 of the end
MOST_PIECES = 40
MOST_BITS = 2048
SEARCH_BITS = 48
T = "t#"
T_BITS = 8  # a value of t is an integer, in units of 2^-T_BITS
FIRST_STEP = 1 << T_BITS - 1
ZERO = (0, 0, 0)


def with_integrals(f: Tree, is_inner: bool = False) -> Tree:
    """Replace each definite integral in f by a number close to its value.

    Their errors must leave f some digits, unless it `is_inner`: the integrand of another.
    """
    bits = BITS if is_inner else BITS + scale_of(f)
    values = {}
    near = f
    for node in nodes(f):
        if head(node) == "Integral" and has(near, node):
            values[node] = _integral(node, bits, is_inner)
            near = substitute(near, {node: _as_tree(values[node], bits)})
    if is_inner:
        return near
    z = try_ball(f, bits, values)
    if z and size(z) > z[RADIUS] << NEGLIGIBLE - AGREEMENT:
        return near
    # What is lost in a small error passes for zero, but not among extreme constants.
    if z and bits == BITS and (f in values or not z[RADIUS] >> bits - AGREEMENT):
        return _as_tree(z, bits)
    raise Unsupported("too much cancellation for the quadrature")


def _as_tree(z: Ball, bits: int) -> Tree:
    """Return the centre of a ball as an exact number, with parts lost in the error as 0."""
    real, imaginary = [ratio(z[k] if abs(z[k]) > z[RADIUS] else 0, 1 << bits) for k in (RE, IM)]
    return add(real, mul("I", imaginary))


def _failure() -> Unsupported:
    """Return the error for an integral that the rule cannot do."""
    return Unsupported("the quadrature does not converge")


def _integral(node: Tree, bits: int, is_inner: bool) -> Ball:
    """Return an integral, cutting each piece of it that does not converge or hides a peak."""
    if head(node[2]) != ",":
        raise MathError("there is no number for an indefinite integral")
    f, (_, x, a, b) = node[1:]
    # A corner or a pole is likeliest where some p + q*x is zero, so the range is cut there.
    cuts = [0]  # type: list
    for part in nodes(f):
        if head(part) == "+" and has(part, x):
            free = add(*[term for term in part[1:] if not has(term, x)])
            cut = divide(mul(x, free), sub(free, part))
            if is_real(cut) and not (has(cut, x) or free_symbols(cut)):
                cuts.append(cut)
    pieces = [(a, b)]
    total, mass = ZERO, 0
    for a, b in pieces:
        inside = [cut for cut in cuts if direction(a, cut) * direction(cut, b) > 0]
        if not inside:
            value, own_mass, inside = _on_piece(f, x, a, b, bits, mass, is_inner)
        if inside:
            pieces += [(a, inside[0]), (inside[0], b)]
        else:
            total, mass = ball_add(total, value), mass + own_mass
        if len(pieces) > MOST_PIECES:
            raise _failure()
    if not (is_inner or mass >> 2 * AGREEMENT):  # too small for fixed point
        raise _failure()
    return total


def _on_piece(
    f: Tree, x: str, a: Tree, b: Tree, bits: int, elsewhere: int, is_inner: bool
) -> tuple:
    """Return the integral, about that of abs(f), and a list of where the piece must be cut first.

    `elsewhere` is about the integral of abs(f) over other pieces.
    """
    start, end = (b, a) if a in INFINITIES else (a, b)
    growth = instantiate("E^(E^u-E^-u)", T)
    if end in INFINITIES:
        place = add(start, mul(direction(start, end), growth))
        weight = mul(direction(a, b), growth)
    else:
        place = add(a, divide(sub(b, a), add(1, growth)))
        weight = divide(sub(b, a), add(2, growth, divide(1, growth)))
    integrand = ("*", f, weight, instantiate("E^u+E^-u", T))

    samples = []  # (the centre of x, its bits) at each node

    def term(t: int) -> "Ball | None":
        """Return the integrand times its weight, with as many bits as that takes, or None."""
        closeness = 3 ** (abs(t) >> T_BITS)  # about the bits that tell the node from the end
        for precision in bits, bits + 2 * closeness, 2 * bits + 8 * closeness, MOST_BITS:
            values = {T: (t << precision - T_BITS, 0, 0)}
            values[x] = ball_of(place, precision, values)
            g = integrand  # type: Tree
            if "Integral" in repr(f):
                g = with_integrals(substitute(g, {x: _as_tree(values[x], precision)}), True)
            z = try_ball(g, precision, values)
            if z and z[RADIUS] <= max(size(z), 1 << precision) >> bits - NEGLIGIBLE:
                samples.append((values[x][RE], precision))
                return ball_scale(z, 1, 1 << precision - bits)
        return None

    # The tails are followed until they are nearer the ends than the constants in f are small.
    least = bit_length(bits - BITS // 2) * 2 // 3 << T_BITS
    value, mass = _trapezoids(term, 0 if is_inner else least, elsewhere)
    if not value:
        return ZERO, 0, [between(a, b)]
    if is_inner or "Integral" in repr(f):  # a search at each node would pass the limit on work
        return value, mass, []
    finest = max([precision for _, precision in samples])
    points = sorted({centre << finest - precision for centre, precision in samples})
    floor = mass + elsewhere << finest - bits >> UNSEEN
    peak = hidden_peak(f, x, points, floor, finest, bits - BITS + SEARCH_BITS)
    return value, mass, [] if peak is None else [ratio(peak, 1 << finest)]


def _trapezoids(term_at: Callable, least: int, elsewhere: int) -> tuple:
    """Halve the step of the trapezoidal rule in t until it settles.

    Return the integral, or None if it does not settle, and about that of the size.
    """
    total, mass = ZERO, 0
    ends = []
    for step in FIRST_STEP, -FIRST_STEP:
        t = end = min(step, 0)
        last = 0
        while abs(t) <= max(least, abs(end)):
            term = abs(t) <= FARTHEST << T_BITS and term_at(t)
            if not term:
                if t == end:  # Farther out than that, an overflow does no harm.
                    raise _failure()
                break
            total, mass = ball_add(total, term), mass + size(term)
            height = max(0, size(term) - 2 * term[RADIUS])
            is_rising, last = height > last, height
            t += step
            if is_rising or height << NEGLIGIBLE > mass + elsewhere or abs(t) <= 2 << T_BITS:
                end = t
        ends.append(end)
    value = ball_scale(total, 1, 2)
    for level in range(2, HALVINGS + 1):
        step = 1 << T_BITS - level
        t = ends[0] - step
        while t > ends[1]:
            term = term_at(t)
            if not term:
                raise _failure()
            total, mass = ball_add(total, term), mass + size(term)
            t -= 2 * step
        previous, value = value, ball_scale(total, 1, 1 << level)
        change = size(ball_add(value, ball_scale(previous, -1)))
        allowed = 4 * value[RADIUS] + (elsewhere + (mass >> level) >> AGREEMENT)
        if level > 2 and change <= allowed:
            return ball_add(value, (0, 0, mass >> NEGLIGIBLE)), mass >> level
    return None, 0
