"""Limits over the integers. What is periodic in n is constant on each class of residues."""

from .._types import Tree
from ..algebra.decide import differ
from ..algebra.rewrite import multiply_out
from ..arith.errors import MathError, Unsupported
from ..arith.number import HALF, igcd, parts
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.rewriting import as_sines
from ..expr.signs import NEGATIVE, signs
from ..trees.tree import as_power, as_scaled, has, head, nodes, terms
from .edges import beside
from .hidden_waves import with_related_waves
from .series import limit_by_series

INDEX = "n#+"
LONGEST_PERIOD = 24


def sequence_limit(f: Tree, n: str, side: int = 1) -> Tree:
    """Return the limit of f as the integer n tends to side*oo. The errors are `one_sided`'s."""
    f, n = substitute(f, {n: mul(side, INDEX)}), INDEX
    try:
        return _real_limit(f, n)
    except Unsupported:
        f = as_sines(f)
    f = with_related_waves(f, n, "oo", 1) or f
    periods = {node: _period(node, n) for node in nodes(f) if has(node, n)}
    periodic = [node for node in periods if periods[node]]
    period = _common_multiple([periods[node] for node in periodic])
    if period > LONGEST_PERIOD:
        raise Unsupported("the period of this sequence is too long")
    found = []
    for residue in range(period):
        fixed = {node: _on_class(node, {n: residue}) for node in periodic}
        found.append(_real_limit(substitute(f, fixed), n))
        if differ(found[0], found[-1]):
            raise MathError("no limit: the sequence oscillates")
    return found[0]


def _real_limit(f: Tree, n: str) -> Tree:
    """Return the limit over the reals. That there is none says nothing of the integers."""
    try:
        return limit_by_series(beside(f, n, "oo", 1), n, "oo", 1)
    except MathError:
        raise Unsupported("cannot follow this oscillation over the integers")


def _common_multiple(numbers: list) -> int:
    found = 1
    for k in numbers:
        found *= k // igcd(found, k)
    return found


def _period(node: Tree, n: str) -> int:
    """Return a period of a sine, a cosine, the sign of a power or what floor drops; or 0."""
    base, exponent = as_power(node)
    if head(node) in ("sin", "cos"):
        turns = divide(node[1], mul(2, "pi"))
    elif head(node) == "floor":
        turns = node[1]
    elif has(exponent, n) and signs(base) == NEGATIVE:
        turns = mul(HALF, exponent)
    else:
        return 0
    denominators = []
    for c, monomial in map(as_scaled, terms(multiply_out(turns))):
        base, degree = as_power(monomial)
        if has(monomial, n) and not (base == n and isinstance(degree, int) and degree > 0):
            return 0
        denominators.append(parts(c)[1] if base == n else 1)
    return _common_multiple(denominators)


def _on_class(node: Tree, point: dict) -> Tree:
    """Return a formula for such a node, wherever n is a whole number of periods from a point."""
    if node[0] == "^":
        return mul(power(neg(node[1]), node[2]), power(-1, substitute(node[2], point)))
    rise = sub(node[1], substitute(node[1], point)) if node[0] == "floor" else 0
    return add(substitute(node, point), rise)
