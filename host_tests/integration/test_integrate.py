"""Antiderivatives, against numeric differentiation and quadrature by mpmath."""

import json
import random
from pathlib import Path

import mpmath as mp
import pytest

import ucas
from integrands import FAMILIES, area_error, integrand, judged, tower
from ucas import integrate, is_elementary

CASES = Path(__file__).parent.parent / "cases"

# As calculus books print them.
TEXTBOOK = [
    ("x^n", "x^(n+1)/(n+1)"),
    ("1/x", "log(abs(x))"),
    ("2^x", "2^x/log(2)"),
    ("x exp(x^2)", "exp(x^2)/2"),
    ("x^2 exp(x)", "(x^2-2x+2) exp(x)"),
    ("x sin(x)", "sin(x) - x cos(x)"),
    ("sqrt(x) log(x)", "2 x^(3/2) log(x)/3 - 4 x^(3/2)/9"),
    ("atan(x)", "x atan(x) - log(x^2+1)/2"),
    ("tan(x)", "-log(abs(cos(x)))"),
    ("1/cos(x)", "log(abs(sec(x)+tan(x)))"),
    ("cot(x)^2", "-cot(x) - x"),
    ("tan(x)^3 sec(x)", "sec(x)^3/3 - sec(x)"),
    ("1/(1+sin(x))", "-cos(x)/(1+sin(x))"),
    ("log(tan(x))/(sin(x) cos(x))", "log(tan(x))^2/2"),
    ("1/(x^2+a^2)", "atan(x/a)/a"),
    ("sqrt(1-x^2)", "x sqrt(1-x^2)/2 + asin(x)/2"),
    ("1/sqrt(x^2+1)", "asinh(x)"),
    ("1/sqrt(x^2-1)", "log(abs(x+sqrt(x^2-1)))"),
    ("1/(x^2 sqrt(x^2+4))", "-sqrt(x^2+4)/(4x)"),
    ("abs(x)", "x abs(x)/2"),
    ("exp(-x^2)", "sqrt(pi) erf(x)/2"),
    ("1/log(x)", "li(x)"),
    ("sin(x)/x", "Si(x)"),
    ("sinh(2*x)/x", "Shi(2*x)"),
    ("cos(3x)/x", "Ci(3 abs(x))"),
]


@pytest.mark.parametrize(("f", "expected"), TEXTBOOK)
def test_answers_are_as_books_give_them(f, expected):
    assert integrate(f, "x") == ucas.parse(expected)


@pytest.mark.parametrize(
    "f",
    [
        "1/(x**8+1)",
        "(x**4-3*x**2+6)/(x**6-5*x**4+5*x**2+4)",
        "1/(x**2-2)**3",
        "sqrt(x+sqrt(x+1))",
        "x**2/(1-x**4)**(3/4)",
        "(x**2-1)/((x**2+1)*sqrt(x**4+1))",
        "(x+1/x)/sqrt((x-2)*(x+1)**3)",
        "x*cbrt(x+1)",
        "(x+1)/((x-2)*sqrt(x**3+1))",
        "sqrt(sqrt(x**4+1)-x**2)/sqrt(x**4+1)",
        "(x+2)**(1/4)/(x*(2*x+3)**(1/4))",
        "sin(x)/sqrt(sin(2*x))",
        "cos(3*x+1)/x**3",
        "(x**2-1)**(5/2)*acsc(x)/x**3",
        "(3*x*log(x)**2-6*x*log(x)-18*log(x))/(x*(x+3)**2)",
        "x**x*(log(x)+1)",
        "x**2*atanh(x/30)**2/(900-x**2)**2",
    ],
)
def test_answers_are_real_where_the_integrand_is(f):
    assert judged(f, integrate(f, "x")) == ("right", {"real": True})


@pytest.mark.parametrize("f", ["(a+b*x)/((-1-x**2)**(1/4)*(2+x**2))", "abs(acosh(x))"])
def test_bars_never_go_round_a_complex_value(f):
    answer = integrate(f, "x")
    assert judged(f, answer)[0] in ("right", "open")
    assert "abs(acosh" not in str(answer) or "Integral" in str(answer)


