"""Building, printing, diff, subs and N keep values, by mpmath at points of both signs."""

import random

import mpmath as mp
import pytest
import sympy

from formulas import CONSTANTS, FUNCTIONS, close, formula, value
from ucas import CasError, LimitError, MathError, N, Unsupported, diff, evaluate, parse, subs

POINTS = [{"x": x, "y": y} for x, y in ((0.375, 1.75), (-0.625, 0.25), (2.25, -1.5), (-3.5, -0.75))]


def built(seed, count, depth=3, **options):
    """Random (text, expression) pairs. A text that is refused must have no value."""
    draw = random.Random(seed)
    for _ in range(count):
        text = formula(draw, depth, **options)
        try:
            yield text, parse(text)
        except MathError:
            assert value(text, **POINTS[0]) is None, text


def test_powers_of_a_function_print_in_falling_order():
    assert str(evaluate("tan(x)^3 + tan(x) + tan(x)^11")) == "tan(x)**11 + tan(x)**3 + tan(x)"


def test_automatic_simplification_keeps_the_value(seed=1, count=700):
    compared = 0
    for text, expression in built(seed, count):
        for point in POINTS:
            expected, found = value(text, **point), value(str(expression), **point)
            if expected is not None and found is not None:
                compared += 1
                assert close(expected, found), (text, expression, point)
    assert compared > 2 * count


def test_printed_text_reads_back(seed=2, count=1000):
    for text, expression in built(seed, count):
        again = parse(str(expression))
        if again != expression:  # 2*(x + 1) is multiplied out once it stands in a sum
            pair = [value(str(e), **POINTS[0]) for e in (again, expression)]
            assert None in pair or close(*pair), text
        assert repr(expression) == str(expression)


@pytest.mark.parametrize(
    "text",
    "-x**2 (-x)**y x**-y (x**y)**z x**y**z 1/(x*y) -1/x x/(2*y) (1/2)**x (-2)**x 2**(-1/3) "
    "-(x+1)/y (x+1)**(-3/2) exp(-x)/x sqrt(x)**y 1/sqrt(x) (-1)**(1/3) 1-I -oo "
    "abs(x)/sign(x) Integral(sin(x**2),(x,0,y)) factorial(x)/binomial(x,y) atan2(y,x)".split(),
)
def test_sympy_reads_what_is_printed(text):
    printed, original = sympy.sympify(str(parse(text))), sympy.sympify(text)
    assert printed == original or sympy.expand(printed - original) == 0


@pytest.mark.parametrize(
    "text, printed",
    [
        ("1+x+x^3-2x^2", "x**3 - 2*x**2 + x + 1"),
        ("y^2+2 y x+x^2", "x**2 + 2*x*y + y**2"),
        ("-x+1", "1 - x"),
        ("2 sin(x) x/3", "2*x*sin(x)/3"),
        ("[x=1, (1/2, 2)]", "[Eq(x, 1), (1/2, 2)]"),
        ("sqrt(x^2)", "abs(x)"),
        ("sqrt(x*y) + log(x^2) + asin(sin(x))", "sqrt(x*y) + asin(sin(x)) + log(x**2)"),
        ("cbrt(-8) + 0.1 + 0.2", "-17/10"),
        ("sqrt(12)*sqrt(6)", "6*sqrt(2)"),
        ("(1+i)^-2", "-I/2"),
        ("acos(-1/2) + tan(pi/4)", "1 + 2*pi/3"),
        ("atanh(tanh(x)) + log(8, 4) + floor(pi)", "x + 9/2"),
        ("binomial(x, 2) + binomial(-1, 3)", "x*(x - 1)/2 - 1"),
        ("exp(-oo) + atan(oo)", "pi/2"),
    ],
)
def test_textbook_forms(text, printed):
    assert str(evaluate(text)) == printed


@pytest.mark.parametrize(
    "text",
    "1/0 0^-1 log(0) tan(pi/2) atanh(1) (-1)! oo-oo 0*oo atan2(0,0) cbrt(i) log(2,1) "
    "1/(sqrt(2)^2-2) [1]+1 diff(x*y) diff(x,pi) diff(x,x,-1) subs(1/x,x,0) subs(x,3)".split(),
)
def test_no_such_value(text):
    with pytest.raises(MathError):
        evaluate(text)


def slope(text, point):
    """The derivative in x by a central difference, or None where the formula is not smooth."""
    with mp.workdps(60):
        step = mp.mpf(2) ** -60
        f = [value(text, **point | {"x": point["x"] + k * step}) for k in (-1, 0, 1)]
        if None in f or not close((f[1] - f[0]) / step, (f[2] - f[1]) / step, 1e-6):
            return None
        return (f[2] - f[0]) / (2 * step)


