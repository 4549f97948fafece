"""One real root of a square system: Newton's method proposes it, and Krawczyk's test proves it."""

from .._types import Any, Tree
from ..algebra.coefficients import variables_from
from ..api.commands import checked
from ..arith.errors import MathError, Unsupported
from ..calculus.bounds import parts_in, scale_of, try_ball
from ..calculus.diff import derivative
from ..calculus.floats import to_float
from ..numeric.ball import IM, RADIUS, RE, ball_add, ball_mul, interval, size
from .newton import value_at

BITS = 192
MOST_STEPS = 200


def system_root(equations: list, variables: Any, guess: Any, written: list) -> Tree:
    """Return a tuple of floats. A value that the proof cannot tell from 0 is given as 0."""
    trees = [checked("e", f) for f in equations]
    unknowns = variables_from([] if variables is None else [variables], trees)
    n = len(unknowns)
    guess = list(range(1, n + 1)) if guess is None else checked("l", guess)
    bits = BITS + scale_of((",",) + tuple(trees))
    point = [value_at(checked("e", u), "", 0, bits) for u in guess]  # type: list
    if len(trees) != n or len(point) != n or None in point:
        raise MathError("nsolve needs an equation and a real guess for each unknown")
    rows = [[derivative(f, x) for x in unknowns] for f in trees]
    radius = 1 << BITS // 2

    def balls(row: list, centres: list, radius: int = 0) -> Any:
        """Return the values of some trees over a box, or None unless they are surely real."""
        box = {x: interval(c - radius, c + radius) for x, c in zip(unknowns, centres)}
        found = [try_ball(u, bits, box) for u in row]
        return found if all([z and not z[IM] for z in found]) else None

    values, steps = balls(trees, point), None
    for _ in range(MOST_STEPS if values else 0):
        if not steps:
            slopes = [balls(row, point, radius) for row in rows]
            inverse = all(slopes) and _rough_inverse(slopes, bits)
            if not inverse:
                break
            steps = [_dot(row, values, bits) for row in inverse]
            if _contracts(inverse, slopes, steps, radius, bits):
                if not all(
                    [balls(parts_in(trees + written, x) + [0], point, radius) for x in unknowns]
                ):
                    break
                floats = [to_float(c if abs(c) > radius else 0, 1 << bits) for c in point]
                return (",",) + tuple([("value", value) for value in floats])
        ahead = [c - step[RE] for c, step in zip(point, steps)]
        found = balls(trees, ahead)
        # A step is cut unless the next one, by the same inverse, would be shorter than a whole one.
        if found and _length(inverse, found, bits) < _length(inverse, values, bits):
            point, values, steps = ahead, found, None
        else:
            steps = [(step[RE] // 3, 0, 0) for step in steps]
    raise Unsupported("found no simple root; try other guesses")


def _dot(row: list, balls: Any, bits: int) -> Any:
    """Return the scalar product of points and balls."""
    total = (0, 0, 0)
    for c, z in zip(row, balls):
        total = ball_add(total, ball_mul((c, 0, 0), z, bits))
    return total


def _length(inverse: Any, values: list, bits: int) -> int:
    return sum([_dot(row, values, bits)[RE] ** 2 for row in inverse])


def _rough_inverse(matrix: list, bits: int) -> Any:
    """Return about the inverse of the centres, by Gauss and Jordan; None if there is no pivot."""
    n = len(matrix)
    rows = [[z[RE] for z in matrix[i]] + [int(i == j) << bits for j in range(n)] for i in range(n)]
    for k in range(n):
        top = rows.pop(max([(abs(rows[i][k]), i) for i in range(k, n)])[1])
        if not top[k]:
            return None
        top = [(c << bits) // top[k] for c in top]
        rows = [[c - (row[k] * t >> bits) for c, t in zip(row, top)] for row in rows]
        rows.insert(k, top)
    return [row[n:] for row in rows]


def _contracts(inverse: list, slopes: list, steps: list, radius: int, bits: int) -> bool:
    """Tell whether x - inverse*f(x) maps a box into itself, given the slopes of f over the box."""
    for i, row in enumerate(inverse):
        reach = size(steps[i]) + steps[i][RADIUS]
        for j, column in enumerate(zip(*slopes)):
            centre, _, error = _dot(row, column, bits)
            reach += ((abs(centre - (int(i == j) << bits)) + error) * radius >> bits) + 1
        if reach >= radius:
            return False
    return True
