"""Surds printed as the power that they came from: 10**(-19/4), or (21/20)**(1/12).

The canonical form splits a power into primes, which suits computing and is hard to read.
"""

from .._types import Tree
from ..arith.number import igcd, parts, qadd, qmul, qpow, ratio
from ..expr.surds import small_factors

LONGEST = 40  # The highest power of a prime that is worked out.


def gathered(coefficient: Tree, surds: list) -> tuple[Tree, list]:
    """Return the shortest (number, powers) for a number times some surds."""
    exponents = {}  # type: dict
    for _, base, exponent in surds:
        for prime in small_factors(base):
            exponents[prime] = exponent
    forms = [(coefficient, surds)]
    for takes_all in False, True:
        number, shifted = coefficient, {}
        for prime, exponent in exponents.items():
            p, q = parts(exponent)
            count = _multiplicity(coefficient, prime) if takes_all else -(2 * p > q)
            number, shifted[prime] = qmul(number, qpow(prime, -count)), qadd(exponent, count)
        forms += _as_one_power(number, shifted)
    return min([(len(repr(form)), k, form) for k, form in enumerate(forms)])[-1]


def _multiplicity(number: Tree, prime: int) -> int:
    count = 0
    for side, step in zip(parts(number), (1, -1)):
        while side % prime == 0:
            side, count = side // prime, count + step
    return count


def _as_one_power(number: Tree, exponents: dict) -> list:
    """Return [(number, [one power])] for the primes with these exponents, unless that is long."""
    top, bottom = 0, 1
    for p, q in map(parts, exponents.values()):
        top, bottom = igcd(top, p), bottom * q // igcd(bottom, q)
    base = 1  # type: Tree
    for prime, exponent in exponents.items():
        count = parts(qmul(exponent, ratio(bottom, top)))[0]
        if abs(count) > LONGEST:
            return []
        base = qmul(base, qpow(prime, count))
    if parts(base)[0] == 1:
        base, top = parts(base)[1], -top
    return [(number, [("^", base, ratio(top, bottom))])]
