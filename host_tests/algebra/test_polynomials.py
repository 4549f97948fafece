"""Arithmetic, gcds, factors, resultants and partial fractions, against SymPy."""

import itertools

import pytest
import sympy
from sympy import Poly, exp, expand, prod, sin, sqrt
from sympy.polys.subresultants_qq_zz import sylvester

import ucas
from algebra_support import (
    HIDDEN_ZEROS,
    SURDS,
    a,
    ask,
    b,
    dense,
    polynomial,
    same,
    seeds,
    w,
    x,
    y,
    z,
)

PRIMES = [2, 3, 5, 7, 101, 32003, 2**61 - 1]


def some_symbols(draw):
    return [x, y, z, w][: draw.randint(1, 4)]


def monic_factors(pairs, *symbols, **field):
    return sorted((str(Poly(g, *symbols, **field).monic().as_expr()), k) for g, k in pairs)


def assert_factors(f):
    unit, pairs = ask("factor_list", f)
    assert expand(unit * prod(g**k for g, k in pairs) - f) == 0
    assert monic_factors(pairs) == monic_factors(sympy.factor_list(f)[1])


@seeds(20)
def test_expand(draw):
    atoms = [x, y, 1 / x, sqrt(x), exp(x), exp(-x), sin(x), *SURDS[:4], sqrt(y + 1), 1 / (x + 2)]
    f = prod(polynomial(draw, [x, *draw.sample(atoms, 3)], 2, 3) ** k for k in (1, 2)) / 6
    found = ask("expand", f)
    assert same(found, f)
    assert not any(g.is_Add for term in sympy.Add.make_args(found) for g in term.args)


@seeds(20)
def test_rewriting_keeps_the_value(draw):
    atoms = [x, draw.choice([y, sqrt(x), exp(x), sqrt(x + 1), sqrt(1 / x + 1), *SURDS])]
    f = sum(polynomial(draw, atoms, 2, 2) / (polynomial(draw, atoms, 2, 2) + 50) for _ in range(2))
    assert same(ask("together", f), f)
    assert same(ask("cancel", f), f)
    assert same(ask("collect", f, x), f)
    assert same(ask("factor", f), f)


@seeds(10)
def test_cancel_leaves_no_common_factor(draw):
    f, g, common = (polynomial(draw, [x, y, a], 2, 3) for _ in range(3))
    found = ask("cancel", f"({expand(f * common)})/({expand(g * common)})")
    assert same(found, f / g)
    assert sympy.gcd(*sympy.fraction(sympy.together(found))).is_number


@seeds(40)
def test_gcd_and_lcm(draw):
    symbols = some_symbols(draw)
    size = draw.choice([1, 9, 10**12])
    f, g, common, other = (polynomial(draw, symbols, 3, 3, size) for _ in range(4))
    f, g = expand(f * common * other ** draw.randint(0, 2)), expand(g * common * other)
    assert expand(ask("gcd", f, g) ** 2 - sympy.gcd(f, g) ** 2) == 0
    assert sympy.cancel(ask("lcm", f, g) / sympy.lcm(f, g)) in (1, -1)


@seeds(15)
def test_gcd_modulo_a_prime(draw):
    p = draw.choice(PRIMES[:6])
    symbols = [x, y][: draw.randint(1, 2)]
    f, g, common = (polynomial(draw, symbols, 2, 3) + x**3 for _ in range(3))
    f, g = (Poly(h * common, *symbols, modulus=p) for h in (f, g))
    for command, expected in ("gcd", f.gcd(g)), ("lcm", f.lcm(g)):
        found = ask(command, f.as_expr(), g.as_expr(), modulus=p)
        assert Poly(found, *symbols, modulus=p) == expected.monic()


