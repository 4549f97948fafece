"""Removing the jumps that signs, roots and arctangents leave in an antiderivative.

A jump is the difference of two exact one-sided limits, at a zero of an edge.
"""

from .._types import Tree
from ..algebra.decide import INFINITIES, is_null, is_zero, real_value
from ..algebra.rewrite import cancel, together
from ..arith.errors import Unsupported
from ..arith.number import HALF
from ..calculus.diff import derivative
from ..calculus.edges import edges
from ..calculus.limit import one_sided
from ..expr.canonical import absolute, add, mul, neg, power, sqrt, sub
from ..expr.construct import instantiate, substitute
from ..expr.functions import apply
from ..expr.signs import COMPLEX, is_real, signs
from ..solving.break_points import real_zeros
from ..trees.function_table import REAL_WHERE, row
from ..trees.tree import MINUS_INFINITY, has, head, nodes, terms
from .moves import is_periodic, is_radical, is_square_free, kernels, within

WORK_PER_POLE = 30000


def _sign_beside(u: Tree, x: str, point: Tree, side: int) -> Tree:
    """Return the sign of u just above (side 1) or below (-1) a point."""
    if point not in INFINITIES and not edges(u, x):  # then a derivative tells, with no series
        g = u
        for turn in (1, side, 1):
            height = substitute(g, {x: point})
            if not is_null(height):
                return mul(turn, apply("sign", height))
            g = derivative(g, x)
    return one_sided(apply("sign", u), x, point, side)


def _conditions(parts: list[Tree]) -> list[Tree]:
    """Return trees that are not negative where some nodes are real, in the reverse order."""
    found = []
    for node in reversed(parts):
        entry = row(head(node))
        if is_radical(node):
            u = node[1]
        elif entry and entry[REAL_WHERE] != ".":
            u = instantiate(entry[REAL_WHERE], node[1])
        else:
            continue
        if u not in found:
            found.append(u)
    return found


def _step(jump: Tree, x: str, point: Tree) -> Tree:
    """Return a function that rises by a jump at a point, for the parameters that make it real."""
    step = mul(HALF, apply("sign", sub(x, point)))
    for u in _conditions([node for node in nodes(point) if not is_real(node)]):
        jump = cancel(substitute(jump, {apply("sign", v): 1 for v in (u, sqrt(u))}))
        step = mul(step, HALF, add(1, apply("sign", u)))
    if jump and has(point, "I"):  # it is real for some parameters, in a way that does not show
        raise Unsupported
    return mul(jump, step)


def complex_parts(f: Tree, x: str, approaches: list) -> int:
    """Count the parts of f that are real along just one of two approaches, each a (point, side).

    The count is at least 1 if any part is surely not real along one.
    """
    count = least = 0
    try:
        for u in _conditions(kernels(f, x)):
            found = [_sign_beside(u, x, *approach) for approach in approaches]
            count += found[0] != 0 and neg(found[0]) in found
            least = 1 if -1 in found else least
    except Unsupported:
        pass
    return max(count, least)


def _is_unbounded(f: Tree, x: str, point: Tree, side: int) -> bool:
    """Tell whether f grows without bound beside a point; at oo, whether f*x^2 does."""
    if point in INFINITIES:
        f = mul(f, x, x)
    elif real_value(f, {x: point}) is not None:
        return False
    return one_sided(power(together(f), -1), x, point, side) == 0


def jump_at(value: Tree, f: Tree, x: str, point: Tree, sign: int = 1) -> Tree:
    """Return the value just above a point, less `sign` times that just below; or at oo and -oo.

    It is 0 where f is not real and bounded. Raise Unsupported if it cannot be measured.
    """
    approaches = [(point, 1), (point, -1)]  # type: list[tuple[Tree, int]]
    if point == "oo":
        approaches = [(point, -1), (MINUS_INFINITY, 1)]
    unreal = complex_parts(f, x, approaches)
    if unreal == 1 or within(WORK_PER_POLE, _is_unbounded, f, x, *approaches[0]):
        return 0
    ends = []  # A loop, as the limits below it are the deepest calls of the integrator.
    for approach in approaches:
        if unreal:  # Two complex parts may make f real, but no promise is made there.
            ends.append(within(WORK_PER_POLE, real_limit, value, f, x, *approach))
        else:
            ends.append(real_limit(value, f, x, *approach))
    above, below = ends
    if above is None or below is None:
        return 0
    jump = cancel(sub(above, mul(sign, below)))
    return 0 if is_zero(jump) else jump


def real_limit(value: Tree, f: Tree, x: str, point: Tree, side: int) -> "Tree | None":
    """Return the limit of an antiderivative of f, as it will be with its bars; None if infinite."""
    known = {}  # type: dict
    for kernel in kernels(value, x):
        if kernel[0] == "sign":  # with the signs settled, the limit is mostly a substitution
            known[kernel] = _sign_beside(kernel[1], x, point, side)
    value = substitute(value, known)
    moving = add(*[term for term in terms(value) if has(term, x)])  # the steps can be long
    end = one_sided(moving, x, point, side)
    if has(end, "oo"):
        return None
    end = add(end, sub(value, moving))
    known = {} if has(f, "I") else {"I": 0}
    for node in nodes(end):
        if head(node) == "log" and is_real(node[1]):
            known[node] = apply("log", absolute(node[1]))
        elif head(node) == "atanh" and signs(node) == COMPLEX and is_real(node[1]):
            known[node] = apply("atanh", power(node[1], -1))
        elif head(node) == "^" and head(node[1]) == "cbrt" and isinstance(node[2], int):
            known[node] = mul(power(node[1][1], node[2] // 3), power(node[1], node[2] % 3))
    return substitute(end, known)


def without_jumps(value: Tree, f: Tree, x: str, suspects: list[Tree]) -> Tree:
    """Return an antiderivative of f made continuous at the edges of some of its parts.

    Raise Unsupported if a jump cannot be measured, or comes back in each period.
    """
    radicands = list({kernel[1] for kernel in kernels(f, x) if is_radical(kernel)})
    points = []  # type: list[Tree]
    for u in edges((",",) + tuple(suspects), x, False):
        if u in radicands and is_square_free(radicands, x):
            continue  # f is real on one side only
        if not is_periodic(u, x):
            points += [point for point in real_zeros(u, x, True) if point not in points]
        elif any([part[0] == "sign" and u in edges(part, x, False) for part in suspects]):
            from .check import generic_point
            from .seams import seams_at

            seams_at(u, value, f, x, generic_point(f))
    steps = []
    for k, point in enumerate(points):
        if not any([is_null(sub(point, other)) for other in points[:k]]):
            steps.append(_step(jump_at(value, f, x, point), x, point))
    return sub(value, add(*steps))
