"""The commands on polynomials. All but gcd and lcm take one variable; the rest are parameters."""

from .._types import Any, Fraction, Tree
from ..arith.errors import MathError
from ..arith.number import igcd, is_number, parts, ratio
from ..expr.canonical import mul, sub
from ..poly.arith import (
    ABOVE,
    ONE,
    coefficient,
    cross,
    lead,
    pdiff,
    pmod,
    pmul,
    ppow,
    pquo,
    pscale,
    pseudo_divide,
)
from ..poly.arith import degree as degree_in
from ..poly.gcd import content as content_in
from ..poly.gcd import pgcd
from ..poly.prs import presultant, subresultants
from ..trees.tree import MINUS_INFINITY
from .coefficients import polynomials_in, pruned, symbols_of, tidy_tree
from .ring import Ring, is_faithful


def _read(trees: list, x: "str | None", modulus: "int | None" = None) -> tuple:
    """Return (ring, variable, fractions), in the first symbol if x is left out."""
    return polynomials_in(trees, [x] if x else symbols_of(trees)[:1], modulus)


def _written(ring: Ring, fractions: list[Fraction], modulus: "int | None" = None) -> Tree:
    """Return the tuple of some fractions."""
    trees = [tidy_tree(ring, f, modulus) for f in fractions]
    return (",",) + tuple(trees)


def degree(f: Tree, x: str, modulus: "int | None" = None) -> Any:
    """Return the degree in x; that of 0 is -oo."""
    _, v, [(top, _)] = _read([f], x, modulus)
    return degree_in(top, v) if top else MINUS_INFINITY


def coeffs(f: Tree, x: str, modulus: "int | None" = None) -> list:
    """Return all the coefficients in x, zeros included, from the highest power down."""
    ring, v, [(top, bottom)] = _read([f], x, modulus)
    powers = range(max(0, degree_in(top, v)), -1, -1)
    return [tidy_tree(ring, (coefficient(top, v, k), bottom)) for k in powers]


def primitive(f: Tree, x: "str | None" = None) -> Tree:
    """Return (content, f/content): the content in x, or without x the positive rational one."""
    ring, v, [(top, bottom)] = polynomials_in([f], [x] if x else symbols_of([f]))
    common = content_in(top, v if x else 0, None, ABOVE)
    return _written(ring, [(common, bottom), (top and pquo(top, common), ONE)])


def content(f: Tree, x: "str | None" = None) -> Tree:
    """Return the first part of `primitive`."""
    return primitive(f, x)[1]


def div(
    f: Tree, g: Tree, x: "str | None" = None, modulus: "int | None" = None, pseudo: bool = False
) -> Tree:
    """Return (q, r) with f = q*g + r, and r of lower degree in x than g."""
    ring, v, [(top, bottom), (above, below)] = _read([f, g], x, modulus)
    if not above:
        raise MathError("division by zero")
    q, r, multiplier = pseudo_divide(top, above, v)
    if pseudo:
        multiplier = ppow(below, max(0, degree_in(top, v) - degree_in(above, v) + 1))
    bottom = pmul(bottom, multiplier)
    return _written(ring, [(pmul(q, below), bottom), pruned(ring, (r, bottom), v)], modulus)


def pdiv(f: Tree, g: Tree, x: "str | None" = None, modulus: "int | None" = None) -> Tree:
    """Return `div` of f times the power of g's leading coefficient that keeps fractions out."""
    return div(f, g, x, modulus, True)


def gcdex(f: Tree, g: Tree, x: "str | None" = None, modulus: "int | None" = None) -> Tree:
    """Return (s, t, d), where d = s*f + t*g is the monic gcd in x, or that of two integers.

    Under a modulus, or with surds, it is the last subresultant that does not vanish there.
    """
    if isinstance(f, int) and isinstance(g, int) and not x and modulus is None:
        return _integer_gcdex(f, g)
    ring, v, [(top, bottom), (above, below)] = _read([f, g], x, modulus)
    if not (top or above):
        return ",", 0, 0, 0
    d, s = (top, ONE) if top else (above, {})
    for r, principal, cofactor in subresultants(top, above, v, True) if top and above else ():
        if pmod(principal, modulus) if modulus else pruned(ring, (principal, ONE), v)[0]:
            d, s = r, cofactor
    t = above and pquo(cross(d, ONE, s, top), above)
    leading = lead(d, v)
    return _written(ring, [(p, leading) for p in (pmul(s, bottom), pmul(t, below), d)], modulus)


