"""The numeric check of an antiderivative, on each interval between the points where it can break.

The rules take roots and logarithms formally, so an answer can be on the wrong branch for some x
or some parameter. Its error is analytic between break points, so one generic point in each
interval shows it. This check can only withhold an answer; it never makes one.
"""

from .._types import Ball, Tree
from ..algebra.decide import has_complex_part, real_value
from ..algebra.rewrite import multiply_out
from ..algebra.witness import samples
from ..arith.errors import CasError, Unsupported, spend
from ..arith.number import bit_length, is_number, parts, ratio
from ..calculus.edges import edges
from ..expr.canonical import absolute, add, divide, mul, neg, sub
from ..expr.construct import substitute
from ..expr.rewriting import unopened_binders
from ..numeric.ball import (
    IM,
    RADIUS,
    RE,
    Imprecise,
    ball_add,
    ball_scale,
    excludes_zero,
    real_sign,
    size,
)
from ..numeric.enclosure import ball_of
from ..solving.break_points import break_points, inner_points
from ..trees.tree import BINDERS, fold, free_symbols, has, head, nodes
from .moves import is_bound, is_wave, kernels, slope, within

BITS = 1  # its place in a probe
FIRST_BITS = 128
SPARE_BITS = 88  # beyond twice the scale of the parts of the integrand
MOST_BITS = 5000
WORK_PER_SQUARED_BIT = 4  # the series of Si(exp(x)), for one, is too long at some points
WORK_PER_LINE = 30000  # past it, a parameter is only tried with each sign
MOST_STARTS = 8  # points from which the symbols are moved
OUTWEIGHS = 7
ONE_SLOPE = ("log", "atan", "atanh")  # their branches differ by constants


def value_at(tree: Tree, point: dict, bits: int) -> "tuple[Ball | None, int]":
    """Return a ball for the tree at a point, or None; and how many bits its parts lie from 1."""
    balls = {}  # type: dict
    names = {}  # type: dict

    def evaluated(node: Tree, children: list) -> Tree:
        """Put a name for each node but a sum, so that one met twice is evaluated once."""
        node = (node[0],) + tuple(children)
        if node[0] == "+":
            return node
        if node not in names:
            names[node] = "@%d" % len(balls)
            balls[names[node]] = ball_of(node, bits, balls)
        return names[node]

    try:
        for symbol, value in point.items():
            balls[symbol] = ball_of(value, bits)
        whole = unopened_binders(tree)
        plain = within(WORK_PER_SQUARED_BIT * bits * bits, fold, tree, evaluated, whole)
        z = None if plain is None else ball_of(plain, bits, balls)
    except (Imprecise, CasError):
        spend()  # raises again if it was the limit on work
        z = None
    scales = [abs(bit_length(size(w)) - bits) for w in balls.values() if size(w)]
    scales += [bit_length(abs(p) | q) for p, q in map(parts, filter(is_number, nodes(tree)))]
    return z, max(scales + [0])


def resolved(f: Tree, point: dict) -> "tuple[Ball | None, int]":
    """Return a ball for f and its bits, enough that no part of f is lost beside another."""
    bits = FIRST_BITS
    while bits < MOST_BITS:
        z, scale = value_at(f, point, bits)
        if 2 * scale + SPARE_BITS <= bits or z and is_complex(z):
            return z, bits
        bits = 3 * scale + SPARE_BITS
    return None, bits


def is_complex(z: Ball) -> bool:
    """Tell whether z is surely not real."""
    return abs(z[IM]) > z[RADIUS]


def _moved(point: dict, symbol: str, value: Tree) -> dict:
    """Return a copy of a point with a new value for a symbol."""
    point = dict(point)
    point[symbol] = value
    return point


def generic_point(f: Tree) -> dict:
    """Return a positive value for each symbol."""
    return {symbol: absolute(value) for symbol, value in samples(f)[0].items()}


def apparent_sign(constant: Tree) -> int:
    """Return the sign of a real constant; 0 if balls well past its scale cannot tell it from 0."""
    z, bits = resolved(constant, {})
    if z and not excludes_zero(z):
        z = value_at(constant, {}, 2 * bits)[0]
    if not z or excludes_zero(z) and not real_sign(z):
        raise Unsupported
    return real_sign(z)


def _compare(a: Tree, b: Tree) -> int:
    """Return the sign of b - a. Two spellings of one point count as equal, without a proof."""
    return apparent_sign(sub(b, a))


