"""Systems of polynomial and rational equations, by triangular sets drawn from lex bases.

For each unknown, take the lowest element of the basis that it leads. Where no leading
coefficient of these is zero, they have just the zeros of the basis. Where one is, that is a
further equation, and a smaller system to solve. An element that factors splits the system too.
"""

from .._types import Any, Poly, Tree
from ..build import substitute
from ..errors import MathError
from ..expr import sub
from ..poly.arith import ONE, WIDTH, lead, pscale, split, total_degree, variables
from ..poly.groebner import buchberger, lex_basis
from .coefficients import ring_in, tidy_tree
from .ideals import prepared


def solve_system(equations: list, unknowns: list, nonzero: list) -> list:
    """Return the tuples that make each tree zero, and none of `nonzero`; free unknowns stay."""
    outer = ring_in(equations + nonzero, unknowns)
    numerators = [outer.tree(outer.raw_fraction(f)[0]) for f in equations]
    ring, order, tops, _ = prepared(numerators, unknowns, "lex")
    if not nonzero and all([total_degree(key >> order.low) < 2 for f in tops for key in f]):
        basis = buchberger(tops, order)
        return [] if basis == [ONE] else [_linear_solution(ring, basis, unknowns)]
    from .roots import in_order, is_admissible

    found = []  # type: list
    for chain in _chains(tops, order):
        for point in _points(ring, chain, unknowns):
            if is_admissible(nonzero, point) and not any([_covers(p, point) for p in found]):
                found = [p for p in found if not _covers(point, p)] + [point]
    return in_order([(",",) + tuple([point[x] for x in unknowns]) for point in found])


def _linear_solution(ring: Any, basis: list[Poly], unknowns: list) -> Tree:
    """Read the solution off a basis of linear polynomials: a reduced echelon form."""
    values = {}
    for f in basis:
        v = _leader(f)
        pieces = split(f, v)
        values[ring.kernels[v // WIDTH]] = tidy_tree(
            ring, (pscale(pieces.get(0, {}), -1), pieces[1])
        )
    return (",",) + tuple([values.get(x, x) for x in unknowns])


def _leader(f: Poly) -> int:
    """Return the most significant variable of f."""
    return variables(f)[-1]


def _chains(generators: list[Poly], order: Any) -> list[dict]:
    """Return triangular sets, as {variable: polynomial}, that between them have all the zeros."""
    from ..poly.factor import irreducibles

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
            chain.setdefault(_leader(f), f)
        else:
            chains.append(chain)
            initials = [lead(chain[v], v) for v in sorted(chain)]
            pending += [basis + [g] for g in initials if max(g) >> order.low]
    return chains


def _points(ring: Any, chain: dict, unknowns: list) -> list[dict]:
    """Solve a triangular set from the last unknown back, where no leading coefficient is zero."""
    from .roots import is_admissible, polynomial_roots

    points = [{}]  # type: list
    for x in reversed(unknowns):
        v = ring.variable(x)
        extended = []
        for point in points:
            values = [x]
            if v in chain:
                if not is_admissible([ring.tree(lead(chain[v], v))], point):
                    continue
                values = polynomial_roots(substitute(ring.tree(chain[v]), point), x)
            extended += [dict(list(point.items()) + [(x, value)]) for value in values]
        points = extended
    return points


def _covers(family: dict, point: dict) -> bool:
    """Tell whether a solution is another one, or is what that gives for some free values."""
    from .algebraic import shows_nonzero, vanishes

    try:
        gaps = [sub(substitute(family[x], point), point[x]) for x in sorted(family)]
    except MathError:  # the family has a pole there
        return False
    return not any(shows_nonzero(gap, 64) for gap in gaps) and all(vanishes(gap) for gap in gaps)
