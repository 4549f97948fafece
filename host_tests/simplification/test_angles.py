"""The trigonometric rewritings keep the value, and reach the form that they promise."""

import pytest
import sympy

from ucas import evaluate
from ucas.api.guard import guarded
from ucas.expr.rewriting import as_sines
from ucas.printing.text import to_text
from ucas.simplification.angles import products_to_sums, split_angles

x, y = sympy.symbols("x y")


def rewritten(method, text):
    """The result as SymPy reads it, once its value is checked."""
    result = sympy.sympify(to_text(guarded(method, evaluate(text)._tree)))
    gap = (result - sympy.sympify(text)).subs({x: sympy.Rational(3, 7), y: sympy.Rational(-5, 4)})
    assert abs(gap.evalf(30, maxn=40)) < 1e-25
    return result


@pytest.mark.parametrize("text", ["sin(x)^12", "sin(x)^2*cos(3*x+y)^3", "sinh(x)^3*cosh(2*y)"])
def test_products_to_sums(text):
    for term in sympy.Add.make_args(rewritten(products_to_sums, text)):
        rest = term.as_coeff_Mul()[1]
        assert rest == 1 or rest.is_Function


@pytest.mark.parametrize("text", ["sin(3*x+y)*cos(x)", "cosh(2*x-y)+sinh(x)"])
def test_split_angles(text):
    assert {f.args[0] for f in rewritten(split_angles, text).atoms(sympy.Function)} == {x, y}


def test_as_sines():
    result = rewritten(as_sines, "tan(sec(x))+coth(y)*csc(x)")
    assert {str(f.func) for f in result.atoms(sympy.Function)} == {"sin", "cos", "sinh", "cosh"}
