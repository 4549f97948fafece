"""solve, for one polynomial equation."""

from ucas._types import Any, Tree
from ucas.api.commands import checked, only_symbol
from ucas.arith.errors import missing  # type: ignore[attr-defined]
from ucas.arith.number import iroot
from ucas.expr.canonical import add, divide, mul, neg, sqrt
from ucas.poly.arith import coefficient, degree, padd, pmul
from ucas.poly.factor import irreducibles
from ucas.trees.tree import as_power, has, head, nodes

from .divisors import plain_ring


def solve(equation: Tree, x: Any = None, *rest: Tree, _parts: Any = ()) -> list:
    """Return the roots of a polynomial whose factors are linear or quadratic."""
    if list in (type(equation), type(x)) or head(x):
        missing()
    f = checked("q", equation)
    x = checked("x", x or only_symbol(f))
    for base, exponent in map(as_power, nodes(("+", equation) + tuple(_parts))):
        whole = isinstance(exponent, int) and exponent > 0
        if has(base, x) and (head(base).isalpha() or not whole):
            missing()
    ring = plain_ring((f, x), rest)
    v = ring.variable(x)
    ranked = []  # type: list
    for g, _ in irreducibles(ring.raw_fraction(f)[0] or missing())[1]:
        c, b, a = [coefficient(g, v, k) for k in range(3)]
        a, b, c, square = map(ring.tree, (a, b, c, padd(pmul(b, b), pmul(a, c), -4)))
        if degree(g, v) > 2:
            missing()
        if b and not a:
            ranked.append((_rank(b, mul(2, c), 0, 0), len(ranked), divide(neg(c), b)))
        for sign in (-1, 1) if a else ():
            root = divide(add(neg(b), mul(sign, sqrt(square))), mul(2, a))
            ranked.append((_rank(a, b, square, sign), len(ranked), add(root)))
    return [entry[2] for entry in sorted(ranked)]


def _rank(a: Tree, b: Tree, square: Tree, sign: int) -> tuple:
    """Return a key for (-b + sign*sqrt(square))/(2*a): real roots rising, and then the others."""
    if not isinstance(a, int) or not isinstance(b, int) or not isinstance(square, int):
        return 2, 0
    return square < 0, (sign * (square > 0 and iroot(square << 80, 2)) - (b << 40)) // a
