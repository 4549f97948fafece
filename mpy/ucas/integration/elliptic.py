"""Elliptic integrals, in Legendre's three kinds.

A Moebius map z = sin(phi)^2 takes the four branch points to 0, 1, 1/m and oo. The weight then is
a multiple of dphi/delta, where delta^2 = 1 - m*z. That multiple is found by division, so it is
constant on each interval and right on every branch.
"""

from .._types import Tree
from ..algebra.rewrite import together
from ..arith.errors import Unsupported
from ..arith.number import HALF, ratio
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sqrt, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..expr.rewriting import as_sines, calls
from ..expr.signs import is_nonnegative, is_real
from ..trees.tree import factors, free_symbols, has, head
from .arcs import any_root
from .change import normal
from .moebius import Line, cross_ratio, moved
from .moves import is_radical, kernels, shortest, size
from .poles import U, at
from .products import Product
from .tidy import simplest


def elliptic(product: Product, f: Tree, x: str) -> Tree:
    """Integrate a reduced product whose weight is 1 over the root of a cubic or a quartic."""
    points = [point for point, _ in product.branch_points()]
    line = Line(product, f, x, points)
    real = [point for point in points if line.is_real(point)]
    if len(real) == 4:
        done, kinds, z, angle, m = _between_real_points(product, line, points)
    elif len(real) == 2:
        done, kinds, z, angle, m = _past_complex_points(product, line, points, real)
    else:
        raise Unsupported
    delta = sqrt(product.in_x(sub(1, mul(m, z))))
    multiple = divide(
        mul(product.weight, derivative(product.value, x), delta), derivative(angle, x)
    )
    multiple = _plain_multiple(multiple, f, x)
    for c, name, args in kinds:
        done = add(done, mul(at(c, 0), multiple, build("elliptic_" + name, args + (angle, m))))
    return done


def _between_real_points(product: Product, line: Line, points: list) -> tuple:
    """Return (what is done, [(coefficient, kind, its first arguments)], sin(phi)^2, phi, m)."""
    options = []  # type: list
    for start, a, b, c in line.orders(points):
        for one, other, infinity in (a, b, c), (a, c, b), (b, a, c):
            z = cross_ratio(U, start, one, infinity)
            m = at(power(cross_ratio(other, start, one, infinity), -1), 0)
            angle = _amplitude(product, z)
            length = size(m) + 2 * size(angle) + 20 * (head(angle) in ("asin", "atan"))
            options.append((not line.turns_at(start), length, len(options), z, angle, m))
    z, angle, m = min(options)[-3:]
    cubic = mul(U, sub(1, U), sub(1, mul(m, U)))
    done, whole, poles = moved(product, z, divide(derivative(cubic, U), mul(-2, cubic)))
    second = divide(derivative(whole, U), m)
    kinds = [(add(at(whole, 0), second), "f", ()), (neg(second), "e", ())]  # type: list
    kinds += [(neg(divide(c, pole)), "pi", (at(power(pole, -1), 0),)) for c, pole in poles]
    return done, kinds, z, angle, m


def _amplitude(product: Product, z: Tree) -> Tree:
    """Return an angle in x whose squared sine is z, and that passes smoothly through 0."""
    squares, value = product.squares, product.value
    halves = []
    name = head(value)
    if name in ("cos", "sin", "cosh"):
        half = add(mul(HALF, value[1]), mul(ratio(-1, 4), "pi") if name == "sin" else 0)
        sine, cosine = [apply(side + name[3:], half) for side in ("sin", "cos")]
        halves = [
            (sub(1, U), mul(-2 if name == "cosh" else 2, power(sine, 2))),
            (add(1, U), mul(2, power(cosine, 2))),
        ]
    forms = []
    product.squares = halves + squares
    for side, square in ("sin", z), ("tan", divide(z, sub(1, z))):
        root = any_root(product.in_x(square))
        for wave in kernels(root, free_symbols(value)[-1]):
            if wave[0] in ("sin", "sinh"):
                tangent = mul(
                    apply("tan" + wave[0][3:], wave[1]), apply("cos" + wave[0][3:], wave[1])
                )
                root = shortest(root, substitute(root, {wave: tangent}))
        # Past I, an arctangent meets the cut of the elliptic integral from the other side.
        if head(root) == side or side == "sin" or is_real(root):
            forms.append(root[1] if head(root) == side else apply("a" + side, root))
    product.squares = squares
    return shortest(*forms)


def _past_complex_points(product: Product, line: Line, points: list, real: list) -> tuple:
    """Do the same where two points are conjugate. They go to the unit circle of tan(phi/2)^2."""
    start, end = min(
        [
            (not line.turns_at(a), a is None, k, a, b)
            for k, (a, b) in enumerate((real, (real[1], real[0])))
        ]
    )[-2:]
    a, b = [cross_ratio(point, start, end, end) for point in points if point not in real]
    scale = power(any_root(mul(a, b)), -1)
    t = cross_ratio(U, start, end, end)
    scale = mul(scale, line.sign(mul(scale, t)))
    t, middle = mul(scale, t), at(mul(scale, add(a, b)), 0)
    cubic = mul(U, add(1, mul(-1, middle, U), power(U, 2)))
    done, whole, poles = moved(product, t, divide(derivative(cubic, U), mul(-2, cubic)))
    if poles:
        raise Unsupported
    second = derivative(whole, U)
    algebraic = substitute(divide(mul(2, second, cubic), add(1, U)), {U: t})
    done = add(done, mul(product.in_x(divide(algebraic, derivative(t, U))), product.weight))
    kinds = [(add(at(whole, 0), second), "f", ()), (mul(-2, second), "e", ())]
    angle = mul(2, apply("atan", any_root(product.in_x(t))))
    return (
        done,
        kinds,
        divide(mul(4, t), power(add(1, t), 2)),
        angle,
        at(divide(add(2, middle), 4), 0),
    )


def _plain_multiple(multiple: Tree, f: Tree, x: str) -> Tree:
    """Shorten a factor that is constant on each interval.

    Square roots may be joined, or parted, where all the radicands but one are never negative.
    """
    roots = [part for part in factors(multiple) if is_radical(part) and has(part, x)]
    own = [root for root in roots if has(f, root[1])][:1]
    new = [root[1] for root in roots if root not in own]
    if own and all([root[2][2] == 2 for root in roots]):
        quotient = as_sines(divide(mul(*new), own[0][1]))
        squares = {power(c, 2): sub(1, power(("sin", c[1]), 2)) for c in calls(quotient, "cos")}
        quotient = normal(substitute(quotient, squares))
        if is_nonnegative(quotient) and sum([not is_nonnegative(u) for u in new]) < 2:
            joined = mul(sqrt(quotient), sqrt(own[0][1]))
            multiple = mul(multiple, joined, *[power(u, neg(HALF)) for u in new])
    roots = [root for root in kernels(multiple, x) if is_radical(root)]
    multiple = substitute(
        multiple, {root: power(together(simplest(root[1])), root[2]) for root in roots}
    )
    return simplest(multiple)
