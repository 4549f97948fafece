"""Decisions about values: whether they are zero, positive or real, and where they may break."""

from .._types import Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import HALF, ratio
from ..expr.canonical import absolute, add, mul, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls, distribute
from ..expr.signs import COMPLEX, NEGATIVE, POSITIVE, ZERO, signs
from ..printing.text import to_text
from ..simplification.tidying import tidy
from ..trees.tree import (
    MINUS_INFINITY,
    as_power,
    factors,
    fold,
    free_symbols,
    head,
    nodes,
)

INFINITIES = ("oo", MINUS_INFINITY)
UNDECIDED = "the answer depends on the sign of "


def has_complex_part(tree: Tree) -> bool:
    """Tell whether some constant inside a tree is not real."""
    return COMPLEX in [signs(node) for node in nodes(tree) if head(node) != "+"]


def samples(tree: Tree) -> list:
    """Return a few points {symbol: number}: small and large, of both signs, rising and falling."""
    points = []
    for first, step in ((3, 19), (-3, 19), (211, -7), (-211, -7), (43, 5), (20011, 11)):
        value = ratio(first, 17)
        points.append({})
        for symbol in free_symbols(tree):
            points[-1][symbol] = absolute(value) if symbol[-1] == "+" else value
            value = mul(value, ratio(step, 13))
    return points


def is_null(tree: Tree) -> bool:
    """Tell whether a tree is zero, with generic parameters. abs(a) - a is Unsupported."""
    for factor in factors(tree):
        base = as_power(factor)[0]
        if base == 0:
            return True
        if head(base) and signs(base) & ZERO:
            try:
                if not any([signs(substitute(base, point)) & ZERO for point in samples(base)[:4]]):
                    continue
            except MathError:  # a sample is a pole
                pass
            from .algebraic import vanishes

            if tidy(base) == 0 or vanishes(base):
                return True
            raise Unsupported(UNDECIDED + to_text(base))
    return False


def is_zero(tree: Tree) -> "bool | None":
    """Tell whether a tree is zero, with generic parameters; None if that is not known."""
    try:
        return is_null(tree)
    except Unsupported:
        return None


def differ(a: Tree, b: Tree) -> bool:
    """Tell whether two values, which may be infinite, are different."""
    return a != b and (a in INFINITIES or b in INFINITIES or not is_null(sub(a, b)))


def sign_of(tree: Tree) -> int:
    """Return 1, 0 or -1 for a real constant, or for parameters that cannot change the sign."""
    if is_null(tree):
        return 0
    known = signs(tree) & ~ZERO
    if known == COMPLEX:
        raise cannot_follow("a value that is not real")
    if known not in (POSITIVE, NEGATIVE):
        raise Unsupported(UNDECIDED + to_text(tree))
    return 1 if known == POSITIVE else -1


def direction(a: Tree, b: Tree) -> int:
    """Return the sign of b - a; either may be infinite."""
    if a in INFINITIES or b in INFINITIES:
        return 1 if b == "oo" or a == MINUS_INFINITY else -1
    return sign_of(sub(b, a))


def between(a: Tree, b: Tree) -> Tree:
    """Return a point between two others."""
    if a in INFINITIES:
        a, b = b, a
    if b in INFINITIES:
        return 0 if a in INFINITIES else add(a, direction(a, b))
    return distribute(HALF, add(a, b))


def cannot_follow(name: str) -> Unsupported:
    """Return the error for a function whose behaviour is not known where it is needed."""
    return Unsupported("cannot follow " + name)


def _real_node(node: Tree, children: list) -> Tree:
    """Build a node, as 0 if it is zero in disguise; raise MathError if it has no real value."""
    value = build(node[0], children)
    if value == 0 or free_symbols(value):
        return value
    known = signs(value)
    if known == COMPLEX or children == [0, 0]:
        raise MathError
    if known & ZERO and calls(value, "asin acos atan log RootOf"):
        # No algebra here proves every identity among these, so 768 bits have to.
        from ..numeric.enclosure import accurate_ball

        (_, _, radius), bits = accurate_ball(value, 8)  # a MathError at a hidden pole
        if not radius >> bits // 2:
            return 0
    return 0 if known & ZERO and is_null(value) else value


def real_value(f: Tree, point: dict) -> Tree:
    """Return f at a point, or None if some part of it has no real value there."""
    known = {node: node for node in calls(f, "RootOf")}
    known.update(point)
    try:
        return fold(f, _real_node, known)
    except MathError:
        return None
