"""The `series` command, and the limits that need a series."""

from .._types import Tree
from ..build import substitute
from ..errors import MathError, Unsupported, limits, past_limit
from ..expr import add, mul, neg, power, sub
from ..functions import apply
from ..signs import is_real
from ..tree import free_symbols, has
from .decide import INFINITIES, differ, distribute, has_complex_part, sign_of, tidy
from .growth import WAVE, X, first_constant, has_wave, leading, scales, steady
from .tame import near
from .truncated import EULER, W, expansions, is_below


def series(f: Tree, x: str, x0: Tree = 0, n: int = 6) -> Tree:
    """Return the terms of f below the order n about x0; at oo or -oo, in powers of 1/x.

    If the sides of x0 differ, it is the series on the right, unless only the left is real.
    """
    if not isinstance(n, int) or type(x0) is list or has(x0, x) or not is_real(x0):
        raise MathError("a series needs a real centre and an integer order")
    if n > limits.terms:
        raise past_limit("terms")
    right = near(f, x, x0, 1)
    side = -1 if has_complex_part(right) and not has_complex_part(near(f, x, x0, -1)) else 1
    f = right if side > 0 else near(f, x, x0, side)
    if has_wave(f) or scales(f):
        raise Unsupported("there is no power series here")
    for s in expansions(substitute(f, {X: power(W, -1)}), neg(X), first_constant, max(n, 2)):
        if not s or s[-1][1] is not None or not is_below(s[-1][0], n):
            break
    w, unit = (substitute(x0, {"oo": x}), -1) if x0 in INFINITIES else (distribute(side, sub(x, x0)), 1)
    found = [mul(_answer(c), power(w, mul(unit, e))) for e, c in s if is_below(e, n)]
    return substitute(add(*found), {X: mul(-unit, apply("log", w))})


def _answer(c: Tree) -> Tree:
    """Return a coefficient in a form for the user."""
    c = tidy(c)
    if has_wave(c) or has(c, EULER):
        raise Unsupported("cannot find a closed form")
    return c


def _limit_of_tame(f: Tree) -> Tree:
    """Return the limit of a tame tree."""
    c, trend = leading(f, 0)
    return INFINITIES[sign_of(steady(c)) < 0] if trend > 0 else _answer(c)


def limit_by_series(f: Tree, x: str, a: Tree, side: int) -> Tree:
    """Return a one-sided limit.

    If the only waves are the sine and cosine of one angle, each phase of it gives a sequence of
    points, and two different limits along those prove that there is none.
    """
    f = near(f, x, a, side)
    try:
        return _limit_of_tame(f)
    except Unsupported:
        angles = {wave[4:] for wave in free_symbols(f) if wave[0] == WAVE}
        if len(angles) != 1 or has_wave(angles):
            raise
    angle = angles.pop()
    found = []
    for sine, cosine in ((1, 0), (0, 1), (-1, 0), (0, -1)):
        try:
            phase = {WAVE + "sin" + angle: sine, WAVE + "cos" + angle: cosine}
            found.append(_limit_of_tame(substitute(f, phase)))
        except MathError:  # the function has no value at this phase
            continue
        if differ(found[0], found[-1]):
            raise MathError("no limit: the function oscillates")
    raise Unsupported("cannot bound a factor that oscillates")
