"""Arithmetic on sparse multivariate polynomials over the integers.

A polynomial is a dict from monomials to non-zero integers; {} is zero. A monomial packs its
exponents into one integer, WIDTH bits each, so that multiplying monomials is adding and the
greatest key leads in lexicographic order. A variable `v` is the position of its field: 0, WIDTH,
2*WIDTH and so on. The top bit of each field stays clear, to catch overflow and borrow.
Only `accumulate` and `add_product` change an argument, their first. A result of any other function
may be one of its arguments, or ONE, so copy it before passing it there.
"""

from .._types import Any, Poly
from ..arith.errors import LimitError, MathError, limits, past_limit, spend
from ..arith.number import bit_length, check_bits, igcd

WIDTH = 12
FIELD = 4095
GUARD = 2048
ABOVE = -1
ONE = {0: 1}
LONG_BITS = 256  # a coefficient this long costs more than its share of the work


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


def _union(f: Poly) -> int:
    """Return all the bits that any monomial of f has."""
    used = 0
    for key in f:
        used |= key
    return used


def variables(f: Poly) -> list[int]:
    """Return the variables that occur, least significant first."""
    used = _union(f)
    found = []
    v = 0
    while used >> v:
        if used >> v & FIELD:
            found.append(v)
        v += WIDTH
    return found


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


def split(f: Poly, v: int, mask: int = FIELD) -> dict[int, Poly]:
    """Return {exponent of v: its coefficient, a polynomial in the other variables}.

    With the mask ABOVE, the keys are the monomials in all the variables from v up.
    """
    pieces = {}  # type: dict[int, Poly]
    for key, c in f.items():
        exponent = key >> v & mask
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


def add_product(total: Poly, f: Poly, g: Poly, factor: int = 1) -> Poly:
    """Add factor*f*g to `total` in place. It is quickest with f the shorter."""
    for key, c in f.items():
        spend(len(g))
        accumulate(total, g, c * factor, key)
        if len(total) > limits.terms:
            raise past_limit("terms")
    if overflowed(_union(total)):
        raise degree_too_high()
    return total


def pmul(f: Poly, g: Poly) -> Poly:
    """Return f*g, which may be one of the arguments itself."""
    if g == ONE:
        return f
    if len(f) > len(g):
        f, g = g, f
    if len(f) == 1 and 0 in f:
        return g if f[0] == 1 else pscale(g, f[0])
    return add_product({}, f, g)


def cross(a: Poly, b: Poly, c: Poly, d: Poly) -> Poly:
    """Return a*b - c*d."""
    return add_product(pmul(a, b).copy(), c, d, -1)


def ppow(f: Poly, n: int) -> Poly:
    """Return f^n, or 1 for n < 1, refusing at once a result that would pass the limits."""
    if n > 4:
        if not f:
            return f
        check_bits(n * bit_length(sum(map(abs, f.values())) - 1))
        by_terms = by_degrees = 1
        for k in range(1, len(f)):
            by_terms = by_terms * (n + k) // k
        for v in variables(f):
            monomial(v, degree(f, v) * n)  # raises if the degree is too high
            by_degrees *= degree(f, v) * n + 1
        if min(by_terms, by_degrees) > limits.terms:
            raise past_limit("terms")
        if len(f) == 1:
            return {key * n: c**n for key, c in f.items()}
    result = ONE
    for _ in range(n):  # for sparse polynomials this beats repeated squaring
        result = pmul(result, f)
    return result


def pquo(f: Poly, g: Poly) -> Any:
    """Return f/g if g divides f over the integers, else None."""
    if g == ONE:
        return f
    top = max(g)
    leading = g[top]
    rest = f.copy()
    if not top:
        for key, c in f.items():
            if c % leading:
                return None
            rest[key] = c // leading
        return rest
    quotient = {}
    while rest:
        key = max(rest)
        c = rest[key]
        key -= top
        if c % leading or overflowed(key):
            return None
        c = quotient[key] = c // leading
        spend(len(g) + (len(rest) >> 4))
        accumulate(rest, g, -c, key)
    return quotient


def pseudo_divide(f: Poly, g: Poly, v: int) -> tuple[Poly, Poly, Poly]:
    """Return (q, r, m) with m*f = q*g + r and r of lower degree in v than g.

    m is lead(g)^(degree f - degree g + 1), or 1 where f is already of lower degree.
    """
    n = degree(g, v)
    leading = coefficient(g, v, n)
    drop = degree(f, v) - n
    multiplier = ppow(leading, drop + 1)
    rest = pmul(multiplier, f).copy()
    quotient = {}  # type: Poly
    for k in range(drop, -1, -1):
        step = pscale(pquo(coefficient(rest, v, n + k), leading), 1, k << v)
        spend(len(rest) + _swell(step) * len(g))
        quotient.update(step)
        add_product(rest, step, g, -1)
    return quotient, rest, multiplier


def _swell(f: Poly) -> int:
    """Return the extra work that f's long coefficients cost in a product; refuse too long ones."""
    extra = 0
    for c in f.values():
        if abs(c) >> LONG_BITS:
            bits = bit_length(c)
            check_bits(bits)
            extra += bits // LONG_BITS
    return extra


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


def inverse_mod(a: int, modulus: int) -> int:
    """Return the inverse of an integer, by the extended Euclid."""
    b, s, t = modulus, 1, 0
    while b:
        a, b, s, t = b, a % b, t, s - a // b * t
    if a != 1:
        raise MathError("the denominator has no inverse modulo %s" % modulus)
    return s % modulus


def pmod(f: Poly, modulus: int, divisor: Poly = ONE) -> Poly:
    """Return f/divisor, with coefficients from 0 to modulus - 1. The divisor must be a unit."""
    inverse = inverse_mod(0 if max(divisor) else divisor[0], modulus)
    return {key: c * inverse % modulus for key, c in f.items() if c % modulus}


def next_random(state: int) -> int:
    """Step a linear congruential generator that stays within small integers."""
    return (state * 75 + 74) % 65537


def integer_content(f: Poly, common: int = 0) -> int:
    """Return the gcd of the coefficients and `common`, with the sign of the leading one."""
    for c in f.values():
        if common == 1:
            break
        common = igcd(c, common)
    return -common if f and f[max(f)] < 0 else common


def primitive(f: Poly) -> Poly:
    """Return f over its integer content, so with a positive leading coefficient."""
    return f and pquo(f, {0: integer_content(f)})
