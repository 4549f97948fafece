"""dsolve: equations built from a random solution give it back, and SymPy accepts each answer."""

import random

import pytest
import sympy
from sympy import Eq, Rational, Symbol, cos, exp, log, sin

from ucas import MathError, Unsupported, evaluate

x, C1, C2, n1 = sympy.symbols("x C1 C2 n1")
y = sympy.Function("y")(x)
PLACES = [Rational(11, 10), Rational(6, 5)]


def solutions(equations, wanted=y):
    return sympy.sympify(str(evaluate(f"dsolve({equations}, {wanted})")))


def equation(left, right):
    return f"{left} = {right}"


def vanishes(f):
    constants = {c: Rational(3 + k, 7) for k, c in enumerate(sorted(f.free_symbols - {x}, key=str))}
    return all(abs(f.evalf(30, subs={**constants, n1: 1, x: a})) < 1e-20 for a in PLACES)


def initial_values(f, order, name="y"):
    return [equation(name + "'" * k + "(1)", f.diff(x, k).subs(x, 1)) for k in range(order)]


def listed(items):
    return "[" + ", ".join(items) + "]"


def quasi_polynomial(rng):
    wave = rng.choice([1, sin(x), cos(2 * x)])
    return rng.randint(1, 3) * x ** rng.randint(0, 2) * exp(rng.randint(-1, 1) * (x - 1)) * wave


def linear_problem(rng):
    """Return (left side, a solution, the order)."""
    kind = rng.choice(["constant", "euler", "first"])
    if kind == "first":
        rate = rng.choice([2 * x, -1 / x, 3 / (x + 1), cos(x), sympy.S(2)])
        return y.diff(x) + rate * y, rng.randint(1, 4) * x ** rng.randint(1, 3) + 1, 1
    if kind == "euler":
        left = x**2 * y.diff(x, 2) + rng.randint(-3, 3) * x * y.diff(x) + rng.randint(-4, 4) * y
        return left, x ** rng.randint(-2, 3) * log(x) ** rng.randint(0, 1), 2
    left, order = y.diff(x, 2) + rng.choice([0, 2, -2]) * y.diff(x) + rng.randint(-3, 4) * y, 2
    if rng.random() < 0.3:
        left, order = left.diff(x) + rng.randint(-1, 1) * left, 3
    return left, quasi_polynomial(rng), order


@pytest.mark.parametrize("seed", range(14))
def test_a_linear_problem_gives_back_its_solution(seed):
    left, known, order = linear_problem(random.Random(seed))
    problem = [equation(left, left.subs(y, known).doit()), *initial_values(known, order)]
    [found] = solutions(listed(problem))
    assert vanishes(found - known)


@pytest.mark.parametrize("seed", range(10))
def test_a_nonlinear_problem_picks_the_branch_through_its_point(seed):
    rng = random.Random(seed)
    inner = rng.choice([x**2, log(x), x**3 + x, 1 / x]) / rng.choice([-9, 8, 11])
    z = Symbol("z")
    outer, rate = rng.choice(
        [
            (1 / z, -(y**2)),
            (-sympy.sqrt(z), 1 / (2 * y)),
            (log(z), exp(-y)),
            (sympy.tan(z), 1 + y**2),
            (1 / (1 + exp(-z)), y - y**2),
            (-1 / sympy.sqrt(z), -(y**3) / 2),
        ]
    )
    known = outer.subs(z, inner - inner.subs(x, 1) + 1)
    [found] = solutions(listed([equation("y'", inner.diff(x) * rate), *initial_values(known, 1)]))
    assert vanishes(found - known)


@pytest.mark.parametrize("seed", range(4))
def test_a_system_gives_back_its_solution(seed):
    rng = random.Random(seed)
    known = [x ** rng.randint(0, 2), exp(rng.randint(-1, 1) * (x - 1))]
    problem = []
    for name, f in zip("uv", known, strict=True):
        a, b = rng.randint(-2, 2), rng.randint(-2, 2)
        forcing = f.diff(x) - a * known[0] - b * known[1]
        problem += [f"{name}' = {a}*u + {b}*v + {forcing}", *initial_values(f, 1, name)]
    [found] = solutions(listed(problem), "[u(x), v(x)]")
    assert all(vanishes(f - g) for f, g in zip(found, known, strict=True))


@pytest.mark.parametrize(
    "left",
    [
        x * y.diff(x, 2) + 2 * y.diff(x) + x * y,
        (1 - x**2) * y.diff(x, 2) - 2 * x * y.diff(x) + 2 * y,
        y.diff(x, 2) + 3 * y.diff(x) + 2 * y - sin(exp(x)),
        y.diff(x, 2) - 2 * y.diff(x) + y - exp(x) / (1 + x**2),
    ],
    ids=str,
)
def test_a_general_solution_is_real_and_has_independent_parts(left):
    [found] = solutions(left)
    found = found.replace(sympy.Abs, lambda u: u)
    assert not found.has(sympy.I)
    assert vanishes(left.subs(y, found).doit())
    first, second = found.diff(C1), found.diff(C2)
    assert not vanishes(first * second.diff(x) - second * first.diff(x))


@pytest.mark.parametrize(
    ("slope", "singular"),
    [
        (y**2, [0]),
        (x * (y**2 - 4), [-2]),
        (y * log(y), []),
        (sin(x + y), [2 * sympy.pi * n1 - x + 3 * sympy.pi / 2]),
        ((x + y) / (x - y), []),
        (y / (x + y**3), [0]),
        (1 / (x * y + x**2 * y**3), []),
    ],
    ids=str,
)
def test_first_order_families_and_singular_solutions(slope, singular):
    general, *rest = solutions(y.diff(x) - slope)
    assert general.has(C1)
    assert rest == singular
    if isinstance(general, Eq):
        assert vanishes(general.lhs.diff(x).subs(y.diff(x), slope).subs(y, Symbol("z")))
    else:
        assert vanishes(general.diff(x) - slope.subs(y, general))


@pytest.mark.parametrize(
    ("problem", "answer"),
    [
        ("y = x*y' + y'^2", "[C1**2 + C1*x, -x**2/4]"),
        ("[y'^2 = y, y(0) = 1]", "[(1 - x/2)**2, (x/2 + 1)**2]"),
        ("y'' = 2*y*y'", "[sqrt(C1)*tan(sqrt(C1)*(C2 + x)), 1/(C2 - x), C2]"),
        ("y*y'' = y'^2", "[C2*exp(C1*x)]"),
        ("[y'' = 4*y, y(0) = 0, y'(0) = 2]", "[sinh(2*x)]"),
        ("[y'' + y = 0, y(0) = 0, y(pi) = 0]", "[C1*sin(x)]"),
        ("[y'' + y = 0, y(0) = 0, y(pi) = 1]", "[]"),
        ("[y' = y^2, y(0) = 1, y(0) = 2]", "[]"),
        ("[y' + y = DiracDelta(x - 1), y(0) = 0]", "[Heaviside(x - 1)*exp(1 - x)]"),
    ],
)
def test_answers_as_books_give_them(problem, answer):
    assert str(evaluate(f"dsolve({problem}, y(x))")) == answer


@pytest.mark.parametrize(
    ("problem", "error"),
    [
        ("y'' = x*y", Unsupported),
        ("y' = x^2 + y^2", Unsupported),
        ("y'^2 + 1 = 0", Unsupported),
        ("[x*y' + y = 1, y(0) = 1]", Unsupported),
        ("y = x", MathError),
    ],
)
def test_refusals(problem, error):
    with pytest.raises(error):
        evaluate(f"dsolve({problem}, y(x))")