def _integer_gcdex(a: int, b: int) -> Tree:
    """Return (s, t, d), where d = s*a + t*b is the gcd, by the extended Euclid."""
    row, following = [-1 if a < 0 else 1, 0, abs(a)], [0, -1 if b < 0 else 1, abs(b)]
    while following[2]:
        times = row[2] // following[2]
        row, following = following, [p - times * q for p, q in zip(row, following)]
    return (",",) + tuple(row)


def resultant(f: Tree, g: Tree, x: "str | None" = None, modulus: "int | None" = None) -> Tree:
    """Return the determinant of Sylvester's matrix of f and g in x."""
    ring, v, [(top, bottom), (above, below)] = _read([f, g], x, modulus)
    if not (top and above):
        return 0
    scale = pmul(ppow(bottom, degree_in(above, v)), ppow(below, degree_in(top, v)))
    return tidy_tree(ring, (presultant(top, above, v), scale), modulus)


def discriminant(f: Tree, x: str, modulus: "int | None" = None) -> Tree:
    """Return the discriminant in x; that of a constant is 0."""
    ring, v, [(top, bottom)] = _read([f], x, modulus)
    n = degree_in(top, v)
    if n < 1:
        return 0
    value = pquo(presultant(top, pdiff(top, v), v), lead(top, v))
    return tidy_tree(ring, (pscale(value, -1 if n & 2 else 1), ppow(bottom, 2 * n - 2)), modulus)


def gcd(first: list, *others: Tree, modulus: "int | None" = None, multiple: bool = False) -> Tree:
    """Return the greatest common divisor of two or more operands, or of a list.

    One of their symbols, put last, names the variable. Integer coefficients give an integer
    content; fractions or a modulus give a monic result.
    """
    operands = first + list(others)
    named = []
    if others and len(operands) > 2 and others[-1] in symbols_of(operands[:-1]):
        named.append(operands.pop())
    if not operands:
        raise MathError("the list is empty")
    result = operands[0]
    for operand in operands[1:] or operands:
        if modulus is None and is_number(result) and is_number(operand):
            (p, q), (r, s) = parts(result), parts(operand)
            common = igcd(p * s, r * q)
            result = common and ratio(abs(p * r), common) if multiple else ratio(common, q * s)
        else:
            result = _of_polynomials([result, operand], named, modulus, multiple)
    return result


def lcm(first: list, *others: Tree, modulus: "int | None" = None) -> Tree:
    """Return the least common multiple, of the same operands and in the same form as `gcd`."""
    return gcd(first, *others, modulus=modulus, multiple=True)


def _of_polynomials(pair: list, named: list, modulus: "int | None", multiple: bool) -> Tree:
    """Return the gcd, or the lcm, of two polynomials."""
    symbols = symbols_of(pair)
    ring, _, [(f, f_bottom), (g, g_bottom)] = polynomials_in(pair, named or symbols, modulus)
    related = not ring.plain and (ring.relations() or not is_faithful(ring))
    if f and g and (modulus or related) and (multiple or len(ring.kernels) > 1):
        return _by_elimination(pair, symbols, modulus, multiple)
    if modulus and f and g:
        from ..poly.modular import dense, mgcd, sparse

        result = sparse(mgcd(dense(f, 0), dense(g, 0), modulus), 0)
    else:
        result = pgcd(f, g)
        if multiple and result:
            result = pgcd(pmul(f, pquo(g, result)), {})  # with a positive sign
    monic = result and (modulus or f_bottom != ONE or g_bottom != ONE)
    return tidy_tree(ring, (result, {0: result[max(result)]} if monic else ONE), modulus)


def _by_elimination(pair: list, symbols: list, modulus: "int | None", multiple: bool) -> Tree:
    """Do the same over any field: the lcm generates the intersection of the two ideals."""
    from .ideals import groebner, reduced

    f, g = pair
    generators = [mul("#", f), mul(sub(1, "#"), g)]
    result = groebner(generators, ["#"] + symbols, modulus=modulus)[-1]
    if not multiple:
        quotient = reduced(mul(f, g), [result], symbols, modulus=modulus)[1][0]
        result = groebner([quotient], symbols, modulus=modulus)[0]
    return result
