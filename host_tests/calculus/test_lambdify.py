"""`lambdify` agrees with mpmath, and compiles nothing that a user wrote."""

import builtins

import mpmath
import pytest

from ucas import MathError, integrate, lambdify

CIRCULAR = "sin cos tan csc sec cot".split()
FUNCTIONS = [form % name for name in CIRCULAR for form in ("%s", "a%s", "%sh", "a%sh")]
FUNCTIONS += "sqrt exp log log10 sign floor erf erfi Ei Si Ci li".split()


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
