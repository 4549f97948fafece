"""The signs, edges and derivatives of special functions, read from their rows."""

from .._types import Callable, Tree
from ..arith.errors import Unsupported
from ..expr.canonical import add, divide, mul
from ..expr.construct import build
from ..expr.signs import is_nonnegative, is_real, signs
from ..trees.kinds import ANYTHING, POSITIVE, REAL
from ..trees.tree import has, head
from .table import DERIVATIVES, EDGES, POSITIVE_WHERE, REAL_WHERE, filled, filled_list, row_of


def _is_entire(node: Tree) -> bool:
    """Tell whether a node is a hypergeometric series that converges everywhere."""
    return node[0] == "hyper" and len(node[1]) <= len(node[2])


def special_signs(node: Tree) -> int:
    """Return the kinds of value that a special function may take."""
    if not row_of(node):
        return ANYTHING
    for child in node[1:]:
        for u in child[1:] if head(child) == "," else (child,):
            if not is_real(u):
                return ANYTHING
    if node[0] == "hyper" and len(node[1]) > len(node[2]) + 1:
        return ANYTHING  # The series diverges.
    if not (_is_entire(node) or all(map(is_nonnegative, filled_list(REAL_WHERE, node)))):
        return ANYTHING
    return POSITIVE if POSITIVE in map(signs, filled_list(POSITIVE_WHERE, node)) else REAL


def special_edges(node: Tree, x: str) -> list[Tree]:
    """Return trees of which one is zero wherever the function is not analytic in x."""
    if not row_of(node) or node[0] == "hyper" and has(node[:3], x):
        raise Unsupported("cannot follow " + node[0])
    is_gamma = node[0] in ("gamma", "polygamma") or node[0] == "zeta" and not has(node[1], x)
    if _is_entire(node) or is_gamma and signs(node[-1]) == POSITIVE:
        return []
    return [u for u in filled_list(EDGES, node) if has(u, x)]


def special_domain(node: Tree) -> Tree:
    """Return a tree that is negative only where a function of real arguments is not real."""
    has_cut = node[0] in ("Chi", "polylog", "LambertW", "uppergamma", "elliptic_k")
    return (
        mul(*filled_list(REAL_WHERE, node)) if has_cut or row_of(node)[:1] == ["elliptic_e1"] else 1
    )


def special_derivative(node: Tree, x: str, derivative: Callable) -> Tree:
    """Return the derivative by the chain rule, given the function that differentiates any tree."""
    row = row_of(node)
    if not row:
        raise Unsupported("cannot differentiate " + node[0])
    found = []
    for index, text in enumerate(row[DERIVATIVES].split("|")):
        u = node[index + 1]
        if not has(u, x):
            continue
        if text != ".":
            slope = filled(text, node)
        elif node[0] == "hyper" and index == 2:
            above, below = node[1][1:], node[2][1:]
            shifted = build("hyper", [[add(a, 1) for a in side] for side in (above, below)] + [u])
            slope = mul(divide(mul(*above), mul(*below)), shifted)
        else:
            raise Unsupported("cannot differentiate %s by that argument" % node[0])
        found.append(mul(slope, derivative(u, x)))
    return add(*found)
