"""Conditions: relations such as ("<", a, b), equations, and ("&", ...) or ("||", ...) of them.

One that can be decided is TRUE or FALSE. Both sides of an order must be real.
"""

from .._types import Any, Tree
from ..algebra.decide import is_real_value, is_zero
from ..arith.errors import MathError
from ..expr.canonical import sub
from ..expr.construct import as_expression
from ..expr.signs import is_real, signs
from ..printing.text import to_text
from ..trees.kinds import COMPLEX, NEGATIVE, POSITIVE, ZERO
from ..trees.tree import MINUS_INFINITY, as_power, free_symbols, head, nodes

TRUE, FALSE = ("value", True), ("value", False)
# The kinds of left - right for which each relation holds.
HOLDS_FOR = {
    "<": NEGATIVE,
    "<=": NEGATIVE | ZERO,
    "=": ZERO,
    "!=": NEGATIVE | POSITIVE | COMPLEX,
    ">=": POSITIVE | ZERO,
    ">": POSITIVE,
}
ALWAYS_DEFINED = ("", "/", "+", "*", "abs", "sin", "cos", "sinh", "cosh", "tanh", "atan")


def build_condition(name: str, args: Any) -> Tree:
    """Build a relation, a connective, or the parser's chain "<>" of sides and relations."""
    if name in HOLDS_FOR:
        return relation(name, *args)
    if name == "<>":
        links = range(1, len(args), 2)
        return joined("&", [relation(args[k][1], args[k - 1], args[k + 1]) for k in links])
    return joined(name, args)


def relation(name: str, left: Any, right: Any) -> Tree:
    """Return a relation between two expressions, decided if it holds or fails everywhere."""
    left, right = as_expression(left), as_expression(right)
    is_order = name not in "!="
    known = _signs_of_gap(left, right, is_order)
    if not known & HOLDS_FOR[name]:
        return FALSE
    sides = (",", left, right)
    if known & ~HOLDS_FOR[name] or not _is_always_defined(sides, is_order):
        return (name, left, right)
    return TRUE


def _signs_of_gap(left: Tree, right: Tree, is_order: bool) -> int:
    """Return the kinds of value that left - right may take."""
    for side in left, right:
        if is_order and not free_symbols(side) and is_real_value(side) is False:
            raise MathError(to_text(side) + " is not real, so it has no order")
    if left == right:
        return ZERO
    if "oo" in (left, right) or MINUS_INFINITY in (left, right):
        return POSITIVE if left == "oo" or right == MINUS_INFINITY else NEGATIVE
    gap = sub(left, right)
    known = signs(gap)
    if known & ZERO and known != ZERO and not free_symbols(gap):
        zero = is_zero(gap)
        known = ZERO if zero else known if zero is None else known - ZERO
    return known


def _is_always_defined(tree: Tree, is_order: bool) -> bool:
    """Tell whether it is plain that no value of the symbols makes a part undefined or not real."""
    for node in nodes(tree)[1:]:
        if is_order and free_symbols(tree) and not free_symbols(node) and not is_real(node):
            return False
        exponent = as_power(node)[1]
        if head(node) not in ALWAYS_DEFINED and free_symbols(node):
            is_whole_power = node[0] == "^" and isinstance(exponent, int) and exponent > 0
            if not (is_whole_power or node[0] in ("^", "log") and signs(node[1]) == POSITIVE):
                return False
    return True


def joined(connective: str, conditions: Any) -> Tree:
    """Return conditions joined by "&" or "||", flat, and without those that make no difference."""
    neutral, absorbing = (TRUE, FALSE) if connective == "&" else (FALSE, TRUE)
    found = []  # type: list
    for condition in map(as_condition, conditions):
        for part in condition[1:] if condition[0] == connective else (condition,):
            if part != neutral and part not in found:
                found.append(part)
    if absorbing in found:
        return absorbing
    return (connective,) + tuple(found) if found[1:] else (found + [neutral])[0]


def as_condition(value: Any) -> Tree:
    """Return a value that must be a condition; an equation is decided if it can be."""
    name = head(value)
    if name == "=":
        return relation(name, value[1], value[2])
    if name in HOLDS_FOR or name in ("&", "||") or (name == "value" and type(value[1]) is bool):
        return value
    raise MathError("expected a condition, such as x > 0")


def Ne(left: Any, right: Any) -> Tree:
    """Return left != right."""
    return relation("!=", left, right)


def And(*conditions: Any) -> Tree:
    """Return the condition that all of these hold."""
    return joined("&", conditions)


def Or(*conditions: Any) -> Tree:
    """Return the condition that one of these holds."""
    return joined("||", conditions)


def condition_text(tree: Tree) -> str:
    """Return the text of a condition, as Python and SymPy read it."""
    name, parts = tree[0], list(map(to_text, tree[1:]))
    if name == "!=":
        return "Ne(%s, %s)" % tuple(parts)
    if name in HOLDS_FOR:
        return (" %s " % name).join(parts)
    return "(%s)" % (") %s (" % name[0]).join(parts)


def condition_notation(tree: Tree) -> list:
    """Return the notation of a condition, with a < x and x < b written as a < x < b."""
    name = tree[0]
    if name in HOLDS_FOR:
        return ["", (tree[1],), _sign(name), (tree[2],)]
    row = [""]  # type: list
    last = ("", None, None)  # type: Any
    for part in tree[1:]:
        if name == "&" and last[0][:1] == part[0][0] in "<>" and last[2] == part[1]:
            row += [_sign(part[0]), (part[2],)]
        else:
            row += [_sign(name)] * (len(row) > 1)
            row.append(["(", (part,)] if part[0] == "||" else (part,))
        last = part
    return row


def _sign(name: str) -> list:
    """Return the notation of a relation or a connective, with the space round it."""
    word = {"&": "and", "||": "or"}.get(name)
    if word:
        return ["text", " %s " % word]
    drawn, command = {"<=": ("≤", r"\le"), ">=": ("≥", r"\ge"), "!=": ("≠", r"\ne")}.get(
        name, (name, name)
    )
    return ["symbol", " %s " % drawn, " %s " % name, " %s " % command]
