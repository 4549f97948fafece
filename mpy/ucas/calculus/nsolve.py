"""The `nsolve` command: Newton's method from a guess, or bisection of a bracket.

Both work in fixed point, so the root is as good as the device's floats can hold.
"""

from .._types import Any, Ball, Tree
from ..ball import Imprecise, ball_add, ball_inverse, ball_mul, ball_scale, size
from ..commands import checked, only_symbol
from ..errors import LimitError, MathError, Unsupported
from ..numeric import ball_of
from ..tree import free_symbols, head
from .diff import derivative
from .domain import real_value
from .floats import to_float

BITS = 256
GOOD_BITS = 60
NEWTON_STEPS = 200
DAMPINGS = 20
WIDENINGS = 40


def nsolve(f: Tree, x: Tree, guess: Any = None) -> Any:
    """Return a root of f as a float: one near a guess, or one inside a bracket (a, b)."""
    if guess is None:
        x, guess = x[1:] if head(x) == "=" else (only_symbol(f), x)
    x = checked("x", x)
    ends = [checked("e", end) for end in checked("l", guess)]
    if len(ends) not in (1, 2):
        raise MathError("nsolve takes a guess, or a bracket of two numbers")
    others = [s for s in free_symbols(f) if s != x]
    if others:
        raise MathError("nsolve needs a number for " + others[0])
    try:
        points = [ball_of(end, BITS) for end in ends]
    except Imprecise:
        raise MathError("the guess has no value")
    exact = [z for end, z in zip(ends, points) if real_value(f, {x: end}) == 0]
    if exact:
        root = exact[0]
    elif len(points) == 2:
        root = _bisect(f, x, points[0][0], points[1][0])
        if not root:
            raise MathError("the function does not cross zero between the ends of the bracket")
    else:
        root = _newton(f, x, points[0]) or _search(f, x, points[0][0])
    noise = max(root[2], 1)
    real, imaginary = [to_float(part, BITS) if abs(part) > noise else 0.0 for part in root[:2]]
    return complex(real, imaginary) if imaginary else real


def _value(f: Tree, x: str, z: Ball) -> Any:
    """Return f at the centre of z; None where it has no value, or a real z gives a complex one."""
    try:
        y = ball_of(f, BITS, {x: (z[0], z[1], 0)})
    except Imprecise:
        return None
    except LimitError as error:
        if "digits" in str(error):
            return None
        raise
    return y if z[1] else None if abs(y[1]) > y[2] else (y[0], 0, y[2])


def _tolerance(magnitude: int) -> int:
    """Return the error allowed in a root of this size."""
    return max(magnitude >> GOOD_BITS, 1 << BITS - 100)


def _newton(f: Tree, x: str, z: Ball) -> Any:
    """Take Newton's steps, halved until they lower abs(f). Return the root, or None."""
    slope = derivative(f, x)
    y = _value(f, x, z)
    for _ in range(NEWTON_STEPS):
        dy = y and _value(slope, x, z)
        if not dy or size(dy) <= 16 * dy[2]:
            return None
        step = ball_mul(y, ball_inverse(dy, BITS), BITS)
        if size(step) + step[2] < _tolerance(size(z)):
            return z[0] - step[0], z[1] - step[1], 8 * (size(step) + step[2])
        for halvings in range(DAMPINGS):
            ahead = ball_add(z, ball_scale(step, -1, 1 << halvings))
            lower = _value(f, x, ahead)
            if lower and size(lower) < size(y) + y[2]:
                break
        else:
            return None
        z, y = ahead, lower
    return None


def _bisect(f: Tree, x: str, a: int, b: int) -> Any:
    """Return the root where f changes sign from a to b; None if it does not, or does by a leap."""
    first, last = _value(f, x, (a, 0, 0)), _value(f, x, (b, 0, 0))
    if not first or not last or abs(first[0]) <= first[2] or abs(last[0]) <= last[2]:
        return None
    if first[0] * last[0] > 0:
        return None
    rises = [abs(last[0] - first[0])]
    while abs(b - a) > _tolerance(abs(a)):
        middle = (a * 15 + b * 16) // 31  # off centre, where a pole is less likely
        y = _value(f, x, (middle, 0, 0))
        if not y:
            break
        if abs(y[0]) <= y[2]:
            return middle, 0, abs(b - a) if a * b < 0 else 0
        if y[0] * first[0] > 0:
            a, first = middle, y
        else:
            b, last = middle, y
        rises.append(abs(last[0] - first[0]))
    # Across a root, the rise of f shrinks with the bracket; across a pole or a jump it does not.
    return (a, 0, abs(b - a)) if len(rises) > 20 and rises[-1] * 2 < rises[-20] else None


def _search(f: Tree, x: str, guess: int) -> Ball:
    """Look for a change of sign at growing distances on both sides of the guess."""
    near, far = 0, max(abs(guess), 1 << BITS) // 61
    for _ in range(WIDENINGS):
        for side in (1, -1):
            root = _bisect(f, x, guess + side * near, guess + side * far)
            if root:
                return root
        near, far = far, far * 3 // 2
    raise Unsupported("found no root; try another guess, or a bracket")
