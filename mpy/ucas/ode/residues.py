"""The inverse Laplace transform of a rational function, as a sum of residues."""

from .._types import Tree
from ..algebra.partial import apart
from ..algebra.rewrite import cancel, multiply_out, separate
from ..algebra.ring import Ring
from ..algebra.roots import polynomial_roots
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sqrt, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..expr.rewriting import calls
from ..expr.signs import is_real
from ..poly.fraction import residue
from ..trees.tree import as_power, factors, looks_negative, nodes, terms
from .shared import collected, grouped, no_method


def real_exponential(u: Tree) -> Tree:
    """Return exp(u), with the terms of u that hold I in a cosine and a sine."""
    u = multiply_out(u)
    angle = add(*[divide(term, "I") for term in terms(u) if "I" in factors(term)])
    growth = power("E", multiply_out(sub(u, mul("I", angle))))
    return mul(growth, add(apply("cos", angle), mul("I", apply("sin", angle))))


def _roots(factor: Tree, s: str) -> list:
    """Return the roots of a polynomial. A pair such as ±sqrt(-k) is written ±I*sqrt(k)."""
    found = (",",) + tuple(polynomial_roots(factor, s))  # type: Tree
    if not all(map(is_real, calls(found, "RootOf"))):
        raise no_method()
    for node in nodes(found) if len(found) == 3 else ():
        base = as_power(node)[0]
        if node == ("^", base, ("/", 1, 2)) and looks_negative(base) and not is_real(node):
            if all(map(looks_negative, terms(base))):
                found = substitute(found, {node: mul("I", sqrt(neg(base)))})
    return list(found[1:])


def _weight(top: Tree, factor: Tree, count: int, s: str, t: str) -> Tree:
    """Return the polynomial w(s) such that w*exp(s*t) is the residue of top*exp(s*t)/factor^count.

    That holds at each root of the factor. Hermite's reduction lowers the count, by parts.
    """
    slope = derivative(factor, s)
    while True:
        ring = Ring([top, factor], [s])
        fraction, modulus = ring.fraction(divide(top, slope)), ring.fraction(factor)[0]
        weight = ring.quotient(residue(fraction, modulus, ring.variable(s)))
        count -= 1
        if not count:
            return weight
        by_parts = divide(add(derivative(weight, s), mul(t, weight)), count)
        top = add(cancel(divide(sub(top, mul(weight, slope)), factor)), by_parts)


def rational_inverse(f: Tree, s: str, t: str) -> Tree:
    """Return the function of t whose transform is f. A polynomial part gives impulses."""
    found = []
    for term in terms(apart(f, s)):
        poles = [pair for pair in map(as_power, factors(separate(term, s)[1])) if pair[1] < 0]
        if poles:
            factor, exponent = poles[0]
            weight = _weight(mul(term, power(factor, -exponent)), factor, -exponent, s, t)
            for root in _roots(factor, s):
                found.append(mul(substitute(weight, {s: root}), real_exponential(mul(root, t))))
        else:
            for monomial, c in grouped(term, s).items():
                order = 0 if monomial == 1 else as_power(monomial)[1]
                found.append(mul(c, build("DiracDelta", (t, order))))
    return collected(add(*found), t)


def delayed(f: Tree, t: str, start: Tree) -> Tree:
    """Return f moved to begin at `start`, with zero before it."""
    since = sub(t, start)
    impulses = calls(f, "DiracDelta")
    smooth = substitute(f, {impulse: 0 for impulse in impulses})
    return substitute(add(mul(smooth, ("Heaviside", t)), sub(f, smooth)), {t: since})
