"""Every real root in a range, by bisection with balls.

Where the m-th derivative has no zero, there are at most m roots, counted with multiplicity. So an
interval is settled by a change of sign if m is 1, or by an exact root of multiplicity m.
"""

from .._types import Any, Rule, Tree
from ..algebra.decide import direction, real_value
from ..algebra.rewrite import together
from ..api.commands import checked
from ..arith.errors import WORK_DONE, MathError, Unsupported, meter
from ..arith.number import bit_length, ratio
from ..calculus.bounds import ball_over, parts_in, scale_of, try_ball
from ..calculus.diff import derivative
from ..calculus.floats import N
from ..expr.canonical import mul, power
from ..expr.construct import instantiate, substitute
from ..expr.rewriting import as_sines, calls
from ..expr.signs import in_force
from ..numeric.ball import IM, RADIUS, excludes_zero, interval, real_sign, size
from ..trees.function_table import REAL_WHERE, row
from ..trees.tree import as_power, factors, free_symbols, head
from .newton import GOOD_BITS, enclosed, exact_points, is_root, newton, value_at, vanishing_factors

BITS = 128
MOST_MULTIPLICITY = 5
NARROW_BITS = 3  # a multiple root is looked for once an interval is this narrow
MOST_CUTS = 2000
MOST_CUTS_IN_SEARCH = 150
WORK_PER_SEARCHED_RANGE = 100000
REACHES = (0, 3, 7, 12, 20, 40)  # the search goes out by these powers of 2
RECIPROCAL = "#1/log"


