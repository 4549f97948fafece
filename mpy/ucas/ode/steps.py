"""A function with steps, impulses or cases, as a sum of parts that each begin at a point."""

from .._types import Tree
from ..algebra.decide import between, direction
from ..algebra.rewrite import multiply_out
from ..expr.canonical import divide, mul, neg, sub
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..trees.tree import MINUS_INFINITY, has, terms
from .shared import no_method, rate_of


def _zero_of(switch: Tree, t: str) -> Tree:
    """Return the point at which a step, an impulse or a relation switches."""
    u = sub(*switch[1:]) if switch[0][0] in "<>" else switch[1]
    rate = rate_of(u, t)
    if not rate:
        raise no_method()
    return divide(neg(substitute(u, {t: 0})), rate)


def parts_by_start(f: Tree, t: str) -> dict:
    """Return {start: g}, where f is the sum of each g from its start on; that may be -oo.

    Each g is a list of terms. An impulse starts where it acts.
    """
    found = {}  # type: dict
    corners = [node for node in calls(f, "abs") if rate_of(node[1], t)]
    f = substitute(f, {node: mul(node[1], ("sign", node[1])) for node in corners})
    for term in terms(multiply_out(f)):
        impulses = [node for node in calls(term, "DiracDelta") if has(node, t)]
        if impulses:
            found.setdefault(_zero_of(impulses[0], t), []).append(term)
            continue
        switches = [node for node in calls(term, "Heaviside < <= > >=") if has(node, t)]
        switches += [node for node in calls(term, "sign") if rate_of(node[1], t)]
        points = [MINUS_INFINITY, "oo"]  # type: list
        for switch in switches:
            point = _zero_of(switch, t)
            sides = [direction(other, point) for other in points]
            if 0 not in sides:
                points.insert(sides.index(-1), point)
        before = 0  # type: Tree
        for start, end in zip(points, points[1:]):
            inside = {t: between(start, end)}
            piece = substitute(term, {switch: substitute(switch, inside) for switch in switches})
            found.setdefault(start, []).append(sub(piece, before))
            before = piece
    return found