def _angles(f: Tree, x: str) -> list[Tree]:
    """Return the arguments of waves that are linear in x."""
    return [node[1] for node in nodes(f) if is_wave(node) and slope(node[1], x)]


def from_angle(trees: list[Tree], x: str, t: str) -> Tree:
    """Return x in terms of t, which stands for the first angle in some trees; or else for x."""
    angle = (_angles(tuple([","] + trees), x) + [x])[0]
    return divide(sub(t, substitute(angle, {x: 0})), slope(angle, x))


def in_angle(f: Tree, x: str, back: Tree, known: dict) -> Tree:
    """Put `back` for x in the angles of f, and make some other replacements."""
    for angle in _angles(f, x):
        known[angle] = multiply_out(substitute(angle, {x: back}))
    return substitute(f, known)


def _line(trees: list[Tree], point: dict, symbol: str) -> list[dict]:
    """Return a point in each interval between the zeros of some edges, as one symbol moves."""
    cuts = []
    for u in trees:
        if has(u, symbol):
            u = substitute(u, _moved(point, symbol, symbol))
            if has(u, "I"):  # it can meet a branch cut only where its imaginary part is zero
                u = multiply_out(divide(sub(u, substitute(u, {"I": neg("I")})), "I")) or u
            if has_complex_part(u):
                raise Unsupported
            cuts.append(u)
    # Zeros are far easier to find in the angle itself than in the symbol that it is linear in.
    back = from_angle(cuts, symbol, symbol)
    if symbol[-1] == "+" or not all([is_number(substitute(back, {symbol: k})) for k in (0, 1)]):
        back = symbol
    cuts = [in_angle(u, symbol, back, {symbol: back}) for u in cuts + [symbol]]
    values = inner_points(break_points(cuts, symbol, _compare))
    values = [substitute(back, {symbol: v}) for v in values]
    return [_moved(point, symbol, v) for v in values if symbol[-1] != "+" or parts(v)[0] > 0]


def _worth_moving(trees: list[Tree], x: str) -> list[str]:
    """Return the symbols of some edges, but for those of an angle that stands for x in them all.

    To move such a symbol is to move x, as for c and d in sin(c + d*x) and tan(c/2 + d*x/2).
    """
    whole = tuple([","] + trees)
    moved = in_angle(whole, x, from_angle(trees, x, "t'"), {})
    return free_symbols(whole if has(moved, x) else moved)


def _points(value: Tree, f: Tree, x: str) -> list[dict]:
    """Return a point in each interval of x, and one for each further pattern of signs of the edges.

    Those are reached by moving one symbol at a time across the edges, such as a - b or a - 1000.
    """
    barred = [node[1] for node in nodes(value) if head(node) in ONE_SLOPE]
    branching = [",", f]  # type: list
    for node in nodes(value):
        if head(node) not in ("", "/", "+", "*") + ONE_SLOPE + BINDERS + (",",):
            if not (node[0] == "abs" and node in barred or isinstance(node[-1], int)):
                if not is_bound(node):
                    branching.append(node)
    start = generic_point((",", f, x))
    trees = []  # type: list[Tree]
    for symbol in sorted(start):
        trees += [u for u in edges(tuple(branching), symbol) if u not in trees]
    symbols = _worth_moving(trees, x)
    trees += symbols
    points = _line(trees, start, x)
    patterns = [_pattern(trees, point) for point in points if len(start) > 1]
    starts = 0
    for k, pattern in enumerate(patterns):
        if patterns.index(pattern) == k and starts < MOST_STARTS:
            starts += 1
            for symbol in symbols:
                others = within(WORK_PER_LINE, _line, trees, points[k], symbol)
                for other in others or _line([], points[k], symbol):
                    pattern = _pattern(trees, other)
                    if pattern not in patterns:
                        patterns.append(pattern)
                        points.append(other)
    return points


def _pattern(trees: list[Tree], point: dict) -> list[int]:
    """Return the sign of each tree at a point; 0 where it has none that is plain."""
    balls = [value_at(u, point, FIRST_BITS)[0] for u in trees]
    return [real_sign(z) if z else 0 for z in balls]


def probes(value: Tree, f: Tree, x: str) -> list:
    """Return (point, bits, ball of f) for each interval on which f may be real.

    If it is real on none for positive parameters, add those where all symbols are positive. Raise
    Unsupported if the intervals cannot be found, or f cannot be evaluated on one.
    """
    return _where_real(f, x, _points(value, f, x), True)


