"""Integrals of DiracDelta, which picks out the value of its factor at one point."""

from .._types import Tree
from ..algebra.decide import INFINITIES, differ, is_null
from ..algebra.rewrite import multiply_out
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative
from ..calculus.limit import one_sided
from ..conditions.piecewise import Heaviside
from ..expr.canonical import absolute, add, divide, mul, neg, sub
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..trees.tree import has, terms


def sifted(f: Tree, x: str, ends: tuple) -> tuple:
    """Return the integral of the terms of f that hold an impulse, and the sum of the others.

    Raise Unsupported unless each is a continuous factor times one impulse of a linear argument.
    """
    total = rest = 0  # type: Tree
    for term in terms(multiply_out(f)):
        impulses = [node for node in calls(term, "DiracDelta") if has(node, x)]
        if not impulses:
            rest = add(rest, term)
            continue
        impulse = impulses[0]
        g, rate = divide(term, impulse), derivative(impulse[1], x)
        if impulses[1:] or impulse[2:] or has(g, impulse) or has(rate, x) or is_null(rate):
            raise Unsupported
        p = divide(neg(substitute(impulse[1], {x: 0})), rate)
        step = sub(_step(ends[1], p), _step(ends[0], p)) if ends else _step(x, p)
        if step:
            total = add(total, divide(mul(_continuous_value(g, x, p), step), absolute(rate)))
    return total, rest


def _step(end: Tree, p: Tree) -> Tree:
    """Return 1 where an end is past p, and 0 before it. At p itself, books disagree."""
    if not differ(end, p):
        raise Unsupported
    return int(end == "oo") if end in INFINITIES else Heaviside(sub(end, p))


def _continuous_value(g: Tree, x: str, p: Tree) -> Tree:
    try:
        left, right = one_sided(g, x, p, -1), one_sided(g, x, p, 1)
    except MathError:
        raise Unsupported
    if right in INFINITIES or differ(left, right):
        raise Unsupported
    return right
