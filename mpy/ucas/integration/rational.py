"""Rational functions, completely: partial fractions, Hermite's reduction, then logarithms."""

from .._types import Fraction, Poly, Rule, Tree
from ..algebra.partial import apart
from ..algebra.product import factored
from ..algebra.rewrite import multiply_out
from ..algebra.ring import Ring
from ..expr.canonical import add, mul
from ..expr.functions import apply
from ..poly.arith import coefficient, degree, pdiff, pmul, pscale
from ..poly.fraction import fadd, fmul, lowest_terms
from ..poly.gcd import squarefree
from ..trees.tree import head
from .arcs import arc, discriminant
from .moves import rewrite


def simple_pole_integral(ring: Ring, top: Fraction, p: Poly, v: int) -> Tree:
    """Integrate top/p in v, where p is irreducible and of higher degree than the polynomial top."""
    n = degree(p, v)
    if n > 2:
        from .logarithms import logarithmic_part

        return logarithmic_part(ring, (top[0], pmul(top[1], pdiff(p, v))), p, v)
    multiple = lowest_terms(coefficient(top[0], v, n - 1), pscale(coefficient(p, v, n), n))
    multiple = fmul(multiple, ({0: 1}, top[1]))
    rest = fadd(top, (pmul(multiple[0], pdiff(p, v)), multiple[1]), -1)
    value = mul(factored(ring, multiple, squarefree), apply("log", ring.tree(p)))
    if rest[0]:  # 4*a*p = p'^2 - discriminant
        angle = arc(ring.tree(pdiff(p, v)), ring.tree(discriminant(p, v)))
        value = add(value, mul(2, factored(ring, rest, squarefree), angle))
    return value


def rational_function(f: Tree, x: str) -> Rule:
    """Split f into partial fractions, or integrate it if it is one."""
    pieces = apart(f, x)
    if head(pieces) == "+" and pieces != f:
        yield rewrite("Split into partial fractions", pieces, x)
    if head(pieces) != "+":
        ring = Ring([pieces], [x])  # not f, in which surds may hide a repeated factor
        v = ring.variable(x)
        top, bottom = ring.fraction(pieces)
        poles = [pair for pair in squarefree(bottom)[1] if degree(pair[0], v) > 0]
        if not poles:
            yield rewrite("Cancel the common factor", multiply_out(pieces), x)
            return
        p, order = poles[0]
        done = 0  # type: Tree
        if order > 1:
            from .hermite import Reduction

            reduction = Reduction((top, bottom), v)
            reduction.lower_poles()
            done, (top, bottom) = factored(ring, reduction.done, squarefree), reduction.rest
        logarithms = top and simple_pole_integral(ring, lowest_terms(pmul(top, p), bottom), p, v)
        sentence = "Integrate at the roots of %s, into logarithms and arctangents"
        if done:
            sentence = "Use Hermite's reduction on the power of %s"
        elif degree(p, v) == 2:
            sentence = "Complete the square in %s"
        yield (sentence, ring.tree(p)), add(done, logarithms or 0), None
