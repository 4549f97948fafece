"""The code of conditions, and of the functions that choose by them, for `lambdify`.

Each expression inside one is a function of its own, since it may have no value where not chosen.
"""

from .._types import Callable, Tree
from ..trees.tree import head, nodes

CHOICES = ("<", "<=", ">", ">=", "!=", "&", "||", "Piecewise", "Max", "Min", "Heaviside")
OPERATORS = {"&": " and ", "||": " or ", "=": "==", ",": " if "}


def called_choices(f: Tree, compiled: Callable, scope: dict, parameters: str) -> dict:
    """Return the ("value", code) of each such node. The functions that it calls join the scope."""

    def code(node: Tree) -> str:
        name = head(node)
        if name == "value":
            return str(bool(node[1]))
        if name not in CHOICES and name not in OPERATORS:
            name = "f%d" % len(scope)
            scope[name] = compiled(node)
            return "%s(%s)" % (name, parameters)
        parts = list(map(code, node[1:]))
        if name == "Piecewise":  # Where no piece applies, this is a ValueError as in `math`.
            return "(%s else float('no piece'))" % " else ".join(parts)
        if name == "Heaviside":
            return "((%s>0)+(%s>=0))/2" % (parts[0], parts[0])
        if name.isalpha():
            return "%s(%s)" % (name.lower(), ",".join(parts))
        return ("%s" if name == "," else "(%s)") % OPERATORS.get(name, name).join(parts)

    return {node: ("value", code(node)) for node in nodes(f) if head(node) in CHOICES}
