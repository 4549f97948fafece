"""Circular and hyperbolic integrands: products into sums, symmetry, and the half angle."""

from .._types import Rule, Tree
from ..algebra.rewrite import cancel, multiply_out, together
from ..arith.number import HALF
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.rewriting import as_sines
from ..simplification.angles import add_angles, products_to_sums
from ..trees.function_table import family
from ..trees.tree import as_power, factors, has, head, nodes
from .basic import common_measure
from .change import eliminated, normal
from .moves import fresh, integral, is_wave, kernels, rewrite, slope
from .substitution import substitution

SINE, COSINE = "#s", "#c"
LARGEST_MULTIPLE = 24  # of an angle, that is opened by the addition formulas


def _suffix(wave: Tree) -> str:
    """Return what ends the names in the family of a wave: "h" if it is hyperbolic, else nothing."""
    return "h" if family(wave[0]) == "hyperbolic" else ""


def _from_sides(wave: Tree, sine: Tree, cosine: Tree) -> Tree:
    """Return the value of a wave, given the sine and the cosine of its angle."""
    sides = {("sin" + _suffix(wave), "#"): sine, ("cos" + _suffix(wave), "#"): cosine}
    return substitute(as_sines((wave[0], "#")), sides)


def as_exponentials(f: Tree, x: str) -> Tree:
    """Write the hyperbolic functions of x through exp."""
    known = {}  # type: dict
    for node in reversed(kernels(f, x)):
        if _suffix(node):
            rising = power("E", substitute(node[1], known))
            falling = power(rising, -1)
            sine, cosine = mul(HALF, sub(rising, falling)), mul(HALF, add(rising, falling))
            known[node] = _from_sides(node, sine, cosine)
    return substitute(f, known)


def in_one_angle(f: Tree, x: str, waves: list) -> "tuple[Tree, Tree] | None":
    """Write the waves of f, all circular or all hyperbolic, in SINE and COSINE of one angle.

    Return (the new f, the angle), or None if their arguments have no common measure.
    """
    suffix = _suffix(waves[0])
    angle = common_measure([together(wave[1]) for wave in waves])
    if not angle:  # then the arguments must differ from multiples of one by constants
        rates = [slope(wave[1], x) for wave in waves]
        measure = all(rates) and common_measure(rates)
        if not measure:
            return None
        angle = mul(measure, x)
    several = len({wave[1] for wave in waves}) > 1
    angle = multiply_out(angle) if several else waves[0][1]
    known = {}
    for wave in waves:
        count = cancel(divide(derivative(wave[1], x), derivative(angle, x))) if several else 1
        if _suffix(wave) != suffix or not isinstance(count, int) or abs(count) > LARGEST_MULTIPLE:
            return None
        phase = multiply_out(sub(wave[1], mul(count, angle)))
        sine, cosine = apply("sin" + suffix, phase), apply("cos" + suffix, phase)
        step = SINE if count > 0 else neg(SINE)
        sine, cosine = add_angles(sine, cosine, step, COSINE, abs(count), bool(suffix))
        known[wave] = _from_sides(wave, sine, cosine)
    return substitute(f, known), angle


def in_sides(f: Tree, x: str) -> "tuple[Tree, Tree, str] | None":
    """Return (f/angle' in SINE and COSINE, the angle, "h" or ""), if x occurs in waves alone."""
    waves = [node for node in kernels(f, x) if is_wave(node) and slope(node[1], x)]
    found = in_one_angle(f, x, waves) if waves else None
    if found and not has(found[0], x):
        return divide(found[0], slope(found[1], x)), found[1], _suffix(waves[0])
    return None


