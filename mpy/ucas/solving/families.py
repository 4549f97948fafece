"""What the solvers share: the integers in families of solutions, and the ways to give up."""

from .._types import Tree
from ..arith.errors import Unsupported
from ..expr.construct import substitute
from ..expr.signs import in_force
from ..trees.tree import free_symbols, has

TURNS = "#n"  # The integer in a family. In a system, an unknown's name follows it.


class Everywhere(Unsupported):
    """The equation may hold on a whole interval, so no list of values can solve it."""


def beyond() -> Unsupported:
    """Return the error for an equation that no method here can finish."""
    return Unsupported("cannot be sure of every solution; try nroots or nsolve")


def named(solution: Tree, question: Tree) -> Tree:
    """Name the integers by the first of n1, n2, ... that no question or assumption holds."""
    taken = (",", question) + tuple(in_force[-1].conditions if in_force else ())
    count = 0
    for dummy in free_symbols(solution):
        while dummy.startswith(TURNS) and has(solution, dummy):
            count += 1
            if not has(taken, "n%d" % count):
                solution = substitute(solution, {dummy: "n%d" % count})
    return solution
