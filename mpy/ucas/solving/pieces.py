"""The pieces of a range on which a function has no pole, jump or corner.

Unsupported is raised here without a message, since it only makes the caller give up.
"""

from .._types import Tree
from ..algebra.decide import (
    between,
    direction,
    has_complex_part,
    is_real_value,
    real_value,
    sign_of,
)
from ..arith.errors import MathError, Unsupported
from ..arith.number import HALF
from ..calculus.diff import derivative
from ..calculus.edges import edges
from ..calculus.limit import one_sided
from ..expr.canonical import absolute, add, divide, mul, neg, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls, distribute
from ..trees.tree import has, head
from .break_points import TURNS, is_polynomial_up_to, real_zeros

UNKNOWN = "#x#"  # the variable, renamed because the ends may hold it
MOST_PIECES = 250
MOST_DERIVATIVES = 3


def pieces(f: Tree, a: Tree, b: Tree, order: int = 0) -> tuple[list, list]:
    """Split a range into [(start, end, g)], where g is analytic and equals f between the two.

    Return as well the breaks that parameters may or may not put into the range: g may have those.
    Inner edges go first, so that each edge is itself analytic when its zeros are sought.
    """
    found, unplaced = [], []  # type: list, list
    pending = [(a, b, f, [])]  # type: list
    for a, b, g, done in pending:
        fresh = [u for u in edges(g, UNKNOWN) if u not in done]
        if not fresh:
            found.append((a, b, g))
            continue
        u = fresh[0]
        if (
            len(found) > MOST_PIECES
            or has_complex_part(u, UNKNOWN)
            or real_value(u, {UNKNOWN: between(a, b)}) is None
        ):
            raise Unsupported
        points = [a, b]
        for p in zeros_between(u, a, b, order):
            try:
                if not is_real_value(p):
                    raise Unsupported
                for k in range(1, len(points)):
                    if direction(points[k - 1], p) * direction(p, points[k]) > 0:
                        points.insert(k, p)
                        break
            except Unsupported:
                unplaced.append(p)
        for a, b in zip(points, points[1:]):
            smooth = g if unplaced else smoothed(g, done + [u], between(a, b))
            pending.append((a, b, smooth, done + [u]))
    return found, unplaced


def smoothed(f: Tree, done: list, point: Tree) -> Tree:
    """Replace each abs, sign and floor whose edges are all done by what it is around a point."""
    values = {}
    for node in calls(f, "abs sign floor"):
        if has(node, UNKNOWN) and all([u in done for u in edges(node, UNKNOWN)]):
            u = substitute(node[1], {UNKNOWN: point})
            if node[0] == "floor":
                values[node] = build("floor", [u])
            elif absolute(u) in (u, neg(u)):
                values[node] = mul(sign_of(u), node[1] if node[0] == "abs" else 1)
    return smoothed(substitute(f, values), done, point) if values else f


def zeros_between(u: Tree, a: Tree, b: Tree, order: int) -> list:
    """Return points among which are all the zeros between a and b of an analytic u."""
    if is_polynomial_up_to(u, UNKNOWN, 1):
        return real_zeros(u, UNKNOWN)
    if head(u) in ("sin", "cos"):
        half_turns = distribute(u[1], divide(1, "pi"))
        return _where_whole(add(half_turns, HALF if u[0] == "cos" else 0), a, b, order)
    found = []
    try:
        for start, first, last in _slopes(u, a, b, order):
            if direction(0, first) * direction(0, last) < 0:
                break
            if not direction(0, first):
                found.append(start)
        else:
            return found
    except (MathError, Unsupported):
        pass
    if order:
        raise Unsupported
    return members_between(real_zeros(u, UNKNOWN), a, b)


def members_between(zeros: list, a: Tree, b: Tree) -> list:
    """Return some zeros, with each family replaced by its members from a to b."""
    found = []
    for zero in zeros:
        if has(zero, TURNS):
            step = derivative(zero, TURNS)
            if has(step, TURNS):
                raise Unsupported
            gap = sub(UNKNOWN, substitute(zero, {TURNS: 0}))
            found += _where_whole(distribute(gap, divide(1, step)), a, b, 0)
        else:
            found.append(zero)
    return found


def _slopes(u: Tree, a: Tree, b: Tree, order: int) -> list:
    """Return (start, first value, last value) for each piece on which u is monotonic."""
    if order > MOST_DERIVATIVES:
        raise Unsupported
    found, unplaced = pieces(("log", derivative(u, UNKNOWN)), a, b, order + 1)
    if unplaced or calls(u, "abs sign floor"):
        raise Unsupported
    side = direction(a, b)
    values = []
    for a, b, _ in found:
        values.append((a, one_sided(u, UNKNOWN, a, side), one_sided(u, UNKNOWN, b, -side)))
    return values


def _where_whole(u: Tree, a: Tree, b: Tree, order: int) -> list:
    """Return points among which are all those between a and b at which u is an integer."""
    levels = [build("floor", [end]) for slope in _slopes(u, a, b, order) for end in slope[1:]]
    if not all([isinstance(k, int) for k in levels]) or max(levels) - min(levels) > MOST_PIECES:
        raise Unsupported
    found = []
    for k in range(min(levels), max(levels) + 1):
        found += zeros_between(sub(u, k), a, b, order)
    return found
