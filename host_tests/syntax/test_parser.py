"""Text as people type it, and text that nobody should."""

import random

import pytest

from ucas import CasError, LimitError, ParseError, evaluate, parse

READINGS = {
    "2x^2y": "2*x**2*y",
    "x(x+1)(x-1)": "x*(x+1)*(x-1)",
    "x y": "x*y",
    "2^3^2": "512",
    "2**-2": "1/4",
    "-x^2": "-(x**2)",
    "a-b-c/d/g": "(a-b)-((c/d)/g)",
    "sin x cos x": "sin(x)*cos(x)",
    "sin 2x + 1": "sin(2*x)+1",
    "sin x^2": "sin(x**2)",
    "sin^2(x) + cos²x": "sin(x)**2+cos(x)**2",
    "SIN(x) + arctan(x) + Ln(x) + ArcSinh(x)": "sin(x)+atan(x)+log(x)+asinh(x)",
    "||x|-1| + 2|y|": "abs(abs(x)-1)+2*abs(y)",
    "2^3! - 5!": "-56",
    "1e3 + .5 + 2.5E-1 + 3ᴇ2": "5203/4",
    "2e + 2i": "2*E+2*I",
    "e^x sin x": "exp(x)*sin(x)",
    "e²x": "E**2*x",
    "πr²": "pi*r**2",
    "-∞": "-oo",
    "√8 + √(x+1) + √x²": "sqrt(8)+sqrt(x+1)+abs(x)",
    "2·x×y÷4 − x⁻¹": "x*y/2-1/x",
    "\ufeff x\u00a0+\t1\r\n": "x+1",
    "x == 1": "Eq(x, 1)",
}
# Each with the column of the fault, and some of the advice.
FAULTS = [
    ("1/2x", 4, "a/(b*c) or (a/b)*c"),
    ("6/2(1+2)", 4, "ambiguous"),
    ("e^2x", 4, "a^(b*c)"),
    ("3^2x", 4, "a^(b*c)"),
    ("sin x/2", 6, "brackets"),
    ("3,5", 2, "decimals take a point"),
    ("1+sinx", 3, "write sin(x)"),
    ("xcos2x", 1, "write x*cos(2x)"),
    ("xe^x", 1, "write x*e^"),
    ("sine(x)", 1, "unknown function sine"),
    ("factr(x)", 1, "did you mean factor?"),
    ("sin^-1(x)", 5, "asin(x)"),
    ("sin(1, 2)", 1, "arguments"),
    ("x in y", 3, "cannot be a name"),
    ("", 1, "missing"),
    ("x+", 3, "missing"),
    ("()", 2, "missing"),
    ("2 3", 3, "operator"),
    ("(x", 3, "expected )"),
    ("[x)", 3, "expected ]"),
    ("x)", 2, "unexpected )"),
    ("1.2.3", 1, "not a number"),
    ("π×θ + $", 7, "cannot read $"),
    ("'x'", 1, "quotes"),
    ("__import__('os')", 1, "cannot read _"),
]


@pytest.mark.parametrize("typed", READINGS)
def test_readings(typed):
    assert evaluate(typed) == parse(READINGS[typed])


NOTATIONS = {
    "sin 30° + cos(60 deg)": "1",
    "15% of 200 + 50%": "61/2",
    "[1, 2; 3, 4]": "[[1, 2], [3, 4]]",
    "x < 1 | |x| > 2": "(x < 1) | (abs(x) > 2)",
    "1 < 2|x|": "1 < 2*abs(x)",
    "x! = 3": "Eq(factorial(x), 3)",
    "x ≠ 3": "Ne(x, 3)",
    "mod + 2*deg + gamma*x": "2*deg + gamma*x + mod",
}


@pytest.mark.parametrize("typed", NOTATIONS)
def test_notations(typed):
    assert str(evaluate(typed)) == NOTATIONS[typed]


@pytest.mark.parametrize("text", ["7 % 3", "1/2°", "x; y", "(x assuming x > 0)"])
def test_misplaced_notations(text):
    with pytest.raises(ParseError):
        evaluate(text)


def test_names_are_whole():
    found = parse("xy + x_1*b2 + αβ + theta + N").free_symbols
    assert sorted(map(str, found)) == ["N", "b2", "theta", "x_1", "xy", "αβ"]


@pytest.mark.parametrize("text, column, advice", FAULTS)
def test_faults(text, column, advice):
    with pytest.raises(ParseError) as caught:
        evaluate(text)
    assert (caught.value.column, advice in str(caught.value)) == (column, True)


def test_parse_runs_no_command():
    with pytest.raises(ParseError):
        parse("diff(x^2, x)")


def test_syntax_is_checked_before_any_work():
    with pytest.raises(ParseError):
        evaluate("9^9^9 + (")


def test_half_a_surrogate_pair():
    with pytest.raises(ParseError):
        evaluate("x + \ud800")


def answer(line):
    try:
        return str(evaluate(line))
    except CasError as error:
        assert "internal" not in str(error), line
        if isinstance(error, ParseError):
            assert 1 <= error.column <= len(line) + 1, line
        return f"{type(error).__name__}: {error}"


def test_a_small_board_reads_them_all_alike(micropython):
    # The search for the nearest name loads every name, which such a heap cannot hold.
    lines = [*READINGS, *(text for text, _, _ in FAULTS if "unknown" not in answer(text))]
    # In 48k, the names that earlier lines leave behind can crowd out the text of an error.
    assert micropython.lines(lines, heap="51k") == [answer(line) for line in lines]


PIECES = [
    *"0123456789.eE xyi+-*/^()[],|!='\"_²⁻√π∞θᴇ×\0\n€",
    *"((())),,xx",
    *"** sin cos log sqrt abs root exp diff subs N Integral Lambda RootOf RootSum oo True".split(),
]


def random_text(seed, count):
    draw = random.Random(seed)
    return ["".join(draw.choices(PIECES, k=draw.randint(1, 9))) for _ in range(count)]


def test_random_text_gives_an_answer_or_a_cas_error():
    answers = [answer(line) for line in random_text(1, 20000)]
    assert sum("Error" not in text for text in answers) > 1000


def test_random_text_on_micropython(micropython):
    lines = random_text(2, 2000)
    found = [text.partition(":")[0] for text in micropython.lines(lines)]
    assert found == [answer(line).partition(":")[0] for line in lines]


def test_nesting_takes_no_stack_and_has_a_limit():
    assert evaluate("(" * 90 + "x" + ")" * 90) == parse("x")
    for text in "(" * 1000 + "x" + ")" * 1000, "-" * 1000 + "x", "x^" * 1000 + "x":
        with pytest.raises(LimitError, match="limits.nesting"):
            evaluate(text)
