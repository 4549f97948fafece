"""The gcd of polynomials, by the heuristic of Char, Geddes and Gonnet, which is checked."""

from ucas._types import Poly
from ucas.arith.errors import spend
from ucas.arith.number import igcd
from ucas.poly.arith import FIELD, accumulate, integer_content, pquo, primitive, pscale, variables


def pgcd(f: Poly, g: Poly) -> Poly:
    """Return the gcd, integer content included, with a positive leading coefficient.

    In a base over twice the coefficients of f or g, the digits of the gcd of their values are
    the answer, if they divide both. All but a few bases are lucky.
    """
    number = abs(igcd(integer_content(f), integer_content(g)))
    if not (f and g):
        return pscale(primitive(f or g), number)
    if not (max(f) and max(g)):
        return {0: number}
    f, g = primitive(f), primitive(g)
    v = variables(f)[0]
    base = 2 * max(map(abs, f.values())) + 29
    while True:
        spend(len(f) + len(g))
        common = primitive(_digits(pgcd(_value(f, v, base), _value(g, v, base)), v, base))
        if pquo(f, common) and pquo(g, common):
            return pscale(common, number)
        base = 3 * base + 2


def _value(f: Poly, v: int, point: int) -> Poly:
    """Return f at v = point."""
    value = {}  # type: Poly
    for key, c in f.items():
        exponent = key >> v & FIELD
        accumulate(value, {key - (exponent << v): c * point**exponent})
    return value


def _digits(f: Poly, v: int, base: int) -> Poly:
    """Return the polynomial with the least coefficients whose value at v = base is f."""
    found = {}
    for key, c in f.items():
        while c:
            c, digit = divmod(c + base // 2, base)
            if digit != base // 2:
                found[key] = digit - base // 2
            key += 1 << v
    return found
