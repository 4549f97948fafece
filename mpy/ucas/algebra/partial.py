"""The `apart` command."""

from .._types import Tree
from ..errors import MathError
from ..expr import add, mul, power
from ..poly.factor import irreducibles
from ..poly.fraction import partial_fractions
from ..poly.gcd import squarefree
from .product import factored
from .ring import Ring


def apart(f: Tree, x: str) -> Tree:
    """Return the partial fractions of f in x, over the rationals and the other symbols."""
    ring = Ring([f], [x])
    if ring.depending_on(x) != [x]:
        raise MathError("not a rational function of " + x)
    fraction = ring.fraction(f)
    whole, pieces = partial_fractions(fraction, irreducibles(fraction[1])[1], ring.variable(x))
    found = [ring.quotient(whole)]
    for top, factor, exponent in pieces:
        found.append(mul(factored(ring, top, squarefree), power(ring.tree(factor), -exponent)))
    return add(*found)
