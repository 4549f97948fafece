"""Answers take a textbook's form, and keep their value, which SymPy and mpmath check."""

import random

import pytest
import sympy

from ucas import MathError, evaluate, latex, parse, series, symbols

FORMS = {
    "series(sqrt(x), x, 4, 3)": "2 + (x - 4)/4 - (x - 4)**2/64",
    "series(1/x, x, -1, 3)": "-1 - (x + 1) - (x + 1)**2",
    "series(1/(x + 1), x, oo, 3)": "1/x - 1/x**2",
    "diff(log(cos(x)))": "-tan(x)",
    "diff(log(sec(x) + tan(x)))": "sec(x)",
    "diff((x^2 + 1)/(x - 1))": "(x**2 - 2*x - 1)/(x - 1)**2",
    "diff(log(x + sqrt(x^2 + 1)))": "1/sqrt(x**2 + 1)",
    "sin(2*acos(3/5))": "24/25",
    "tan(atan(1/2) + atan(1/3))": "1",
    "10^-4.75": "1/10**(19/4)",
    "12*1.05^(1/12)": "12*(21/20)**(1/12)",
    "0.5^(1/5730)": "1/2**(1/5730)",
    "simplify(sqrt(10 + 2sqrt(6) + 2sqrt(10) + 2sqrt(15)))": "sqrt(2) + sqrt(3) + sqrt(5)",
    "simplify((90 + 34sqrt(7))^(1/3))": "3 + sqrt(7)",
    "simplify((41 + 29sqrt(2))^(1/5))": "1 + sqrt(2)",
    "simplify(cos(x) - I sin(x))": "cos(x) - I*sin(x)",
    "simplify(sqrt((1 + cos(6))/2))": "-cos(3)",
    "simplify((exp(2x) - 1)/(exp(2x) + 1))": "tanh(x)",
    "simplify(sin(1)^y/cos(1)^y)": "tan(1)**y",
    "simplify(sin(2)^y*cos(2)^y)": "cos(2)**y*sin(2)**y",
    "diff(cos(x)/(1 + sin(x)))": "-1/(sin(x) + 1)",
    "diff(atan((1 + x)/(1 - x)))": "1/(x**2 + 1)",
    "simplify(exp(I*pi/3))": "1/2 + sqrt(3)*I/2",
    "simplify(sin(x)/2 + sqrt(3) cos(x)/2)": "sin(x + pi/3)",
    "cancel((x + sqrt(2))/(x^2 - 2))": "1/(x - sqrt(2))",
    "expand_trig(tan(2x))": "2*tan(x)/(1 - tan(x)**2)",
    "expand_log(log(x^2) + log(x y))": "log(x*y) + 2*log(abs(x))",
    "complete_square(a x^2 + b x + c, x)": "a*(x + b/(2*a))**2 + c - b**2/(4*a)",
    "complete_square(x^2 + y^2 - 4x + 6y - 3, x, y)": "(x - 2)**2 + (y + 3)**2 - 16",
    "expand_trig(sin(3x))": "3*sin(x) - 4*sin(x)**3",
    "expand_trig(cos(2x))": "2*cos(x)**2 - 1",
    "simplify(I^I)": "exp(-pi/2)",
    "simplify(sin(I))": "I*sinh(1)",
    "simplify((275 - 50sqrt(29))^(1/4)/sqrt(5))": "(11 - 2*sqrt(29))**(1/4)",
    "λ^2 - 5λ - 2": "λ**2 - 5*λ - 2",
    "idiff(x^2 + y^2 = 25, y, x)": "-x/y",
    "tangent(x^2, x, a)": "2*a*x - a**2",
}


@pytest.mark.parametrize("line", FORMS)
def test_forms(line):
    found = evaluate(line)
    assert str(found) == FORMS[line]
    assert parse(str(found)) == found


def test_micropython_prints_them_alike(micropython):
    assert micropython.lines(list(FORMS), heap="144k") == list(FORMS.values())


def test_a_series_is_an_ordinary_value_that_is_shown_rising():
    x = symbols("x")
    found = series("exp(x)", x, 0, 3)
    assert found == 1 + x + x**2 / 2 and str(found + 1) == "x**2/2 + x + 2"
    assert latex(found) == r"1 + x + \frac{x^{2}}{2}"


@pytest.mark.parametrize("line", ["tangent(abs(x), x, 0)", "tangent(1/x, x, 0)", "idiff(x, y, x)"])
def test_no_slope(line):
    with pytest.raises(MathError):
        evaluate(line)


def same(ours, text, **point):
    gap = sympy.sympify(str(ours)) - sympy.sympify(text)
    return abs(gap.evalf(30, subs=point)) < 1e-20


def test_squares_of_surds_denest():
    draw = random.Random(1)
    for _ in range(25):
        root = sum(draw.randint(-4, 4) * sympy.sqrt(k) for k in draw.sample([1, 2, 3, 5, 6], 3))
        found = evaluate(f"simplify(sqrt({sympy.expand(root**2)}))")
        assert same(found, str(abs(root)))
        assert len(str(found)) <= len(f"sqrt({sympy.expand(root**2)})")


def test_gathered_powers_keep_their_value():
    draw = random.Random(2)
    for _ in range(150):
        p, q, r, s = (draw.randint(1, 40) for _ in range(4))
        text = f"{draw.randint(1, 30)}*({p}/{q})**({draw.choice('+-')}{r}/{s})/10**{s % 4}"
        assert same(evaluate(text) / evaluate(str(evaluate(text))), "1")
        assert abs(sympy.sympify(f"({evaluate(text)})/({text})").evalf(30) - 1) < 1e-20


def test_expanded_angles_keep_their_value():
    draw = random.Random(3)
    for name in "sin cos tan csc sec cot sinh cosh tanh coth".split():
        text = f"{name}({draw.randint(-4, 4)}*x + {draw.randint(1, 3)}*y/2 - 1)"
        assert same(evaluate(f"expand_trig({text})"), text, x=0.375, y=-1.25)
