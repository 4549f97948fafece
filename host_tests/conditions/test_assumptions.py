"""Conditions and assumptions. What is concluded from one is checked at points that meet it."""

import itertools
import random
from fractions import Fraction

import mpmath
import pytest
import sympy

import ucas
from ucas import CasError, MathError, Unsupported, assuming, evaluate, parse, sqrt, symbols

ANSWERS = {
    "3 < pi < 22/7": "True",
    "log(6) - log(2) >= log(3)": "True",
    "1 + 10^-300 <= 1": "False",
    "x^2 >= 0": "True",
    "x < 0 or (x > 1 and (x - 1)/2 < 2)": "(x < 0) | ((x > 1) & ((x - 1)/2 < 2))",
    "1/x^2 > 0": "1/x**2 > 0",
    "x != 3": "Ne(x, 3)",
    "subs(x^2 > 1 and x < 5, x, 2)": "True",
    "sqrt(x^2) assuming x < 0": "-x",
    "abs(w^2 - b^2) assuming 0 < b < w": "w**2 - b**2",
    "sqrt((b^2 - 4a*c)^2) assuming b^2 < 4a*c": "4*a*c - b**2",
    "a > 0 assuming a >= 0": "a > 0",
    "sign(n - 1/2) assuming n integer, n > 0": "1",
    "[cos(n pi), sin((2n + 1) pi/2), cos(n pi)^2] assuming n integer": "[(-1)**n, (-1)**n, 1]",
    "acos(cos(x)) assuming 0 <= x <= pi": "x",
    "integrate(exp(-a x), x, 0, oo) assuming a > 0": "1/a",
    "integrate(1/x, x) assuming x > 0": "log(x)",
    # The variable of a range is not the symbol of which something is assumed.
    "integrate(abs(x), x, -1, 1) + abs(x) assuming x > 0": "x + 1",
    "limit(abs(x)/x, x, 0, -1) assuming x > 0": "-1",
    # An integer is not generic where it meets something periodic.
    "limit(floor(x), x, n, -1) assuming n integer": "n - 1",
    "limit(sin(x)/(x - n pi), x, n pi) assuming n integer": "(-1)**n",
    # Nor is the end of a closed range.
    "converges(1/k^p, k) assuming p >= 1": "None",
    "converges(1/k^p, k) assuming p <= 1": "False",
    "limit(r^x, x, oo) assuming 0 < r <= 1": "Piecewise((1, Eq(r, 1)), (0, True))",
}


@pytest.mark.parametrize("line", ANSWERS)
def test_answers(line):
    assert str(evaluate(line)) == ANSWERS[line]


def test_micropython_gives_the_same(micropython):
    assert micropython.lines(list(ANSWERS)) == list(ANSWERS.values())


def test_all_but_calculus_fits_a_small_heap(micropython):
    lines = [line for line in ANSWERS if not line.startswith(("integrate", "limit", "converges"))]
    assert micropython.lines(lines, heap="144k") == [ANSWERS[line] for line in lines]


@pytest.mark.parametrize(
    "conditions", ["x > 1, x < 0", "a < b, b < c, c < a", "n integer, 0 < n < 1", "x^2 < 0"]
)
def test_contradictions(conditions):
    with pytest.raises(MathError, match="contradict"):
        evaluate("1 assuming " + conditions)


@pytest.mark.parametrize(
    "line",
    [
        "solve(((-1)^n - 1) x = 0, x) assuming n integer",
        "solve(x^(2n) = 1, x, real=True) assuming n integer, n > 0",
        "limit(x^n, x, oo) assuming n >= 0",
        "limit(gamma(x), x, -n, 1) assuming n integer, n > 0",
        "dsolve([y'' + n^2 y = 0, y(0) = 0, y(pi/2) = 0], y(x)) assuming n integer, n > 0",
    ],
)
def test_no_general_answer_where_it_fails_for_allowed_values(line):
    with pytest.raises(Unsupported):
        evaluate(line)


def test_whole_frequencies_resonate():
    line = "dsolve([y'' + n^2 y = 0, y(0) = 0, y(pi) = 0], y(x)) assuming n integer, n > 0"
    assert str(evaluate(line)) == "[C1*sin(n*x)]"
    assert evaluate("converges((-1)^(k n)/k, k) assuming n integer") is None


@pytest.mark.parametrize("f", ["cos(n*x)", "sin(n*x)*sin(m*x)", "cos(n*x)*cos(2*x)", "sin(n*x)**2"])
def test_fourier_integrals_hold_for_every_integer(f):
    found = sympy.sympify(str(evaluate(f"integrate({f}, x, 0, pi) assuming n integer, m integer")))
    for n, m in itertools.product(range(-2, 3), repeat=2):
        names = {"n": n, "m": m, "sin": mpmath.sin, "cos": mpmath.cos}
        expected = mpmath.quad(eval("lambda x: " + f, names), [0, mpmath.pi])
        assert float(found.subs({"n": n, "m": m})) == pytest.approx(expected, abs=1e-9)


