"""Definite integrals that a plain antiderivative does not give, against quadrature and tables."""

import random

import mpmath as mp
import pytest
from numeric import Point, parse

import ucas

NAMES = {name: getattr(mp, name) for name in "sin cos tan exp log sqrt atan sinh cosh pi".split()}
NAMES |= {"I": mp.j, "oo": mp.inf}

# An integrand, its range, the assumptions, and values of the parameters that keep to them.
BY_QUADRATURE = [
    # Gamma, Beta and Gauss
    ("x^n*exp(-a*x)", "0, oo", "n > 0, a > 0", {"n": 1.7, "a": 0.6}),
    ("x^4*exp(a*x^2)", "-oo, oo", "a < 0", {"a": -1.5}),
    ("exp(-(x - m)^2/(2*s^2))", "-oo, oo", "", {"m": -0.5, "s": -0.8}),
    ("exp(-a*x^2)*cos(k*x)", "-oo, oo", "a > 0", {"a": 2, "k": -1.5}),
    ("exp(-x^2 - 1/x^2)", "0, oo", "", {}),
    ("exp(-x^2)/(1 + x^2)", "0, oo", "", {}),
    ("x^(p - 1)*(1 - x)^(q - 1)", "0, 1", "p > 0, q > 0", {"p": 1.3, "q": 2.6}),
    ("1/(1 + x^n)", "oo, 0", "n > 1", {"n": 3.5}),
    ("exp(a*x)/(1 + exp(x))", "-oo, oo", "0 < a < 1", {"a": 0.4}),
    ("sin(x)^(2*n)", "0, 2*pi", "n integer, n > 0", {"n": 3}),
    ("1/sqrt(1 - x^4)", "0, 1", "", {}),
    ("1/((x^2 - w^2)^2 + g^2*x^2)", "-oo, oo", "", {"w": 1, "g": -1.2}),
    ("1/((x^2 - w^2)^2 + g^2*x^2)", "-oo, oo", "", {"w": -1, "g": 3}),
    ("1/(a^2*cos(x)^2 + b^2*sin(x)^2)", "0, 2*pi", "", {"a": -1.5, "b": 1}),
    ("1/(h^2 + (y - x)^2)^(3/2)", "0, w", "", {"h": -1, "y": 0.5, "w": 2}),
    # Bose and Fermi
    ("x^3/(exp(x/T) - 1)", "0, oo", "T > 0", {"T": 0.7}),
    ("x^4*exp(x)/(exp(x) - 1)^2", "0, oo", "", {}),
    ("x^2/cosh(x)^2", "-oo, oo", "", {}),
    ("x/(exp(x) + 1)^2", "0, oo", "", {}),
    ("x^2/(exp(x)/z - 1)", "0, oo", "0 < z < 1", {"z": 0.4}),
    # Logarithms, and sums whose terms diverge
    ("exp(-x^2)*log(x)", "0, oo", "", {}),
    ("log(x)/(x^2 + a^2)", "0, oo", "", {"a": -3}),
    ("log(x)*log(1 - x)", "0, 1", "", {}),
    ("(exp(-a*x) - exp(-b*x))/x", "0, oo", "a > 0, b > 0", {"a": 1, "b": 2.5}),
    ("(x^a - 1)/log(x)", "0, 1", "a > 0", {"a": 1.5}),
    ("(atan(3*x) - atan(x))/x", "0, oo", "", {}),
    # Elliptic
    ("sqrt(4*sin(x)^2 + 9*cos(x)^2)", "0, 2*pi", "", {}),
    ("1/sqrt(cos(x) - cos(a))", "0, a", "0 < a < 3", {"a": 1.25}),
    # Symmetry, and differentiation under the sign
    ("x*sin(x)/(1 + cos(x)^2)", "0, pi", "", {}),
    ("log(1 + x)/(1 + x^2)", "0, 1", "", {}),
    ("x^2/(1 + exp(x))", "-1, 1", "", {}),
    ("1/(1 + tan(x)^a)", "0, pi/2", "", {"a": -2.5}),
    ("atan(x)/(x*(1 + x^2))", "0, oo", "", {}),
    # Sums over roots, and complex integrands
    ("1/(x^5 + x + 3)", "0, 1", "", {}),
    ("x/(x^3 + x + 1)", "2, 0", "", {}),
    ("1/(x^4 + x + 1)", "-oo, oo", "", {}),
    ("exp(-(1 + I)*x)", "0, oo", "", {}),
    ("exp(-x^2 + I*k*x)", "-oo, oo", "", {"k": -1.5}),
    ("1/(x + I)", "-1, 1", "", {}),
]

# These oscillate too long for plain quadrature. The values are the classical ones.
BY_TABLE = [
    ("sin(a*x)/x", "0, oo", {"a": -2}, "-pi/2"),
    ("sin(x)^4/x^4", "0, oo", {}, "pi/3"),
    ("(1 - cos(a*x))/x^2", "0, oo", {"a": -3}, "3*pi/2"),
    ("cos(x^2)", "-oo, oo", {}, "sqrt(pi/2)"),
    ("(cos(2*x) - cos(3*x))/x", "0, oo", {}, "log(3/2)"),
    ("cos(k*x)/(x^2 + a^2)", "-oo, oo", {"k": -3, "a": -2}, "pi*exp(-6)/2"),
    ("sin(x)/(x^2 + 2*x + 2)", "-oo, oo", {}, "-pi*sin(1)*exp(-1)"),
    ("sin(x)/(x*(x^2 + 1))", "0, oo", {}, "pi*(1 - exp(-1))/2"),
    ("exp(I*x)/(x - I)", "-oo, oo", {}, "2*pi*I*exp(-1)"),
]


