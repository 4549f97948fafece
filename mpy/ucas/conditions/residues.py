"""What is periodic in an integer is constant on each class of residues."""

from .._types import Any, Tree
from ..algebra.rewrite import multiply_out
from ..arith.errors import Unsupported
from ..arith.number import HALF, igcd, parts
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.signs import NEGATIVE, signs
from ..trees.function_table import CIRCULAR
from ..trees.tree import as_power, as_scaled, factors, has, head, nodes, terms

LONGEST_PERIOD = 24


def on_classes(f: Tree, n: str, integers: Any = ()) -> list:
    """Return what f is on each class of the integer n. Other `integers` may multiply n."""
    periods = {node: _period(node, n, [n] + list(integers)) for node in nodes(f) if has(node, n)}
    periodic = [node for node in periods if periods[node]]
    period = _common_multiple([periods[node] for node in periodic])
    if period > LONGEST_PERIOD:
        raise Unsupported("the period in an integer is too long")
    return [
        substitute(f, {node: _on_class(node, {n: residue}) for node in periodic})
        for residue in range(period)
    ]


def _common_multiple(numbers: list) -> int:
    found = 1
    for k in numbers:
        found *= k // igcd(found, k)
    return found


def _period(node: Tree, n: str, integers: list) -> int:
    """Return a period of a circular function, the sign of a power or what floor drops; or 0."""
    base, exponent = as_power(node)
    if head(node) in CIRCULAR:
        turns = divide(node[1], mul(2, "pi"))
    elif head(node) == "floor":
        turns = node[1]
    elif has(exponent, n) and signs(base) == NEGATIVE:
        turns = mul(HALF, exponent)
    else:
        return 0
    denominators = []
    for c, monomial in map(as_scaled, terms(multiply_out(turns))):
        if has(monomial, n):
            for base, degree in map(as_power, factors(monomial)):
                if not (base in integers and isinstance(degree, int) and degree > 0):
                    return 0
            denominators.append(parts(c)[1])
    return _common_multiple(denominators)


def _on_class(node: Tree, point: dict) -> Tree:
    """Return a formula for such a node, wherever n is a whole number of periods from a point."""
    if node[0] == "^":
        return mul(power(neg(node[1]), node[2]), power(-1, substitute(node[2], point)))
    rise = sub(node[1], substitute(node[1], point)) if node[0] == "floor" else 0
    return add(substitute(node, point), rise)
