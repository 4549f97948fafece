"""The zero test: numbers show that something is not zero, and only algebra shows that it is."""

from .._types import Any, Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import is_number
from ..trees.tree import free_symbols


def vanishes(tree: Tree) -> Any:
    """Return True if a tree is zero, False if it is not (identically), and None if undecided.

    It decides algebraic numbers, and identities among circular and exponential functions.
    """
    if is_number(tree):
        return not tree
    if shows_nonzero(tree, 64):
        return False
    from .minimal import is_exactly_zero

    if is_exactly_zero(tree):
        return True
    return False if shows_nonzero(tree, 768) else None


def shows_nonzero(tree: Tree, bits: int, everywhere: bool = False) -> bool:
    """Tell whether the tree is surely not zero at one, or at each, of a few points of both signs.

    Points where it has no value are passed over.
    """
    from ..numeric.ball import Imprecise, size
    from ..numeric.enclosure import ball_of

    symbols = free_symbols(tree)
    for seed in (5, -9, 28) if symbols else (0,):
        point = {}
        for k, symbol in enumerate(symbols):
            value = (seed * (k * k + 3) << bits) // (7 * k + 23)
            negated = seed == 28 and k % 2
            point[symbol] = abs(value) if symbol[-1] == "+" else -value if negated else value, 0, 0
        try:
            z = ball_of(tree, bits, point)
        except (Imprecise, MathError, Unsupported):
            continue
        if (size(z) > 2 * z[2]) != everywhere:
            return not everywhere
    return everywhere


def is_surely_zero(tree: Tree) -> bool:
    """Return `vanishes`, for a caller that cannot go on without knowing."""
    answer = vanishes(tree)
    if answer is None:
        raise Unsupported("cannot decide whether a value on the way is zero")
    return answer
