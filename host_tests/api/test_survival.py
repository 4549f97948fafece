"""Nothing typed, and no shortage of memory or stack, leaves the library unsound."""

import ast
import sys

import pytest

from measure.runs import case_lines
from passes.pipeline import SOURCE
from ucas import LimitError, assuming, evaluate, limits

QUESTIONS = {
    "diff(sqrt(8)*asin(x/2), x)": "sqrt(2)/sqrt(1 - x**2/4)",
    "factor(x^4-1)": "(x - 1)*(x + 1)*(x**2 + 1)",
    "limit(sin(x)/x, x, 0)": "1",
    "integrate(x*exp(x), x)": "(x - 1)*exp(x)",
}
# One for each of the larger parts. They take longer, so faults are planted at fewer places.
LARGER = {
    "solve(abs(x - a) < 2*a, x) assuming a > 0": "[(-a < x) & (x < 3*a)]",
    "integrate(cos(n*x), x, 0, pi) assuming n integer": "Piecewise((pi, Eq(n, 0)), (0, True))",
    "solve(x^2 = 4, x) assuming x > 0": "[2]",
    "summation(k*cos(k*pi), k, 1, 2*n)": "n",
    "dsolve([y' = 2*y, y(0) = 3], y(x))": "[3*exp(2*x)]",
    "laplace_transform(t*exp(t), t, s)": "1/(s - 1)**2",
    "N(gamma(1/3) + zeta(3), 20)": "3.8809954378673419191",
    "eigenvals([[2, 1], [1, 2]])": "{1: 1, 3: 1}",
    "nroots(cos(x) - 1, x, -1, 1)": "[0.0]",
}
# What it gives shows that nothing is assumed any longer.
PLAIN = "[sqrt(a^2), sqrt(x^2), sin(n*pi), sin(k*pi)]", "[abs(a), abs(x), sin(pi*n), sin(pi*k)]"
ASK = f"""
import gc, sys, ucas
QUESTIONS, LARGER, PLAIN = {list(QUESTIONS.items())!r}, {list(LARGER.items())!r}, {PLAIN!r}
def ask(line):
    try:
        return str(ucas.evaluate(line))
    except ucas.LimitError:
        return None
def free():
    ucas.unload()
    gc.collect()
    return gc.mem_free()
def descend(depth, line):
    global depth_left
    depth_left = depth
    return descend(depth - 1, line) if depth else ask(line)
def ask_with_frames(spare, line):
    try:
        descend(100000, line)
    except RuntimeError:
        pass
    return descend(100000 - depth_left - spare, line)
"""


def test_memory_does_not_drift_in_a_long_session(micropython, tmp_path):
    lines = [line.replace("\n", " ") for line in case_lines("textbook", "calculator")]
    (tmp_path / "lines").write_text("\n".join(lines), encoding="utf-8")
    script = """
for _ in range(3):
    refused = 0
    for line in open("lines"):
        try:
            str(ucas.evaluate(line))
        except ucas.CasError as error:
            refused += "memory" in str(error)
    print(refused, free())
"""
    rows = [row.split() for row in micropython.run(ASK + script, cwd=tmp_path).splitlines()]
    # One integral that no rule finds takes 240k alone, and may not fit among the session's names.
    assert [int(refused) <= 1 for refused, _ in rows] == [True] * 3
    assert int(rows[0][1]) - int(rows[2][1]) < 2048


def test_idle_parts_make_way(micropython):
    """Their parts are far more than the heap holds."""
    lines = [*QUESTIONS, "groebner([x^2-y, y^2-1], x, y)", "solve(sqrt(x) = x-2, x)"] * 2
    assert micropython.lines(lines, heap="112k") == [str(evaluate(line)) for line in lines]


def test_a_heap_that_runs_out_anywhere(micropython):
    """Ballast leaves ever more room, so the shortage comes ever later: first in the imports."""
    script = """
for line, answer in QUESTIONS:
    ask(line)
before = free()
for line, answer in QUESTIONS:
    outcomes = set()
    for room in range(1500, 120000, 1700):
        ballast = []
        free()
        try:
            while gc.mem_free() > room:
                ballast.append(bytes(500))
        except MemoryError:
            pass
        found = ask(line)
        ballast = None
        assert found in (None, answer) and ask(line) == answer, (line, room, found)
        outcomes.add(found)
    assert len(outcomes) == 2, line
print(before - free())
"""
    assert int(micropython.run(ASK + script)) < 8000


