"""Newton's method, which proposes a real root, and the proofs by balls or algebra that it is one.

Points are integers, in units of 2^-bits, so that the root is as good as a float can hold.
"""

from .._types import Rule, Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import ratio
from ..calculus.bounds import ball_over, encloses_root
from ..calculus.diff import derivative
from ..expr.canonical import divide, sub
from ..expr.construct import substitute
from ..expr.signs import POSITIVE, signs
from ..numeric.ball import IM, RADIUS, RE, excludes_zero
from ..numeric.enclosure import nearest_integer
from ..trees.tree import as_power, factors, has, head

BITS = 256
GOOD_BITS = 60
SPARE_STEPS = 200  # beyond one for each bit, which a bisection or a double root may need
DENOMINATOR = 2520000  # a multiple of that of any short fraction or decimal


def value_at(f: Tree, x: str, point: int, bits: int) -> "int | None":
    """Return about f at a point: 0 if it is lost in its error, and None if it is not real."""
    z = ball_over(f, x, point, point, bits)
    if not z or abs(z[IM]) > z[RADIUS]:
        return None
    return z[RE] if excludes_zero(z) else 0


def newton(f: Tree, x: str, start: list, bits: int) -> int:
    """Return where Newton's method comes to rest, from a guess or within a bracket.

    A step is cut until it lowers abs(f); one that would leave the bracket bisects it instead.
    """
    slope = derivative(f, x)
    ends = start[:]
    values = [value_at(f, x, end, bits) or 0 for end in ends]
    y, point = min(zip(values, ends), key=lambda pair: abs(pair[0]))
    step = None
    for _ in range(bits + SPARE_STEPS):
        if not y:
            break
        if step is None:
            dy = value_at(slope, x, point, bits)
            reach = max(abs(point), 1 << bits)
            step = max(-reach, min((y << bits) // dy, reach)) if dy else -reach // 9
            if ends[1:]:
                ends[int(y * values[1] > 0)] = point
                if not ends[0] <= point - step <= ends[1]:
                    step = point - sum(ends) // 2
        if abs(step) <= (abs(point) >> GOOD_BITS) + 1:
            return point - step
        ahead = value_at(f, x, point - step, bits)
        if ahead is None or dy and not ends[1:] and abs(ahead) >= abs(y):
            step //= 3
        else:
            point, y, step = point - step, ahead, None
    return point


def short_fraction(point: int, bits: int) -> Tree:
    """Return the fraction that a point stands for, if it stands for a short one."""
    return ratio(point * DENOMINATOR + (1 << bits - 1) >> bits, DENOMINATOR)


def enclosed(g: Tree, x: str, point: int, bits: int, written: list[Tree]) -> bool:
    """Tell whether g crosses zero within a float's last bit of a point, where `written` is real."""
    margin = abs(point) >> GOOD_BITS - 2
    try:  # sqrt(g) is real at the root, though not on both sides of it
        written = [substitute(part, {g: 0}) for part in written]
    except MathError:
        return False
    return encloses_root(g, x, point - margin, point + margin, bits, written)


def vanishing_factors(f: Tree, x: str) -> list[Tree]:
    """Return the bases in x of the factors of f that have a positive exponent, without abs."""
    found = []
    for base, exponent in map(as_power, factors(f)):
        if has(base, x) and signs(exponent) & POSITIVE and base not in found:
            found.append(base[1] if head(base) == "abs" else base)
    return found


def exact_points(f: Tree, x: str, point: int, bits: int) -> Rule:
    """Yield exact values that a point may stand for: a short fraction, or a zero of f or f'."""
    near = short_fraction(point, bits)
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


def is_root(f: Tree, x: str, value: Tree, written: list[Tree]) -> bool:
    """Tell whether algebra proves f zero at an exact value, where the `written` trees are real."""
    from ..algebra.decide import real_value

    try:
        found = [real_value(part, {x: value}) for part in [f] + written]
    except Unsupported:
        return False
    return found[0] == 0 and None not in found
