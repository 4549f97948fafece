"""The `solve` command, which hands each kind of equation to its method."""

from .._types import Any, Tree
from ..algebra.coefficients import divisors, is_rational, variables_from
from ..algebra.ring import Ring
from ..algebra.roots import is_admissible, polynomial_roots
from ..api.commands import checked, only_symbol
from ..arith.errors import Unsupported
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
        found = polynomial_roots(f, x, nonzero, True) if rational else _real_roots(f, x, sides)
        return [(",", value) for value in found] if is_system else found
    if not rational:
        raise Unsupported("a system must be polynomial or rational in its unknowns")
    return _system_solutions(trees, unknowns, nonzero)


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
    from ..algebra.decide import real_value
    from ..calculus.edges import edges
    from .candidates import TURNS, beyond
    from .equations import real_solutions

    found = real_solutions(f, x)
    for term in [term for side in sides for term in terms(side)]:
        if has(term, x) and not has(f, as_scaled(term)[1]):
            found = [value for value in found if real_value(term, {x: value}) is not None]
            if any([has(value, TURNS) for value in found]):  # some members may not suit the term
                if any([u not in edges(f, x) for u in edges(term, x)]):
                    raise beyond()
    return found
