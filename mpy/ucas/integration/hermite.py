"""Hermite's reduction, for rational functions, radicals, exponentials and towers alike.

It writes f = (g' + rate*g) + rest, so that the integral of f*w is g*w plus that of rest*w
wherever w'/w = rate. With rate zero it is the classical reduction.
"""

from .._types import Any, Fraction, Poly, Rule, Tree
from ..algebra.product import factored
from ..algebra.ring import Ring
from ..arith.number import parts, ratio
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, power
from ..poly.arith import ONE, cross, degree, lead, pdiff, pmul, ppow, pquo, pscale
from ..poly.factor import irreducibles
from ..poly.fraction import fadd, fdiv, fmul, lowest_terms, residue
from ..poly.gcd import squarefree
from ..trees.tree import factors
from .moves import integral, is_radical, kernels

NOTHING = ({}, ONE)  # type: Fraction


def fraction_degree(f: Fraction, v: int) -> int:
    """Return the degree of a non-zero fraction at infinity."""
    return degree(f[0], v) - degree(f[1], v)


class Reduction:
    """A reduction in progress in the variable v: the part `done`, and the `rest`."""

    def __init__(self, f: Fraction, v: int, rate: Fraction = NOTHING, derive: Any = None) -> None:
        self.rest, self.done, self.v, self.rate = f, NOTHING, v, rate
        self.derive = derive or self._partial_derivative  # type: Any

    def _partial_derivative(self, f: Fraction) -> Fraction:
        top, bottom = f
        slope = cross(pdiff(top, self.v), bottom, top, pdiff(bottom, self.v))
        return slope, pmul(bottom, bottom)

    def image(self, g: Fraction) -> Fraction:
        """Return g' + rate*g."""
        return fadd(self.derive(g), fmul(self.rate, g))

    def take(self, g: Fraction) -> None:
        """Move g into the part that is done."""
        self.done = fadd(self.done, g)
        self.rest = fadd(self.rest, self.image(g), -1)

    def lower_poles(self, special: "Poly | None" = None) -> None:
        """Make the poles simple, and remove those that the rate shares. `special` is spared."""
        weight = self.rate[1]
        for p, order in irreducibles(self.rest[1])[1]:
            if degree(p, self.v) > 0 and p != special:
                for k in range(order - (pquo(weight, p) is None), 0, -1):
                    trial = lowest_terms(weight, ppow(p, k))
                    multiple = residue(fdiv(self.rest, self.image(trial)), p, self.v)
                    self.take(fmul(multiple, trial))

    def lower_degree(self, floor: int = 0) -> None:
        """Cancel leading terms with the rate's denominator times v^k, for k down to `floor`."""
        v, weight = self.v, self.rate[1]
        rise = degree(weight, v) + max(-1, fraction_degree(self.rate, v))
        while self.rest[0]:
            height = fraction_degree(self.rest, v)
            k = height - rise
            if k < floor:
                return
            trial = pscale(weight, 1, max(k, 0) << v), {max(-k, 0) << v: 1}
            image = self.image(trial)
            if not image[0] or fraction_degree(image, v) != height:
                return
            self.take(fmul(fdiv(leading(self.rest, v), leading(image, v)), trial))


def leading(f: Fraction, v: int) -> Fraction:
    """Return the leading coefficient of a fraction at infinity."""
    return lowest_terms(lead(f[0], v), lead(f[1], v))


def weighted_reduction(f: Tree, x: str) -> Rule:
    """Reduce a rational function times radicals, powers and exponentials of rational functions."""
    weights = []
    for factor in factors(f):
        if kernels(factor, x):
            if is_radical(factor):  # keep the root below the bar, as the tables do
                p, q = parts(factor[2])
                factor = power(factor[1], ratio(p % q - q, q))
            weights.append(factor)
    rate = add(*[divide(derivative(weight, x), weight) for weight in weights])
    if kernels(rate, x) or any([weight[0] != "^" for weight in weights]):
        return
    w = mul(*weights)
    rational = divide(f, w)
    ring = Ring([rational, rate] + [weight[1] for weight in weights if is_radical(weight)], [x])
    if ring.depending_on(x) == [x]:
        reduction = Reduction(ring.fraction(rational), ring.variable(x), ring.fraction(rate))
        reduction.lower_poles()
        reduction.lower_degree()
        if reduction.done[0]:
            share, outside = reduction.done, w
            for weight in weights:
                if is_radical(weight):  # a root above the bar is tidier, if its radicand divides
                    smaller = fdiv(share, ring.fraction(weight[1]))
                    if degree(smaller[1], reduction.v) <= degree(share[1], reduction.v):
                        share = smaller
                        outside = mul(divide(outside, weight), power(weight[1], add(weight[2], 1)))
            done = mul(factored(ring, share, squarefree), outside)
            rest = mul(factored(ring, reduction.rest, squarefree), w)
            sentence = "Use Hermite's reduction: try a rational function times %s"
            yield (sentence, w), add(done, integral(rest, x)), None
