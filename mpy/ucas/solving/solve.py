"""The `solve` command, which hands each kind of equation to its method."""

from .._types import Any, Tree
from ..algebra.coefficients import divisors, is_rational, variables_from
from ..algebra.ring import Ring
from ..api.commands import checked, only_symbol
from ..arith.errors import IS_SECOND_TRY, LimitError, MathError, meter, spend
from ..arith.number import is_number
from ..expr.construct import build, is_expression, substitute
from ..expr.signs import ZERO, in_force, signs
from ..trees.tree import as_power, as_scaled, factors, free_symbols, has, head, nodes, terms
from .families import TURNS, Everywhere, named

IN_PIECES = ("Piecewise", "Heaviside", "Max", "Min")


def solve(equations: Any, *variables: Any, real: Any = False, _parts: Any = ()) -> list:
    """Return all complex roots of a rational equation, and the real solutions of any other.

    With a list of equations or of unknowns, each solution is a tuple in the order of those.
    `_parts` comes from `as_written.written_parts`.
    """
    if "=" in map(head, variables):
        raise MathError("a system takes brackets: solve([eq1, eq2], [x, y])")
    if [x for x in variables if is_number(x) or head(x) in ("<", "<=", ">", ">=", "&")]:
        raise MathError("the variable must be a symbol; a range follows, as in assuming 0 < x < 1")
    if type(real) is not bool:
        raise MathError("real must be True or False")
    if head(equations) == "&" and set(map(head, equations[1:])) == {"="}:
        if (variables_from(variables, []) if variables else free_symbols(equations))[1:]:
            equations = list(equations[1:])
    powers = [part[1:] for part in _parts if head(part) == ","]
    _parts = [part for part in _parts if head(part) != "," and type(part) is not list]
    listed = [type(item) is list or head(item) == "," for item in (equations,) + variables]
    is_system = any(listed) or len(variables) > 1
    if head(equations) == ",":
        equations = equations[1:]
    given = list(equations) if listed[0] else [equations]
    # The sides are looked at apart, as their difference may have lost a divisor or a root.
    trees, sides = [], list(_parts)  # type: list, list
    for equation in given:
        if not is_expression(equation) and head(equation) not in ("", ",", "="):
            return _by_pieces(build("&", given), variables, _parts)
        for side in equation[1:] if head(equation) == "=" else [equation]:
            sides.append(checked("e", side))
        trees.append(checked("q", equation))
    if not (is_system or variables):
        variables = (only_symbol(trees[0]),)
    unknowns = variables_from(variables, trees)
    reals = unknowns if real else _under_roots(unknowns, powers)
    found = _solutions(trees, unknowns, sides, reals, is_system)
    if found is None:
        return _by_pieces(("=", trees[0], 0), variables, sides)
    found = [named(_in_textbook_form(point), (",",) + tuple(sides + unknowns)) for point in found]
    return found if is_system else [root for _, root in found]


def _under_roots(unknowns: list, powers: list) -> list:
    """Return the unknowns that were taken to be real when the equations were built."""
    for u, k in powers:
        if k == "I" and u in unknowns:
            raise MathError(
                "symbols are real: for a complex %s write x + I*y, and solve for both" % u
            )
    bases = [u for u, k in powers if is_expression(u) and not isinstance(k, int)]
    return [x for x in unknowns if has((",",) + tuple(bases), x)]


def _by_pieces(condition: Tree, variables: tuple, parts: Any) -> list:
    """Return the alternatives that make up a condition on one unknown."""
    from .inequalities import solve_condition

    unknowns = variables_from(variables, []) if variables else [only_symbol(condition)]
    if unknowns[1:]:
        raise MathError("an inequality is solved for one unknown")
    return solve_condition(condition, unknowns[0], list(parts))


