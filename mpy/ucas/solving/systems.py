"""Systems of polynomial and rational equations, by triangular sets drawn from lex bases.

For each unknown, take the lowest element of the basis that it leads. Where no leading
coefficient of these is zero, they have just the zeros of the basis. Where one is, that is a
further equation, and a smaller system to solve. An element that factors splits the system too.
"""

from .._types import Poly
from ..algebra.decide import is_zero
from ..algebra.ideals import prepared
from ..algebra.ordering import in_order
from ..algebra.ring import Ring
from ..algebra.roots import is_admissible, polynomial_roots
from ..algebra.witness import is_nonzero_at, samples
from ..arith.errors import MathError
from ..expr.canonical import sub
from ..expr.construct import substitute
from ..poly.arith import ONE, lead, variables
from ..poly.factor import irreducibles
from ..poly.groebner import Order, lex_basis


def solve_system(equations: list, unknowns: list, nonzero: list) -> list:
    """Return the tuples that make each rational function zero, and none of `nonzero`.

    An unknown that is left free stands for itself.
    """
    outer = Ring(equations)
    numerators = [outer.tree(outer.raw_fraction(f)[0]) for f in equations]
    ring, order, tops, _ = prepared(numerators, unknowns, "lex")
    found = []  # type: list
    for chain in _chains(tops, order):
        points = _points(ring, chain, unknowns)
        points = _not_covered([p for p in points if is_admissible(nonzero, p)], found)
        found = _not_covered(found, points) + points
    return in_order([(",",) + tuple([point[x] for x in unknowns]) for point in found])


def _chains(generators: list[Poly], order: Order) -> list[dict]:
    """Return triangular sets, as {variable: polynomial}, that between them have all the zeros."""
    chains, seen = [], [[ONE]]
    pending = [generators]
    while pending:
        basis = lex_basis(pending.pop(), order)
        if basis in seen:
            continue
        seen.append(basis)
        chain = {}  # type: dict
        for f in basis:
            pieces = irreducibles(f)[1]
            if sum([k for _, k in pieces]) > 1:
                pending += [basis + [g] for g, _ in pieces]
                break
            chain.setdefault(variables(f)[-1], f)
        else:
            chains.append(chain)
            initials = [lead(chain[v], v) for v in sorted(chain)]
            pending += [basis + [g] for g in initials if max(g) >> order.low]
    return chains


def _points(ring: Ring, chain: dict, unknowns: list) -> list[dict]:
    """Solve a triangular set from the last unknown back, where no leading coefficient is zero."""
    points = [{}]  # type: list
    for x in reversed(unknowns):
        v = ring.variable(x)
        f = chain.get(v, {})
        earlier, points = points, []
        for point in earlier:
            if not f or is_admissible([ring.tree(lead(f, v))], point):
                for value in polynomial_roots(substitute(ring.tree(f), point), x, (), True):
                    point = point.copy()
                    point[x] = value
                    points.append(point)
    return points


def _not_covered(points: list, families: list) -> list:
    """Return the points that none of the families covers."""
    return [p for p in points if not any([_covers(family, p) for family in families])]


def _covers(family: dict, point: dict) -> bool:
    """Tell whether a solution is another one, or is what that gives for some free values."""
    try:
        gaps = [sub(substitute(family[x], point), point[x]) for x in sorted(family)]
        if any([is_nonzero_at(gap, samples(gap)[0], {}) for gap in gaps]):
            return False
        return all(map(is_zero, gaps))
    except MathError:  # the family has a pole there
        return False
