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
        for p, order in irreducibles(self.rest[1])[1]:
            if degree(p, self.v) > 0 and p != special and (order > 1 or pquo(self.rate[1], p)):
                self._lower_pole(p, order)

    def _lower_pole(self, p: Poly, order: int) -> None:
        """Take multiples of weight/p^k for falling k, where weight is the rate's denominator.

        The rest is kept as top/(others*p^order). Only denominators free of v meet in the loop,
        since a gcd of high powers of p is very slow where there are parameters.
        """
        v, weight = self.v, (self.rate[1], ONE)
        shared = p if pquo(weight[0], p) else ONE
        steady = fmul(self.image(weight), (p, shared))
        pull = fmul(self.derive((p, ONE)), (weight[0], shared))
        carried = pquo(pmul(weight[0], p), shared), ONE
        top, others = (self.rest[0], ONE), (pquo(self.rest[1], ppow(p, order)), ONE)
        inverse = residue((ONE, others[0]), p, v)
        highest = order - (shared == ONE)
        total = NOTHING
        for k in range(highest, 0, -1):
            image = fadd(steady, pull, -k)  # of weight/p^k, times that power of p which top is over
            multiple = fmul(residue(top, p, v), inverse)
            if multiple[0]:
                multiple = residue(fmul(multiple, residue((image[1], image[0]), p, v)), p, v)
                image = fadd(fmul(multiple, image), fmul(self.derive(multiple), carried))
                top = fadd(top, fmul(image, others), -1)
                total = fadd(total, fmul(multiple, (ppow(p, highest - k), ONE)))
            top = pquo(top[0], p), top[1]
        self.done = fadd(self.done, fmul(total, lowest_terms(weight[0], ppow(p, highest))))
        self.rest = fdiv(top, (pmul(others[0], pquo(p, shared)), ONE))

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
