"""From what the rules found to an answer: tidy, real, checked and continuous."""

from .._types import Any, Tree
from ..expr import add, mul
from ..table import CIRCULAR
from ..tree import has, head, nodes
from .moves import continuous, is_radical, kernels
from .tidy import made_real, tidied


def _needs_check(value: Tree, f: Tree, x: str) -> bool:
    """Tell whether more than exact algebra in independent kernels went into the value.

    Roots, powers, inverse functions and related logarithms have branches to get wrong, and
    constants under a function can hide a division by zero.
    """
    logarithms = set()
    for node in nodes(f):
        name = head(node)
        if name == "log":
            logarithms.add(node)
        if node == "I" or is_radical(node) or len(logarithms) > 1:
            return True
        if len(name) > 1 and not (name[:3] in CIRCULAR + ("log",) and has(node, x)):
            return True
        if name == "^" and node[1] != "E" and not isinstance(node[2], int):
            return True
    unusual = ("atanh", "sign", "floor")
    return bool(kernels(f, x)) and any([n == "I" or head(n) in unusual for n in nodes(value)])


def finished(value: Tree, f: Tree, x: str) -> Any:
    """Return the final form of an antiderivative of f, or None if it is not sure."""
    pairs = tidied(value, f, x)
    if not _needs_check(value, f, x):
        return continuous(made_real(pairs, f, x), f, x)
    from .check import holds, samples, within_one

    points = samples(f, x)
    real = made_real(pairs, f, x, lambda u: within_one(u, points))
    forms = []  # type: list
    for form in (real, add(*[mul(*pair) for pair in pairs]), value):
        if form not in forms and holds(form, f, x, points):
            form = continuous(form, f, x)
            parts = kernels(form, x)
            if any([k[0] in ("abs", "sign") or is_radical(k) for k in parts]):
                if any([k[0] in CIRCULAR for k in parts]):
                    from .jumps import jumps_each_period

                    return None if jumps_each_period(form, f, x) else form
            return form
        forms.append(form)
    return None
