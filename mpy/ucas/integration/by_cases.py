"""Integrals of functions by cases: that of the plain formula on each piece, joined up."""

from .._types import Tree
from ..algebra.decide import INFINITIES
from ..arith.errors import MathError, Unsupported
from ..calculus.edges import edges
from ..calculus.limit import one_sided
from ..conditions.piecewise import case_subs
from ..expr.canonical import add, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls
from ..simplification.tidying import tidy
from ..solving.cells import END, FORMULA, START, as_piecewise, compare, cut, runs, value_at
from ..solving.pieces import UNKNOWN
from ..trees.tree import has, head
from .definite import definite
from .driver import antiderivative


def integral_by_cases(f: Tree, x: str, *ends: Tree) -> Tree:
    """Return an antiderivative, or the integral between two ends; or else an Integral node."""
    g = substitute(f, {x: UNKNOWN})
    try:
        if any([has(node, x) for node in calls(f, "DiracDelta")]):
            from .impulses import sifted

            value, rest = sifted(f, x, ends)
            return build("+", [value, integral_by_cases(rest, x, *ends)])
        return _over_range(g, x, *ends) if ends else as_piecewise(_joined(cut(g)), x)
    except Unsupported:
        if not ends and head(f) == "+":  # Each term may have breaks that can be put in order.
            return add(*[integral_by_cases(term, x) for term in f[1:]])
    return build("Integral", (f, (",", x) + ends if ends else x))


def _joined(cells: list) -> list:
    """Return the cells of an antiderivative, which is continuous wherever its limits are finite."""
    found = []  # type: list
    last = None  # type: Tree | None
    for a, b, g in [run[: FORMULA + 1] for run in runs(cells) if run[START] != run[END]]:
        F = g and antiderivative(g, UNKNOWN)
        at_join = None
        if last is not None and F is not None:
            before, after = one_sided(last, UNKNOWN, a, -1), one_sided(F, UNKNOWN, a, 1)
            if before not in INFINITIES and after not in INFINITIES:
                is_defined = value_at(F, a) is not None
                F = add(F, tidy(sub(before, after)))
                at_join = F if is_defined else before
        found += [(a, a, at_join), (a, b, F)]
        last = F
    return found[1:]


def _over_range(f: Tree, x: str, a: Tree, b: Tree) -> Tree:
    """Add up the integrals over the pieces; if these cannot be placed, use an antiderivative."""
    try:
        side = compare(a, b)
        cells = cut(f, b, a) if side < 0 else cut(f, a, b)
    except Unsupported:
        cells = cut(f)
        if any([g is None or edges(g, UNKNOWN, False) for _, _, g in cells]):
            raise
        F = as_piecewise(_joined(cells), UNKNOWN)
        values = [
            one_sided(F, UNKNOWN, p, 1) if p in INFINITIES else case_subs(F, {UNKNOWN: p})
            for p in (a, b)
        ]
        return build("+", [values[1], build("*", [-1, values[0]])])
    values = [0]
    for start, end, g, _, _ in runs(cells):
        if start != end:
            if g is None:
                raise MathError("no piece of the Piecewise holds on a part of the range")
            values.append(definite(substitute(g, {UNKNOWN: x}), x, start, end))
    return tidy(build("*", [side, build("+", values)]))
