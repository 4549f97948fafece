"""A polynomial times a rational function of an exponential, in polylogarithms."""

from .._types import Rule, Tree
from ..algebra.rewrite import cancel
from ..arith.errors import Unsupported
from ..arith.number import HALF, ratio
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..expr.signs import is_real
from ..trees.tree import factors, free_symbols, has
from .basic import common_measure
from .check import apparent_sign, generic_point
from .moves import integral, is_polynomial, is_wave, kernels, slope, within
from .poles import U, at, fraction_in, reduced, roots_of, simple_poles
from .products import logarithmic_slope
from .tidy import simplest

FAR = 100
WORK_PER_SIGN = 20000


def _in_exponential(g: Tree, x: str) -> tuple:
    """Return g as a rational function of U, and the exponential in x that U stands for."""
    parts = kernels(g, x)
    waves = [node for node in parts if is_wave(node) and slope(node[1], x)]
    if waves:
        from .trig import COSINE, SINE, in_one_angle

        g, angle = in_one_angle(g, x, waves) or (x, 0)
        unit = 1 if waves[0][0][-1] == "h" else "I"
        sine, cosine = [mul(HALF, add(U, divide(sign, U))) for sign in (-1, 1)]
        g = substitute(g, {SINE: divide(sine, unit), COSINE: cosine})
        z = power("E", mul(unit, angle))
    else:
        rates = [cancel(logarithmic_slope(node, x)) for node in parts]
        measure = common_measure(rates)
        if not measure or has(measure, x):
            raise Unsupported
        z = (
            power(parts[0], divide(measure, rates[0]))
            if measure not in rates
            else parts[rates.index(measure)]
        )
        counts = [divide(rate, measure) for rate in rates]
        g = substitute(
            g, {node: mul(divide(node, power(z, k)), power(U, k)) for node, k in zip(parts, counts)}
        )
    if has(g, x):
        raise Unsupported
    ring, v, fraction = fraction_in(g)
    if not any([key >> v & 1 for side in fraction for key in side]):
        return substitute(ring.quotient(fraction), {U: power(U, HALF)}), power(z, 2)
    return g, z


def _side(pole: Tree, z: Tree, x: str) -> int:
    """Return 1 or -1: the power of z/pole that keeps clear of the cut from 1 to oo.

    That is judged for positive parameters, and for a large x.
    """
    w = divide(z, pole)
    point = generic_point(w)
    point[x] = FAR
    w = substitute(w, point)
    excess = sub(("abs", w), ratio(FAR + 1, FAR)) if has(w, "I") else sub(w, 1)
    return -1 if within(WORK_PER_SIGN, apparent_sign, excess) == 1 else 1


def polynomial_times_exponentials(f: Tree, x: str) -> Rule:
    """Integrate by parts until the polynomial is gone. Simple poles give polylogarithms."""
    p = mul(*[factor for factor in factors(f) if is_polynomial(factor, x)])
    if p == 1 and not has(f, "I") or p == f:
        return
    g, z = _in_exponential(divide(f, p), x)
    rate = cancel(logarithmic_slope(z, x))
    found, weights = [], {}  # type: list, dict
    while p:
        g, rest = reduced(divide(g, U), 0)
        constant = 0  # type: Tree
        for c, pole in simple_poles(rest)[1]:
            side = pole and _side(pole, z, x)
            if side <= 0:  # U/(U - pole) is -polylog(0, U/pole), and also 1 + polylog(0, pole/U)
                constant = add(constant, c)
            q, order = mul(-side, c, p), 0
            while q:
                order += 1
                q = divide(q, mul(side, rate))
                key = order, power(mul(at(power(pole, -1), 0), z), side)
                weights[key] = add(weights.get(key, 0), q)
                q = neg(derivative(q, x))
        found += [mul(constant, integral(p, x)), divide(mul(p, substitute(g, {U: z})), rate)]
        p = neg(divide(derivative(p, x), rate))
    found += [mul(weight, build("polylog", key)) for key, weight in weights.items()]
    sentence = "Split into partial fractions in %s, and integrate by parts into polylogarithms"
    yield (sentence, z), add(*found), None


def dilogarithm(f: Tree, x: str) -> Rule:
    """Integrate K/(x - r), where K has a rational derivative and a real number for its value at r.

    K is that number plus multiples of log(1 - w), for linear forms w that are zero at r.
    """
    for kernel in kernels(f, x)[:1]:
        line, rise = divide(kernel, f), derivative(kernel, x)
        if slope(line, x) and not kernels(rise, x):
            root = roots_of(substitute(line, {x: U}))[0]
            height = substitute(kernel, {x: root})
            whole, poles = simple_poles(substitute(rise, {x: U}))
            if is_real(height) and not (whole or free_symbols(height)):
                found = [mul(height, apply("log", line))]
                for c, pole in poles:
                    w = simplest(divide(sub(x, root), sub(pole, root)))
                    found.append(mul(-1, c, build("polylog", (2, w))))
                yield ("Use the dilogarithm",), divide(add(*found), slope(line, x)), None
