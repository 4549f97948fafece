"""A short seeded run of the scaled fuzzer, and proof that its checks can fail."""

import random
from functools import partial

import mpmath as mp
import pytest
from numeric import parse

import oracle
from problems import KINDS, Problem
from scaled_fuzz import run, verdict
from scales import ZEROS, Scale

SEEDS = range(40)


@pytest.mark.parametrize("kind", KINDS)
def test_no_answer_is_wrong(kind):
    results = list(run(kind, SEEDS))
    failures = [report for status, _, report in results if status in ("wrong", "crash")]
    assert not failures, "\n".join(failures)
    assert sum(status == "right" for status, _, _ in results) >= len(SEEDS) // 4


@pytest.mark.parametrize("zero", ZEROS)
def test_a_zero_in_disguise_is_zero(zero):
    with mp.workdps(50):
        assert oracle.value(parse(zero), a=mp.mpf(-7) / 3) == 0


def test_constants_keep_their_promises():
    for seed in range(100):
        scale = Scale(random.Random(seed))
        with mp.workdps(700):
            tiny, huge = oracle.value(parse(scale.fill("[T, H]")))
        assert 0 < tiny < 0.5 and huge > 9


@pytest.mark.parametrize(
    "check, right, wrong",
    [
        (partial(oracle.equal, "10^-300"), "1/10^300", "0"),
        (partial(oracle.equal, "x"), "x*(log(6) - log(3))/log(2)", "x*(1 + 10^-100)"),
        (partial(oracle.equal, "1"), "1", "(log(6) - log(2) - log(3))/(log(4)/log(2) - 2)"),
        (partial(oracle.equal, "none"), "none", "oo"),
        (partial(oracle.rounded, "sqrt(-1 - I/10^30)"), "-1j", "1j"),
        (partial(oracle.one_root, "[1, 10^-200]"), "1e-200", "0.0"),
        (partial(oracle.same_set, "[1, 1 + 10^-90]"), "[1 + 10^-90, 1]", "[1, 1]"),
        (partial(oracle.same_set, "[pi*n1]"), "[2*pi*n1, 2*pi*n1 - pi]", "[2*pi*n1]"),
        (
            partial(oracle.same_function, "abs(x + 10^50)", "[-10^50]"),
            "abs(x + 10^50)",
            "x + 10^50",
        ),
        (partial(oracle.antiderivative, "sign(x - 9)", "[9]"), "abs(x - 9)", "9 - x"),
        (partial(oracle.antiderivative, "sign(x - 9)", "[9]"), "abs(x - 9)", "x*sign(x - 9)"),
        (partial(oracle.expansion, "abs(x)*exp(x)", 2), "abs(x)", "x"),
        (partial(oracle.limit_at_zero, "sin(x)/x", 1), "1", "1 + 10^-20"),
        (partial(oracle.limit_at_zero, "1/x", -1), "-oo", "oo"),
        (partial(oracle.real_solutions, "sqrt(x)", "-1", "[1]"), "[]", "[1]"),
        (partial(oracle.cubic_area, "abs(x)^3", "[0]", "-1", "2"), "17/4", "15/4"),
    ],
)
def test_a_check_tells_right_from_wrong(check, right, wrong):
    problem = Problem("", "", check, 500)
    assert (verdict(problem, right), verdict(problem, wrong)) == ("right", "wrong")
