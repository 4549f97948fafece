"""Laplace transforms: against quadrature, and there and back."""

import random

import mpmath
import pytest
import sympy

from ucas import MathError, Unsupported, evaluate

s, t = sympy.symbols("s t")
S = 9  # To the right of every pole here.


def read(line):
    return sympy.sympify(str(evaluate(line)))


def random_signal(rng):
    found = []
    for _ in range(rng.randint(1, 2)):
        rate = rng.randint(1, 3)
        wave = rng.choice(["1", f"sin({rate}*t)", f"cos({rate}*t + 1)", f"cosh({rate}*t)"])
        step = rng.choice(["1", "1", "Heaviside(t - 1)"])
        size = f"{rng.randint(1, 5)}*t**{rng.randint(0, 2)}*exp({rng.randint(-2, 2)}*t)"
        found.append(f"{size}*{wave}*{step}")
    return " + ".join(found)


def by_quadrature(text):
    f = sympy.lambdify(t, sympy.sympify(text) * sympy.exp(-S * t), "mpmath")
    return mpmath.quad(f, [0, 1, 2, 3, 4, 8])


def assert_transform(text, transform):
    assert complex(transform.subs(s, S)) == pytest.approx(complex(by_quadrature(text)), rel=1e-7)


@pytest.mark.parametrize("seed", range(12))
def test_there_and_back(seed):
    signal = random_signal(random.Random(seed))
    transform = read(f"laplace_transform({signal}, t, s)")
    assert_transform(signal, transform)
    back = read(f"inverse_laplace_transform({transform}, s, t)")
    assert not back.has(sympy.DiracDelta, sympy.I)
    for time in (0.4, 1.7):
        expected = float(sympy.sympify(signal).subs(t, time))
        assert float(back.subs(t, time)) == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    "signal",
    [
        "log(2*t)",
        "erf(sqrt(3*t))",
        "exp(2*t)*erf(sqrt(2*t))",
        "erfc(1/sqrt(t))",
        "exp(-2/t)/sqrt(t)",
        "exp(-2/t)/t**(3/2)",
        "exp(-3*t**2)",
        "sin(2*sqrt(t))",
        "cos(2*sqrt(t))/sqrt(t)",
        "Si(2*t)",
        "Abs(sin(pi*t))",
        "sign(sin(pi*t))",
        "floor(t)",
        "(1 - cos(t))/t",
        "t**(3/2)*exp(-t)",
        "Piecewise((t, t < 1), (2 - t, t < 2), (0, True))",
    ],
)
def test_the_table_and_the_rules(signal):
    assert_transform(signal, read(f"laplace_transform({signal}, t, s)"))


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("laplace(sinh(a*t))", "a/(s**2 - a**2)"),
        ("ilaplace(s/(s^2 - a^2))", "cosh(a*t)"),
        ("ilaplace(s^2/(s^2 + 1))", "DiracDelta(t) - sin(t)"),
        ("ilaplace(atan(2/s))", "sin(2*t)/t"),
        ("ilaplace(exp(-2*sqrt(s))/sqrt(s))", "exp(-1/t)/(sqrt(pi)*sqrt(t))"),
        ("ilaplace(exp(-1/s)/s^(3/2))", "sin(2*sqrt(t))/sqrt(pi)"),
        ("laplace(DiracDelta(t - 2))", "exp(-2*s)"),
    ],
)
def test_answers_as_tables_give_them(line, answer):
    assert str(evaluate(line)) == answer


@pytest.mark.parametrize(
    ("line", "error"),
    [
        ("laplace(1/t)", MathError),
        ("laplace(s*t)", MathError),
        ("ilaplace(exp(s)/s)", MathError),
        ("laplace(exp(t^2))", Unsupported),
        ("laplace(Heaviside(t - a))", Unsupported),
        ("laplace(Integral(f(u), (u, 0, t)))", Unsupported),
    ],
)
def test_refusals(line, error):
    with pytest.raises(error):
        evaluate(line)
