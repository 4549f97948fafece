"""The order in which the methods for a definite integral are tried."""

from .._types import Tree
from ..algebra.decide import has_complex_part
from ..arith.errors import Unsupported
from ..expr.canonical import neg
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..integration.definite import by_antiderivative
from ..integration.moves import (
    do_without,
    has_parameters,
    is_polynomial,
    is_radical,
    kernels,
    slope,
    within,
)
from ..solving.break_points import is_polynomial_up_to
from ..solving.pieces import UNKNOWN
from ..trees.tree import as_power, factors, has

WORK_PER_GLANCE = 7500  # enough for one substitution, as in x*exp(-x^2)


def _looks_elementary(f: Tree, a: Tree, b: Tree) -> bool:
    """Tell whether f is of a common kind, whose antiderivative gives a simple value."""
    parts = kernels(f, UNKNOWN)
    if not parts:  # Up to oo, 1/(1 + x^5) is one term by Euler, and six by partial fractions.
        bases = [as_power(u)[0] for u in factors(f)]
        degree = 2 if has_parameters(f, UNKNOWN) else 4
        return b != "oo" or all([is_polynomial_up_to(u, UNKNOWN, degree) for u in bases])
    if has(f, "I") and a == neg(b):  # The odd part of a Fourier integral drops out.
        return False
    if all([is_radical(node) and node[1] == parts[0][1] for node in parts]):
        return is_polynomial_up_to(parts[0][1], UNKNOWN, 2 if parts[0][2][2] == 2 else 1)
    for node in parts:
        if not slope(node[2] if node[1] == "E" else node[1], UNKNOWN):
            return False
        if node[0] == "^" and node[1] != "E":
            return f == node
    names = {node: "#%d" % k for k, node in enumerate(parts)}
    outer = substitute(f, names)
    if not has(outer, UNKNOWN):
        return True
    return all([is_polynomial(outer, x) for x in [UNKNOWN] + list(names.values())])


def over_range(f: Tree, a: Tree, b: Tree, known: dict) -> Tree:
    """Return the integral of f, oo or -oo. Raise Unsupported if it is not sure.

    Where an antiderivative may be long, or slow to rule out, the search for one gets only a glance
    before the closed forms. That spares an easy integral the memory that they take.
    A value in polygamma may be logarithms in disguise, so it yields to an antiderivative.
    `known` is as for `by_antiderivative`.
    """
    if has_complex_part((",", a, b)) or calls(f, "Integral"):
        return by_antiderivative(f, a, b, known)
    is_plain = _looks_elementary(f, a, b)
    value = None
    if not is_plain and not has(f, "I"):
        value = within(WORK_PER_GLANCE, by_antiderivative, f, a, b, {})
    if not is_plain and value is None:
        try:
            from .closed_forms import closed_form

            value = closed_form(f, a, b)
        except (MemoryError, RuntimeError) as shortage:
            do_without(shortage)
    if value is not None and not calls(value, "polygamma"):
        return value
    try:
        return by_antiderivative(f, a, b, known)
    except Unsupported:
        if value is not None:
            return value
    try:
        from .closed_forms import late_form

        return late_form(f, a, b, known.get(f, 0), is_plain)
    except (MemoryError, RuntimeError) as shortage:
        do_without(shortage)
    raise Unsupported
