"""The `N` command: the only place where an exact value becomes a float."""

from .._types import Any, Tree
from ..arith.errors import LimitError, Unsupported
from ..arith.number import bit_length
from ..numeric.enclosure import accurate_ball
from ..trees.tree import MINUS_INFINITY, head, nodes

GOOD_BITS = 56
PRECISIONS = (96, 384, 1536)  # the last reaches below the smallest double
TINY, SMALLEST = 768, 1130  # In bits after the point.


def to_float(scaled: int, bits: int) -> float:
    """Return scaled/2^bits, with no overflow on the way."""
    excess = max(0, bit_length(scaled) - 60)
    value = float(scaled >> excess)
    exponent = excess - bits
    while exponent:
        step = max(-24, min(24, exponent))
        value = value * (1 << step) if step > 0 else value / (1 << -step)
        exponent -= step
    if value - value:
        raise LimitError("too big for a float")
    return value


def N(f: Tree, digits: int = 17) -> Any:
    """Return a float or a complex, raising the precision until cancellation cannot spoil it."""
    if not 0 < digits <= 17:
        raise Unsupported("a float has from 1 to 17 digits")
    if f in ("oo", MINUS_INFINITY):
        return float("inf" if f == "oo" else "-inf")
    if "Integral" in [head(node) for node in nodes(f)]:
        from .quadrature import with_integrals

        f = with_integrals(f)
    (real, imaginary, radius), bits = accurate_ball(f, GOOD_BITS, PRECISIONS)
    size = abs(real) + abs(imaginary)
    # What is left of a true zero is tiny. Any other value must be right as far as a float shows.
    if size < radius << GOOD_BITS and radius >> bits - (TINY if size <= 2 * radius else SMALLEST):
        raise LimitError("too much cancellation to compute this number")
    parts = [to_float(part, bits) if abs(part) > radius else 0.0 for part in (real, imaginary)]
    if digits < 17:
        parts = [float("%%.%de" % (digits - 1) % part) for part in parts]
    return complex(*parts) if parts[1] else parts[0]
