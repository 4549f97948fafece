"""The calculator apart from any screen: definitions, commands, help and plots."""

import ast
import math
import re

import pytest

import ucas
from toolchain import ROOT
from ucas_app.engine import HISTORY_LINES, Calculator
from ucas_app.manual import help_text
from ucas_app.results import plain


def last_answer(lines):
    calculator = Calculator()
    return [plain(calculator.enter(line)) for line in lines.split("; ")][-1]


@pytest.mark.parametrize(
    "lines, answer",
    [
        ("a := 3; 2a + 1", "7"),
        ("f(x) := x^2; diff(f(sin(t)), t)", "2*cos(t)*sin(t)"),
        ("f(x, y) := x - y; f(y, x)", "y - x"),
        ("x := 3; f(x) := x^2; f(2)", "4"),
        ("p := q + 1; q := 2; p", "3"),
        ("q := 2; p := q + 1; q := 5; p", "3"),
        ("n := 1; n := n + 1; n", "2"),
        ("f(x) := k*x; k := 3; f(2)", "6"),
        ("m := [[1, 2], [3, 4]]; det(m)", "-2"),
        ("line := x + y = 2; solve(line, x)", "[2 - y]"),
        ("b + 1; b := 2; c := ans; clear b; c", "3"),
        ("6*7; isprime(4); ans/2", "21"),
        ("N(1/4); ans*2", "0.5"),
        ("factorint(2*11*3)", "{2: 1, 3: 1, 11: 1}"),
        ("a := 1; b := 2; clear(a); defs", "b := 2"),
        ("a := 1; clear all; defs", "nothing is defined"),
        ("1; 1; 2 # two; history", "1\n2"),
        ("\ufeffa\u00a0:= 2; a", "2"),
        ("  # nothing", ""),
    ],
)
def test_answers(lines, answer):
    assert last_answer(lines) == answer


@pytest.mark.parametrize(
    "lines, message",
    [
        ("a := a + 1", "a refers to itself"),
        ("f(n) := n*f(n - 1)", "f refers to itself"),
        ("a := b; b := c; c := 2a", "c refers to itself"),
        ("x^2; x := ans", "x refers to itself"),
        ("pi := 3", "taken"),
        ("N := 3", "taken"),
        ("e := 3", "cannot be the name"),
        ("f(x, x) := 1", "taken"),
        ("2a := 1", "write a := 3"),
        ("a := 1 +", r"column 9\b"),
        ("a := isprime(2)", "can be named"),
        ("f(x) := x; f(1, 2)", r"write f\(x\)"),
        ("f(x) := x; diff(f, x)", r"write f\(x\)"),
        ("x := 3; diff(x^2, x)", "x has a value"),
        ("x := 3; diff(x^5, (x, 2))", "x has a value"),
        ("x := 3; subs(x^2, x, 2)", "x has a value"),
        ("x := 3; integrate(x^2, x)", "x has a value"),
        ("ans", "no ans yet"),
        ("a := 1; clear", "clear all"),
        ("clear a", "not defined"),
        ("help(nonsense)", "no help"),
        ("style fancy", "one of"),
        ("plot(x, x, 1, 0)", "a < b"),
        ("plot(sqrt(x), x, -2, -1)", "no real values"),
        ("plot(x*y, x, 0, 1)", "y"),
    ],
)
def test_errors_leave_the_definitions_alone(lines, message):
    calculator = Calculator()
    *before, last = lines.split("; ")
    for line in before:
        calculator.enter(line)
    definitions = calculator.enter("defs")
    with pytest.raises(ucas.CasError, match=message):
        calculator.enter(last)
    assert calculator.enter("defs") == definitions


def test_history_is_bounded():
    calculator = Calculator()
    for number in range(100):
        calculator.enter(str(number))
    assert calculator.history == [str(number) for number in range(100 - HISTORY_LINES, 100)]


def test_help_covers_the_functions_and_its_examples_run():
    python_only = {"evaluate", "parse", "symbols", "lambdify", "notes", "unload"}
    functions = {name for name in ucas.__all__ if type(getattr(ucas, name)) is type(last_answer)}
    for name in sorted(functions - python_only):
        assert Calculator().enter(help_text(name).partition("Example: ")[2]) is not None


def test_the_app_uses_only_public_names():
    for path in (ROOT / "firmware").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and re.match(r"ucas\b", node.module or ""):
                assert node.module == "ucas"
                assert {alias.name for alias in node.names} <= {*ucas.__all__, "__version__"}


def rows_by_column(line, columns=101, rows=50):
    plot = Calculator().enter(line)
    found = {column: set() for column in range(columns)}
    for column, first, final in plot.strokes(columns, rows):
        found[column].update(range(first, final + 1))
    return plot, found


def test_a_plot_passes_through_the_values_with_no_gap():
    plot, drawn = rows_by_column("plot(sin(5x), x, 0, 4)")
    for column in range(100):
        assert plot.row(math.sin(column / 5), 50) in drawn[column]
        assert min(abs(a - b) for a in drawn[column] for b in drawn[column + 1]) <= 1


@pytest.mark.parametrize("f", ["1/(x - 0.013)", "tan(x + 1.56)", "sign(x - 0.01)", "1/x"])
def test_a_plot_does_not_join_across_a_pole_or_a_jump(f):
    plot, drawn = rows_by_column(f"plot({f}, x, -1, 1)")
    assert all(plot.row(0, 50) not in drawn[column] for column in range(45, 56))


# Cut the free heap into small pieces, and then fill the table of names, as a long sitting does.
WORN_HEAP = """
import gc, ucas
from ucas_app.engine import Calculator
calculator = Calculator()
pieces = [None] * 200
try:
    for k in range(200):
        pieces[k] = bytearray(5000 if k % 2 else 700)
except MemoryError:
    pass
for k in range(1, 200, 2):
    pieces[k] = None
try:
    for k in range(2000):
        hasattr(gc, "n%d" % k)
except MemoryError:
    print("full")
for attempt in range(2):
    try:
        print(calculator.enter("factor(x^2 - 1)"))
    except ucas.CasError as error:
        print(error)
"""


def test_a_full_table_of_names_costs_only_one_line(micropython):
    full, error, answer = micropython.run(WORN_HEAP).splitlines()
    assert (full, answer) == ("full", "(x - 1)*(x + 1)") and "enter the line again" in error
