"""The roots of a polynomial in one unknown: radicals where they are readable, else RootOf."""

from .._types import Fraction, Poly, Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import HALF, igcd, is_number, ratio
from ..expr.canonical import add, mul, neg, power, sqrt, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..expr.signs import signs
from ..poly.arith import (
    ONE,
    WIDTH,
    coefficient,
    degree,
    lead,
    padd,
    pdiff,
    pmul,
    pscale,
    psubs,
    variables,
)
from ..poly.factor import irreducibles
from ..poly.fraction import lowest_terms
from ..poly.gcd import squarefree
from ..trees.kinds import NEGATIVE, ZERO
from ..trees.tree import free_symbols, head, looks_negative, terms
from .coefficients import divisors, is_rational, normal, tidy_tree
from .ordering import in_order
from .product import factor_trees, product
from .ring import Ring

REFUTING_BITS = 256


def polynomial_roots(f: Tree, x: str, nonzero: "list | tuple" = (), free: bool = False) -> list:
    """Return the distinct complex roots in x of a rational function; parameters are generic.

    A root at which f divides by zero, or one of the trees `nonzero` is zero, is left out.
    If f is zero, the answer is [x] where x may be `free`. Otherwise that raises Unsupported, as
    does a root that has neither a radical form nor a RootOf.
    """
    nonzero = divisors(f) + list(nonzero)
    ring = Ring([f] + nonzero, [x])
    if not is_rational(ring, [x]):
        raise MathError("not a polynomial in " + x)
    v = ring.variable(x)
    top = normal(ring, ring.raw_fraction(f)[0], v)
    if not top:
        if free:
            return [x]
        raise Unsupported("every value of %s is a solution" % x)
    poles = ONE
    for tree in nonzero:
        poles = pmul(poles, ring.raw_fraction(tree)[0])
    found = []
    for part, _ in squarefree(top)[1]:
        found += _roots(ring, lowest_terms(part, poles)[0], v)
    if not ring.plain:  # surds may hide a common factor
        from .decide import is_null

        candidates, found = found, []
        for root in candidates:
            if is_admissible(nonzero, {x: root}):
                if not any([is_null(sub(root, other)) for other in found]):
                    found.append(root)
    return in_order(found)


def is_admissible(nonzero: list, values: dict) -> bool:
    """Tell whether none of the trees, which list outer divisors first, is zero at a point."""
    for tree in reversed(nonzero):
        try:
            value = substitute(tree, values)
            if not is_number(value):
                from .decide import is_null

                value = 0 if is_null(value) else value
        except MathError:
            return False
        if value == 0:
            return False
    return True


