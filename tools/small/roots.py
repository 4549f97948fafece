"""solve, for one polynomial equation."""

from ucas._types import Any, Tree
from ucas.api.commands import checked, only_symbol
from ucas.arith.number import bit_length, iroot
from ucas.expr.canonical import add, divide, mul, neg, sqrt
from ucas.poly.arith import WIDTH, coefficient, degree, padd, pmul
from ucas.trees.tree import as_power, has, head, nodes

from .factoring import irreducibles
from .refusal import missing
from .ring import plain_ring


def solve(equation: Tree, *rest: Any) -> list:
    """Return the roots of a polynomial whose factors are linear or quadratic.

    After the unknown, if it is named, comes the option that lists the parts as they were written.
    """
    x = rest[0] if rest[1:] else None  # type: Any
    written = [part for part in rest[-1][2] if head(part) != ","]  # A pair repeats a power.
    if rest[2:] or list in (type(equation), type(x)) or head(x):
        missing()
    f = checked("q", equation)
    x = checked("x", only_symbol(f) if x is None else x)
    # A root may be no solution where x is under a function, a root or a bar, even one that cancels.
    for base, exponent in map(as_power, nodes(("+", equation) + tuple(written))):
        whole = isinstance(exponent, int) and exponent > 0
        if has(base, x) and not (whole and head(base) in "+*="):
            missing()
    ring = plain_ring((f, x))
    v = ring.kernels.index(x) * WIDTH
    found = irreducibles(ring.fraction(f)[0] or missing())
    # Their resultant keeps the roots of two quadratics further apart than 2^-bits.
    bits = 8 * bit_length(sum([sum(map(abs, g.values())) for g in found])) + 8
    ranks = {}
    for g in found:
        if degree(g, v) > 2:
            missing()
        low, middle, high = [coefficient(g, v, k) for k in range(3)]
        discriminant = padd(pmul(middle, middle), pmul(high, low), -4)
        a, b, c, square = map(ring.tree, (high, middle, low, discriminant))
        if b and not a:
            ranks[divide(neg(c), b)] = _rank(b, mul(2, c), 0, 0, bits)
        for sign in (-1, 1) if a else ():
            root = add(divide(add(neg(b), mul(sign, sqrt(square))), mul(2, a)))
            ranks[root] = _rank(a, b, square, sign, bits)
    return sorted(ranks, key=lambda root: (ranks[root], repr(root)))


def _rank(a: Tree, b: Tree, square: Tree, sign: int, bits: int) -> tuple:
    """Return a key for (-b + sign*sqrt(square))/(2*a): real roots rising, and then the others."""
    if not isinstance(a, int) or not isinstance(b, int) or not isinstance(square, int):
        return 2, sign
    root = sign * iroot(abs(square) << 2 * bits, 2) if square else 0
    return square < 0, (root * (square > 0) - (b << bits)) // a, root // a
