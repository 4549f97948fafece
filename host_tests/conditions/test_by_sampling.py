"""Random inequalities, extremes and functions by cases, checked at points by mpmath.

UCAS_RANDOM_CONDITIONS=2000 asks for more of them.
"""

import itertools
import operator
import os
import random
import re

import mpmath
import pytest
from mpmath import mpf

from ucas import LimitError, MathError, Unsupported, evaluate

COUNT = int(os.environ.get("UCAS_RANDOM_CONDITIONS", 60))
RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "!=": operator.ne,
}
GRID = [mpf(k) / 4 for k in range(-24, 25)] + [mpf(-20), mpf(20)]
TINY = mpf(10) ** -25  # At 50 digits, anything less is taken to be 0.
SIDES = """L L*L L*L*L L/L 1/L L/(L*L) abs(L) abs(L)+abs(L) abs(L*L) abs(abs(L)-C) x*abs(L)
sqrt(L) sqrt(L*L) L*sqrt(L) Max(L,L) Min(L,x**2) Heaviside(L)*L""".split()
AGAINST_CONSTANTS = """exp(L) 2**L exp(2*x)-3*exp(x) log(L) log(L/L) log(L)+log(L) log(abs(L))
atan(L) asin(L) sinh(L) floor(L) sqrt(L)+sqrt(L) 2*sin(x) 2*cos(2*x) tan(x) 4*sin(x)**2
sin(x)+cos(x) 1/cos(x) abs(2*sin(x))""".split()
PIECES = "L L*L x**2 C Min(L,C) exp(x) sin(x) Max(L,L) Heaviside(L)*L".split()


@pytest.fixture(autouse=True)
def fifty_digits():
    with mpmath.workdps(50):
        yield


def filled(draw, shape):
    """Put a linear form for each L, and a constant for each C."""
    shape = re.sub("L", lambda _: f"({draw.choice([1, 1, 2, -1])}*x+{draw.randint(-3, 3)})", shape)
    return re.sub("C", lambda _: f"({draw.randint(-2, 3)})", shape)


def rounded(y):
    return 0 if abs(y) < TINY else y


def real_only(function):
    def checked(y):
        value = function(rounded(y))
        if mpmath.im(value) or mpmath.isinf(value):
            raise ValueError
        return value

    return checked


def first_piece(*pieces):
    return next((value for value, holds in pieces if holds), mpmath.nan)


NAMES = vars(mpmath) | {name: real_only(getattr(mpmath, name)) for name in ("sqrt", "log", "asin")}
NAMES |= {
    "Max": max,
    "Min": min,
    "Heaviside": lambda y: (mpmath.sign(y) + 1) / 2,
    "Piecewise": first_piece,
    "Eq": lambda a, b: abs(a - b) < TINY,
    "E": mpmath.e,
    "I": mpmath.j,
}


def compiled(text):
    """Return a text as a function of x, and of the integer of a family."""
    return eval("lambda x, n1=0: " + re.sub(r"\b\d+\b", r"mpf(\g<0>)", str(text)), NAMES)


def holds(sides, relation, x):
    try:
        return RELATIONS[relation](rounded(sides(x)), 0)
    except (ValueError, ZeroDivisionError):
        return False


def random_relation(draw):
    if draw.random() < 0.5:
        left, right = draw.choice(SIDES), draw.choice("C C L".split())
    else:
        left, right = draw.choice(AGAINST_CONSTANTS), "C"
    return filled(draw, left), draw.choice(list(RELATIONS)), filled(draw, right)


def test_the_solution_of_an_inequality_is_where_it_holds():
    draw = random.Random(1)
    solved = 0
    for _ in range(COUNT):
        relations = [random_relation(draw) for _ in range(draw.choice([1, 1, 2]))]
        word, join = draw.choice([(" and ", all), (" or ", any)])
        line = f"solve({word.join(map(' '.join, relations))}, x)"
        try:
            found = [str(part) for part in evaluate(line)]
        except (Unsupported, LimitError):
            continue
        if "RootOf" in str(found):
            continue
        solved += 1
        tests = [(compiled(f"{a}-({b})"), relation) for a, relation, b in relations]
        parts = list(map(compiled, found))
        for x in GRID[:-2] if "n1" in str(found) else GRID:
            turns = range(-8, 9) if "n1" in str(found) else [0]
            count = sum(bool(part(x, n)) for part in parts for n in turns)
            assert count == join(holds(*test, x) for test in tests), (line, found, x)
    assert solved > 0.75 * COUNT


def random_cases(draw):
    a, b = sorted(draw.sample(range(-2, 3), 2))
    first, second, third = (filled(draw, draw.choice(PIECES)) for _ in range(3))
    order = draw.choice(["<", "<="])
    return f"Piecewise(({first}, x {order} {a}), ({second}, x < {b}), ({third}, True))"


def test_an_antiderivative_by_cases_is_continuous_and_has_the_right_slope():
    draw = random.Random(2)
    ends = [mpf(k) / 6 for k in range(-18, 19)]  # Every break is among them.
    for _ in range(COUNT // 8):
        text = random_cases(draw)
        f, F = compiled(text), compiled(evaluate(f"integrate({text}, x)"))
        for a, b in itertools.pairwise(ends):
            area = mpmath.fp.quad(lambda x, f=f: float(f(mpf(x))), [float(a), float(b)])
            assert float(F(b) - F(a)) == pytest.approx(area, abs=1e-7), (text, a)
        whole = compiled(evaluate(f"integrate({text}, x, -3, 3)"))(0)
        assert not rounded(whole - F(mpf(3)) + F(mpf(-3))), text


def test_a_derivative_by_cases_has_a_value_just_where_both_slopes_agree():
    draw = random.Random(3)
    step = mpf(10) ** -15
    for _ in range(COUNT // 4):
        text = random_cases(draw)
        f, slope = compiled(text), compiled(evaluate(f"diff({text}, x)"))
        for x in GRID[:-2]:
            left, right = (f(x) - f(x - step)) / step, (f(x + step) - f(x)) / step
            if abs(left - right) > 1e-9:
                assert mpmath.isnan(slope(x)), (text, x)
            else:
                assert abs(slope(x) - right) < 1e-9, (text, x)


def test_no_value_beats_the_maximum_and_some_come_near():
    draw = random.Random(4)
    points = [mpf(k) / 120 for k in range(-360, 361)]
    for _ in range(COUNT // 4):
        text = random_cases(draw)
        try:
            best = compiled(evaluate(f"maximum({text}, x, -3, 3)"))(0)
        except MathError as error:
            best = compiled(str(error).partition("tends to ")[2])(0)
        assert 0 <= rounded(best - max(map(compiled(text), points))) < 0.3, text


@pytest.mark.parametrize(
    "condition, expected",
    [
        ("1/x > 1 or x^2 >= 0", "[True]"),
        ("x/x > 0 or x < -1", "[x < 0, x > 0]"),
        ("sqrt(x) > 1 or x < -1", "[x < -1, x > 1]"),
    ],
)
def test_a_divisor_or_a_root_binds_its_own_alternative_only(condition, expected):
    assert str(evaluate(f"solve({condition}, x)")) == expected
