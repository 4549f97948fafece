"""The `dsolve` command: it reads the problem, picks the method, and fits the constants.

The methods see no unknown function. In its place, and those of its derivatives, stand the symbols
of a jet: [y, y', y'', ...].
"""

from .._types import Any, Tree
from ..algebra.decide import is_null
from ..algebra.matrices import linear_solutions
from ..api.commands import checked
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative, diff
from ..expr.canonical import add, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..printing.text import to_text
from ..solving.free_constants import fitted_constants, new_names
from ..trees.tree import free_symbols, has, head, is_symbol, nodes, terms
from .check import failures, real_near, residual
from .shared import collected, no_method, with_hyperbolic
from .unknown_functions import is_unknown, name_and_orders, unknown


def dsolve(problem: list, *wanted: Any) -> list:
    """Return the solutions of equations with any conditions. Those of a system are tuples."""
    whole = (",",) + tuple([checked("e", item) for item in problem])
    present = sorted(set(filter(is_unknown, nodes(whole))), key=repr)
    is_system = bool(wanted) and (type(wanted[-1]) is list or head(wanted[-1]) == ",")
    functions, x = _functions(checked("l", wanted[-1]) if wanted else [], present)
    names = [f[0] for f in functions]
    present = [node for node in present if name_and_orders(node)[0] in names]
    order = 0
    for node in present:
        if node[1:] == (x,):
            order = max(order, name_and_orders(node)[1][0])
        elif node[2:] or has(node, x):
            raise Unsupported(
                "%s is a call: for a product, write a * before the bracket" % to_text(node)
            )
    jets = [[name[1:] + "#" * (k + 1) for k in range(order + 1)] for name in names]
    symbols = {
        unknown(f, [k], [x]): jet[k] for f, jet in zip(names, jets) for k in range(order + 1)
    }
    equations = [substitute(f, symbols) for f in problem if has(f, x)]
    conditions = [f for f in problem if not has(f, x)]
    if not order or len(equations) != len(functions):
        raise MathError("dsolve needs one equation for each function, with a derivative such as y'")
    if has(whole, "oo"):
        raise Unsupported("cannot use oo in an equation or a condition")
    values = [node for node in present if not has(node, x)]
    constants = new_names("C", order * len(functions), whole)
    variables = sum(jets, [])  # type: list
    if _is_linear(equations, variables):
        solution = _linear(equations, x, jets, constants, values)
        if conditions:
            formulas = dict(zip(names, solution))
            known = {u: _value_at(formulas[name_and_orders(u)[0]], x, u) for u in values}
            chosen = fitted_constants(conditions, known, constants)
            if chosen is None:
                return []
            solution = [_tidied(substitute(f, chosen), x) for f in solution]
        if any([True in failures(residual(f, x, jets, solution)) for f in equations]):
            raise no_method()
        found = [solution]  # type: list
    elif functions[1:]:
        raise Unsupported("a system must be linear")
    else:
        from .nonlinear import nonlinear_solutions

        start = _initial_values(conditions, values, names[0], x, jets[0]) if conditions else {}
        if start is None:
            return []
        found = [[f] for f in nonlinear_solutions(equations[0], x, jets[0], constants, start)]
    back = {jets[0][0]: functions[0], "#n": new_names("n", 1, whole)[0]}
    found = [substitute((",",) + tuple(solution), back) for solution in found]
    return found if is_system or functions[1:] else [solution[1] for solution in found]


def _functions(named: list, present: list) -> tuple[list, str]:
    """Return the unknown functions (by default, those with a derivative) and their variable."""
    derived = [(name_and_orders(f)[0], f[1]) for f in present if " " in f[0] and is_symbol(f[1])]
    functions = named or sorted(set(derived))
    for f in functions or [0]:
        if not is_unknown(f) or " " in f[0] or f[1:] != functions[0][1:2] or not is_symbol(f[1]):
            raise MathError("name the unknown function, as in dsolve(y' = x*y, y(x))")
    return functions, functions[0][1]


def _is_linear(equations: list, variables: list) -> bool:
    """Tell whether the equations are linear in the variables, with none of these in a step."""
    hiding = calls((",",) + tuple(equations), "sign floor Heaviside Piecewise")
    slopes = [derivative(f, y) for f in equations for y in variables]
    return not set(free_symbols((",",) + tuple(hiding + slopes))) & set(variables)


def _linear(equations: list, x: str, jets: list, constants: list, values: list) -> list:
    """Return the general solution of a linear equation or system, a formula for each function."""
    forcings = [neg(substitute(f, {y: 0 for jet in jets for y in jet})) for f in equations]
    rows = [[[derivative(f, y) for y in jet] for jet in jets] for f in equations]
    if jets[1:]:
        from .constant_coefficients import S, solution_space

        operator = [
            [add(*[mul(c, power(S, k)) for k, c in enumerate(cs)]) for cs in row] for row in rows
        ]
        if any([has(entry, x) for row in operator for entry in row]):
            raise Unsupported("a system must have constant coefficients")
        vectors = solution_space(operator, len(jets[0]) - 1, forcings, x)
    else:
        from .linear import solution_and_basis

        vectors = [[f] for f in solution_and_basis(rows[0][0], forcings[0], x)]
    found = [add(*map(mul, [1] + constants, column)) for column in zip(*vectors)]
    return [real_near(f, {x: values[0][1]}) for f in found] if values else found


def _value_at(f: Tree, x: str, node: Tree) -> Tree:
    """Return the value of such a node as y'(0), where y is f. It is taken before any step there."""
    point = {x: node[1]}
    steps = {}
    for step in calls(f, "Heaviside"):
        steps[step] = 0 if is_null(substitute(step[1], point)) else substitute(step, point)
    try:
        return substitute(diff(substitute(f, steps), x, name_and_orders(node)[1][0]), point)
    except MathError:
        raise Unsupported("cannot fit a condition at a singular point")


def _tidied(f: Tree, x: str) -> Tree:
    """Collect the terms of a solution, if that is shorter; those with a step stay as they are."""
    late = add(*[term for term in terms(f) if calls(term, "Heaviside")])
    early = with_hyperbolic(collected(sub(f, late), x), x)
    return min([add(early, late), f], key=lambda form: len(nodes(form)))


def _initial_values(conditions: list, values: list, name: str, x: str, jet: list) -> "dict | None":
    """Return the values of x and of the jet that the conditions give; None if they conflict."""
    needed = [unknown(name, [k], node[1:]) for node in values[:1] for k in range(len(jet) - 1)]
    if not values or set(values) != set(needed):
        raise Unsupported("a nonlinear equation takes all its initial values, at one point")
    dummies = dict(zip(needed, jet))
    solutions = linear_solutions([substitute(f, dummies) for f in conditions], jet[:-1])
    if solutions == []:
        return None
    if not solutions or set(free_symbols(solutions[0])) & set(jet):
        raise no_method()
    return dict(zip([x] + jet, values[0][1:] + solutions[0][1:]))
