"""From what the rules found to an answer: tidy, real, checked and continuous."""

from .._types import Any, Tree
from ..arith.errors import CasError, spend
from ..expr.canonical import add, mul
from ..trees.function_table import CIRCULAR
from ..trees.tree import has, head, nodes
from .moves import continuous, is_radical, kernels
from .real import made_real
from .tidy import tidied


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
    try:
        pairs = tidied(value, f, x)
        if not _needs_check(value, f, x):
            return continuous(made_real(pairs, f, x), f, x)
        from .check import holds, samples

        points = samples(f, x)
        forms = []  # type: list
        for form in (made_real(pairs, f, x, points), add(*[mul(*pair) for pair in pairs]), value):
            if form not in forms and holds(form, f, x, points):
                return _unless_jumping(continuous(form, f, x), f, x)
            forms.append(form)
    except CasError:
        spend()  # raises again if it was the limit on work
    return None


def _unless_jumping(value: Tree, f: Tree, x: str) -> Any:
    """Return the value, or None if a root or a sign in it makes it jump once in each period."""
    parts = kernels(value, x)
    if any([part[0] in CIRCULAR for part in parts]):
        if any([part[0] in ("abs", "sign") or is_radical(part) for part in parts]):
            from .jumps import jumps_each_period

            return None if jumps_each_period(value, f, x) else value
    return value