@seeds(8)
def test_gcd_with_surds(draw):
    first, second, third = draw.sample(SURDS, 3)
    f, g = expand((x - first) * (x - second)), expand((x - first) * (x - third) * (x - 7))
    assert same(Poly(ask("gcd", f, g), x).monic().as_expr(), x - first)
    s, t, common = ask("gcdex", f, g, x)
    assert same(common, x - first) and same(s * f + t * g, common)


def test_gcd_is_not_misled_by_unlucky_points():
    # The images share a false factor, or lose their degree, wherever y is small.
    vanishing = prod(y - k for k in range(-3, 4))
    common = vanishing * x**2 + x * y + 1
    f, g = expand(common * (x + vanishing)), expand(common * (x + y * vanishing))
    assert ask("gcd", f, g) == expand(common)


def test_gcd_of_a_high_degree_does_not_swell():
    assert ask("gcd", x**200 + y**200 + z**200 + 1, x - y - z - 1) == 1
    assert ask("gcd", x**1500 - 1, x**1000 - 1) == x**500 - 1


@seeds(15)
def test_division(draw):
    coefficients = [*range(-5, 6), a, a * b - 1, sympy.Rational(2, 3)]
    f, g = (dense(draw, draw.randint(1, n), coefficients) for n in (5, 3))
    assert all(map(same, ask("div", f, g, x), sympy.div(f, g, x, field=True)))
    if sympy.degree(f, x) >= sympy.degree(g, x):
        assert all(map(same, ask("pdiv", f, g, x), sympy.pdiv(f, g, x)))
    assert ask("coeffs", f, x) == Poly(f, x).all_coeffs()


@seeds(15)
def test_gcdex(draw):
    common = dense(draw, draw.randint(0, 2))
    f, g = (expand(common * dense(draw, draw.randint(1, 4))) / draw.randint(1, 3) for _ in range(2))
    assert all(map(same, ask("gcdex", f, g, x), sympy.gcdex(f, g, x)))
    p = draw.choice(PRIMES[2:])
    f, g = (expand(6 * h) + x**7 for h in (f, g))
    s, t, d = ask("gcdex", f, g, x, modulus=p)
    assert Poly(s * f + t * g - d, x, modulus=p).is_zero
    assert Poly(d, x, modulus=p) == Poly(f, x, modulus=p).gcd(Poly(g, x, modulus=p))


@seeds(20)
def test_resultant_and_discriminant(draw):
    coefficients = [0, 0, 0, 1, -1, 2, 7, y, y * z - 1, sympy.Rational(1, 2)]
    f, g = (dense(draw, draw.randint(1, 4), coefficients) for _ in range(2))
    expected = sylvester(f, g, x).to_DM().det()
    assert ask("resultant", f, g, x) == sympy.sympify(str(expected))
    assert ask("discriminant", f, x) == expand(sympy.discriminant(f, x))


@pytest.mark.parametrize("zero", HIDDEN_ZEROS, ids=str)
def test_a_leading_coefficient_that_is_zero_in_disguise(zero):
    f = f"({zero})*x**3 + 2*x + 2"
    assert ask("degree", f, x) == 1
    assert ask("div", x**2 - 1, f, x) == (x / 2 - sympy.S.Half, 0)
    assert ask("solve", f, x) == [-1]


@seeds(40)
def test_factor(draw):
    symbols = some_symbols(draw)
    size = draw.choice([1, 2, 9, 1000])
    pieces = [polynomial(draw, symbols, 6 - len(symbols), 4, size) for _ in range(3)]
    assert_factors(expand(pieces[0] * pieces[1] * pieces[2] ** draw.randint(0, 2)))


@pytest.mark.parametrize(
    "f",
    [
        sympy.swinnerton_dyer_poly(4, x),
        expand(sympy.swinnerton_dyer_poly(3, x) * sympy.swinnerton_dyer_poly(3, x + 1)),
        x**105 - 1,
        x**48 + 1,
        x**45 + 1,
        x**12 - y**12,
        x**4 + 4 * y**4,
        x**24 - 2**12,
        # Irreducible, though its image splits at every small point.
        expand(x**2 - 1 - prod(y - k for k in range(-4, 5))),
        expand((x**2 * y - z**2) * (x**2 * z - y**2) * (x**2 + y**2 * z**2)),
    ],
    ids=lambda f: str(f)[:30],
)
def test_factor_hard_cases(f):
    assert_factors(f)


