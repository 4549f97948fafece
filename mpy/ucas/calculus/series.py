"""The `series` command, and the limits that need a series."""

from .._types import Any, Tree
from ..algebra.decide import (
    INFINITIES,
    cannot_follow,
    differ,
    has_complex_part,
    sign_of,
    whole_number,
)
from ..arith.errors import MathError, Unsupported, limits, past_limit
from ..arith.number import ratio
from ..catalogue.lookup import hook
from ..expr.canonical import add, mul, neg, power, sub
from ..expr.construct import instantiate, substitute
from ..expr.rewriting import calls, logarithm
from ..expr.signs import NEGATIVE, signs
from ..simplification.tidying import tidy
from ..trees.function_table import REAL_WHERE, row
from ..trees.tree import as_power, free_symbols, has, head, nodes, terms
from .asymptotic_form import ANGLES, near
from .edges import beside
from .growth import X, has_wave, leading, power_series, steady
from .truncated import EXPONENT, dot, is_below

EXPONENTIAL_GROWTH = "gamma factorial binomial uppergamma erfc Ei"
STEP = "t#"  # stands for x - x0
PHASES = ((5, 0), (0, 5), (-5, 0), (0, -5), (3, 4))  # five times a sine and its cosine


def series(f: Tree, x: str, x0: Tree = 0, n: int = 6) -> Tree:
    """Return the terms of f below the order n about x0; at oo or -oo, in powers of 1/x.

    They hold on each side of x0 on which all of f is real. With t = x - x0, what two sides share
    is a series in abs(t), and what they differ by is such a series times t/abs(t).
    """
    if not isinstance(n, int) or type(x0) is list or has(x0, x) or has_complex_part(x0):
        raise MathError("a series needs a real centre and an integer order")
    if n > limits.terms:
        raise past_limit("terms")
    sides, unit, step = [1], -1, substitute(x0, {"oo": x})
    if x0 not in INFINITIES:
        sides = [
            side for side in (1, -1) if not _has_unreal_part(beside(f, x, x0, side), x, x0, side)
        ]
        sides, unit, step = sides or [1, -1], 1, sub(x, x0)
    halves, outside = [], 1  # type: list, Tree
    for side in sides:
        g = near(beside(f, x, x0, side), x, x0, side)
        if unit < 0 and calls(f, EXPONENTIAL_GROWTH):
            try:
                from .unbounded_part import exponential_factor
            except ImportError:
                pass
            else:
                outside, g = exponential_factor(g)
                outside = substitute(outside, {X: step})
        halves.append((power_series(g, n), side))
    size = ("abs", STEP) if sides[1:] else mul(sides[0], STEP)
    found = []  # type: list  # (exponent, term), rising
    for odd in range(len(sides)):
        for e, c in dot([(s, [(0, ratio(side**odd, len(sides)))]) for s, side in halves], -1):
            if is_below(e, n):
                term = mul(_answer(c), power(STEP, odd), power(size, add(mul(unit, e), -odd)))
                place = len([pair for pair in found if not is_below(e, pair[EXPONENT])])
                found.insert(place, (e, substitute(term, {X: mul(-unit, logarithm(size))})))
    return _in_order([mul(outside, part) for _, term in found for part in terms(add(term))], step)


def _in_order(rising: list, step: Tree) -> Tree:
    """Return the sum of terms in STEP, to be shown as they come and with each step kept whole."""
    shown = []
    for term in rising:
        whole = ("*", -1, step) if term == neg(STEP) and head(step) == "+" else None
        shown.append(whole or substitute(term, {STEP: step}))
    return ("shown", add(*shown), ("in order",) + tuple(shown)) if shown[1:] else add(*shown)


def _has_unreal_part(f: Tree, x: str, x0: Tree, side: int) -> bool:
    """Tell whether a function or a root in a real formula leaves its domain just beside x0."""
    for node in [] if has_complex_part(f, x) else reversed(nodes(f)):
        base, exponent = as_power(node)
        entry = row(head(node))
        if entry and entry[REAL_WHERE] != ".":
            base = instantiate(entry[REAL_WHERE], node[1])
        elif not entry and head(node) >= "A" and base == node and hook("domain", node[0]):
            base = hook("domain", node[0])(node)  # type: ignore[misc]
        elif not (free_symbols(exponent) or whole_number(exponent) is None):
            continue
        if has(base, x) and signs(leading(near(base, x, x0, side))[0]) == NEGATIVE:
            return True
    return False


def _answer(c: Tree) -> Tree:
    """Return a coefficient in a form for the user."""
    c = tidy(c)
    if has_wave(c):
        raise cannot_follow("a term with no formula")
    return c


def limit_by_series(f: Tree, x: str, a: Tree, side: int, phase: Any = ()) -> Tree:
    """Return a one-sided limit; with a phase (see `near`), along the points that have it.

    If the only waves are those of one angle, two phases with different limits prove there is none.
    """
    try:
        c, trend = leading(near(f, x, a, side, phase), 0)
        return INFINITIES[sign_of(steady(c)) < 0] if trend > 0 else _answer(c)
    except Unsupported as error:
        found = []
        for sine, cosine in () if phase else PHASES:
            phase = {"sin": ratio(sine, 5), "cos": ratio(cosine, 5), "floor": ratio(sine, 6)}
            phase[ANGLES] = set()
            try:
                found.append(limit_by_series(f, x, a, side, phase))
            except (MathError, Unsupported):
                continue
            if len(phase[ANGLES]) != 1:
                break
            if differ(found[0], found[-1]):
                raise MathError("no limit: the function oscillates")
        raise error
