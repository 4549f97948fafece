"""Minimal polynomials of algebraic numbers, by resultants (Sterk 2.3)."""

from .._types import Poly, Tree
from ..arith.errors import MathError, Unsupported
from ..expr.canonical import add, mul, power
from ..numeric.enclosure import is_nonzero
from ..poly.arith import ONE, WIDTH, cross, degree, monomial, primitive
from ..poly.factor import irreducibles
from ..poly.gcd import squarefree
from ..poly.prs import presultant
from ..trees.tree import head
from .exponential_form import exponential_form, is_algebraic
from .ring import Ring, is_faithful

MAX_DEGREE = 128  # past this, the resultants take longer than anyone would wait
PRECISIONS = (64, 256, 1024, 4096)


def _at(f: Poly, value: Tree) -> Tree:
    """Return a polynomial in the first variable at a value, not multiplied out."""
    return add(*[mul(c, power(value, k)) for k, c in f.items()])


def _satisfied(candidates: list[Poly], value: Tree) -> Poly:
    """Return the one of some coprime polynomials that is known to have the value as a root."""
    for bits in PRECISIONS:
        if len(candidates) > 1:
            candidates = [f for f in candidates if not is_nonzero(_at(f, value), bits)]
    if len(candidates) != 1:
        raise Unsupported("cannot find the minimal polynomial")
    return candidates[0]


def _tower(ring: Ring) -> list:
    """Return (variable, a polynomial that it satisfies) for every kernel, outer roots first."""
    tower, innermost = [], []
    for v, n, (above, below) in ring.relations():
        if above == {0: -1} and below == ONE:
            halves = [f for f, _ in irreducibles({n: 1, 0: 1})[1]]
            innermost.append((v, _satisfied(halves, ring.kernels[v // WIDTH])))
        else:
            tower.append((v, cross(below, monomial(v, n), above, ONE)))
    for kernel in ring.kernels:
        if head(kernel) == "RootOf":
            innermost.append((ring.variable(kernel), Ring([kernel[1]]).raw_fraction(kernel[1])[0]))
    return tower + [(v, {k << v: c for k, c in f.items()}) for v, f in innermost]


def norm(ring: Ring, f: Poly, z: int) -> Poly:
    """Return a non-zero multiple of f in z and the kernels that are not roots."""
    for v, relation in _tower(ring):
        if degree(f, v) > 0:
            if degree(f, z) * degree(relation, v) > MAX_DEGREE:
                raise Unsupported("the degree of this algebraic number is too high")
            f = primitive(ring.reduce((presultant(f, relation, v), ONE))[0])
    if not f:
        raise Unsupported("cannot find the minimal polynomial")
    return f


def annihilator(ring: Ring, value: Tree) -> tuple[Poly, int]:
    """Return (f, z): f has no roots among its variables, and is zero where z is the value."""
    top, bottom = ring.reduce(ring.raw_fraction(value))
    z = ring.adjoin("z'")
    return norm(ring, cross(bottom, monomial(z), top, ONE), z), z


def minpoly(value: Tree, x: str = "x") -> Tree:
    """Return the irreducible polynomial over the integers that has the value as a root."""
    value = exponential_form(value)
    if not is_algebraic(value):
        raise MathError("expected a number made of radicals, I, RootOf and roots of unity")
    ring = Ring([value])
    # In a true field the norm is a power of the minimal polynomial, so factoring is needless.
    method = squarefree if is_faithful(ring) else irreducibles
    f, z = annihilator(ring, value)
    candidates = [g for g, _ in method({key >> z: c for key, c in f.items()})[1]]
    return _at(_satisfied(candidates, value), x)
