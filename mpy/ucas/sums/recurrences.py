"""The `rsolve` command, for linear recurrences: with constant coefficients, or of the first order.

The weights of an equation are those of u(n), u(n + 1), ..., and the last of them is 1.
"""

from .._types import Any, Tree
from ..algebra.complex_parts import real_and_imaginary
from ..algebra.rewrite import cancel, multiply_out
from ..algebra.witness import samples
from ..api.commands import checked
from ..arith.errors import MathError, Unsupported, spend
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.rewriting import calls, logarithm
from ..expr.signs import signs
from ..solving.free_constants import fitted_constants, new_names
from ..special.table import filled
from ..trees.kinds import NEGATIVE, POSITIVE, ZERO
from ..trees.tree import UNKNOWN, free_symbols, has, head, is_symbol
from .differences import particular
from .terms import FAILURES, INDEX, as_in_books, at, grouped, linear_factors, no_closed_form

MOST_STEPS = 12  # An index may be b to a power below this.


def rsolve(problem: list, function: Any) -> list:
    """Return a list of the one formula that meets a recurrence and its conditions, or of none."""
    if head(function)[:1] != UNKNOWN or function[2:] or not is_symbol(function[1]):
        raise MathError("name one sequence, as in rsolve(u(n + 1) = 2*u(n), u(n))")
    name, n = function
    conditions = [f for f in problem if not has(checked("e", f), n)]
    equations = [f for f in problem if has(f, n)]
    given = calls((",",) + tuple(conditions), name)
    places = [u[1] for u in given if not free_symbols(u[1])]
    if len(equations) != 1 or not all([isinstance(place, int) for place in places]):
        raise Unsupported("rsolve takes one equation, and conditions at integers")
    if any([has(sub(u[1], n), n) for u in calls(equations[0], name)]):
        return _divide_and_conquer(problem, name, n)
    weights, forcing = _linear_form(equations[0], name, n)
    start = min(places or [1])
    basis, formula = _general(weights, forcing, n, start)
    constants = new_names("C", len(basis), (",",) + tuple(problem))
    formula = add(formula, *map(mul, constants, basis))
    chosen = fitted_constants(conditions, {u: at(formula, n, u[1]) for u in given}, constants)
    if chosen is None:
        return []
    formula = substitute(formula, chosen)
    fixed = substitute(formula, {c: 0 for c in constants})
    formula = add(as_in_books(fixed, n), *[mul(c, derivative(formula, c)) for c in constants])
    gap = sub(add(*[mul(w, at(formula, n, n, j)) for j, w in enumerate(weights)]), forcing)
    for j in range(len(weights) + 1):
        point = samples(gap)[j % 2]
        point[n] = start + j
        if not signs(substitute(gap, point)) & ZERO:
            raise no_closed_form()
    return [formula]


def _divide_and_conquer(problem: list, name: str, n: str) -> list:
    """Solve a recurrence in such terms as u(n) and u(n/b), as one in m, where n is b^m."""
    used = calls((",",) + tuple(problem), name)
    scales = [power(divide(u[1], n), sign) for u in used for sign in (1, -1)]
    base = min([b for b in scales if isinstance(b, int) and b > 1] or [0])
    moved = {n: power(base, n)}
    for u in used:
        size = at(u[1], n, 1)
        steps = [j for j in range(-MOST_STEPS, MOST_STEPS) if base and power(base, j) == size]
        if not steps or u[1] not in (size, mul(size, n)):
            raise Unsupported("the indices must be such as n + 1 and n, or n/2 and n")
        moved[u] = name, add(steps[0], n if has(u, n) else 0)
    found = []
    for f in rsolve([substitute(f, moved) for f in problem], (name, n)):
        back = {n: filled("log(u)/log(v)", ("", n, base))}
        for u in calls(f, "^"):
            if has(u[2], n):
                if signs(u[1]) != POSITIVE or has(derivative(u[2], n), n):
                    raise no_closed_form()
                growth = divide(mul(derivative(u[2], n), logarithm(u[1])), logarithm(base))
                back[u] = mul(at(u, n, 0), power(n, growth))
        found.append(substitute(f, back))
    return found


def _linear_form(equation: Tree, name: str, n: str) -> tuple[list, Tree]:
    """Return the weights and the right-hand side."""
    weights = {}  # type: dict
    for u in calls(equation, name):
        equation = substitute(equation, {u: INDEX})
        weight, shift = derivative(equation, INDEX), sub(u[1], n)
        equation = multiply_out(sub(equation, mul(weight, INDEX)))
        if has((",", equation, weight), INDEX) or calls(weight, name) or not isinstance(shift, int):
            raise Unsupported("the recurrence must be linear in such terms as u(n + 1) and u(n)")
        weights[shift] = weight
    if len(weights) < 2:
        raise MathError("a recurrence relates such terms as u(n + 1) and u(n)")
    first, last = min(weights), max(weights)
    spend((last - first) ** 2)  # An absurd order is refused before its row is made.
    row = [weights.get(j, 0) for j in range(first, last + 1)] + [neg(equation)]
    row = [at(cancel(divide(c, weights[last])), n, n, -first) for c in row]
    return row[:-1], row[-1]


def _general(weights: list, forcing: Tree, n: str, start: int) -> tuple[list, Tree]:
    """Return a basis of the homogeneous solutions and a particular one, from an index on."""
    try:
        if not any([has(w, n) for w in weights]):
            pieces = [particular(weights, r, t, n) for r, t in grouped(forcing, n)]
            return _powers_of_roots(weights, n), add(*pieces)
    except FAILURES:
        pass
    if weights[2:]:
        raise no_closed_form()
    from .commands import evaluated

    last = add(n, -1)
    free = evaluated("Product", at(neg(weights[0]), n, INDEX), INDEX, start, last)
    if free and not calls(free, "Product"):
        term = divide(at(forcing, n, INDEX), at(free, n, INDEX, 1))
        total = evaluated("Sum", term, INDEX, start, last)
        if not calls(total, "Sum"):
            return [free], mul(free, total)
    raise no_closed_form()


def _powers_of_roots(weights: list, n: str) -> list:
    """Return the basis that the characteristic roots give. Conjugates give a cosine and a sine."""
    polynomial = add(*[mul(w, power(INDEX, j)) for j, w in enumerate(weights)])
    roots = list(map(neg, linear_factors(polynomial, INDEX)[1]))
    basis = []
    for j, root in enumerate(roots):
        u = power(root, n)
        pair = not has(polynomial, "I") and real_and_imaginary(root)
        if pair and signs(pair[1]) in (NEGATIVE, POSITIVE):
            wave = "cos" if signs(pair[1]) == NEGATIVE else "sin"
            size = cancel(add(power(pair[0], 2), power(pair[1], 2)))
            u = filled("w^(n/2)*%s(n*acos(u/sqrt(w)))" % wave, ("", pair[0], 0, size), {"n": n})
        basis.append(mul(power(n, roots[:j].count(root)), u))
    return basis
