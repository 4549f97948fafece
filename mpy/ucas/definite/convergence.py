"""Whether an integral converges, by comparison with powers at each point where it may not."""

from .._types import Rule, Tree
from ..algebra.decide import INFINITIES, between, direction, real_value
from ..arith.errors import Unsupported
from ..calculus.limit import one_sided
from ..expr.canonical import add, mul, power, sub
from ..solving.pieces import UNKNOWN, pieces

MARGIN = ("/", 1, 16)  # between the powers that f is compared with and 1/x
BOTH_INFINITIES = "oo - oo"


def _growth(f: Tree, a: Tree, b: Tree, margin: Tree) -> Rule:
    """Yield the limit of f*d^(1 - margin) at each side of each break, where d is the distance.

    At oo and -oo, it is that of f*abs(x)^(1 + margin).
    """
    smooth, unplaced = pieces(f, a, b)
    onward = direction(a, b)
    for start, end, g in smooth:
        if unplaced or real_value(g, {UNKNOWN: between(start, end)}) is None:
            raise Unsupported
        for p, side in (start, onward), (end, -onward):
            if p in INFINITIES:
                weight = power(mul(-side, UNKNOWN), add(1, margin))
            else:
                weight = power(mul(side, sub(UNKNOWN, p)), sub(1, margin))
            yield one_sided(mul(g, weight), UNKNOWN, p, side)


def require_convergence(f: Tree, a: Tree, b: Tree) -> None:
    """Raise a CasError unless the integral of a real f is proved to converge absolutely."""
    if any(_growth(f, a, b, MARGIN)):
        raise Unsupported


def divergence(f: Tree, a: Tree, b: Tree) -> "Tree | None":
    """Return oo, -oo or BOTH_INFINITIES, as parts of the integral diverge; None if none does."""
    found = None
    for c, bound in zip(_growth(f, a, b, 0), _growth(f, a, b, MARGIN)):
        if bound:
            if not c:
                raise Unsupported
            value = INFINITIES[direction(0, c) != direction(a, b)]
            found = value if found in (None, value) else BOTH_INFINITIES
    return found
