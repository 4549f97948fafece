"""Hypergeometric series, through the functions that they define. Binomial sums are among them."""

from .._types import Tree
from ..algebra.polynomials import coeffs
from ..algebra.rewrite import cancel, multiply_out
from ..arith.number import HALF, is_number, parts
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls
from ..printing.text import to_text
from ..special.table import filled
from ..trees.tree import as_power, factors, looks_negative, terms
from .terms import at, no_closed_form

# The parameters above and below, the sum at u = v^2, and if it reads better so, that at u = -v^2.
# `hyper` itself knows the exponential and the binomial series, and Gauss's sum.
SERIES_TABLE = """
|1,1/2 cosh(2*v) cos(2*v)
|1,3/2 sinh(2*v)/2/v sin(2*v)/2/v
1|2 -log(1-u)/u
1,1|2,2 polylog(2,u)/u
1,1,1|2,2,2 polylog(3,u)/u
1/2|3/2 atanh(v)/v atan(v)/v
1/2,1/2|1,3/2 asin(v)/v asinh(v)/v
1|3/2 asin(v)/v/sqrt(1-u) asinh(v)/v/sqrt(1-u)
1|1/2 (1+v*asin(v)/sqrt(1-u))/(1-u) (1-v*asinh(v)/sqrt(1-u))/(1-u)
1,1|2,3/2 (asin(v)/v)^2 (asinh(v)/v)^2
1/2|1,3/2 sqrt(pi)*erfi(v)/2/v sqrt(pi)*erf(v)/2/v
"""
CHU_VANDERMONDE = "binomial(w-u-v-1,-u)/binomial(w-u-1,-u)"
ROOT = "v#+"


def _steps_back(parameters: list) -> int:
    """Return how many terms sooner a series must begin, for a parameter to be 1 or 1/2."""
    ranked = []
    for a in parameters:
        p, q = parts(a) if is_number(a) else (0, 1)
        if p > 0:
            ranked.append((q > 1, (p - 1) // q))
    return min(ranked)[1] if ranked else 0


def known_series(form: tuple, k: str, low: Tree, last: "Tree | None" = None) -> Tree:
    """Sum a term in `hypergeometric` form from an index on. It converges, or it ends at `last`.

    The polynomial in it acts on the series of the rest with u*d/du in place of the index.
    """
    p, t, z, above, below = form
    back = _steps_back([add(a, low) for a in above + below])
    start = sub(low, back)
    above, below = [[add(a, start) for a in side] for side in (above, below)]
    sign = -1 if looks_negative(z) else 1
    u = mul(sign, power(ROOT, 2))
    key = "|".join([",".join(sorted(map(to_text, side))) for side in (above, below)])
    whole = build("hyper", (above + [1], below, u))
    for row in map(str.split, SERIES_TABLE.split("\n")):
        if row[:1] == [key]:
            whole = filled(row[min(sign, 1)], ("", u, ROOT))
    p = at(p, k, k, start)
    total = 0  # type: Tree
    for c in coeffs(p, k):
        total = add(mul(HALF, ROOT, derivative(total, ROOT)), mul(c, whole))
    if last is not None and z == 1:
        for node in calls(total, "hyper"):
            if len(node[1]) == 3 == len(node[2]) + 1:
                a, b = node[1][1:]
                ends = isinstance(add(a, last, neg(start)), int)
                value = filled(CHU_VANDERMONDE, ((a, a, b) if ends else (a, b, a)) + node[2][1:])
                ones = {u: 1 for u in calls(value, "binomial") if u[1] == u[2]}
                total = substitute(total, {node: substitute(value, ones)})
    # Each function is even in v, so any square root will do.
    root = [power(base, mul(HALF, e)) for base, e in map(as_power, factors(mul(sign, z)))]
    total = substitute(total, {ROOT: mul(*root)})
    if calls(total, "hyper"):
        raise no_closed_form()
    term = 1  # type: Tree
    for j in range(back):
        total = sub(total, mul(at(p, k, j), term))
        term = mul(term, z, *[add(a, j) for a in above] + [power(add(b, j), -1) for b in below])
    return mul(at(t, k, low), divide(total, term))


def with_powers_joined(f: Tree, n: str) -> Tree:
    """Join the powers of n in each term: y^n*(1 + x/y)^n is (x + y)^n, since n is an integer."""
    found = []
    for term in terms(multiply_out(f)):
        bases, rest = [], []
        for base, exponent in map(as_power, factors(term)):
            slope = derivative(exponent, n)
            slope = slope if base and isinstance(slope, int) else 0
            bases.append(power(base, slope))
            rest.append(power(base, sub(exponent, mul(slope, n))))
        found.append(mul(power(cancel(mul(*bases)), n), *rest))
    return add(*found)
