"""Sines and cosines beside powers: Fresnel's integrals, or else complex exponentials."""

from .._types import Rule, Tree
from ..algebra.rewrite import cancel, multiply_out
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..trees.tree import as_power, factors, has, head, nodes
from .arcs import any_root, leans_negative
from .moves import fresh, integral, kernels, rewrite, slope
from .substitution import substitution


def _lone_wave(f: Tree, x: str) -> Tree:
    """Return the sine or cosine that is a factor of f, if all else in f is powers; or else 0."""
    others = [node for node in kernels(f, x) if node[0] != "^" or has(node[2], x)]
    fits = len(others) == 1 and others[0][0] in ("sin", "cos") and others[0] in factors(f)
    return others[0] if fits else 0


def fresnel(f: Tree, x: str) -> Rule:
    """Integrate x^k times the sine or cosine of a quadratic, moving k to 0 by parts."""
    wave = _lone_wave(f, x)
    rise = wave and multiply_out(derivative(wave[1], x))
    bend = slope(rise, x)
    if not bend:
        return
    base, k = (x, 0) if f == wave else as_power(divide(f, wave))
    if base != x or not isinstance(k, int) or k == -1:
        return
    sentence = "Integrate by parts, towards the integral of %s", wave
    turned = apply("sin", wave[1]) if wave[0] == "cos" else neg(apply("cos", wave[1]))
    if k > 0:  # x is (rise - start)/bend, and rise*wave is the slope of `turned`
        lower = mul(k - 1, integral(mul(power(x, k - 2), turned), x))
        start = mul(substitute(rise, {x: 0}), integral(divide(f, x), x))
        yield sentence, divide(sub(mul(power(x, k - 1), turned), add(lower, start)), bend), None
    elif k < 0:
        higher = integral(mul(power(x, k + 1), rise, turned), x)
        yield sentence, divide(add(mul(x, f), higher), k + 1), None
    else:  # the angle is phase + sign*pi*z^2/2
        sign = -1 if leans_negative(bend) else 1
        scale = any_root(divide(mul(sign, bend), "pi"))
        z = mul(scale, cancel(divide(rise, bend)))
        phase = {wave[1]: cancel(sub(wave[1], divide(power(rise, 2), mul(2, bend))))}
        even = mul(substitute(wave, phase), build("fresnelc", (z,)))
        odd = mul(sign, substitute(turned, phase), build("fresnels", (z,)))
        yield ("Complete the square, for Fresnel's integrals",), divide(sub(even, odd), scale), None


def wave_as_exponentials(f: Tree, x: str) -> Rule:
    """Write a sine or cosine through exp, if that may lead to the incomplete gamma function."""
    wave = _lone_wave(f, x)
    if wave and (kernels(f, x)[1:] or not slope(wave[1], x)):
        found = []
        for unit in "I", neg("I"):
            half = power("E", mul(unit, wave[1]))
            found.append(divide(mul(f, half), mul(2, wave, unit if wave[0] == "sin" else 1)))
        yield rewrite("Write the wave as exponentials", add(*found), x)


def shift_inside(f: Tree, x: str) -> Rule:
    """Substitute u = a + b*x, where every function and power in f depends on x through that."""
    parts = kernels(f, x)
    for line in nodes(parts[0]):
        if head(line) == "+" and slope(line, x) and line != parts[0][-1]:
            u = fresh(f)
            if not any([has(substitute(part, {line: u}), x) for part in parts]):
                inverse = divide(sub(u, substitute(line, {x: 0})), slope(line, x))
                g = substitute(f, {line: u, x: inverse})
                yield substitution(u, line, divide(g, slope(line, x)))
                return