def test_a_stack_that_runs_out_anywhere(micropython):
    script = """
for line, answer in QUESTIONS:
    outcomes = set()
    for spare in range(6, 120, 2):
        ucas.unload()
        found = ask_with_frames(spare, line)
        assert found in (None, answer) and ask(line) == answer, (line, spare, found)
        outcomes.add(found)
    assert len(outcomes) == 2, line
"""
    micropython.run(ASK + script)


def test_the_larger_parts_survive_a_shortage_of_heap_or_stack(micropython):
    script = """
def ask_with_room(room, line):
    ballast = []
    try:
        while gc.mem_free() > room:
            ballast.append(bytes(500))
    except MemoryError:
        pass
    return ask(line)
for line, answer in LARGER:
    outcomes = set()
    for step in range(1, 16):
        free()
        outcomes.add(ask_with_room(step * 11000, line))
        free()
        outcomes.add(ask_with_frames(4 + 3 * step, line))
        assert ask(PLAIN[0]) == PLAIN[1], (line, step)
    assert None in outcomes and outcomes <= {None, answer} and ask(line) == answer, (line, outcomes)
"""
    micropython.run(ASK + script)


@pytest.mark.parametrize("fault", ["KeyboardInterrupt", "MemoryError", "RuntimeError"])
def test_a_fault_in_the_middle_of_each_import(micropython, fault):
    """Parts import each other as they load, so most of these faults leave some half loaded."""
    script = f"""
import builtins
real_import, countdown = __import__, 0
def faulty_import(name, *rest):
    global countdown
    countdown -= 1
    if not countdown:
        raise {fault}
    return real_import("ucas." + name if rest[3:] == (1,) else name, None, None, (1,))
builtins.__import__ = faulty_import
for line, answer in QUESTIONS:
    for point in range(1, 60):
        ucas.unload()
        countdown = point
        try:
            assert ask(line) in (None, answer)
        except KeyboardInterrupt:
            print("interrupted")
        countdown = 0
        assert ask(line) == answer
"""
    assert ("interrupted" in micropython.run(ASK + script)) == (fault == "KeyboardInterrupt")


def ask_with_fault(line, fault, countdown, folder=""):
    """Raise a fault at the given line of a folder's code. With a countdown of 0, count them."""
    prefix = str(SOURCE / folder)

    def trace(frame, event, argument):
        nonlocal countdown
        if event == "line" and frame.f_code.co_name not in ("evaluate", "guarded"):
            countdown -= 1
            if countdown == 0:
                raise fault
        return trace if frame.f_code.co_filename.startswith(prefix) else None

    sys.settrace(trace)
    try:
        evaluate(line)
    finally:
        sys.settrace(None)
    return -countdown


@pytest.mark.parametrize("fault", [KeyboardInterrupt, MemoryError, RecursionError])
def test_a_fault_at_any_line(fault):
    for line, answer in QUESTIONS.items():
        assert str(evaluate(line)) == answer
        for point in range(1, 900, 13):
            with pytest.raises(fault if fault is KeyboardInterrupt else LimitError):
                ask_with_fault(line, fault, point)
            assert str(evaluate(line)) == answer


