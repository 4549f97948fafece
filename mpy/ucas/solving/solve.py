"""The `solve` command, which hands each kind of equation to its method."""

from .._types import Any, Tree
from ..algebra.coefficients import divisors, is_rational, variables_from
from ..algebra.ring import Ring
from ..algebra.roots import is_admissible, polynomial_roots
from ..api.commands import checked, only_symbol
from ..arith.errors import Unsupported
from ..expr.construct import substitute
from ..expr.signs import ZERO, signs
from ..poly.factor import irreducibles
from ..poly.fraction import lowest_terms
from ..printing.text import to_text
from ..trees.tree import as_scaled, has, head, terms


def solve(equations: Any, *variables: Any, _parts: Any = ()) -> list:
    """Return all complex roots of a rational equation, and the real solutions of any other.

    With a list of equations or of unknowns, each solution is a tuple in the order of those.
    `_parts` comes from `parser.written_parts`.
    """
    listed = [type(item) is list or head(item) == "," for item in (equations,) + variables]
    is_system = any(listed) or len(variables) > 1
    # The sides are looked at apart, as their difference may have lost a divisor or a root.
    trees, sides = [], list(_parts)  # type: list, list
    if head(equations) == ",":
        equations = equations[1:]
    for equation in equations if listed[0] else [equations]:
        sides += [
            checked("e", side) for side in (equation[1:] if head(equation) == "=" else [equation])
        ]
        trees.append(checked("q", equation))
    if not (is_system or variables):
        variables = (only_symbol(trees[0]),)
    unknowns = variables_from(variables, trees)
    nonzero = divisors((",",) + tuple(sides))
    rational = is_rational(Ring(sides, unknowns), unknowns)
    if len(trees) == len(unknowns) == 1:
        f, x = trees[0], unknowns[0]
        roots = polynomial_roots(f, x, nonzero, True) if rational else _real_roots(f, x, sides)
        found = [(",", root) for root in roots]
    elif rational:
        found = _system_solutions(trees, unknowns, nonzero)
    else:
        raise Unsupported("a system must be polynomial or rational in its unknowns")
    for solution in found:
        _check_no_exceptions(solution, unknowns, nonzero)
    return found if is_system else [root for _, root in found]


def _system_solutions(trees: list, unknowns: list, nonzero: list) -> list:
    """Return a tuple for each solution of a rational system."""
    from ..algebra.matrices import linear_solutions

    found = linear_solutions(trees, unknowns)
    if found is None:
        from .systems import solve_system

        return solve_system(trees, unknowns, nonzero)
    if found and is_admissible(nonzero, dict(zip(unknowns, found[0][1:]))):
        return found
    return []


def _real_roots(f: Tree, x: str, sides: list) -> list:
    """Return the real solutions of f = 0 at which the parts that cancelled in f are real too."""
    from .equations import real_solutions

    written = [term for side in sides for term in terms(side)]
    return real_solutions(
        f, x, tuple([u for u in written if has(u, x) and not has(f, as_scaled(u)[1])])
    )


def _check_no_exceptions(solution: Tree, unknowns: list, nonzero: list) -> None:
    """Refuse a solution with a free unknown, if a divisor can be zero where the formulas hold."""
    free = [x for x in unknowns if has(solution, x)]
    for divisor in nonzero if free else []:
        value = substitute(divisor, dict(zip(unknowns, solution[1:])))
        ring = Ring([value] + list(solution[1:]))
        poles = [ring.raw_fraction(part)[1] for part in solution[1:]]
        for piece, _ in irreducibles(ring.raw_fraction(value)[0])[1]:
            tree = ring.tree(piece)
            if signs(tree) & ZERO and any([has(tree, x) for x in free]):
                if all([lowest_terms(piece, pole)[0] == piece for pole in poles]):
                    raise Unsupported("the solutions have exceptions, where %s = 0" % to_text(tree))
