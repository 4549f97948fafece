"""Primes, factors and Chinese remainders, against SymPy."""

import math

import pytest
import sympy

import ucas
from algebra_support import seeds
from ucas.algebra.integers import isprime

STRONG_PSEUDOPRIMES = [2047, 3277, 1194649, 12327121, 3215031751, 3825123056546413051]
# This one passes Miller and Rabin's test to each of the first thirteen primes.
THIRTEEN_BASES = 3317044064679887385961981
LUCAS_PSEUDOPRIMES = [989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059, 72389]


def test_every_small_prime():
    assert [n for n in range(-5, 60000) if isprime(n)] == list(sympy.primerange(60000))


@pytest.mark.parametrize("n", [*STRONG_PSEUDOPRIMES, THIRTEEN_BASES, *LUCAS_PSEUDOPRIMES])
def test_pseudoprimes(n):
    assert ucas.isprime(n) is False


@seeds(10)
def test_large_primes(draw):
    start = draw.getrandbits(draw.choice([31, 64, 200]))
    for n in range(start, sympy.nextprime(start) + 1):
        assert isprime(n) == sympy.isprime(n)


@seeds(15)
def test_factorint(draw):
    primes = [sympy.nextprime(draw.getrandbits(draw.choice([3, 11, 24]))) for _ in range(4)]
    n = draw.choice([1, -1]) * math.prod(p ** draw.randint(1, 3) for p in primes)
    assert ucas.factorint(n) == sympy.factorint(n)


def test_factorint_gives_up(monkeypatch):
    monkeypatch.setattr(ucas.limits, "work", 100000)
    with pytest.raises(ucas.LimitError, match="work"):
        ucas.factorint(2**128 + 1)


@seeds(10)
def test_crt_and_gcdex(draw):
    moduli = [draw.randint(1, 10**6) for _ in range(4)]
    n = draw.randrange(math.lcm(*moduli))
    assert ucas.crt(moduli, [n % m - m for m in moduli]) == n
    assert ucas.lcm(moduli) == math.lcm(*moduli)
    f, g = moduli[0], -moduli[1]
    s, t, common = map(int, ucas.gcdex(f, g))
    assert s * f + t * g == common == math.gcd(f, g)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("isprime(1/2)", "integer"),
        ("crt([4, 6], [1, 2])", "contradict"),
        ("crt([3], [1, 2])", "each modulus"),
        ("crt([0], [1])", "positive"),
    ],
)
def test_bad_input(line, message):
    with pytest.raises(ucas.MathError, match=message):
        ucas.evaluate(line)
