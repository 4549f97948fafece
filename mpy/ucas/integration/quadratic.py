"""Square roots of quadratics: the textbook formulas, and Euler's substitutions."""

from .._types import Any, Rule, Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel, multiply_out, together
from ..algebra.ring import Ring
from ..arith.errors import Unsupported
from ..arith.number import HALF
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sqrt, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.signs import POSITIVE, is_nonnegative, signs
from ..poly.arith import coefficient, degree
from ..poly.factor import irreducibles
from ..poly.fraction import lowest_terms, partial_fractions
from ..trees.tree import has
from .arcs import any_root, arc, leans_negative
from .change import change_variable, powers_of
from .moves import fresh, is_polynomial, kernels
from .radicals import radicands
from .substitution import substitution


def _coefficients(p: Tree, x: str) -> Any:
    """Return [a, b, c] for p = a*x^2 + b*x + c, or None for anything of higher degree."""
    if not is_polynomial(p, x):
        return None
    ring = Ring([p], [x])
    v = ring.variable(x)
    top, bottom = ring.fraction(p)
    if degree(top, v) > 2:
        return None
    return [ring.quotient(lowest_terms(coefficient(top, v, k), bottom)) for k in (2, 1, 0)]


def _quadratic_radicands(f: Tree, x: str) -> list:
    """Return (radicand, [a, b, c]) for each quadratic under a square root."""
    found = [(r, _coefficients(r, x)) for r, n in radicands(f, x) if n == 2]
    return [(r, abc) for r, abc in found if abc and abc[0]]


def _discriminant(a: Tree, b: Tree, c: Tree) -> Tree:
    """Return b^2 - 4*a*c."""
    return cancel(sub(power(b, 2), mul(4, a, c)))


def over_square_root(f: Tree, x: str) -> Rule:
    """Integrate a rational function with simple poles over the square root of a quadratic."""
    for q, abc in _quadratic_radicands(f, x):
        rational = mul(f, sqrt(q))
        if kernels(rational, x):
            return
        ring = Ring([rational], [x])
        v = ring.variable(x)
        fraction = ring.fraction(rational)
        whole, pieces = partial_fractions(fraction, irreducibles(fraction[1])[1], v)
        if degree(whole[0], v) > 0 or any([k > 1 or degree(p, v) > 2 for _, p, k in pieces]):
            return
        total = [mul(factored(ring, whole), _reciprocal_root(q, abc, x))]
        for top, p, _ in pieces:
            method = _linear_pole if degree(p, v) == 1 else _quadratic_pole
            total.append(method(ring.quotient(top), ring.tree(p), q, abc, x))
        yield ("Use the formulas for the square root of the quadratic %s", q), add(*total), None


def _reciprocal_root(q: Tree, abc: list, x: str) -> Tree:
    """Return the integral of 1/sqrt(q)."""
    a, d = abc[0], together(_discriminant(*abc))
    rise = derivative(q, x)
    circular = is_nonnegative(neg(a))
    if circular or (is_nonnegative(a) and is_nonnegative(neg(d))):
        root = any_root(neg(a) if circular else a)  # either root serves, as the function is odd
        u = divide(rise, mul(root, sqrt(together(cancel(divide(d, neg(a)))))))
        return divide(neg(apply("asin", u)) if circular else apply("asinh", u), root)
    if signs(a) == POSITIVE:
        return divide(apply("log", add(divide(rise, 2), mul(sqrt(a), sqrt(q)))), sqrt(a))
    return mul(-2, arc(divide(rise, sqrt(q)), mul(4, a)))


def _linear_pole(top: Tree, p: Tree, q: Tree, abc: list, x: str) -> Tree:
    """Return the integral of top/(p*sqrt(q)) for a linear p, through the polar line of its root."""
    a, b, c = abc
    rate = derivative(p, x)
    root = cancel(sub(x, divide(p, rate)))
    polar = cancel(add(mul(2, a, root, x), mul(b, add(root, x)), mul(2, c)))
    height = cancel(substitute(q, {x: root}))
    return mul(2, divide(top, rate), arc(divide(together(polar), sqrt(q)), mul(4, height)))


def _quadratic_pole(top: Tree, p: Tree, q: Tree, abc: list, x: str) -> Tree:
    """Return the integral of top/(p*sqrt(q)) for a quadratic p.

    Two members p + k*q of the pencil are squares, weight*line^2. Each u = line/sqrt(q) turns
    one linear numerator into du/(u^2 - k/weight), and top is a combination of those two.
    """
    poles = _coefficients(p, x)
    k = fresh(mul(p, q, top))  # type: Any
    condition = _coefficients(_discriminant(*[add(s, mul(k, t)) for s, t in zip(poles, abc)]), k)
    d = _discriminant(*condition)
    if leans_negative(d) and not has(d, "I"):
        raise Unsupported("the pencil has no real square")
    numerators, values = [], []
    for sign in (1, -1):
        k = cancel(divide(sub(mul(sign, any_root(d)), condition[1]), mul(2, condition[0])))
        a, b, c = [cancel(add(s, mul(k, t))) for s, t in zip(poles, abc)]
        line, weight = (add(x, cancel(divide(b, mul(2, a)))), a) if a else (1, c)
        numerator = sub(mul(derivative(line, x), q), mul(HALF, line, derivative(q, x)))
        numerators.append(_coefficients(multiply_out(mul(weight, numerator)), x))
        values.append(arc(divide(line, sqrt(q)), divide(k, weight)))
    (_, a, b), (_, c, d) = numerators
    _, m, n = _coefficients(top, x)
    determinant = sub(mul(a, d), mul(b, c))
    first = cancel(divide(sub(mul(m, d), mul(n, c)), determinant))
    second = cancel(divide(sub(mul(a, n), mul(b, m)), determinant))
    return add(mul(first, values[0]), mul(second, values[1]))


def euler(f: Tree, x: str) -> Rule:
    """Make both x and the square root of a quadratic rational in u."""
    for q, (a, b, c) in _quadratic_radicands(f, x)[:1]:
        y = sqrt(q)
        for sign in (1, -1):
            u = fresh(f, not b and not leans_negative(a) and is_nonnegative(c))
            if leans_negative(a):  # through the vertex, so that u stays finite
                offset = add(x, divide(b, mul(2, a)))
                height = sqrt(cancel(sub(q, mul(a, power(offset, 2)))))
                moved = divide(mul(2, height, u), sub(1, mul(a, power(u, 2))))
                inverse, root = add(moved, sub(x, offset)), sub(divide(moved, u), height)
                value = divide(offset, add(y, height))
            else:
                rate = mul(sign, any_root(a))
                inverse = divide(sub(power(u, 2), c), add(mul(2, rate, u), b))
                root, value = sub(u, mul(rate, inverse)), add(y, mul(rate, x))
            known = powers_of(q, kernels(f, x), cancel(root), 2)
            known[value], known[neg(value)] = u, neg(u)
            yield substitution(u, value, change_variable(f, x, inverse, u, known))
