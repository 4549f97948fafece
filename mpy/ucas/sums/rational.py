"""Sums of rational terms and of powers, through harmonic, polygamma and zeta."""

from .._types import Any, Tree
from ..algebra.polynomials import coeffs
from ..algebra.rewrite import multiply_out, separate
from ..arith.number import is_number, parts, ratio
from ..calculus.diff import diff
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.functions import apply
from ..expr.rewriting import logarithm
from ..expr.signs import NEGATIVE, signs
from ..special.functions import polygamma, rising
from ..special.table import EULER_GAMMA, filled
from ..trees.tree import as_power, free_symbols, has, looks_negative, terms
from .differences import fit
from .terms import at, linear_factors, no_closed_form, numerator

# For u = p/q in (0, 1), polygamma(0, u) is -EulerGamma - pi*cot(pi*u)/2 - log(this)/2 (Gauss).
GAUSS_DIGAMMA = {3: 27, 4: 64, 6: 432}
# The sum of 1/k^u from w to v; and the same where k is negative.
RISING, FALLING = "harmonic(v,u)-harmonic(w-1,u)", "(-1)^u*(harmonic(-w,u)-harmonic(-v-1,u))"


def partial_fractions(r: Tree, k: str) -> tuple:
    """Return the terms of r: multiples of the powers of k, and of those of each 1/(k + b)."""
    p = numerator(r)
    below = linear_factors(divide(r, p), k)[2]
    basis = [power(k, j) for j in range(len(coeffs(p, k)) - len(below))]
    basis += [power(add(k, b), -below[: j + 1].count(b)) for j, b in enumerate(below)]
    return terms(fit(basis, [1], r, k))


def _tail(s: Any, u: Tree) -> Tree:
    """Return the sum of 1/(u + j)^s from j = 0, less an infinite constant if s is 1.

    All of j + u and j - u are brought to one argument, so that their tails combine.
    """
    if not isinstance(s, int):
        return filled("zeta(u,v)", ("", s, u))
    p, q = parts(terms(u)[0] if is_number(terms(u)[0]) else 0)
    steps = p // q - isinstance(u, int)
    u = sub(u, steps)
    passed = [power(add(u, j), -s) for j in range(min(steps, 0), max(steps, 0))]
    if s == 1 and is_number(u) and q in GAUSS_DIGAMMA:
        value = add(mul("pi", apply("cot", mul("pi", u))), logarithm(GAUSS_DIGAMMA[q]))
        value = add(EULER_GAMMA, divide(value, 2))
    elif 2 * (p % q) > q if is_number(u) else looks_negative(sub(u, ratio(p % q, q))):
        whole = diff(filled("(-1)^u*pi*cot(pi*v)/(u-1)!", ("", s, "x")), "x", s - 1)
        value = neg(add(at(whole, "x", u), mul(power(-1, s), _tail(s, sub(1, u)))))
    else:
        value = divide(polygamma(s - 1, u), neg(rising(1 - s, s - 1)))
    return add(value, mul(1 if steps < 0 else -1, add(*passed)))


def sum_of_powers(pieces: Any, k: str, low: Tree, high: Tree) -> Tree:
    """Sum multiples of powers of linear functions of k, whose total is known to converge."""
    found = []
    for piece in pieces:
        c, rest = separate(piece, k)
        base, exponent = as_power(rest)
        row = coeffs(base, k)
        if len(row) != 2 or has(exponent, k):
            raise no_closed_form()
        s, b = neg(exponent), multiply_out(divide(row[1], row[0]))
        if high == "oo":
            value = _tail(s, add(low, b))
        else:
            first = add(low, b)
            is_falling = looks_negative(b) or looks_negative(low)
            text = (
                FALLING
                if is_falling and free_symbols(first) and signs(first) & NEGATIVE
                else RISING
            )
            value = filled(text.replace(",u", "") if s == 1 else text, ("", s, add(high, b), first))
        found.append(mul(c, power(row[0], exponent), value))
    return multiply_out(add(*found))
