"""Minimal polynomials of algebraic numbers, by resultants (Sterk 2.3), and exact proofs of zero."""

from .._types import Poly, Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import is_number, parts
from ..expr.canonical import add, mul, power
from ..expr.construct import build
from ..expr.surds import small_factors
from ..poly.arith import FIELD, ONE, WIDTH, cross, degree, monomial, primitive, split
from ..poly.factor import irreducibles
from ..poly.gcd import squarefree
from ..poly.prs import presultant
from ..syntax.parser import formula
from ..trees.function_table import CIRCULAR, DEFINITION, row
from ..trees.tree import as_scaled, fold, head, is_symbol, nodes, terms
from .algebraic import shows_nonzero
from .coefficients import is_faithful
from .rewrite import multiply_out
from .ring import Ring

MAX_DEGREE = 128  # past this, the resultants take longer than anyone would wait
PRECISIONS = (64, 256, 1024, 4096)


def _with_fewer_kernels(node: Tree, children: list) -> Tree:
    """Rebuild a node from powers and logarithms of primes, among which the ring sees relations."""
    name, u = node[0], children[0]
    if name[:3] in CIRCULAR or name == "cbrt":
        return fold(formula(row(name)[DEFINITION]), _with_fewer_kernels, {"u": u})
    if name == "^" and u == "E":  # a root of unity becomes a power of -1
        found = []
        for term in terms(multiply_out(children[1])):
            turns, rest = as_scaled(term)
            found.append(power(-1, turns) if rest == ("*", "I", "pi") else power(u, term))
        return mul(*found)
    if name == "log" and is_number(u) and parts(u)[0] > 0:
        logs = []
        for whole, sign in zip(parts(u), (1, -1)):
            logs += [mul(sign * k, (name, p)) for p, k in small_factors(whole).items()]
        return add(*logs)
    return node if tuple(children) == node[1:] else build(name, children)


def is_algebraic(tree: Tree) -> bool:
    """Tell whether a tree is built of numbers, I and RootOf by arithmetic and roots."""
    for node in nodes(tree):
        if is_symbol(node) or node in ("pi", "E"):
            return False
        name = head(node)
        if name not in ("", "/", "+", "*", "RootOf") and not (name == "^" and is_number(node[2])):
            return False
    return True


def _at(f: Poly, value: Tree) -> Tree:
    """Return a polynomial in the first variable at a value, not multiplied out."""
    return add(*[mul(c, power(value, k)) for k, c in f.items()])


def _satisfied(candidates: list[Poly], value: Tree) -> Poly:
    """Return the one of some coprime polynomials that is known to have the value as a root."""
    for bits in PRECISIONS:
        if len(candidates) > 1:
            candidates = [f for f in candidates if not shows_nonzero(_at(f, value), bits)]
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
    """Return a non-zero multiple of f in z alone. The other variables of f must be algebraic."""
    for v, relation in _tower(ring):
        if degree(f, v) > 0:
            if degree(f, z) * degree(relation, v) > MAX_DEGREE:
                raise Unsupported("the degree of this algebraic number is too high")
            f = primitive(ring.reduce((presultant(f, relation, v), ONE))[0])
    if not f:
        raise Unsupported("cannot find the minimal polynomial")
    return f


def _annihilator(ring: Ring, value: Tree) -> Poly:
    """Return a non-zero polynomial in the first variable that has the value as a root."""
    top, bottom = ring.reduce(ring.raw_fraction(value))
    z = ring.adjoin("z'")
    return {key >> z: c for key, c in norm(ring, cross(bottom, monomial(z), top, ONE), z).items()}


def minpoly(value: Tree, x: str = "x") -> Tree:
    """Return the irreducible polynomial over the integers that has the value as a root."""
    value = fold(value, _with_fewer_kernels)
    if not is_algebraic(value):
        raise MathError("expected a number made of radicals, I, RootOf and roots of unity")
    ring = Ring([value])
    # In a true field the norm is a power of the minimal polynomial, so factoring is needless.
    method = squarefree if is_faithful(ring) else irreducibles
    return _at(_satisfied([f for f, _ in method(_annihilator(ring, value))[1]], value), x)


def is_exactly_zero(tree: Tree) -> bool:
    """Tell whether a tree is proved zero: as a polynomial in its other kernels, with algebraic
    coefficients that are all zero. False proves nothing.
    """
    try:
        tree = fold(tree, _with_fewer_kernels)
        ring = Ring([tree])
        algebraic = sum([FIELD << ring.variable(k) for k in ring.kernels if is_algebraic(k)])
        coefficients = split(ring.reduce(ring.raw_fraction(tree))[0], 0, ~algebraic)
        for key in sorted(coefficients):
            value = ring.tree(coefficients[key])
            f = _annihilator(Ring([value]), value)
            low = min(f)
            if not low or _satisfied([{1: 1}, {k - low: f[k] for k in f}], value) != {1: 1}:
                return False
    except (MathError, Unsupported):
        return False
    return True
