"""The points of a range at which a function may have a pole, a jump or a corner."""

from .._types import Tree
from ..build import substitute
from ..calculus.decide import INFINITIES, distribute, edges, sign_of
from ..calculus.diff import derivative
from ..errors import Unsupported
from ..expr import add, divide, mul, neg, sub
from ..number import HALF
from ..signs import ZERO, signs
from ..tree import free_symbols, has

MOST_POINTS = 64


def direction(a: Tree, b: Tree) -> int:
    """Return the sign of b - a; either may be infinite."""
    if a in INFINITIES or b in INFINITIES:
        return 1 if b == "oo" or a == INFINITIES[1] else -1
    return sign_of(sub(b, a))


def between(a: Tree, b: Tree) -> Tree:
    """Return a point between two others."""
    if a in INFINITIES:
        a, b = b, a
    if b in INFINITIES:
        return 0 if a in INFINITIES else add(a, direction(a, b))
    return distribute(HALF, add(a, b))


def split_range(f: Tree, x: str, a: Tree, b: Tree) -> tuple[list, list]:
    """Return the points from a to b, ends included, between which f is analytic where real.

    Return as well the points that parameters may or may not put into the range.
    """
    points, unplaced = [a, b], []
    for u in edges(f, x):
        for p in _zeros(u, x, a, b):
            try:
                for k in range(1, len(points)):
                    if direction(points[k - 1], p) * direction(p, points[k]) > 0:
                        points.insert(k, p)
                        break
            except Unsupported:
                if p not in points:
                    unplaced.append(p)
    return points, unplaced


def _zeros(u: Tree, x: str, a: Tree, b: Tree) -> list:
    """Return real points, among which are all the zeros of u strictly between a and b."""
    slope = derivative(u, x)
    rest = sub(u, distribute(slope, x))
    if not has(rest, x):
        return [divide(neg(rest), slope)]
    inside = x
    if a not in INFINITIES and not free_symbols((",", a, b)):
        inside = add(a, mul(direction(a, b), "x#+"))
    if not signs(substitute(u, {x: inside})) & ZERO:
        return []
    from ..calculus.equations import real_solutions
    from ..numeric import nearest_integer

    found = []
    for zero in real_solutions(u, x):
        turns = [0]
        if has(zero, "n1"):
            start, step = substitute(zero, {"n1": 0}), derivative(zero, "n1")
            ends = (",",) + tuple([divide(sub(end, start), step) for end in (a, b)])
            turns = sorted(map(nearest_integer, ends[1:]))
            if has(ends, "oo") or free_symbols(ends) or turns[1] - turns[0] > MOST_POINTS:
                raise Unsupported  # too many breaks
        found += [substitute(zero, {"n1": k}) for k in range(turns[0], turns[-1] + 1)]
    return found
