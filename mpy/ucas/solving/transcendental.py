"""Equations that mix kinds of function: solved by Lambert's W, or settled by monotonicity."""

from .._types import Tree
from ..algebra.decide import between, direction, is_null, is_real_value, real_value
from ..algebra.rewrite import cancel, collect, separate
from ..arith.errors import MathError, Unsupported
from ..arith.number import is_number
from ..calculus.diff import derivative
from ..calculus.edges import edges
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls
from ..expr.signs import signs
from ..trees.kinds import NEGATIVE, POSITIVE, ZERO
from ..trees.tree import MINUS_INFINITY, as_power, free_symbols, has, nodes, terms
from .candidates import candidates
from .families import TURNS, Everywhere, beyond
from .newton import BITS, newton, short_fraction, value_at

MOST_DERIVATIVES = 2
KERNEL = "#kernel"


def transcendental_candidates(f: Tree, x: str, order: int = 0) -> list[Tree]:
    """Return values among which are the real zeros of f, which is a derivative of some order."""
    if any([has(step, x) for step in calls(f, "floor")]):
        raise Everywhere  # It may be zero on a whole step.
    found = _by_lambert(f, x)
    if found is None:
        found = _by_logarithm(f, x)
    if found is not None:
        return found
    if free_symbols(f) == [x] and order < MOST_DERIVATIVES:
        # Over one of its terms, f may be monotonic though it is not itself: 2^x + 3^x - 5^x.
        for unit in [1] + [separate(term, x)[1] for term in terms(f) if has(term, x)]:
            try:
                found = _by_monotonicity(add(*[divide(u, unit) for u in terms(f)]), f, x, order)
            except (MathError, Unsupported):
                continue
            if found is None:
                break
            return found
    raise beyond()


def _as_linear(f: Tree, kernel: Tree) -> "tuple | None":
    """Return (a, b), free of a kernel, with f = a*kernel + b; or None."""
    linear = substitute(f, {kernel: KERNEL})
    a = derivative(linear, KERNEL)
    if not a or has(a, KERNEL):
        return None
    b = substitute(linear, {KERNEL: 0})
    return None if cancel(sub(linear, add(mul(a, KERNEL), b))) else (a, b)  # A step has no slope.


def _by_logarithm(f: Tree, x: str) -> "list | None":
    """Solve a*c^v + b = 0 as v*log(c) = log(-b/a), if Lambert's W does that. Else give None."""
    for node in nodes(f):
        base, v = as_power(node)
        pair = has(v, x) and signs(base) == POSITIVE and _as_linear(f, node)
        if pair and pair[1]:
            sign = -1 if has(pair[0], x) else 1  # So that x is above the bar.
            u = cancel(power(divide(neg(pair[1]), pair[0]), sign))
            found = _by_lambert(sub(("log", u), mul(sign, v, build("log", [base]))), x)
            return None if found is None else found + candidates(pair[0], x)
    return None


def _by_lambert(f: Tree, x: str) -> "list | None":
    """Solve log(u) + s/k + q = 0, where s = c*u^k: then s*exp(s) = c*exp(-k*q). Else give None."""
    logs = [log for log in calls(f, "log") if has(log, x)]
    pair = len(logs) == 1 and _as_linear(f, logs[0])
    if not pair:
        return None
    u, weight = logs[0][1], pair[0]
    sizes = [u[1], neg(u[1])] if calls(u, "abs") == [u] else [u]
    rest = divide(pair[1], weight)
    scale = divide(sizes[0], derivative(sizes[0], x))
    s = cancel(mul(scale, derivative(rest, x)))
    k = s and cancel(divide(mul(scale, derivative(s, x)), s))
    if not (k and is_number(k)):
        return None
    q = cancel(sub(rest, divide(s, k)))
    found = candidates(weight, x)
    for size in sizes:
        c = cancel(divide(s, power(size, k)))
        if has(add(c, q), x):
            return None
        argument = mul(c, power("E", collect(mul(-1, k, q), x)))
        if signs(add(argument, power("E", -1))) != NEGATIVE:
            for branch in (0, -1) if signs(argument) & NEGATIVE else (0,):
                # The steps cannot tell whether a value of W is zero, and need not.
                for value in candidates(sub(s, KERNEL), x):
                    value = substitute(value, {KERNEL: build("LambertW", (argument, branch))})
                    if is_real_value(value) is not False:
                        found.append(_in_plain_terms(value, f, x, s, branch))
    return found


def _in_plain_terms(value: Tree, f: Tree, x: str, s: Tree, branch: int) -> Tree:
    """Return a short fraction for a value of x, if it solves f = 0 with s on the same branch."""
    place = None if free_symbols(value) else value_at(value, x, 0, BITS)
    if place is not None:
        near = short_fraction(place, BITS)
        if signs(sub(value, near)) & ZERO and real_value(f, {x: near}) == 0:
            if not signs(add(substitute(s, {x: near}), 1)) & (POSITIVE if branch else NEGATIVE):
                return near
    return value


def _by_monotonicity(g: Tree, f: Tree, x: str, order: int) -> "list | None":
    """Cut the line where g may break or turn. A piece has one zero if its ends differ in sign.

    Return the cuts and those zeros, or None if one of these is no short fraction.
    """
    from ..calculus.limit import one_sided

    slope = collect(derivative(g, x), x)
    cuts = edges(("+", f, g), x) + ([] if _keeps_its_sign(slope) else [slope])
    found = []  # type: list
    for u in cuts:
        found += candidates(u, x, lambda v, x: transcendental_candidates(v, x, order + 1))
    if any([has(point, TURNS) for point in found]):
        raise beyond()
    ends = [MINUS_INFINITY, "oo"]  # type: list
    for point in found:
        if is_real_value(point) is not False:
            sides = [direction(end, point) for end in ends]
            if 0 not in sides:
                ends.insert(sides.index(-1), point)
    found = ends[1:-1]
    for a, b in zip(ends, ends[1:]):
        inside = between(a, b)
        for base, exponent in map(as_power, nodes(f)):
            if has(exponent, x) and signs(substitute(base, {x: inside})) != POSITIVE:
                raise beyond()  # a power of a negative number is real only here and there
        if real_value(f, {x: inside}) is not None:
            if direction(0, one_sided(g, x, a, 1)) * direction(0, one_sided(g, x, b, -1)) < 0:
                point = newton(g, x, [value_at(inside, x, 0, BITS) or 0], BITS)
                root = short_fraction(point, BITS)
                if direction(a, root) + direction(root, b) < 2 or real_value(f, {x: root}) != 0:
                    return None
                found.append(root)
    return found


def _keeps_its_sign(slope: Tree) -> bool:
    """Tell whether a slope never has both signs. One linear in a wave is tried at its extremes."""
    extremes = [slope]
    for wave in calls(slope, "sin cos")[:1]:
        pair = _as_linear(slope, wave)
        if pair:
            extremes = [sub(pair[1], pair[0]), add(*pair)]
    kinds = signs(extremes[0]) | signs(extremes[-1])
    return kinds & ~ZERO in (POSITIVE, NEGATIVE) and not is_null(slope)
