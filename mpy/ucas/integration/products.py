"""Integrands that are a rational function times a product of powers, in a suitable variable.

The product is known by its logarithmic derivative, which is rational however the powers are
nested, and the same on every branch. So (c*sec(x)^3)^p is handled as cos(x)^(-3*p), and whatever
constant tells them apart on an interval comes back when the true product multiplies the result.
"""

from .._types import Any, Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel
from ..algebra.ring import Ring
from ..arith.errors import Unsupported
from ..arith.number import is_number, parts
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.rewriting import as_sines
from ..poly.arith import degree, pquo, split
from ..poly.fraction import lowest_terms, residue
from ..poly.gcd import squarefree
from ..trees.tree import as_power, factors, has, head, looks_negative, nodes
from .basic import common_measure
from .moves import is_radical, is_wave, kernels, slope
from .poles import U, partial_parts, reduced, roots_of

V = "#v"  # a root of a polynomial in U, as the sine is where U is the cosine
LOWEST = -64  # of the powers of V, where no polynomial relates it to U


class Product:
    """The integral of rational*weight dU, where U stands for `value`.

    `rational` is a tree in U, as is `rate`, the logarithmic derivative of the weight. `weight` and
    `value` are trees in x. `squares` holds pairs of a polynomial in U and the square in x that it
    is. Where such a polynomial is zero, `value` turns back.
    """

    def __init__(
        self, rational: Tree, weight: Tree, rate: Tree, value: Tree, squares: list
    ) -> None:
        self.rational, self.weight, self.rate = rational, weight, rate
        self.value, self.squares = value, squares
        self.bases = []  # type: list  # (polynomial in U, its exponent in the weight)
        self.growth = 0  # type: Tree  # the part of the rate that an exponential makes

    def in_x(self, g: Tree) -> Tree:
        """Return a rational function of U as a tree in x, with the squares and bases as factors."""
        known = self.squares + [(p, substitute(p, {U: self.value})) for p, _ in self.bases]
        ring = Ring([g] + [p for p, _ in known], [U])
        sides = list(ring.reduce(ring.fraction(g)))
        found = []
        for p, p_in_x in known:
            divisor = ring.fraction(p)[0]
            for k in (0, 1):
                while sides[0] and pquo(sides[k], divisor):
                    sides[k] = pquo(sides[k], divisor)
                    found.append(power(p_in_x, 1 - 2 * k))
        return mul(
            substitute(factored(ring, (sides[0], sides[1]), squarefree), {U: self.value}), *found
        )

    def integrand(self, x: str) -> Tree:
        """Return the integrand in x."""
        return mul(self.in_x(self.rational), self.weight, derivative(self.value, x))

    def read_rate(self) -> bool:
        """Find the bases and the growth, if the rate allows. Whole powers leave the weight."""
        self.growth, pieces = partial_parts(self.rate)
        self.bases = []
        for top, p, order in pieces:
            exponent = cancel(divide(top, derivative(p, U)))
            if order > 1 or has(exponent, U):
                return False
            above, below = parts(exponent) if is_number(exponent) else (0, 1)
            whole = -(-above // below)
            self.rational = mul(self.rational, power(p, whole))
            self.weight = divide(self.weight, power(self.in_x(p), whole))
            self.rate = sub(self.rate, divide(mul(whole, derivative(p, U)), p))
            if exponent != whole:
                self.bases.append((p, sub(exponent, whole)))
        return True

    def branch_points(self) -> list:
        """Return (point, exponent) wherever the weight branches. None stands for infinity."""
        found = [(root, exponent) for p, exponent in self.bases for root in roots_of(p)]
        at_infinity = cancel(sub(-2, add(*[exponent for _, exponent in found])))
        return found if isinstance(at_infinity, int) else found + [(None, at_infinity)]

    def reduce(self) -> Tree:
        """Apply Hermite's reduction to the rational function, and return the part that is done."""
        done, self.rational = reduced(self.rational, self.rate)
        return mul(self.in_x(done), self.weight)

    def in_power(self, n: Any) -> list:
        """Return products in U^n whose sum is this one. The rate must allow it."""
        known = {U: V}  # type: dict
        rate = cancel(mul(U, self.rate))
        for node in nodes((",", self.rational, rate)):
            count = as_power(node)[0] == U and cancel(divide(as_power(node)[1], n))
            if count and isinstance(count, int):
                known[node] = power(U, count)
        squares = [(U, power(self.value, n))] if isinstance(n, int) and n > 1 else []  # type: list
        squares += [(substitute(p, known), square) for p, square in self.squares[:1] if n == 2]
        rational, rate = substitute((",", self.rational, rate), known)[1:]
        old = Product(rational, self.weight, divide(rate, V), power(self.value, n), squares)
        return old.without_root(divide(mul(n, U), V), U, n, self.value)

    def without_root(self, pace: Tree, radicand: Tree, n: Any, root: Tree) -> list:
        """Change to U an integral in another variable, of which U has the derivative `pace`.

        Its trees also hold V, which is an n-th root of the radicand and stands for `root`. Return
        a product for each power of V; or none, if the rate needs V.
        """
        lowest = 1 - n if isinstance(n, int) and n > 0 else LOWEST
        rates = _by_powers(divide(self.rate, pace), radicand, n)
        found = []
        if not any(rates):
            for k, g in _by_powers(
                divide(self.rational, mul(pace, power(V, lowest))), radicand, n
            ).items():
                k += lowest
                rate = add(
                    rates.get(0, 0), divide(mul(k, derivative(radicand, U)), mul(n, radicand))
                )
                found.append(
                    (
                        k,
                        Product(
                            g, mul(self.weight, power(root, k)), rate, self.value, self.squares
                        ),
                    )
                )
        return [product for _, product in sorted(found)]

    def period(self) -> Tree:
        """Return the greatest n for which U times the rate is a function of U^n."""
        g = cancel(mul(U, self.rate))
        powers = [node for node in nodes(g) if head(node) == "^" and node[1] == U]
        lone = has(substitute(g, {node: V for node in powers}), U)
        n = common_measure([node[2] for node in powers] + [1] * lone or [1]) or 1
        bottom = [f for f in factors(g) if as_power(f)[0] == U and looks_negative(as_power(f)[1])]
        # The argument of an exponential is to be linear, as that of exp(1/x^3) is in x^-3.
        return neg(n) if bool(bottom) != looks_negative(n) else n


def _by_powers(g: Tree, radicand: Tree, n: Any) -> dict:
    """Return {k: the coefficient of V^k} for a rational function of U and V = radicand^(1/n)."""
    relation = sub(power(V, n), radicand) if isinstance(n, int) and n > 0 else V
    ring = Ring([g, relation], [V, U])
    if ring.depending_on(V) != [V] or ring.depending_on(U) != [U]:
        raise Unsupported
    v = ring.variable(V)
    top, bottom = ring.reduce(ring.fraction(g))
    if relation != V:
        top, bottom = ring.reduce(residue((top, bottom), ring.fraction(relation)[0], v))
    if degree(bottom, v):
        raise Unsupported
    return {
        k: factored(ring, lowest_terms(p, bottom), squarefree) for k, p in split(top, v).items()
    }


def split_weight(f: Tree, x: str) -> tuple:
    """Return (g, weight) whose product is f: the weight has the powers that are not whole."""
    weights = []
    for factor in factors(f):
        base, exponent = as_power(factor)
        if is_radical(factor):  # keep the root below the bar, as the tables do
            p, q = parts(exponent)
            weights.append(power(base, divide(p % q - q, q)))
        elif not isinstance(exponent, int):
            weights.append(factor)
    return divide(f, mul(*weights)), mul(*weights)


def logarithmic_slope(f: Tree, x: str) -> Tree:
    """Return f'/f, with the powers in f opened so that none of them stays."""
    found = []
    pending = [(f, 1)]  # type: list
    for g, count in pending:
        if head(g) == "*":
            pending += [(factor, count) for factor in g[1:]]
        elif head(g) == "^" and not has(g[2], x):
            pending.append((g[1], mul(count, g[2])))
        else:
            found.append(mul(count, divide(derivative(g, x), g)))
    return add(*found)


def as_products(f: Tree, x: str) -> Any:
    """Yield ways to write the integral of f as a list of products: in x, or in cos, sin or tan."""
    g, weight = split_weight(f, x)
    rate = logarithmic_slope(weight, x)
    both = ",", g, rate  # type: Tree
    parts = kernels(both, x)[1:]
    waves = [node for node in parts if is_wave(node) and slope(node[1], x)]
    if not waves:
        if weight != 1 and all([node[0] == "^" and node[1] == x for node in parts]):
            yield [Product(substitute(g, {x: U}), weight, substitute(rate, {x: U}), x, [])]
        return
    from .trig import COSINE, SINE, in_one_angle

    found = in_one_angle(both, x, waves)
    if not found or has(found[0], x) or weight == 1:
        return
    both, angle = found
    suffix = "h" if waves[0][0][-1] == "h" else ""
    sign = 1 if suffix else -1  # COSINE^2 - sign*SINE^2 = 1
    sine, cosine, tangent = [apply(name + suffix, angle) for name in ("sin", "cos", "tan")]
    square = power(U, 2)
    views = [
        (cosine, sine, sub(mul(sign, square), sign), (V, U), mul(sign, V)),
        (sine, cosine, add(1, mul(sign, square)), (U, V), V),
        (
            tangent,
            power(cosine, -1),
            sub(1, mul(sign, square)),
            (divide(U, V), power(V, -1)),
            power(V, 2),
        ),
    ]
    if has(f, "I"):  # then a + I*a*tan is real in I*tan
        views.insert(
            2,
            (
                mul("I", tangent),
                power(cosine, -1),
                add(1, mul(sign, square)),
                (divide(U, mul("I", V)), power(V, -1)),
                mul("I", V, V),
            ),
        )
    if has(as_sines(weight), sine):
        views[:2] = views[1], views[0]
    for value, root, radicand, sides, pace in views:
        _, g, rate = substitute(both, {SINE: sides[0], COSINE: sides[1]})
        whole = Product(g, weight, rate, value, [(radicand, power(root, 2))])
        yield whole.without_root(mul(pace, slope(angle, x)), radicand, 2, root)
