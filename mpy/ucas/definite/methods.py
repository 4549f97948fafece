"""The order in which the methods for a definite integral are tried."""

from .._types import Tree
from ..algebra.decide import has_complex_part
from ..arith.errors import Unsupported
from ..expr.construct import substitute
from ..integration.definite import by_antiderivative
from ..integration.moves import is_polynomial, is_radical, kernels, slope
from ..solving.break_points import is_polynomial_up_to
from ..solving.pieces import UNKNOWN
from ..trees.tree import has


def _looks_elementary(f: Tree) -> bool:
    """Tell whether f is of a common kind that has a simple antiderivative."""
    parts = kernels(f, UNKNOWN)
    if parts and all([is_radical(node) and node[1] == parts[0][1] for node in parts]):
        return is_polynomial_up_to(parts[0][1], UNKNOWN, 2 if parts[0][2][2] == 2 else 1)
    for node in parts:
        if not slope(node[2] if node[1] == "E" else node[1], UNKNOWN):
            return False
        if node[0] == "^" and node[1] != "E":
            return f == node
    names = {node: "#%d" % k for k, node in enumerate(parts)}
    outer = substitute(f, names)
    if not parts or not has(outer, UNKNOWN):
        return True
    return all([is_polynomial(outer, x) for x in [UNKNOWN] + list(names.values())])


def over_range(f: Tree, a: Tree, b: Tree, known: dict) -> Tree:
    """Return the integral of f, oo or -oo. Raise Unsupported if it is not sure.

    A closed form goes first where an antiderivative would be long, or slow to rule out.
    `known` is as for `by_antiderivative`.
    """
    if has_complex_part((",", a, b)):
        raise Unsupported
    failures = []
    methods = [_without_antiderivative, by_antiderivative, _last_resort]
    for method in methods[1::-1] + methods[2:] if _looks_elementary(f) else methods:
        try:
            return method(f, a, b, known)
        except Unsupported as error:
            failures.append(error)
    raise max(failures, key=lambda error: hasattr(error, "undecided"))


def _without_antiderivative(f: Tree, a: Tree, b: Tree, known: dict) -> Tree:
    from .closed_forms import closed_form

    return closed_form(f, a, b)


def _last_resort(f: Tree, a: Tree, b: Tree, known: dict) -> Tree:
    """Try a proof of divergence, and then an antiderivative with a RootSum."""
    from .closed_forms import late_form

    return late_form(f, a, b, known.get(f, 0))
