"""The points of a range at which a function may have a pole, a jump or a corner."""

from .._types import Tree
from ..ball import Imprecise, size
from ..build import substitute
from ..errors import Unsupported
from ..expr import add, divide, neg, sub
from ..number import HALF
from ..tree import free_symbols, has
from .decide import distribute, sign_of
from .diff import derivative
from .domain import edges
from .limit import INFINITIES

MOST_POINTS = 64
MOST_BALLS = 100
BITS = 64


def direction(a: Tree, b: Tree) -> int:
    """Return the sign of b - a; either may be infinite."""
    if a in INFINITIES or b in INFINITIES:
        return 0 if a == b else 1 if b == "oo" or a == INFINITIES[1] else -1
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
        for zero in _zeros(u, x, a, b):
            try:
                _insert(points, zero)
            except Unsupported:
                unplaced.append(zero)
    return points, unplaced


def _insert(points: list, p: Tree) -> None:
    """Put p in its place, if it is strictly between two neighbours in the list."""
    if p not in points:
        for k in range(1, len(points)):
            if direction(points[k - 1], p) * direction(p, points[k]) > 0:
                points.insert(k, p)
                return


def _zeros(u: Tree, x: str, a: Tree, b: Tree) -> list:
    """Return real points, among which are all the zeros of u from a to b."""
    slope = derivative(u, x)
    if slope != 0 and not has(slope, x):
        rest = sub(u, distribute(slope, x))
        if not has(rest, x):
            return [divide(neg(rest), slope)]
    finite = a not in INFINITIES and b not in INFINITIES
    if finite and free_symbols((",", u, a, b)) == [x] and _stays_off_zero(u, x, a, b):
        return []
    from .equations import TURNS, real_solutions

    found = []
    for zero in real_solutions(u, x):
        if not has(zero, TURNS):
            found.append(zero)
            continue
        start, step = substitute(zero, {TURNS: 0}), derivative(zero, TURNS)
        ends = [divide(sub(end, start), step) for end in (a, b) if finite]
        if not finite or free_symbols((",",) + tuple(ends)):
            raise Unsupported("there may be infinitely many poles or jumps in the range")
        from ..numeric import nearest_integer

        low, high = sorted([nearest_integer(end) for end in ends])
        if high - low > MOST_POINTS:
            raise Unsupported("there are too many poles or jumps in the range")
        found += [add(start, distribute(k, step)) for k in range(low, high + 1)]
    return found


def _stays_off_zero(u: Tree, x: str, a: Tree, b: Tree) -> bool:
    """Try to prove that u has no zero from a to b, by covering the range with a few balls."""
    from ..numeric import ball_of

    ends = ball_of(a, BITS), ball_of(b, BITS)
    slack = ends[0][2] + ends[1][2] + 1
    pieces = [(ends[0][0], ends[1][0])]
    for _ in range(MOST_BALLS):
        low, high = pieces.pop()
        middle = low + high >> 1
        try:
            value = ball_of(u, BITS, {x: (middle, 0, abs(high - middle) + slack)})
            if size(value) <= 2 * value[2]:
                raise Imprecise
        except Imprecise:
            if abs(high - low) << 8 < abs(ends[1][0] - ends[0][0]):
                break
            pieces += [(low, middle), (middle, high)]
        if not pieces:
            return True
    return False
