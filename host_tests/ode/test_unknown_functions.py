"""Unknown functions: their derivatives agree with those of a formula, and their text reads back."""

import pytest
import sympy

from ucas import Function, ParseError, diff, evaluate, parse, sin, subs, symbols

FORMULAS = ["f(x^2)*y(x)", "y(x)/f(y(x))", "Integral(f(t), (t, 0, x^2))*y(x)", "sin(y'(x))"]


@pytest.mark.parametrize("text", FORMULAS[:2] + FORMULAS[3:])
def test_substituting_commutes_with_differentiating(text):
    concrete = "[f(t) = t^3 + t, y(x) = exp(2x)]"
    gap = f"subs(diff({text}, x, 2), {concrete}) - diff(subs({text}, {concrete}), x, 2)"
    assert sympy.simplify(sympy.sympify(str(evaluate(gap)))) == 0


@pytest.mark.parametrize("text", [*FORMULAS, "u(x, t)*u(x, x)"])
def test_derivatives_read_back(text):
    found = evaluate(f"diff({text}, x, 2)")
    assert parse(str(found)) == found


def test_sympy_reads_them_alike():
    x, f = sympy.Symbol("x"), sympy.Function("f")
    found = sympy.sympify(str(evaluate("diff(x*f(x^2), x, 2)")))
    assert (found - sympy.diff(x * f(x**2), x, 2)).subs(f, sympy.sin).doit().simplify() == 0


def test_which_names_are_functions():
    assert str(evaluate("y'' + y")) == "Derivative(y(x), (x, 2)) + y(x)"
    assert str(evaluate("a(x + 1) + x(x)")) == "a*(x + 1) + x**2"
    assert evaluate("a(x)", {"a": 3}) == parse("3x")
    assert evaluate("f'(2) + sin''(0)", {"f": lambda u: u**3}) == 12
    with pytest.raises(ParseError, match="prime"):
        evaluate("2'")


def test_from_python():
    x, y = symbols("x"), Function("y")
    assert str(diff(y(x) ** 2, x)) == "2*Derivative(y(x), x)*y(x)"
    assert subs(diff(y(x), x, 2) + y(x), y(x), sin(x)) == 0
