"""Factoring a tree in one variable modulo a prime."""

from .._types import Tree
from ..arith.errors import Unsupported
from ..poly.modular import dense, distinct_degree, equal_degree, monic, sparse
from .coefficients import polynomials_in


def factors_modulo(f: Tree, x: str, modulus: int) -> tuple[Tree, list]:
    """Return (unit, [(monic irreducible, multiplicity), ...])."""
    ring, v, [(top, _)] = polynomials_in([f], [x], modulus)
    if v:
        raise Unsupported("factoring modulo a prime takes one variable")
    if not top:
        return 0, []
    found = equal_degree(distinct_degree(monic(dense(top, 0), modulus), modulus), modulus)
    return top[max(top)], [
        (ring.tree(sparse(g, 0)), found.count(g)) for k, g in enumerate(found) if g not in found[:k]
    ]
