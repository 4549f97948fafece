"""Absolute values, and removing the jumps that they and arctangents leave in an antiderivative."""

from .._types import Rule, Tree
from ..algebra.rewrite import cancel, together
from ..build import substitute
from ..errors import MathError
from ..expr import add, mul, power, sub
from ..functions import apply
from ..number import HALF
from ..signs import COMPLEX, ZERO, signs
from ..table import CIRCULAR
from ..tree import as_power, factors, has, head, looks_negative, nodes
from .moves import fresh, integral, is_radical, kernels, slope


def _is_periodic(u: Tree, x: str) -> bool:
    """Tell whether x occurs under a circular function."""
    return any([kernel[0] in CIRCULAR for kernel in kernels(u, x)])


def by_sign(f: Tree, x: str) -> Rule:
    """Integrate with the sign of an argument as a constant, then join the pieces."""
    for kernel in reversed(kernels(f, x)):
        if kernel[0] in ("abs", "sign") and not _is_periodic(kernel[1], x):
            u, s = kernel[1], fresh(f)
            sign = apply("sign", u)
            g = _reduced(substitute(f, {("abs", u): mul(s, u), ("sign", u): s}), s)

            def back(value: Tree, s: str = s, sign: Tree = sign) -> Tree:
                return without_jumps(substitute(_reduced(value, s), {s: sign}), f, x)

            yield ("Take %s = %s as a constant", s, sign), integral(g, x), back
            # As a constant, s may meet a division by s - 1 or s + 1: so take each sign alone.
            halves = [
                mul(HALF, add(1, mul(k, s)), integral(substitute(g, {s: k}), x)) for k in (1, -1)
            ]
            yield ("Integrate for each value of %s = %s", s, sign), add(*halves), back
            return


def _reduced(f: Tree, s: str) -> Tree:
    """Simplify the powers of a sign s, whose square is 1. Raise if f has no value at s = 1 or -1."""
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
        candidates = []
        if kernel[0] == "sign":
            candidates = factors(kernel[1])
        elif kernel[0] == "atan":
            candidates = [f for f in factors(together(kernel[1])) if looks_negative(as_power(f)[1])]
        for candidate in candidates:
            u = as_power(candidate)[0]
            if has(u, x) and signs(u) & ZERO and not is_radical(candidate):
                if u not in found and not _is_periodic(u, x):
                    found.append(u)
    return found


def _zeros(u: Tree, x: str) -> list:
    """Return the real zeros of u."""
    if slope(u, x):
        return [cancel(sub(x, mul(u, power(slope(u, x), -1))))]
    if kernels(u, x):
        from ..calculus.equations import real_solutions

        return real_solutions(u, x)
    from ..algebra.roots import polynomial_roots

    return [root for root in polynomial_roots(u, x) if signs(root) != COMPLEX]


def without_jumps(value: Tree, f: Tree, x: str) -> Tree:
    """Return an antiderivative of f made continuous wherever f is real and finite.

    Raise Unsupported if a jump cannot be found or measured.
    """
    points = []  # type: list
    for u in _breaks(value, x):
        points += [point for point in _zeros(u, x) if point not in points]
    steps = []
    for point in points:
        try:
            if signs(substitute(f, {x: point})) == COMPLEX:
                continue
        except MathError:
            pass  # a pole, or only a form 0/0: the limits tell which
        from ..calculus.limit import one_sided

        try:
            right, left = one_sided(value, x, point, 1), one_sided(value, x, point, -1)
        except MathError:
            continue
        if not has((",", right, left), "oo"):
            jump = cancel(sub(right, left))
            if not has(jump, "I"):
                steps.append(mul(HALF, jump, apply("sign", sub(x, point))))
    return sub(value, add(*steps))
