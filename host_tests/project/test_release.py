"""Programs written against version 0.1.0 keep working, and what it printed or saved still reads.

These tests pass on that release itself. Add to them; never change them to suit new code.
"""

import ast
import inspect
import shutil
import subprocess
import sys

import mpmath as mp
import pytest
from checks import equal
from numeric import parse

import ucas
from toolchain import ROOT
from ucas_app import cli, keys, screen, terminal
from ucas_app.engine import Calculator

DATA = ROOT / "host_tests" / "data"
_ROWS = (DATA / "calls-0.1.0.txt").read_text(encoding="utf-8").splitlines()[1:]
PRINTED = {call: printed.strip() for call, printed in zip(_ROWS[::2], _ROWS[1::2], strict=True)}

NAMES = """Abs CasError Ci E Ei Eq Expr I LimitError MathError N ParseError Rational Si
Unsupported acos acosh acot acoth acsc acsch apart asec asech asin asinh atan atan2
atanh binomial cancel cbrt charpoly coeffs collect content cos cosh cot coth
count_solutions crt csc csch cyclotomic degree det diff discriminant div eliminate erf
erfi evaluate exp expand factor factor_list factorial factorint floor gcd gcdex groebner
hint in_ideal in_radical integrate inv is_elementary is_irreducible isprime lambdify
latex lcm li limit limits log log10 minpoly nsolve oo parse pdiv pi pretty primitive
prove reduced resultant root rref sec sech series sign simplify sin sinh solve sqf sqrt
steps subs symbols tan tanh together unload""".split()
# These stay symbols, whatever they come to mean before a bracket or after a number.
SYMBOLS = """gamma zeta beta re im arg sum product max min mod deg mean norm rank trace domain
round int dot cross eye C1 n1 xy""".split()
ERRORS = {
    "2 +": "ParseError",
    "1/0": "MathError",
    "9^9^9": "LimitError",
    "solve(x^x = cos(x))": "Unsupported",
}
FLAGS = {
    "tools/bench.py": "--only --integrals --write-docs",
    "tools/build.py": "--out --bignum --app --debug --mpy-version --mpy-cross",
    "tools/bundle.py": "--out",
    "tools/deploy.py": "--port",
    "tools/simulate.py": "--size --scale --zoom --heap --lib --out",
}
MAKE = {
    "run": "tools/run.py",
    "test ARGS=-kx": "-kx",
    "mpy MPY_VERSION=5": "--mpy-version 5",
    "mpy MPY_CROSS=other": "other",
    "size": "tools/size.py",
    "lint": "ruff",
    "bundles": "build/bundles",
    "deploy PORT=COM3": "COM3",
    "deploy BUILD=mpy-bignum": "build/mpy-bignum/ucas",
    "bench ARGS=--only=x": "--only=x",
    "figures": "--write-docs",
    "package.json": "tools/package_json.py",
    "clean": "build",
}


def same_value(found, printed):
    """Whether a result has the type and the value of one that the release printed."""
    if isinstance(found, ucas.Expr):
        if isinstance(printed, ast.Call) and printed.func.id == "Eq":
            return str(found).startswith("Eq(") and all(map(same_value, found.args, printed.args))
        text = ast.unparse(printed)
        if ast.unparse(parse(str(found))) == text:
            return True
        with mp.workdps(30):
            return "." not in text and equal({}, parse(str(found)), printed)
    if isinstance(printed, ast.List | ast.Tuple):
        return (
            isinstance(found, list if isinstance(printed, ast.List) else tuple)
            and len(found) == len(printed.elts)
            and all(map(same_value, found, printed.elts))
        )
    wanted = ast.literal_eval(printed)
    if isinstance(wanted, float | complex):
        return isinstance(found, type(wanted)) and found == pytest.approx(wanted, rel=1e-14)
    return isinstance(found, type(wanted)) and found == wanted


def answer(call):
    names = {}
    exec("from ucas import *\nx, y, a, t = symbols('x y a t')", names)
    return eval(call, names)


def expressions_in(result, node):
    """The text that the release printed for each expression in a result."""
    if isinstance(result, ucas.Expr):
        return [ast.unparse(node)]
    if isinstance(result, list | tuple):
        return [text for pair in zip(result, node.elts) for text in expressions_in(*pair)]
    return []


