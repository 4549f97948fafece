"""Circular functions of sums of angles whose sines are known, such as 2*acos(3/5)."""

from .._types import Callable, Tree
from ..trees.function_table import family
from ..trees.tree import as_scaled, head, nodes, terms
from .canonical import add, mul, neg, sub

LARGEST_MULTIPLE = 8


def sine_and_cosine(angle: Tree, of_inverse: Callable) -> "tuple | None":
    """Return the two for whole multiples of inverse functions, by the addition formulas."""
    sine, cosine = 0, 1  # type: Tree, Tree
    for count, inverse in map(as_scaled, terms(angle)):
        if family(head(inverse)) != "arc" or count not in range(
            -LARGEST_MULTIPLE, LARGEST_MULTIPLE + 1
        ):
            return None
        s, c = [of_inverse(name, inverse[0], inverse[1]) for name in ("sin", "cos")]
        if "+" in [head(node) for node in nodes(mul(s, c))]:
            return None
        s = s if count > 0 else neg(s)
        for _ in range(abs(count)):
            sine, cosine = (
                add(_times(sine, c), _times(cosine, s)),
                sub(_times(cosine, c), _times(sine, s)),
            )
    return sine, cosine


def _times(total: Tree, factor: Tree) -> Tree:
    return add(*[mul(term, factor) for term in terms(total)])
