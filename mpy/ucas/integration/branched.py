"""The integral of a product of powers, by the points at which it branches.

Four square roots make it elliptic. Three points of any kind, or two and a pole, make it Gauss's
hypergeometric function. One point and an exponential make it an incomplete gamma function.
"""

from .._types import Any, Rule, Tree
from ..algebra.rewrite import cancel
from ..arith.errors import Unsupported
from ..arith.number import HALF, is_number, parts, ratio
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..trees.tree import as_power, factors, has
from .arcs import any_root, leans_negative
from .change import moebius_inverse, normal
from .moebius import Line, cross_ratio, moved
from .moves import fresh, integral, size, within
from .poles import U, simple_poles
from .products import Product, as_products
from .substitution import substitution
from .tidy import simplest

WORK_PER_TRY = 400000
SPLIT = "Split into parts that each have a symmetry"


def product_of_powers(f: Tree, x: str) -> Rule:
    """Integrate a rational function times powers, in x or in the waves of one angle."""
    elliptics, splits, others = [], [], []  # type: list, list, list
    for whole in as_products(f, x):
        for pieces, is_last in _in_powers(whole[0]) if len(whole) == 1 else [(whole, False)]:
            if len(pieces) > 1:
                splits.append(pieces)
            elif pieces and pieces[0].read_rate():
                product = pieces[0]
                points = within(WORK_PER_TRY, product.branch_points)
                if points is None:
                    continue
                if len(points) == 4 and all([k == neg(HALF) for _, k in product.bases]):
                    elliptics += [] if product.growth else [product]
                elif is_last and product.growth:
                    others.append((_exponential, product, "the integrals of exp(u)*u^k"))
                elif is_last and len(points) < 3 and all([is_number(k) for _, k in points]):
                    yield from _rationalised(product, f, x)  # elementary, so it goes first
                elif is_last and len(points) < 4:
                    others.append((_hypergeometric, product, "the hypergeometric function"))
    for product in elliptics:
        from .elliptic import elliptic

        yield from _move(elliptic, product, "Legendre's elliptic integrals", f, x)
    for pieces in splits[:1]:
        yield (SPLIT,), add(*[integral(piece.integrand(x), x) for piece in pieces]), None
    for method, product, words in others:
        yield from _move(method, product, words, f, x)


def _in_powers(whole: Product) -> Rule:
    """Yield a product as a list of products in U^k, and whether k is the last step."""
    n = whole.period()  # type: Any
    steps = [2, 1, divide(n, 3), divide(n, 2)] if isinstance(n, int) and n > 0 else []
    steps = [k for k in steps if isinstance(k, int) and n % k == 0] + [n]
    for index, k in enumerate(steps):
        if k not in steps[:index]:
            yield within(WORK_PER_TRY, whole.in_power, k) or [], k == n


def _rationalised(product: Product, f: Tree, x: str) -> Rule:
    """Substitute a root of the Moebius function whose zero and pole are the two branch points."""
    points = product.branch_points()
    z, n = U, 1  # type: Tree, int
    exponent = 0  # type: Tree
    if points:
        (start, exponent), (end, _) = points
        z, n = cross_ratio(U, start, end, end), parts(exponent)[1]
        z = mul(z, Line(product, f, x, [start, end]).sign(z) or 1)
        _ordinary_at_infinity(product, dict(points), end)
    done = product.reduce() if points else 0
    t = fresh(f)
    root = power(product.in_x(z), ratio(1, n))
    g = mul(
        substitute(product.rational, {U: moebius_inverse(z, U, power(t, n))}),
        n,
        power(t, add(mul(n, add(exponent, 1)), -1)),
    )
    multiple = divide(
        product.weight, mul(product.in_x(derivative(z, U)), power(root, mul(n, exponent)))
    )
    sentence, shown, back = substitution(t, root, normal(g))
    yield (
        sentence,
        add(done, mul(simplest(multiple), shown)),
        lambda value: substitute(value, {t: root}),
    )


