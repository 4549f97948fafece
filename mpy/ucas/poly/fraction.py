"""Rational functions, as pairs (numerator, denominator) of polynomials.

A polynomial in v over the field of the other variables is a pair whose denominator is free of v.
"""

from .._types import Fraction, Poly
from ..arith.errors import MathError
from .arith import ONE, degree, padd, pmul, ppow, pquo, pscale, pseudo_divide
from .gcd import pgcd
from .prs import half_gcdex


def lowest_terms(top: Poly, bottom: Poly) -> Fraction:
    """Return top/bottom in lowest terms, the denominator with a positive leading coefficient."""
    if bottom == ONE:
        return top, bottom
    if not bottom:
        raise MathError("division by zero")
    common = pgcd(top, bottom)
    if bottom[max(bottom)] < 0:
        common = pscale(common, -1)
    return pquo(top, common), pquo(bottom, common)


def fsum(f: Fraction, g: Fraction, factor: int = 1) -> Fraction:
    """Return f + factor*g over the least common denominator, not cancelled."""
    g_missing, f_missing = lowest_terms(f[1], g[1])
    return padd(pmul(f[0], f_missing), pmul(g[0], g_missing), factor), pmul(f[1], f_missing)


def fadd(f: Fraction, g: Fraction, factor: int = 1) -> Fraction:
    """Return f + factor*g in lowest terms."""
    return lowest_terms(*fsum(f, g, factor))


def fmul(f: Fraction, g: Fraction) -> Fraction:
    """Return f*g in lowest terms."""
    return lowest_terms(pmul(f[0], g[0]), pmul(f[1], g[1]))


def fdiv(f: Fraction, g: Fraction) -> Fraction:
    """Return f/g in lowest terms."""
    return fmul(f, (g[1], g[0]))


def residue(f: Fraction, modulus: Poly, v: int) -> Fraction:
    """Return f modulo a polynomial in v that is prime to its denominator, as a polynomial in v."""
    top, bottom = f
    if degree(bottom, v) > 0:
        inverse, bottom = half_gcdex(bottom, modulus, v)
        if degree(bottom, v):
            raise MathError("division by zero")
        top = pmul(top, inverse)
    _, top, multiplier = pseudo_divide(top, modulus, v)
    return lowest_terms(top, pmul(bottom, multiplier))


def partial_fractions(f: Fraction, factors: list, v: int) -> tuple[Fraction, list]:
    """Split f, given coprime (factor, multiplicity) pairs that make up its denominator.

    Return the polynomial part in v, and [(numerator, factor, exponent), ...] with each
    numerator of lower degree than its factor, the highest exponent of a factor first.
    """
    quotient, top, multiplier = pseudo_divide(f[0], f[1], v)
    pieces = []
    for factor, multiplicity in factors:
        if degree(factor, v) > 0:
            others = pquo(f[1], ppow(factor, multiplicity))
            inverse = residue((ONE, others), factor, v)
            rest = top, multiplier
            for exponent in range(multiplicity, 0, -1):
                piece = residue((pmul(rest[0], inverse[0]), pmul(rest[1], inverse[1])), factor, v)
                if piece[0]:
                    pieces.append((piece, factor, exponent))
                if exponent > 1:
                    rest = fsum(rest, (pmul(piece[0], others), piece[1]), -1)
                    rest = pquo(rest[0], factor), rest[1]
    return lowest_terms(quotient, multiplier), pieces
