"""The `series` command, and the limits that need a series."""

from .._types import Any, Tree
from ..algebra.decide import (
    INFINITIES,
    cannot_follow,
    differ,
    has_complex_part,
    real_value,
    sign_of,
)
from ..arith.errors import MathError, Unsupported, limits, past_limit
from ..arith.number import ratio
from ..expr.canonical import add, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.rewriting import logarithm
from ..simplification.tidying import tidy
from ..trees.tree import has
from .asymptotic_form import near
from .growth import X, has_wave, leading, scales, steady
from .truncated import W, dot, expansions, is_below

STEP = "t#"  # stands for x - x0
PHASES = ((5, 0), (0, 5), (-5, 0), (0, -5), (3, 4))  # five times a sine and its cosine


def series(f: Tree, x: str, x0: Tree = 0, n: int = 6) -> Tree:
    """Return the terms of f below the order n about x0; at oo or -oo, in powers of 1/x.

    They hold on each side of x0 on which f is real. With t = x - x0, what two sides share is a
    series in abs(t), and what they differ by is such a series times t/abs(t).
    """
    if not isinstance(n, int) or type(x0) is list or has(x0, x) or has_complex_part(x0):
        raise MathError("a series needs a real centre and an integer order")
    if n > limits.terms:
        raise past_limit("terms")
    sides, unit, step = [1], -1, substitute(x0, {"oo": x})
    if x0 not in INFINITIES:
        gap = ("^", "E", -12)
        sides = [k for k in (1, -1) if real_value(f, {x: add(x0, mul(k, gap))}) is not None]
        sides, unit, step = sides or [1, -1], 1, sub(x, x0)
    halves = []
    for side in sides:
        g = near(f, x, x0, side)
        if has_wave(g) or scales(g):
            raise Unsupported("there is no power series here")
        for s in expansions(substitute(g, {X: power(W, -1)}), neg(X), leading, max(n, 2)):
            if not s or s[-1][1] is not None or not is_below(s[-1][0], n):
                break
        halves.append((s, side))
    size = ("abs", STEP) if sides[1:] else mul(sides[0], STEP)
    found = []
    for odd in range(len(sides)):
        for e, c in dot([(s, [(0, ratio(side**odd, len(sides)))]) for s, side in halves], -1):
            if is_below(e, n):
                found.append(
                    mul(_answer(c), power(STEP, odd), power(size, add(mul(unit, e), -odd)))
                )
    return substitute(substitute(add(*found), {X: mul(-unit, logarithm(size))}), {STEP: step})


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
            try:
                found.append(limit_by_series(f, x, a, side, phase))
            except (MathError, Unsupported):
                continue
            if len(phase) != 4:  # the three functions, and one angle
                break
            if differ(found[0], found[-1]):
                raise MathError("no limit: the function oscillates")
        raise error
