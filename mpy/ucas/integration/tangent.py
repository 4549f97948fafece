"""The way back from u = tan(angle): in sines and cosines, with no jump where u is infinite."""

from .._types import Any, Callable, Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel, multiply_out
from ..algebra.ring import Ring
from ..build import substitute
from ..errors import MathError
from ..expr import add, divide, mul, neg, power, sub
from ..functions import apply
from ..number import HALF
from ..poly.arith import ONE, degree, monomial, padd, pmul, ppow, split
from ..poly.fraction import lowest_terms
from ..poly.gcd import squarefree
from ..signs import COMPLEX, signs
from ..tree import MINUS_INFINITY, factors, has, head
from .jumps import without_jumps
from .moves import is_polynomial, is_radical, kernels, slope, spread

FAR = 1000  # a value of u at which to see whether the integrand is real towards infinity


def going_back(
    g: Tree, u: str, angle: Tree, suffix: str, halved: bool = False, alternating: bool = False
) -> Callable:
    """Return the function that takes an integral of g in u back to the angle.

    `suffix` is "h" for tanh. `halved` says that the user's angle is twice this one, and
    `alternating` that the integral is to be multiplied by the sign of the cosine.
    """

    def back(value: Tree) -> Tree:
        tangent = apply("tan" + suffix, angle)
        value = without_jumps(value, g, u)
        done, rational, others = [], [], []
        for constant, part in spread(value, u):
            name = "" if alternating else head(part)
            if name == "atan" and slope(part[1], u) and not suffix:
                done.append(mul(constant, _smooth_arctangent(part[1], u, angle)))
            elif name == "log" and is_polynomial(part[1], u):
                done.append(mul(constant, _logarithm(part[1], u, angle, suffix, halved)))
            elif name == "atanh" and part[1] == u and suffix:
                done.append(mul(constant, angle))
            else:
                (others if alternating or kernels(part, u) else rational).append(
                    mul(constant, part)
                )
        rest = add(*others)
        ends = None if suffix else _ends(rest, g, u)
        if alternating:
            rest = sub(rest, mul(HALF, add(*ends))) if ends else rest
            rest = mul(rest, apply("sign", apply("cos", angle)))
        elif ends:
            done.append(mul(sub(*ends), apply("floor", add(divide(angle, "pi"), HALF))))
        done.append(_in_whole_angle(add(*rational), u, angle) if halved else add(*rational))
        return substitute(add(rest, *done), {u: tangent})

    return back


def _ends(value: Tree, g: Tree, u: str) -> Any:
    """Return the limits at oo and -oo, if the integrand is real at both and they are finite."""
    if not has(value, u) or any([signs(substitute(g, {u: far})) == COMPLEX for far in (FAR, -FAR)]):
        return None
    from ..calculus.limit import one_sided

    try:
        ends = one_sided(value, u, "oo", -1), one_sided(value, u, MINUS_INFINITY, 1)
    except MathError:
        return None
    return None if has((",",) + ends, "oo") else ends


def _smooth_arctangent(line: Tree, u: str, angle: Tree) -> Tree:
    """Return atan(a*tan(angle) + b) without its jumps, up to a constant.

    For a > 0 it is the argument of exp(I*angle)*(r + (p + I*q)*exp(-2*I*angle)), and as
    r > abs(p + I*q) the second factor stays in the right half-plane.
    """
    # A root in the slope is real, and so positive, wherever the integrand has no pole.
    signed = [factor for factor in factors(slope(line, u)) if not is_radical(factor)]
    sign = apply("sign", mul(*signed))
    a, b = mul(sign, slope(line, u)), mul(sign, substitute(line, {u: 0}))
    p, q = add(1, neg(power(a, 2)), power(b, 2)), mul(2, a, b)
    r = add(power(add(1, a), 2), power(b, 2))
    sine, cosine = apply("sin", mul(2, angle)), apply("cos", mul(2, angle))
    quotient = divide(sub(mul(q, cosine), mul(p, sine)), add(r, mul(p, cosine), mul(q, sine)))
    quotient = substitute(cancel(quotient), {power(sign, 2): 1} if sign not in (1, -1) else {})
    return mul(sign, add(angle, apply("atan", quotient)))


def _logarithm(p: Tree, u: str, angle: Tree, suffix: str, halved: bool) -> Tree:
    """Return log(p(u)) for a polynomial p, in sines and cosines, up to a constant."""
    sine, cosine = apply("sin" + suffix, angle), apply("cos" + suffix, angle)
    if suffix and p in (add(u, 1), add(u, -1)):
        return sub(mul(p[1], angle), apply("log", cosine))
    ring = Ring([p], [u])
    n = degree(ring.fraction(p)[0], ring.variable(u))
    if halved and n % 2 == 0:
        cosine, n = add(1, apply("cos", mul(2, angle))), n // 2
        top = _in_whole_angle(divide(p, power(add(1, power(u, 2)), n)), u, angle)
    else:
        top = multiply_out(mul(substitute(p, {u: divide(sine, cosine)}), power(cosine, n)))
        if p == add(1, power(u, 2)) and not suffix:
            top = 1
    return sub(apply("log", top), mul(n, apply("log", cosine)))


def _in_whole_angle(f: Tree, u: str, angle: Tree) -> Tree:
    """Write a rational function of u = tan(angle) in the sine and cosine of twice the angle."""
    ring = Ring([f], [u])
    v = ring.variable(u)
    fraction = ring.fraction(f)
    n = max(degree(side, v) for side in fraction)
    s, c = [ring.adjoin(apply(name, mul(2, angle))) for name in ("sin", "cos")]
    sides = []
    for side in fraction:
        # Both sides times cos^n, with sin^2, sin*cos and cos^2 of the angle made linear.
        total = {}  # type: dict
        for k, piece in split(side, v).items():
            piece = pmul(piece, ppow(monomial(s), k % 2))
            piece = pmul(piece, ppow(padd(ONE, monomial(c), -1), k // 2))
            piece = pmul(piece, ppow(padd(ONE, monomial(c)), (n + 1) // 2 - (k + 1) // 2))
            total = padd(total, piece)
        sides.append(total)
    return factored(ring, lowest_terms(*sides), squarefree)
