"""What a student sees: decimals, solutions, notes, settings, completion, tables and curves."""

import math

import pytest

import ucas
from ucas_app.editor import Editor
from ucas_app.engine import Calculator
from ucas_app.results import as_text


def sitting(lines):
    """The rows that show the last of some lines, joined by " | ", and its notes."""
    calculator = Calculator()
    for line in lines.split("; "):
        rows = calculator.shown(calculator.enter(line))
    return " | ".join(map(str, rows)), calculator.notes


@pytest.mark.parametrize(
    "lines, shown",
    [
        ("69/20", "69/20 ≈ 3.45"),
        ("6*7", "42"),
        ("x/3", "x/3"),
        ("sqrt(8)", "2*sqrt(2) ≈ 2.828427125"),
        ("[[1, 2], [3, 4]]/4", "[[1/4, 1/2], [3/4, 1]] ≈ [[0.25, 0.5], [0.75, 1]]"),
        ("0.1 + 0.2", "0.3"),
        ("3/5e-3/7", "≈ 85.71428571"),
        ("1000(1 + 0.05/12)^120", "≈ 1647.009498"),
        ("(1 + 1/100)^100", "≈ 2.704813829"),
        ("0.5/3; exact", "1/6"),
        ("0.5/3; 6ans", "1"),
        ("2; Ans + 1", "3"),
        ("g := 9.81", "g := 9.81"),
        ("a := 1/2; f(t) := 4.9t^2; defs", "a := 1/2 | f(t) := 4.9*t**2"),
        ("b := 1.01^100", "b ≈ 2.704813829"),
        ("f(x) := x^3; f'(2)", "12"),
        ("factor(360)", "2^3·3^2·5"),
        ("integrate(cos(x))", "sin(x) + C"),
        ("integrate(C, x)", "C*x + C1"),
        ("integrate(2x, x, 0, t)", "t**2"),
        ("solve(x^2 - 5x + 6)", "x = 2 or x = 3"),
        ("solve(a*x^2 + b*x + c, x)", "x = (-b ± sqrt(b**2 - 4*a*c))/(2*a)"),
        ("solve(x^2 = 2)", "x = ±sqrt(2) | x ≈ -1.414213562 or x ≈ 1.414213562"),
        ("solve([x + y = 3, x - y = 1])", "x = 2, y = 1"),
        ("solve(x + 1 = x, x)", "no solution"),
        ("solve(tan(x) = 0)", "x = pi*n1 | for any integer n1"),
        ("solve(x^2 >= 0, x)", "any real x"),
        ("solve(x > sqrt(2))", "x > sqrt(2) | ≈ x > 1.414213562"),
        ("domain(1/x, x)", "x < 0 or x > 0"),
        ("dsolve([y' = 2y, y(0) = 3])", "y(x) = 3*exp(2*x)"),
        ("eigenvals([[2, 1], [0, 2]])", "lamda = 2 (multiplicity 2)"),
        ("eigenvects([[2, 1], [1, 2]])", "lamda = 1, v = [-1, 1] | lamda = 3, v = [1, 1]"),
        ("set degrees; sin(30) + cos(60°)", "1"),
        ("set degrees; atan(1)", "45"),
        ("set degrees; set radians; atan(1)", "pi/4 ≈ 0.7853981634"),
        ("set real; (-8)^(1/3)", "-2"),
        ("set real; solve(x^3 = 8)", "x = 2"),
        ("set real; solve(x^2 = -1)", "no real solution"),
        ("set real; set complex; solve(x^2 = -1)", "x = ±I"),
        ("set digits 4; pi", "pi ≈ 3.142"),
        ("set digits 4; nsolve(x^2 = 2, x, 1)", "x = 1.414"),
        ("set digits 4; N(pi, 6)", "3.14159"),
        ("set digits 30; N(0.1)", "0.1"),
        ("assume a > 0; sqrt(a^2)", "a"),
        ("assume a > 0; clear a; sqrt(a^2)", "abs(a)"),
        ("assume a > 0; f(a) := abs(a); f(-2)", "2"),
        ("assume a > 0; k := 2; integrate(exp(-a*k*x), x, 0, oo)", "1/(2*a)"),
        ("set degrees; k := 30; limit(sin(x), x, k)", "1/2 ≈ 0.5"),
        ("assume n integer; sin(n*pi)", "0"),
        ("style plain; 69/20", "69/20"),
    ],
)
def test_what_is_shown(lines, shown):
    assert sitting(lines)[0] == shown


def test_prime_powers_and_powers_of_ten_stay_on_the_line():
    calculator = Calculator()
    for line, text in ("factor(360)", "2³·3²·5"), ("1.6e-19*3", "4.8⋅10⁻¹⁹"):
        (row,) = calculator.shown(calculator.enter(line))
        assert as_text(row, "unicode", 80) == text


