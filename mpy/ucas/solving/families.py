"""The integers in periodic families of solutions, and the names that they get in an answer."""

from .._types import Tree
from ..expr.construct import substitute
from ..expr.signs import in_force
from ..trees.tree import free_symbols, has

TURNS = "#n"  # The integer in a family. In a system, an unknown's name follows it.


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
