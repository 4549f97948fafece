"""Equations such as a loan's, which have a high degree but few terms in the base of one power."""

from .._types import Tree
from ..algebra.ring import Ring
from ..arith.number import igcd
from ..calculus.diff import derivative
from ..expr.canonical import divide, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import distribute
from ..numeric.sparse_roots import MOST_TERMS, real_root_balls
from ..poly.arith import primitive
from ..trees.tree import free_symbols

BITS = 64


def sparse_candidates(f: Tree, x: str, base: Tree) -> "list | None":
    """Return values among which are the real zeros of f, or None if it is not of this kind."""
    slope = derivative(base, x)
    if free_symbols(slope) or not slope:
        return None
    inverse = distribute(sub("x", substitute(base, {x: 0})), divide(1, slope))
    g = substitute(f, {x: inverse, base: "x"})
    ring = Ring([g])
    if ring.kernels != ["x"] or free_symbols(f) != [x]:
        return None
    top = ring.raw_fraction(g)[0]
    top = primitive({k - min(top): c for k, c in top.items()})
    stride = 0
    for k in top:
        stride = igcd(k, stride)
    if stride != 1 or len(top) > MOST_TERMS:  # With a stride, radicals may do.
        return None
    balls = real_root_balls(top, BITS)
    if balls is None:
        return None
    roots = [0]  # type: list
    for k, (centre, _, radius) in enumerate(balls):
        is_one = abs(centre - (1 << BITS)) <= radius and not sum(top.values())
        roots.append(1 if is_one else build("RootOf", (ring.tree(top), k)))
    return [substitute(inverse, {"x": root}) for root in roots]
