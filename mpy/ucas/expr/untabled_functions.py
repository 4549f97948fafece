"""The functions outside the table: other logarithms and roots, atan2, and those that count."""

from .._types import Any, Tree
from ..arith.errors import MathError, spend
from ..arith.number import HALF, bit_length, check_bits, igcd, is_number, parts, ratio
from .canonical import add, divide, mul, neg, power, sub, undefined
from .functions import apply
from .signs import NEGATIVE, POSITIVE, ZERO, signs


def build_untabled(name: str, args: Any) -> Tree:
    """Return the canonical tree of one of these functions."""
    if name in ("log", "log10"):
        return _log_to_base(args[0], args[1] if name == "log" else 10)
    if name == "root":
        return power(args[0], power(args[1], -1))
    if name == "Rational":
        if not all(is_number(arg) for arg in args):
            raise MathError("Rational takes numbers")
        return divide(args[0], args[1] if args[1:] else 1)
    if name == "atan2":
        return _atan2(*args)
    return _factorial(args[0]) if name == "factorial" else _binomial(*args)


def _log_of_power(u: Tree) -> Tree:
    """Return log(u), written k*log(v) where the number u is v^k."""
    if not is_number(u) or parts(u)[0] <= 0 or u == 1:
        return apply("log", u)
    from .surds import small_factors

    k = 0
    for whole in parts(u):
        for multiplicity in small_factors(whole).values():
            k = igcd(k, multiplicity)
    if parts(u)[0] < parts(u)[1]:
        k = -k
    return mul(k, apply("log", power(u, ratio(1, k))))


def _log_to_base(u: Tree, base: Tree) -> Tree:
    """Return the logarithm to a base, exactly where both are powers of one number."""
    return divide(_log_of_power(u), _log_of_power(base))


def _atan2(y: Tree, x: Tree) -> Tree:
    """Return the angle of the point (x, y), through atan wherever the quadrant is known."""
    across, up = signs(x), signs(y)
    if across == ZERO and up == ZERO:
        raise undefined("atan2")
    if across == POSITIVE:
        return apply("atan", divide(y, x))
    if across in (ZERO, NEGATIVE) and up in (NEGATIVE, ZERO, POSITIVE):
        turn = neg("pi") if up == NEGATIVE else "pi"
        return mul(HALF, turn) if across == ZERO else add(turn, apply("atan", divide(y, x)))
    return ("atan2", y, x)


def _factorial(n: Tree) -> Tree:
    """Return n!, which stays as it is unless n is an integer."""
    if not isinstance(n, int):
        return ("factorial", n)
    if n < 0:
        raise MathError("a negative integer has no factorial")
    check_bits(n * (bit_length(n) - 2))
    product = 1
    for k in range(2, n + 1):
        product *= k
    return product


def _binomial(n: Tree, k: Tree) -> Tree:
    """Return the binomial coefficient, for any n once k is an integer."""
    if not isinstance(k, int):
        gap = sub(n, k)  # A negative integer there is a pole of the divisor alone.
        return 0 if is_number(k) and isinstance(gap, int) and gap < 0 else ("binomial", n, k)
    if isinstance(n, int) and 0 <= n < 2 * k:
        k = n - k
    if k < 0:
        return 0
    if not is_number(n):
        return mul(power(_factorial(k), -1), *[add(n, -j) for j in range(k)])
    check_bits(k)
    result = 1  # type: Tree
    for j in range(k):
        result = mul(result, add(n, -j), ratio(1, j + 1))
        size = bit_length(parts(result)[0])
        check_bits(size)
        spend(size >> 6)
    return result
