"""Shorter ways to write products and sums of circular and hyperbolic functions."""

from .._types import Tree
from ..arith.number import HALF
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import build, instantiate
from ..expr.functions import apply
from ..expr.rewriting import calls
from ..printing.text import to_text
from ..trees.tree import as_power, factors, fold, free_symbols, head, nodes, terms
from .angles import angle_ring

# Products that have a name of their own. "#" stands for "h" if the function is hyperbolic.
PRODUCTS = """
sin#(u)/cos#(u)=tan#(u) cos#(u)/sin#(u)=cot#(u) 1/sin#(u)/cos#(u)=2/sin#(2*u) 1/cos#(u)=sec#(u)
1/sin#(u)=csc#(u) sin#(u)*cos#(u)=sin#(2*u)/2
"""
MOST_TERMS = 20  # in a sum whose products of sines and cosines are turned into sums
SURDS_BELOW = 8  # what a constant sum in a denominator adds to the length


def _length(f: Tree) -> int:
    """Return the length of the printed form, with a penalty that gets denominators rationalised."""
    below = [node for node in nodes(f) if as_power(node)[1] == -1 and head(node[1]) == "+"]
    return len(to_text(f)) + SURDS_BELOW * len([node for node in below if not free_symbols(node)])


def distinct(forms: list) -> list:
    """Return the trees without repeats."""
    return [f for k, f in enumerate(forms) if f not in forms[:k]]


def shortest(forms: list) -> Tree:
    """Return the first of the shortest trees."""
    return min(distinct(forms), key=_length)


def contracted(f: Tree) -> Tree:
    """Return f with fewer functions, wherever that is shorter."""
    return _named_products(fold(f, _contract_node))


def _contract_node(node: Tree, children: list) -> Tree:
    """Rebuild a sum, a product or a power; a sum is tried in its other forms."""
    if node[0] not in "+*^":
        return node
    if node[0] != "+":
        return build(node[0], children)
    forms = [add(*map(_named_products, children)), node]
    while len(terms(forms[-1])) <= MOST_TERMS and forms[-1] not in forms[1:-1]:
        forms.append(add(*map(_lower, terms(forms[-1]))))
    for name in ("cos", "sin"):
        ring = angle_ring(node, name)
        forms.append(ring.quotient(ring.reduce(ring.fraction(node))))
    return shortest(forms)


def _named_products(f: Tree) -> Tree:
    """Apply each rule for products as often as it divides f, if that shortens f."""
    for name, u in calls(f, "sin cos sinh cosh"):
        for rule in PRODUCTS.replace("#", "h" * (name[-1] == "h")).split():
            present = dict(map(as_power, factors(f)))
            if (name, u) in present:
                old, new = [instantiate(side, u) for side in rule.split("=")]
                counts = [divide(present.get(b, 0), e) for b, e in map(as_power, factors(old))]
                if all([isinstance(count, int) and count > 0 for count in counts]):
                    f = shortest([f, mul(f, power(divide(new, old), min(counts)))])
    return f


def _lower(term: Tree) -> Tree:
    """Replace one product of two sines or cosines in a term by a sum."""
    for h in ("", "h"):
        waves = []
        for base, exponent in map(as_power, factors(term)):
            if head(base) in ("sin" + h, "cos" + h) and isinstance(exponent, int):
                waves += [base] * min(2, exponent)
        if len(waves) > 1:
            (first, a), (second, b) = waves[:2]  # a cosine sorts before a sine
            name = ("cos" if first == second else "sin") + h
            rest = mul(-1 if first == "sin" else 1, HALF, divide(term, mul(*waves[:2])))
            gap = mul(-1 if first[0] == "s" else 1, rest, apply(name, sub(b, a)))
            return add(mul(rest, apply(name, add(a, b))), gap)
    return term
