"""The `nsolve` command, in fixed point, so that the root is as good as a float can hold."""

from .._types import Any, Tree
from ..api.commands import checked, only_symbol
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative
from ..calculus.floats import to_float
from ..numeric.ball import Imprecise
from ..numeric.enclosure import ball_of

BITS = 256
GOOD_BITS = 60
LEAST = 1 << BITS - 40  # the size below which a root is good to fewer bits
NOISE = 64  # what a value that seems to be zero may be
MOST_STEPS = 400


def _value(f: Tree, x: str, point: int) -> Any:
    """Return f at a point in fixed point; None where it has no real value, or one too vague."""
    try:
        real, imaginary, radius = ball_of(f, BITS, {x: (point, 0, 0)})
    except Imprecise:
        return None
    return None if abs(imaginary) > radius else real if abs(real) > radius else 0


def nsolve(f: Tree, x: Tree, guess: Any = None) -> float:
    """Return a real root of f near a guess, or inside a bracket (a, b), by Newton's method.

    A step is cut until it lowers abs(f); one that would leave the bracket bisects it instead.
    """
    if guess is None:
        x, guess = only_symbol(f), x
    slope = derivative(f, checked("x", x))
    ends = [_value(checked("e", end), "", 0) for end in checked("l", guess)]
    values = [end if end is None else _value(f, x, end) for end in ends]  # type: list
    if None in values or len(ends) not in (1, 2) or values[1:] and values[0] * values[1] > 0:
        raise MathError("nsolve needs f real at a guess, or a sign change in a bracket")
    highest = max(map(abs, values))  # a pole also makes the steps small, but not f
    y, point = min(zip(values, ends), key=lambda pair: abs(pair[0]))
    step = None  # type: Any
    for _ in range(MOST_STEPS):
        if step is None:
            dy = _value(slope, x, point)
            reach = max(abs(point), 1 << BITS)
            step = max(-reach, min(((y or NOISE) << BITS) // dy, reach)) if dy else -reach // 9
            # A value lost below the last bit is no root, unless the values close by are not.
            if not y and point in ends and _value(f, x, point + (reach >> 8)) != 0:
                step = 0
            if abs(step) < (abs(point) + LEAST if y else reach) >> GOOD_BITS and abs(y) <= highest:
                return to_float(point - step, BITS) if abs(point) > 8 * abs(step) else 0.0
            if ends[1:]:
                ends[int(y * values[1] > 0)] = point
                if not min(ends) < point - step < max(ends):
                    step = point - sum(ends) // 2
        ahead = _value(f, x, point - step)
        if ahead is None or dy and not ends[1:] and abs(ahead) >= abs(y):
            step //= 3
        else:
            point, y, step = point - step, ahead, None
    raise Unsupported("found no root; try another guess, or a bracket")
