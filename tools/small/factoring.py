"""factor, over the rationals."""

from ucas._types import Tree
from ucas.algebra.product import factored
from ucas.trees.tree import head

from .divisors import plain_ring


def factor(f: Tree, *rest: Tree) -> Tree:
    """Return a rational function as a product of irreducibles."""
    ring = plain_ring((f,), [item for item in rest if head(item)])
    return factored(ring, ring.fraction(f))
