"""Irreducible factors over the integers, in any number of variables."""

from .._types import Any, Poly
from ..number import iroot
from .arith import ONE, degree, lead, pdiff, pmul, pquo, primitive, variables
from .gcd import content, primitive_in, squarefree, univariate_gcd

POINTS_TRIED = 3


def irreducibles(f: Poly) -> tuple[int, list]:
    """Return (integer, [(irreducible, multiplicity), ...]) for non-zero f, in a fixed order.

    Each factor is primitive, with a positive leading coefficient.
    """
    unit, pending = squarefree(f)
    found = []
    while pending:
        part, multiplicity = pending.pop()
        used = variables(part)
        for v in used:
            common = content(part, v) if len(used) > 1 else ONE
            if common != ONE:
                pending += [(common, multiplicity), (pquo(part, common), multiplicity)]
                break
        else:
            v = min([(degree(part, v), v) for v in used])[1]
            for factor in (_of_several if len(used) > 1 else _of_one)(part, v):
                found.append((max(factor), sorted(factor.items()), multiplicity))
    return unit, [(dict(items), multiplicity) for _, items, multiplicity in sorted(found)]


def _of_one(f: Poly, v: int) -> list[Poly]:
    """Factor a primitive square-free polynomial in v alone. Low degrees need no prime."""
    unit = 1 << v
    if degree(f, v) == 1:
        return [f]
    if 0 not in f:
        return [{unit: 1}] + _of_one(pquo(f, {unit: 1}), v)
    if degree(f, v) == 2:
        a, b = f[2 * unit], f.get(unit, 0)
        discriminant = b * b - 4 * a * f[0]
        root = iroot(abs(discriminant), 2)
        if root * root != discriminant:
            return [f]
        return [primitive({unit: 2 * a, 0: b + sign * root}) for sign in (1, -1)]
    from .hensel import univariate_factors

    return univariate_factors(f, v)


def _of_several(f: Poly, v: int) -> list[Poly]:
    """Factor a square-free polynomial with no content, by lifting the factors of an image."""
    if degree(f, v) == 1:
        return [f]
    from .hensel import recombine
    from .lift import image, lift, points

    # An unlucky point splits too far, so take the best of a few.
    tried = []  # type: list
    for point in points(variables(f), v):
        flat = image(f, v, point)
        if flat and univariate_gcd(flat, pdiff(flat, v), v) == ONE:
            pieces = _of_one(primitive(flat), v)
            tried.append((len(pieces), len(tried), pieces, point))
            if len(pieces) < 3 or len(tried) == POINTS_TRIED:
                break
    _, _, pieces, point = min(tried)

    def divisor_from(rest: Poly, subset: list, others: list) -> Any:
        product = ONE
        for piece in subset:
            product = pmul(product, piece)
        cofactor = pquo(image(rest, v, point), product)
        lifted = lift(rest, product, cofactor, lead(rest, v), v, point)
        return lifted and primitive_in(lifted, v)

    return recombine(f, pieces, divisor_from)
