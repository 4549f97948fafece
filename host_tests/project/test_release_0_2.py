"""What version 0.2.0 added keeps working, and what it printed still reads.

Add to these tests; never change them to suit new code. Its saved files are tested with the app.
"""

import shutil
import subprocess

import pytest

import ucas
from catalogue import read_parts
from passes.parts import chosen_parts
from toolchain import ROOT

_ROWS = (ROOT / "host_tests" / "data" / "lines-0.2.0.txt").read_text("utf-8").splitlines()[1:]
PRINTED = {line: printed.strip() for line, printed in zip(_ROWS[::2], _ROWS[1::2], strict=True)}

NAMES = """And Catalan Chi Derivative DiracDelta EulerGamma Function Heaviside LambertW Matrix Max
Min Mod Ne Or Piecewise Product Row Shi Subs Sum arg assuming ceiling complete_square conjugate
converges cross curl denom divergence domain dot dsolve eigenvals eigenvects elliptic_e elliptic_f
elliptic_k elliptic_pi erfc expand_log expand_trig eye fresnelc fresnels gamma gradient harmonic
hessian hyper idiff im inverse_laplace_transform jacobian laplace_transform lhs log2 maximum mean
median minimum nPr norm notes nroots nullspace numer polygamma polylog product rank real_root rhs
rsolve seq stdev summation tangent taylor trace transpose uppergamma variance zeta""".split()
PARTS = """minimal standard all core algebra calculator calculus conditions definite equations forms
frontend ideals integrate matrices nonelementary numeric ode printing recurrences solve special
sums"""
MAKE = {
    "mpy PARTS=algebra": '--parts "algebra"',
    "size PARTS=standard": '--parts "standard"',
    "bundles PARTS=solve": '--parts "solve"',
    "mip": "build/mip",
    "romfs": "build/ucas.romfs",
    "deploy-romfs PORT=COM3": "COM3",
    "frozen": "build/frozen",
    "playground": "playground",
    "catalogue": "catalogue",
}


@pytest.mark.parametrize("line", PRINTED, ids=lambda line: line[:40])
def test_a_line_gives_what_it_gave_and_that_still_reads(line):
    result, printed = ucas.evaluate(line), PRINTED[line]
    if isinstance(result, dict):
        assert str(result) == printed
    elif isinstance(result, float) or line.startswith("nroots"):
        assert result == pytest.approx(eval(printed), rel=1e-14)
    else:
        assert ucas.evaluate(str(result)) == ucas.evaluate(printed)


def test_names():
    assert set(NAMES) <= set(ucas.__all__)
    assert ucas.re("2 + 3*I") == 2


def test_python_calls():
    x, y = ucas.symbols("x"), ucas.Function("y")
    a, n = ucas.symbols("a", positive=True), ucas.symbols("n", integer=True)
    assert [ucas.sqrt(a**2), ucas.sin(n * ucas.pi)] == [a, 0]
    with ucas.assuming(x < 0):
        assert abs(x) == -x
    assert str(ucas.solve((x > 1) & (x**2 < 9), x)) == "[(1 < x) & (x < 3)]"
    assert ucas.solve(x**3 - 8, x, real=True) == [2]
    assert ucas.dsolve([ucas.Eq(ucas.diff(y(x), x), y(x)), ucas.Eq(y(0), 1)], y(x)) == [ucas.exp(x)]
    matrix = ucas.Matrix([[1, 2], [3, 4]])
    assert ((matrix**2 - 5 * matrix).tolist(), matrix[1][0]) == ([[2, 0], [0, 2]], 3)


def test_the_limit_on_time(monkeypatch):
    monkeypatch.setattr(ucas.limits, "seconds", 1e-9)
    with pytest.raises(ucas.LimitError, match="seconds"):
        ucas.evaluate("factorint(2^128 + 1)")


def test_parts():
    assert chosen_parts(PARTS, read_parts()) == set(read_parts())


@pytest.mark.skipif(not shutil.which("make"), reason="no make")
@pytest.mark.parametrize("arguments", MAKE)
def test_make_targets(arguments):
    command = ["make", "--dry-run", *arguments.split()]
    assert MAKE[arguments] in subprocess.check_output(command, cwd=ROOT, text=True)