def odd_symmetry(f: Tree, x: str) -> Rule:
    """Substitute u = cos or u = sin, where f is odd in the other (Bioche's rules)."""
    found = in_sides(f, x)
    if found:
        g, angle, suffix = found
        sign = 1 if suffix else -1  # COSINE^2 - sign*SINE^2 = 1
        identity = add(power(COSINE, 2), mul(-sign, power(SINE, 2)), -1)
        options = []
        for name, kept, other, rate in (("cos", COSINE, SINE, sign), ("sin", SINE, COSINE, 1)):
            u = fresh(f, name + suffix == "cosh")
            h = eliminated(divide(g, mul(rate, other)), other, identity)
            if h is not None:
                h = substitute(h, {kept: u})
                cost = len(repr(multiply_out(h)))
                options.append((cost, name, substitution(u, apply(name + suffix, angle), h)))
        for _, _, move in sorted(options):
            yield move


def waves_as_sums(f: Tree, x: str) -> Rule:
    """Turn products and powers of sines and cosines into sums of them."""
    g = multiply_out(as_sines(f))
    waves = [node for node in kernels(g, x) if is_wave(node)]
    divisors = [k[1] for k in nodes(g) if head(k) == "^" and isinstance(k[2], int) and k[2] < 0]
    for part in divisors + [k for k in kernels(g, x) if k not in waves] + [k[1] for k in waves]:
        if any([has(part, wave) for wave in waves]):
            return
    if len(set(map(_suffix, waves))) < 2:
        g = products_to_sums(g)
        if g != f:
            yield rewrite("Turn products of sines and cosines into sums", g, x)


def damped_wave(f: Tree, x: str) -> Rule:
    """Integrate an exponential times a sine or a cosine: by parts twice, the integral returns."""
    for wave in factors(f):
        rate = head(wave) in ("sin", "cos") and slope(wave[1], x)
        envelope = divide(f, wave)
        if rate and all([slope(as_power(factor)[1], x) for factor in factors(envelope)]):
            growth = multiply_out(divide(derivative(envelope, x), envelope))
            if not has(growth, x):
                top = mul(envelope, sub(mul(growth, wave), derivative(wave, x)))
                value = divide(top, add(power(growth, 2), power(rate, 2)))
                yield ("Integrate by parts twice, and solve for the integral",), value, None


def tangent_substitution(f: Tree, x: str) -> Rule:
    """Substitute u = tan of the angle if f has its period, and else of half the angle."""
    found = in_sides(f, x)
    if not found:
        return
    from .tangent import going_back

    g, angle, suffix = found
    u = fresh(f)
    secant_squared = add(1, mul(-1 if suffix else 1, power(u, 2)))
    cosine = power(secant_squared, neg(HALF))
    # The integrand in u, where the cosine is positive and where it is negative.
    plus, minus = [substitute(g, {SINE: mul(u, c), COSINE: c}) for c in (cosine, neg(cosine))]
    h = divide(plus, secant_squared)
    tangent = apply("tan" + suffix, angle)
    others = kernels(g, COSINE) + kernels(g, SINE)
    algebraic = all([kernel[0] in ("^", "abs", "sign") for kernel in others])
    if not normal(sub(plus, minus)):
        h = normal(h)
        yield substitution(u, tangent, h, going_back(h, u, angle, suffix))
    elif others and algebraic and not normal(add(plus, minus)):
        h = normal(h)
        sentence = ("Substitute %s = %s, and multiply by the sign of the cosine", u, tangent)
        yield sentence, integral(h, u), going_back(h, u, angle, suffix, alternating=not suffix)
    if suffix or not algebraic:
        return
    sides = {SINE: mul(2, u), COSINE: sub(2, secant_squared)}
    h = substitute(g, {side: divide(top, secant_squared) for side, top in sides.items()})
    h = normal(divide(mul(2, h), secant_squared))
    angle = mul(HALF, angle)
    yield substitution(u, apply("tan", angle), h, going_back(h, u, angle, "", halved=True))


def hyperbolic_as_exponentials(f: Tree, x: str) -> Rule:
    """Write hyperbolic functions through exp."""
    g = as_exponentials(f, x)
    if g != f:
        yield ("Write the hyperbolic functions as exponentials",), integral(g, x), None