def _solutions(
    trees: list, unknowns: list, sides: list, reals: list, is_system: bool
) -> "list | None":
    """Return a tuple for each solution, or None if one equation has to be solved piece by piece."""
    whole = (",",) + tuple(sides)
    nonzero = divisors(whole)
    assumed = free_symbols((",",) + tuple(in_force[-1].conditions)) if in_force else []
    reals = [x for x in unknowns if x in reals or x in assumed]
    if reals == unknowns and unknowns[1:] and has(whole, "I"):
        from .restricted import in_real_parts

        trees, sides = in_real_parts(trees, sides)
    rational = is_rational(Ring(sides, unknowns), unknowns)
    if len(trees) == len(unknowns) == 1:
        f, x = trees[0], unknowns[0]
        if not rational or reals and not has(f, "I"):
            if not is_system and any([head(node) in IN_PIECES for node in nodes(whole)]):
                return None
            return _real_roots(f, x, sides, x in assumed, is_system)
        from ..algebra.roots import polynomial_roots

        try:
            found = [(",", root) for root in polynomial_roots(f, x, nonzero, True)]
        except LimitError as error:
            spend()  # raises again if it was the limit on work
            raise LimitError(error.args[0] + "; for the real roots alone, add real=True")
        if (
            found == [(",", x)]
            and not is_system
            and (x in assumed or has((",",) + tuple(nonzero), x))
        ):
            return None
    elif rational:
        found = _system_solutions(trees, unknowns, nonzero)
    else:
        from .elimination import real_system_solutions

        return real_system_solutions(trees, unknowns, sides, _system_solutions)
    if reals:
        from .restricted import allowed_points

        found = allowed_points(found, unknowns, reals, trees, nonzero, _system_solutions)
    return [_without_exceptions(point, unknowns, nonzero) for point in found]


def _system_solutions(trees: list, unknowns: list, nonzero: list) -> list:
    """Return a tuple for each solution of a rational system."""
    from ..algebra.matrices import linear_solutions
    from ..algebra.roots import is_admissible

    found = linear_solutions(trees, unknowns)
    if found is None:
        from .systems import solve_system

        return solve_system(trees, unknowns, nonzero)
    if found and is_admissible(nonzero, dict(zip(unknowns, found[0][1:]))):
        return found
    return []


def _real_roots(f: Tree, x: str, sides: list, is_assumed: bool, is_system: bool) -> "list | None":
    """Do as `_solutions` for real x. The parts that cancelled in f must be real too."""
    from ..simplification.tidying import tidy
    from .equations import real_solutions

    written = [term for side in sides for term in terms(side)]
    lost = tuple([u for u in written if has(u, x) and not has(f, as_scaled(u)[1])])
    try:
        if is_assumed:
            from .restricted import allowed_solutions

            roots = allowed_solutions(f, x, lost)
        else:
            roots = real_solutions(f, x, lost)
    except Everywhere:
        if is_system:
            raise
        return None
    if meter[IS_SECOND_TRY]:  # The simplifier was kept out, so that the methods would fit.
        try:
            roots = [root if has(root, TURNS) else tidy(root) for root in roots]
        except MemoryError:
            pass
    return [(",", root) for root in roots]


def _without_exceptions(solution: Tree, unknowns: list, nonzero: list) -> Tree:
    """Give a free unknown no value where a divisor is zero, unless the formulas have none there."""
    point = dict(zip(unknowns, solution[1:]))
    values = [u for divisor in nonzero for u in factors(substitute(divisor, point))]
    risky = [u for u, _ in map(as_power, values) if signs(u) & ZERO and u not in divisors(solution)]
    for x in unknowns:
        tests = [build("!=", (u, 0)) for u in risky if has(u, x)]
        risky = [u for u in risky if not has(u, x)]
        if tests:
            point[x] = build("Piecewise", [(",", x, build("&", tests))])
    return (",",) + tuple([point[x] for x in unknowns])


def _in_textbook_form(solution: Tree) -> Tree:
    """Return a solution as books write it, if the build has that part."""
    try:
        from .root_forms import textbook_form
    except ImportError:
        return solution
    else:
        return textbook_form(solution)
