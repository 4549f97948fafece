"""Lifting a univariate factor to many variables (Davenport 4), for gcd and factor alike.

With the leading coefficients imposed, the true factors have integer coefficients, so the
lifting runs exactly over the integers, and an inexact division shows that there are none.
"""

from .._types import Any, Poly
from ..arith.errors import spend
from .arith import (
    FIELD,
    GUARD,
    accumulate,
    add_product,
    cross,
    degree_too_high,
    lead,
    next_random,
    pmul,
    pquo,
    pscale,
    pseudo_divide,
    psubs,
    total_degree,
    variables,
)
from .prs import half_gcdex


def points(f: Poly, v: int) -> Any:
    """Yield {variable: integer} for the variables of f but v, without end.

    Zeros come first, because they keep a polynomial sparse; then ever larger values.
    """
    state = reach = 0
    while True:
        spend(100)
        point = {}
        for w in variables(f):
            if w != v:
                state = next_random(state)
                point[w] = state % (2 * reach + 1) - reach
        yield point
        reach += 1


def image(f: Poly, v: int, point: dict) -> Poly:
    """Return f at a point, a polynomial in v; or zero if it loses its degree there."""
    sums = {}  # type: Poly
    spend(len(f) * len(point))
    for key, c in f.items():
        for w in point:
            c *= point[w] ** (key >> w & FIELD)
        key &= FIELD << v
        sums[key] = sums.get(key, 0) + c
    return {key: c for key, c in sums.items() if c} if sums and sums[max(sums)] else {}


def _moved(f: Poly, point: dict, direction: int) -> Poly:
    """Move the origin to the point, or back."""
    for w, value in point.items():
        if value:
            f = psubs(f, w, {1 << w: 1, 0: direction * value})
    return f


def _with_lead(f: Poly, leading: Poly) -> Poly:
    """Replace the leading coefficient of the univariate f."""
    f = f.copy()
    top = max(f)
    del f[top]
    return accumulate(f, leading, 1, top)


def lift(f: Poly, g0: Poly, h0: Poly, g_lead: Poly, v: int, point: dict) -> Any:
    """Return the factor of f whose image is the primitive g0, scaled to lead with g_lead.

    The image of f is g0*h0, these are coprime, and g_lead is a multiple of the factor's
    leading coefficient. Return None if f has no such factor.
    """
    f, g_lead = _moved(f, point, 1), _moved(g_lead, point, 1)
    scaled = pquo(pscale(g0, g_lead[0]), lead(g0, v))
    if not scaled:
        return None
    g0, h0 = scaled, pscale(h0, g0[max(g0)])
    g, h = _with_lead(g0, g_lead), _with_lead(h0, lead(f, v))
    inverse, denominator = half_gcdex(h0, g0, v)
    error = cross(g_lead, f, g, h)
    others = ~(FIELD << v)
    bound = max([total_degree(key & others) for key in f]) + max(map(total_degree, g_lead))
    if bound >= GUARD:
        raise degree_too_high()
    while error:
        spend(len(error))
        # Modulo FIELD, a monomial is the sum of its exponents, as in casting out nines.
        order = min([(key & others) % FIELD for key in error])
        lowest = {key: c for key, c in error.items() if (key & others) % FIELD == order}
        _, remainder, multiplier = pseudo_divide(pmul(lowest, inverse), g0, v)
        g_step = pquo(remainder, pmul(multiplier, denominator))
        if g_step is None or order > bound:
            return None
        h_step = pquo(add_product(lowest, g_step, h0, -1), g0)
        if h_step is None:
            return None
        add_product(error, g_step, h, -1)
        add_product(error, h_step, accumulate(g, g_step), -1)
        accumulate(h, h_step)
    return _moved(g, point, -1)
