"""The methods for M + N*y' = 0. Each gives a family (left, right), which stands for left = right.

Only the left holds y, and the right is linear in the constant c.
"""

from .._types import Tree
from ..algebra.decide import is_zero
from ..algebra.matrices import linear_solutions
from ..algebra.rewrite import cancel, common_factor, separate, together
from ..algebra.ring import Ring
from ..arith.errors import MathError
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.rewriting import by_definition, calls
from ..trees.tree import as_power, has, head
from .integrals import exponential, integral
from .linear import solution_and_basis
from .shared import grouped, no_method

POSITIVE_X = "#x+"


def general_family(m: Tree, n: Tree, x: str, y: str, c: str) -> tuple:
    """Return the family of the first method that applies."""
    slope = divide(neg(m), n)
    groups = grouped(slope, y)
    family = _bernoulli(groups, x, y, c) or _separable(slope, x, y, c)
    family = family or _exact(m, n, x, y, c) or _by_symmetry(slope, x, y, c)
    if family:
        return family
    if not set(groups) <= {1, y, power(y, 2)}:
        family = _bernoulli(grouped(power(slope, -1), x), y, x, c)  # For x as a function of y.
        if not family:
            raise no_method()
        return solved_for(c, *family), c
    # Less one solution, Riccati's equation is Bernoulli's.
    from .trials import RICCATI_TRIALS, easy_solution

    known = easy_solution(sub("#y1", slope), x, [y, "#y1"], RICCATI_TRIALS)
    groups[y] = substitute(derivative(slope, y), {y: known})
    groups.pop(1, 0)
    return power(sub(y, known), -1), _bernoulli(groups, x, y, c)[1]


def solved_for(c: str, left: Tree, right: Tree) -> Tree:
    """Solve left = right for a symbol in which the right is linear."""
    return divide(sub(left, substitute(right, {c: 0})), derivative(right, c))


def _bernoulli(groups: dict, x: str, y: str, c: str) -> tuple:
    """Solve y' = a*y + b*y^n, which is linear in y^(1 - n)."""
    others = [key for key in groups if key != y] or [1]
    base, n = (y, 0) if others == [1] else as_power(others[0])
    if others[1:] or base != y or has(n, x) or has(n, y):
        return ()
    k = sub(1, n)
    coefficients = [mul(-1, k, groups.get(y, 0)), 1]
    particular, free = solution_and_basis(coefficients, mul(k, groups.get(others[0], 0)), x)
    return power(y, k), add(particular, mul(c, free))


def _somewhere(f: Tree, x: str) -> Tree:
    """Return f at a simple x where it has a value; if possible, one that is not zero."""
    for point in 0, 1, 2, 5:
        try:
            value = cancel(substitute(f, {x: point}))
            if value:
                return value
        except MathError:
            pass
    return 0


def _free_of(f: Tree, y: str) -> "Tree | None":
    """Return f written without y, or None if it may depend on y."""
    f = cancel(f)
    if not has(f, y):
        return f
    steps = calls(f, "abs sign floor Heaviside Piecewise")  # Their derivatives hide them.
    return _somewhere(f, y) if not steps and is_zero(derivative(f, y)) else None


def _separable(slope: Tree, x: str, y: str, c: str) -> tuple:
    """Solve y' = g(x)*h(y). A sum of logarithms of y is exponentiated."""
    h = separate(together(_somewhere(slope, x)), y)[1]
    g = _free_of(divide(slope, h), y)
    if g is None:
        return ()
    left, right = integral(power(h, -1), y), integral(g, x)
    groups = grouped(by_definition(left, "atanh"), y)
    groups.pop(1, 0)
    keys = sorted(groups, key=repr)
    if set(map(head, keys)) != {"log"}:
        return left, add(right, c)
    ratios = [cancel(divide(groups[key], groups[keys[0]])) for key in keys]
    unit = common_factor(ratios)
    left = exponential(add(*[divide(mul(k, key), unit) for k, key in zip(ratios, keys)]))
    return left, mul(c, exponential(divide(right, mul(unit, groups[keys[0]]))))


def _fraction(f: Tree) -> list:
    """Return the numerator and the denominator of f in lowest terms."""
    ring = Ring([f])
    return list(map(ring.tree, ring.fraction(f)))


def _exact(m: Tree, n: Tree, x: str, y: str, c: str) -> tuple:
    """Solve an equation that is exact, or becomes so with a factor in x or in y alone."""
    for m, n in (m, n), _fraction(divide(m, n)):  # noqa: B020
        for a, b, u, v in (m, n, x, y), (n, m, y, x):  # It is a*du + b*dv = 0.
            rate = _free_of(divide(sub(derivative(a, v), derivative(b, u)), b), v)
            if rate is not None:
                factor = exponential(integral(rate, u))
                level = integral(mul(factor, b), v)
                rest = _free_of(sub(mul(factor, a), derivative(level, u)), v)
                if rest is not None:
                    return add(level, integral(rest, u)), c
    return ()


def _by_symmetry(slope: Tree, x: str, y: str, c: str) -> tuple:
    """Solve an equation that separates in y + k*x, or in y/x^k about some centre."""
    by_x, by_y = derivative(slope, x), derivative(slope, y)
    centre = linear_solutions(_fraction(slope), [x, y]) or [(",", x, y)]
    x0, y0 = (0, 0) if has(centre[0], x) or has(centre[0], y) else centre[0][1:]
    run, rise = sub(x, x0), sub(y, y0)
    shear = _constant(by_x, by_y, x, y)
    weight = _constant(add(slope, mul(run, by_x)), sub(slope, mul(rise, by_y)), x, y)
    if shear is not None:
        old, new = sub(y, mul(shear, POSITIVE_X)), add(y, mul(shear, run))
    elif weight is not None:
        old, new = add(y0, mul(y, power(POSITIVE_X, weight))), divide(rise, power(run, weight))
    else:
        return ()
    slope = substitute(slope, {x: add(x0, POSITIVE_X), y: old})
    slope = divide(sub(slope, derivative(old, POSITIVE_X)), derivative(old, y))
    return tuple(
        [substitute(f, {y: new, POSITIVE_X: run}) for f in _separable(slope, POSITIVE_X, y, c)]
    )


def _constant(top: Tree, bottom: Tree, x: str, y: str) -> "Tree | None":
    """Return top/bottom, if that depends on neither x nor y."""
    ratio = _free_of(divide(top, bottom), y) if cancel(bottom) else None
    return ratio and _free_of(ratio, x)
