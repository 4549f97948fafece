"""Greatest common divisors and square-free decomposition over the integers."""

from .._types import Any, Poly
from ..number import igcd
from .arith import (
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


def pgcd(f: Poly, g: Poly) -> Poly:
    """Return the gcd, integer content included, with a positive leading coefficient.

    One variable goes by subresultants, several by lifting (Davenport 5 and 6).
    """
    if len(f) < len(g):
        f, g = g, f
    if not g or f == g:
        return pscale(f, -1) if f and f[max(f)] < 0 else f
    if g == ONE:
        return g
    common = {_monomial_gcd(f, g): igcd(integer_content(g), integer_content(f))}
    if len(g) == 1:
        return common
    in_f, in_g = variables(f), variables(g)
    if in_f != in_g:
        v = max(set(in_f) ^ set(in_g))
        return content(f, v, g) if v in in_f else content(g, v, f)
    if len(in_f) == 1:
        return pscale(univariate_gcd(f, g, in_f[0]), max(common.values()))
    v = min([(min(degree(f, v), degree(g, v)), v) for v in in_f])[1]
    f_content, g_content = content(f, v), content(g, v)
    f, g = pquo(f, f_content), pquo(g, g_content)
    if degree(f, v) < degree(g, v):
        f, g = g, f
    if pquo(f, g) is None:
        g = ONE if degree(g, v) == 1 else _gcd_by_lifting(f, g, v, in_f)
    return pmul(pgcd(f_content, g_content), primitive(g))


def _monomial_gcd(f: Poly, g: Poly) -> int:
    """Return the greatest monomial that divides every term of both."""
    lowest = min(min(f), min(g))
    common = 0
    for v in variables({lowest: 1}) if lowest else ():
        common += min([key >> v & FIELD for key in list(f) + list(g)]) << v
    return common


def univariate_gcd(f: Poly, g: Poly, v: int) -> Poly:
    """Return the primitive gcd of two non-zero polynomials in v alone."""
    for last in subresultants(primitive(f), primitive(g), v):  # noqa: B007
        pass
    return primitive(last[0])


def content(f: Poly, v: int, start: Any = None) -> Poly:
    """Return the gcd of the coefficients of f in v, and of `start` if it is given."""
    common = start or {}
    for _, _, piece in sorted([(len(piece), k, piece) for k, piece in split(f, v).items()]):
        common = pgcd(common, piece)
        if common == ONE:
            break
    return common


def primitive_in(f: Poly, v: int) -> Poly:
    """Return non-zero f without its content in v, and with a positive leading coefficient."""
    return primitive(pquo(f, content(f, v)))


def _gcd_by_lifting(f: Poly, g: Poly, v: int, used: list[int]) -> Poly:
    """Return the gcd of polynomials that are primitive in v, by lifting that of their images.

    An image's gcd is never of too low a degree, so a lifted one that divides both is right.
    """
    from .lift import image, lift, points

    weight = 0
    for point in points(used, v):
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

    The factors are primitive, square-free and coprime; several may share a multiplicity.
    """
    unit = integer_content(f)
    f = primitive(f)
    found = []
    for v in variables(f):
        rest = content(f, v)
        part, f = pquo(f, rest), rest
        slope = pdiff(part, v)
        multiplicity = 0
        while degree(part, v) > 0:
            common = pgcd(part, slope)
            if multiplicity and common != ONE:
                found.append((common, multiplicity))
            part = pquo(part, common)
            slope = padd(pquo(slope, common), pdiff(part, v), -1)
            multiplicity += 1
    return unit, found