def _ordinary_at_infinity(product: Product, exponents: dict, point: Any) -> None:
    """Unless the weight branches at infinity, give it the degree -2 by a power of U - point."""
    if None not in exponents:
        excess = power(sub(U, point), cancel(sub(-2, add(*exponents.values()))))
        product.rational = divide(product.rational, excess)
        product.weight = mul(product.weight, product.in_x(excess))
        product.rate = add(product.rate, divide(derivative(excess, U), excess))


def _move(method: Any, product: Product, words: str, f: Tree, x: str) -> Rule:
    """Yield the move of Hermite's reduction, with what it leaves done by a method."""
    value = within(WORK_PER_TRY, _reduced_and_done, method, product, f, x)
    if value is not None:
        sentence = "Use Hermite's reduction in %s" + (", and " + words if product.rational else "")
        yield (sentence, product.value), value, None


def _reduced_and_done(method: Any, product: Product, f: Tree, x: str) -> Tree:
    done = product.reduce()
    return add(done, method(product, f, x)) if product.rational else done


def _hypergeometric(product: Product, f: Tree, x: str) -> Tree:
    """Move the branch points to z = 0, 1 and oo, where it is an incomplete beta function."""
    points = product.branch_points()
    exponents = dict(points)
    line = Line(product, f, x, list(exponents))
    options = []
    for order in line.orders(list(exponents)):
        for ends in order[1:], list(reversed(order[1:])):
            z = cross_ratio(U, order[0], ends[0], ends[-1])
            options.append(
                (
                    not line.turns_at(order[0]),
                    exponents[order[0]] != neg(HALF) and len(product.squares) > 1,
                    ends[-1] is not None,
                    size(z),
                    len(options),
                    z,
                    order[0],
                    ends,
                )
            )
    z, start, ends = min(options)[-3:]
    a, b = exponents[start], exponents[ends[0]] if ends[1:] else 0
    _ordinary_at_infinity(product, exponents, ends[-1])
    done, whole, poles = moved(product, z, sub(divide(a, U), divide(b, sub(1, U))))
    if b and poles:
        raise Unsupported  # it needs Appell's function
    a = add(a, 1)
    pieces = [(whole, z, neg(b))] + [
        (neg(divide(c, pole)), divide(z, pole), 1) for c, pole in poles
    ]
    for c, w, k in pieces:
        if c:
            series = build("hyper", [[k, a], [add(a, 1)], product.in_x(w)])
            c = product.in_x(divide(mul(c, z), mul(a, derivative(z, U))))
            done = add(done, mul(c, product.weight, power(product.in_x(sub(1, z)), neg(b)), series))
    return done


def _exponential(product: Product, f: Tree, x: str) -> Tree:
    """Integrate exp(k*U) times simple poles, or times one power of a linear form."""
    k = product.growth
    whole, poles = simple_poles(product.rational)
    if has(k, U) or len(product.bases) + bool(poles) > 1:
        raise Unsupported
    models = [
        (divide(c, sub(U, pole)), apply("Ei", product.in_x(mul(k, sub(U, pole)))))
        for c, pole in poles
    ]
    if whole:
        point, exponent = product.branch_points()[0]
        u = product.in_x(mul(k, sub(point, U)))
        if exponent == neg(HALF):
            rising = not leans_negative(k)
            model = apply("erfi" if rising else "erf", any_root(neg(u) if rising else u))
        else:
            model = build("uppergamma", (add(exponent, 1), u))
            if product.squares:  # the factor before it steps at x = 0, so it must be zero there
                model = sub(model, build("gamma", (add(exponent, 1),)))
        models.append((whole, model))
    found = []
    for g, model in models:
        ratio = divide(
            mul(product.in_x(g), product.weight, derivative(product.value, x)), derivative(model, x)
        )
        found.append(mul(_without_exponentials(ratio, x), model))
    return add(*found)


def _without_exponentials(g: Tree, x: str) -> Tree:
    """Join the exponentials in a product, if x then leaves them."""
    growing = [factor for factor in factors(g) if has(as_power(factor)[1], x)]
    exponent = cancel(add(*[mul(k, apply("log", base)) for _, base, k in growing]))
    return g if has(exponent, x) else mul(divide(g, mul(*growing)), power("E", exponent))
