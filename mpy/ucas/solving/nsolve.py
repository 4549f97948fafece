"""The `nsolve` command: Newton's method proposes a root, and balls or algebra prove it.

Points are integers, in units of 2^-bits, so that the root is as good as a float can hold.
"""

from .._types import Any, Rule, Tree
from ..api.commands import checked, only_symbol
from ..arith.errors import MathError, Unsupported
from ..arith.number import ratio
from ..calculus.bounds import ball_over, encloses_root, scale_of
from ..calculus.diff import derivative
from ..calculus.floats import N, to_float
from ..expr.canonical import divide, sub
from ..expr.construct import substitute
from ..expr.signs import POSITIVE, signs
from ..numeric.ball import IM, RADIUS, RE, excludes_zero
from ..numeric.enclosure import nearest_integer
from ..trees.tree import as_power, factors, has, head

BITS = 256
GOOD_BITS = 60
CLOSE_BITS = 8  # how near an exact root must be to where Newton's method stalled
SPARE_STEPS = 200  # beyond one for each bit, which a bisection or a double root may need
MOST_INTERVALS = 100
DENOMINATOR = 2520000  # a multiple of that of any short fraction or decimal


def nsolve(equation: Tree, x: Tree, guess: Any = None, _parts: Any = ()) -> "float | complex":
    """Return a real root near a guess, or inside a bracket (a, b).

    `_parts` comes from `parser.written_parts`.
    """
    f = checked("q", equation)
    written = list(equation[1:] if head(equation) == "=" else [f]) + list(_parts)
    if guess is None:
        x, guess = only_symbol(f), x
    x = checked("x", x)
    given = tuple([checked("e", end) for end in checked("l", guess)])
    bits = BITS + scale_of((",", f) + given)
    ends = [_value(end, "", 0, bits) for end in given]  # type: list
    if (
        None in ends
        or len(ends) not in (1, 2)
        or not ends[1:]
        and _value(f, x, ends[0], bits) is None
    ):
        raise MathError("nsolve needs a guess at which f is real, or a bracket")
    # Where f only touches zero, a factor of it may still cross.
    pending = [f]
    for g in pending:
        for start in _brackets(g, x, sorted(ends), bits) if ends[1:] else [ends]:
            point = _newton(g, x, start, bits)
            margin = abs(point) >> GOOD_BITS - 2
            if encloses_root(g, x, point - margin, point + margin, bits, written):
                return to_float(point, 1 << bits)
            reach = max(abs(point), 1 << bits) >> CLOSE_BITS
            low, high = start if ends[1:] else (point - reach, point + reach)
            for root in _exact_points(g, x, point, bits):
                place = _value(root, x, 0, bits)
                if place is not None and low <= place <= high and _is_root(g, x, root, written):
                    return N(root)
        for factor in factors(g):
            base, exponent = (factor[1], 1) if head(factor) == "abs" else as_power(factor)
            if base != g and has(base, x) and signs(exponent) == POSITIVE:
                pending.append(base)
    raise Unsupported("found no root; try another guess, or a bracket")


def _value(f: Tree, x: str, point: int, bits: int) -> "int | None":
    """Return about f at a point: 0 if it is lost in its error, and None if it is not real."""
    z = ball_over(f, x, point, point, bits)
    if not z or abs(z[IM]) > z[RADIUS]:
        return None
    return z[RE] if excludes_zero(z) else 0


def _brackets(f: Tree, x: str, ends: list, bits: int) -> Rule:
    """Yield the bracket if f changes sign in it, then such parts of it as hold no pole or jump."""
    pending = [ends]  # type: list
    for low, high in pending:
        z = ball_over(f, x, low, high, bits)
        if len(pending) < MOST_INTERVALS and not (z and excludes_zero(z)):
            values = [_value(f, x, end, bits) for end in (low, high)]  # type: list
            if None not in values and values[0] * values[1] <= 0 and (z or not pending[1:]):
                yield [low, high]
                if z:
                    return
            pending += [(low, low + high >> 1), (low + high >> 1, high)]


def _newton(f: Tree, x: str, start: list, bits: int) -> int:
    """Return where Newton's method comes to rest, from a guess or within a bracket.

    A step is cut until it lowers abs(f); one that would leave the bracket bisects it instead.
    """
    slope = derivative(f, x)
    ends = start[:]
    values = [_value(f, x, end, bits) or 0 for end in ends]
    y, point = min(zip(values, ends), key=lambda pair: abs(pair[0]))
    step = None
    for _ in range(bits + SPARE_STEPS):
        if not y:
            break
        if step is None:
            dy = _value(slope, x, point, bits)
            reach = max(abs(point), 1 << bits)
            step = max(-reach, min((y << bits) // dy, reach)) if dy else -reach // 9
            if ends[1:]:
                ends[int(y * values[1] > 0)] = point
                if not ends[0] <= point - step <= ends[1]:
                    step = point - sum(ends) // 2
        if abs(step) <= (abs(point) >> GOOD_BITS) + 1:
            return point - step
        ahead = _value(f, x, point - step, bits)
        if ahead is None or dy and not ends[1:] and abs(ahead) >= abs(y):
            step //= 3
        else:
            point, y, step = point - step, ahead, None
    return point


def _exact_points(f: Tree, x: str, point: int, bits: int) -> Rule:
    """Yield exact values that a point may stand for: a short fraction, or a zero of f or f'."""
    near = ratio(point * DENOMINATOR + (1 << bits - 1) >> bits, DENOMINATOR)
    yield near
    from .candidates import TURNS, candidates

    for g in derivative(f, x), f:
        try:
            for value in candidates(g, x):
                if has(value, TURNS):
                    gap = sub(near, substitute(value, {TURNS: 0}))
                    turns = nearest_integer(divide(gap, derivative(value, TURNS)))
                    value = substitute(value, {TURNS: turns})
                yield value
        except Unsupported:  # these are only proposals
            pass


def _is_root(f: Tree, x: str, value: Tree, written: list[Tree]) -> bool:
    """Tell whether algebra proves f zero at an exact value, where the `written` trees are real."""
    from ..algebra.decide import real_value

    try:
        found = [real_value(part, {x: value}) for part in [f] + written]
    except Unsupported:
        return False
    return found[0] == 0 and None not in found
