"""The Python surface: operators, conversions, the caller's own names, and the public names."""

import copy
import pickle
from fractions import Fraction

import pytest

import ucas
from ucas import Abs, Eq, I, MathError, Rational, evaluate, oo, parse, pi, sin, symbols

x, y = symbols("x y")

DESIGNED = """symbols parse evaluate Rational Eq pi E I oo sqrt cbrt root exp log log10 Abs sign
floor factorial binomial sin acsch atan2 erf erfi Ei Si Ci li gcd lcm isprime factorint crt subs
expand collect together cancel apart simplify degree coeffs content primitive div pdiv gcdex
resultant discriminant sqf factor factor_list is_irreducible cyclotomic minpoly groebner reduced
eliminate in_ideal in_radical count_solutions prove det inv rref charpoly solve nsolve diff
integrate is_elementary series limit hint steps pretty latex N lambdify CasError ParseError
MathError LimitError Unsupported""".split()

OPERATIONS = {
    "x + 1 + y": "x+y+1",
    "1 + x - y": "x-y+1",
    "1 - x": "1-x",
    "2 * x * y / 4": "x*y/2",
    "1 / x": "1/x",
    "x**2 * 2**y": "x^2*2^y",
    "-x + +y": "y-x",
    "abs(-x) + Abs(y)": "|x|+|y|",
    "0.1 * x + 1e-20": "x/10+10^-20",
    "x * 2j + '3y'": "2i*x+3y",
    "sin(pi / 6) + I**2": "-1/2",
    "(x * y).subs(x, 2).subs({y: x})": "2x",
    "Eq(x, Rational(2, 4))": "x=1/2",
    "oo + 1": "oo",
}


@pytest.mark.parametrize("code", OPERATIONS)
def test_operators(code):
    names = {"x": x, "y": y, "Abs": Abs, "Eq": Eq, "I": I, "oo": oo, "pi": pi, "sin": sin}
    assert eval(code, names | {"Rational": Rational}) == parse(OPERATIONS[code])


def test_operators_on_micropython(micropython):
    script = "from ucas import *\nx, y = symbols('x y')\n"
    script += (
        "".join(f"print({code})\n" for code in OPERATIONS) + "print(x != y, x != x, x/x*2 == 2)"
    )
    expected = [str(parse(text)) for text in OPERATIONS.values()] + ["True False True"]
    assert micropython.run(script).splitlines() == expected


def test_equality_and_hashing():
    assert x + y == y + x and x != y and x != "x" and x != float("nan") and x is not None
    assert parse("4/2") == 2 and parse("1/2") == 0.5
    assert len({x + y, y + x, parse("2"), 2}) == 2
    assert not x - x and x


def test_parts():
    assert set((x + 2 * y).args) == {x, 2 * y}
    assert (x**2).args == (x, 2) and ucas.exp(x).args == (x,) and x.args == ()
    assert (sin(x) * y + pi).free_symbols == {x, y}
    assert not hasattr(x, "nothing")


def test_conversions():
    assert (int(parse("2^70")), float(parse("1/4"))) == (2**70, 0.25)
    assert x * Fraction(1, 3) == x / 3
    assert copy.deepcopy(x + 1) == pickle.loads(pickle.dumps(x + 1)) == x + 1


@pytest.mark.parametrize(
    "code",
    "int(x);float(x);float(I);x+object();x+None;x+[1];x*float('nan');sin();sin(x,y);Eq(x);"
    "symbols('pi');symbols('x+y');symbols();evaluate(3);evaluate('x',5);ucas.diff();"
    "ucas.diff(x,nothing=1);ucas.expand(x,x,x)".split(";"),
)
def test_misuse_is_a_math_error(code):
    with pytest.raises(MathError):
        eval(code, globals())


def test_the_callers_own_names():
    names = {"a": 3, "f": lambda u: u**2 + 1, "gcd": y}
    assert evaluate("diff(f(a x), x) + gcd", names) == 18 * x + y


def test_every_designed_name_is_public():
    assert set(DESIGNED) <= set(ucas.__all__) <= set(dir(ucas))
    assert len(set(ucas.__all__)) == len(ucas.__all__)


def test_import_star_gives_the_same_names_on_micropython(micropython):
    script = "from ucas import *\nprint(*[name for name in dir() if name[0] != '_'])"
    assert sorted(micropython.run(script).split()) == sorted(ucas.__all__)


def test_a_small_board_can_call_from_python(micropython):
    script = "from ucas import diff, symbols\nx = symbols('x')\nprint(diff(x**3 / 2))"
    assert micropython.run(script, heap="48k") == "3*x**2/2\n"


def test_the_source_runs_unbuilt(micropython_binary, micropython):
    from passes.pipeline import SOURCE
    from toolchain import has_long_integers

    if not has_long_integers():
        pytest.skip("the source needs long integers")
    script = "import ucas\nfor _ in 1, 2:\n print(ucas.factor('x^2-1'))\n ucas.unload()"
    assert micropython.run(script, library=SOURCE.parent) == "(x - 1)*(x + 1)\n" * 2
