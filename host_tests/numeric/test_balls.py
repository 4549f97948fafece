"""Balls hold the true value, and claim "real" or "zero" only where that is so. mpmath judges."""

import random

import mpmath
import pytest
import sympy

from ucas import evaluate
from ucas.numeric.ball import Imprecise, interval
from ucas.numeric.enclosure import ball_of, constant_signs
from ucas.numeric.isolate import root_balls
from ucas.trees.kinds import COMPLEX, NEGATIVE, POSITIVE, ZERO

BITS = 80
NAMES = "log sin cos tan sinh tanh asin acos atan asinh acosh atanh erf sqrt exp"
FUNCTIONS = {name + "(x)": getattr(mpmath, name) for name in NAMES.split()}
FUNCTIONS.update(
    {
        "1/x": lambda x: 1 / x,
        "x^2": lambda x: x**2,
        "x^3 - x": lambda x: x**3 - x,
        "x^x": lambda x: x**x,
        "x^(1/3)": lambda x: x ** (mpmath.mpf(1) / 3),
        "abs(x)": abs,
        "sqrt(x - I/1000)": lambda x: mpmath.sqrt(x - mpmath.mpc(0, 1) / 1000),
        "sqrt(I*x - 1)": lambda x: mpmath.sqrt(1j * x - 1),
        "Si(x)": mpmath.si,
        "exp(I*x)*(x + I)": lambda x: mpmath.expj(x) * (x + 1j),
    }
)


def tree_of(text):
    return evaluate(text)._tree


@pytest.mark.parametrize("text", FUNCTIONS)
def test_a_ball_holds_every_value(text):
    rng, tree, bounded = random.Random(text), tree_of(text), 0
    for _ in range(60):
        low = rng.choice([0, 1 << BITS, rng.randint(-3 << BITS, 3 << BITS) >> rng.choice([0, 40])])
        high = low + rng.getrandbits(rng.choice([1, 30, 70, 76, 81]))
        try:
            re, im, radius = ball_of(tree, BITS, {"x": interval(low, high)})
        except Imprecise:
            continue
        bounded += 1
        with mpmath.workprec(400):
            for point in (low, high, rng.randint(low, high)):
                value = mpmath.mpc(FUNCTIONS[text](mpmath.ldexp(point, -BITS))) * 2**BITS
                assert abs(value - mpmath.mpc(re, im)) <= radius
                assert (re or not value.real) and (im or not value.imag)
    assert bounded > 15


@pytest.mark.parametrize(
    "text, kind",
    [
        ("1 + I/10^300", COMPLEX),
        ("asin(1 + 10^-40)", COMPLEX),
        ("asin(1 - 10^-40)", POSITIVE),
        ("cos(10^-300) - 1", NEGATIVE),
        ("log(1 + 10^-300)", POSITIVE),
        ("log(1 + exp(-700))", POSITIVE),
        ("I*sqrt(-1 - I/10^30)", COMPLEX),
        ("Ei(-2)", NEGATIVE),
        ("I*acos(2)", NEGATIVE),
        ("acosh(1/2)^2", NEGATIVE),
        ("tanh(-10^20)", NEGATIVE),
    ],
)
def test_signs_at_every_scale(text, kind):
    assert constant_signs(tree_of(text)) == kind


def test_a_ball_round_zero_proves_nothing():
    assert constant_signs(tree_of("sin(1)^2 + cos(1)^2 - 1")) == NEGATIVE | ZERO | POSITIVE
    assert constant_signs(tree_of("exp(-10^6)")) & POSITIVE


def test_a_ball_across_a_cut_is_imprecise():
    with pytest.raises(Imprecise):
        ball_of(tree_of("log(-1 - I/10^30)"), 64)


def test_close_real_parts_keep_their_order_at_every_precision():
    f = [int(c) for c in reversed(sympy.Poly("(x^2 + 1)*((10^30*x - 1)^2 + 4*10^60)").all_coeffs())]
    for bits in (64, 768, 64):
        heights = [round(z[1] / 2**bits) for z in root_balls(f, bits)]
        assert heights == [-1, 1, -2, 2]
