"""Decisions about values: whether they are zero, positive or real, and where they may break."""

from .._types import Tree
from ..build import build, instantiate, substitute
from ..errors import MathError, Unsupported
from ..expr import absolute, add, mul, sub
from ..functions import apply
from ..number import HALF, is_number, parts, ratio
from ..signs import COMPLEX, NEGATIVE, POSITIVE, ZERO, is_real, signs
from ..table import row
from ..text import to_text
from ..tree import MINUS_INFINITY, as_power, factors, fold, free_symbols, has, head, nodes, terms

INFINITIES = ("oo", MINUS_INFINITY)
UNDECIDED = "the answer depends on the sign of "

# Functions that are not analytic on the whole real line, and what vanishes where they are not.
EDGES = """
u log abs sign cbrt coth csch acot acsch Ei Ci atan2 asec acsc asech li
cos(u) tan sec
sin(u) cot csc
sin(pi*u) floor
u^2-1 asin acos atanh acosh acoth asec acsc asech li
"""
CONTINUOUS = ("abs", "cbrt", "asin", "acos", "factorial")  # wherever they have a value


def formulas(table: str, name: str, u: Tree) -> list:
    """Return, with u put in, the first word of each line of a table that goes on to a name."""
    found = []
    for line in table.split("\n"):
        if name in line.split()[1:]:
            found.append(instantiate(line.split()[0], u))
    return found


def calls(f: Tree, names: str) -> list:
    """Return the distinct nodes of f that apply one of the named functions, in a fixed order."""
    return sorted({node for node in nodes(f) if head(node) in names.split()}, key=repr)


def tidy(tree: Tree) -> Tree:
    """Simplify, but load the simplifier only for a tree whose parts have a chance to combine."""
    heads = list(map(head, nodes(tree)))
    if "+" in heads[1:] or "sign" in heads or sum(map(str.isalpha, heads)) + has(tree, "E") > 1:
        from .simplify import simplify

        return simplify(tree)
    return tree


def distribute(a: Tree, b: Tree) -> Tree:
    """Return a*b, multiplied out one level deep."""
    products = []
    for p in terms(a):
        for q in terms(b):
            products.append(mul(p, q))
    return add(*products)


def logarithm(u: Tree) -> Tree:
    """Return log(u), split at positive factors down to primes, so that equal ones cancel."""
    found, rest = [], []
    for factor in factors(u):
        base, exponent = as_power(factor)
        if signs(base) != POSITIVE or not is_real(exponent):
            rest.append(factor)
        elif is_number(base):
            from ..surd import small_factors

            for whole, sign in zip(parts(base), (1, -1)):
                for prime, count in small_factors(whole).items():
                    found.append(mul(sign * count, exponent, ("log", prime)))
        else:
            found.append(mul(exponent, apply("log", base)))
    return add(apply("log", mul(*rest)), *found)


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
            from ..algebra.algebraic import vanishes

            if tidy(base) == 0 or vanishes(base):
                return True
            raise Unsupported(UNDECIDED + to_text(base))
    return False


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


def edges(f: Tree, x: str, with_corners: bool = True) -> list:
    """Return trees in x, inner ones first, one of which is zero wherever f is not analytic.

    Without corners, it is wherever f may not be continuous. All of f is taken to be real.
    """
    found = []
    for node in reversed(nodes(f)):
        name = head(node)
        if name in "+*," or not has(node, x):
            continue
        if name == "^":
            is_whole = isinstance(node[2], int)
            is_safe = signs(node[2]) == POSITIVE and (is_whole or not with_corners)
            pending = [] if is_safe else [node[1]]
        elif name in CONTINUOUS and not with_corners:
            continue
        else:
            pending = formulas(EDGES, name, node[1] or node[-1])  # atan2(0, x) jumps with x
            if not pending and not row(name):
                raise cannot_follow(name)
        for u in pending:
            if head(u) in ("*", "^", "abs"):
                pending += u[1 : 2 if u[0] == "^" else None]
            elif has(u, x) and u not in found and signs(u) != POSITIVE:
                found.append(u)
    return found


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
        from ..numeric import accurate_ball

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
