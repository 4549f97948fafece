"""Roots and inverse tangents for a quadratic whose signs may hang on parameters."""

from .._types import Poly, Tree
from ..algebra.product import factor_trees
from ..algebra.rewrite import together
from ..algebra.ring import Ring
from ..arith.number import ratio
from ..expr.canonical import divide, mul, neg, power
from ..expr.functions import apply
from ..expr.signs import NEGATIVE, POSITIVE, signs
from ..poly.arith import coefficient, cross, pscale
from ..poly.gcd import squarefree
from ..trees.tree import as_power, factors, looks_negative


def any_root(value: Tree, n: int = 2) -> Tree:
    """Return some n-th root, with whole powers taken out: for formulas that hold for each root."""
    ring = Ring([value])
    fraction = ring.reduce(ring.fraction(value))
    if not fraction[0]:
        return 0
    number, pairs = factor_trees(ring, fraction, squarefree)
    found, above, below = [], [number], []
    for tree, k in pairs:
        whole, rest = divmod(abs(k), n)
        sign = 1 if k > 0 else -1
        if rest > 1 and n % rest == 0:
            whole = ratio(abs(k), n)  # b^2 has the fourth root sqrt(b)
        else:
            (above if k > 0 else below).append(power(tree, rest))
        found.append(power(tree, mul(sign, whole)))
    return mul(power(mul(*above), ratio(1, n)), power(mul(*below), ratio(-1, n)), *found)


def leans_negative(value: Tree) -> bool:
    """Tell whether a value is negative or, where that hangs on parameters, looks so."""
    known = signs(value) & (NEGATIVE | POSITIVE)
    if known in (NEGATIVE, POSITIVE):
        return known == NEGATIVE
    odd = [as_power(factor) for factor in factors(together(value))]
    return bool(len([1 for base, k in odd if k in (1, -1) and looks_negative(base)]) % 2)


def arc(u: Tree, d: Tree) -> Tree:
    """Return the integral of du/(u^2 - d). Either form holds for each sign of d; one is real."""
    circular = leans_negative(d)
    root = any_root(neg(d) if circular else d)
    if not root:
        return divide(-1, u)
    angle = apply("atan" if circular else "atanh", divide(u, root))
    return divide(angle if circular else neg(angle), root)


def discriminant(p: Poly, v: int) -> Poly:
    """Return the discriminant of a quadratic in v."""
    a, b, c = [coefficient(p, v, k) for k in (2, 1, 0)]
    return cross(b, b, pscale(a, 4), c)
