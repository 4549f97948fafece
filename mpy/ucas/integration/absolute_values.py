"""Absolute values and signs: integrate with the sign as a constant, then join the pieces."""

from .._types import Rule, Tree
from ..arith.number import HALF
from ..expr.canonical import add, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..trees.tree import head, nodes
from .moves import fresh, integral, is_periodic, is_polynomial, is_radical, kernels
from .substitution import continuous


def by_sign(f: Tree, x: str) -> Rule:
    """Integrate with the sign of an argument as a constant, then join the pieces."""
    for kernel in kernels(f, x):
        if kernel[0] in ("abs", "sign") and not is_periodic(kernel[1], x):
            u, s = kernel[1], fresh(f, False, "sr")
            sign = apply("sign", u)
            known = {("abs", u): mul(s, u), ("sign", u): s}  # type: dict
            for root in kernels(f, x):
                if is_radical(root) and root[1] == ("abs", u) and root[2][2] == 3:
                    known[root] = power(mul(s, apply("cbrt", u)), root[2][1])
            g = sign_reduced(substitute(f, known), s)

            def back(value: Tree, s: str = s, sign: Tree = sign) -> Tree:
                return continuous(substitute(sign_reduced(value, s), {s: sign}), f, x)

            if is_polynomial(g, s):
                yield ("Take %s = %s as a constant", s, sign), integral(g, x), back
            else:
                for root in filter(is_radical, kernels(f, x)):
                    if root[1] in (u, neg(u)):  # then only one sign leaves that root real
                        k = 1 if root[1] == u else -1
                        sentence = "Where %s is real, %s is %s", root, sign, k  # type: tuple
                        yield sentence, integral(substitute(g, {s: k}), x), None
                        break
                plus, minus = [integral(substitute(g, {s: k}), x) for k in (1, -1)]
                sentence = "Integrate for each value of %s = %s", s, sign
                yield sentence, mul(HALF, add(mul(add(1, s), plus), mul(sub(1, s), minus))), back
            return


def sign_reduced(f: Tree, s: str) -> Tree:
    """Simplify the powers of s, whose square is 1. Raise if f has no value at s = 1 or -1."""
    for value in (1, -1):
        substitute(f, {s: value})
    known = {("abs", s): 1}  # type: dict
    for node in nodes(f):
        if head(node) == "^" and node[1] in (s, ("abs", s)) and isinstance(node[2], int):
            known[node] = power(s, node[2] % 2) if node[1] == s else 1
    return substitute(f, known)
