"""Rational functions, completely: partial fractions, Hermite's reduction, then logarithms."""

from .._types import Fraction, Poly, Rule, Tree
from ..algebra.partial import apart
from ..algebra.product import factor_trees, factored
from ..algebra.rewrite import multiply_out, together
from ..algebra.ring import Ring
from ..arith.number import ratio
from ..expr.canonical import add, divide, mul, neg, power
from ..expr.functions import apply
from ..expr.signs import NEGATIVE, POSITIVE, signs
from ..poly.arith import coefficient, cross, degree, pdiff, pmul, pscale
from ..poly.fraction import fadd, fmul, lowest_terms
from ..poly.gcd import squarefree
from ..trees.tree import as_power, factors, head, looks_negative
from .moves import rewrite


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
