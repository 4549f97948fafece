"""Arithmetic on sparse multivariate polynomials over the integers.

A polynomial is a dict from monomials to non-zero integers; {} is zero. A monomial packs its
exponents into one integer, WIDTH bits each, so that multiplying monomials is adding and the
greatest key leads in lexicographic order. A variable `v` is the position of its field: 0, WIDTH,
2*WIDTH and so on. The top bit of each field stays clear, to catch overflow and borrow.
No function changes its arguments, and no result depends on the order of a dict.
"""

from .._types import Any, Poly
from ..errors import LimitError, limits, past_limit, spend
from ..number import bit_length, check_bits, igcd

WIDTH = 12
FIELD = 4095
GUARD = 2048
ONE = {0: 1}


def constant(value: int) -> Poly:
    """Return the polynomial for an integer."""
    return {0: value} if value else {}


def monomial(v: int, exponent: int = 1) -> Poly:
    """Return a power of one variable."""
    if exponent >= GUARD:
        raise degree_too_high()
    return {exponent << v: 1}


def degree_too_high() -> LimitError:
    """Return the error for an exponent that does not fit its field."""
    return LimitError("too big: a degree past 2047")


def overflowed(packed: int) -> bool:
    """Tell whether a sum or difference of monomials has left some exponent's range."""
    while packed > 0 and not packed & GUARD:
        packed >>= WIDTH
    return packed != 0


def variables(f: Poly) -> list[int]:
    """Return the variables that occur, least significant first."""
    used = 0
    for key in f:
        used |= key
    return [v for v in range(0, bit_length(used), WIDTH) if used >> v & FIELD]


def degree(f: Poly, v: int) -> int:
    """Return the degree in v; -1 for zero."""
    highest = -1
    for key in f:
        if key >> v & FIELD > highest:
            highest = key >> v & FIELD
    return highest


def total_degree(packed: int) -> int:
    """Return the sum of the exponents of a monomial."""
    total = 0
    while packed:
        total += packed & FIELD
        packed >>= WIDTH
    return total


def split(f: Poly, v: int) -> dict[int, Poly]:
    """Return {exponent of v: its coefficient, a polynomial in the other variables}."""
    pieces = {}  # type: dict[int, Poly]
    for key, c in f.items():
        exponent = key >> v & FIELD
        if exponent not in pieces:
            pieces[exponent] = {}
        pieces[exponent][key - (exponent << v)] = c
    return pieces


def coefficient(f: Poly, v: int, exponent: int) -> Poly:
    """Return the coefficient of v^exponent."""
    offset = exponent << v
    return {key - offset: c for key, c in f.items() if key >> v & FIELD == exponent}


def lead(f: Poly, v: int) -> Poly:
    """Return the leading coefficient in v."""
    return coefficient(f, v, degree(f, v))


def accumulate(total: Poly, g: Poly, factor: int = 1, offset: int = 0) -> Poly:
    """Add factor * (the monomial `offset`) * g to `total` in place: the one inner loop."""
    for key, c in g.items():
        key += offset
        c = total.get(key, 0) + c * factor
        if c:
            total[key] = c
        elif factor:
            del total[key]
    return total


def padd(f: Poly, g: Poly, factor: int = 1) -> Poly:
    """Return f + factor*g."""
    return accumulate(f.copy(), g, factor)


def pscale(f: Poly, factor: int, offset: int = 0) -> Poly:
    """Return f times an integer and a monomial."""
    return {key + offset: c * factor for key, c in f.items()} if factor else {}


def pmul(f: Poly, g: Poly) -> Poly:
    """Return f*g."""
    if len(f) > len(g):
        f, g = g, f
    if len(f) == 1 and 0 in f:
        return g if f[0] == 1 else pscale(g, f[0])
    product = {}  # type: Poly
    for key, c in f.items():
        spend(len(g))
        accumulate(product, g, c, key)
        if len(product) > limits.terms:
            raise past_limit("terms")
    used = 0
    for key in product:
        used |= key
    if overflowed(used):
        raise degree_too_high()
    return product