def test_python_symbols_get_their_exceptions_too():
    n, x = symbols("n", integer=True), symbols("x")
    found = ucas.integrate(ucas.cos(n * x), (x, 0, ucas.pi))
    assert str(found) == "Piecewise((pi, Eq(n, 0)), (0, True))"


# Each question has another answer under its assumption.
CHANGED_BY = {
    "sqrt(a^2)": "a > 0",
    "1/(a - abs(a))": "a > 0",
    "sin(n*pi)": "n integer",
    "solve(a*x > 1, x)": "a < 0",
    "solve(x^2 = 4, x)": "x > 0",
    "limit(exp(a*x), x, oo)": "a <= 0",
    "summation(r^k, k, 0, oo)": "abs(r) < 1",
    "simplify(log(a*b) - log(a))": "a > 0, b > 0",
}


def outcome(line):
    try:
        return str(evaluate(line))
    except CasError as error:
        return repr(error)


def test_nothing_outlives_its_assumption():
    before = list(map(outcome, CHANGED_BY))
    for (line, condition), plain in zip(CHANGED_BY.items(), before, strict=True):
        assumed = outcome(f"{line} assuming {condition}")
        with assuming(condition):
            assert outcome(line) == assumed != plain
        assert list(map(outcome, CHANGED_BY)) == before


def test_conditions_read_back_here_and_in_sympy():
    found = evaluate("0 <= x < 1 or x != 2 and y > x")
    assert parse(str(found)) == found
    assert sympy.sympify(str(found)).subs({"x": 2, "y": 3}) is sympy.false


def test_python_operators():
    x = symbols("x")
    assert str((x > 0) & (1 >= x)) == "(x > 0) & (x <= 1)"
    assert (ucas.pi > 3) is True
    with pytest.raises(MathError, match="neither true nor false"):
        bool(x > 0)


def test_a_symbol_carries_its_assumption():
    a, n, plain = symbols("a", positive=True), symbols("n", integer=True), symbols("a")
    assert str(sqrt((a + 1) ** 2)) == "a + 1" and str(sqrt(plain**2)) == "abs(a)"
    assert str(ucas.integrate(ucas.exp(-a * symbols("x")), "x", 0, "oo")) == "1/a"
    assert ucas.sin(n * ucas.pi) == 0
    with pytest.raises(MathError, match="contradict"):
        symbols("a", positive=True, negative=True)


def test_a_block():
    r = symbols("r")
    with assuming(r > 0, "r < 1, n integer"):
        assert str(evaluate("abs(r - 1) + sin(n pi)")) == "1 - r"
        assert ucas.limit("r^k", "k", "oo") == 0
        assert ucas.integrate("abs(r)", r, -1, 1) == 1
    assert str(abs(r)) == "abs(r)"


def test_every_sign_that_is_concluded_holds():
    draw = random.Random(1)
    ends = ["0", "1", "-1", "2", "1/2", "a", "b", "a + 1"]
    pieces = "1 2 a b a*b a^2 b^2 1/a 1/b exp(a) exp(-b) sin(a) cos(b) log(a) sqrt(b)".split()
    grid = [Fraction(k, 4) for k in range(-12, 13)]
    decided = 0
    for _ in range(250):
        conditions = [
            f"{x} {draw.choice(['<', '<=', '>', '>='])} {draw.choice(ends)}" for x in "abab"
        ][: draw.randint(2, 4)]
        f = " ".join(f"{draw.choice('+-')} {p}" for p in draw.sample(pieces, draw.randint(1, 3)))
        holds = eval(f"lambda a, b: {' and '.join(conditions)}")
        points = [(a, b) for a in grid for b in grid if holds(a, b)]
        try:
            found = evaluate(f"[{f} > 0, {f} >= 0, {f} < 0] assuming {', '.join(conditions)}")
        except MathError:
            assert not points or "log" in f or "sqrt" in f or "/" in f, conditions
            continue
        value = sympy.lambdify(sympy.symbols("a b"), sympy.sympify(f), "math")
        for a, b in points if any(type(verdict) is bool for verdict in found) else ():
            try:
                y = value(a, b)
            except (ValueError, ZeroDivisionError):
                continue
            for verdict, truth in zip(found, (y > 0, y >= 0, y < 0), strict=True):
                assert type(verdict) is not bool or verdict == truth, (f, conditions, a, b)
        decided += type(found[2]) is bool
    assert decided > 40
