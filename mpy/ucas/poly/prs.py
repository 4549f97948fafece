"""The subresultant remainder sequence, and what it gives: resultants and modular inverses."""

from .._types import Any, Poly
from .arith import ONE, cross, degree, lead, pmul, ppow, pquo, pscale, pseudo_divide


def subresultants(f: Poly, g: Poly, v: int, cofactors: bool = False) -> Any:
    """Yield (r, h, s) for each remainder r of non-zero f and g in v, from the lower of the two.

    h is the principal subresultant coefficient at the degree of r. If `cofactors` is set,
    s*f = r modulo g. Collins's and Brown's exact divisions keep the coefficients small.
    """
    s, t = ONE if cofactors else {}, {}  # type: Poly, Poly
    if degree(f, v) < degree(g, v):
        f, g, s, t = g, f, t, s
    leading = h = ONE
    while g:
        drop = degree(f, v) - degree(g, v)
        divisor = pmul(leading, ppow(h, drop))
        leading = lead(g, v)
        if drop:
            h = pquo(ppow(leading, drop), ppow(h, drop - 1))
        yield g, h, t
        if not degree(g, v):
            return
        quotient, remainder, multiplier = pseudo_divide(f, g, v)
        f, g = g, pquo(remainder, divisor)
        s, t = t, pquo(cross(multiplier, s, quotient, t), divisor)


def presultant(f: Poly, g: Poly, v: int) -> Poly:
    """Return the resultant in v: the determinant of Sylvester's matrix."""
    if not (f and g):
        return {}
    m, n = degree(f, v), degree(g, v)
    flips = m * n if m < n else 0
    previous = max(m, n)
    for remainder, h, _ in subresultants(f, g, v):
        current = degree(remainder, v)
        if not current:
            return pscale(h, -1 if flips % 2 else 1)
        flips += previous * current
        previous = current
    return {}


def half_gcdex(f: Poly, g: Poly, v: int) -> tuple[Poly, Poly]:
    """Return (s, r) with s*f = r modulo g, where r is the gcd in v up to a factor free of v."""
    for last in subresultants(f, g, v, True):  # noqa: B007
        pass
    return last[2], last[0]
