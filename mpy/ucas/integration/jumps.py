"""Absolute values, and removing the jumps that they and arctangents leave in an antiderivative."""

from .._types import Any, Rule, Tree
from ..algebra.rewrite import cancel, together
from ..arith.number import HALF, ratio
from ..expr.canonical import absolute, add, mul, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.signs import COMPLEX, ZERO, is_real, signs
from ..trees.function_table import CIRCULAR, RANGE, row
from ..trees.tree import MINUS_INFINITY, as_power, factors, has, head, looks_negative, nodes
from .check import BITS, STEP, looks_real, moved, parameter_values, value_at
from .moves import fresh, has_parameters, integral, is_polynomial, is_radical, kernels, slope


def _is_periodic(u: Tree, x: str) -> bool:
    """Tell whether x occurs under a circular function."""
    return any([kernel[0] in CIRCULAR for kernel in kernels(u, x)])


def by_sign(f: Tree, x: str) -> Rule:
    """Integrate with the sign of an argument as a constant, then join the pieces."""
    for kernel in kernels(f, x):
        if kernel[0] in ("abs", "sign") and not _is_periodic(kernel[1], x):
            u, s = kernel[1], fresh(f, False, "sr")
            sign = apply("sign", u)
            known = {("abs", u): mul(s, u), ("sign", u): s}
            for root in kernels(f, x):
                if is_radical(root) and root[1] == ("abs", u) and root[2][2] == 3:
                    known[root] = power(mul(s, apply("cbrt", u)), root[2][1])
            g = sign_reduced(substitute(f, known), s)

            def back(value: Tree, s: str = s, sign: Tree = sign) -> Tree:
                return without_jumps(substitute(sign_reduced(value, s), {s: sign}), f, x)

            if is_polynomial(g, s):
                yield ("Take %s = %s as a constant", s, sign), integral(g, x), back
            else:
                plus, minus = [integral(substitute(g, {s: k}), x) for k in (1, -1)]
                sentence = "Integrate for each value of %s = %s", s, sign
                yield sentence, mul(HALF, add(mul(add(1, s), plus), mul(sub(1, s), minus))), back
            return


def sign_reduced(f: Tree, s: str) -> Tree:
    """Simplify the powers of s, whose square is 1. Raise if f has no value at s = 1 or -1."""
    for value in (1, -1):
        substitute(f, {s: value})
    known = {("abs", s): 1}
    for node in nodes(f):
        if head(node) == "^" and node[1] in (s, ("abs", s)) and isinstance(node[2], int):
            known[node] = power(s, node[2] % 2) if node[1] == s else 1
    return substitute(f, known)


def _breaks(value: Tree, x: str) -> list:
    """Return the expressions at whose zeros the value may jump. Periodic ones are left out."""
    found = []
    for kernel in kernels(value, x):
        if kernel[0] in ("sign", "acot", "atan"):
            for factor in factors(together(kernel[1])):
                u, exponent = as_power(factor)
                pole = looks_negative(exponent) != (head(u) in ("csch", "coth", "acsch"))
                while row(head(u))[RANGE : RANGE + 1] == ["like"]:
                    u = u[1]
                if (pole or kernel[0] != "atan") and has(u, x) and signs(u) & ZERO:
                    if u not in found and not is_radical(factor) and not _is_periodic(u, x):
                        found.append(u)
    return found


def _zeros(u: Tree, x: str) -> list:
    """Return the real zeros of u."""
    if slope(u, x):
        return [cancel(sub(x, mul(u, power(slope(u, x), -1))))]
    if kernels(u, x):
        from ..solving.equations import real_solutions

        return real_solutions(u, x)
    from ..algebra.roots import polynomial_roots

    return [root for root in polynomial_roots(u, x) if signs(root) != COMPLEX]


