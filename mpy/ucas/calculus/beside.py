"""The plain formula that a function by cases is just beside a point."""

from .._types import Tree
from ..algebra.decide import sign_of
from ..conditions.piecewise import taken
from .asymptotic_form import near
from .growth import leading, steady


def sign_beside(u: Tree, x: str, a: Tree, side: int) -> int:
    """Return the sign of a plain formula as x tends to a from the side 1 or -1."""
    return sign_of(steady(leading(near(u, x, a, side))[0]))


def formula_beside(f: Tree, x: str, a: Tree, side: int) -> Tree:
    """Return the plain formula that f is there."""
    return taken(f, lambda u: sign_beside(u, x, a, side))
