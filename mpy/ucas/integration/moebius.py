"""The Moebius map that takes the branch points of a product to 0, 1 and oo, keeping it real."""

from .._types import Any, Tree
from ..arith.errors import Unsupported
from ..arith.number import HALF, ratio
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, sub
from ..expr.construct import substitute
from .change import moebius_inverse
from .check import apparent_sign, generic_point
from .moves import kernels, within
from .poles import U, at, reduced, simple_poles
from .products import Product

WORK_PER_SIGN = 20000
PLACES = 3, 11, 22, 39, 75, 300, -3, -11, -22, -39, -300  # nineteenths, which no parameter is


def gap(a: Any, b: Any) -> Tree:
    """Return a - b; or 1 if either is None, for infinity."""
    return 1 if a is None or b is None else sub(a, b)


def cross_ratio(u: Any, zero: Any, one: Any, infinity: Any) -> Tree:
    """Return the image of u where three points go to 0, 1 and oo; the last two may be one."""
    scale = 1 if one == infinity else divide(gap(one, infinity), gap(one, zero))
    return mul(scale, divide(gap(u, zero), gap(u, infinity)))


def moved(product: Product, z: Tree, rate: Tree) -> tuple:
    """Reduce a product in z, a Moebius function of U, in which its weight has the given rate.

    Return the part that is done, in x; and the `simple_poles` of the rest, with U standing for z.
    """
    inverse = moebius_inverse(z, U, U)
    if inverse is None:
        raise Unsupported  # a sign that it needs could not be found
    done, rest = reduced(substitute(product.rational, {U: inverse}), rate)
    done = product.in_x(divide(substitute(done, {U: z}), derivative(z, U)))
    return (mul(done, product.weight),) + simple_poles(rest)


class Line:
    """The line of U for positive parameters, and a place on it where the integrand is real."""

    def __init__(self, product: Product, f: Tree, x: str, points: list) -> None:
        self.product = product
        self.point = generic_point((",", f, x))
        radicands = [node[1] for node in kernels(f, x) if node[0] == "^"]
        places = [ratio(k, 19) for k in PLACES]
        if product.value == x:
            ends = [substitute(p, self.point) for p in points if p is not None and self.is_real(p)]
            places += [mul(HALF, add(a, b)) for a, b in zip(ends, ends[1:] + ends[:1]) if a != b]
        ranked = []
        for place in places:
            self.point[x] = place
            ranked.append(([self.sign(u) for u in radicands].count(-1), len(ranked), place))
            if not ranked[-1][0]:
                break
        self.point[x] = min(ranked)[-1]

    def sign(self, g: Tree) -> int:
        """Return the sign at the place; 0 if there is none."""
        g = substitute(substitute(g, {U: self.product.value}), self.point)
        return within(WORK_PER_SIGN, apparent_sign, g) or 0

    def is_real(self, point: Any) -> bool:
        """Tell whether a branch point is real."""
        return bool(self.sign(gap(U, point)))

    def turns_at(self, point: Any) -> bool:
        """Tell whether U turns back at a point, as x goes on. An answer should be zero there."""
        return point is not None and any([not at(p, point) for p, _ in self.product.squares])

    def orders(self, points: list) -> list:
        """Return the points as they are met round the line, starting with a neighbour of the place.

        There is an order for each neighbour, which goes on across the place.
        """
        finite = [point for point in points if point is not None] + [U]
        ranks = [(sum([self.sign(sub(a, b)) for b in finite]), k) for k, a in enumerate(finite)]
        ring = [finite[k] for _, k in sorted(ranks)] + [None] * (None in points)
        k = ring.index(U)
        ring = ring[k + 1 :] + ring[:k]
        return [way[-1:] + way[:-1] for way in (ring, list(reversed(ring)))]