def _where_real(f: Tree, x: str, points: list[dict], needs_all: bool) -> list:
    """Return the probes at some points. Only if it `needs_all` is one without a value an error."""
    real, others = [], []
    for point in points:
        found = resolved(f, point) if needs_all else within(WORK_PER_LINE, resolved, f, point)
        z, bits = found or (None, 0)
        if not z:
            if needs_all and (bits > MOST_BITS or real_value(f, point) is not None):
                raise Unsupported
        elif not is_complex(z):
            real.append((point, bits, z))
        elif _is_positive(point):
            others.append((point, bits, z))
    return real if any([_is_positive(_moved(p, x, 1)) for p, _, _ in real]) else real + others


def _is_positive(point: dict) -> bool:
    """Tell whether every symbol is positive at a point."""
    return all([parts(v)[0] > 0 for v in point.values()])


def may_be_nowhere_real(f: Tree, x: str) -> bool:
    """Tell whether f is real for no x, where one of its positive parameters outweighs the rest.

    With waves it counts if f is not real somewhere, since it may then be real only in slivers.
    """
    start, trees = generic_point((",", f, x)), edges(f, x)
    quantifier = any if _angles(f, x) else all
    for symbol in sorted(start):
        for weight in (OUTWEIGHS, ratio(1, OUTWEIGHS)) if symbol != x else ():
            point = _moved(start, symbol, mul(weight, start[symbol]))
            line = within(WORK_PER_LINE, _line, trees, point, x) or [point]
            balls = [value_at(f, place, FIRST_BITS)[0] for place in line]
            if quantifier([z and is_complex(z) for z in balls]):
                return True
    return False


def distance(z: Ball, w: Ball) -> Ball:
    """Return z - w."""
    return ball_add(z, ball_scale(w, -1))


def holds(value: Tree, f: Tree, x: str, points: list) -> bool:
    """Tell whether a difference quotient of the value matches f at each of the probes."""
    pending = [(probe, (probe[BITS] - SPARE_BITS // 2) // 2) for probe in points]
    for (point, bits, rise), step in pending:
        further = _moved(point, x, add(point[x], ratio(1, 1 << step)))
        here, there = value_at(value, point, bits)[0], value_at(value, further, bits)[0]
        if not (here and there and rise):  # a RootSum with parameters has no ball
            return is_bound(value) and len(point) > 1 and _has_one_branch(f, x)
        error = distance(ball_scale(distance(there, here), 1 << step), rise)
        excess = size(error) - 4 * error[RADIUS]
        if error[RADIUS] << step > size(rise) + (1 << bits):  # too wide to tell
            if bits > MOST_BITS:
                return False
            pending.append(((point, 2 * bits, value_at(f, point, 2 * bits)[0]), step))
        elif excess > 0:  # wrong, unless f itself changes as much within the step
            next_rise = value_at(f, further, bits)[0]
            if not next_rise or excess > 2 * size(distance(next_rise, rise)):
                return False
    return bool(points)


def _has_one_branch(f: Tree, x: str) -> bool:
    """Tell whether the rules are exact on f: at most one linear form is under a root or a log."""
    inside = {k[1] for k in kernels(f, x) if k[1] != "E" and not is_wave(k)}
    return len(inside) < 2 and all([slope(u, x) for u in inside])


def within_one(u: Tree, points: list) -> bool:
    """Tell whether u lies between -1 and 1 at each of the probes where it is real."""
    for point, bits, _ in points:
        z = value_at(u, point, bits)[0]
        if z and not is_complex(z) and abs(z[RE]) >> bits:
            return False
    return True


def sampled(f: Tree, x: str) -> list:
    """Return probes at a few points only, for a value that is an identity on every branch."""
    points = samples((",", f, x))[:5]
    return _where_real(
        f,
        x,
        points + [_moved(generic_point((",", f, x)), x, ratio(k, 23)) for k in (-9, 5, 37)],
        False,
    )


def vanishes(error: Tree, points: list) -> bool:
    """Tell whether an error is lost beside the integrand at each of the probes."""
    for point, bits, rise in points:
        for more in (bits, 3 * bits):
            z = value_at(error, point, more)[0]
            if not z or excludes_zero(z):
                return False
            if z[RADIUS] << SPARE_BITS // 2 <= (size(rise) + rise[RADIUS]) << more - bits:
                break
        else:
            return False
    return bool(points)
