"""Factors modulo one large prime, so that nothing needs lifting (Cantor and Zassenhaus).

A polynomial is a list of coefficients, the leading one first.
"""

from ucas.arith.errors import spend
from ucas.poly.arith import inverse_mod


def product(f: list, g: list) -> list:
    """Return f*g, not reduced."""
    spend(len(f) * len(g))
    total = [0] * (len(f) + len(g) - 1)
    for i, a in enumerate(f):
        for j, b in enumerate(g):
            total[i + j] += a * b
    return total


def _divide(f: list, g: list, p: int) -> tuple[list, list]:
    """Return the quotient and the remainder, for a monic g."""
    rest, quotient = list(f), []
    while len(rest) >= len(g):
        quotient.append(rest.pop(0) % p)
        for j in range(1, len(g)):
            rest[j - 1] -= quotient[-1] * g[j]
    while rest and not rest[0] % p:
        rest.pop(0)
    return quotient, [c % p for c in rest]


def _gcd(f: list, g: list, p: int) -> list:
    """Return the monic gcd. f is monic or zero, and g is not zero if f is."""
    while g:
        inverse = inverse_mod(g[0], p)
        g = [c * inverse % p for c in g]
        f, g = g, _divide(f, g, p)[1]
    return f


def _power(f: list, exponent: int, g: list, p: int) -> list:
    """Return f^exponent modulo a monic g."""
    result = [1]
    while exponent:
        if exponent & 1:
            result = _divide(product(result, f), g, p)[1]
        f = _divide(product(f, f), g, p)[1]
        exponent >>= 1
    return result


def _shared(f: list, g: list, degree: int, p: int) -> list:
    """Return the gcd of a monic f and g - x^degree, for the degree 0 or 1."""
    g = [0, 0] + g
    g[-1 - degree] -= 1
    return _gcd(f, _divide(g, f, p)[1], p)


def modular_factors(f: list, bits: int) -> tuple[int, list]:
    """Return a prime past 2^bits, and the monic factors of a square-free f modulo it."""
    slope = [c * (len(f) - 1 - k) for k, c in enumerate(f[:-1])]
    p = 1
    while True:
        p += 1 << bits
        # Proth's theorem proves p prime, since p < 4^bits.
        if _power([3], p >> 1, [1, 0], p) == [p - 1]:
            rest = _gcd([], f, p)
            if _gcd(rest, slope, p) == [1]:
                break
    found = []  # type: list
    frobenius, degree = [1, 0], 1
    while 2 * degree < len(rest):
        frobenius = _power(frobenius, p, rest, p)
        part = _shared(rest, frobenius, 1, p)
        found += _of_equal_degree(part, degree, p)
        rest = _divide(rest, part, p)[0]
        degree += 1
    return p, found + [rest] * (rest != [1])


def _of_equal_degree(f: list, degree: int, p: int) -> list:
    """Split a product of irreducibles of one degree, by whether x + shift is a square."""
    pending = [f]
    for shift, part in enumerate(pending):
        if len(part) > degree + 1:
            squares = _shared(part, _power([1, shift], p**degree >> 1, part, p), 0, p)
            pending += [squares, _divide(part, squares, p)[0]]
    return [part for part in pending if len(part) == degree + 1]
