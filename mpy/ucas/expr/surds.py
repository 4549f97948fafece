"""Roots of numbers, and their products, in one canonical form."""

from .._types import Tree
from ..arith.errors import spend
from ..arith.number import HALF, bit_length, iroot, parts, qadd, qmul, qpow, ratio

TRIAL_BOUND = 1000


def small_factors(n: int) -> dict[int, int]:
    """Split n > 0 into {factor: multiplicity}.

    The factors are the primes below the trial bound, and at most one more that is no power.
    """
    found = {}  # type: dict[int, int]
    divisor = 2
    while divisor < TRIAL_BOUND and divisor * divisor <= n:
        if n % divisor:
            divisor += 1 + divisor % 2
        else:
            n //= divisor
            found[divisor] = found.get(divisor, 0) + 1
    multiplicity = 1
    k = 2
    while k < 32 and bit_length(n) > 9 * k:
        spend(bit_length(n))
        root = iroot(n, k)
        if root**k == n:
            n = root
            multiplicity *= k
        else:
            k += 1
    if n > 1:
        found[n] = found.get(n, 0) + multiplicity
    return found


def combine_surds(surds: list) -> tuple[Tree, list]:
    """Multiply out (positive integer, rational exponent) pairs.

    Return a number, and powers whose exponents are distinct and between 0 and 1.
    """
    exponents = {}  # type: dict
    for base, exponent in surds:
        for prime, multiplicity in small_factors(base).items():
            exponents[prime] = qadd(exponents.get(prime, 0), qmul(exponent, multiplicity))
    coefficient = 1  # type: Tree
    bases = {}  # type: dict
    for prime, exponent in exponents.items():
        p, q = parts(exponent)
        coefficient = qmul(coefficient, qpow(prime, p // q))
        if q > 1:
            exponent = ratio(p % q, q)
            bases[exponent] = bases.get(exponent, 1) * prime
    return coefficient, [("^", base, exponent) for exponent, base in bases.items()]


def root_of_number(base: Tree, exponent: Tree) -> list[Tree]:
    """Return the factors of a rational power of a number or of I: numbers, surds, a root of -1."""
    if base == "I":
        base, exponent = -1, qmul(exponent, HALF)
    p, q = parts(exponent)
    if base == 0:
        return [qpow(0, p)]
    if base == -1:
        unit = 1 if q == 1 else "I" if q == 2 else ("^", -1, ratio(p % q, q))
        return [-1 if p // q % 2 else 1, unit]
    top, bottom = parts(base)
    number, surds = combine_surds([(abs(top), exponent), (bottom, qmul(-1, exponent))])
    return [number] + surds + (root_of_number(-1, exponent) if top < 0 else [])
