"""Conditions, and the functions that choose by them, as Python functions for `lambdify`."""

from .._types import Any, Callable, Tree
from ..trees.tree import LEAVES, head

OPERATIONS = {
    "<": lambda u, v: u < v,
    "<=": lambda u, v: u <= v,
    ">": lambda u, v: u > v,
    ">=": lambda u, v: u >= v,
    "!=": lambda u, v: u != v,
    "Max": max,
    "Min": min,
    "Heaviside": lambda u, at_zero=0.5: float(u > 0) if u else at_zero,
}  # type: dict
LAZY = ("Piecewise", "&", "||")  # A part of one may have no value where it is not needed.


def _as_number(part: Tree) -> Tree:
    """Return True as 1, and an equation as what is 0 unless it holds."""
    if head(part) == "=":
        return ("+", 1, ("*", -1, ("!=",) + part[1:]))
    return 1 if head(part) == "value" else part


def _choice(f: Tree, compiled: Callable) -> "Callable | None":
    """Return the function of such a node, given what compiles its parts; else None."""
    name = head(f)
    if name not in OPERATIONS and name not in LAZY:
        return None
    children = sum([pair[1:] for pair in f[1:]], ()) if name == "Piecewise" else f[1:]
    parts = [compiled(_as_number(child)) for child in children]

    def function(*args: float) -> Any:
        if name in OPERATIONS:
            return OPERATIONS[name](*[part(*args) for part in parts])
        if name != "Piecewise":
            return (all if name == "&" else any)(part(*args) for part in parts)
        for k in range(0, len(parts), 2):
            if parts[k + 1](*args):
                return parts[k](*args)
        raise ValueError("no piece applies")

    return function


def called_choices(f: Tree, compiled: Callable, scope: dict, parameters: str) -> dict:
    """Return the ("value", code) of each outermost such node. Its function joins the scope."""
    calls = {}
    pending = [f]
    for node in pending:
        function = _choice(node, compiled)
        if function:
            name = "f%d" % len(scope)
            scope[name] = function
            calls[node] = "value", "%s(%s)" % (name, parameters)
        elif head(node) not in LEAVES:
            pending += node[1:]
    return calls
