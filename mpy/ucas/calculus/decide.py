"""Decisions about values: whether they are zero, positive or real, and where they may break."""

from .._types import Tree
from ..build import build, instantiate, substitute
from ..errors import MathError, Unsupported
from ..expr import absolute, add, mul, sub
from ..functions import apply
from ..number import is_number, parts, ratio
from ..signs import COMPLEX, NEGATIVE, POSITIVE, ZERO, is_real, signs
from ..table import row
from ..text import to_text
from ..tree import MINUS_INFINITY, as_power, factors, fold, free_symbols, has, head, nodes, terms

INFINITIES = ("oo", MINUS_INFINITY)

# Functions that are not analytic on the whole real line, and what vanishes where they are not.
EDGES = """
u log abs sign cbrt coth csch acot acsch Ei Ci atan2
cos(u) tan sec
sin(u) cot csc
sin(pi*u) floor
u^2-1 asin acos atanh acosh acoth
u^3-u asec acsc asech li
"""


def formulas(table: str, name: str, u: Tree) -> list:
    """Return, with u put in, the first word of each line of a table that goes on to a name."""
    lines = [line.split() for line in table.split("\n")]
    return [instantiate(line[0], u) for line in lines if name in line[1:]]


def tidy(tree: Tree) -> Tree:
    """Simplify, but load the simplifier only if there is a sum to work on."""
    if "+" not in map(head, nodes(tree)):
        return tree
    from ..algebra.simplify import simplify

    return simplify(tree)


def distribute(a: Tree, b: Tree) -> Tree:
    """Return a*b, multiplied out one level deep."""
    return add(*[mul(p, q) for p in terms(a) for q in terms(b)])


def logarithm(u: Tree) -> Tree:
    """Return log(u), split at positive factors down to primes, so that equal ones cancel."""
    found, rest = [], []
    for factor in factors(u):
        base, exponent = as_power(factor)
        if signs(base) != POSITIVE or not is_real(exponent):
            rest.append(factor)
        elif is_number(base):
            from ..surd import small_factors

            for whole, direction in zip(parts(base), (1, -1)):
                for prime, count in small_factors(whole).items():
                    found.append(mul(direction * count, exponent, ("log", prime)))
        else:
            found.append(mul(exponent, apply("log", base)))
    return add(apply("log", mul(*rest)), *found)


def has_complex_part(tree: Tree) -> bool:
    """Tell whether some constant inside a tree is not real."""
    return COMPLEX in [signs(node) for node in nodes(tree) if head(node) != "+"]


def samples(tree: Tree) -> list:
    """Return a few points {symbol: number}: small and large, of both signs, rising and falling."""
    points = []
    for first, step in ((3, 19), (-3, 19), (211, -7), (-211, -7), (29, 19), (43, 5)):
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
            raise Unsupported("cannot tell whether this is zero: " + to_text(base))
    return False


def differ(a: Tree, b: Tree) -> bool:
    """Tell whether two values, which may be infinite, are different."""
    return a != b and (a in INFINITIES or b in INFINITIES or not is_null(sub(a, b)))


def sign_of(tree: Tree) -> int:
    """Return 1, 0 or -1 for a real constant, or for parameters that cannot change the sign."""
    if is_null(tree):
        return 0
    known = signs(tree) & ~ZERO
    if known not in (POSITIVE, NEGATIVE):
        raise Unsupported("the answer depends on the sign of " + to_text(tree))
    return 1 if known == POSITIVE else -1


def edge(node: Tree) -> Tree:
    """Return a tree that is zero wherever this node, given real children, is not analytic."""
    name = head(node)
    if name == "^":
        return 1 if isinstance(node[2], int) and node[2] > 0 else node[1]
    if name in "+*":
        return 1
    found = formulas(EDGES, name, node[1])
    if not found and not row(name):
        raise Unsupported("cannot follow " + name)
    return found[0] if found else 1


def edges(f: Tree, x: str) -> list:
    """Return the edges that depend on x of all the nodes of f, inner ones first."""
    found = []
    for node in reversed(nodes(f)):
        u = has(node, x) and edge(node)
        if has(u, x) and u not in found:
            found.append(u)
    return found


def _real_node(node: Tree, children: list) -> Tree:
    """Build a node; raise MathError if it has no real value. What 768 bits call zero is zero."""
    value = build(node[0], children)
    if not free_symbols(value) and value != 0:
        known = signs(value)
        if known == COMPLEX or children == [0, 0]:
            raise MathError
        if known & ZERO:
            from ..numeric import accurate_ball

            (_, _, radius), bits = accurate_ball(value, 8)  # a MathError at a hidden pole
            if not radius >> bits // 2:
                return 0
            raise Unsupported("too much cancellation")
    return value


def real_value(f: Tree, point: dict) -> Tree:
    """Return f at a point, or None if some part of it has no real value there."""
    known = {node: node for node in nodes(f) if head(node) == "RootOf"}
    known.update(point)
    try:
        return fold(f, _real_node, known)
    except MathError:
        return None
