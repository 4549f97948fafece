"""The forms in which books give the roots of an equation."""

from .._types import Tree
from ..arith.number import HALF
from ..expr.canonical import mul, neg, power
from ..expr.construct import build
from ..trees.tree import as_power, factors, fold, free_symbols, has, head, looks_negative, nodes


def textbook_form(root: Tree) -> Tree:
    """Return the quadratic formula as one fraction, and a complex constant as a + b*I."""
    if head(root) == ",":
        return (",",) + tuple(map(textbook_form, root[1:]))
    is_complex = [node for node in nodes(root) if as_power(node)[0] in ("I", -1) and node != -1]
    if is_complex and not free_symbols(root):
        if [
            node for node in nodes(root) if head(node) == "^" and (node[1] == -1 or has(node, "I"))
        ]:
            from ..simplification.constants import in_complex_form

            return in_complex_form(root)
    elif head(root) == "+" and len(root) == 3 and not is_complex and "pi" not in nodes(root):
        if HALF in [as_power(factor)[1] for term in root[1:] for factor in factors(term)]:
            from ..calculus.one_fraction import one_fraction

            return one_fraction(root)
    return fold(root, _with_one_minus_less) if free_symbols(root) else root


def _with_one_minus_less(node: Tree, children: list) -> Tree:
    """Rebuild a node, and move the minus sign of a product into a difference: f*u/(u - f)."""
    if tuple(children) != node[1:]:
        node = build(node[0], children)
    if head(node) == "*" and looks_negative(node):
        for base, n in map(as_power, factors(node)):
            if (
                head(base) == "+"
                and n in (1, -1)
                and sum(map(looks_negative, base[1:])) * 2 >= len(base) - 1
            ):
                return mul(-1, node, power(base, -n), power(neg(base), n))
    return node
