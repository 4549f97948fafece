"""Where a formula can break: the trees that are zero at its poles, jumps and corners."""

from .._types import Tree
from ..algebra.decide import cannot_follow, has_complex_part
from ..catalogue.lookup import hook
from ..expr.rewriting import calls, formulas
from ..expr.signs import POSITIVE, signs
from ..trees.function_table import row
from ..trees.tree import has, head, nodes

# Functions that are not analytic on the whole real line, and what vanishes where they are not.
EDGES = """
u log abs sign cbrt coth csch acot acsch Ei Ci atan2 asec acsc asech li
cos(u) tan sec
sin(u) cot csc
sin(pi*u) floor
u^2-1 asin acos atanh acosh acoth asec acsc asech li
"""

# Further edges, which only an argument that is not real can reach.
COMPLEX_EDGES = """
cosh(u) tanh sech
sinh(u) coth csch
u^2+1 atan acot asinh acsch
"""


CONTINUOUS = ("abs", "cbrt", "asin", "acos", "factorial")  # wherever they have a value
PIECEWISE = "Piecewise Heaviside DiracDelta Max Min"


def has_cases(f: Tree, x: str) -> bool:
    """Tell whether f is defined by cases in x, which `edges` cannot follow."""
    return any([has(node, x) for node in calls(f, PIECEWISE)])


def beside(f: Tree, x: str, a: Tree, side: int) -> Tree:
    """Return the formula, with no cases, that f is as x tends to a from the side 1 or -1."""
    if has_cases(f, x):
        from .beside import formula_beside

        return formula_beside(f, x, a, side)
    return f


def edges(f: Tree, x: str, with_corners: bool = True) -> list[Tree]:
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
            table = EDGES + COMPLEX_EDGES if has_complex_part(node, x) else EDGES
            pending = formulas(table, name, node[1] or node[-1])  # atan2(0, x) jumps with x
            if not pending and not row(name):
                rule = hook("edges", name)
                if not rule:
                    raise cannot_follow(name)
                pending = rule(node, x)
        for u in pending:
            # A complex product can cross a branch cut where none of its factors is zero.
            if head(u) in ("*", "^", "abs") and not has(u, "I"):
                pending += u[1 : 2 if u[0] == "^" else None]
            elif has(u, x) and u not in found and signs(u) != POSITIVE:
                found.append(u)
    return found
