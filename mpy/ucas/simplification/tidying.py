"""Simplifying on the way to an answer, which loads the simplifier only when it may help."""

from .._types import Tree
from ..trees.tree import (
    has,
    head,
    nodes,
)


def tidy(tree: Tree) -> Tree:
    """Simplify, but load the simplifier only for a tree whose parts have a chance to combine."""
    heads = list(map(head, nodes(tree)))
    if "+" in heads[1:] or "sign" in heads or sum(map(str.isalpha, heads)) + has(tree, "E") > 1:
        from .simplify import simplify

        return simplify(tree)
    return tree
