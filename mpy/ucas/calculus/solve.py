"""The `solve` command, which hands each kind of equation to its method."""

from .._types import Any, Tree
from ..algebra.coefficients import divisors, normal, variables_from
from ..algebra.ring import Ring
from ..commands import checked, only_symbol
from ..errors import MathError, Unsupported
from ..tree import head


def solve(equations: Any, *variables: Any) -> list:
    """Return all complex roots of a rational equation, and the real solutions of any other.

    With a list of equations or of unknowns, each solution is a tuple in the order of those.
    """
    listed = [type(item) is list or head(item) == "," for item in (equations,) + variables]
    given = (
        [equations] if not listed[0] else equations if type(equations) is list else equations[1:]
    )
    trees = [checked("q", equation) for equation in given]
    # The sides are looked at apart, as their difference may have lost a divisor.
    sides = [side for eq in given for side in (eq[1:] if head(eq) == "=" else [eq])]
    nonzero = [tree for side in sides for tree in divisors(checked("e", side))]
    is_system = any(listed) or len(variables) > 1
    unknowns = (
        variables_from(variables, trees) if is_system or variables else [only_symbol(trees[0])]
    )
    ring = Ring(sides, unknowns)
    if "oo" in ring.kernels:
        raise MathError("an equation cannot hold oo")
    is_rational = all([ring.depending_on(x) == [x] for x in unknowns])
    if len(trees) == len(unknowns) == 1:
        found = _solve_one(trees[0], unknowns[0], nonzero, ring if is_rational else None)
        return [(",", value) for value in found] if is_system else found
    if not is_rational:
        raise Unsupported("a system must be polynomial or rational in its unknowns")
    from ..algebra.systems import solve_system

    return solve_system(trees, unknowns, nonzero)


def _solve_one(f: Tree, x: str, nonzero: list, ring: Any) -> list:
    """Solve f = 0. There is a ring only if f is rational in x."""
    if ring:
        from ..algebra.roots import polynomial_roots

        if not normal(ring, ring.raw_fraction(f)[0], ring.variable(x)):
            return [x]
        return polynomial_roots(f, x, nonzero)
    from .equations import real_solutions

    found = real_solutions(f, x)
    lost = [tree for tree in nonzero if tree not in divisors(f)]
    if lost:
        from ..algebra.roots import is_admissible

        return [value for value in found if is_admissible(lost, {x: value})]
    return found