def integral(f, ends, assumed=""):
    """The printed answer."""
    return str(ucas.evaluate(f"integrate({f}, x, {ends})" + (assumed and " assuming " + assumed)))


def python_value(text, **point):
    return eval(text.replace("^", "**"), NAMES | point)


def value_of(answer, point):
    assert "Integral" not in answer
    return Point({name: mp.mpf(v) for name, v in point.items()}).value(parse(answer))


def quadrature(f, ends, point):
    """The integral by mpmath, with the range split so that no peak is missed."""
    a, b = python_value(ends, **point)
    inner = sorted((p for p in (-4, -1, 0, 1, 2, 4) if min(a, b) < p < max(a, b)), reverse=a > b)

    def integrand(x):
        try:
            return python_value(f, x=x, **point)
        except ZeroDivisionError:  # at an end, by rounding
            return 0

    return mp.quad(integrand, [a, *inner, b], maxdegree=4)


@pytest.fixture(autouse=True)
def precision():
    with mp.workdps(20):
        yield


@pytest.mark.parametrize(("f", "ends", "assumed", "point"), BY_QUADRATURE)
def test_values_agree_with_quadrature(f, ends, assumed, point):
    assert mp.almosteq(
        value_of(integral(f, ends, assumed), point), quadrature(f, ends, point), 1e-6
    )


@pytest.mark.parametrize(("f", "ends", "point", "expected"), BY_TABLE)
def test_oscillating_integrals(f, ends, point, expected):
    assert mp.almosteq(value_of(integral(f, ends), point), python_value(expected), 1e-12)


def test_random_members_of_eulers_families():
    draw = random.Random(1)
    kernels = ["exp(-C*x^R)", "(C + x^R)^(-15/2)", "1/(exp(C*x) - 1)", "exp(-C*x)*sin(x + 1)"]
    for kernel in 3 * kernels:
        kernel = kernel.replace("C", draw.choice(["2", "3/2"])).replace("R", draw.choice("123"))
        f = f"x^({draw.choice(['1/2', '4/3', '2'])})*{kernel}"
        assert mp.almosteq(value_of(integral(f, "0, oo"), {}), quadrature(f, "0, oo", {}), 1e-5), f


@pytest.mark.parametrize(
    ("f", "ends", "assumed", "expected"),
    [
        ("x^n*exp(-x)", "0, oo", "n integer, n >= 0", "factorial(n)"),
        ("1/(1 + x^5)", "0, oo", "", "pi/(5*sin(pi/5))"),
        ("1/(1 + x^3)", "1, oo", "", "sqrt(3)*pi/9 - log(2)/3"),
        ("x^2/((x^2 - w^2)^2 + g^2*x^2)", "0, oo", "w > 0, g > 0", "pi/(2*g)"),
        ("exp(-I*w*x)", "-T, T", "", "2*sin(T*w)/w"),
        ("log(1 + a^2*x^2)/(1 + x^2)", "0, oo", "", "pi*log(abs(a) + 1)"),
        ("exp(-2*x)/x", "3, oo", "", "-Ei(-6)"),
        ("log(x)/(1 + x^2)", "0, 1", "", "-Catalan"),
    ],
)
def test_answers_have_the_form_of_a_table(f, ends, assumed, expected):
    assert integral(f, ends, assumed) == expected


@pytest.mark.parametrize(
    ("f", "ends", "expected"),
    [
        ("1/(exp(x) - 1)", "0, oo", "oo"),
        ("cos(x)/x", "0, oo", "oo"),
        ("x^x", "1, oo", "oo"),
        ("x^x", "oo, 1", "-oo"),
        ("exp(-x^3)/log(x)", "0, 1", "-oo"),
        ("x^(-3/2)/(1 + x^3)^(1/5)", "0, oo", "oo"),  # Its Beta function is finite.
    ],
)
def test_divergence(f, ends, expected):
    assert integral(f, ends) == expected


@pytest.mark.parametrize(
    ("f", "ends"),
    [("cos(x)/(x^2 - 1)", "-oo, oo"), ("x^(1/3)/(1 - x^2)", "0, oo"), ("exp(-x^2)/x", "-oo, oo")],
)
def test_no_principal_value_is_given(f, ends):
    with pytest.raises(ucas.MathError, match="diverges"):
        integral(f, ends)


@pytest.mark.parametrize(
    ("f", "ends", "assumed"),
    [
        ("exp(-a*x)", "0, oo", ""),
        ("x^(s - 1)*exp(-x)", "0, oo", ""),
        ("x^(p - 1)/(1 + x)", "0, oo", "p > 0"),
        ("1/(q^p + x^p)", "0, 1", ""),
        ("sqrt(abs(1 + a*x^2))/sqrt(1 - x^2)", "0, 1", ""),  # It is no elliptic_e(-a) for a < -1.
        ("1/(x^3 - 3*x + pi/3)^2", "0, 1", ""),
    ],
)
def test_what_is_not_proved_stays_unevaluated(f, ends, assumed):
    assert integral(f, ends, assumed).startswith("Integral(")


def test_micropython_gives_the_same_answers(micropython):
    cases = [case[:3] for case in BY_QUADRATURE[::4]] + [(*case[:2], "") for case in BY_TABLE[::3]]
    lines = [f"integrate({f}, x, {ends})" + (c and " assuming " + c) for f, ends, c in cases]
    assert micropython.lines(lines) == [integral(*case) for case in cases]
