"""Polynomials in chosen symbols, whose coefficients may hold parameters and surds."""

from .._types import Fraction, Poly, Tree
from ..errors import MathError
from ..number import is_number
from ..poly.arith import ONE
from ..tree import as_power, free_symbols, head, is_symbol, nodes
from .ring import Ring


def is_faithful(ring: Ring) -> bool:
    """Tell whether `ring.reduce` finds every zero.

    It does for symbols, pi, I and roots of primes, which obey no other relation (Besicovitch).
    """
    for kernel in ring.kernels:
        base, exponent = as_power(kernel)
        prime = isinstance(base, int) and 0 < base < 1000000
        if not (is_symbol(base) or base in ("pi", "I") or prime) or not is_number(exponent):
            return False
    return True


def is_plain(ring: Ring) -> bool:
    """Tell whether all the kernels are symbols, so that they obey no relation at all."""
    return all([is_symbol(kernel) for kernel in ring.kernels])


def by_monomial(f: Poly, v: int) -> dict[int, Poly]:
    """Return {monomial in the variables from v up: its coefficient in those below}."""
    pieces = {}  # type: dict[int, Poly]
    for key, c in f.items():
        upper = key >> v << v
        pieces.setdefault(upper, {})[key - upper] = c
    return pieces


def pruned(ring: Ring, f: Poly, v: int) -> Poly:
    """Return f, up to a factor, less the terms whose coefficient below v is zero in disguise."""
    if is_plain(ring):
        return f
    f = ring.reduce((f, ONE))[0]
    if is_faithful(ring):
        return f
    from .algebraic import is_surely_zero

    zeros = [key for key, c in by_monomial(f, v).items() if is_surely_zero(ring.tree(c))]
    return {key: c for key, c in f.items() if key >> v << v not in zeros}


def tidy_tree(ring: Ring, f: Fraction) -> Tree:
    """Return the tree of a fraction in lowest terms, with no surd in a constant denominator."""
    f = ring.reduce(f)
    if max(f[1]) and not is_plain(ring) and not free_symbols(ring.tree(f[1])):
        from .rewrite import rationalised

        f = rationalised(ring, f)
    return ring.quotient(f)


def ring_in(trees: list, symbols: list) -> Ring:
    """Return the ring of trees that must be rational functions of the symbols, which lead it."""
    ring = Ring(trees, symbols)
    for x in symbols:
        if ring.depending_on(x) != [x]:
            raise MathError("not a polynomial in " + x)
    return ring


def divisors(tree: Tree) -> list:
    """Return whatever the tree divides by, at any depth."""
    powers = [node for node in nodes(tree) if head(node) == "^"]
    return [node[1] for node in powers if isinstance(node[2], int) and node[2] < 0]
