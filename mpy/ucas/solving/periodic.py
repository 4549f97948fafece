"""Which members of some periodic families solve an equation, and how books would list them."""

from .._types import Callable, Tree
from ..algebra.decide import whole_number
from ..algebra.ordering import in_order
from ..algebra.rewrite import common_factor, multiply_out
from ..arith.number import is_number, parts, ratio
from ..calculus.diff import derivative
from ..calculus.edges import edges
from ..expr.canonical import add, divide, mul, neg, sub
from ..expr.construct import substitute
from ..simplification.tidying import tidy
from ..trees.function_table import family
from ..trees.tree import (
    has,
    head,
    looks_negative,
    nodes,
    terms,
)
from .candidates import by_dependence
from .families import TURNS, beyond

MOST_PER_PERIOD = 100


def with_families(
    f: Tree, x: str, found: list, families: list, lost: tuple, holds: Callable
) -> list:
    """Return the families that solve f = 0, after those of the solutions `found` that are in none.

    `holds` is the test of one candidate, from equations.py.
    """
    steps = [tidy(derivative(members, TURNS)) for members in families]
    starts, period = _members(f, x, families, steps, lost, holds)
    lone = [value for value in found if _among(value, starts, period) is None]
    return lone + _merged(in_order(starts), period, steps)


def _members(f: Tree, x: str, families: list, steps: list, lost: tuple, holds: Callable) -> tuple:
    """Return the members of some families that solve f = 0 in one period, and the period."""
    waves = [wave for wave in nodes(("+", f) + lost) if family(head(wave)) == "circular"]
    waves = [wave for wave in waves if has(wave, x)]
    lengths = steps + [divide(mul(2, "pi"), derivative(wave[1], x)) for wave in waves]
    # The period is the least common multiple of the steps and the wavelengths.
    ratios = [tidy(divide(steps[0], length)) for length in lengths]
    if not all(map(is_number, ratios)) or has(steps[0], TURNS):
        raise beyond()
    period = divide(steps[0], common_factor(ratios))
    period = neg(period) if looks_negative(period) else period
    # Where x is also outside the waves, it must neither make nor spoil a zero.
    phase = x + "#"
    in_phase = {wave: substitute(wave, {x: phase}) for wave in waves}
    f, lost = substitute(f, in_phase), tuple([substitute(u, in_phase) for u in lost])
    if edges(("+", f) + lost, x):
        raise beyond()
    conditions = by_dependence(multiply_out(f), x).values() if has(f, x) else [f]
    starts = []  # type: list
    for members, step in zip(families, steps):
        for k in range(abs(parts(tidy(divide(period, step)))[0])):
            start = multiply_out(substitute(members, {TURNS: k}))
            for term in terms(start):
                if is_number(divide(term, period)):
                    p, q = parts(divide(term, period))
                    start = sub(start, mul(p // q, period))
            if _among(start, starts, period) is None:
                verdicts = {holds(condition, {phase: start}, lost) for condition in conditions}
                if len(verdicts) > 1 or len(starts) > MOST_PER_PERIOD:
                    raise beyond()
                if True in verdicts:
                    starts.append(start)
    return starts, period


def _among(value: Tree, starts: list, period: Tree) -> "Tree | None":
    """Return the one of `starts` that is a whole number of periods from a value, or None."""
    for start in starts:
        count = multiply_out(divide(sub(value, start), period))
        if whole_number(count) is not None:
            return start
    return None


def _merged(starts: list, period: Tree, steps: list) -> list:
    """Write start + period*TURNS for all the starts as few families, the densest first.

    As in books, a step in which the families were found is at most halved, and halved again: no
    student would see that the three families of 2*sin(x)^2 = sin(x) + 1 are evenly spaced.
    """
    found = []
    natural = [abs(parts(tidy(divide(period, step)))[0]) for step in steps]
    for count in range(len(starts), 0, -1):
        if all([4 * k % count for k in natural]):
            continue
        step = mul(ratio(1, count), period)
        for start in starts[:]:
            members = []  # type: list
            while len(members) < count and None not in members:
                members.append(_among(add(start, mul(len(members), step)), starts, period))
            if None not in members:
                starts = [other for other in starts if other not in members]
                found.append(add(start, mul(step, TURNS)))
    return found
