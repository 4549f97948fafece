"""Univariate polynomials modulo a prime, and their factors by Cantor and Zassenhaus.

These fill in at once, so they are dense: lists of residues from the constant term up, with no
zero at the top. [] is zero.
"""

from .._types import Any, Poly
from ..arith.errors import spend
from ..arith.number import bit_length
from .arith import degree, inverse_mod, next_random

LONGEST_TABLE = 40  # rows in a table of p-th powers, whose memory grows as their square


def dense(f: Poly, v: int) -> list[int]:
    """Return the coefficients of a polynomial in v alone, rising."""
    return [f.get(k << v, 0) for k in range(degree(f, v) + 1)]


def sparse(f: list[int], v: int) -> Poly:
    """Return the polynomial in v with these rising coefficients."""
    return {k << v: c for k, c in enumerate(f) if c}


def trimmed(f: list[int], p: int) -> list[int]:
    """Reduce the coefficients, and drop zeros from the top."""
    f = [c % p for c in f]
    while f and not f[-1]:
        f.pop()
    return f


def madd(f: list[int], g: list[int], factor: int, p: int) -> list[int]:
    """Return f + factor*g."""
    total = f + [0] * (len(g) - len(f))
    for k, c in enumerate(g):
        total[k] += factor * c
    return trimmed(total, p)


def mmul(f: list[int], g: list[int], p: int) -> list[int]:
    """Return f*g. The modulus need not be prime."""
    product = [0] * (len(f) + len(g))
    spend(len(f) * len(g) // 4)
    for k, a in enumerate(f):
        if a:
            for b in g:
                product[k] += a * b
                k += 1
    return trimmed(product, p)


def monic(f: list[int], p: int) -> list[int]:
    """Return f over its leading coefficient."""
    return f and mmul([inverse_mod(f[-1], p)], f, p)


def mdivide(f: list[int], g: list[int], p: int) -> tuple[list[int], list[int]]:
    """Return the quotient and the remainder."""
    rest = list(f)  # the quotient takes the places at its top, as they are cleared
    lower = g[:-1]
    n = len(lower)
    inverse = 1 if g[n] == 1 else inverse_mod(g[n], p)
    for k in range(len(f) - n - 1, -1, -1):
        c = rest[k + n] = rest[k + n] * inverse % p
        if c:
            place = k
            for b in lower:
                rest[place] -= c * b
                place += 1
    quotient = rest[n:]
    spend(len(quotient) * n // 4)
    return quotient, trimmed(rest[:n], p)


def mmul_modulo(f: list[int], g: list[int], modulus: list[int], p: int) -> list[int]:
    """Return f*g modulo a polynomial."""
    return mdivide(mmul(f, g, p), modulus, p)[1]


def mgcd(f: list[int], g: list[int], p: int) -> list[int]:
    """Return the monic gcd."""
    while g:
        f, g = g, mdivide(f, g, p)[1]
    return monic(f, p)


def mgcdex(f: list[int], g: list[int], p: int) -> tuple[list[int], list[int]]:
    """Return (s, d), where d is the monic gcd and s*f = d modulo g. One must be non-zero."""
    s, t = [1], []  # type: list[int], list[int]
    while g:
        quotient, remainder = mdivide(f, g, p)
        f, g, s, t = g, remainder, t, madd(s, mmul(quotient, t, p), -1, p)
    return mmul([inverse_mod(f[-1], p)], s, p), monic(f, p)


def mdiff(f: list[int], p: int) -> list[int]:
    """Return the derivative."""
    return trimmed([k * c for k, c in enumerate(f)][1:], p)


def mpow(f: list[int], n: int, modulus: list[int], p: int) -> list[int]:
    """Return f^n modulo a polynomial, for n > 0."""
    result = f
    for bit in range(bit_length(n) - 2, -1, -1):
        result = mmul_modulo(result, result, modulus, p)
        if n >> bit & 1:
            result = mmul_modulo(f, result, modulus, p)
    return result


def distinct_degree(f: list[int], p: int) -> list[Any]:
    """Split a monic f into (product of distinct irreducibles of degree d, d).

    A repeated irreducible is in as many products as its multiplicity, in any characteristic.
    """
    groups = []
    frobenius = [0, 1]
    table = [[1]]  # x^(k*p) modulo f: the p-th power of a polynomial is a sum of these
    d = 1
    while len(f) > 2 * d:
        if d > 1 and len(f) < min(p, LONGEST_TABLE):
            earlier, frobenius = mdivide(frobenius, f, p)[1], []
            for k, c in enumerate(earlier):
                if k == len(table):
                    table.append(mmul_modulo(table[-1], table[1], f, p))
                frobenius = madd(frobenius, table[k], c, p)
        else:
            frobenius = mpow(frobenius, p, f, p)
        if d == 1:
            table.append(frobenius)
        common = mgcd(f, madd(frobenius, [0, 1], -1, p), p)
        while len(common) > 1:
            groups.append((common, d))
            f = mdivide(f, common, p)[0]
            common = mgcd(f, common, p)
        d += 1
    return groups + [(f, len(f) - 1)] if len(f) > 1 else groups


def equal_degree(groups: list[Any], p: int) -> list[list[int]]:
    """Split the groups from `distinct_degree` into monic irreducibles, by rising degree."""
    found = []
    pending = list(groups)
    state = 1
    while pending:
        f, d = pending.pop()
        if len(f) == d + 1:
            found.append((d, f))
            continue
        trial = []
        for _ in f[1:]:
            state = next_random(state)
            trial.append(state)
        trial = trimmed(trial, p)
        if p == 2:  # the trace is 0 or 1 modulo each factor
            splitter = trial
            for _ in range(d - 1):
                splitter = madd(trial, mpow(splitter, 2, f, p), 1, p)
        else:  # this power is 1 or -1 modulo each factor
            splitter = madd(mpow(trial, p**d // 2, f, p), [1], -1, p)
        common = mgcd(f, splitter, p)
        pending += [(part, d) for part in (common, mdivide(f, common, p)[0]) if len(part) > 1]
    return [f for _, f in sorted(found)]