def assert_derivative(text, expression):
    found = str(diff(expression, "x"))
    pairs = [(slope(text, point), value(found, **point)) for point in POINTS]
    pairs = [pair for pair in pairs if None not in pair]
    assert all(close(*pair, 1e-9) for pair in pairs), (text, found, pairs)
    return len(pairs)


@pytest.mark.parametrize("name", sorted(set(FUNCTIONS)))
def test_the_derivative_and_the_value_of_each_function(name):
    assert assert_derivative(f"{name}(x)", parse(f"{name}(x)")) >= 2
    for argument in ["3/8", "-5/8", "9/4", "-7/2", "1+I/2", "-2-I", "I/3", "-3*I"]:
        expected = value(f"{name}({argument})")
        assert expected is None or close(N(f"{name}({argument})"), expected), argument


def test_random_derivatives(seed=3, count=200):
    compared = 0
    for text, expression in built(seed, count):
        try:
            compared += assert_derivative(text, expression)
        except Unsupported as error:
            assert "complex" in str(error)
        except MathError:
            assert value(text, **POINTS[0]) is None, text
    assert compared > 2 * count


@pytest.mark.parametrize(
    "line, expected",
    [
        ("diff(x^4, x, 3)", "24x"),
        ("diff(x^4, (x, 2))", "12x^2"),
        ("diff(x^2 y^3, x, y, 2)", "12 x y"),
        ("diff(atan2(y, x), x)", "-y/(x^2+y^2)"),
        ("diff(Integral(sin(t^2), (t, 0, x^2)), x)", "2x sin(x^4)"),
        ("subs(x - y, [x, y], [y, x])", "y - x"),
        ("subs(x y, [x = 2, y = z])", "2z"),
        ("subs(sin(x) + x, sin(x), 1)", "x + 1"),
        ("subs(Integral(x^y, (x, 0, 1)), x, 2)", "Integral(x^y, (x, 0, 1))"),
    ],
)
def test_forms_of_diff_and_subs(line, expected):
    assert evaluate(line) == parse(expected)


def test_substitution_keeps_the_value(seed=4, count=300):
    for text, expression in built(seed, count):
        expected = value(text, x=-0.625, y=2)
        if expected is not None:
            found = value(str(subs(expression, {"x": "-5/8", "y": 2})))
            assert found is None or close(found, expected), text


def test_numeric_values(seed=5, count=400):
    compared = 0
    for text, expression in built(seed, count, leaves=CONSTANTS):
        expected = None if "x" in text.replace("exp", "") else value(text)
        if expected is not None:
            compared += 1
            assert close(N(expression), expected), text
    assert compared > count / 2


@pytest.mark.parametrize(
    "text, expected",
    [
        ("10^400/(10^400+1)", 1.0),
        ("exp(pi*sqrt(163)) - 262537412640768744", -7.499274028018143e-13),
        ("log(1+10^-300)", 1e-300),
        ("sin(10^100)", -0.3723761236612767),
        ("Ei(-50)", -3.783264029550459e-24),
        ("sin(1)^2 + cos(1)^2 - 1", 0.0),
        ("RootOf(x^5 - x - 1, 0)", 1.1673039782614187),
    ],
)
def test_hard_numeric_values(text, expected):
    assert N(text) == pytest.approx(expected, rel=1e-14, abs=0)


def test_numbers_that_a_float_cannot_show():
    assert N("pi", 5) == 3.1416
    assert [str(N(text)) for text in ("10^400", "3/10^400", "x")] == ["1.0e+400", "3.0e-400", "x"]
    with pytest.raises(LimitError):
        N("sin(10^1000)")
    with pytest.raises(CasError):
        N("1/(sin(1)^2 + cos(1)^2 - 1)")


@pytest.mark.parametrize(
    "line",
    [
        "subs(Integral(x^x*y, (x, 0, 1)), y, x)",
        "subs(RootSum(t^3+t+1, Lambda(t, t*log(y-t))), y, t)",
        "re**2",
    ],
)
def test_what_prints_reads_back_with_the_same_symbols(line):
    found = evaluate(line)
    assert len(found.free_symbols) == 1
    assert parse(str(found)) == found


@pytest.mark.parametrize("step", ["sign(t-x)", "abs(t-x)/(t-x)", "atan(1/(t-x))", "floor(t*x)"])
def test_a_moving_step_is_not_differentiated_under_the_sign(step):
    with pytest.raises(Unsupported):
        evaluate(f"diff(Integral({step}*x^x, (x, 0, 1)), t)")
