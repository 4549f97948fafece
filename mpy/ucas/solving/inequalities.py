"""Solving a condition in one unknown, and the `domain` command.

The answer is a rising list of disjoint alternatives. A periodic condition is solved over one
period, and each alternative then stands for a family.
"""

from .._types import Any, Tree
from ..algebra.decide import INFINITIES, is_null
from ..algebra.rewrite import common_factor, multiply_out
from ..arith.errors import Unsupported
from ..arith.number import is_number
from ..calculus.diff import derivative
from ..conditions.relations import FALSE, TRUE, And, Or
from ..expr.canonical import absolute, add, divide, mul, sub
from ..expr.construct import build, is_expression, substitute
from ..expr.rewriting import calls
from ..expr.signs import in_force
from ..trees.function_table import CIRCULAR
from ..trees.tree import fold, has, head, nodes
from .cells import END, FORMULA, LACKS_END, LACKS_START, START, cut, described, runs
from .families import TURNS, named
from .pieces import UNKNOWN

RELATIONS = "< <= > >= = !="
WHOLE = "#whole"


def solve_condition(condition: Tree, x: str, parts: Any = ()) -> list:
    """Return where a condition holds, within what is assumed of x. A family has n1 in it.

    `parts` are those of the condition as written, which must be real though they cancelled. For
    an equation, single points are given as values, and the whole line as x.
    """
    tests = [("<=", u, u) if is_expression(u) else u for u in parts if has(u, x)]
    tests += condition[1:] if condition[0] == "&" else [condition]
    # Waves go last, when the other tests may have left only a finite range.
    tests = [u for u in tests if not _waves(u, x)] + [u for u in tests if _waves(u, x)]
    whole = substitute(And(*(assumed_of(x) + tests)), {x: UNKNOWN})
    whole = substitute(whole, {test: _without_floor(test) for test in calls(whole, RELATIONS)})
    is_integer = in_force and x in in_force[-1].integers
    period = not is_integer and period_of(whole)
    if period:
        every = runs(cut(whole, 0, 0) + cut(whole, 0, period))
        found = _families(every, period, named(TURNS, condition))
    else:
        found = _true_runs(whole)
    if is_integer:
        found = _whole_runs(found)
    found = [described(run, x) for run in found]
    if condition[0] == "=" and all([part == TRUE or part[0] == "=" for part in found]):
        return [x if part == TRUE else part[2] for part in found]
    return found


def _true_runs(condition: Tree) -> list:
    return [run for run in runs(cut(condition)) if run[FORMULA] == TRUE]


def _without_floor(test: Tree) -> Tree:
    """Return a relation on floor(u) alone as ranges of u, by solving it over the integers."""
    steps = [step for step in calls(test, "floor") if has(step, UNKNOWN)]
    plain = steps and substitute(test, {steps[0]: WHOLE})
    if not plain or has(plain, UNKNOWN):
        return test
    try:
        found = _whole_runs(_true_runs(substitute(plain, {WHOLE: UNKNOWN})))
    except Unsupported:
        return test
    u = steps[0][1]
    return Or(*[And(("<=", run[START], u), ("<", u, build("+", [run[END], 1]))) for run in found])


def assumed_range(x: str) -> list:
    """Return linear bounds, or FALSE, that follow from the relations assumed of a symbol."""
    try:
        found = _true_runs(substitute(And(*assumed_of(x)), {x: UNKNOWN}))
    except Unsupported:
        return []
    if not found:
        return [FALSE]
    first, last = found[0], found[-1]
    return [
        (">" if first[LACKS_START] else ">=", x, first[START]),
        ("<" if last[LACKS_END] else "<=", x, last[END]),
    ]


def assumed_of(x: str) -> list:
    """Return the relations that are assumed of a symbol."""
    conditions = in_force[-1].conditions if in_force else []
    return [test for test in conditions if has(test, x) and not test[0].isalpha()]


def _waves(f: Tree, x: str) -> list:
    """Return the circular functions of x in f."""
    return [node for node in nodes(f) if head(node) in CIRCULAR and has(node, x)]


def period_of(f: Tree) -> "Tree | None":
    """Return a period of f, if UNKNOWN is only in waves whose frequencies have rational ratios."""
    waves = {wave: 0 for wave in _waves(f, UNKNOWN) if not _waves(wave[1], UNKNOWN)}
    if not waves or has(fold(f, lambda node, parts: (",",) + tuple(parts), waves), UNKNOWN):
        return None
    rates = [derivative(wave[1], UNKNOWN) for wave in sorted(waves, key=repr)]
    ratios = [divide(rate, rates[0]) for rate in rates]
    if has(rates[0], UNKNOWN) or not all(map(is_number, ratios)):
        return None
    return divide(mul(2, "pi"), absolute(mul(rates[0], common_factor(ratios))))


def _families(every: list, period: Tree, n: Tree) -> list:
    """Return a run in the integer n for each family of true runs, given the runs of one period."""
    if len(every) > 1 and every[0][FORMULA] == TRUE == every[-1][FORMULA]:  # They join across 0.
        last = every.pop()
        every[0][START], every[0][LACKS_START] = sub(last[START], period), last[LACKS_START]
    found = [run for run in every if run[FORMULA] == TRUE]
    if found and len(every) == 1:
        return runs(cut(TRUE))
    for count in range(1, len(found) + 1):  # The first so many may repeat sooner.
        step = divide(mul(period, count), len(found))
        if not len(found) % count and all(
            [_is_shifted(run, later, step) for run, later in zip(found, found[count:])]
        ):
            shift = mul(step, n)
            return [
                [multiply_out(add(p, shift)) for p in run[:2]] + run[2:] for run in found[:count]
            ]
    return []


def _is_shifted(run: list, later: list, step: Tree) -> bool:
    """Tell whether one run is another, moved by a step."""
    gaps = [sub(add(run[k], step), later[k]) for k in (START, END)]
    return run[FORMULA:] == later[FORMULA:] and all(map(is_null, gaps))


def _whole_runs(given: list) -> list:
    """Return the runs of integers in some runs, each with its ends included."""
    found = []  # type: list
    for run in given:
        a, b = _whole_end(run[START], run[LACKS_START], 1), _whole_end(run[END], run[LACKS_END], -1)
        if a in INFINITIES or b in INFINITIES or a <= b:
            if found and found[-1][END] + 1 == a:
                a = found.pop()[START]
            found.append([a, b, TRUE, False, False])
    return found


def _whole_end(end: Tree, is_lacking: bool, inward: int) -> Any:
    """Return the first integer from an end of a run inward."""
    if end in INFINITIES:
        return end
    side = inward if is_lacking else -inward
    whole = build("floor", [mul(side, end)])
    if not isinstance(whole, int):
        raise Unsupported("cannot list the integers in a range with parameters")
    return side * whole + inward * is_lacking


def domain(f: Tree, x: str, _parts: Any = ()) -> list:
    """Return where every part of f is real and defined."""
    return solve_condition(("<=", f, f), x, _parts)
