"""Circular and hyperbolic functions as polynomials in the sine and cosine of a few angles."""

from .._types import Any, Tree
from ..build import build, instantiate
from ..expr import add, divide, mul, power
from ..functions import apply
from ..table import DEFINITION, row
from ..tree import as_scaled, fold, head, nodes, terms
from .rewrite import common_factor, multiply_out
from .ring import Ring

WAVES = ("sin", "cos", "sinh", "cosh")
QUOTIENTS = "tan cot sec csc tanh coth sech csch".split()
LARGEST_MULTIPLE = 12


def by_definition(f: Tree, names: Any) -> Tree:
    """Replace the named functions by their definitions, until none is left."""

    def replace(node: Tree, children: list) -> Tree:
        if node[0] in names:
            return instantiate(row(node[0])[DEFINITION], children[0])
        return node if tuple(children) == node[1:] else build(node[0], children)

    # A definition may use another of the names, but no third one.
    return fold(fold(f, replace), replace)


def in_sines(f: Tree, split: bool) -> Tree:
    """Write f with sines and cosines alone. `split` opens sums and multiples of angles."""
    f = by_definition(f, QUOTIENTS)
    if not split:
        return f
    multiples = {}  # type: dict
    for node in nodes(f):
        if head(node) in WAVES:
            for term in terms(multiply_out(node[1])):
                count, unit = as_scaled(term)
                multiples.setdefault(unit, []).append(count)

    def replace(node: Tree, children: list) -> Tree:
        if node[0] not in WAVES:
            return node if tuple(children) == node[1:] else build(node[0], children)
        h = node[0][3:]
        sine, cosine = 0, 1
        for term in terms(multiply_out(node[1])):
            count, unit = as_scaled(term)
            count = abs(divide(count, common_factor(multiples[unit])))
            if unit == "pi" or count > LARGEST_MULTIPLE:
                count = 1
            s, c = apply("sin" + h, divide(term, count)), apply("cos" + h, divide(term, count))
            for _ in range(count):
                sine, cosine = (
                    multiply_out(add(mul(sine, c), mul(cosine, s))),
                    multiply_out(add(mul(cosine, c), mul(1 if h else -1, sine, s))),
                )
        return sine if node[0][0] == "s" else cosine

    return fold(f, replace)


class AngleRing(Ring):
    """A ring whose `reduce` also removes the squares of cosines, or of sines: `removed` says which."""

    def __init__(self, f: Tree, removed: str) -> None:
        self.squares = {}  # type: dict
        for node in nodes(f):
            if head(node) in (removed, removed + "h"):
                h = node[0][3:]
                other = power(apply(("sin" if removed == "cos" else "cos") + h, node[1]), 2)
                one = -1 if node[0] == "sinh" else 1
                self.squares[node] = add(one, mul(1 if h else -1, other))
        Ring.__init__(self, [f] + list(self.squares.values()))

    def relations(self) -> list:
        """Return the relations of roots, and then Pythagoras's."""
        found = []
        for node, square in self.squares.items():
            if (node, 1) in self.places:
                v, root = self.places[node, 1]
                found.append((v, 2 * root, self.raw_fraction(square)))
        return Ring.relations(self) + sorted(found)
