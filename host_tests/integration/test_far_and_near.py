"""Integrals whose branches lie far off, close together or in disguise, against SymPy's numbers."""

import pytest
import sympy

import ucas

DIGITS = 800


def at(formula, **values):
    point = {sympy.Symbol(name): sympy.sympify(value) for name, value in values.items()}
    return sympy.sympify(str(formula)).xreplace(point).evalf(DIGITS)


def slope_error(f, answer, x, **parameters):
    step = sympy.Rational(1, 10**360)
    x = sympy.sympify(x)
    rise = at(answer, x=x + step, **parameters) - at(answer, x=x, **parameters)
    return abs(rise / step - at(f, x=x, **parameters))


@pytest.mark.parametrize(
    ("f", "x", "parameters"),
    [
        ("sqrt(x+20)*sqrt(x+30)/sqrt((x+20)*(x+30))", "-35", {}),
        ("sqrt(x+10**40)*sqrt(1/(x+10**40))", "-10**41", {}),
        ("1+10**-300*sqrt(x+20)*sqrt(x+30)/sqrt((x+20)*(x+30))", "-35", {}),
        ("1+exp(-700)*sqrt(x)*sqrt(1/x)", "-1", {}),
        ("sqrt(x)*sqrt(x-exp(-553))/sqrt(x*(x-exp(-553)))", "-1", {}),
        ("sqrt(a-1000)*sqrt(x)/sqrt((a-1000)*x)", "-2", {"a": 3}),
        ("sqrt(1000-a)*sqrt(x)/sqrt((1000-a)*x)", "-2", {"a": 2000}),
        ("sqrt(b-a)*sqrt(x)/sqrt((b-a)*x)", "-2", {"a": 5, "b": 1}),
        ("sqrt(x**2*(x+10**60))", "-1", {}),
        ("cot(x)/(a**4-b**4*csc(x)**2)**(1/4)", "1/3", {"a": 1, "b": 2}),
        ("tan(x)/(a**3-b**3*cos(x)**n)**(4/3)", "1/3", {"a": 1, "b": 2, "n": 3}),
        ("abs(x**2-a)", "1", {"a": -3}),
        ("abs(exp(x)-a)", "1", {"a": -3}),
        ("log(exp(I*x))/I", "4", {}),
        ("x**(log(4)/log(2)-3)", "2", {}),
        ("x**(atan(1/2)+atan(1/3)-pi/4-1)", "2", {}),
        ("exp(((a+1)**2-a**2-2*a-1)*x)", "2", {"a": 3}),
        ("sin(log(4)*x)*cos(2*log(2)*x)", "2", {}),
        ("1/((x-log(4))*(x-2*log(2)))", "2", {}),
        ("sqrt(x**2+log(6)-log(2)-log(3))", "-2", {}),
    ],
)
def test_the_slope_is_right_on_every_branch(f, x, parameters):
    answer = ucas.integrate(f, "x")
    assert "Integral" not in str(answer)
    assert slope_error(f, answer, x, **parameters) < sympy.Rational(1, 10**310)


@pytest.mark.parametrize(
    ("f", "start", "end", "area"),
    [
        ("sign(x)*sign(x-10^-100)", "-1", "1", "2-2/10**100"),
        ("sign(x-10^90)*sign(x-10^90-10^-90)", "0", "2*10**90", "2*10**90-2/10**90"),
        ("sign((x-1)^2-pi/10^58)", "0", "2", "2-4*sqrt(pi)/10**29"),
        ("(x+1)*sign(x+1-10^-15)", "-2", "0", "1-10**-30"),
        ("sqrt(x+1)*sqrt(x)/sqrt((x+1)*x)", "-3", "2", "1"),
    ],
)
def test_no_jump_is_too_small_or_too_close_to_another(f, start, end, area):
    answer = ucas.integrate(f, "x")
    assert abs(at(answer, x=end) - at(answer, x=start) - at(area)) < 1e-300


@pytest.mark.parametrize("f", ["x^sign(a)", "exp((abs(a)+a)*x)"])
def test_no_divisor_is_zero_for_a_range_of_parameters(f):
    answer = ucas.integrate(f, "x")
    assert "Integral" in str(answer) or at(answer, x=2, a=-1).is_finite


def test_a_pole_that_may_not_be_real_proves_no_divergence():
    assert ucas.evaluate("integrate(1/(x^2+a), x, -oo, oo)") == ucas.parse("pi/sqrt(a)")


def test_an_odd_term_with_poles_is_not_dropped():
    try:
        answer = ucas.evaluate("integrate(tanh(I*x)*exp(x^4), x, -2, 2)")
    except ucas.MathError:
        return
    assert "Integral" in str(answer)
