"""The `simplify` command."""

from .._types import Tree
from .rewrite import cancel, is_zero


def is_identically_zero(f: Tree) -> bool:
    """Tell whether f is proved to be zero."""
    return is_zero(f)


def simplify(f: Tree) -> Tree:
    """Return the shorter of f and its rational normal form."""
    other = cancel(f)
    return other if len(repr(other)) < len(repr(f)) else f
