"""The common integrals that are not elementary: erf, erfi, Ei, Si, Ci and Shi."""

from .._types import Rule, Tree
from ..algebra.partial import apart
from ..algebra.rewrite import cancel, multiply_out
from ..arith.number import HALF
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sqrt, sub
from ..expr.functions import apply
from ..trees.tree import as_power, factors, has, head, terms
from .arcs import any_root, leans_negative
from .moves import integral, kernels, slope


def special_function(f: Tree, x: str) -> Rule:
    """Integrate exp(quadratic), or a rational function times exp, sin or cos of a linear form."""
    wave = mul(*[factor for factor in factors(f) if kernels(factor, x)])
    rational = divide(f, wave)
    if head(wave) == "sinh" and slope(wave[1], x):
        try:
            from ..special.functions import Shi
        except ImportError:
            pass
        else:
            scale = cancel(divide(mul(rational, wave[1]), slope(wave[1], x)))
            if not has(scale, x):
                yield ("Use the hyperbolic sine integral",), mul(scale, Shi(wave[1])), None
    if head(wave) in ("sin", "cos"):
        argument = wave[1]
    elif all([head(factor) == "^" and not has(factor[1], x) for factor in factors(wave)]):
        argument = add(*[mul(factor[2], apply("log", factor[1])) for factor in factors(wave)])
        rise = multiply_out(derivative(argument, x))
        if rational == 1 and slope(rise, x):
            yield (
                ("Complete the square, for the error function",),
                _gaussian(argument, rise, x),
                None,
            )
    else:
        return
    rate = slope(argument, x)
    pieces = terms(apart(rational, x)) if rate else ()
    if len(pieces) > 1:
        shown = add(*[integral(mul(piece, wave), x) for piece in pieces])
        yield ("Split into partial fractions",), shown, None
    line, exponent = as_power(rational)
    if rate and slope(line, x) and exponent < -1:
        v = divide(power(line, exponent + 1), mul(exponent + 1, slope(line, x)))
        shown = sub(mul(v, wave), integral(mul(v, derivative(wave, x)), x))
        yield ("Integrate by parts: differentiate %s and integrate %s", wave, rational), shown, None
    if rate and slope(line, x) and exponent == -1:
        u = multiply_out(mul(divide(rate, slope(line, x)), line))
        value = _at_pole(head(wave), u, cancel(sub(argument, u)))
        yield ("Use the exponential, sine or cosine integral",), divide(value, slope(line, x)), None


def _gaussian(argument: Tree, rise: Tree, x: str) -> Tree:
    """Return the integral of exp(argument), a quadratic whose derivative is `rise`."""
    a = mul(HALF, slope(rise, x))
    falling = leans_negative(a)
    root = any_root(neg(a) if falling else a)
    height = power("E", cancel(sub(argument, divide(power(rise, 2), mul(4, a)))))
    value = apply("erf" if falling else "erfi", multiply_out(divide(mul(root, rise), mul(2, a))))
    return divide(mul(sqrt("pi"), height, value), mul(2, root))


def _at_pole(name: str, u: Tree, phase: Tree) -> Tree:
    """Return the integral of name(u + phase)/u in u, where any name but sin and cos means exp."""
    if name not in ("sin", "cos"):
        return mul(power("E", phase), apply("Ei", u))
    sine, cosine = apply("sin", phase), apply("cos", phase)
    if name == "cos":
        sine, cosine = cosine, neg(sine)
    return add(mul(cosine, apply("Si", u)), mul(sine, apply("Ci", u)))
