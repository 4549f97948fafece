"""`N` rounds from the exact value, and calls nothing zero or real that is not."""

import decimal
import random
from fractions import Fraction

import mpmath
import pytest

import ucas
from ucas.calculus.digits import rounded
from ucas.calculus.floats import N


def test_rounding_agrees_with_the_decimal_module():
    draw = random.Random(1)
    for _ in range(500):
        digits = draw.choice([1, 2, 3, 17, 60])
        p = draw.randrange(-(10**4), 10**4) * 10 ** draw.choice([0, 0, 400])
        q = draw.choice([1, 2, 3, 8, 1000]) * 10 ** draw.choice([0, 0, 400])
        context = decimal.Context(digits, decimal.ROUND_HALF_UP)
        n, exponent = rounded(p, q, digits)
        assert n * Fraction(10) ** exponent == context.divide(p, q)
        assert not p or len(str(abs(n))) == digits


def test_a_fraction_becomes_the_nearest_float():
    draw = random.Random(2)
    for _ in range(500):
        p, q = draw.randrange(-(10**30), 10**30), draw.randrange(1, 10**30)
        assert ucas.N(Fraction(p, q)) == p / q


@pytest.mark.parametrize(
    ("line", "want"),
    [
        ("N(2.675, 3)", 2.68),
        ("N(-0.35, 1)", -0.4),
        ("N(9.995, 3)", 10.0),
        ("N(2.675 + I, 3)", 2.68 + 1j),
        ("N(2.675*(sin(1)^2 + cos(1)^2), 3)", 2.68),
        ("N(2.675 - exp(-100), 3)", 2.67),
        ("N(atan(1/2) + atan(1/3) - pi/4)", 0.0),
        ("N(exp(I*pi/3) + exp(-I*pi/3))", 1.0),
        ("N(sqrt(-1 + I*(sin(1)^2 + cos(1)^2 - 1)))", 1j),
        ("N(sqrt(-1 - I/10^30))", 5e-31 - 1j),
        ("N(1 + I*exp(-5000))", 1 + 0j),
    ],
)
def test_value_and_type(line, want):
    got = ucas.evaluate(line)
    assert (got, type(got)) == (want, type(want))


@pytest.mark.parametrize("text", ["1/200!", "exp(-10^6)", "1 - tanh(400)", "200!"])
def test_without_the_calculator_part_what_no_float_can_hold_is_an_error(text):
    with pytest.raises(ucas.LimitError):
        N(ucas.parse(text)._tree)


def test_lambdify_keeps_a_constant_that_no_float_can_hold():
    want = mpmath.exp(900) / mpmath.mpf(10) ** 400
    assert ucas.lambdify("x", "exp(x)/10^400")(900) == pytest.approx(float(want), rel=1e-12, abs=0)