@seeds(10)
def test_sqf(draw):
    symbols = some_symbols(draw)[:3]
    f = expand(prod(polynomial(draw, symbols, 2, 2) ** k for k in (1, 2, 3)))
    found = ucas.sqf(str(f))
    assert expand(sympy.sympify(str(found)) - f) == 0
    bases = [sympy.sympify(str(g)).as_base_exp()[0] for g in found.args]
    if sympy.sympify(str(found)).is_Mul:
        assert all(k == 1 for _, k in sympy.factor_list(prod(bases))[1])


@seeds(25)
def test_factor_modulo_a_prime(draw):
    p = draw.choice(PRIMES)
    f = prod((dense(draw, draw.randint(0, 4)) + x**5) ** draw.choice([1, 1, 2, 3]) for _ in "ab")
    f = Poly(f, x, modulus=p)
    _, pairs = ask("factor_list", f.as_expr(), modulus=p)
    assert monic_factors(pairs, x, modulus=p) == monic_factors(f.factor_list()[1], x, modulus=p)
    parts = [g.as_base_exp() for g in sympy.Mul.make_args(ask("sqf", f.as_expr(), modulus=p))]
    assert monic_factors(parts, x, modulus=p) == monic_factors(f.sqf_list()[1], x, modulus=p)


@seeds(8)
def test_factor_over_a_finite_field(draw):
    p, field = draw.choice([(2, a**2 + a + 1), (2, a**3 + a + 1), (3, a**2 + 1), (5, a**2 + 2)])
    size = sympy.degree(field)
    members = [Poly(c, a).as_expr() for c in itertools.product(range(p), repeat=size)]

    def is_zero(g):
        return Poly(g, a, x, modulus=p).rem(Poly(field, a, x, modulus=p)).is_zero

    f = prod(x**n + sum(draw.choice(members) * x**k for k in range(n)) for n in (1, 2, 3))
    unit, pairs = ask("factor_list", expand(f), x, modulus=p, extension=field)
    assert is_zero(unit * prod(g**k for g, k in pairs) - f)
    for g, _ in pairs:  # Up to degree 3, a polynomial with no root is irreducible.
        assert sympy.degree(g, x) <= 3
        assert sympy.degree(g, x) == 1 or not any(is_zero(g.subs(x, c)) for c in members)


@pytest.mark.parametrize("surd", [sqrt(2), sympy.I, sqrt(3), sympy.cbrt(2)], ids=str)
def test_factor_over_a_number_field(surd):
    f = expand((x**4 + 1) * (x**3 - 2) * (x**2 - 3) ** 2)
    unit, pairs = ask("factor_list", f, extension=surd)
    assert same(unit * prod(g**k for g, k in pairs), f)
    assert len(pairs) == len(sympy.factor_list(f, extension=surd)[1])


@pytest.mark.parametrize("n", [1, 2, 9, 12, 30, 64, 105, 385])
def test_cyclotomic(n):
    assert ask("cyclotomic", n, x) == sympy.cyclotomic_poly(n, x)


@seeds(15)
def test_apart(draw):
    coefficients = [*range(-4, 5), *draw.choice([[], [a, a + 1]])]
    powers = 1, draw.randint(1, 2)
    below = prod(dense(draw, draw.randint(1, 2), coefficients) ** k for k in powers)
    f = dense(draw, draw.randint(0, 6)) / expand(below)
    found = ucas.apart(str(f), "x")
    assert same(sympy.sympify(str(found)), f)
    for term in sympy.Add.make_args(sympy.sympify(str(found))):
        top, bottom = sympy.fraction(sympy.factor(term))
        poles = [g for g, _ in sympy.factor_list(bottom)[1] if g.has(x)]
        assert len(poles) < 2
        assert all(sympy.degree(top, x) < sympy.degree(g, x) for g in poles)


