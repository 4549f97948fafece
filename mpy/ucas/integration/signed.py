"""Roots and absolute values of circular functions: u = sin or cos, where f is even in the other.

Then dx is du/sqrt(1 - u^2) with a sign that changes at u = 1 and -1, where the pieces are joined.
"""

from .._types import Callable, Rule, Tree
from ..algebra.product import factor_trees
from ..algebra.rewrite import multiply_out
from ..algebra.ring import Ring
from ..arith.errors import MathError
from ..arith.number import HALF
from ..expr.canonical import add, divide, mul, neg, power, sqrt, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..trees.tree import has, terms
from .change import normal
from .jumps import complex_parts, real_limit
from .moves import fresh, integral, is_radical, kernels, slope
from .substitution import continuous
from .trig import COSINE, SINE, in_sides

ABOVE, BELOW = "#p+", "#m+"  # 1 + u and 1 - u, which are not negative


def signed_substitution(f: Tree, x: str) -> Rule:
    """Yield the substitution, if it leaves roots of at most two linear forms."""
    found = in_sides(f, x)
    if found and not found[2]:
        g, angle, _ = found
        u, root = fresh(f), sqrt(mul(ABOVE, BELOW))
        for kept, other, turn in ((SINE, COSINE, 0), (COSINE, SINE, HALF)):
            plus, minus = [substitute(g, {kept: u, other: side}) for side in (root, neg(root))]
            if not normal(sub(plus, minus)):
                sides = {ABOVE: add(1, u), BELOW: sub(1, u)}
                plus = _with_roots_split(plus, u, sides)
                h = substitute(divide(plus, root), sides)
                inside = {kernel[1] for kernel in kernels(h, u)}
                if len(inside) < 3 and all([slope(r, u) for r in inside]):
                    turned = add(angle, mul(turn, "pi"))  # its sine is u
                    sentence = "Substitute %s = %s, and multiply by the sign of %s"
                    words = sentence, u, apply("sin", turned), apply("cos", turned)
                    yield words, integral(h, u), _joining(substitute(plus, sides), h, u, turned)


def _with_roots_split(g: Tree, u: str, sides: dict) -> Tree:
    """Take the factors 1 + u and 1 - u out from under the roots of g."""
    names = {add(u, 1): ABOVE, add(u, -1): neg(BELOW)}
    known = {}
    for kernel in kernels(g, u):
        if is_radical(kernel):
            radicand = substitute(kernel[1], sides)
            ring = Ring([radicand], [u])
            number, pairs = factor_trees(ring, ring.fraction(radicand))
            radicand = mul(number, *[power(names.get(tree, tree), k) for tree, k in pairs])
            known[kernel] = power(radicand, kernel[2])
    return substitute(g, known)


def _joining(g: Tree, h: Tree, u: str, angle: Tree) -> Callable:
    """Return the function that takes an integral of h = g/sqrt(1 - u^2) back to u = sin(angle)."""

    def back(value: Tree) -> Tree:
        value = continuous(value, h, u)
        limits = [real_limit(value, h, u, end, -end) for end in (1, -1) if _reaches(g, u, end)]
        ends = [limit for limit in limits if limit is not None] or [0]  # type: list[Tree]
        middle, rise = mul(HALF, add(ends[0], ends[-1])), sub(ends[0], ends[-1])
        value = substitute(sub(value, middle), {u: apply("sin", angle)})
        periods = multiply_out(add(divide(angle, "pi"), HALF))
        periods = apply("floor", sub(periods, 1) if 1 in terms(periods) else periods)
        return add(mul(value, apply("sign", apply("cos", angle))), mul(rise, periods))

    return back


def _reaches(g: Tree, u: str, end: int) -> bool:
    """Tell whether g is real up to an end of the range of u, and has no pole there."""
    try:
        substitute(g, {u: end})
    except MathError:
        return False
    return has(g, "I") or not complex_parts(g, u, [(end, -end)])
