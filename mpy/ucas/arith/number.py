"""Exact numbers.

A number is an int, or ("/", numerator, denominator) in lowest terms with denominator > 1.
Integers use Python's operators everywhere; the bignum build rewrites those.
"""

from .._types import Any, Tree
from .errors import MathError, limits, past_limit, spend

HALF = ("/", 1, 2)


def _require_long_integers() -> None:
    """Fail at import, not halfway through an answer, where integers stop at 31 or 63 bits."""
    try:
        int("9" * 20)
    except (OverflowError, ValueError):
        raise ImportError("no long integers here: install ucas from build/mpy-bignum") from None


_require_long_integers()


def igcd(a: int, b: int) -> int:
    """Return the non-negative greatest common divisor, by Euclid's algorithm."""
    while abs(b) >> 512:  # Only these steps are long enough to count.
        spend(4)
        a, b = b, a % b
    while b:
        a, b = b, a % b
    return abs(a)


def bit_length(n: int) -> int:
    """Return the number of bits in abs(n)."""
    n = abs(n)
    bits = 0
    for step in (512, 64, 8, 1):
        while n >> (step - 1):
            n >>= step
            bits += step
    return bits


def iroot(n: int, k: int) -> int:
    """Return the floor of the k-th root of n > 0, by Newton's iteration from above."""
    root = 1 << (bit_length(n) + k - 1) // k
    while True:
        better = ((k - 1) * root + n // root ** (k - 1)) // k
        if better >= root:
            return root
        root = better


def check_bits(bits: int) -> None:
    """Refuse a number of this many bits if it would pass the limit on digits."""
    if bits * 3 > limits.digits * 10:
        raise past_limit("digits")


def is_number(tree: Tree) -> bool:
    """Tell whether a tree is an integer or a fraction."""
    return tree[0] == "/" if type(tree) is tuple else isinstance(tree, int)


def ratio(numerator: int, denominator: int) -> Tree:
    """Return the number numerator/denominator."""
    if not denominator:
        raise MathError("division by zero")
    common = igcd(numerator, denominator)
    if denominator < 0:
        common = -common
    if denominator == common:
        return numerator // common
    return ("/", numerator // common, denominator // common)


def parts(number: Tree) -> tuple[int, int]:
    """Return the numerator and the denominator of a number."""
    return number[1:] if type(number) is tuple else (number, 1)  # type: ignore[return-value]


def qadd(a: Any, b: Any) -> Tree:
    """Add two numbers."""
    if type(a) is not tuple and type(b) is not tuple:
        return a + b
    (p, q), (r, s) = parts(a), parts(b)
    return ratio(p * s + r * q, q * s)


def qmul(a: Any, b: Any) -> Tree:
    """Multiply two numbers."""
    if type(a) is not tuple and type(b) is not tuple:
        return a * b
    if a == 1 or b == 1:
        return b if a == 1 else a
    (p, q), (r, s) = parts(a), parts(b)
    return ratio(p * r, q * s)


def qpow(number: Tree, exponent: int) -> Tree:
    """Raise a number to an integer power, within the limit on digits."""
    p, q = parts(number)
    if exponent < 0:
        p, q, exponent = q, p, -exponent
    if exponent > 1:
        size = max(abs(p), abs(q))
        if size < 2:
            exponent = 2 - exponent % 2
        steps = 64 if size < 64 < exponent else 1  # For the logarithm to a fraction of a bit.
        check_bits(bit_length(size**steps - 1) * exponent // steps)
        spend()
    return ratio(p**exponent, q**exponent)