def _roots(ring: Ring, f: Poly, v: int, factored: bool = False) -> list:
    """Return the roots of a square-free f. Once centred, it may be a polynomial in a power of v."""
    n = degree(f, v)
    if n < 1:
        return []
    top, bottom = _ratio(f, v, n - 1, -n)
    centre = tidy_tree(ring, (top, bottom))
    if n == 1:
        return [centre]
    centred = psubs(f, v, padd(pscale(bottom, 1, 1 << v), top), bottom) if top else f
    centred = normal(ring, centred, v)
    k = 0
    for key in centred:
        k = igcd(key >> v, k)
    if not factored and (k < n or n == 2):
        return [root for g, _ in irreducibles(f)[1] for root in _roots(ring, g, v, True)]
    if k == n:
        outside, inside = _without_powers(ring, ring.reduce(_ratio(centred, v, 0, -1)), n)
        return [add(centre, _times(outside, root)) for root in _all_roots(inside, n)]
    if k > 1:
        deflated = {key - ((key >> v) - (key >> v) // k << v): c for key, c in centred.items()}
        inner = _roots(ring, deflated, v)
        if "RootOf" not in map(head, inner):
            return [add(centre, root) for u in inner for root in _all_roots(u, k)]
    return _other_roots(ring, f, v) or _cardano(ring, centred, v, centre)


def _ratio(f: Poly, v: int, exponent: int, divisor: int) -> Fraction:
    """Return a coefficient of f made monic in v, over an integer."""
    return lowest_terms(coefficient(f, v, exponent), pscale(lead(f, v), divisor))


def _other_roots(ring: Ring, f: Poly, v: int) -> list:
    """Return the roots of an irreducible f as RootOf, or [] if its coefficients do not allow it."""
    n = degree(f, v)
    x, tree = ring.kernels[-1], ring.tree(f)
    if variables(f) == [v]:
        if n == 4 and all([f.get(k << v) == f.get(n - k << v) for k in (0, 1)]):
            # A palindrome is a quadratic in x + 1/x.
            a, b, c = [f.get(k << v, 0) for k in range(3)]
            halves = _roots(ring, padd({2 << v: 4 * a, 1 << v: 2 * b}, ONE, c - 2 * a), v)
            return [add(h, r) for h in halves for r in _all_roots(add(_times(h, h), -1), 2)]
        tree = tree if x[0].isalpha() and x[-1] != "+" else substitute(tree, {x: "x"})
        shared = build("RootOf", (tree, 0))[:2]  # one copy of the polynomial serves all
        return [shared + (k,) for k in range(n)]
    from ..numeric.enclosure import is_nonzero
    from ..poly.prs import presultant
    from .decide import is_null
    from .exponential_form import is_algebraic
    from .minimal import norm

    if not all([is_algebraic(ring.kernels[w // WIDTH]) for w in variables(f)[:-1]]):
        return []
    # The roots are among those of the norm. If they are distinct, and just n of those are not
    # refuted, these are they.
    found = []
    for part, _ in squarefree(norm(ring, f, v))[1]:
        found += [
            r
            for r in _roots(ring, part, v)
            if not is_nonzero(substitute(tree, {x: r}), REFUTING_BITS)
        ]
    if len(found) == n and not is_null(ring.tree(presultant(f, pdiff(f, v), v))):
        return found
    return [r for r in found if is_null(substitute(tree, {x: r}))]


def _cardano(ring: Ring, f: Poly, v: int, centre: Tree) -> list:
    """Return centre plus each root of a cubic in v that has no square term, but a linear one."""
    if degree(f, v) != 3:
        raise Unsupported("these roots have parameters, and no formula that ucas knows")
    q, p = tidy_tree(ring, _ratio(f, v, 0, -2)), tidy_tree(ring, _ratio(f, v, 1, 3))
    u = power(add(q, sqrt(add(power(q, 2), power(p, 3)))), ratio(1, 3))
    return [
        add(centre, mul(w, u), mul(-1, _times(w, w), p, power(u, -1))) for w in _all_roots(1, 3)
    ]


def _times(a: Tree, b: Tree) -> Tree:
    """Return a*b, multiplied out."""
    return add(*[mul(s, t) for s in terms(a) for t in terms(b)])


def _without_powers(ring: Ring, f: Fraction, n: int) -> tuple:
    """Return trees (a, b) with f = a^n*b."""
    whole = tidy_tree(ring, f)
    if not free_symbols(whole):
        return 1, whole
    number, pairs = factor_trees(ring, f, squarefree)
    outside = product(1, [(tree, (k if k > 0 else k + n - 1) // n) for tree, k in pairs])
    return outside, mul(product(number, pairs), power(outside, -n))


def _all_roots(u: Tree, n: int) -> list:
    """Return the n-th roots of u, written so that a real root looks real."""
    never_positive = signs(u) & ~ZERO == NEGATIVE
    negative = never_positive or n % 2 and looks_negative(u) and bool(free_symbols(u))
    if n == 2:
        root = _denested(u) or (mul("I", sqrt(neg(u))) if negative else sqrt(u))
        return [neg(root), root]
    size = power(neg(u) if negative else u, ratio(1, n))
    found = []
    for k in range(negative, 2 * n, 2):
        angle = mul(ratio(k, n), "pi")
        found.append(_times(size, add(apply("cos", angle), _times("I", apply("sin", angle)))))
    return found


def _denested(u: Tree) -> Tree:
    """Return a square root of a + b as a sum of two plain ones, where a^2 - b^2 allows; or 0."""
    if head(u) == "+" and len(u) == 3 and is_number(u[1]):
        _, a, b = u
        gap = sqrt(sub(power(a, 2), power(b, 2)))
        if is_number(gap):
            first, second = sqrt(mul(HALF, add(a, gap))), sqrt(mul(HALF, sub(a, gap)))
            for signed in (second, neg(second)):
                if mul(2, first, signed) == b:
                    return add(first, signed)
    return 0
