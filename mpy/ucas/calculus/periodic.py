"""Equations in circular functions, and their families of solutions."""

from .._types import Tree
from ..algebra.angles import AngleRing, in_sines
from ..algebra.rewrite import common_factor, multiply_out, separate
from ..algebra.roots import in_order
from ..build import substitute
from ..errors import Unsupported
from ..expr import absolute, add, divide, mul, neg, power, sub
from ..functions import apply
from ..number import HALF, is_number, parts, ratio
from ..signs import ZERO, signs
from ..table import CIRCULAR
from ..tree import free_symbols, has, head, nodes, terms
from .decide import distribute, tidy
from .diff import derivative
from .domain import edges
from .equations import TURNS, by_dependence, holds

MOST_PER_PERIOD = 120


def _waves(f: Tree, x: str) -> list:
    """Return the distinct circular functions of x in f, in a fixed order."""
    found = {node for node in nodes(f) if head(node) in CIRCULAR and has(node, x)}
    return sorted(found, key=repr)


def fewer_waves(f: Tree, x: str) -> list:
    """Return equations that cover f = 0, for a polynomial in several circular functions."""
    waves = _waves(f, x)
    if len(waves) == 2 == len(terms(f)):
        (p, first), (q, second) = [separate(term, x) for term in terms(f)]
        if first in waves and second in waves and divide(p, q) in (1, -1):
            if "tan" not in (first[0], second[0]):
                # As cos(a) = cos(b), which means that a + b or a - b is a whole turn.
                a, b = [sub(u, mul(HALF, "pi")) if g == "sin" else u for g, u in (first, second)]
                b = add(b, "pi") if p == q else b
                return [add(a, mul(side, b), mul(2, "pi", TURNS)) for side in (1, -1)]
    f = in_sines(f, True)
    angles = {wave[1] for wave in _waves(f, x)}
    if len(angles) > 1:
        raise Unsupported("these circular functions have no common angle")
    for name in ("cos", "sin"):
        ring = AngleRing(f, name)
        reduced = ring.tree(ring.reduce(ring.fraction(f))[0])
        if len(_waves(reduced, x)) < 2:
            return [reduced]
    return _by_tangent(reduced, angles.pop())


def _by_tangent(f: Tree, angle: Tree) -> list:
    """Cover the zeros of a polynomial in sin and cos by the tangent of the angle or of its half."""
    sine, cosine = apply("sin", angle), apply("cos", angle)
    mirrored = substitute(f, {sine: neg(sine), cosine: neg(cosine)})
    halved = mirrored not in (f, neg(f))
    t = apply("tan", mul(HALF, angle) if halved else angle)
    norm = add(1, power(t, 2))
    if halved:
        values = {sine: divide(mul(2, t), norm), cosine: divide(sub(1, power(t, 2)), norm)}
    else:
        values = {sine: mul(t, power(norm, neg(HALF))), cosine: power(norm, neg(HALF))}
    return [apply("cos", t[1]), substitute(f, values)]


def with_families(f: Tree, x: str, singles: list, families: list) -> list:
    """Check families of candidates over one period of f, and merge those that hold."""
    steps = [tidy(derivative(family, TURNS)) for family in families]
    slopes = [tidy(derivative(wave[1], x)) for wave in _waves(f, x)]
    if not slopes or any([has(tree, TURNS) or has(tree, x) for tree in steps + slopes]):
        raise Unsupported("the solutions are infinitely many, but not periodic")
    unit = tidy(divide(mul(2, "pi"), slopes[0]))
    unit = unit if free_symbols(unit) else absolute(unit)
    # Lengths are counted in units. The period is a multiple of each step and each wavelength.
    strides = [tidy(divide(step, unit)) for step in steps]
    lengths = strides + [tidy(divide(mul(2, "pi"), mul(slope, unit))) for slope in slopes]
    if not all([is_number(length) for length in lengths]):
        raise Unsupported("the solutions have no common period")
    turns = power(common_factor([power(length, -1) for length in lengths]), -1)
    period = mul(turns, unit)
    starts = []
    for family, step, stride in zip(families, steps, strides):
        count = abs(divide(turns, stride))
        if count + len(starts) > MOST_PER_PERIOD:
            raise Unsupported("there are too many solutions in a period")
        for k in range(count):
            start = _reduced(add(substitute(family, {TURNS: 0}), mul(k, step)), period)
            if _position(start, starts, period) is None and _always_holds(f, x, start):
                starts.append(start)
    singles = [value for value in singles if _position(value, starts, period) is None]
    return in_order(singles) + _merged(in_order(starts), period)


def _reduced(value: Tree, period: Tree) -> Tree:
    """Move a value by whole periods, so that its part that is a multiple of one is the least."""
    value = multiply_out(value)
    for term in terms(value):
        count = divide(term, period)
        if is_number(count):
            p, q = parts(count)
            return sub(value, mul(p // q, period))
    return value


def _position(value: Tree, starts: list, period: Tree) -> Tree:
    """Return the one of `starts` that is a whole number of periods from a value, or None."""
    for start in starts:
        count = multiply_out(divide(sub(value, start), period))
        if is_number(count) or free_symbols(count):
            if isinstance(count, int):
                return start
        elif signs(("sin", distribute("pi", count))) & ZERO:
            return start
    return None


def _always_holds(f: Tree, x: str, start: Tree) -> bool:
    """Tell whether f is zero at start plus every whole period; Unsupported if at only some."""
    fixed = "start#"
    f = substitute(f, {wave: substitute(wave, {x: fixed}) for wave in _waves(f, x)})
    if not has(f, x):
        return holds(f, fixed, start)
    # x is also outside the waves. That is harmless if it can neither make nor spoil a zero.
    if not edges(f, x):
        verdicts = {holds(c, fixed, start) for c in by_dependence(multiply_out(f), x).values()}
        if len(verdicts) == 1:
            return verdicts.pop()
    raise Unsupported("cannot tell which members of a family are solutions")


def _merged(starts: list, period: Tree) -> list:
    """Write start + period*n1 for all the starts as few families, the densest first."""
    found = []
    for count in range(len(starts), 0, -1):
        step = mul(ratio(1, count), period)
        for start in starts[:]:
            if start in starts and count <= len(starts):
                members = [
                    _position(add(start, mul(k, step)), starts, period) for k in range(count)
                ]
                if None not in members:
                    starts = [other for other in starts if other not in members]
                    found.append(add(start, mul(step, TURNS)))
    return found
