"""The real points at which a formula can break, and a point in each interval between them.

`calculus.edges` gives the trees that are zero where a formula is not analytic. This file finds
their zeros on the whole line; `pieces` does so on a range, where less algebra may be enough.
Each function raises Unsupported rather than leave a point out.
"""

from .._types import Callable, Tree
from ..algebra.decide import INFINITIES, direction, is_null, real_value
from ..algebra.rewrite import cancel, together
from ..arith.errors import Unsupported
from ..arith.number import HALF
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sqrt, sub
from ..expr.construct import substitute
from ..expr.signs import COMPLEX, is_nonnegative, signs
from ..trees.tree import MINUS_INFINITY, free_symbols, has, head, nodes
from .families import TURNS

NEAR = 16  # families that start within this of each other share a landmark
OFFSET = ("/", 187, 256)  # over a half, and a value that no formula is likely to single out


def real_zeros(u: Tree, x: str, or_more: bool = False) -> list[Tree]:
    """Return the real zeros of u, in no order. A family has the integer TURNS in it.

    With parameters, a zero is listed if it may be real for some of them. With `or_more`, so
    may values that are no zeros, which saves trying each in u.
    """
    if head(u) in ("sin", "cos") and is_polynomial_up_to(u[1], x, 1):
        u = sub(u[1], mul("pi", add(TURNS, HALF if u[0] == "cos" else 0)))
    if is_polynomial_up_to(u, x, 2):
        found = _quadratic_roots(u, x)
    elif _is_rational(u, x) and not (or_more and free_symbols(u)[1:]):
        from ..algebra.roots import polynomial_roots

        found = polynomial_roots(u, x)
    elif or_more:
        from .candidates import candidates

        found = candidates(u, x)
    else:
        from .equations import real_solutions

        found = real_solutions(u, x)
    return [zero for zero in found if signs(zero) != COMPLEX]


def _is_rational(u: Tree, x: str) -> bool:
    """Tell whether x occurs only in sums, products and whole powers."""
    for node in nodes(u):
        is_whole_power = head(node) == "^" and isinstance(node[2], int)
        if head(node) not in "+*" and not is_whole_power and has(node, x):
            return False
    return True


def is_polynomial_up_to(u: Tree, x: str, degree: int) -> bool:
    """Tell whether u is plainly a polynomial in x of at most this degree."""
    if not _is_rational(u, x):
        return False
    for _ in range(degree):
        u = derivative(u, x)
    return not has(u, x)


def _quadratic_roots(u: Tree, x: str) -> list[Tree]:
    """Return the roots of a*x^2 + b*x + c that may be real, without the general solver."""
    rise = derivative(u, x)
    a = mul(HALF, derivative(rise, x))
    b, c = substitute(rise, {x: 0}), substitute(u, {x: 0})
    if is_null(a):
        if is_null(b) and is_null(c):
            raise Unsupported("every value of %s is a zero" % x)
        return [] if is_null(b) else [cancel(divide(neg(c), b))]
    centre = cancel(divide(b, mul(-2, a)))
    square = cancel(sub(power(centre, 2), divide(c, a)))
    if is_null(square):
        return [centre]
    reach = sqrt(together(square))
    return [] if is_nonnegative(neg(square)) else [sub(centre, reach), add(centre, reach)]


def break_points(edges: list[Tree], x: str, compare: Callable = direction) -> list[Tree]:
    """Return rising real points among which are the zeros of all the edges.

    Of a family, it lists the members near 0, and near each zero that another edge starts with.
    `compare` gives the sign of its second argument less its first.
    """
    found = [zero for u in edges if has(u, x) for zero in real_zeros(u, x, True)]
    families = [zero for zero in found if has(zero, TURNS)]
    found = [zero for zero in found if zero not in families]
    starts = [real_value(family, {TURNS: 0}) or 0 for family in families]
    landmarks = found + list({0} | {NEAR * _nearest(divide(start, NEAR)) for start in starts})
    for family in families:
        step = derivative(family, TURNS)
        turns = {0}  # and the nearest to each landmark, if the family is evenly spaced
        for landmark in () if has(step, TURNS) else landmarks:
            turns.add(_nearest(divide(sub(landmark, substitute(family, {TURNS: 0})), step)))
        for k in sorted({k + j for k in turns for j in (-1, 0, 1)}):
            member = (real_value if has(step, TURNS) else substitute)(family, {TURNS: k})
            if member is not None:
                found.append(member)
    points = []  # type: list[Tree]
    for zero in found:
        low, high = 0, len(points)
        while low < high:
            middle = (low + high) // 2
            side = compare(points[middle], zero)
            if not side:
                break
            low, high = (middle + 1, high) if side > 0 else (low, middle)
        else:
            points.insert(low, zero)
    return points


def inner_points(points: list[Tree]) -> list[Tree]:
    """Return a rational number in each interval that some rising constants cut the line into.

    It has few digits, and lies towards 0, where most functions are easiest to evaluate.
    """
    found = []
    ends = [MINUS_INFINITY] + points + ["oo"]  # type: list[Tree]
    for near, far in zip(ends, ends[1:]):
        if direction(0, far) <= 0:
            near, far = far, near
        elif near in INFINITIES or direction(0, near) < 0:
            near = 0
        side = direction(near, far)
        scale = 1
        while True:
            point = divide(add(_nearest(mul(scale, near)), mul(side, OFFSET)), scale)
            if direction(near, point) == side == direction(point, far):
                break
            scale *= 8
        found.append(point)
    return found


def _nearest(constant: Tree) -> int:
    """Return an integer near a constant."""
    from ..numeric.enclosure import nearest_integer

    return nearest_integer(constant)
