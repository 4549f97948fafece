"""gcd, and the ring that the other commands work in."""

from ucas._types import Any, Tree
from ucas.algebra.ring import Ring
from ucas.api.commands import checked
from ucas.arith.errors import missing  # type: ignore[attr-defined]
from ucas.poly.gcd import pgcd


def plain_ring(trees: tuple, rest: Any) -> Ring:
    """Return the ring of rational functions of symbols. Any further argument is beyond it."""
    ring = Ring([checked("q", tree) for tree in trees])
    return ring if ring.plain and not rest else missing()


def gcd(f: Tree, g: Tree = None, *rest: Tree) -> Tree:
    """Return the gcd of two polynomials with integer coefficients."""
    ring = plain_ring((f, g), rest) if g is not None else missing()
    (f, below_f), (g, below_g) = ring.raw_fraction(f), ring.raw_fraction(g)
    return ring.tree(pgcd(f, g)) if below_f == below_g == {0: 1} else missing()
