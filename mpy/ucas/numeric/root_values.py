"""The values of RootOf and RootSum, as balls."""

from .._types import Any, Ball, Callable, Tree
from ..arith.errors import Unsupported
from ..arith.number import parts
from ..trees.function_table import family
from ..trees.tree import as_power, as_scaled, has, head, nodes, terms
from .ball import (
    IM,
    ball_add,
)
from .isolate import root_balls

DENSE = 4  # a polynomial is sparse if its degree is more than this many times its length


def root_value(tree: Tree, bits: int, values: Any, ball_of: Callable) -> Ball:
    """Evaluate one of the two nodes, given the function that evaluates any tree."""
    if tree[0] == "RootOf":
        return _roots(tree[1], bits, tree[2])[tree[2]]
    return _root_sum(tree, bits, dict(values), ball_of)


def _root_sum(tree: Tree, bits: int, scope: dict, ball_of: Callable) -> Ball:
    """Evaluate a RootSum. If its body has real constants, conjugate roots give conjugate terms."""
    _, polynomial, (_, t, body) = tree
    symmetric = True
    for node in nodes(body):
        if not has(node, t):
            symmetric = symmetric and not ball_of(node, bits, scope)[IM]
        elif head(node) not in ("", "+", "*", "^", "log") and family(node[0]) == ".":
            symmetric = False  # abs, for one, could put both terms on the same side of a cut
    total = (0, 0, 0)
    for root in _roots(polynomial, bits):
        scope[t] = root
        if not (symmetric and root[IM]):
            total = ball_add(total, ball_of(body, bits, scope))
        elif root[IM] > 0:
            re, _, radius = ball_of(body, bits, scope)
            total = ball_add(total, (2 * re, 0, 2 * radius))
    return total


def _roots(polynomial: Tree, bits: int, wanted: "int | None" = None) -> list[Ball]:
    """Return the roots of an expanded polynomial with rational coefficients, in RootOf's order.

    They may stop after the one that is `wanted`.
    """
    coefficients = {}
    common = 1
    for term in terms(polynomial):
        coefficient, rest = as_scaled(term)
        base, degree = as_power(rest)
        if rest != 1 and str(base)[-1] != "'":
            raise Unsupported("these roots have parameters")
        coefficients[0 if rest == 1 else degree] = parts(coefficient)
        common *= parts(coefficient)[1]
    f = {k: p * common // q for k, (p, q) in coefficients.items()}
    if wanted is not None and max(f) > DENSE * len(f) and 0 in f:
        try:
            from .sparse_roots import real_root_balls
        except ImportError:
            pass
        else:
            found = real_root_balls(f, bits)
            if found and found[wanted:]:
                return found
    return root_balls([f.get(k, 0) for k in range(max(f) + 1)], bits)
