"""Rationalising substitutions for radicals, and the rewriting that prepares for them."""

from .._types import Callable, Rule, Tree
from ..algebra.product import factor_trees
from ..algebra.rewrite import multiply_out, separate
from ..algebra.ring import Ring
from ..arith.number import igcd, parts, ratio
from ..calculus.diff import derivative
from ..expr.canonical import absolute, add, divide, mul, power, sub
from ..expr.construct import substitute
from ..expr.signs import is_nonnegative
from ..poly.arith import pquo
from ..poly.fraction import lowest_terms
from ..poly.gcd import squarefree
from ..trees.tree import has, head
from .change import change_variable, eliminated, moebius_inverse, normal, powers_of
from .moves import fresh, integral, is_polynomial, is_radical, kernels, slope
from .substitution import substitution


def radicands(f: Tree, x: str) -> list:
    """Return [(radicand in x, least n such that f holds only powers of its n-th root), ...].

    The innermost come first.
    """
    orders = {}  # type: dict
    for kernel in kernels(f, x):
        if is_radical(kernel):
            known, q = orders.get(kernel[1], 1), parts(kernel[2])[1]
            orders[kernel[1]] = known * q // igcd(known, q)
    return [(r, orders[r]) for r in sorted(orders, key=lambda r: (len(repr(r)), repr(r)))]


def moebius_root(f: Tree, x: str) -> Rule:
    """Substitute u for a root of (a*x + b)/(c*x + d)."""
    for radicand, n in radicands(f, x):
        u = fresh(f, True)
        inverse = moebius_inverse(radicand, x, power(u, n))
        if inverse is not None:
            known = powers_of(radicand, kernels(f, x), u, n)
            known[radicand] = power(u, n)
            g = change_variable(f, x, inverse, u, known)
            yield substitution(u, power(radicand, ratio(1, n)), g)
            return


def root_ratio(f: Tree, x: str) -> Rule:
    """Substitute u for the ratio of the roots of two linear forms, if no other root then stays."""
    found = radicands(f, x)
    if len(found) == 2 and found[0][1] == found[1][1]:
        (above, n), (below, _) = found
        u = fresh(f, True)
        g = _with_root(f, x, above, n, mul(u, power(below, ratio(1, n))))
        inverse = moebius_inverse(divide(above, below), x, power(u, n))
        if inverse is not None and not kernels(g, x):
            value = divide(power(above, ratio(1, n)), power(below, ratio(1, n)))
            yield substitution(u, value, normal(change_variable(g, x, inverse, u, {})))


def _with_root(f: Tree, x: str, radicand: Tree, n: int, root: Tree) -> Tree:
    """Return f with the n-th root of a radicand replaced."""
    return substitute(f, powers_of(radicand, kernels(f, x), root, n))


def _going_back(radicand: Tree, n: int, root: Tree, x: str) -> Callable:
    """Return the function that puts another n-th root of the radicand for the principal one."""
    return lambda value: _with_root(value, x, radicand, n, root)