@pytest.mark.parametrize(
    "below",
    [
        (x - sqrt(2)) * (x**2 - 2),
        (x + sympy.I) * (x**2 + 1),
        (x - sqrt(2)) * (x + sqrt(3)),
        (x - sqrt(a)) * (x**2 - a),
        (x - sqrt(3 + 2 * sqrt(2))) * (x - 1 - sqrt(2)),
        (x + HIDDEN_ZEROS[2]) * x,
    ],
    ids=str,
)
def test_apart_where_surds_hide_a_common_factor(below):
    assert same(ask("apart", 1 / below, x), 1 / below)


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("gcd(0, -x)", "x"),
        ("gcd(1/2, 1/3)", "1/6"),
        ("gcd(x*y, y*z, x)", "y"),
        ("lcm(x, y, z)", "x*y*z"),
        ("gcdex(12, 18)", "(-1, 1, 6)"),
        ("lcm(2pi, 3pi)", "6*pi"),
        ("expand(((x + 1)^2 - x^2 - 2x)^(10^12))", "1"),
        ("content(6x + 9)", "3"),
        ("primitive(x/2 + 1/3)", "(1/6, 3*x + 2)"),
        ("primitive(-6x*y - 9y, x)", "(3*y, -2*x - 3)"),
        ("degree(0, x)", "-oo"),
        ("factor(0)", "0"),
        ("factor((x^2 - 1)/(x^2 + 2x + 1))", "(x - 1)/(x + 1)"),
        ("factor(exp(2x) - 1)", "(exp(x) - 1)*(exp(x) + 1)"),
        ("sqf(x^6 + 1, modulus=3)", "(x**2 + 1)**3"),
        ("is_irreducible(2)", "False"),
        ("is_irreducible(x^4 + 1)", "True"),
        ("is_irreducible(x^4 + 1, modulus=7)", "False"),
        ("expand((x + y)^4, modulus=4)", "x**4 + 2*x**2*y**2 + y**4"),
        ("expand(x^3000*(x + 1))", "x**3001 + x**3000"),
        ("cancel((x^2 - 2)/(x - sqrt(2)))", "x + sqrt(2)"),
    ],
)
def test_edges(line, answer):
    assert str(ucas.evaluate(line)) == answer


@pytest.mark.parametrize(
    ("line", "error", "message"),
    [
        ("factor(x^2 + 1, modulus=6)", ucas.MathError, "prime"),
        ("factor(x^2 + 1, x, modulus=5, extension=a^2 + 1)", ucas.MathError, "irreducible"),
        ("factor(x^2 - y^2, modulus=5)", ucas.Unsupported, "one variable"),
        ("expand(x/2, modulus=4)", ucas.MathError, "no inverse"),
        ("gcd(1/x, x)", ucas.MathError, "not a polynomial"),
        ("degree(sin(x), x)", ucas.MathError, "not a polynomial"),
        ("apart(sin(x)/x, x)", ucas.MathError, "not a rational function"),
        ("div(x, 0, x)", ucas.MathError, "division by zero"),
        ("cancel(1/((x + 1)^2 - x^2 - 2x - 1))", ucas.MathError, "division by zero"),
        ("cyclotomic(0, x)", ucas.MathError, "positive"),
        ("cyclotomic(10^9 + 7, x)", ucas.LimitError, "degree"),
        ("expand((x^1500 + 1)^2)", ucas.LimitError, "degree"),
        ("div(x^3, x - y^1500, x)", ucas.LimitError, "degree"),
    ],
)
def test_bad_input(line, error, message):
    with pytest.raises(error, match=message):
        ucas.evaluate(line)