@pytest.mark.parametrize("line", LARGER)
def test_an_interruption_of_a_larger_part(line):
    assert str(evaluate(line)) == LARGER[line]
    total = ask_with_fault(line, None, 0)
    for tenth in range(1, 10, 2):
        with pytest.raises(KeyboardInterrupt):
            ask_with_fault(line, KeyboardInterrupt, total * tenth // 10)
        assert str(evaluate(PLAIN[0])) == PLAIN[1]
    assert str(evaluate(line)) == LARGER[line]


def test_no_interruption_leaves_an_assumption_in_force_or_lifts_that_of_a_block():
    line, folder = "sqrt(a^2) assuming a > 0", "conditions/assuming.py"
    with assuming("b < 0"):
        for point in range(ask_with_fault(line, None, 0, folder)):
            with pytest.raises(KeyboardInterrupt):
                ask_with_fault(line, KeyboardInterrupt, point + 1, folder)
            assert str(evaluate("[abs(a), abs(b)]")) == "[abs(a), -b]"
    assert str(evaluate("[abs(a), abs(b)]")) == "[abs(a), abs(b)]"


LONG_JOBS = [
    "expand((x+y+z+1)^30)",
    "factor(x^200-x-1)",
    "factorint(10^60+10^31+21)",
    "groebner([x^5+y^4+z^3-1, x^3+y^3+z^2-1, x^2*y+z^3*x-y], x, y, z)",
    "integrate((x^7+1)/(x^9+x+1)^3 + exp(x)*sin(x)^9*x^9, x)",
    "series(tan(sin(x)), x, 0, 90)",
    "diff(x^x, x, 40)",
    "N(Si(1000))",
    "summation(1/(k^2 + sqrt(k)), k, 1, 900)",
    "N(Sum(1/(k^k + 1), (k, 1, oo)), 300)",
    "N(gamma(1/3), 900)",
    "N(hyper([1/3, 1/2], [5/4], 9/10), 300)",
    "nroots(sin(x^2) - x/99, x, 0, 60)",
    "solve(sin(9*x) > cos(7*x), x)",
    "dsolve(y''+ y = x^25*exp(x)*sin(x), y(x))",
    "[[1, 2, x], [3, y, 4], [5, 6, 7]]^40",
    "seq(k^2, k, 1, 900)",
    "count_solutions([x^1000-1, y^1000-1], [x, y])",
]


@pytest.mark.parametrize("line", LONG_JOBS)
def test_the_poll_hook_cancels(monkeypatch, line):
    polls = []
    monkeypatch.setattr(limits, "poll", lambda: polls.append(1) or len(polls) == 10)
    with pytest.raises(LimitError, match="cancelled"):
        evaluate(line)
    assert len(polls) == 10


@pytest.mark.parametrize(
    "name, bound, line",
    [
        ("nesting", 5, "((((((x))))))"),
        ("digits", 20, "7^40"),
        ("digits", 20, "1" * 30),
        ("terms", 20, "expand((x+y+z)^9)"),
        ("work", 2000, "factor(x^30-x-1)"),
    ],
)
def test_each_limit_is_adjustable(monkeypatch, name, bound, line):
    evaluate(line)
    monkeypatch.setattr(limits, name, bound)
    with pytest.raises(LimitError, match=f"limits.{name} = {bound}"):
        evaluate(line)


ABSURD = """9^9^9 1000000! 1e99999999 2^(10^10/3) (2x)^(10^9) (1+i)^(10^9) binomial(10^9,10^4)
binomial(x,10^4) expand((x+y+z+w)^1000) diff(sin(x),x,10^9)
div(x^2000,x+2^3000) N(pi,10^9) seq(k,k,1,10^9)
nPr(10^9,10^8) round(pi,10^9) [[1,1],[1,0]]^(10^9)
summation(k^(10^9),k,1,n) product(k,k,1,10^9) laplace_transform(t^(10^9),t,s)""".split()


def test_absurd_lines_are_refused_before_the_work_or_the_memory_is_spent(micropython):
    prelude = "import ucas\nucas.limits.work = 200000\n"
    lines = [*ABSURD, "(" * 1000 + "x" + ")" * 1000, "9" * 4100]
    for line, answer in zip(lines, micropython.lines(lines, prelude=prelude), strict=True):
        assert answer.startswith("LimitError: too big"), line
        assert "work" not in answer or line.startswith("diff"), line


def test_a_sum_of_2000_terms_takes_linear_work_and_a_flat_stack(micropython):
    script = """
def work_and_text(n):
    polls = []
    ucas.limits.poll = lambda: polls.append(1)
    text = ask_with_frames(50, "diff(" + "+".join(["x^%d" % k for k in range(1, n + 1)]) + ", x)")
    return len(polls), text
small, _ = work_and_text(200)
large, text = work_and_text(2000)
print(large <= 11 * small, text)
"""
    terms = [f"{k}*x**{k - 1}" for k in range(2000, 2, -1)]
    # In less heap a second try may be needed, which doubles the count.
    assert micropython.run(ASK + script, heap="8m") == f"True {' + '.join(terms)} + 2*x + 1\n"


def test_only_the_way_out_uses_floats():
    """Exact answers cannot hang on the width of a float, since no exact module makes one."""
    users = set()
    for path in SOURCE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            is_call = isinstance(node, ast.Call) and ast.unparse(node.func) in ("float", "complex")
            is_literal = isinstance(node, ast.Constant) and isinstance(node.value, float | complex)
            if is_call or is_literal or isinstance(node, ast.Div):
                users.add(path.stem)
    assert users <= {"floats", "decimals", "lambdify", "nsolve", "bignum", "bignum_operators"}
