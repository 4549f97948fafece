"""The slope of an implicit curve, and the tangent of a graph."""

from .._types import Tree
from ..algebra.decide import real_value
from ..algebra.rewrite import cancel, multiply_out
from ..arith.errors import MathError
from ..calculus.diff import derivative
from ..calculus.limit import limit
from ..expr.canonical import add, divide, mul, neg, sub
from ..printing.text import to_text
from ..trees.tree import MINUS_INFINITY, has


def idiff(curve: Tree, y: str, x: str, order: int = 1) -> Tree:
    """Return a derivative of y by x along curve = 0, by the implicit function theorem."""
    rise = derivative(curve, y)
    if x == y or order < 1 or not cancel(rise):
        raise MathError("idiff needs an equation in %s, another variable, and an order from 1" % y)
    result = slope = cancel(divide(neg(derivative(curve, x)), rise))
    for _ in range(order - 1):
        result = cancel(add(derivative(result, x), mul(derivative(result, y), slope)))
    return result


def tangent(f: Tree, x: str, a: Tree) -> Tree:
    """Return the right-hand side of the tangent to the graph of f at x = a."""
    height = None if has(a, x) else real_value(f, {x: a})
    if height is None:
        raise MathError("the graph has no point at " + to_text(a))
    # The quotient's limit, unlike the derivative's formula, fails at a corner or a jump.
    try:
        slope = limit(divide(sub(f, height), sub(x, a)), x, a)
    except MathError:
        raise MathError("the graph has no tangent at " + to_text(a))
    if slope in ("oo", MINUS_INFINITY):
        raise MathError("the tangent is vertical at " + to_text(a))
    return add(mul(slope, x), multiply_out(sub(height, mul(slope, a))))
