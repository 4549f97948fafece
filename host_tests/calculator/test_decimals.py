"""Every digit that N prints is right, at any length and size, and stays so in arithmetic."""

import decimal
import random

import mpmath
import pytest
import sympy

import ucas
from ucas import N, evaluate
from ucas.calculator import decimals

EXACTLY = decimal.Context(1000, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX)
FUNCTIONS = "sin cos tan atan sinh tanh exp log sqrt erf asinh".split()


def rounded(value, digits):
    context = EXACTLY.copy()
    context.prec, context.rounding = digits, decimal.ROUND_HALF_UP
    return context.create_decimal(mpmath.nstr(value, digits + 40))


def positive_constant(draw, depth):
    """Return the text and the value of a random positive constant."""
    if not depth:
        p, q = draw.randrange(1, 60), draw.randrange(7, 40)
        return f"({p}/{q})", mpmath.mpf(p) / q
    (s, u), (t, v) = positive_constant(draw, depth - 1), positive_constant(draw, depth - 1)
    name = draw.choice(FUNCTIONS + ["+", "/", "*"] * 2)
    if name in FUNCTIONS:
        return f"abs({name}(1/3+1/(2+{s})))", abs(getattr(mpmath, name)((5 + u) / (6 + 3 * u)))
    return f"({s}{name}{t})", {"+": u + v, "/": u / v, "*": u * v}[name]


@pytest.mark.parametrize("seed", range(4))
def test_random_constants_from_5_to_200_digits(seed):
    draw = random.Random(seed)
    with mpmath.workdps(300):
        for _ in range(25):
            digits = draw.choice([*range(5, 16), *range(18, 201, 7)])
            text, value = positive_constant(draw, 2)
            n = draw.choice([1, 1, -1, 777, -54321, 10**9])
            got = evaluate(f"N((pi*{text})^({n}), {digits})")
            assert decimal.Decimal(str(got)) == rounded((mpmath.pi * value) ** n, digits), text


@pytest.mark.parametrize("digits", [7, 40])
@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1.0001^100000", lambda: mpmath.mpf("1.0001") ** 100000),
        ("(-0.999)^1000001", lambda: mpmath.mpf("-0.999") ** 1000001),
        ("1.0001^100000.5", lambda: mpmath.mpf("1.0001") ** 100000.5),
        ("(1+1/10^9)^(10^9)", lambda: mpmath.mpf("1.000000001") ** 10**9),
        ("1/200!", lambda: 1 / mpmath.factorial(200)),
        ("1000000!", lambda: mpmath.factorial(10**6)),
        ("log(5000!)", lambda: mpmath.loggamma(5001)),
        ("gamma(1000.5)", lambda: mpmath.gamma(1000.5)),
        ("nCr(20000, 10000)/2^20000", lambda: mpmath.binomial(20000, 10000) / 2**20000),
        ("nPr(3000, 2000)", lambda: mpmath.ff(3000, 2000)),
        ("exp(-10^6) + exp(-10^6-1)", lambda: mpmath.exp(-(10**6)) * (1 + mpmath.exp(-1))),
        ("1 - tanh(400)", lambda: 2 / (1 + mpmath.exp(800))),
        ("2^1000 + 1/3 - 4^500", lambda: mpmath.mpf(1) / 3),
        ("1e-320/3", lambda: mpmath.mpf("1e-320") / 3),
    ],
)
def test_huge_and_tiny_values(text, value, digits):
    with mpmath.workdps(120):
        want = rounded(value(), digits)
    for got in N(text, digits), evaluate(f"N({text}, {digits})"):
        assert decimal.Decimal(str(got)) == want


@pytest.mark.parametrize(
    ("line", "want"),
    [
        ("N(1/2, 20)", "0.50000000000000000000"),
        ("N(-1/3000, 18)", "-0.000333333333333333333"),
        ("N(10^19, 20)", "1.0000000000000000000e+19"),
        ("N((1 + 5/10^20)*(sin(1)^2 + cos(1)^2), 20)", "1.0000000000000000001"),
        ("N(atan(1/2) + atan(1/3) - pi/4, 40)", "0.0"),
        ("N(exp(I), 18)", "0.540302305868139717 + 0.841470984807896507*I"),
        ("N(x/3 + sqrt(2)*x + pi, 4)", "1.748*x + 3.142"),
        ("N(exp(x/2)/sqrt(2*x + 1/2), 3)", "exp(0.5*x)/sqrt(2*x + 0.5)"),
        ("N(x > pi, 3)", "x > 3.14"),
        ("N(x^2 = pi, 3)", "Eq(x**2, 3.14)"),
        ("N(pi, 30) + N(E, 20)", "5.8598744820488384738"),
        ("N(pi, 20) - 3.1415926535897932385", "-3.7356616720497115803e-20"),
        ("sin(N(pi))", "0.0"),
        ("N(2, 5)^100000", "9.99e+30102"),
        ("gamma(N(1/2, 4))", "1.772"),
        ("floor(N(pi))", "3"),
        ("diff(N(pi*x^2, 4))", "6.283*x"),
        ("solve(x^2 = N(pi, 4))", "[-1.772, 1.772]"),
        ("det(N([[1, pi], [2, 3]], 4))", "-3.283"),
        ("N(N(pi, 5), 30)", "3.1416"),
        ("nsolve(x^2 = 2, x, 1) - 1.41421356", "2.3731e-09"),
        ("latex(N(x/10^20/3, 2))", r"3.3 \cdot 10^{-21} x"),
    ],
)
def test_what_prints(line, want):
    assert str(evaluate(line)) == want


def test_a_decimal_in_python():
    x, long = ucas.symbols("x"), N(ucas.pi, 25)
    assert str(2 * long - x) == "6.283185307179586476925287 - x"
    assert (float(long), type(N(ucas.pi, 15))) == (3.141592653589793, float)
    assert long == N("pi", 25) != N("pi", 26)
    assert (long * x).free_symbols == {x}
    assert (long * x).subs(x, 2) == 2 * long
    assert str(ucas.parse(str(long))) == str(sympy.Rational(str(long)))
    assert str(ucas.sqrt(0.25) + x) == "x + 1/2"


def test_single_floats_get_no_more_digits_than_they_hold(monkeypatch):
    monkeypatch.setattr(decimals, "FLOAT_DIGITS", 6)
    assert type(N("pi", 6)) is float
    assert (str(N("pi", 10)), isinstance(N("pi", 10), ucas.Expr)) == ("3.141592654", True)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("N(pi, 0)", "at least one digit"),
        ("N(pi, 10^6)", "limits.digits"),
        ("N(integrate(x^x, x, 0, 1), 30)", "at most 15"),
        ("N(1/(sin(1)^2 + cos(1)^2 - 1), 30)", "zero|undefined"),
        ("sin(10^30*nsolve(x^2 = 2, x, 1))", "cancellation|pole"),
    ],
)
def test_errors_name_the_cause(line, cause):
    with pytest.raises(ucas.CasError, match=cause):
        evaluate(line)


def test_on_micropython(micropython):
    script = """
from ucas import *
print(N(pi, 25) * 2, N("1/1000!", 5), evaluate("N(x/3, 3) + 1"), latex(N(pi, 18)))
"""
    want = "6.283185307179586476925287 2.4852e-2568 0.333*x + 1 3.14159265358979324"
    assert micropython.run(script).strip() == want
