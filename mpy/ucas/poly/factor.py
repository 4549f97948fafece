"""Irreducible factors over the integers, in any number of variables."""

from .._types import Any, Poly
from ..arith.number import iroot
from .arith import (
    ONE,
    degree,
    lead,
    monomial,
    pdiff,
    pmul,
    pquo,
    primitive,
    total_degree,
    variables,
)
from .gcd import lowest_degree, primitive_in, squarefree, univariate_gcd

POINTS_TRIED = 3


def irreducibles(f: Poly) -> tuple[int, list]:
    """Return (integer, [(irreducible, multiplicity), ...]) for non-zero f, in a fixed order.

    Each factor is primitive, with a positive leading coefficient.
    """
    unit, parts = squarefree(f)
    found = []
    for part, multiplicity in parts:
        n, v = lowest_degree(part)
        for factor in _of_several(part) if n > 1 and variables(part) != [v] else _of_one(part, v):
            found.append((max(factor), sorted(factor.items()), multiplicity))
    return unit, [(dict(items), multiplicity) for _, items, multiplicity in sorted(found)]


def _of_one(f: Poly, v: int) -> list[Poly]:
    """Factor a primitive square-free f, linear in v or in v alone. Low degrees need no prime."""
    unit = 1 << v
    n = degree(f, v)
    if n == 1:
        return [f]
    if 0 not in f:
        return [{unit: 1}] + _of_one(pquo(f, {unit: 1}), v)
    if n == 2:
        a, b = f[2 * unit], f.get(unit, 0)
        discriminant = b * b - 4 * a * f[0]
        root = iroot(abs(discriminant), 2)
        if root * root != discriminant:
            return [f]
        return [primitive({unit: 2 * a, 0: b + sign * root}) for sign in (1, -1)]
    if len(f) == 2 and f[n << v] == abs(f[0]) == 1:
        return cyclotomic_factors(n, f[0], v)
    from .hensel import univariate_factors

    return univariate_factors(f, v)


def cyclotomic_factors(n: int, constant: int, v: int) -> list[Poly]:
    """Return the irreducible factors of v^n + constant, for a constant of 1 or -1.

    For a prime p, a cyclotomic g(v^p) is irreducible, or is g times an irreducible.
    """
    found = [{1 << v: 1, 0: constant}]
    p = 2
    while n > 1:
        monomial(v, degree(found[-1], v) * p)  # raises if the degree is too high
        if n % p:
            p += 1
            continue
        n //= p
        earlier, found = found, []
        for g in earlier:
            inflated = {key * p: c for key, c in g.items()}
            quotient = pquo(inflated, g)
            found += [g, quotient] if quotient else [inflated]
    return found


def _of_several(f: Poly) -> list[Poly]:
    """Factor a square-free polynomial with no content, by lifting the factors of an image."""
    from .hensel import recombine
    from .lift import image, lift, points

    # Lifting multiplies f by its leading coefficient, so take the variable where that is simplest.
    v = min([(max(map(total_degree, lead(f, v))), degree(f, v), v) for v in variables(f)])[2]
    # An unlucky point splits too far, so take the best of a few.
    tried = []  # type: list
    for point in points(f, v):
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
