"""Integration by parts."""

from .._types import Rule, Tree
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, sub
from ..expr.construct import substitute
from ..trees.tree import as_power, factors, has, nodes
from .moves import SPECIAL, integral, is_inverse, is_polynomial, is_wave, kernels, slope, spread

MOST_PARTS = 12  # for a higher power, an algorithm is quicker than parts again and again


def by_parts(f: Tree, x: str) -> Rule:
    """Integrate by parts, differentiating a power of a + b*K, for a logarithm or an inverse K."""
    for factor in factors(f):
        base, exponent = as_power(factor)
        for kernel in kernels(base, x)[:1] if isinstance(exponent, int) and exponent > 0 else ():
            name, line = kernel[0], substitute(base, {kernel: "#"})
            if is_inverse(kernel) or name == "log" or name in SPECIAL:
                dv = divide(f, factor)
                if slope(line, "#") and not has(line, x) and not has(dv, kernel):
                    v = yield None, integral(dv, x), None
                    if v:
                        yield _parts_move(factor, v, dv, x)


def _parts_move(u: Tree, v: Tree, dv: Tree, x: str) -> tuple:
    """Return the move u*v - Integral(v*du)."""
    du = derivative(u, x)
    pieces = [mul(constant, part, du) for constant, part in spread(v, x)]
    rest = add(*pieces) if kernels(v, x) else mul(v, du)
    shown = sub(mul(u, v), integral(rest, x))
    return ("Integrate by parts: differentiate %s and integrate %s", u, dv), shown, None


def polynomial_by_parts(f: Tree, x: str) -> Rule:
    """Integrate by parts, differentiating a polynomial that multiplies waves or exponentials."""
    polynomial = mul(*[factor for factor in factors(f) if is_polynomial(factor, x)])
    dv = divide(f, polynomial)
    exponents = [as_power(node)[1] for node in nodes(polynomial) if has(node, x)]
    waves = [k for k in kernels(dv, x) if (is_wave(k) or k[0] == "^") and slope(k[-1], x)]
    low = exponents and max(exponents) < MOST_PARTS
    if low and not has(substitute(dv, {wave: "#" for wave in waves}), x):
        v = yield None, integral(dv, x), None
        if v:
            yield _parts_move(polynomial, v, dv, x)