def simplify_radicand(f: Tree, x: str) -> Rule:
    """Make a radicand a polynomial with no whole power in it. A square comes out with its bars."""
    found = radicands(f, x)
    for radicand, n in found:
        ring = Ring([radicand])
        number, pairs = factor_trees(ring, ring.reduce(ring.fraction(radicand)), squarefree)
        top, bottom = parts(number)
        outside, inside = [power(ratio(abs(top), bottom), ratio(1, n))], [top // abs(top)]  # type: list, list
        any_sign = False
        for tree, k in pairs:
            whole = k // n
            if not has(tree, x) and k < 0 and n % 2:
                whole = 0
            loose = n * whole % 2 and not is_nonnegative(tree)
            any_sign = any_sign or loose
            outside.append(power(tree if loose else absolute(tree), whole))
            inside.append(power(tree, k - n * whole))
        constant, rest = separate(mul(*inside), x)
        rest = multiply_out(rest)
        if is_nonnegative(rest) and not any_sign:
            outside.append(power(constant, ratio(1, n)))
            constant = 1
        simpler = multiply_out(mul(constant, rest))
        expanded = head(radicand) != "*" and multiply_out(radicand) == radicand
        if any([has(tree, x) for tree in outside]) or not (expanded or radicand == simpler):
            g = _with_root(f, x, radicand, n, mul(power(simpler, ratio(1, n)), *outside))
            # With a factor of either sign outside, the new root is not the principal one.
            root = divide(power(radicand, ratio(1, n)), mul(*outside))
            back = _going_back(simpler, n, root, x) if any_sign else None
            yield ("Simplify the radical",), integral(g, x), back
            return
    for small, _ in found:
        for large, n in found:
            ring = Ring([small, large])
            (a, b), (c, d) = ring.fraction(large), ring.fraction(small)
            quotient = small != large and small != x and max(d) == 0 and pquo(a, c)
            if quotient:
                rest = ring.quotient(lowest_terms(quotient, b))
                root = mul(power(small, ratio(1, n)), power(mul(rest, d[0]), ratio(1, n)))
                yield ("Split the radical",), integral(_with_root(f, x, large, n, root), x), None
                return


def real_cube_root(f: Tree, x: str) -> Rule:
    """Treat cbrt(r) as a root of r: the algebra is the same."""
    for kernel in kernels(f, x):
        if kernel[0] == "cbrt":
            g = substitute(f, {kernel: power(kernel[1], ratio(1, 3))})
            yield (
                ("Write the cube root as a power",),
                integral(g, x),
                _going_back(kernel[1], 3, kernel, x),
            )
            return


def root_substitution(f: Tree, x: str) -> Rule:
    """Substitute u for the root y of a polynomial, where x then drops out."""
    return _root_quotients(f, x, [1])


def quotient_substitution(f: Tree, x: str) -> Rule:
    """Substitute u = h/y for a root y and a small polynomial h, where x then drops out.

    h = x gives Chebyshev's third kind of binomial; the others serve symmetric integrands.
    """
    tops = [x, add(x, 1), add(x, -1), add(power(x, 2), 1), add(power(x, 2), -1)]
    for g in (f, radicands(f, x)[0][0]):
        ring = Ring([g], [x])
        for tree, _ in factor_trees(ring, ring.fraction(g))[1]:
            if slope(tree, x):
                tops += [h for h in (tree, power(tree, 2)) if h not in tops]
    return _root_quotients(f, x, tops)


def _root_quotients(f: Tree, x: str, tops: list) -> Rule:
    """Yield the substitutions u = h/y that succeed, for h in `tops`. For h = 1 it is u = y.

    The root y is that of a polynomial, or of something linear in the root of a polynomial.
    """
    found = radicands(f, x)
    (inner, m), (radicand, n) = found[0], found[-1]
    if inner not in [kernel[1] for kernel in kernels(radicand, x)]:
        radicand, n = inner, m
    for h in tops if is_polynomial(inner, x) else ():
        u = fresh(f, h == 1)
        y = u if h == 1 else divide(h, u)  # type: Tree
        rate = divide(derivative(radicand, x), mul(n, radicand))
        if h != 1:
            rate = sub(divide(derivative(h, x), h), rate)
        if not rate:
            continue
        g = divide(f, mul(u, rate))
        known = powers_of(radicand, kernels(g, x), y, n)
        if radicand != inner:
            inner_root = moebius_inverse(_with_root(radicand, x, inner, m, "#"), "#", power(y, n))
            if inner_root is None:
                return
            y = inner_root
            known.update(powers_of(inner, kernels(g, x), y, m))
        in_u = eliminated(substitute(g, known), x, sub(divide(power(y, m), inner), 1))
        if in_u is not None:
            root = power(radicand, ratio(1, n))
            yield substitution(u, root if h == 1 else divide(h, root), in_u)
