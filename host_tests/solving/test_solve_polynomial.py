"""Polynomial and rational equations and systems: no root is lost, repeated or a pole."""

import mpmath
import pytest
import sympy
from sympy import Poly, Rational, expand, prod

import ucas
from algebra_support import SURDS, a, ask, b, close, dense, polynomial, same, seeds, value, x, y, z


def assert_same_points(found, expected):
    """Compare tuples of numbers, where those expected may repeat."""

    def among(point, points):
        return any(all(map(close, point, other)) for other in points)

    expected = [point for k, point in enumerate(expected) if not among(point, expected[:k])]
    assert len(found) == len(expected)
    assert all(among(point, found) for point in expected)


def numeric_roots(f):
    with mpmath.workdps(40):
        coefficients = [value(c) for c in Poly(f, x).all_coeffs()]
        return mpmath.polyroots(coefficients, maxsteps=500, extraprec=400)


@seeds(30)
def test_polynomials(draw):
    inner = draw.choice([x, x, x**2, x**2 + x, x**3, x - Rational(1, 2)])
    pieces = [dense(draw, draw.randint(1, 3)).subs(x, inner), dense(draw, draw.randint(1, 4))]
    f = expand(pieces[0] * pieces[1] ** draw.randint(1, 2))
    expected = [[root] for root in numeric_roots(sympy.sqf_part(f))]
    assert_same_points([[value(root)] for root in ask("solve", f, x)], expected)


@seeds(20)
def test_surds_and_parameters_in_the_coefficients(draw):
    extra = draw.choice([[a], [a, b], *[[surd] for surd in SURDS]])
    f = dense(draw, draw.randint(1, 3), [1, -1, 2, 3, *extra, *extra])
    f = f.subs(x, draw.choice([x, x + 1, x**2]))
    found = [[value(root)] for root in ask("solve", f, x)]
    assert_same_points(found, [[root] for root in numeric_roots(f)])


@seeds(20)
def test_multiple_roots_and_poles(draw):
    numbers = [0, 1, -2, a, draw.choice(SURDS), -draw.choice(SURDS)]
    roots, pole = draw.choices(numbers, k=3), draw.choice(numbers)
    found = ask("solve", f"({expand(prod(x - r for r in roots))})/(x - ({pole}))", x)
    assert_same_points([[value(r)] for r in found], [[value(r)] for r in roots if r != pole])


@seeds(10)
def test_n_of_rootof(draw):
    f = sympy.sqf_part(dense(draw, draw.randint(3, 9), range(-99, 100)))
    roots = sorted(numeric_roots(f), key=lambda r: (r.imag != 0, round(r.real, 9), r.imag))
    for k, root in enumerate(roots):
        assert close(ucas.evaluate(f"N(RootOf({f}, {k}))"), root)


@seeds(20)
def test_linear_systems(draw):
    entries = [0, 0, 1, -1, 2, *draw.choice([[], [a, b], SURDS[:2]])]
    m = sympy.Matrix(draw.randint(2, 4), 4, lambda *_: draw.choice(entries))
    equations = list(m * sympy.Matrix([x, y, z, 1]))
    rank, augmented = (n.to_DM(field=True, extension=True).rank() for n in (m[:, :3], m))
    found = ask("solve", equations, [x, y, z])
    assert len(found) == (rank == augmented)
    for point in found:
        assert sum(u == v for u, v in zip(point, [x, y, z])) == 3 - rank
        assert all(same(f.xreplace(dict(zip([x, y, z], point))), 0) for f in equations)


@seeds(15)
def test_systems_with_known_solutions(draw):
    # A grid in slanted coordinates, its equations mixed so that they are not triangular.
    slant = draw.randint(-2, 2)
    f, g = (dense(draw, draw.randint(1, 2), range(-3, 4)) for _ in "fg")
    first, second = f.subs(x, x + slant * y), g.subs(x, y)
    equations = [expand(first + draw.choice([1, x, y]) * second), expand(second)]
    us, vs = (numeric_roots(sympy.sqf_part(h)) for h in (f, g))
    found = [[value(c) for c in point] for point in ask("solve", equations, [x, y])]
    assert_same_points(found, [[u - slant * v, v] for u in us for v in vs])


@seeds(15)
def test_random_systems(draw):
    equations = [polynomial(draw, [x, y], 2, 4, 3) for _ in "fg"]
    found = ask("solve", equations, [x, y])
    for point in found:
        assert all(same(f.xreplace(dict(zip([x, y], point))), 0) for f in equations)
    count = ask("count_solutions", equations, [x, y])
    assert len(found) == count or count == sympy.oo and any(p[0] == x or p[1] == y for p in found)


