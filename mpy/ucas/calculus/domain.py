"""Where a tree stops being real, finite or smooth."""

from .._types import Tree
from ..build import build, instantiate
from ..errors import MathError, Unsupported
from ..signs import COMPLEX, ZERO, signs
from ..table import row
from ..tree import fold, free_symbols, has, head, nodes

# Each function that is not analytic on the whole real line, with what vanishes where it is not.
EDGES = """
log:u abs:u sign:u cbrt:u floor:sin(pi*u) tan:cos(u) sec:cos(u) cot:sin(u) csc:sin(u) coth:u
csch:u asin:u^2-1 acos:u^2-1 atanh:u^2-1 acosh:u^2-1 acoth:u^2-1 acot:u acsch:u asec:u^3-u
acsc:u^3-u asech:u^3-u Ei:u Ci:u li:u^2-u atan2:u
"""


def edge(node: Tree) -> Tree:
    """Return a tree that is zero wherever this node, given real children, is not analytic."""
    name = head(node)
    if name == "^":
        return 1 if isinstance(node[2], int) and node[2] > 0 else node[1]
    for entry in EDGES.split():
        if entry.startswith(name + ":"):
            return instantiate(entry[len(name) + 1 :], node[1])
    if name in ("", "/", "+", "*") or row(name):
        return 1
    raise Unsupported("cannot tell where %s is continuous" % name)


def edges(f: Tree, x: str) -> list:
    """Return the edges of all the nodes of f that depend on x and may be zero, inner ones first."""
    found = []
    for node in reversed(nodes(f)):
        if head(node) and has(node, x):
            u = edge(node)
            if has(u, x) and u not in found and signs(u) & ZERO:
                found.append(u)
    return found


def _snapped(c: Tree) -> Tree:
    """Return a real constant, or 0 if the highest precision does not tell it from zero."""
    known = signs(c)
    if known == COMPLEX:
        raise MathError("not real")
    if known & ZERO and c != 0:
        from ..numeric import accurate_ball

        (_, _, radius), bits = accurate_ball(c, 8)
        if radius >> bits - 200:
            raise Unsupported("cannot tell whether a value on the way is zero")
        return 0
    return c


def _real_node(node: Tree, children: list) -> Tree:
    """Build a node, or raise MathError if it is a constant with no real value."""
    value = build(node[0], children)
    if node[0] == "^" and children == [0, 0]:
        raise MathError("0^0")
    if free_symbols(value):
        return value
    if node[0] in ("tan", "sec", "cot", "csc") and _snapped(edge((node[0], children[0]))) == 0:
        raise MathError("a pole")
    return _snapped(value)


def real_value(f: Tree, point: dict) -> Tree:
    """Return f at a point, or None if some part of it has no real value there."""
    known = {node: node for node in nodes(f) if head(node) in ("RootOf", "RootSum")}
    known.update(point)
    try:
        return fold(f, _real_node, known)
    except MathError:
        return None
