"""The substitutions that bring an integral to the range from 0 to 1 or to oo, and to the table."""

from .._types import Rule, Tree
from ..algebra.decide import sign_of
from ..algebra.rewrite import multiply_out
from ..arith.errors import Unsupported
from ..arith.number import HALF
from ..calculus.diff import derivative
from ..expr.canonical import absolute, add, divide, mul, neg, power, sqrt, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.rewriting import as_sines, by_definition, calls
from ..integration.moves import is_polynomial, kernels, slope
from ..solving.pieces import UNKNOWN
from ..trees.tree import MINUS_INFINITY, has, nodes
from .attempts import first_of
from .kernels import X
from .mellin import mellin_integral

LOGARITHM = ("log", X)
RECIPROCAL = ("^", X, -1)


def _changed(f: Tree, x: str, value: Tree) -> Tree:
    """Return f*dx/dX at x = value, with exponents and angles multiplied out."""
    g = substitute(f, {x: value})
    inner = [node[-1] for node in kernels(g, X) if node[1] == "E" or node[0] in ("sin", "cos")]
    return mul(substitute(g, {u: multiply_out(u) for u in inner}), derivative(value, X))


def _by_sines(f: Tree, parts: int) -> Tree:
    """Integrate from 0 to 1 by sin(w*X) = sin(w)*u, where w*X is a part of the common angle."""
    from ..simplification.angles import split_angles

    f = split_angles(f, parts)
    angles = {node[1] for node in calls(f, "sin cos") if has(node, X)}
    angle = angles.pop()
    w = divide(angle, X)
    if angles or has(w, X) or sign_of(sub(mul(HALF, "pi"), absolute(w))) < 0:
        raise Unsupported
    k = apply("sin", w)
    cosine = sqrt(sub(1, power(mul(k, X), 2)))
    known = {("sin", angle): mul(k, X), ("cos", angle): cosine, X: UNKNOWN}
    known[("cos", w)] = sqrt(sub(1, power(k, 2)))
    g = divide(mul(k, substitute(f, known)), mul(w, cosine))
    if has(g, UNKNOWN):
        raise Unsupported
    return mellin_integral([g], 1)


def _on_unit_range(parts: list) -> Rule:
    """Yield the ways to integrate some functions of X from 0 to 1."""
    yield mellin_integral, parts, 1
    yield mellin_integral, [neg(_changed(f, X, power("E", neg(X)))) for f in parts], "oo"


def _on_half_line(f: Tree) -> Rule:
    """Yield the ways to integrate a function of X from 0 to oo."""
    yield mellin_integral, [f], "oo"
    if "E" in nodes(f):
        yield mellin_integral, [neg(_changed(f, X, neg(LOGARITHM)))], 1
    else:
        yield from _on_unit_range([f, neg(_changed(f, X, RECIPROCAL))])


def _centre(f: Tree) -> Tree:
    """Return the vertex of a quadratic exponent or base in f, or else 0."""
    for node in kernels(f, UNKNOWN):
        u = node[2] if node[1] == "E" else node[1]
        rise = multiply_out(derivative(u, UNKNOWN))
        if slope(rise, UNKNOWN) and is_polynomial(u, UNKNOWN):
            return neg(divide(substitute(rise, {UNKNOWN: 0}), slope(rise, UNKNOWN)))
    return 0


def _ways(f: Tree, a: Tree, b: Tree) -> Rule:
    """Yield calls that may give the integral; a is not oo, and b is not -oo."""
    if (a, b) == (MINUS_INFINITY, "oo"):
        halves = [mul(k, _changed(f, UNKNOWN, add(_centre(f), mul(k, X)))) for k in (1, -1)]
        yield mellin_integral, [_changed(f, UNKNOWN, LOGARITHM)], "oo"
        yield mellin_integral, halves, "oo"
        return
    for start, end, side in (a, b, 1), (b, a, -1):
        if end in ("oo", MINUS_INFINITY):
            yield from _on_half_line(mul(side, _changed(f, UNKNOWN, add(start, mul(side, X)))))
            if start and sign_of(start) == side:
                yield from _on_unit_range([mul(-side, _changed(f, UNKNOWN, divide(start, X)))])
        elif not has(start, "oo"):
            g = mul(side, _changed(f, UNKNOWN, add(start, mul(sub(end, start), X))))
            if any([has(node, X) for node in calls(g, "sin cos")]):
                yield _by_sines, g, 1
                yield _by_sines, g, 2
            else:
                yield from _on_unit_range([g])


def euler_integral(f: Tree, a: Tree, b: Tree) -> "Tree | None":
    """Return an integral that some substitution brings to the table of Mellin transforms."""
    return first_of(_ways(by_definition(as_sines(f), "sinh cosh"), a, b))
