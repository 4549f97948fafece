"""What the transforms and the methods of `dsolve` share."""

from .._types import Tree
from ..algebra.rewrite import cancel, multiply_out, separate
from ..arith.errors import Unsupported
from ..expr.canonical import add, mul
from ..trees.tree import terms


def no_method() -> Unsupported:
    """Return the error for a question that no method here can finish."""
    return Unsupported("no method finds this in closed form")


def grouped(f: Tree, x: str) -> dict:
    """Multiply out, and return {product in x: its coefficient}."""
    groups = {}  # type: dict
    for term in terms(multiply_out(f)):
        free, dependent = separate(term, x)
        groups[dependent] = add(groups.get(dependent, 0), free)
    return groups


def collected(f: Tree, x: str) -> Tree:
    """Return f as a sum of products in x, whose coefficients are in lowest terms."""
    return add(*[mul(cancel(c), product) for product, c in grouped(f, x).items()])


def rate_of(u: Tree, x: str) -> Tree:
    """Return a where u = a*x + b, or 0 if u is not of that form."""
    groups = grouped(u, x)
    groups.pop(1, 0)
    return groups[x] if list(groups) == [x] else 0
