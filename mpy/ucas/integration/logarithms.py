"""Logarithms with algebraic coefficients: Lazard, Rioboo and Trager, in real form."""

from .._types import Fraction, Poly, Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel, multiply_out
from ..algebra.ring import Ring
from ..arith.errors import Unsupported
from ..arith.number import HALF, ratio
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..poly.arith import (
    ONE,
    WIDTH,
    coefficient,
    cross,
    degree,
    lead,
    monomial,
    padd,
    pdiff,
    pmul,
    pquo,
    pscale,
    pseudo_divide,
    psubs,
    split,
)
from ..poly.factor import irreducibles
from ..poly.fraction import lowest_terms, residue
from ..poly.gcd import pgcd, primitive_in
from ..poly.prs import half_gcdex, presultant, subresultants
from ..trees.tree import free_symbols, has, head, nodes
from .arcs import any_root, arc, discriminant, leans_negative
from .moves import fresh, if_room

WORK_TO_COMBINE = 150000


def logarithmic_part(ring: Ring, residues: Fraction, p: Poly, v: int, plain: bool = True) -> Tree:
    """Return the sum of residues(t)*log(v - t) over the roots t of the irreducible p.

    In a tower (`plain` false) the result may differ from that by a function free of v.
    """
    is_even = plain and sorted(split(p, v)) == [0, 2, 4]
    work = WORK_TO_COMBINE // 20 if is_even else WORK_TO_COMBINE  # that has a short formula too
    found = if_room(work, _combined, ring, residues, p, v, plain)
    if found is None and is_even:
        found = _over_biquadratic(ring, residues, p, v)
    if found is not None:
        return found
    if not plain:
        raise Unsupported("the residues have too high a degree")
    x, t = ring.kernels[v // WIDTH], fresh(add(*ring.kernels))
    roots = _roots_in_radicals(ring, p, v)
    if roots:
        rho = ring.quotient(residue(residues, p, v))
        return add(*[_pair(rho, x, *root) for root in roots])
    body = mul(substitute(ring.quotient(residues), {x: t}), apply("log", sub(x, t)))
    return build("RootSum", (substitute(ring.tree(p), {x: t}), build("Lambda", (t, body))))


def _over_biquadratic(ring: Ring, residues: Fraction, p: Poly, v: int) -> Tree:
    """Integrate (k + h*x + m*x^2 + n*x^3)/(x^4 + b*x^2 + c), which has these residues."""
    x = ring.kernels[v // WIDTH]
    top, bottom = lowest_terms(pmul(residues[0], pdiff(p, v)), pmul(residues[1], lead(p, v)))
    k, h, m, n = [factored(ring, lowest_terms(coefficient(top, v, j), bottom)) for j in range(4)]
    b, c = [factored(ring, lowest_terms(coefficient(p, v, j), lead(p, v))) for j in (2, 0)]
    d = cancel(sub(power(b, 2), mul(4, c)))
    odd = mul(sub(h, mul(HALF, n, b)), arc(add(mul(2, x, x), b), d))
    found = [mul(ratio(1, 4), n, apply("log", ring.tree(p))), odd]
    for sign in (1, -1):
        if leans_negative(d):  # it has the factors x^2 +- s*x + q
            q = any_root(c)
            s, t = mul(sign, any_root(sub(mul(2, q), b))), any_root(add(mul(2, q), b))
            log = apply("log", add(power(x, 2), mul(s, x), q))
            found.append(divide(mul(sub(divide(k, q), m), log), mul(4, s)))
            angle = apply("atan", divide(add(mul(2, x), s), t))
            found.append(divide(mul(add(divide(k, q), m), angle), mul(2, t)))
        else:
            gap = mul(sign, any_root(d))
            square = mul(HALF, sub(gap, b))
            found.append(divide(mul(add(k, mul(m, square)), arc(x, square)), gap))
    return add(*found)


def _combined(ring: Ring, residues: Fraction, p: Poly, v: int, plain: bool) -> "Tree | None":
    """Return the sum as few logarithms, if the residues take just one or two values; else None."""
    rho = residue(residues, p, v)
    if degree(rho[0], v) < 1:
        return mul(ring.quotient(rho), apply("log", ring.tree(p)))
    if degree(p, v) % 2:
        return None
    z = len(ring.kernels) * WIDTH
    top, bottom = residues if plain else rho
    pencil = padd(top, pscale(bottom, -1, 1 << z))
    resultant = primitive_in(presultant(p, pencil, v), z)
    minimal = pquo(resultant, pgcd(resultant, pdiff(resultant, z)))
    for common, _, _ in subresultants(p, pencil, v) if degree(minimal, z) == 2 else ():
        if 2 * degree(common, v) == degree(p, v):
            common = residue((common, lead(common, v)), minimal, z)[0]
            return _conjugate_logarithms(ring, minimal, common, p, v, z)
    return None


def _conjugate_logarithms(ring: Ring, minimal: Poly, common: Poly, p: Poly, v: int, z: int) -> Tree:
    """Sum z*log(common) over the two roots z = (-b +- sqrt(d))/(2*a) of the minimal polynomial."""
    twice_a, b = pscale(coefficient(minimal, z, 2), 2), coefficient(minimal, z, 1)
    d = discriminant(minimal, z)
    odd = coefficient(common, z, 1)  # common is proportional to even + odd*sqrt(d)
    even = cross(twice_a, coefficient(common, z, 0), b, odd)
    total = mul(ring.quotient(lowest_terms(pscale(b, -1), twice_a)), apply("log", ring.tree(p)))
    circular = leans_negative(ring.tree(d))
    root = any_root(ring.tree(pscale(d, -1) if circular else d))
    angles = []
    # Rioboo: atan(even/odd) as a sum of arctangents of polynomials, which cannot jump.
    while circular and degree(odd, v) > 0:
        if degree(even, v) < degree(odd, v):
            even, odd = pmul(d, odd), even
            continue
        new_even, last = half_gcdex(odd, even, v)
        if degree(last, v) == degree(odd, v):
            break
        new_odd = pquo(cross(odd, new_even, last, ONE), even)
        angles.append((cross(even, new_even, pmul(d, odd), new_odd), last))
        even, odd = new_even, new_odd
    angles.append((even, odd))
    weight = divide(mul(2, root), ring.tree(twice_a))
    for pair in angles:
        quotient = divide(factored(ring, lowest_terms(*pair)), root)
        total = add(total, mul(weight, apply("atan" if circular else "atanh", quotient)))
    return total


def _pair(rho: Tree, x: str, real: Tree, imaginary: Tree) -> Tree:
    """Return rho(t)*log(x - t) for t = real + I*imaginary, plus its conjugate if it has one."""
    unit = "#"  # stands for I, which the parts themselves may hold when parameters are negative
    value = multiply_out(substitute(rho, {x: add(real, mul(unit, imaginary))}))
    ring = Ring([value], [unit])
    top, bottom = ring.fraction(value)
    w = ring.variable(unit)
    top = pseudo_divide(top, padd(monomial(w, 2), ONE), w)[1]
    even, odd = [ring.quotient(lowest_terms(coefficient(top, w, k), bottom)) for k in (0, 1)]
    offset = sub(x, real)
    if not imaginary:
        return mul(even, apply("log", offset))
    norm = multiply_out(add(power(offset, 2), power(imaginary, 2)))
    sines = [node for node in nodes(norm) if head(node) == "sin"]  # from the polar form
    identities = {power(s, 2): sub(1, power(("cos", s[1]), 2)) for s in sines}
    norm = multiply_out(substitute(norm, identities))
    return sub(mul(even, apply("log", norm)), mul(2, odd, apply("atan", divide(offset, imaginary))))


def _roots_in_radicals(ring: Ring, p: Poly, v: int) -> "list | None":
    """Return (real, imaginary) for one of each conjugate pair of roots, where p is a binomial,
    a quartic whose resolvent has a rational root, or a quadratic in a power of v; else None."""
    pieces = split(p, v)
    n = degree(p, v)
    monic = {k: ring.quotient(lowest_terms(piece, pieces[n])) for k, piece in pieces.items()}
    if len(pieces) == 2:
        return _binomial_roots(neg(monic[0]), n)
    if n == 4:
        return _quartic_roots(ring, p, v)
    if len(pieces) == 3 and n % 2 == 0 and n // 2 in pieces:
        (real, imaginary), other = (_quadratic_roots(monic[n // 2], monic[0]) + [None])[:2]
        if other:
            return _binomial_roots(real, n // 2) + _binomial_roots(other[0], n // 2)
        angle = apply("acos", divide(real, any_root(monic[0])))
        if has(angle, "pi") and not free_symbols(angle):
            turns = [divide(add(angle, mul(2 * k, "pi")), n // 2) for k in range(n // 2)]
            return _polar(any_root(any_root(monic[0]), n // 2), turns)
    return None


def _polar(radius: Tree, angles: list) -> list:
    """Return the points at these angles on a circle."""
    points = []
    for angle in angles:
        points.append((mul(radius, apply("cos", angle)), mul(radius, apply("sin", angle))))
    return points


def _binomial_roots(c: Tree, n: int) -> list:
    """Return the roots of x^n = c that lie on or above the real axis."""
    odd = leans_negative(c)
    angles = [mul(ratio(k, n), "pi") for k in range(int(odd), n + 1, 2)]
    return _polar(any_root(neg(c) if odd else c, n), angles)


def _quadratic_roots(b: Tree, c: Tree) -> list:
    """Return the roots of x^2 + b*x + c: two real ones, or one for a conjugate pair."""
    centre = multiply_out(divide(b, -2))
    d = cancel(sub(power(centre, 2), c))
    if leans_negative(d):
        return [(centre, any_root(neg(d)))]
    return [(add(centre, mul(sign, any_root(d))), 0) for sign in (1, -1)]


def _quartic_roots(ring: Ring, quartic: Poly, v: int) -> "list | None":
    """Split a quartic into real quadratics, by Descartes's resolvent. None if that has no root."""
    a, b = coefficient(quartic, v, 4), coefficient(quartic, v, 3)
    centre = ring.quotient(lowest_terms(pscale(b, -1), pscale(a, 4)))
    depressed = psubs(quartic, v, padd(pscale(a, 4, 1 << v), b, -1), pscale(a, 4))
    top = lead(depressed, v)
    p, q, r = [ring.quotient(lowest_terms(coefficient(depressed, v, k), top)) for k in (2, 1, 0)]
    d = cancel(sub(power(p, 2), mul(4, r)))
    if q:  # (x^2 + s*x + m)*(x^2 - s*x + n), where s^2 is a root of the resolvent
        resolvent = sub(mul("#", add(power("#", 2), mul(2, p, "#"), d)), power(q, 2))
        inner = Ring([resolvent], ["#"])
        w = inner.variable("#")
        lines = [f for f, _ in irreducibles(inner.fraction(resolvent)[0])[1] if degree(f, w) == 1]
        squares = [inner.quotient(lowest_terms(coefficient(f, w, 0), lead(f, w))) for f in lines]
        squares = [neg(square) for square in squares if leans_negative(square)]
    else:
        squares = [sub(mul(2, any_root(r)), p) if leans_negative(d) else 0]
    if not squares:
        return None
    s = any_root(squares[0])
    gap = divide(q, s) if q else 0 if s else any_root(d)
    roots = []
    for sign in (1, -1):
        roots += _quadratic_roots(mul(sign, s), divide(add(p, squares[0], mul(-sign, gap)), 2))
    return [(add(real, centre), imaginary) for real, imaginary in roots]
