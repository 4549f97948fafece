"""The `N` command: the only place where an exact value becomes a float."""

from .._types import Tree
from ..arith.errors import LimitError, Unsupported
from ..arith.number import bit_length, is_number, parts
from ..expr.canonical import mul, power, sub
from ..numeric.ball import IM, RADIUS, RE, Imprecise, size
from ..numeric.enclosure import accurate_ball, ball_of
from ..trees.tree import MINUS_INFINITY, head, nodes
from .digits import rounded

ALL_DIGITS = 17  # asks for the nearest float
GOOD_BITS = 56
KEPT_BITS = 60
PRECISIONS = (96, 384, 1536)  # the last reaches below the smallest double


def to_float(p: int, q: int, digits: int = ALL_DIGITS) -> float:
    """Return p/q, rounded to some digits. It is a LimitError if no float is near it."""
    if digits < ALL_DIGITS:
        value = float("e".join([str(part) for part in rounded(p, q, digits)]))
    else:
        exponent = p and bit_length(p) - bit_length(q) - KEPT_BITS
        kept, rest = divmod(p << max(0, -exponent), q << max(0, exponent))
        value = float(kept | 1 if rest else kept)  # an odd last bit stands for what was cut off
        while exponent:  # in steps that overflow nothing on the way
            step = max(-24, min(24, exponent))
            value = value * (1 << step) if step > 0 else value / (1 << -step)
            exponent -= step
    if value - value or p and not value:
        raise LimitError("too %s for a float" % ("big" if value else "small"))
    return value


def N(f: Tree, digits: int = ALL_DIGITS) -> "float | complex":
    """Return a float if f is proved real, or else a complex. Zero too has to be proved."""
    if not 0 < digits <= ALL_DIGITS:
        raise Unsupported("a float has from 1 to 17 digits")
    if f in ("oo", MINUS_INFINITY):
        return float("inf" if f == "oo" else "-inf")
    if "Integral" in [head(node) for node in nodes(f)]:
        from .quadrature import with_integrals

        f = with_integrals(f)
    if is_number(f):
        p, q = parts(f)
        return to_float(p, q, digits)
    for bits in PRECISIONS:
        try:
            z = ball_of(f, bits)
        except Imprecise:
            continue
        real, imaginary = [_settled(z[part], z[RADIUS], bits, digits) for part in (RE, IM)]
        if real is not None and imaginary is not None:
            return complex(real, imaginary) if z[IM] else real
    return _by_algebra(f, digits)


def _settled(centre: int, radius: int, bits: int, digits: int) -> "float | None":
    """Return one part of a ball as a float, or None if the ball is too wide for those digits."""
    if centre:
        if abs(centre) < radius << GOOD_BITS:
            return None
        if digits < ALL_DIGITS:
            low, high = [rounded(centre + gap, 1 << bits, digits) for gap in (-radius, radius)]
            if low != high:
                return None
    return to_float(centre, 1 << bits, digits)


def _by_algebra(f: Tree, digits: int) -> "float | complex":
    """Return N(f) where no ball can settle a part, since it may be exactly zero or a tie."""
    from ..algebra.decide import is_real_value, is_zero
    from ..simplification.tidying import tidy

    simpler = tidy(f)  # a zero in disguise may also sit on a cut, or at a jump
    if len(repr(simpler)) < len(repr(f)):
        return N(simpler, digits)
    z, bits = accurate_ball(f, 0, PRECISIONS[-1:])
    found = []  # type: list
    for centre, unit in (z[RE], 1), (z[IM], "I"):
        value = _settled(centre, z[RADIUS], bits, digits)
        if value is None:
            n, exponent = rounded(centre if abs(centre) > z[RADIUS] else 0, 1 << bits, digits + 1)
            exact = mul(n, power(10, exponent))
            gap = sub(f, mul(exact, unit))
            # What is lost beside the other part of a complex does not change it as a float.
            is_lost = not n and size(z) > z[RADIUS] << 2 * GOOD_BITS
            if not (is_lost or is_zero(gap) or is_real_value(mul(gap, unit, "I"))):
                raise LimitError("too small, or too much cancellation, to compute this number")
        found.append(N(exact, digits) if value is None else value)
    return found[RE] if not found[IM] and (not any(found) or is_real_value(f)) else complex(*found)
