"""Decimal digits that are proved: rounded from the exact value, with ties away from zero."""

from ..arith.number import bit_length


def rounded(p: int, q: int, digits: int) -> tuple[int, int]:
    """Return (n, e), where n has that many digits and n*10^e is p/q rounded; q is positive.

    Rounding is monotone, so if both ends of a ball give one pair, so does all that it holds.
    """
    if not p:
        return 0, 0
    # 643/2136 is log10(2) to seven places. The first guess at the exponent is a little too low.
    exponent = (bit_length(p) - bit_length(q)) * 643 // 2136 - digits - 1
    while True:
        divisor = q * 10 ** max(exponent, 0)
        n = (2 * abs(p) * 10 ** max(-exponent, 0) + divisor) // (2 * divisor)
        if n < 10**digits:
            return n if p > 0 else -n, exponent
        exponent += 1
