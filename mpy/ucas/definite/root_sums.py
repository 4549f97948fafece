"""Differences of an antiderivative that holds sums of logarithms over the roots of polynomials."""

from .._types import Tree
from ..algebra.decide import INFINITIES, direction, is_null
from ..algebra.rewrite import separate
from ..algebra.ring import Ring
from ..calculus.diff import derivative
from ..calculus.limit import one_sided
from ..expr.canonical import absolute, add, divide, mul, neg, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..expr.rewriting import calls
from ..poly.arith import coefficient, degree
from ..poly.fraction import residue
from ..simplification.tidying import tidy
from ..solving.pieces import UNKNOWN, pieces
from ..trees.tree import has


def _trace(weight: Tree, polynomial: Tree, t: str) -> Tree:
    """Return the sum of a rational function over the roots of a polynomial."""
    product = mul(weight, derivative(polynomial, t))
    ring = Ring([product, polynomial], [t])
    v, modulus = ring.variable(t), ring.fraction(polynomial)[0]
    top, bottom = residue(ring.fraction(product), modulus, v)
    n = degree(modulus, v)
    above = ring.quotient((coefficient(top, v, n - 1), bottom))
    return divide(above, ring.tree(coefficient(modulus, v, n)))


def by_root_sums(f: Tree, a: Tree, b: Tree, F: Tree) -> "Tree | None":
    """Integrate f, if its antiderivative F holds sums of w(t)*log(u - t), with u real.

    As u goes from p to q, the logarithm grows by log((q - t)/(p - t)), on its principal branch.
    An infinite p or q leaves log(abs(u)) times the sum of w, which joins the other terms.
    """
    sums, cuts = [], []
    for node in calls(F, "RootSum"):
        if has(node, UNKNOWN):
            _, polynomial, (_, t, body) = node
            weight, log = separate(body, UNKNOWN)
            u, size = add(log[1], t), derivative(substitute(F, {node: "#"}), "#")
            if log[0] != "log" or has(u, t) or has(size, UNKNOWN) or has(u, "I"):
                return None
            F = substitute(F, {node: 0})
            sums.append((polynomial, t, mul(size, weight), u))
            cuts.append(("log", substitute(polynomial, {t: u})))
    if not sums:
        return None
    smooth, unplaced = pieces((",", f, F) + tuple(cuts), a, b)
    side = direction(a, b)
    if unplaced:
        return None
    found = []
    for start, end, g in smooth:
        rests = [g[2], g[2]]
        for polynomial, t, weight, u in sums:
            ends = [one_sided(u, UNKNOWN, start, side), one_sided(u, UNKNOWN, end, -side)]
            for k, p in enumerate(ends):
                if p in INFINITIES:
                    growth = mul(_trace(weight, polynomial, t), apply("log", absolute(u)))
                    rests[k] = add(rests[k], growth)
                elif is_null(substitute(polynomial, {t: p})):
                    return None
            body = build("Lambda", (t, mul(weight, _rise(t, *ends))))
            found.append(build("RootSum", (polynomial, body)))
        found.append(one_sided(rests[1], UNKNOWN, end, -side))
        found.append(neg(one_sided(rests[0], UNKNOWN, start, side)))
    return None if has((",",) + tuple(found), "oo") else tidy(add(*found))


def _rise(t: str, p: Tree, q: Tree) -> Tree:
    """Return the growth of log(u - t) from p to q, less that of log(abs(u)) at an infinite end."""
    if p in INFINITIES:
        return sub(_rise(t, 0, q), _rise(t, 0, p)) if q in INFINITIES else neg(_rise(t, q, p))
    if q in INFINITIES:
        return neg(apply("log", sub(p, t) if q == "oo" else sub(t, p)))
    return apply("log", divide(sub(q, t), sub(p, t)))
