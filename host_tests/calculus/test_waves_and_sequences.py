"""Limits of sequences and of related waves, and asymptotic series, against far values in mpmath."""

import mpmath
import pytest
import sympy

from ucas import MathError, Unsupported, evaluate

FAR = 10**12
DIGITS = 80


def _value(text, point):
    formula = sympy.lambdify("x", sympy.sympify(str(text)), "mpmath")
    return formula(mpmath.mpf(point))


@pytest.mark.parametrize(
    ("f", "assumption"),
    [
        ("(-1)^x/x", " assuming x integer"),
        ("cos(pi*x)^2*x/(x+1)", " assuming x integer"),
        ("sin(pi*sqrt(x^2+1))", " assuming x integer"),
        ("sin(pi*sqrt(x^2+x))^2", " assuming x integer"),
        ("sin(sqrt(x+1))-sin(sqrt(x))", ""),
        ("cos(x+1/x)-cos(x)", ""),
        ("x*(pi/2-Si(x))-cos(x)", ""),
        ("elliptic_e(-x)/sqrt(x)", ""),
        ("(3^x+5^x)^(1/x)", ""),
    ],
)
def test_a_limit_is_near_the_values_far_out(f, assumption):
    limit = evaluate(f"limit({f}, x, oo){assumption}")
    with mpmath.workdps(DIGITS):
        for point in range(FAR, FAR + 3):
            assert abs(_value(f, point) - _value(limit, 0)) < 1e-5


@pytest.mark.parametrize(
    "line",
    [
        "limit((-1)^n, n, oo) assuming n integer",
        "limit(sin(pi*n), n, oo)",
        "limit(x*(sin(x+1/x)-sin(x)), x, oo)",
        "limit(sin(x+1)-sin(x), x, oo)",
    ],
)
def test_an_oscillation_has_no_limit(line):
    with pytest.raises(MathError, match="oscillates"):
        evaluate(line)


def test_a_sequence_is_not_given_the_verdict_of_its_real_function():
    """This one tends to 2*pi, though the function of a real n oscillates."""
    with pytest.raises(Unsupported):
        evaluate("limit(n*sin(2*pi*E*n!), n, oo) assuming n integer")


@pytest.mark.parametrize("f", ["gamma(x)", "factorial(x)", "erfc(x)", "Ei(x)"])
def test_an_asymptotic_series_has_a_small_relative_error(f):
    series = evaluate(f"series({f}, x, oo, 4)")
    with mpmath.workdps(DIGITS):
        assert abs(_value(series, 1000) / _value(f, 1000) - 1) < 1e-8
