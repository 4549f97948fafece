"""A rational function of U cut down to simple poles, with its quadratic factors split by surds."""

from .._types import Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel
from ..algebra.ring import Ring
from ..arith.errors import Unsupported
from ..calculus.diff import derivative
from ..expr.canonical import divide, mul, power, sub
from ..expr.construct import substitute
from ..poly.factor import irreducibles
from ..poly.fraction import partial_fractions
from ..poly.gcd import squarefree
from ..trees.tree import has
from .arcs import any_root
from .hermite import Reduction

U = "#u"


def fraction_in(*trees: Tree) -> tuple:
    """Return a ring, the variable of U, and a fraction for each rational function of U."""
    ring = Ring(trees, [U])
    if ring.depending_on(U) != [U]:
        raise Unsupported
    return (ring, ring.variable(U)) + tuple([ring.reduce(ring.fraction(g)) for g in trees])


def reduced(g: Tree, rate: Tree) -> tuple:
    """Return (done, rest) with g = done' + rate*done + rest, by Hermite's reduction."""
    ring, v, fraction, rate_fraction = fraction_in(g, rate)
    reduction = Reduction(fraction, v, rate_fraction)
    reduction.lower_poles()
    reduction.lower_degree()
    return ring.quotient(ring.reduce(reduction.done)), factored(
        ring, ring.reduce(reduction.rest), squarefree
    )


def partial_parts(g: Tree) -> tuple:
    """Return the polynomial part of g, and (numerator, factor, exponent) for each fraction."""
    ring, v, fraction = fraction_in(g)
    whole, pieces = partial_fractions(fraction, irreducibles(fraction[1])[1], v)
    found = [(factored(ring, top, squarefree), ring.tree(p), k) for top, p, k in pieces]
    return ring.quotient(whole), found


def roots_of(p: Tree) -> list:
    """Return the roots of a linear or quadratic polynomial."""
    rise = derivative(p, U)
    bend = derivative(rise, U)
    if has(bend, U):
        raise Unsupported
    c, b = substitute((",", p, rise), {U: 0})[1:]
    if not bend:
        return [cancel(divide(c, mul(-1, b)))]
    root = any_root(sub(power(b, 2), mul(2, bend, c)))
    if not root:
        raise Unsupported  # a square that surds hide
    return [cancel(divide(sub(mul(sign, root), b), bend)) for sign in (1, -1)]


def simple_poles(g: Tree) -> tuple:
    """Return the polynomial part of g, and (residue, pole) for its poles, which must be simple."""
    whole, pieces = partial_parts(g)
    found = []
    for top, p, order in pieces:
        if order > 1:
            raise Unsupported
        for root in roots_of(p):
            found.append((at(divide(top, derivative(p, U)), root), root))
    return whole, found


def at(g: Tree, point: Tree) -> Tree:
    """Return the value of g at a point, in lowest terms."""
    ring, _, fraction = fraction_in(substitute(g, {U: point}))
    return factored(ring, fraction, squarefree)
