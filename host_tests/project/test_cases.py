"""The library gives the expected answers to every file of cases in host_tests/cases/.

A file NAME.open beside NAME.jsonl holds the number of its cases that may stay open or be refused.
Without one, all must be right. No case may ever be wrong.
"""

import subprocess
import sys

import pytest

import ucas
from judging import judge
from measure.runs import CASES, read_cases

NAMES = sorted(path.stem for path in CASES.glob("*.jsonl"))


def allowance(name):
    path = CASES / f"{name}.open"
    return int(path.read_text()) if path.exists() else 0


@pytest.mark.parametrize("name", NAMES)
def test_answers(name):
    wrong, unanswered = [], []
    for case in read_cases(name):
        status, printed = judge(case)
        if status != "right":
            row = f"{status} {case['id']}: {case['line'][:200]} -> {printed[:200]}"
            (unanswered if status in ("open", "refused") else wrong).append(row)
    assert not wrong, "\n".join(wrong)
    assert len(unanswered) <= allowance(name), "\n".join(unanswered)


@pytest.mark.parametrize(
    "line, status",
    [("1+1", "right"), ("1+2", "wrong"), ("Integral(x^x,x)", "open"), ("1/0", "refused")],
)
def test_statuses(line, status):
    assert judge({"line": line, "check": "equal", "expect": "2"})[0] == status


def test_an_internal_error_is_noted_though_it_is_caught(internal_errors):
    def faulty(argument):
        return argument.no_such_attribute

    with pytest.raises(ucas.CasError):
        ucas.evaluate("f(1)", {"f": faulty})
    assert internal_errors.pop().startswith("internal error: AttributeError")


def test_an_internal_error_is_noted_in_the_output_of_a_process(internal_errors):
    script = "print('Unsupported: internal error: KeyError(1)')"
    subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert internal_errors.pop() == "internal error: KeyError(1)"
