"""Antiderivatives in special functions and with parameters, against mpmath."""

import re

import mpmath as mp
import pytest

import ucas
from integrands import area_error, judged
from ucas import integrate, is_elementary

SPECIAL = r"polylog|elliptic_|hyper|uppergamma|erf|Ei|Si|Ci|Shi|Chi|fresnel"


@pytest.mark.parametrize(
    ("f", "function"),
    [
        ("x/(exp(x)-1)", "polylog"),
        ("x*tan(x)", "polylog"),
        ("atan(x)/x", "polylog"),
        ("log(x)**2/(1+x)", "polylog"),
        ("log(d+k*x**r)/x", "polylog"),
        ("1/sqrt(1-k**2*sin(x)**2)", "elliptic_f"),
        ("sqrt(a+b*cos(x))", "elliptic_e"),
        ("x/sqrt(1+x**3)", "elliptic_e"),
        ("sqrt(3+2*x)/sqrt(2+5*x+3*x**2)", "elliptic_e"),  # real on two intervals
        ("x**m*(a+b*x**n)**p", "hyper"),
        ("sin(x)**n", "hyper"),
        ("x**n*exp(-x)", "uppergamma"),
        ("1/sqrt(log(x))", "erf"),
        ("x/asin(x)", "Si"),
        ("x**2*cos(a+b*x-c*x**2)", "fresnel"),
        ("sin(x)/x**(3/2)", "fresnel"),
        ("(1+x)**m*sin(x)", "uppergamma"),
        ("x*2**(1/(1+x)**3)", "uppergamma"),
        ("1/sqrt(cos(x)-cos(a))", "elliptic_f"),
    ],
)
def test_each_kind_of_special_answer(f, function):
    answer = integrate(f, "x")
    assert function in str(answer)
    assert judged(f, answer)[0] == "right"


@pytest.mark.parametrize(
    ("f", "expected"),
    [
        ("1/sqrt(1 - m sin(x)^2)", "elliptic_f(x, m)"),
        ("sqrt(1 - m sin(x)^2)", "elliptic_e(x, m)"),
        ("1/((1 - n sin(x)^2) sqrt(1 - m sin(x)^2))", "elliptic_pi(n, x, m)"),
        ("1/sqrt(1 - x^4)", "elliptic_f(asin(x), -1)"),
        ("sin(pi x^2/2)", "fresnels(x)"),
        ("log(1 - x)/x", "-polylog(2, x)"),
    ],
)
def test_the_defining_integrals_come_out_as_defined(f, expected):
    assert integrate(f, "x") == ucas.parse(expected)


@pytest.mark.parametrize(
    "f",
    [
        "(h+k*x)/(a+2*b*x+c*x**2)**4",
        "(A+B*x**2)/(a+b*x**2+c*x**4)**2",
        "(1+2*x+3*x**2+x**3)/(x**4+x**2+3)",
        "(1+2*x+3*x**2+x**3)/(x**4+5*x**2+3)",
        "x**(2*n-1)/(a+b*x**n+c*x**(2*n))",
        "x**2/sqrt(a**2+2*a*b*x**3+b**2*x**6)",
        "1/(x*acoth(tanh(a+b*x)))",
        "cot(x)**2*sqrt(a+b*tan(x)**2)",
        "sqrt(c-c*x**2)/(exp(3*acoth(x))*x**2)",  # real only for negative c
        "log(sin(x))*sqrt(1+sin(x))",
        "csch(x)*sqrt(a+b*sinh(x)**2)",
        "sec(c+d*x)/(a*sin(c+d*x)+b*tan(c+d*x))",
    ],
)
def test_an_elementary_answer_wins(f):
    answer = integrate(f, "x")
    assert not re.search(SPECIAL, str(answer))
    assert judged(f, answer)[0] == "right"


def test_the_logarithm_of_an_exponential_is_no_fault():
    f = "x*log(d*exp(x))/(exp(x)-1)"
    assert judged(f, integrate(f, "x"))[0] in ("right", "open")


def test_a_special_answer_is_not_called_elementary():
    assert is_elementary("sqrt(2 + cos(x))", "x") is None
    assert is_elementary("x/(exp(x) - 1)", "x") is False


@pytest.mark.parametrize(
    ("f", "points"),
    [
        ("1/sqrt(3+cos(x))", [-4, 0, 4, 8]),
        ("sqrt(1-sin(x)**2/2)", [-2, 1, 4, 7]),
        ("1/sqrt(1+x**4)", [-2, 0, 2]),
        ("x/(exp(x)+1)", [-2, 0, 3]),
        ("cot(x)**2*sqrt(1+3*tan(x)**2)", [1, mp.pi / 2, 2]),
    ],
)
def test_these_answers_do_not_jump(f, points):
    assert area_error(f, integrate(f, "x"), points) < 1e-6


@pytest.mark.parametrize(("a", "b"), [(8, 1), (-8, 1), (8, -1)])
def test_a_corner_at_a_cube_root_of_parameters_is_joined(a, b):
    answer = ucas.subs(integrate("x*abs(a + b*x^3)", "x"), {"a": a, "b": b})
    corner = -2 if a * b > 0 else 2
    assert area_error(f"x*abs({a}+{b}*x**3)", answer, [-3, corner, 3]) < 1e-6


def test_hard_integrals_fit_the_heap_of_a_pico(micropython):
    integrands = ["1/(p+q*cos(x)+r*sin(x))", "(a+b*cos(x))**(3/2)", "x/(a+b*exp(x))"]
    for f in integrands:
        (answer,) = micropython.lines([f"integrate({f}, x)"], heap="272k")
        assert judged(f, answer)[0] == "right"
