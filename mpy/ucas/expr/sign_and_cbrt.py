"""The two functions that split over a product: sign, and the real cube root."""

from .._types import Tree
from ..arith.errors import MathError
from ..trees.tree import as_power, factors, looks_negative
from .canonical import mul, neg, power
from .signs import NEGATIVE, POSITIVE, is_nonnegative, is_real, signs


def sign_or_cbrt(name: str, u: Tree) -> Tree:
    """Return name(u), with the factors whose sign is known taken out."""
    outside, inside = [], []  # type: list, list
    for factor in factors(u):
        known = signs(factor)
        base, exponent = as_power(factor)
        if known == NEGATIVE:
            outside.append(-1)
            factor, known = neg(factor), POSITIVE
        if name == "sign":
            if known != POSITIVE:
                odd = isinstance(exponent, int) and exponent % 2 and is_real(base)
                inside.append(base if odd else factor)
        elif not known & (NEGATIVE | POSITIVE):
            raise MathError("cbrt takes a real number")
        elif isinstance(exponent, int) and exponent != 1 and is_real(base):
            sign = -1 if looks_negative(base) else 1
            root = sign_or_cbrt(name, mul(sign, base))
            outside.append(power(mul(sign, root), exponent))
        elif is_nonnegative(factor):
            outside.append(power(factor, ("/", 1, 3)))
        else:
            inside.append(factor)
    if inside:
        outside.append((name, mul(*inside)))
    return mul(*outside)
