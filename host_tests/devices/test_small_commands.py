"""The small bundle's own commands, against SymPy."""

import os
import random

import pytest
import sympy
from sympy.abc import a, x, y

from measure.runs import answers

COUNT = int(os.environ.get("COUNT", 25))


@pytest.fixture
def ask(calculator, bundles):
    def answers_in_sympy(lines):
        found = answers(bundles / "small", lines)
        assert len(found) == len(lines), found[-1]
        return [None if "full bundle" in text else sympy.sympify(text) for text in found]

    return answers_in_sympy


def polynomial(dice, symbols, degree):
    size = dice.choice([2, 9, 10**12])
    total = dice.randint(1, size) * symbols[0] ** dice.randint(1, degree)
    for _ in range(dice.randint(0, 4)):
        powers = sympy.prod(s ** dice.randint(0, degree - 1) for s in symbols)
        total += dice.randint(-size, size) * powers
    return total or x


def test_factor_finds_the_irreducibles(ask):
    dice = random.Random(1)
    given = [sympy.prod(polynomial(dice, [x], 4) for _ in range(3)).expand() for _ in range(COUNT)]
    given += [x**30 - 1, x**8 - 40 * x**6 + 352 * x**4 - 960 * x**2 + 576, 4 * x**4 + 1, x * y + x]
    for f, found in zip(given, ask([f"factor({f})" for f in given]), strict=True):
        assert (found - f).expand() == 0
        pieces = [piece.as_base_exp()[0] for piece in sympy.Mul.make_args(found)]
        assert all(piece.is_number or sympy.Poly(piece).is_irreducible for piece in pieces), f


def test_gcd_and_cancel(ask):
    dice = random.Random(2)
    triples = [[polynomial(dice, [x, y, a], 3) for _ in range(3)] for _ in range(COUNT)]
    pairs = [((f * h).expand(), (g * h).expand()) for f, g, h in triples]
    for (f, g), found in zip(pairs, ask([f"gcd({f}, {g})" for f, g in pairs]), strict=True):
        assert found in (sympy.gcd(f, g), -sympy.gcd(f, g))
    for (f, g), found in zip(pairs, ask([f"cancel(({f})/({g}))" for f, g in pairs]), strict=True):
        top, bottom = sympy.fraction(found)
        assert (top * g - bottom * f).expand() == 0 and sympy.gcd(top, bottom).is_number


def test_roots_come_in_order_however_close(ask):
    tiny = sympy.Rational(1, 10**30)
    f = (x**2 - 2) * (x**2 - 2 - tiny) * (x - tiny) * (x - 2 * tiny) * (x**2 + 1)
    [found] = ask([f"solve({f.expand()})"])
    assert all(f.subs(x, root).expand() == 0 for root in found) and len(set(found)) == 8
    assert found[:6] == sorted(found[:6], key=lambda root: root.evalf(60))


@pytest.mark.parametrize(
    "command, f",
    [
        ("expand", "(sqrt(x + 1) + 1)^4*(x + 1/x)^2/(x + 2)"),
        ("expand", "(exp(x) + exp(-x))^3*sin((x + 1)^2)"),
        ("expand", "(2^x + sqrt(2))*(sqrt(-x) + 1/sqrt(x))^2"),
        ("cancel", "(exp(2*x) - 1)/(exp(x) - 1) + (x - 1)/(sqrt(x) - 1)"),
        ("cancel", "1/(1/x + sqrt(x + 1))^2"),
    ],
)
def test_rewriting_keeps_the_value(ask, command, f):
    [found] = ask([f"{command}({f})"])
    for point in (sympy.Rational(-7, 3), sympy.Rational(5, 7)):
        assert abs((found - sympy.sympify(f)).subs(x, point).evalf(30)) < 1e-20


def test_integrals_have_the_right_slope(ask):
    integrands = ["1/(x + (-1)^(1/3))", "1/(x + sqrt(a))", "1/(3 - 2*x)", "x^a", "x^(-sqrt(2))"]
    integrands += ["exp(x*log(2))", "sin(pi*x)", "x*cos(x^2 + a)", "cos(x)/sin(x)", "(x + 1)^2/x"]
    integrands += ["x*sqrt(1 - x^2)", "exp((a - 1)*x)", "log(x)^2/x", "sin(x)^2*cos(x)"]
    real = sympy.Symbol("x", real=True)
    for f, found in zip(integrands, ask([f"integrate({f}, x)" for f in integrands]), strict=True):
        error = found.subs(x, real).diff(real) - sympy.sympify(f).subs(x, real)
        assert abs(error.subs({real: sympy.Rational(5, 7), a: -3}).evalf(30)) < 1e-20, f


def test_what_may_be_wrong_is_refused(ask):
    lines = [
        "integrate(x^(log(4)/log(2) - 3), x)",
        "integrate(x^(sin(a)^2 + cos(a)^2 - 2), x)",
        "integrate(x^((a + 1)^2 - a^2 - 2*a - 2), x)",
        "integrate(exp((log(6) - log(2) - log(3))*x), x)",
        "integrate(sin((abs(a) + a)*x), x)",
        "integrate(cos((sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))*x), x)",
        "integrate(1/((-1)^(1/3)*x - 1), x)",
        "solve(x^2/x)",
        "solve(exp(log(x)) = -1)",
        "solve((log(4) - 2*log(2))*x = 1)",
        "solve(x = x)",
    ]
    assert ask(lines) == [None] * len(lines)
