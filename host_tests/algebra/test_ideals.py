"""Groebner bases, what they decide, and minimal polynomials, against SymPy and known theorems."""

import pytest
import sympy
from sympy import I, Poly, Rational, cos, exp, expand, pi, prod, sqrt

import ucas
from algebra_support import SURDS, a, ask, b, close, polynomial, same, seeds, t, value, x, y, z

ORDERS = ["lex", "grlex", "grevlex"]


def monic(basis, symbols, **field):
    return [Poly(f, *symbols, **field).monic() for f in basis]


@seeds(45)
def test_groebner(draw):
    symbols = draw.sample([x, y, z], draw.randint(2, 3))
    order = draw.choice(ORDERS)
    field = draw.choice([{}, {}, {"modulus": draw.choice([2, 7, 32003])}])
    generators = [polynomial(draw, symbols, 2, 3) for _ in range(draw.randint(2, 3))]
    found = ask("groebner", generators, *symbols, order=order, **field)
    expected = sympy.groebner(generators, *symbols, order=order, **field).exprs
    assert monic(found, symbols, **field) == monic(expected, symbols, **field)


@seeds(12)
def test_groebner_with_parameters_and_surds(draw):
    order = draw.choice(ORDERS)
    extra = draw.choice([a, a + b, sqrt(2), I, sympy.cbrt(2)])
    generators = [polynomial(draw, [x, y], 2, 3) + extra * draw.choice([1, x, y * x]) for _ in "fg"]
    domain = sympy.QQ.frac_field(a, b) if extra.free_symbols else sympy.QQ.algebraic_field(extra)
    found = ask("groebner", generators, x, y, order=order)
    expected = sympy.groebner(generators, x, y, order=order, domain=domain).exprs
    assert monic(found, [x, y], domain=domain) == monic(expected, [x, y], domain=domain)


@seeds(20)
def test_reduced(draw):
    order = draw.choice(ORDERS)
    extra = draw.choice([1, Rational(1, 2), a, sqrt(2), I])
    f = polynomial(draw, [x, y], 4, 5)
    divisors = [polynomial(draw, [x, y], 2, 2) + 20 * extra * m for m in (x, x * y)]
    quotients, rest = ask("reduced", f, divisors, x, y, order=order)
    assert same(sum(q * g for q, g in zip(quotients, divisors)) + rest, f)
    assert same(rest, sympy.reduced(f, divisors, x, y, order=order, field=True)[1])


@seeds(10)
def test_membership(draw):
    f, g, p, q = (polynomial(draw, [x, y, z], 2, 2) for _ in range(4))
    assert ask("in_ideal", p * f + q * g, [f, g])
    assert ask("in_radical", p * f + q * g, [f**2, g**2])
    assert ask("in_ideal", p, [f, g]) == sympy.groebner([f, g], x, y, z, field=True).contains(p)


@seeds(10)
def test_count_solutions(draw):
    # A grid of points, some of them multiple, seen in slanted coordinates.
    sides = [draw.choices([0, 1, -2, sqrt(2)], k=draw.randint(1, 3)) for _ in "uv"]
    lines = x + draw.randint(0, 2) * y, y
    equations = [expand(prod(u - c for c in side)) for u, side in zip(lines, sides)]
    assert ask("count_solutions", equations, [x, y]) == prod(len(set(side)) for side in sides)


def test_eliminate_gives_the_folium():
    curve = [(1 + t**3) * x - 3 * t, (1 + t**3) * y - 3 * t**2]
    assert ask("eliminate", curve, [t]) == [x**3 - 3 * x * y + y**3]


def test_the_diagonals_of_a_parallelogram_bisect_each_other_unless_it_is_flat():
    # The corners are (0, 0), (u, 0), (u + v, w) and (v, w); the diagonals meet at (x, y).
    hypotheses = ["x*w = y*(u + v)", "(x - u)*w = y*(v - u)"]
    assert ucas.prove("2*x = u + v", hypotheses, nonzero=["u", "w"]) is True
    assert ucas.prove("2*x = u + v", hypotheses) is False
    assert ucas.prove("x = u", hypotheses, nonzero=["u", "w"]) is False


def test_simsons_line():
    # From (x, y) on the circumcircle of (0, 0), (a, 0), (b, c), the feet on the sides are in line.
    on_circle = "c*(x^2 + y^2) - a*c*x + y*(a*b - b^2 - c^2)"
    feet = ["p*c = q*b", "(x - p)*b + (y - q)*c", "(r - a)*c = s*(b - a)"]
    feet.append("(x - r)*(b - a) + (y - s)*c")
    sides = ["a", "c", "b^2 + c^2", "(b - a)^2 + c^2"]
    assert ucas.prove("(p - x)*s = (r - x)*q", [*feet, on_circle], nonzero=sides) is True


def test_ennepers_surface_does_not_swell():
    surface = {x: 3 * a + 3 * a * b**2 - a**3, y: 3 * b + 3 * a**2 * b - b**3, z: 3 * (a**2 - b**2)}
    [f] = ask("eliminate", [u - v for u, v in surface.items()], [a, b])
    assert sympy.total_degree(f) == 9 and f.subs(surface).subs({a: 17, b: -5}) == 0


@seeds(15)
def test_minpoly(draw):
    numbers = [*SURDS, cos(pi / 7), exp(2 * pi * I / 5), sqrt(2 + sqrt(2)), sqrt(3 + 2 * sqrt(2))]
    first, second = draw.sample(numbers, 2)
    number = draw.choice([first + second, first * second - 1, first / (second + 2)])
    found = ask("minpoly", number, x)
    assert Poly(found, x).is_irreducible
    size = sum(abs(value(term, {x: value(number)})) for term in found.as_ordered_terms())
    assert close(value(found.subs(x, number)) / size)


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("groebner([], x)", "[]"),
        ("groebner([x, x - 1], x)", "[1]"),
        ("reduced(x^2, [0, x], x)", "([0, x], 0)"),
        ("count_solutions([x*y - 1], [x, y])", "oo"),
        ("count_solutions([x^3 - 1], x, modulus=3)", "1"),
        ("in_radical(x + 1, [x^2, y^2])", "False"),
        ("minpoly(cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)), x)", "x - 1"),
        ("minpoly(tan(pi/7), x)", "x**6 - 21*x**4 + 35*x**2 - 7"),
    ],
)
def test_edges(line, answer):
    assert str(ucas.evaluate(line)) == answer


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("groebner([x], x, order=best)", "lex, grlex or grevlex"),
        ("groebner([x], x, modulus=4)", "prime"),
        ("groebner([sin(x)], x)", "not a polynomial"),
        ("groebner([x/y], x, y)", "not a polynomial"),
        ("groebner([x], x, x)", "twice"),
        ("eliminate([x - t], [2])", "symbol"),
        ("prove(sqrt(x), [x])", "not a polynomial"),
        ("minpoly(pi, x)", "radicals"),
    ],
)
def test_bad_input(line, message):
    with pytest.raises(ucas.MathError, match=message):
        ucas.evaluate(line)
