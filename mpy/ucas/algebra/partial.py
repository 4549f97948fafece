"""The `apart` command."""

from .._types import Fraction, Tree
from ..arith.errors import MathError, Unsupported
from ..expr.canonical import add, divide, mul, power
from ..poly.arith import ONE, pdiff
from ..poly.factor import irreducibles
from ..poly.fraction import lowest_terms, partial_fractions
from ..poly.gcd import squarefree
from ..poly.prs import presultant
from ..trees.tree import has
from .product import factored
from .ring import Ring

REPAIRS = 12


def apart(f: Tree, x: str) -> Tree:
    """Return the partial fractions of f in x, over the rationals and the other symbols."""
    for _ in range(REPAIRS):
        ring = Ring([f], [x])
        if ring.depending_on(x) != [x]:
            raise MathError("not a rational function of " + x)
        v = ring.variable(x)
        fraction = ring.fraction(f)
        if not ring.plain:
            from .coefficients import without_hidden_zeros

            fraction = lowest_terms(fraction[0], without_hidden_zeros(ring, fraction[1], v))
        factors = irreducibles(fraction[1])[1]
        whole, pieces = partial_fractions(fraction, factors, v)
        if ring.plain or _hides_no_factor(ring, whole, pieces, v):
            found = [ring.quotient(whole)]
            for top, factor, exponent in pieces:
                below = power(ring.tree(factor), -exponent)
                found.append(mul(factored(ring, top, squarefree), below))
            return add(*found)
        repair = _shared_factors(ring, factors, x)
        f = ring.quotient(ring.reduce(fraction)) if repair == 1 else mul(f, repair)
    raise Unsupported("a coefficient of the denominator is zero in disguise")


def _hides_no_factor(ring: Ring, whole: Fraction, pieces: list, v: int) -> bool:
    """Tell whether the factors stay coprime and square-free once surds obey their relations.

    Where they do not, a denominator or a discriminant is zero in disguise.
    """
    from .coefficients import pruned

    nonzero = [whole[1]]
    for top, factor, _ in pieces:
        nonzero += [top[1], presultant(factor, pdiff(factor, v), v)]
    return all([pruned(ring, (p, ONE), v)[0] for p in nonzero])


def _shared_factors(ring: Ring, factors: list, x: str) -> Tree:
    """Return a form of 1 that trades each factor of a denominator for one that shows its gcd.

    That is the gcd with another factor, or else with its own derivative.
    """
    from .polynomials import div, gcdex

    trees = [ring.tree(g) for g, _ in factors]
    found = []
    for j, (g, multiplicity) in enumerate(factors):
        # Both members of a pair must get their gcd written in the same way.
        pairs = [(h, trees[j]) for h in trees[:j]] + [(trees[j], h) for h in trees[j + 1 :]]
        for first, second in pairs + [(trees[j], ring.tree(pdiff(g, ring.variable(x))))]:
            common = gcdex(first, second, x)[3]
            if has(common, x):
                split = mul(common, div(trees[j], common, x)[1])
                found.append(power(divide(trees[j], split), multiplicity))
                break
    return mul(*found)