@pytest.mark.parametrize(
    ("f", "points"),
    [
        ("1/(2+cos(x))", [-7, -4, -1, 2, 5, 8]),
        ("1/(1+3*sin(x)**2)", [-4, -2, 0, 2, 4]),
        ("1/(sin(x)+cos(x))", [2.5, 3, 4, 5]),
        ("1/(1+2*cos(x))", [2.3, 3, 4]),
        ("abs(x**2-1)*x**2", [-2, -1, 1, 3]),
        ("abs(sin(x))", [-1, 0, mp.pi, 2 * mp.pi, 7]),
        ("sqrt(1+sin(x))", [-3, -mp.pi / 2, 2, 3 * mp.pi / 2, 7]),
        ("sqrt(1-cos(x))**3", [-1, 0, 2, 4, 2 * mp.pi, 7]),
        ("sqrt(x**2-2*x+1)*exp(x)", [-1, 1, 2]),
        ("1/(1+sin(x)+sin(x)**2)", [-4, -2, 0, 2, 4, 6]),
        ("1/(1+3*cos(x)**3+sin(x)/2)", [2.7, 3, 3.4]),
        ("x*acot(x)", [-1, 0, 2]),
        ("(x**2+1)/(x**4+1)", [-2, -1, 0, 1, 2]),
    ],
)
def test_answers_do_not_jump(f, points):
    assert area_error(f, integrate(f, "x"), points) < 1e-6


@pytest.mark.parametrize(
    ("f", "points"),
    [
        ("asin(cos(x))", [-1, 0, mp.pi, 2 * mp.pi, 7]),
        ("acos(cos(x/100))", [1, 100 * mp.pi, 200 * mp.pi, 700]),
        ("x*asin(sin(x/1000))", [1, 500 * mp.pi, 2000]),
    ],
)
def test_an_answer_is_withheld_or_has_no_jump_in_each_period(f, points):
    answer = integrate(f, "x")
    assert "Integral" in str(answer) or area_error(f, answer, points) < 1e-4


def test_roots_with_no_radicals_are_summed_over():
    answer = integrate("1/(x^5+x+3)")
    assert str(answer).startswith("RootSum(")
    assert judged("1/(x**5+x+3)", answer)[0] == "right"


@pytest.mark.parametrize(
    "f",
    [
        "1/(x**3-3*sqrt(2)*x**2+6*x-2*sqrt(2))",
        "x/(x**6-2*sqrt(3)*x**3+3)",
        "1/(x**4+2*sqrt(a)*x**3+(a+2)*x**2+2*sqrt(a)*x+1)",
        "sec(x)/(a+I*a*tan(x))**3",
    ],
)
def test_a_repeated_factor_that_a_surd_hides(f):
    assert judged(f, integrate(f, "x"))[0] == "right"


def test_an_answer_that_is_costly_to_check_is_right_or_withheld():
    f = "x**(25/2)/(x**25+1)"
    assert judged(f, integrate(f, "x"))[0] in ("right", "open")


def test_what_can_be_done_in_a_sum_is():
    assert str(integrate("2x + 3 (x^x + cos(x))")) == "x**2 + Integral(3*x**x, x) + 3*sin(x)"


@pytest.mark.parametrize("parameters", [True, False])
def test_random_members_of_the_standard_families(parameters):
    draw = random.Random(5)
    members = [integrand(draw, family, parameters) for family in FAMILIES]
    statuses = {f: judged(f, integrate(f, "x"))[0] for f in members}
    missed = {f: status for f, status in statuses.items() if status != "right"}
    assert set(missed.values()) <= {"open"} and len(missed) <= 1, missed


def test_a_derivative_is_never_proved_non_elementary():
    draw = random.Random(7)
    verdicts = []
    while len(verdicts) < 80:
        try:
            f = ucas.cancel(ucas.diff(tower(draw, 3), "x"))
        except ucas.MathError:
            continue
        verdicts.append(is_elementary(f, "x"))
        assert verdicts[-1] is not False, f
    assert verdicts.count(True) >= 76


@pytest.mark.parametrize(
    ("f", "expected"),
    [
        ("exp(x^2)", False),
        ("exp(x)/x", False),
        ("exp(5000x)/x", False),
        ("exp(5000x)/(exp(10000x)+1)", True),
        ("1/log(x)", False),
        ("x^x", False),
        ("exp(exp(x))", False),
        ("log(x)/(x+1)", False),
        ("exp(x) log(x)", False),
        ("exp(x) (log(x) + 1/x)", True),
        ("2x exp(x^2) (log(x^2+1) + 1/(x^2+1))", True),
        ("exp(x^2) (log(6) - log(2) - log(3))", None),
        ("exp(x^2) (8 cos(pi/7)^3 - 4 cos(pi/7)^2 - 4 cos(pi/7) + 1)", None),
        ("2^(x^2)", False),
        ("sqrt(1+x^3)", None),
        ("sqrt(1+x^2)", True),
    ],
)
def test_is_elementary(f, expected):
    assert is_elementary(f, "x") is expected


def test_the_towers_get_the_same_answers_on_micropython(micropython):
    rows = (CASES / "towers.jsonl").read_text().splitlines()
    lines = [json.loads(row)["line"] for row in rows[::6]]
    lines += [f"integrate({f}, x)" for f, _ in TEXTBOOK] + ["integrate(sqrt(a+b x)/x, x)"]
    assert micropython.lines(lines) == [str(ucas.evaluate(line)) for line in lines]
