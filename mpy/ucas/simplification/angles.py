"""Circular and hyperbolic functions as polynomials in the sine and cosine of a few angles."""

from .._types import Any, Tree
from ..algebra.rewrite import common_factor, multiply_out
from ..algebra.ring import Ring
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import instantiate, substitute
from ..expr.functions import apply
from ..expr.rewriting import calls
from ..trees.function_table import DEFINITION, row
from ..trees.tree import as_scaled, head, terms

QUOTIENTS = "tan cot sec csc tanh coth sech csch"
LARGEST_MULTIPLE = 12


def by_definition(f: Tree, names: str) -> Tree:
    """Replace the named functions by their definitions, until none is left."""
    for node in calls(f, names):
        replaced = substitute(f, {node: instantiate(row(node[0])[DEFINITION], node[1])})
        return by_definition(replaced, names)
    return f


def split_angles(f: Tree, parts: int = 1) -> Tree:
    """Open the sums and multiples of angles in sines and cosines, by the addition formulas.

    With `parts` = 2, go down to half of the greatest common angle.
    """
    waves = calls(f, "sin cos sinh cosh")
    angles = [as_scaled(term) for wave in waves for term in terms(multiply_out(wave[1]))]
    opened = {}
    for wave in waves:
        h = wave[0][3:]
        sine, cosine = 0, 1
        for term in terms(multiply_out(wave[1])):
            count, unit = as_scaled(term)
            counts = [k for k, other in angles if other == unit]
            if head(unit) in ("asin", "acos", "atan"):  # whose sine and cosine are algebraic
                counts.append(1)
            count = parts * abs(divide(count, common_factor(counts)))
            if unit == "pi" or count > LARGEST_MULTIPLE:
                count = 1
            s, c = [apply(name + h, divide(term, count)) for name in ("sin", "cos")]
            for _ in range(count):
                sine, cosine = (
                    multiply_out(add(mul(sine, c), mul(cosine, s))),
                    multiply_out(add(mul(cosine, c), mul(1 if h else -1, sine, s))),
                )
        opened[wave] = sine if wave[0][0] == "s" else cosine
    return substitute(f, opened)


def angle_ring(f: Tree, removed: str) -> Any:
    """Return a ring whose `reduce` also removes the squares of `removed`: "cos" or "sin"."""
    squares = []
    for node in calls(f, removed + " " + removed + "h"):
        h = node[0][3:]
        other = power(apply(("sin" if removed == "cos" else "cos") + h, node[1]), 2)
        squares.append((node, add(-1 if node[0] == "sinh" else 1, mul(1 if h else -1, other))))
    ring = Ring([f] + [square for _, square in squares])
    relations = ring.relations()
    for node, square in squares:
        if node in ring.kernels:
            relations.append((ring.variable(node), 2, ring.raw_fraction(square)))
    ring.relations = lambda: relations  # type: ignore[method-assign]
    return ring
