"""Limits over the integers. The classes of residues must agree."""

from .._types import Tree
from ..algebra.decide import differ
from ..arith.errors import MathError, Unsupported
from ..conditions.residues import on_classes
from ..expr.canonical import mul
from ..expr.construct import substitute
from ..expr.rewriting import as_sines
from .edges import beside
from .hidden_waves import with_related_waves
from .series import limit_by_series

INDEX = "n#+"


def sequence_limit(f: Tree, n: str, side: int = 1) -> Tree:
    """Return the limit of f as the integer n tends to side*oo. The errors are `one_sided`'s."""
    f, n = substitute(f, {n: mul(side, INDEX)}), INDEX
    try:
        return _real_limit(f, n)
    except Unsupported:
        f = as_sines(f)
    f = with_related_waves(f, n, "oo", 1) or f
    found = []
    for formula in on_classes(f, n):
        found.append(_real_limit(formula, n))
        if differ(found[0], found[-1]):
            raise MathError("no limit: the sequence oscillates")
    return found[0]


def _real_limit(f: Tree, n: str) -> Tree:
    """Return the limit over the reals. That there is none says nothing of the integers."""
    try:
        return limit_by_series(beside(f, n, "oo", 1), n, "oo", 1)
    except MathError:
        raise Unsupported("cannot follow this oscillation over the integers")
