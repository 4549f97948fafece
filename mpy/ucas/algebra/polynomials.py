"""The commands on polynomials in one variable. Other symbols are parameters."""

from .._types import Any, Fraction, Tree
from ..errors import MathError
from ..poly.arith import (
    ONE,
    coefficient,
    integer_content,
    lead,
    padd,
    pdiff,
    pmod,
    pmul,
    ppow,
    pquo,
    pscale,
    pseudo_divide,
)
from ..poly.arith import degree as degree_in
from ..poly.fraction import fdiv, lowest_terms
from ..poly.gcd import content as content_in
from ..poly.prs import presultant, subresultants
from ..tree import MINUS_INFINITY
from .coefficients import polynomials_in, pruned, symbols_of, tidy_tree


def _read(trees: list, x: Any, modulus: Any = None) -> tuple:
    """Return (ring, variable, fractions), in the first symbol if x is left out."""
    return polynomials_in(trees, [x] if x else symbols_of(trees)[:1], modulus)


def _written(ring: Any, fractions: list[Fraction], modulus: Any = None) -> Tree:
    """Return the tuple of some fractions."""
    return (",",) + tuple([tidy_tree(ring, f, modulus) for f in fractions])


def degree(f: Tree, x: str, modulus: Any = None) -> Tree:
    """Return the degree in x; that of 0 is -oo."""
    _, v, [(top, _)] = _read([f], x, modulus)
    return degree_in(top, v) if top else MINUS_INFINITY


def coeffs(f: Tree, x: str, modulus: Any = None) -> list:
    """Return all the coefficients in x, zeros included, from the highest power down."""
    ring, v, [(top, bottom)] = _read([f], x, modulus)
    powers = range(max(0, degree_in(top, v)), -1, -1)
    return [tidy_tree(ring, (coefficient(top, v, k), bottom)) for k in powers]


def primitive(f: Tree, x: Any = None) -> Tree:
    """Return (content, f/content): the content in x, or without x the positive rational one."""
    ring, v, [(top, bottom)] = polynomials_in([f], [x] if x else symbols_of([f]))
    if not top:
        return ",", 0, 0
    common = (content_in(top, v), bottom) if x else ({0: abs(integer_content(top))}, bottom)
    return _written(ring, [common, fdiv((top, bottom), common)])


def content(f: Tree, x: Any = None) -> Tree:
    """Return the first part of `primitive`."""
    return primitive(f, x)[1]


def div(f: Tree, g: Tree, x: Any = None, modulus: Any = None, pseudo: bool = False) -> Tree:
    """Return (q, r) with f = q*g + r, and r of lower degree in x than g."""
    ring, v, [(top, bottom), (above, below)] = _read([f, g], x, modulus)
    if not above:
        raise MathError("division by zero")
    q, r, multiplier = pseudo_divide(top, above, v)
    if pseudo:
        multiplier = ppow(below, max(0, degree_in(top, v) - degree_in(above, v) + 1))
    bottom = pmul(bottom, multiplier)
    return _written(ring, [(pmul(q, below), bottom), pruned(ring, (r, bottom), v)], modulus)


def pdiv(f: Tree, g: Tree, x: Any = None, modulus: Any = None) -> Tree:
    """Return `div` of f times the power of g's leading coefficient that keeps fractions out."""
    return div(f, g, x, modulus, True)


def gcdex(f: Tree, g: Tree, x: Any = None, modulus: Any = None) -> Tree:
    """Return (s, t, d), where d = s*f + t*g is the monic gcd in x.

    Under a modulus, or with surds, it is the last subresultant that does not vanish there.
    """
    ring, v, [(top, bottom), (above, below)] = _read([f, g], x, modulus)
    if not (top or above):
        return ",", 0, 0, 0
    d, s = (top, ONE) if top else (above, {})
    for r, principal, cofactor in subresultants(top, above, v, True) if top and above else ():
        if pmod(principal, modulus) if modulus else pruned(ring, (principal, ONE), v)[0]:
            d, s = r, cofactor
    t = above and pquo(padd(d, pmul(s, top), -1), above)
    leading = lead(d, v)
    return _written(
        ring, [lowest_terms(p, leading) for p in (pmul(s, bottom), pmul(t, below), d)], modulus
    )


def resultant(f: Tree, g: Tree, x: Any = None, modulus: Any = None) -> Tree:
    """Return the determinant of Sylvester's matrix of f and g in x."""
    ring, v, [(top, bottom), (above, below)] = _read([f, g], x, modulus)
    if not (top and above):
        return 0
    scale = pmul(ppow(bottom, degree_in(above, v)), ppow(below, degree_in(top, v)))
    return tidy_tree(ring, (presultant(top, above, v), scale), modulus)


def discriminant(f: Tree, x: str, modulus: Any = None) -> Tree:
    """Return the discriminant in x; that of a constant is 0."""
    ring, v, [(top, bottom)] = _read([f], x, modulus)
    n = degree_in(top, v)
    if n < 1:
        return 0
    value = pquo(presultant(top, pdiff(top, v), v), lead(top, v))
    return tidy_tree(ring, (pscale(value, -1 if n & 2 else 1), ppow(bottom, 2 * n - 2)), modulus)
