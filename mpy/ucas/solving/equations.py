"""The real solutions of one equation that is not rational.

Each candidate is tried in the equation, every part of which must be real there. A family is
tried at each of its members in one period.
"""

from .._types import Tree
from ..algebra.decide import has_complex_part, real_value, samples
from ..algebra.rewrite import common_factor, multiply_out
from ..algebra.roots import in_order
from ..arith.number import is_number, parts, ratio
from ..calculus.diff import derivative
from ..calculus.edges import edges
from ..expr.canonical import add, divide, mul, neg, sub
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..expr.signs import ZERO, signs
from ..numeric.enclosure import UNKNOWN, numeric_sign
from ..simplification.tidying import tidy
from ..trees.tree import free_symbols, has, looks_negative, terms
from .candidates import TURNS, beyond, by_dependence, candidates

MOST_PER_PERIOD = 100


def real_solutions(f: Tree, x: str) -> list:
    """Return all real x with f = 0, in order; a family has the integer n1 in it.

    With parameters, a solution is listed if it holds for some range of them.
    """
    if has_complex_part(f) or has(f, TURNS):
        raise beyond()
    values = candidates(f, x)
    families = [value for value in values if has(value, TURNS)]
    starts, period = _members(f, x, families) if families else ([], 1)
    found = []  # type: list
    for value in values:
        if value not in families and _holds(f, x, value) and _among(value, starts, period) is None:
            if all([real_value(sub(value, other), {}) != 0 for other in found]):
                found.append(value)
    return in_order(found) + _merged(in_order(starts), period)


def _holds(f: Tree, x: str, candidate: Tree) -> bool:
    """Tell whether a candidate solves f = 0, for some values of any parameters."""
    residue = real_value(f, {x: candidate})
    if residue is None or not signs(residue) & ZERO:
        return False
    whole = ("+", candidate, f)
    for point in samples(whole):
        point[x] = real_value(candidate, point)
        if point[x] is not None and real_value(f, point) == 0:
            return True
    # What fails at the samples fails for all parameters, unless an edge parts some from them.
    for p in free_symbols(whole):
        for u in edges(whole, p):
            u = substitute(u, {x: candidate})
            symbols = free_symbols(u)
            if symbols[1:] or symbols and real_solutions(u, symbols[0]):
                raise beyond()
    return False


def _members(f: Tree, x: str, families: list) -> tuple:
    """Return the members of some families that solve f = 0 in one period, and the period."""
    waves = [wave for wave in calls(f, "sin cos tan cot sec csc") if has(wave, x)]
    steps = [tidy(derivative(family, TURNS)) for family in families]
    lengths = steps + [divide(mul(2, "pi"), derivative(wave[1], x)) for wave in waves]
    # The period is the least common multiple of the steps and the wavelengths.
    ratios = [tidy(divide(steps[0], length)) for length in lengths]
    if not all(map(is_number, ratios)) or has(steps[0], TURNS):
        raise beyond()
    period = divide(steps[0], common_factor(ratios))
    period = neg(period) if looks_negative(period) else period
    # Where x is also outside the waves, it must neither make nor spoil a zero.
    phase = x + "#"
    f = substitute(f, {wave: substitute(wave, {x: phase}) for wave in waves})
    if edges(f, x):
        raise beyond()
    conditions = by_dependence(multiply_out(f), x).values() if has(f, x) else [f]
    starts = []  # type: list
    for family, step in zip(families, steps):
        for k in range(abs(tidy(divide(period, step)))):
            start = multiply_out(substitute(family, {TURNS: k}))
            for term in terms(start):
                if is_number(divide(term, period)):
                    p, q = parts(divide(term, period))
                    start = sub(start, mul(p // q, period))
            if _among(start, starts, period) is None:
                verdicts = {_holds(condition, phase, start) for condition in conditions}
                if len(verdicts) > 1 or len(starts) > MOST_PER_PERIOD:
                    raise beyond()
                if True in verdicts:
                    starts.append(start)
    return starts, period


def _among(value: Tree, starts: list, period: Tree) -> Tree:
    """Return the one of `starts` that is a whole number of periods from a value, or None."""
    for start in starts:
        count = multiply_out(divide(sub(value, start), period))
        if is_number(count) or free_symbols(count):
            if isinstance(count, int):
                return start
        elif numeric_sign(("sin", mul("pi", count))) == UNKNOWN:
            return start
    return None


def _merged(starts: list, period: Tree) -> list:
    """Write start + period*n1 for all the starts as few families, the densest first."""
    found = []
    for count in range(len(starts), 0, -1):
        step = mul(ratio(1, count), period)
        for start in starts[:]:
            members = []  # type: list
            while len(members) < count and None not in members:
                members.append(_among(add(start, mul(len(members), step)), starts, period))
            if None not in members:
                starts = [other for other in starts if other not in members]
                found.append(add(start, mul(step, TURNS)))
    return found
