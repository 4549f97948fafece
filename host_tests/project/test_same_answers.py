"""Every form of the library prints what the source prints on CPython."""

import re
import shutil

import pytest

from bundle import write_bundle
from catalogue import read_parts
from measure.runs import answers, case_lines, in_parallel
from passes.pipeline import SOURCE, device_library
from small_integers import write_checked_library
from toolchain import has_long_integers

FLOAT = re.compile(r"-?\d+\.\d+(?:e[-+]?\d+)?|-?\d+e[-+]?\d+")
FAILURES = ("LimitError", "Unsupported", "MathError", "ParseError")

EVERYDAY = case_lines("textbook", "calculator", "reports")
HEAVY = case_lines("polynomials", "towers")
# The example of every public name, but for the one that prints an address.
EXAMPLES = [name.example for part in read_parts().values() for name in part.names]
EXAMPLES = [line for line in EXAMPLES if line and "lambdify" not in line]
PAST_31_BITS = [
    "N(gamma(1/3) + LambertW(10^20) + elliptic_k(1/3), 20)",
    "N(1.0001^100000/200!)",
    "round(10^20*pi, -3) mod 10^12",
    "solve(n^2 < 10^20, n) assuming n integer",
    "sin(10^10*n*pi) assuming n integer",
    "nroots(x^2 - 10^20, x, 0, 10^11)",
    "summation(k^15, k, 1, 10^12) + zeta(30)",
    "rsolve([u(n + 1) = u(n) + 1, u(10^10) = 0], u(n))",
    "[[1, 1], [1, 0]]^100",
]


def same(expected, found):
    """Equal text. Floats may differ as 24 bits do from 53, and an error in its wording."""
    if expected.startswith(FAILURES):
        return found.partition(":")[0] == expected.partition(":")[0]
    floats = [[float(text) for text in FLOAT.findall(answer)] for answer in (expected, found)]
    return FLOAT.sub("#", expected) == FLOAT.sub("#", found) and floats[1] == pytest.approx(
        floats[0], rel=1e-5
    )


def assert_same_answers(lines, library, heap):
    runs = [(SOURCE.parent, None), (library, heap)]
    expected, found = in_parallel(lambda run: answers(run[0], lines, run[1]), runs)
    assert len(expected) == len(lines)
    assert [row for row in zip(lines, expected, found) if not same(*row[1:])] == []
    assert len(found) == len(lines)


def test_compiled_on_micropython(compiled):
    assert_same_answers(EVERYDAY + EXAMPLES + HEAVY[::3], compiled, "2m")


def test_the_build_does_the_work_that_the_source_does(micropython):
    """It would do more if it lost what a cache remembers. Polls come at each 1,000 units."""
    script = """
import ucas
polls = []
ucas.limits.poll = lambda: polls.append(0)
ucas.evaluate("nroots(tanh(x) = sin(x)/2 + log(2), x, 0, 9)")
print(len(polls))
"""
    built, source = (
        int(micropython.run(script, heap="2m", library=library))
        for library in (micropython.library, SOURCE.parent)
    )
    assert 10 < built <= source + 1


def test_bignum_build_on_micropython(micropython_binary, bignum_build):
    assert_same_answers(EVERYDAY[::2] + EXAMPLES + PAST_31_BITS + HEAVY[::16], bignum_build, "2m")


def test_full_bundle_on_micropython(compiled, native_build, tmp_path):
    if compiled != native_build:
        pytest.skip("the bundles need long integers")
    write_bundle(device_library(), tmp_path)
    assert_same_answers(EVERYDAY, tmp_path, "2m")


def test_no_integer_leaves_31_bits_in_the_bignum_build(tmp_path):
    lines = EVERYDAY[1::2] + EXAMPLES + PAST_31_BITS + HEAVY[8::16]
    assert_same_answers(lines, write_checked_library(tmp_path), None)


def test_the_31_bit_mode_catches_a_planted_overflow(tmp_path):
    source = shutil.copytree(SOURCE, tmp_path / "source")
    planted = source / "arith" / "bignum_operators.py"
    planted.write_text(planted.read_text().replace("a * b, 0x8000,", "a * b, 0x10000,"))
    library = write_checked_library(tmp_path, source)
    printed = answers(library, ["30000*30000", "40000*40000"], None)
    assert printed[0] == "900000000"
    assert printed[1].startswith("overflow: 1600000000")


SHORT_INTEGERS = """
import builtins
def short(text):
    raise OverflowError
builtins.int = short
"""


def test_short_integers_are_told_of_the_bignum_build(micropython, native_build):
    script = "try:\n import ucas\nexcept ImportError as error:\n print(error)"
    prelude = SHORT_INTEGERS if has_long_integers() else ""
    assert "mpy-bignum" in micropython.run(prelude + script, library=native_build)