def _seems_to_jump(value: Tree, f: Tree, x: str, point: Tree, sign: int, values: dict) -> Any:
    """Tell from numbers whether f is real and bounded round a point, and the value jumps there.

    `values` holds the parameters. At oo it is f*x^2 that must be bounded. None means too close
    to tell. A pole grows and a jump stays as the gap narrows, whatever their size.
    """
    far = point == "oo"
    f = mul(f, power(x, 2 * far))
    if not (far or looks_real(value_at(point, values))):
        return False
    heights, steps = [], []
    for gap in (1 << 10, 1 << 20):
        near = [k * gap if far else add(point, ratio(k, gap)) for k in (1, -1)]
        places = [moved(values, x, (value_at(place, values)[0], 0, 0)) for place in near]
        y, z = [value_at(f, place) for place in places]
        if any([ball and not looks_real(ball) for ball in (y, z)]):
            return False
        heights.append(y and z and abs(y[0]) + abs(z[0]))
        y, z = [value_at(value, place) for place in places]
        steps.append(y and z and max(0, abs(y[0] - sign * z[0]) - y[2] - z[2]))
    if None not in heights and heights[1] > 8 * heights[0] + (1 << BITS - STEP):
        return False
    return None if None in heights + steps else 8 * steps[1] > steps[0]


def jumps_each_period(value: Tree, f: Tree, x: str) -> bool:
    """Tell whether the value seems to jump where the angle of a wave is a multiple of pi/2."""
    values = parameter_values(f, x)[0]
    for angle in {k[1] for k in kernels(f, x) if k[0] in CIRCULAR and slope(k[1], x)}:
        for quarter in range(4):
            point = _zeros(sub(angle, mul(ratio(quarter, 2), "pi")), x)[0]
            if _seems_to_jump(value, f, x, point, 1, values):
                return True
    return False


def jump_at(value: Tree, f: Tree, x: str, point: Tree, sign: int = 1) -> Tree:
    """Return the value just above a point, less `sign` times that just below; or at oo and -oo.

    It is 0 where f is not real and bounded. Raise Unsupported if it cannot be measured.
    """
    for values in parameter_values(f, x)[: 1 if point == "oo" else None]:
        if _seems_to_jump(value, f, x, point, sign, values) is not False:
            break
    else:
        return 0
    far = point == "oo"
    above = real_limit(value, f, x, point, -1 if far else 1)
    below = real_limit(value, f, x, MINUS_INFINITY if far else point, 1 if far else -1)
    return 0 if None in (above, below) else cancel(sub(above, mul(sign, below)))


def real_limit(value: Tree, f: Tree, x: str, point: Tree, side: int) -> Any:
    """Return the limit of an antiderivative of f, as it will be with its bars; None if infinite."""
    from ..calculus.limit import one_sided

    known = {}
    for kernel in () if has(point, "oo") else kernels(value, x):
        if kernel[0] == "sign" and not has_parameters(add(kernel, point), x):
            # With the signs settled, the limit is mostly a substitution.
            known[kernel] = substitute(kernel, {x: add(point, ratio(side, 1 << 29))})
    end = one_sided(substitute(value, known), x, point, side)
    known = {} if has(f, "I") else {"I": 0}
    for node in nodes(end):
        if head(node) == "log" and is_real(node[1]):
            known[node] = apply("log", absolute(node[1]))
        elif head(node) == "atanh" and signs(node) == COMPLEX and is_real(node[1]):
            known[node] = apply("atanh", power(node[1], -1))
    return None if has(end, "oo") else substitute(end, known)


def without_jumps(value: Tree, f: Tree, x: str) -> Tree:
    """Return an antiderivative of f made continuous wherever f is real and bounded."""
    points = []  # type: list
    for u in _breaks(value, x):
        points += [point for point in _zeros(u, x) if point not in points]
    steps = []
    for point in points:
        steps.append(mul(HALF, jump_at(value, f, x, point), apply("sign", sub(x, point))))
    return sub(value, add(*steps))