@pytest.mark.parametrize(
    "lines, advice",
    [
        ("solve(F = ma, a)", "m*a"),
        ("2pir", "pi*r"),
        ("sin(ωt)", "ω*t"),
        ("solve(V = I R, R)", "I1"),
        ("solve(E = m*c^2, m)", "E1"),
        ("1000(1 + i)^2", "i1"),
        ("diff(X^2, x)", "X is not x"),
        ("x^2 dx", "dx is a symbol"),
        ("log(100)", "log10"),
        ("sin(30)", "deg"),
        ("set degrees; sin(pi/6)", "180"),
        ("(-8)^(1/3)", "real_root"),
        ("solve([x + y = 3, x - y = 1], x)", "[x, y]"),
        ("integrate(exp(-a*x), x, 0, oo)", "assuming a > 0"),
        ("integrate(1/x^p, x, 1, oo)", "assuming p > 1"),
        ("summation(r^k, k, 0, oo)", "assuming -1 < r < 1"),
        ("f(x) = 2x + 1", ":="),
        ("solve(1000(1 + r)^10 = 2000, r)", "set real"),
    ],
)
def test_a_note_says_what_to_type(lines, advice):
    assert advice in sitting(lines)[1][0]


@pytest.mark.parametrize(
    "lines",
    [
        "integrate(x*log(x), x)",
        "integrate(a*sin(sin(x)), x, 0, 1)",
        "solve(x^2 + 1 = 0, x)",
        "(3 + 4i)/(1 - 2i)",
        "e^(x + y)",
        "sin(pi/6) + sin(1) + ln(2)",
        "theta + eta + speed + x1",
        "dsolve(y' = log(x), y(x))",
        "set degrees; sin(30) + sin(30°)",
        "factor(360)",
        "ma := 3; 2ma",
        "2xy; xy + 1",
    ],
)
def test_a_clean_line_or_a_repeat_gets_no_note(lines):
    assert sitting(lines)[1] == []


@pytest.mark.parametrize("line, advice", [("d/dx(x^2)", "diff("), ("limit(1/x, x -> 1)", "x, a)")])
def test_a_line_in_a_books_notation_gets_a_note_with_its_error(line, advice):
    calculator = Calculator()
    with pytest.raises(ucas.ParseError):
        calculator.enter(line)
    assert advice in calculator.notes[0]


def test_a_cancelled_note_loses_no_other_and_restores_the_limit(monkeypatch):
    line, work = "integrate(exp(-ab*x), x, 0, oo)", ucas.limits.work
    answer = ucas.evaluate(line)
    monkeypatch.setattr(ucas.limits, "poll", lambda: ucas.limits.work != work)
    assert ucas.notes(line, None, answer) == ["ab is one name; for a product write a*b"]
    assert ucas.limits.work == work


@pytest.mark.parametrize(
    "lines, message",
    [
        ("set digits 0", "1 to 100"),
        ("set gradians", "degrees"),
        ("assume a >", "write assume"),
        ("assume a > 1; assume a < 0", "contradict"),
        ("a := 1; assume a > 0", "clear it"),
        ("degrees := 3; set degrees; sin(degrees)", "clear it"),
        ("table(x, x, 0, 1, 0)", "write table"),
        ("table(x, x, 0, 1000)", "100 rows"),
    ],
)
def test_refusals(lines, message):
    with pytest.raises(ucas.MathError, match=message):
        sitting(lines)


@pytest.mark.parametrize(
    "typed, text, hint",
    [
        ("2 + integ", "2 + integrate(", "integrate(f, x"),
        ("eigenv", "eigenv", "eigenvals eigenvects"),
        ("limit(sin(x)/x, ", "limit(sin(x)/x, ", "limit(f, x"),
        ("hei", "height(", "height(t) := t**2"),
    ],
)
def test_tab_completes_and_shows_the_arguments(typed, text, hint):
    calculator = Calculator()
    calculator.enter("height(t) := t^2")
    editor = Editor(calculator)
    for key in typed + "\t":
        editor.press(key)
    assert editor.text == text and editor.hint.startswith(hint)


def test_a_table():
    rows = Calculator().enter("table([x^2, 1/x], x, 0, 1, 0.5)").rows
    assert rows[1:] == [["0", "0", "undefined"], ["0.5", "0.25", "2"], ["1", "1", "1"]]


@pytest.mark.parametrize("line", ["plot((2cos(t), 2sin(t)), t)", "polar(2, t)"])
@pytest.mark.parametrize("unit", ["radians", "degrees"])
def test_a_curve_goes_once_round_its_circle(line, unit):
    calculator = Calculator()
    calculator.enter("set " + unit)
    points = list(filter(None, calculator.enter(line).paths(60)))
    assert [math.hypot(*point) for point in points] == pytest.approx([2] * len(points))
    angles = [math.atan2(y, x) % math.tau for x, y in points[:-1]]
    assert angles == sorted(angles) and angles[-1] > 6