def cross(a: Poly, b: Poly, c: Poly, d: Poly) -> Poly:
    """Return a*b - c*d."""
    return padd(pmul(a, b), pmul(c, d), -1)


def ppow(f: Poly, n: int) -> Poly:
    """Return f^n for n >= 0, refusing at once a result that would pass the limits."""
    if n < 2 or not f:
        return f if n else ONE
    if n > 4:
        check_bits(n * bit_length(sum([abs(c) for c in f.values()]) - 1))
        by_terms = by_degrees = 1
        for k in range(1, len(f)):
            by_terms = by_terms * (n + k) // k
        for v in variables(f):
            if degree(f, v) * n >= GUARD:
                raise degree_too_high()
            by_degrees *= degree(f, v) * n + 1
        if min(by_terms, by_degrees) > limits.terms:
            raise past_limit("terms")
        if len(f) == 1:
            return {key * n: c**n for key, c in f.items()}
    result = f
    for _ in range(n - 1):  # for sparse polynomials this beats repeated squaring
        result = pmul(result, f)
    return result


def pquo(f: Poly, g: Poly) -> Any:
    """Return f/g if g divides f over the integers, else None."""
    if g == ONE:
        return f
    top = max(g)
    quotient = {}
    rest = f.copy()
    while rest:
        key = max(rest)
        c, remainder = divmod(rest[key], g[top])
        if remainder or overflowed(key - top):
            return None
        quotient[key - top] = c
        spend(len(g) + (len(rest) >> 4))
        accumulate(rest, g, -c, key - top)
    return quotient


def pseudo_divide(f: Poly, g: Poly, v: int) -> tuple[Poly, Poly, Poly]:
    """Return (q, r, m) with m*f = q*g + r and r of lower degree in v than g.

    m is lead(g)^(degree f - degree g + 1), or 1 where f is already of lower degree.
    """
    n = degree(g, v)
    leading = coefficient(g, v, n)
    quotient = {}  # type: Poly
    multiplier = ONE
    for k in range(degree(f, v) - n, -1, -1):
        step = pscale(coefficient(f, v, n + k), 1, k << v)
        spend(len(f))
        f = cross(leading, f, step, g)
        quotient = padd(pmul(leading, quotient), step)
        multiplier = pmul(multiplier, leading)
    return quotient, f, multiplier


def pdiff(f: Poly, v: int) -> Poly:
    """Return the partial derivative."""
    unit = 1 << v
    return {key - unit: c * (key >> v & FIELD) for key, c in f.items() if key >> v & FIELD}


def psubs(f: Poly, v: int, top: Poly, bottom: Poly = ONE) -> Poly:
    """Return f at v = top/bottom, times bottom^degree(f), by Horner's rule."""
    pieces = split(f, v)
    result = {}  # type: Poly
    weight = ONE
    for k in range(degree(f, v), -1, -1):
        result = pmul(result, top)
        if k in pieces:
            result = padd(result, pmul(pieces[k], weight))
        weight = pmul(weight, bottom)
    return result


def pmod(f: Poly, modulus: int) -> Poly:
    """Reduce the coefficients to the range from 0 to modulus - 1."""
    return {key: c % modulus for key, c in f.items() if c % modulus}


def integer_content(f: Poly) -> int:
    """Return the gcd of the coefficients, with the sign of the leading one; 0 for zero."""
    common = 0
    for c in f.values():
        common = igcd(c, common)
        if common == 1:
            break
    return -common if f and f[max(f)] < 0 else common


def primitive(f: Poly) -> Poly:
    """Return f over its integer content, so with a positive leading coefficient."""
    common = integer_content(f)
    return f if common == 1 else {key: c // common for key, c in f.items()}
