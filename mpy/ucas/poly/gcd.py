"""Greatest common divisors and square-free decomposition over the integers."""

from .._types import Poly
from ..arith.number import bit_length, igcd
from .arith import (
    ABOVE,
    FIELD,
    ONE,
    degree,
    integer_content,
    lead,
    padd,
    pdiff,
    pmul,
    pquo,
    primitive,
    pscale,
    split,
    variables,
)
from .prs import subresultants

LONGEST_VALUE = 4000  # bits; past this, Euclid on the values of polynomials no longer pays
LOW_DEGREE = 16  # past this, a trial division that is bound to fail may swell first


def pgcd(f: Poly, g: Poly) -> Poly:
    """Return the gcd, integer content included, with a positive leading coefficient.

    Several variables go by lifting the gcd in one of them (Davenport 5 and 6).
    """
    if len(f) < len(g) or f == ONE:
        f, g = g, f
    if g == ONE:
        return g
    if not g or f == g:
        return pscale(f, -1) if f and f[max(f)] < 0 else f
    number = abs(integer_content(f, integer_content(g)))
    in_g = variables(g)
    if len(g) == 1:
        common = 0
        for v in in_g:
            common += min([key >> v & FIELD for key in list(f) + list(g)]) << v
        return {common: number}
    in_f = variables(f)
    for v in in_f + in_g:
        if v not in in_g or v not in in_f:
            return content(f, v, g) if v in in_f else content(g, v, f)
    if len(in_f) == 1:
        return pscale(univariate_gcd(f, g, v), number)
    n, v = min(lowest_degree(f), lowest_degree(g))
    if degree(g, v) > n:
        f, g = g, f
    g_content = content(g, v)
    g = pquo(g, g_content)
    low = degree(f, v) < LOW_DEGREE
    if not (low and pquo(f, g)):
        g = ONE if low and n == 1 else _gcd_by_lifting(f, g, v)
    return pmul(content(f, v, g_content), primitive(g))


def lowest_degree(f: Poly) -> tuple[int, int]:
    """Return (degree, variable) for the variable in which f has the lowest positive degree."""
    return min([(degree(f, v), v) for v in variables(f)])


def univariate_gcd(f: Poly, g: Poly, v: int) -> Poly:
    """Return the primitive gcd of two non-zero polynomials in v alone, by subresultants.

    A short cut comes first (Char, Geddes and Gonnet): in a base over twice the coefficients of g,
    the digits of the gcd of the two values are the answer, if they divide both polynomials.
    """
    bits = bit_length(max(map(abs, g.values()))) + 8
    if bits * (max(f) + max(g) >> v) < LONGEST_VALUE:
        value = igcd(_value(f, v, bits), _value(g, v, bits))
        half = 1 << bits - 1
        common = {}
        key = 0
        while value:
            value, digit = divmod(value + half, 2 * half)
            if digit != half:
                common[key] = digit - half
            key += 1 << v
        common = primitive(common)
        if pquo(g, common) and pquo(f, common):
            return common
    for last in subresultants(primitive(f), primitive(g), v):
        common = last[0]
    return primitive(common)


def _value(f: Poly, v: int, bits: int) -> int:
    """Return a polynomial in v alone at 2^bits."""
    return sum([c << (key >> v) * bits for key, c in f.items()])


def content(f: Poly, v: int, start: "Poly | None" = None, mask: int = FIELD) -> Poly:
    """Return the gcd of the coefficients that `split` gives, and of `start` if it is given."""
    common = start or {}
    # The gcd is the same in any order, but it shrinks soonest with the shortest first.
    for piece in sorted(split(f, v, mask).values(), key=len) if common != ONE else ():
        common = pgcd(common, piece)
        if common == ONE:
            break
    return common


def primitive_in(f: Poly, v: int) -> Poly:
    """Return non-zero f without its content in v, and with a positive leading coefficient."""
    return primitive(pquo(f, content(f, v)))


def primitive_above(f: Poly, v: int) -> Poly:
    """Return f without its content as a polynomial in all the variables from v up."""
    return primitive(pquo(f, content(f, v, None, ABOVE)) if v and f else f)


def _gcd_by_lifting(f: Poly, g: Poly, v: int) -> Poly:
    """Return the gcd of f and a g that is primitive in v, by lifting that of their images.

    An image's gcd is never of too low a degree, so a lifted one that divides both is right.
    """
    from .lift import image, lift, points

    weight = 0
    for point in points(f, v):
        f_image, g_image = image(f, v, point), image(g, v, point)
        if not (f_image and g_image):
            continue
        common = univariate_gcd(f_image, g_image, v)
        if common == ONE:
            return ONE
        # Lifting needs a cofactor prime to the gcd, and f + weight*g has one for most weights.
        target = padd(f, g, weight) if weight else g
        weight += 1
        cofactor = pquo(image(target, v, point), common)
        if cofactor and univariate_gcd(common, cofactor, v) == ONE:
            found = lift(target, common, cofactor, pgcd(lead(f, v), lead(g, v)), v, point)
            found = found and primitive_in(found, v)
            if found and pquo(g, found) and pquo(f, found):
                return found
    return ONE  # not reached: the points never run out, and the work limit ends the search


def squarefree(f: Poly) -> tuple[int, list]:
    """Return (integer, [(factor, multiplicity), ...]) for non-zero f, by Yun's algorithm.

    The factors are primitive, square-free and coprime, and have no content in any variable.
    Several may share a multiplicity.
    """
    found = []
    pending = [primitive(f)]
    for part in pending:
        if part == ONE:
            continue
        n, v = lowest_degree(part)
        used = variables(part)
        # A content is the cheapest factor to find, and the only kind if v occurs linearly.
        for w in (used if n > 1 else [v]) if len(used) > 1 else ():
            common = content(part, w)
            if common != ONE:
                pending += [pquo(part, common), common]
                break
        else:
            found += _yun(part, v) if n > 1 else [(part, 1)]
    return integer_content(f), found


def _yun(f: Poly, v: int) -> list:
    """Return [(factor, multiplicity), ...] for an f that is primitive in v."""
    found = []
    slope = pdiff(f, v)
    multiplicity = 0
    while degree(f, v) > 0:
        common = pgcd(f, slope)
        if multiplicity and common != ONE:
            found.append((common, multiplicity))
        f = pquo(f, common)
        slope = padd(pquo(slope, common), pdiff(f, v), -1)
        multiplicity += 1
    return found
