"""How mathematics is written, apart from how it is drawn: pretty.py and latex.py draw it.

A notation is literal text, or a list [kind, part, ...] that `fold` can walk:

    "" parts side by side          "*" factors             "/" numerator, denominator
    "^" base, exponent             "root" index, radicand  "(", "[", "|", "{" one part, bracketed
    "name", "function", "text" one string each             "matrix" of "&", the cells of a row
    "call" function, arguments     "Integral" lower end, upper end, integrand, variable
    "symbol" a sign in Unicode, in ASCII and in LaTeX      "limits" a sign, under it, over it

While one is being made, a part that is still to be written is a tuple (tree,).
"""

from .._types import Any, Tree
from ..catalogue.lookup import core_entry, hook
from ..trees.tree import head
from .text import SUMS, as_quotient, ordered_terms

ARITHMETIC = ("*", "/", "^") + SUMS


def _listed(items: Any, kind: str = "", between: str = ", ") -> list:
    """Return the items with text between them."""
    row = [kind]  # type: list
    for item in items:
        row += [(item,), between] if between else [(item,)]
    return row[:-1] if items and between else row


def _factor(tree: Tree) -> Any:
    """Return a factor, in brackets if it is a sum."""
    return ["(", (tree,)] if head(tree) in SUMS else (tree,)


def _power(base: Tree, exponent: Tree) -> list:
    """Return a root, sin²(x), or a base with its exponent."""
    inner, raised = _outermost(base), (exponent,)  # type: Any, Any
    if head(exponent) == "/":
        if exponent[1] == 1 and base != "E":
            return ["root", "" if exponent[2] == 2 else (exponent[2],), inner]
        raised = _listed(exponent[1:], "", "/")
    if inner[0] == "call" and isinstance(exponent, int):
        return ["call", ["^", inner[1], raised], inner[2]]
    return ["^", _enclosed(inner), raised]


def _enclosed(written: Any) -> Any:
    """Return a notation that an exponent or a ! may follow: in brackets, unless it is one piece."""
    is_bare = type(written) is str or written[0] in ("name", "symbol", "|")
    return written if is_bare else ["(", written]


def _sum(tree: Tree) -> list:
    """Return the terms with their signs, each over a bar if it needs one."""
    row = [""]  # type: list
    for term in ordered_terms(tree) if head(tree) in SUMS else (tree,):
        negative, above, below = as_quotient(term)
        halves = []  # type: list
        for half in (above, below):
            halves.append(["*"] + [(f,) if below and half == [f] else _factor(f) for f in half])
            for k, f in enumerate(half[:-1]):
                if head(f) in ("Sum", "Product"):  # It would seem to take in what follows it.
                    halves[-1][k + 1] = ["(", (f,)]
        if above == [tree]:
            return _power(*tree[1:])
        if len(row) > 1:
            row.append(" - " if negative else " + ")
        elif negative:
            row.append("- " if below else "-")  # a sign that touched the bar would be lost in it
        row.append(["/"] + halves if below else halves[0])
    return row


def _outermost(tree: Any) -> Any:
    """Return the notation of a tree's top node, with the subtrees still to be written."""
    name = head(tree)
    if type(tree) is list:
        widths = {type(row) is list and len(row) for row in tree}
        if len(widths) == 1 and all(widths):
            rows = [_listed(row, "&", "") for row in tree]  # type: list
            return ["[", ["matrix"] + rows]
        return ["[", _listed(tree)]
    if type(tree) is str:
        return ["name", tree.rstrip("'+")]
    if not name and tree >= 0:
        return str(tree)
    if not name or name in ARITHMETIC:
        return _sum(tree)
    if name == "shown":
        return _outermost(tree[2])
    if name == "value":
        return tree[1]._notation() if hasattr(tree[1], "_notation") else ["text", str(tree[1])]
    if name == "factorial":
        return ["", _enclosed(_outermost(tree[1])), "!"]
    if name == "Integral":
        variable, *ends = _listed(tree[2][1:] if head(tree[2]) == "," else tree[2:], "", "")[1:]
        return [name] + (ends or ["", ""]) + [_factor(tree[1]), variable]
    rule = None if name in ",=" or core_entry(name) else hook("notation", name)
    written = rule and rule(tree)
    if written:
        return written
    inside = _listed(tree[1:], "", " = " if name == "=" else ", ")
    special = {"=": inside, ",": ["(", inside], "abs": ["|", inside], "cbrt": ["root", "3", inside]}
    return special.get(name) or ["call", ["function", name], ["(", inside]]


def written_lines(tree: Tree) -> list:
    """Return (depth, notation) for each line of a derivation; any other tree is one line."""
    lines = [(0, ["", (tree,)])]  # type: list
    if head(tree) == "value" and hasattr(tree[1], "_steps"):
        lines = []
        for depth, rule, integral, result in tree[1]._steps:
            lines += [(depth, ["text", rule]), (depth + 1, ["", (("=", integral, result),)])]
    pending = [line[1] for line in lines]
    for node in pending:
        for index, part in enumerate(node):
            if type(part) is tuple:
                node[index] = part = _outermost(part[0])
            if type(part) is list:
                pending.append(part)
    return lines
