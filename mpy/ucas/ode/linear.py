"""One linear equation: a basis of the homogeneous solutions, and a particular one."""

from .._types import Tree
from ..algebra.matrices import det
from ..algebra.rewrite import cancel, separate
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative, diff
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.rewriting import calls
from ..simplification.tidying import tidy
from ..trees.tree import has, terms
from .constant_coefficients import S, solution_space
from .integrals import exponential, integral, with_powers
from .residues import real_exponential
from .shared import grouped, no_method


def solution_and_basis(coefficients: list, forcing: Tree, x: str) -> list:
    """Return a particular solution and then a basis. The coefficients are of y, y', and so on."""
    order = len(coefficients) - 1
    forcing = divide(forcing, coefficients[-1])
    monic = [cancel(divide(c, coefficients[-1])) for c in coefficients]
    # Euler and Cauchy's equation has constant coefficients in the logarithm of x + b.
    base, there, back = 1, x, x  # type: Tree, Tree, Tree
    k, c = [pair for pair in enumerate(monic) if pair[1]][0]
    if has(c, x) and derivative(c, x):
        base = cancel(divide(mul(k - order, c), derivative(c, x)))
        there, back = add(power("E", x), sub(x, base)), apply("log", base)
    operator, falling = 0, 1  # type: Tree, Tree
    for k, c in enumerate(monic):
        operator = add(operator, mul(cancel(mul(c, power(base, order - k))), falling))
        falling = mul(falling, S if base == 1 else sub(S, k))
    if has(operator, x) or base != 1 and has(sub(x, base), x):
        basis = _by_reduction(monic, x)
    else:
        try:
            moved = substitute(mul(forcing, power(base, order)), {x: there})
            vectors = solution_space([[operator]], order, [moved], x)
            forcing = 0
        except (MathError, Unsupported):  # The forcing may have no rational transform.
            vectors = solution_space([[operator]], order, [0], x)
        found = [with_powers(substitute(vector[0], {x: back})) for vector in vectors]
        if not forcing:
            return found
        basis = found[1:]
    total = forcing and _by_variation(basis, forcing, x)
    tidied = tidy(total)
    if not calls(tidied, "cosh sinh"):  # They would hide which terms the basis has.
        total = tidied
    return [add(*[term for term in terms(total) if separate(term, x)[1] not in basis])] + basis


def _by_reduction(monic: list, x: str) -> list:
    """Return a basis from Abel's formula for the Wronskian; at order 2, with one easy solution."""
    if monic[3:]:
        raise no_method()
    found = [exponential(integral(neg(monic[-2]), x))]
    if monic[2:]:
        from .trials import LINEAR_TRIALS, easy_solution

        jet = ["#y0", "#y1", "#y2"]
        first = easy_solution(add(*map(mul, monic, jet)), x, jet, LINEAR_TRIALS)
        first = with_powers(first)
        waves = {u: real_exponential(u[2]) for u in calls(first, "^") if u[1] == "E"}
        if has((",",) + tuple(waves), "I"):  # Its real and imaginary parts are solutions.
            found = sorted(grouped(substitute(first, waves), x), key=repr)
        else:
            found = [first, tidy(mul(first, integral(divide(found[0], power(first, 2)), x)))]
    return [separate(with_powers(f), x)[1] for f in found]


def _by_variation(basis: list, forcing: Tree, x: str) -> Tree:
    """Return a particular solution, by variation of parameters and Cramer's rule."""
    last = len(basis) - 1
    rows = [[diff(f, x, k) for k in range(last)] for f in basis]
    cofactors = []
    for j in range(last + 1):
        cofactors.append(mul((-1) ** j, det(rows[:j] + rows[j + 1 :]) if last else 1))
    wronskian = tidy(add(*[mul(c, diff(f, x, last)) for c, f in zip(cofactors, basis)]))
    found = []
    for f, c in zip(basis, cofactors):
        parameter = integral(divide(mul(c, forcing), wronskian), x)
        found += [mul(f, term) for term in terms(parameter)]
    return add(*found)
