"""Putting a solution back into its equation, and keeping it real at the initial point."""

from .._types import Tree
from ..algebra.witness import samples
from ..calculus.bounds import try_ball
from ..calculus.diff import derivative
from ..expr.canonical import neg
from ..expr.construct import build, substitute
from ..expr.rewriting import calls
from ..expr.signs import NEGATIVE, signs
from ..numeric.ball import excludes_zero
from ..trees.tree import fold, has

BITS = 96
POINTS = 5  # The last sample is so large that an exponential has no value there.


def residual(equation: Tree, x: str, jets: list, solution: "list | tuple") -> Tree:
    """Return an equation's left side, given a formula for each unknown function."""
    values = {}
    for jet, f in zip(jets, solution):
        for y in jet:
            values[y], f = f, derivative(f, x)
    found = substitute(equation, values)
    return substitute(found, {impulse: 0 for impulse in calls(found, "DiracDelta")})


def failures(f: Tree) -> list[bool]:
    """Tell, for each sample point at which f has a value, whether that is surely not zero."""
    found = []
    for point in samples(f)[:POINTS]:
        value = try_ball(f, BITS, {x: try_ball(point[x], BITS, {}) for x in point})
        if value:
            found.append(excludes_zero(value))
    return found


def may_vanish(f: Tree) -> bool:
    """Tell whether f may be zero on some interval: it is not found to differ at every sample."""
    return False in (failures(f) or [False])


def real_near(f: Tree, point: dict) -> Tree:
    """Turn the sign under each logarithm or root that is negative at a point.

    In a general solution that only renames the constants, which the check then confirms.
    """

    def turned(node: Tree, children: list) -> Tree:
        is_cut = node[0] == "log" or node[0] == "^" and not isinstance(node[2], int)
        if is_cut and any([has(node[1], x) for x in point]):
            if signs(substitute(children[0], point)) == NEGATIVE:
                children[0] = neg(children[0])
        return node if tuple(children) == node[1:] else build(node[0], children)

    return fold(f, turned)
