"""How mathematics is written, apart from how it is drawn: pretty.py and latex.py draw it.

A notation is literal text, or a list [kind, part, ...] that `fold` can walk:

    "row" parts side by side       "*" factors            "/" numerator, denominator
    "^" base, exponent             "root" index, radicand "(", "[", "|" one part, bracketed
    "call" function, arguments     "name", "function", "text" one string each
    "integral" lower, upper, integrand, variable          "matrix" of "cells", one for each row
"""

from .._types import Any, Tree
from ..number import parts
from ..text import as_quotient, ordered_terms
from ..tree import as_scaled, head


def _listed(items: Any) -> list:
    """Return the items with commas between them."""
    row = ["row"]  # type: list
    for item in items:
        row += [notation(item), ", "]
    return row[:-1] or row


def _factor(tree: Tree, alone: bool = False) -> Any:
    """Return a factor, in brackets if it is a sum that has neighbours."""
    return ["(", notation(tree)] if head(tree) == "+" and not alone else notation(tree)


def _power(base: Tree, exponent: Tree) -> list:
    """Return a root, sin²(x), or a base with its exponent."""
    inner = notation(base)
    if head(exponent) == "/" and exponent[1] == 1 and base != "E":
        return ["root", "" if exponent[2] == 2 else str(exponent[2]), inner]
    raised = notation(exponent)
    if head(exponent) == "/":
        raised = "%s/%s" % (str(exponent[1]), str(exponent[2]))
    if inner[0] == "call" and isinstance(exponent, int):
        return ["call", ["^", inner[1], raised], inner[2]]
    is_bare = type(inner) is str or inner[0] in ("name", "|")
    return ["^", inner if is_bare else ["(", inner], raised]


def _unsigned(tree: Tree) -> Any:
    """Return a number, a product or a power without its sign, over a bar if it needs one."""
    _, above, below = as_quotient(tree)
    if above == [tree]:
        return _power(*tree[1:]) if head(tree) == "^" else notation(tree)
    halves = []
    for half in (above, below):
        halves.append(["*"])
        for factor in half:
            halves[-1].append(_factor(factor, len(half) == 1 and bool(below)))
    return ["/"] + halves if below else halves[0]


def notation(tree: Tree) -> Any:
    """Return the notation of an expression, an equation, a list, a matrix or a value."""
    name = head(tree)
    if type(tree) is list:
        if tree and all([type(row) is list and row and len(row) == len(tree[0]) for row in tree]):
            return ["[", ["matrix"] + [["cells"] + list(map(notation, row)) for row in tree]]
        return ["[", _listed(tree)]
    if type(tree) is str:
        return ["name", tree.rstrip("'+")]
    if not name and tree >= 0:
        return str(tree)
    if name in ("", "+", "*", "/", "^"):
        row = ["row"]  # type: list
        for term in ordered_terms(tree) if name == "+" else (tree,):
            row += [" - " if parts(as_scaled(term)[0])[0] < 0 else " + ", _unsigned(term)]
        row[1] = "-" if row[1] == " - " else ""
        return row
    if name == "value":
        return ["text", str(tree[1])]
    if name == ",":
        return ["(", _listed(tree[1:])]
    if name == "Integral":
        variable, lower, upper = tree[2][1:] if head(tree[2]) == "," else (tree[2], None, None)
        ends = ["" if end is None else notation(end) for end in (lower, upper)]
        return ["integral"] + ends + [_factor(tree[1]), notation(variable)]
    if name == "=":
        return ["row", notation(tree[1]), " = ", notation(tree[2])]
    inside = _listed(tree[1:])
    if name == "cbrt":
        return ["root", "3", inside]
    return ["|", inside] if name == "abs" else ["call", ["function", name], ["(", inside]]


def derivation(tree: Tree) -> list:
    """Return (depth, notation) for each line of a derivation; any other tree is one line."""
    if head(tree) != "value" or not hasattr(tree[1], "steps"):
        return [(0, notation(tree))]
    lines = []
    for depth, rule, integral, result in tree[1].steps:
        lines += [(depth, ["text", rule]), (depth + 1, notation(("=", integral, result)))]
    return lines