@seeds(20)
def test_a_planted_solution_is_found_once(draw):
    # Small numbers make it likely to lie where a family degenerates, or where two meet.
    unknowns = [x, y, z]
    planted = {u: sympy.Integer(draw.choice([0, 0, 1, -1, 2])) for u in unknowns}
    symbols = unknowns + draw.choice([[], [], [a]])
    drawn = [polynomial(draw, symbols, 2, 3, 2) for _ in range(draw.randint(1, 3))]
    equations = [f - f.subs(planted) for f in drawn]
    found = ask("solve", equations, unknowns)
    assert len(set(found)) == len(found)
    reached = False
    for point in found:
        assert all(same(f.xreplace(dict(zip(unknowns, point))), 0) for f in equations)
        there = [c if c.has(sympy.RootOf) else c.subs(planted) for c in point]
        if not any(c.has(sympy.nan, sympy.zoo) for c in there):
            reached |= all(map(same, there, planted.values()))
    assert reached


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("solve(x = x)", "[x]"),
        ("solve(1, x)", "[]"),
        ("solve(x^3 = -8)", "[-2, 1 - sqrt(3)*I, 1 + sqrt(3)*I]"),
        ("solve(x + 1/(x - 1) = 1 + 1/(x - 1))", "[]"),
        ("solve(1/(1/x - 1))", "[]"),
        ("solve(sqrt(x) + x = sqrt(x) - 1)", "[]"),
        ("solve(log(x) + x^2 = log(x) + 4)", "[2]"),
        ("solve(x^3/x)", "[]"),
        ("solve((x - 1)^2 (x - 2)/(x - 1) = 0)", "[2]"),
        ("solve(x + 1/x - 1/x)", "[]"),
        ("solve(sqrt(x)^2 = -1)", "[]"),
        ("solve(exp(2 log(x)) = 4)", "[2]"),
        ("solve(x*cancel(x/x))", "[0]"),
        ("solve(x + 0*Integral(1/x, (x, 1, 2)))", "[0]"),
        ("solve([x^2/x = y, y^2 = y], [x, y])", "[(1, 1)]"),
        ("solve([x*y], [x, y])", "[(0, y), (x, 0)]"),
        ("solve([(x - 1)/(y - 2), x + y = 3], [x, y])", "[]"),
        ("solve([x/y = 1, x*y = y], [x, y])", "[(1, 1)]"),
        ("solve([x*z = y, y*z = x], [x, y, z])", "[(0, 0, z), (-y, y, -1), (y, y, 1)]"),
    ],
)
def test_edges(line, answer):
    assert str(ucas.evaluate(line)) == answer


def test_a_solve_of_the_callers_own_gets_only_what_was_typed():
    assert ucas.evaluate("solve(1/x, x)", {"solve": lambda *args: len(args)}) == 2


def test_a_divisor_that_cancels_counts_in_text_passed_from_python():
    assert ucas.solve("x^2/x") == ucas.solve(["x^2/x = y", "y"], "x", "y") == []


@pytest.mark.parametrize(
    ("line", "error", "message"),
    [
        ("solve(x^2 = 1, 2)", ucas.MathError, "symbol"),
        ("solve(x = oo)", ucas.MathError, "oo"),
        ("solve(x^5 + a*x + 1, x)", ucas.Unsupported, "parameters"),
        ("solve((x^2 - a^2)/(x - abs(a)), x)", ucas.Unsupported, "depends on the sign"),
        ("solve(x + y = 5, x - y = 1)", ucas.MathError, "a system takes brackets"),
        ("solve(V = I R, I)", ucas.MathError, "I is the imaginary unit"),
    ],
)
def test_bad_input(line, error, message):
    with pytest.raises(error, match=message):
        ucas.evaluate(line)


@pytest.mark.parametrize(
    ("arguments", "want"),
    [
        ("x/x = 1", "[x < 0, x > 0]"),
        ("(x^2-1)/(x-1) = x+1", "[x < 1, x > 1]"),
        ("[x/x = 1, y = 2], [x, y]", "[(Piecewise((x, Ne(x, 0))), 2)]"),
        ("[x/y = 2], [x, y]", "[(2*y, Piecewise((y, Ne(y, 0))))]"),
    ],
)
def test_a_free_unknown_has_no_value_at_an_exception(arguments, want):
    assert str(ucas.evaluate(f"solve({arguments})")) == want


@pytest.mark.parametrize(
    ("arguments", "want"),
    [("x/a = x/a, x", "[x]"), ("[x = 1/y], [x, y]", "[(1/y, y)]")],
)
def test_a_free_unknown_with_no_hidden_exception_stands(arguments, want):
    assert str(ucas.evaluate(f"solve({arguments})")) == want
