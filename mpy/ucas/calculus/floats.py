"""The `N` command: the only place where an exact value becomes a float."""

from .._types import Any, Tree
from ..errors import LimitError
from ..number import bit_length
from ..numeric import accurate_ball
from ..tree import MINUS_INFINITY, head, nodes

GOOD_BITS = 56
PRECISIONS = (96, 384, 1536)  # the last reaches below the smallest double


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


def N(f: Tree) -> Any:
    """Return a float or a complex, raising the precision until cancellation cannot spoil it."""
    if f in ("oo", MINUS_INFINITY):
        return float("inf" if f == "oo" else "-inf")
    if "Integral" in [head(node) for node in nodes(f)]:
        from .quadrature import with_integrals

        f = with_integrals(f)
    (real, imaginary, radius), bits = accurate_ball(f, GOOD_BITS, PRECISIONS)
    if radius >> bits // 2 and abs(real) + abs(imaginary) < radius << GOOD_BITS:
        raise LimitError("too much cancellation to compute this number")
    value = to_float(real, bits) if abs(real) > radius else 0.0
    return complex(value, to_float(imaginary, bits)) if abs(imaginary) > radius else value
