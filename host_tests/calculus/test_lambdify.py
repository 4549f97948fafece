"""`lambdify` agrees with mpmath, and compiles nothing that a user wrote."""

import builtins

import mpmath
import pytest

from ucas import MathError, integrate, lambdify

CIRCULAR = "sin cos tan csc sec cot".split()
FUNCTIONS = [form % name for name in CIRCULAR for form in ("%s", "a%s", "%sh", "a%sh")]
FUNCTIONS += "sqrt exp log log10 sign floor erf erfi Ei Si Ci li".split()


def side(x):
    return (x > 0) + (x >= 0)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_function_where_it_is_real(name):
    function = lambdify("x", f"{name}(x)")
    reference = getattr(mpmath, name.lower())
    points = [x for x in (-2.5, -0.4, 0.3, 1.7) if not mpmath.im(reference(x))]
    assert [function(x) for x in points] == pytest.approx([float(reference(x)) for x in points])
    assert points


@pytest.mark.parametrize(
    "text, value",
    [
        ("x^3 - x/y + pi", -8 + 0.5 + mpmath.pi),
        ("cbrt(4*x)", -2),
        ("abs(x)^y + sign(x + 2)", 16),
        ("atan2(y, x)", mpmath.atan2(4, -2)),
        ("exp(I*x) + y", mpmath.exp(-2j) + 4),
        ("sin(x + I)", mpmath.sin(-2 + 1j)),
        ("factorial(y)", 24),
        (
            "Integral(exp(sin(t))*x, (t, 0, y))",
            -2 * mpmath.quad(lambda t: mpmath.e ** mpmath.sin(t), [0, 4]),
        ),
        ("7/2", 3.5),
    ],
)
def test_values(text, value):
    assert lambdify(["x", "y"], text)(-2.0, 4.0) == pytest.approx(complex(value))


def test_a_sum_over_roots():
    area = lambdify("x", integrate("1/(x^5 + x + 3)"))
    assert area(1) - area(0) == pytest.approx(mpmath.quad(lambda x: 1 / (x**5 + x + 3), [0, 1]))


def test_lists_and_tuples_keep_their_shape():
    assert lambdify("x", "[[x, 2], (x^2,), []]")(3) == [[3, 2], (9,), []]


def test_no_name_reaches_the_compiler_and_nothing_is_computed_twice(monkeypatch):
    lambdify("x", "x")
    compiled, real_exec = [], exec
    monkeypatch.setattr(
        builtins, "exec", lambda *args: compiled.append(args[0]) or real_exec(*args)
    )
    function = lambdify(["open", "v0"], "sin(open)^2 + v0*sin(open)")
    monkeypatch.undo()
    assert function(1, 2) == pytest.approx(mpmath.sin(1) ** 2 + 2 * mpmath.sin(1))
    assert "open" not in compiled[-1]
    assert compiled[-1].count("sin") == 1


@pytest.mark.parametrize(
    "variables, text",
    [("x", "x + y"), ("[x, x]", "x"), ("2", "x"), ("x", "x = 1"), ("x", "latex(x)")],
)
def test_bad_arguments(variables, text):
    with pytest.raises(MathError):
        lambdify(variables, text)


def test_on_micropython_a_call_needs_no_more_of_the_library(micropython):
    script = """
from ucas import *
f = lambdify("x", diff("sec(x)*exp(-x^2)"))
limits.poll = lambda: True
print(f(0.5))
"""
    slope = mpmath.diff(lambda x: mpmath.sec(x) * mpmath.exp(-(x**2)), 0.5)
    assert float(micropython.run(script)) == pytest.approx(slope, rel=1e-5)


@pytest.mark.parametrize(
    "text, reference",
    [
        ("Piecewise((sqrt(x), x > 0), (1, x = 0), (x^2, True))", lambda x: [x**2, 1, 2][side(x)]),
        ("Piecewise((log(x), x > 0 and log(x) > 1), (0, True))", lambda x: (x > 0) * mpmath.log(4)),
        ("x*Heaviside(x) + Heaviside(x)", lambda x: [0, 0.5, 5][side(x)]),
        ("Max(x, 1, x^2) - Min(sin(x), 0)", lambda x: max(1, x**2) - min(mpmath.sin(x), 0)),
        ("x < -1 or x >= 4", lambda x: x != 0),
        ("Mod(x, 3) + ceiling(x) + round(x)", lambda x: [0.5 - 2 - 3, 0, 9][side(x)]),
        ("gamma(x + 3) + erfc(x)", lambda x: mpmath.gamma(x + 3) + mpmath.erfc(x)),
        ("N(pi, 30)*x", lambda x: mpmath.pi * x),
    ],
)
def test_later_functions_need_no_more_of_the_library(text, reference, monkeypatch):
    function = lambdify("x", text)
    monkeypatch.setattr("ucas.calculus.lambdify.guarded", None)
    for x in -2.5, 0.0, 4.0:
        assert function(x) == pytest.approx(float(reference(x)))


def test_what_math_lacks_goes_through_n():
    function = lambdify("x", "Piecewise((zeta(x), x > 1), (im(sqrt(x)), True))")
    assert [function(3), function(-4)] == pytest.approx([float(mpmath.zeta(3)), 2])


def test_where_no_piece_applies():
    with pytest.raises(ValueError):
        lambdify("x", "Piecewise((1, x > 0))")(-1)