@pytest.mark.parametrize("call", PRINTED, ids=lambda call: call[:40])
def test_a_call_gives_what_it_gave_and_that_still_reads(call):
    result, printed = answer(call), ast.parse(PRINTED[call], mode="eval").body
    assert same_value(result, printed), f"{result!r} was {PRINTED[call]}"
    for text in expressions_in(result, printed):
        assert same_value(ucas.parse(text), parse(text))


def test_the_comparison_can_fail():
    assert same_value(answer("[x*(x + 1)]"), parse("[x**2 + x]"))
    for call, printed in [("x + 1", "x"), ("[x]", "(x,)"), ("parse('1/2')", "0.5"), ("N(2)", "2")]:
        assert not same_value(answer(call), parse(printed))


def test_names():
    assert set(NAMES) <= set(ucas.__all__)
    assert isinstance(ucas.__version__, str)


def test_names_on_micropython(micropython):
    script = "from ucas import *\nprint(*dir())"
    assert set(NAMES) <= set(micropython.run(script).split())


@pytest.mark.parametrize("name", SYMBOLS)
def test_a_symbol_stays_one(name):
    symbol, x = ucas.symbols(f"{name} x")
    assert ucas.evaluate(f"2*{name}*x - {name} + sin({name})").subs(
        symbol, x
    ) == 2 * x * x - x + ucas.sin(x)
    assert ucas.evaluate(f"diff({name}*x, {name})") == x


@pytest.mark.parametrize("line", ERRORS)
def test_error_classes(line):
    with pytest.raises(getattr(ucas, ERRORS[line])) as raised:
        ucas.evaluate(line)
    assert isinstance(raised.value, ucas.CasError)
    assert ERRORS[line] != "ParseError" or raised.value.column == 4


@pytest.mark.parametrize(
    "name, value, line",
    [
        ("nesting", 3, "((((((x))))))"),
        ("digits", 20, "7^100"),
        ("terms", 5, "expand((x + y + 1)^5)"),
        ("work", 10, "expand((x + y + 1)^40)"),
        ("poll", lambda: True, "expand((x + y + 1)^40)"),
    ],
)
def test_limits(monkeypatch, name, value, line):
    monkeypatch.setattr(ucas.limits, name, value)
    with pytest.raises(ucas.LimitError):
        ucas.evaluate(line)


@pytest.mark.parametrize(
    "function, parameters",
    [
        (terminal.main, "path style width"),
        (Calculator, "path style"),
        (screen.Screen, "display width height keys colours scale path"),
        (screen.Screen.run, "self"),
        (keys.SerialKeys, "stream"),
    ],
)
def test_the_apps_entry_points(function, parameters):
    signature, names = inspect.signature(function), parameters.split()
    assert list(signature.parameters)[: len(names)] == names
    signature.bind(*names)


def test_saved_definitions(tmp_path):
    calculator = Calculator(str(shutil.copy(DATA / "definitions-format-1.txt", tmp_path)))
    assert str(calculator.enter("[hyp(3, 4), late, floor(100*r5)]")) == "[5, 5, -117]"
    assert calculator.notices == []


def test_the_commands_flags(capsys, tmp_path):
    def printed(*arguments):
        assert cli.main(list(arguments)) == 0
        return capsys.readouterr().out

    assert printed("--plain", "x/2") == "x/2\n"
    assert printed("--pretty", "x/2") == "x\n─\n2\n"
    assert printed("--ascii", "--width", "30", "x/2") == "x\n-\n2\n"
    assert printed("--latex", "x/2") == "\\frac{x}{2}\n"
    printed("--definitions", str(tmp_path / "mine"), "k := 6")
    assert printed("--definitions", str(tmp_path / "mine"), "7k") == "42\n"
    with pytest.raises(SystemExit):
        cli.main(["--version"])
    assert capsys.readouterr().out.startswith("ucas ")


def output_of(*command):
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("tool", FLAGS)
def test_the_tools_flags(tool):
    words = output_of(sys.executable, tool, "--help").split()
    assert [flag for flag in FLAGS[tool].split() if flag not in words] == []


@pytest.mark.skipif(not shutil.which("make"), reason="no make")
@pytest.mark.parametrize("arguments", MAKE)
def test_make_targets(arguments):
    assert MAKE[arguments] in output_of("make", "--dry-run", *arguments.split())
