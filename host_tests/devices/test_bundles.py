"""The bundles keep to the oldest dialect, and the small one fits a NumWorks."""

import ast
import shutil

import pytest
from checks import verdict

from bundle import SMALL_BYTES, SMALL_HEAP, small_library, write_bundle
from measure.runs import answers, case_lines, read_cases
from passes.pipeline import SOURCE, device_library
from toolchain import compile_file, has_long_integers, mpy_cross

# What MicroPython 1.9.4 or a NumWorks lacks.
MISSING_BUILTINS = {"property", "NotImplemented", "memoryview", "bytearray", "frozenset", "slice"}
MISSING_ATTRIBUTES = {"bit_length", "center", "rpartition", "partition", "splitlines", "__dict__"}
MODULES = {"math", "cmath"}

# Takes those away from a current MicroPython, before ucas is imported.
OLD_FIRMWARE = f"""
import builtins, sys
def _absent(*args):
    raise SystemExit("the oldest firmware lacks this")
for name in {sorted(MISSING_BUILTINS)}:
    setattr(builtins, name, _absent)
_pow, _import = pow, __import__
builtins.pow = lambda base, exponent: _pow(base, exponent)
def _limited_import(name, *rest):
    if not name.startswith("ucas") and name not in {sorted(MODULES)}:
        raise ImportError(name)
    return _import(name, *rest)
builtins.__import__ = _limited_import
import ucas
builtins.__import__ = lambda name, *rest: sys if name == "sys" else _limited_import(name, *rest)
"""

SMALL_LINES = [
    "1/3 + 2^100",
    "diff(sin(x)^2, x)",
    "expand((x+y)^3)",
    "cancel((x^5-1)/(x-1))",
    "gcd(x^6-1, x^4-1)",
    "factor(x^6-1)",
    "factor(x^5+x+1)",
    "solve(x^3-2x+1, x)",
    "integrate(3x^2 + x exp(x^2) - sin(2x) + 1/x, x)",
]


@pytest.fixture(scope="module")
def bundles(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bundles")
    write_bundle(device_library(), folder / "full")
    write_bundle(small_library(), folder / "small")
    return folder


@pytest.fixture
def calculator(micropython):
    if not has_long_integers():
        pytest.skip("the bundles need long integers")
    return micropython


def test_micropython_1_9_3_compiles_them(bundles, tmp_path):
    for path in bundles.glob("*/*.py"):
        compile_file(mpy_cross(3), path, tmp_path / "out.mpy")


def test_they_name_nothing_that_old_firmware_lacks(bundles):
    nodes = [
        node for path in bundles.glob("*/*.py") for node in ast.walk(ast.parse(path.read_bytes()))
    ]
    assert not MISSING_BUILTINS & {node.id for node in nodes if isinstance(node, ast.Name)}
    assert not MISSING_ATTRIBUTES & {node.attr for node in nodes if isinstance(node, ast.Attribute)}


def test_the_full_bundle_runs_without_what_old_firmware_lacks(calculator, bundles):
    lines = case_lines("calculator")
    library = bundles / "full"
    found = calculator.lines(lines, heap="2m", library=library, prelude=OLD_FIRMWARE)
    assert found == answers(library, lines)


@pytest.mark.parametrize("bundle", ["small", "full"])
def test_python_calls_without_a_module_getattr(calculator, bundles, bundle, tmp_path):
    folder = shutil.copytree(bundles / bundle, tmp_path / "old")
    entry = folder / "ucas.py"
    entry.write_text(entry.read_text().replace("__getattr__", "_plain_function"))
    script = OLD_FIRMWARE + "from ucas import *\nprint(diff(sin(symbols('x')) ** 2))"
    assert calculator.run(script, heap="1m", library=folder) == "2*cos(x)*sin(x)\n"


def test_the_small_bundle_fits_the_storage(bundles):
    assert sum(path.stat().st_size for path in (bundles / "small").iterdir()) <= SMALL_BYTES


@pytest.mark.parametrize("line", SMALL_LINES)
def test_the_small_bundle_answers_in_its_heap(calculator, bundles, line):
    found = calculator.lines([line], heap=SMALL_HEAP, library=bundles / "small")
    assert found == answers(SOURCE.parent, [line], None)


@pytest.mark.parametrize("line", ["solve(x^2/x)", "solve(exp(log(x)) = -1)"])
def test_the_small_bundle_sees_what_cancels_in_an_equation(calculator, bundles, line):
    assert "full bundle" in answers(bundles / "small", [line])[0]


def test_the_small_bundle_answers_rightly_or_names_the_full_one(calculator, bundles):
    cases = [case for name in ("textbook", "calculator", "reports") for case in read_cases(name)]
    lines = [case["line"] for case in cases]
    full, small = (answers(bundles / name, lines) for name in ("full", "small"))
    answered = 0
    for case, expected, found in zip(cases, full, small, strict=True):
        if not (found.startswith("Unsupported") and "full bundle" in found):
            answered += 1
            assert found == expected or verdict(case, found)[0] == "right", (case["line"], found)
    assert len(cases) / 4 < answered < len(cases)
