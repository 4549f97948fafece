"""`nsolve` gives a root only where the equation, as typed, has one."""

import mpmath as mp
import pytest

import ucas

DOTTIE = mp.findroot(lambda x: mp.cos(x) - x, 1)
ROOTS = {
    "x^x = 100, x, 3": mp.findroot(lambda x: x**x - 100, 3.5),
    "x^2 - 2, x, (2, 0)": mp.sqrt(2),
    "exp(x) - 10^100, x, 1": 100 * mp.log(10),
    "x - 3/10^232, x, 1": 3e-232,
    "x^2 - exp(-231), x, 1": mp.exp(-115.5),
    "x ln(x), x, 0.1": 1,
    "abs(1/(1 + I*x)) = 1/2, x, 1": mp.sqrt(3),
    "x^2/(1 - x) = 1, x, (0, 5)": (mp.sqrt(5) - 1) / 2,
    # These touch zero, and do not cross it.
    "(x - 1)^2, x, 0": 1,
    "sin(x)^2, x, 3": mp.pi,
    "cos(x) = -1, x, 9": 3 * mp.pi,
    "x^4 - 4x^2 + 4, x, 1": mp.sqrt(2),
    "exp(x) = 1 + x, x, 1": 0,
    "x/e = log(x), x, 2": mp.e,
    "(cos(x) - x)^2, x, 1": DOTTIE,
    "sqrt(x - pi), x, 4": mp.pi,
}
NO_ROOT = [
    "tan(x), x, (1, 2)",
    "exp(-x), x, 1000",
    "tanh(x) = 1, x, 1",
    "x^2 + 10^-80, x, 1",
    "abs(x - 1) + 10^-40, x, 0",
    "ln(x - 1) = ln(2x + 3), x, -5",
    "sqrt(x)^2 = -4, x, 1",
    "sqrt(x)*sqrt(x - 1) = -2, x, -1",
    "tan(x)cos(x) = 1, x, 1",
    "x^2/x, x, 1",
    "x^3/x, x, (-1, 1)",
    "sign(x - 1/3)/10^19 + x - 1/3 + 1/10^20, x, (-1, 1)",
]


@pytest.mark.parametrize("arguments", ROOTS)
def test_root(arguments):
    want = pytest.approx(float(ROOTS[arguments]), rel=1e-14, abs=0)
    assert ucas.evaluate(f"nsolve({arguments})") == want


@pytest.mark.parametrize("arguments", NO_ROOT)
def test_no_root_is_made_up(arguments):
    with pytest.raises(ucas.Unsupported, match="no root"):
        ucas.evaluate(f"nsolve({arguments})")


def test_from_python_too_the_equation_counts_as_typed():
    x = ucas.symbols("x")
    for equation in "sqrt(x)^2 = -4", ucas.Eq(x + ucas.log(x), ucas.log(x) - 4):
        with pytest.raises(ucas.Unsupported):
            ucas.nsolve(equation, x, 1)


def test_micropython_finds_the_same(micropython):
    printed = micropython.lines([f"nsolve({arguments})" for arguments in ROOTS])
    wanted = [float(root) for root in ROOTS.values()]
    assert [float(line) for line in printed] == pytest.approx(wanted, rel=1e-6, abs=0)
