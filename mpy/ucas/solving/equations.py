"""The real solutions of one equation that is not rational.

Each candidate is tried in the equation, every part of which must be real there. A family is
tried at each of its members in one period.
"""

from .._types import Any, Tree
from ..algebra.decide import between, has_complex_part, is_null, is_zero, real_value, whole_number
from ..algebra.ordering import in_order
from ..algebra.witness import samples
from ..arith.errors import Unsupported
from ..arith.number import is_number
from ..calculus.bounds import encloses_root, scale_of, try_ball
from ..calculus.edges import edges
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import substitute
from ..expr.signs import ZERO, in_force, signs
from ..numeric.ball import IM, RADIUS, RE, size
from ..trees.kinds import REAL
from ..trees.tree import (
    MINUS_INFINITY,
    as_power,
    free_symbols,
    has,
    nodes,
)
from .candidates import candidates
from .families import TURNS, beyond

BITS = 128
HIGH_DEGREE = 18


def real_solutions(f: Tree, x: str, lost: tuple = ()) -> list[Tree]:
    """Return all real x with f = 0, in order; a family has the integer TURNS in it.

    With parameters, a solution is listed if it holds for some range of them. The trees in `lost`
    cancelled when f was built, and must be real too.
    """
    values = real_candidates(f, x)
    families = [value for value in values if has(value, TURNS)]
    found = [u for u in values if u not in families and is_solution(f, x, u, values, lost)]
    if not families:
        return distinct(found)
    from .periodic import with_families

    return with_families(f, x, distinct(found), families, lost, holds)


def real_candidates(f: Tree, x: str) -> list[Tree]:
    """Return `candidates`, with the help of the methods that are too costly for other callers."""
    if has_complex_part(f) or has(f, TURNS):
        raise beyond()
    # Only a whole power of a negative number is real, so one in disguise has to be unmasked.
    exponents = {}
    for base, exponent in map(as_power, nodes(f)):
        if isinstance(exponent, int) and abs(exponent) >= HIGH_DEGREE and has(base, x):
            try:
                from .high_degree import sparse_candidates
            except ImportError:
                pass
            else:
                found = sparse_candidates(f, x, base)
                if found is not None:
                    return found
        if in_force and has(base, x) and in_force[-1].hides_sign(base, exponent, x):
            raise Unsupported("the parity of the exponent matters; try assuming the base is > 0")
        if has(base, x) and not free_symbols(exponent) and whole_number(exponent) is not None:
            exponents["^", base, exponent] = power(base, whole_number(exponent))
    return candidates(substitute(f, exponents), x, _last_resort)


def _last_resort(f: Tree, x: str) -> list[Tree]:
    """Return values among which are the real zeros of a tree that no step makes simpler."""
    try:
        from .transcendental import transcendental_candidates
    except ImportError:
        raise beyond()
    else:
        return transcendental_candidates(f, x)


def is_solution(f: Tree, x: str, value: Tree, values: list, lost: tuple) -> bool:
    """Tell whether one of all the candidates solves f = 0, for some values of any parameters."""
    return _is_simple_root(f, x, value, values, lost) or holds(f, {x: value}, lost)


def distinct(values: list) -> list[Tree]:
    """Return values in order, each once. With parameters, two may be listed in case of doubt."""
    found = []  # type: list
    for value in values:
        gaps = [sub(value, other) for other in found]
        if not any([is_zero(gap) if free_symbols(gap) else is_null(gap) for gap in gaps]):
            found.append(value)
    return in_order(found)


def _is_simple_root(f: Tree, x: str, value: Tree, values: list, lost: tuple) -> bool:
    """Tell whether a change of sign proves a candidate, at some sample of any parameters.

    That is cheaper than algebra, and needs no identity to be known.
    """
    whole = ("+", f) + lost + tuple(values)
    if is_number(value) or has(whole, TURNS):
        return False
    rivals = [other for other in values if other != value]
    for point in _points(whole, [x]):
        written = [real_value(u, point) if point else u for u in (f, value) + lost]  # type: list
        others = [real_value(u, point) if point else u for u in rivals]
        if None not in written and _is_only_crossing(x, others, *written):
            return True
    return False


def _points(tree: Tree, unknowns: Any) -> list[dict]:
    """Return sample values of the other symbols; just one empty point if there are none."""
    points = [{p: point[p] for p in point if p not in unknowns} for point in samples(tree)]
    return points if points[0] else [{}]


def _is_only_crossing(x: str, others: list, f: Tree, value: Tree, *lost: Tree) -> bool:
    """Tell whether f crosses zero near a value, where none of the other candidates is."""
    bits = BITS + scale_of(f)
    z = try_ball(value, bits, {})
    if not z or z[IM]:
        return False
    margin = z[RADIUS] + 1 << bits // 4
    for other in others:
        if other is not None:
            gap = try_ball(sub(other, value), bits, {})
            if not gap or size(gap) <= 4 * (margin + gap[RADIUS]):
                return False
    return encloses_root(f, x, z[RE] - margin, z[RE] + margin, bits, list(lost))


def holds(f: Tree, candidate: dict, lost: tuple) -> bool:
    """Tell whether values of the unknowns solve f = 0, for some values of any parameters."""
    residue = real_value(f, candidate)
    if residue is None or not signs(residue) & ZERO:
        return False
    whole = ("+", f) + lost + tuple([candidate[x] for x in sorted(candidate)])
    if _holds_at_any(_points(whole, candidate), f, candidate, lost):
        return True
    # Between edges all is analytic, so a failure at one sample is a failure almost everywhere.
    parameters = [p for p in free_symbols(whole) if p not in candidate]
    cuts = []  # type: list
    for p in free_symbols(whole):
        for u in edges(whole, p):
            u = substitute(u, candidate)
            symbols = free_symbols(u) if signs(u) & ZERO else []
            if symbols and not symbols[1:]:
                cuts += real_solutions(u, symbols[0])
            if symbols[1:] or cuts and not _can_sample(parameters, cuts):
                raise beyond()
    ends = [MINUS_INFINITY] + distinct(cuts) + ["oo"]
    points = []
    for a, b in zip(ends, ends[1:] if cuts else []):
        middle = between(a, b)  # At such a special point a false candidate may meet a true one.
        points.append({parameters[0]: divide(add(mul(16, middle), between(middle, b)), 17)})
    return _holds_at_any(points, f, candidate, lost)


def _can_sample(parameters: list, cuts: list) -> bool:
    """Tell whether there is one parameter, free to take any value, and finitely many cuts."""
    is_free = not (parameters[1:] or in_force) and signs(parameters[0]) == REAL
    return is_free and not any(map(free_symbols, cuts))


def _holds_at_any(points: list, f: Tree, candidate: dict, lost: tuple) -> bool:
    """Tell whether a candidate solves f = 0 at one of some values of the parameters."""
    for point in points:
        point.update({x: real_value(candidate[x], point) for x in candidate})
        if None not in point.values() and real_value(f, point) == 0:
            if None not in [real_value(u, point) for u in lost]:
                return True
    return False
