"""Factored polynomials as trees."""

from .._types import Callable, Fraction, Tree
from ..arith.number import ratio
from ..expr.canonical import mul, neg, power
from ..poly.factor import irreducibles
from ..trees.tree import looks_negative
from .ring import Ring


def factor_trees(ring: Ring, f: Fraction, method: Callable = irreducibles) -> tuple[Tree, list]:
    """Return (number, [(tree, multiplicity), ...]) for a fraction.

    `method` is `irreducibles` or `squarefree`. Divisors have negative multiplicities, and no
    factor leads with a minus sign.
    """
    if not f[0]:
        return 0, []
    units = []
    found = []
    for side, direction in zip(f, (1, -1)):
        unit, pairs = method(side)
        for factor, multiplicity in pairs:
            tree = ring.tree(factor)
            if looks_negative(tree):
                tree = neg(tree)
                unit *= -1 if multiplicity % 2 else 1
            found.append((tree, direction * multiplicity))
        units.append(unit)
    return ratio(*units), found


def factored(ring: Ring, f: Fraction, method: Callable = irreducibles) -> Tree:
    """Return a fraction as a product of powers of its factors."""
    return product(*factor_trees(ring, f, method))


def product(unit: Tree, pairs: list) -> Tree:
    """Return the product of a unit and the powers of factors."""
    return mul(unit, *[power(tree, multiplicity) for tree, multiplicity in pairs])
