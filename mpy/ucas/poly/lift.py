"""Lifting a univariate factor to many variables (Davenport 4), for gcd and factor alike.

With the leading coefficients imposed, the true factors have integer coefficients, so the
lifting runs exactly over the integers, and an inexact division shows that there are none.
"""

from .._types import Any, Poly
from ..errors import spend
from .arith import (
    FIELD,
    constant,
    degree,
    lead,
    padd,
    pmul,
    pquo,
    pscale,
    pseudo_divide,
    psubs,
    total_degree,
)
from .prs import half_gcdex


def next_random(state: int) -> int:
    """Step a linear congruential generator that stays within small integers."""
    return (state * 75 + 74) % 65537


def points(used: list[int], v: int) -> Any:
    """Yield {variable: integer} for the used variables but v, without end.

    Zeros come first, because they keep a polynomial sparse; then ever larger values.
    """
    others = [w for w in used if w != v]
    state = reach = 0
    while True:
        spend(100)
        point = {}
        for w in others:
            state = next_random(state)
            point[w] = state % (2 * reach + 1) - reach
        yield point
        reach += 1


def image(f: Poly, v: int, point: dict) -> Poly:
    """Return f at a point, a polynomial in v; or zero if it loses its degree there."""
    result = f
    for w, value in point.items():
        result = psubs(result, w, constant(value))
    return result if degree(result, v) == degree(f, v) else {}


def _moved(f: Poly, point: dict, direction: int) -> Poly:
    """Move the origin to the point, or back."""
    for w, value in point.items():
        if value:
            f = psubs(f, w, {1 << w: 1, 0: direction * value})
    return f


def _with_lead(f: Poly, leading: Poly, v: int) -> Poly:
    """Replace the leading coefficient of the univariate f."""
    top = max(f)
    return padd(padd(f, {top: f[top]}, -1), pscale(leading, 1, top))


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
    g, h = _with_lead(g0, g_lead, v), _with_lead(h0, lead(f, v), v)
    f = pmul(f, g_lead)
    inverse, denominator = half_gcdex(h0, g0, v)
    bound = max([total_degree(key & ~(FIELD << v)) for key in f])
    error = padd(f, pmul(g, h), -1)
    for order in range(1, bound + 1):
        lowest = {key: c for key, c in error.items() if total_degree(key & ~(FIELD << v)) == order}
        if lowest:
            _, remainder, multiplier = pseudo_divide(pmul(lowest, inverse), g0, v)
            g_step = pquo(remainder, pmul(multiplier, denominator))
            h_step = None if g_step is None else pquo(padd(lowest, pmul(g_step, h0), -1), g0)
            if h_step is None:
                return None
            g = padd(g, g_step)
            error = padd(error, padd(pmul(g_step, h), pmul(g, h_step)), -1)
            h = padd(h, h_step)
    return None if error else _moved(g, point, -1)
