"""The `apart` command."""

from .._types import Tree
from ..errors import MathError, Unsupported
from ..expr import add, mul, power
from ..poly.arith import ONE
from ..poly.factor import irreducibles
from ..poly.fraction import partial_fractions
from ..poly.gcd import squarefree
from ..tree import has
from .product import factored
from .ring import Ring

REPAIRS = 4


def apart(f: Tree, x: str) -> Tree:
    """Return the partial fractions of f in x, over the rationals and the other symbols."""
    for _ in range(REPAIRS):
        ring = Ring([f], [x])
        if ring.depending_on(x) != [x]:
            raise MathError("not a rational function of " + x)
        v = ring.variable(x)
        fraction = ring.fraction(f)
        factors = irreducibles(fraction[1])[1]
        whole, pieces = partial_fractions(fraction, factors, v)
        if ring.plain or _is_defined(ring, [whole] + [piece[0] for piece in pieces], v):
            found = [ring.quotient(whole)]
            for top, factor, exponent in pieces:
                below = power(ring.tree(factor), -exponent)
                found.append(mul(factored(ring, top, squarefree), below))
            return add(*found)
        f = mul(f, _shared_factors([(ring.tree(g), k) for g, k in factors], x))
    raise Unsupported("a coefficient of the denominator is zero in disguise")


def _is_defined(ring: Ring, fractions: list, v: int) -> bool:
    """Tell whether no denominator is zero in disguise, as where surds hide a shared factor."""
    from .coefficients import pruned

    return all([pruned(ring, (bottom, ONE), v)[0] for _, bottom in fractions])


def _shared_factors(factors: list, x: str) -> Tree:
    """Return a form of 1 that trades each factor of a denominator for one that shows its gcd."""
    from .polynomials import div, gcdex

    found = []
    for j, (g, multiplicity) in enumerate(factors):
        for k in range(len(factors)):
            # Both members of a pair must get their gcd written in the same way.
            common = gcdex(factors[min(j, k)][0], factors[max(j, k)][0], x)[3]
            if j != k and has(common, x):
                split = mul(common, div(g, common, x)[1])
                found += [power(g, multiplicity), power(split, -multiplicity)]
                break
    return mul(*found)
