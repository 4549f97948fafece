"""The way back from u = tan(angle): in sines and cosines, with no jump where u is infinite."""

from .._types import Callable, Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel, multiply_out
from ..algebra.ring import Ring
from ..arith.number import HALF
from ..expr.canonical import add, divide, mul, neg, power, sqrt, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.signs import is_real
from ..poly.arith import ONE, degree, monomial, padd, pmul, ppow, pseudo_divide, split
from ..poly.gcd import squarefree
from ..trees.tree import factors, has, head, nodes
from .absolute_values import sign_reduced
from .change import powers_of
from .moves import is_polynomial, is_radical, kernels, shortest, slope, spread
from .substitution import continuous


def going_back(
    g: Tree, u: str, angle: Tree, suffix: str, halved: bool = False, alternating: bool = False
) -> Callable:
    """Return the function that takes an integral of g in u back to the angle.

    `suffix` is "h" for tanh. `halved` says that the user's angle is twice this one, and
    `alternating` that the integral is to be multiplied by the sign of the cosine.
    """

    def back(value: Tree) -> Tree:
        value = continuous(value, g, u)
        done, rational, others = [], [], []  # type: list, list, list
        for constant, part in spread(value, u):
            found = None if alternating else _angle_or_log(constant, part, u, angle, suffix, halved)
            if found is None:
                (others if alternating or kernels(part, u) else rational).append(
                    mul(constant, part)
                )
            else:
                done.append(found)
        rest = add(*others)
        jump = 0  # type: Tree
        if rest and not suffix:
            from .jumps import jump_at

            jump = jump_at(rest, g, u, "oo", -1 if alternating else 1)
        if alternating:
            secant = mul("#", apply("sec", angle))  # the root of 1 + u^2, where # is its sign
            roots = powers_of(add(1, power(u, 2)), kernels(rest, u), secant, 2)
            rest = mul("#", sub(substitute(rest, roots), mul(HALF, jump)))
            rest = substitute(
                sign_reduced(multiply_out(rest), "#"), {"#": apply("sign", apply("cos", angle))}
            )
        elif jump:
            done.append(mul(jump, _periods(angle)))
        fraction = add(*rational)
        if halved:
            fraction = _in_whole_angle(fraction, u, angle)
        return substitute(add(rest, fraction, *done), {u: apply("tan" + suffix, angle)})

    return back


def _angle_or_log(
    constant: Tree, part: Tree, u: str, angle: Tree, suffix: str, halved: bool
) -> "Tree | None":
    """Return constant*part in the angle, for simple logarithms or inverse tangents; else None."""
    name = head(part)
    if name == "RootSum" and not suffix:
        return _joined_root_sum(constant, part, u, angle)
    if name not in ("log", "atan", "atanh") or not is_polynomial(part[1], u):
        return None
    p = part[1]
    if name == "log":
        return mul(constant, _logarithm(p, u, angle, suffix, halved))
    if suffix:
        return mul(constant, angle) if part == ("atanh", u) else None
    if not slope(p, u):
        return None
    if name == "atanh":
        unsure = [node for node in nodes(p) if is_radical(node) and not is_real(node)]
        if not unsure:  # twice this is the atanh of 2*p/(1 + p^2), which is real and has no jump
            doubled = divide(mul(2, p), add(1, power(p, 2)))
            doubled = _in_whole_angle(doubled, u, angle) if halved else doubled
            return mul(HALF, constant, apply(name, doubled))
        # For some parameters it is an arctangent, with jumps. That form holds for all of them.
        radicand = unsure[0][1]
        roots = powers_of(radicand, nodes(constant) + nodes(p), mul("I", sqrt(neg(radicand))), 2)
        constant, p = mul("I", substitute(constant, roots)), divide(substitute(p, roots), "I")
    return mul(constant, _smooth_arctangent(p, u, angle))


def _joined_root_sum(constant: Tree, total: Tree, u: str, angle: Tree) -> "Tree | None":
    """Return a sum of r(t)*log(u - t) with a step that joins u = oo to -oo; None for another sum.

    Each logarithm differs there by I*pi or -I*pi, as it does between s and -s for s = t + 2*abs(t).
    """
    t = total[2][1]
    log, s = ("log", sub(u, t)), add(t, mul(2, ("abs", t)))
    jump = substitute(total, {log: sub(("log", s), ("log", neg(s)))})
    return None if has(jump, u) else mul(constant, add(total, mul(jump, _periods(angle))))


def _periods(angle: Tree) -> Tree:
    """Return the count of the poles of tan(angle) that lie between 0 and the angle."""
    return apply("floor", add(divide(angle, "pi"), HALF))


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
    fraction = ring.reduce(ring.fraction(f))
    n = max([degree(side, v) for side in fraction])
    if n % 2 and degree(fraction[1], v) == n:
        # An even degree keeps 1 + cos out of both sides, where it would make a 0/0.
        for factor, k in squarefree(fraction[1])[1]:
            if k * degree(factor, v) % 2 and n % 2:
                fraction = pmul(fraction[0], factor), pmul(fraction[1], factor)
                n += degree(factor, v)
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
    circle = {2 << s: 1, 2 << c: 1, 0: -1}
    forms = sides, [pseudo_divide(side, circle, c)[1] for side in sides]
    return shortest(
        *[factored(ring, ring.reduce((top, bottom)), squarefree) for top, bottom in forms]
    )