def nroots(equation: Tree, x: str, a: Tree, b: Tree, _parts: Any = ()) -> list:
    """Return the real roots from a to b as rising floats, or raise Unsupported."""
    f = checked("q", equation)
    written = list(equation[1:] if head(equation) == "=" else [f]) + list(_parts)
    if free_symbols((",", f, a, b, x)) != [x] or "oo" in (a, b, mul(-1, a), mul(-1, b)):
        raise MathError("nroots needs a finite range, and no symbol but " + x)
    if direction(a, b) < 0:
        a, b = b, a
    bits = BITS + scale_of((",", f, a, b))
    ends = [(value_at(end, x, 0, bits) or 0, end) for end in (a, b)]
    low, high = ends[0][0], ends[1][0]
    slack = max(-low, high, 1 << bits // 2) >> GOOD_BITS // 2
    roots = []
    for root in _roots(f, x, low - slack, high + slack, bits, written, ends):
        if root is None:
            roots = _exact_roots(f, x, a, b, written)
            break
        if direction(a, root) >= 0 and direction(root, b) >= 0:
            roots.append(root)
    return [("value", root) for root in sorted(set(map(N, roots)))]  # type: ignore[type-var]


def _exact_roots(f: Tree, x: str, a: Tree, b: Tree, written: list) -> list[Tree]:
    """Return what `solve` finds in a range. It copes with a root at a corner or an edge."""
    from ..conditions.assuming import put_in_force
    from .restricted import allowed_solutions

    put_in_force([(">=", "#x", a), ("<=", "#x", b)]).activate([])
    try:
        renamed = [substitute(u, {x: "#x"}) for u in [f] + written]
        return allowed_solutions(renamed[0], "#x", tuple(renamed[1:]))
    except Unsupported:
        raise Unsupported("cannot isolate every root; try a narrower range, or nsolve")
    finally:
        in_force.pop()


def some_root(f: Tree, x: str, ends: list, bits: int, written: list) -> "Tree | None":
    """Return a root in a bracket, or else one as near as may be to a guess or to 0; or None."""
    ranges = [ends]
    if not ends[1:]:
        centre, steps = sum(ends), [-1 << bits - 20] + [1 << bits + k for k in REACHES]
        ranges = []
        for near, far in zip(steps, steps[1:]):
            ranges += [[centre + near, centre + far + 1], [centre - far - 1, centre - near]]
    for low, high in ranges:
        for root in _roots(f, x, low, high, bits, written, []):
            if root is not None:
                return root
    return None


def _roots(f: Tree, x: str, low: int, high: int, bits: int, written: list, ends: list) -> Rule:
    """Yield each root, exact or good to a float's last bit, and None for each place left in doubt.

    `ends` holds (point, exact value) for the ends of a range that must be searched in full.
    """
    for g in vanishing_factors(together(as_sines(f)), x) or [f]:
        slopes = [g]
        pending = [(low, high)]
        cuts = MOST_CUTS if ends else MOST_CUTS_IN_SEARCH
        deadline = meter[WORK_DONE] + WORK_PER_SEARCHED_RANGE
        while pending and (ends or meter[WORK_DONE] < deadline):
            a, b = pending.pop(0)
            found = _settled(slopes, x, a, b, bits, [f] + written, ends)
            if found is not None:
                for root in found:
                    yield root
            elif cuts and b - a > max(-a, b, 1 << BITS - 8) >> GOOD_BITS:
                cuts -= 1
                middle = a + (b - a) * 121 // 257  # Off centre, since a root is often there.
                pending += [(a, middle), (middle, b)]
            else:
                yield None


def _settled(
    slopes: list, x: str, a: int, b: int, bits: int, written: list, ends: list
) -> "list | None":
    """Return the roots in an interval of slopes[0], whose derivatives follow it; or None."""
    g = slopes[0]
    for m in range(2 if b - a >> bits - NARROW_BITS else MOST_MULTIPLICITY + 1):
        if m == len(slopes):
            slopes.append(derivative(slopes[-1], x))
        z = ball_over(slopes[m], x, a, b, bits)
        if z and (real_sign(z) if m else excludes_zero(z)):
            break
        if not z or z[IM]:
            return [] if _is_clear(g, x, a, b, bits, written) else None
    else:
        return None
    while m:  # A monotonic derivative with one sign at both ends has no zero either.
        product = (value_at(slopes[m - 1], x, a, bits) or 0) * (
            value_at(slopes[m - 1], x, b, bits) or 0
        )
        if not product:
            return None
        if product < 0:
            break
        m -= 1
    if not m or _is_clear(g, x, a, b, bits, written):
        return []
    point = newton(slopes[m - 1], x, [a, b], bits)
    near = [end for place, end in ends if abs(place - point) <= abs(point) >> GOOD_BITS - 3]
    if m == 1 and not near and enclosed(g, x, point, bits, written):
        return [ratio(point, 1 << bits)]
    if m == 1 or abs(value_at(g, x, point, bits) or 0) < 1 << bits - GOOD_BITS:
        for root in near or exact_points(slopes[m - 1], x, point, bits):
            place = value_at(root, x, 0, bits)
            if (
                place is not None
                and a < place < b
                and all([is_root(u, x, root, []) for u in slopes[:m]])
            ):
                values = [real_value(u, {x: root}) for u in written]
                return [] if None in values else [root]
    return None


def _is_clear(g: Tree, x: str, a: int, b: int, bits: int, written: list) -> bool:
    """Tell whether some part is nowhere real in an interval, or a vast logarithm keeps g from 0."""
    for part in parts_in(written, x):
        where = row(part[0])[REAL_WHERE] if row(part[0]) else "."
        if where != "." or part[0] == "^" and head(part[2]) == "/":
            z = ball_over(instantiate(where.replace(".", "u"), part[1]), x, a, b, bits)
            if z and real_sign(z) < 0:
                return True
    for log in calls(g, "log"):
        z = ball_over(log[1], x, a, b, bits)
        zeros = bits - bit_length(size(z) + z[RADIUS]) if z else 0
        if z and zeros > 1 and not z[IM]:  # Where it is real, 1/log is between -2/zeros and 0.
            top = together(substitute(g, {log: power(RECIPROCAL, -1)}))
            top = mul(*[u for u in factors(top) if as_power(u)[0] != RECIPROCAL])
            z = try_ball(
                top, bits, {x: interval(a, b), RECIPROCAL: interval((-2 << bits) // zeros, 0)}
            )
            if z and excludes_zero(z):
                return True
    return False
