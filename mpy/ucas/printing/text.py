"""The printer: Python syntax in textbook order, which parses back to the same value."""

from .._types import Tree
from ..arith.number import HALF, is_number, parts
from ..catalogue.lookup import hook
from ..expr.canonical import neg
from ..trees.tree import (
    CONSTANTS,
    as_power,
    as_scaled,
    factors,
    head,
    looks_negative,
    textbook_rank,
)

PLAIN_SURD = 41  # The repr of 12*sqrt(34)/55 is this long. A longer one may be shorter as a power.
SUMS = ("+", "in order")  # The second stands only in the form in which a result is to be shown.


def ordered_terms(total: Tree) -> list:
    """Return the terms of a sum as they print. Of two, a positive one goes first: 1 - x."""
    if total[0] != "+":
        return list(total[1:])
    ranked = sorted([(textbook_rank(term), term) for term in total[1:]])
    ordered = [pair[1] for pair in ranked]
    if len(ordered) == 2 and looks_negative(ordered[0]) and not looks_negative(ordered[1]):
        if "I" not in factors(ordered[1]):
            ordered.reverse()
    return ordered


def _factor_rank(factor: Tree) -> tuple:
    """Return a key for factors: surds, constants, symbols, sums by size, then functions."""
    base = as_power(factor)[0]
    if is_number(base) or head(base) == ".":
        return 0, [], repr(factor)
    if head(base) == "+":
        ranks = sorted([(textbook_rank(term), parts(as_scaled(term)[0])) for term in base[1:]])
        return 3, [sum([pair[1] for pair in ranks[0][0]]) * -1, len(base), ranks], ""
    if type(base) is str and (base != "E" or factor == "E"):
        return 1 if base in CONSTANTS else 2, [], base
    return 4, [], "exp" if base == "E" else repr(base)[1:]


def as_quotient(tree: Tree) -> tuple[bool, list, list]:
    """Return (is it negative, factors above the bar, factors below), in printing order."""
    coefficient, rest = as_scaled(tree)
    ordered = list(factors(rest)) if rest != 1 else []
    surds = [
        f
        for f in ordered
        if head(f) == "^" and type(f[1]) is int and f[1] > 0 and head(f[2]) == "/"
    ]
    if surds[1:] or (surds and coefficient != 1 and len(repr((coefficient, surds))) > PLAIN_SURD):
        try:
            from .number_powers import gathered
        except ImportError:
            pass
        else:
            coefficient, powers = gathered(coefficient, surds)
            ordered = [factor for factor in ordered if factor not in surds] + powers
    p, q = parts(coefficient)
    above = [abs(p)] if abs(p) != 1 else []
    below = [q] if q != 1 else []  # type: list
    if len(ordered) > 1:
        ordered = [pair[1] for pair in sorted([(_factor_rank(f), f) for f in ordered])]
    for factor in ordered:
        base, exponent = as_power(factor)
        if base != "E" and is_number(exponent) and parts(exponent)[0] < 0:
            below.append(base if exponent == -1 else ("^", base, neg(exponent)))
        else:
            above.append(factor)
    return p < 0, above or [1], below


def _operand(tree: Tree, text: str, bare: str) -> str:
    """Return a tree's text, in brackets if it is negative or has an operator other than `bare`.

    The caller prints the tree, so that each of its levels takes one frame of the stack, not two.
    """
    name = head(tree)
    if name == "^" and (tree[1] == "E" or tree[2] == HALF):
        return text
    plain = name == bare or name not in ("*", "/", "^") + SUMS
    return text if plain and text[0] != "-" else "(" + text + ")"


def to_text(tree: Tree) -> str:
    """Return the text of a tree."""
    if type(tree) is not tuple:
        return (tree if type(tree) is str else str(tree)).rstrip("'+")
    name = tree[0]
    pieces = []
    if name in SUMS:
        for term in ordered_terms(tree):
            text = to_text(term)
            if head(term) in SUMS:
                text = "(" + text + ")"
            if pieces:
                text = " - " + text[1:] if text[0] == "-" else " + " + text
            pieces.append(text)
        return "".join(pieces)
    if name in ("*", "/", "^"):
        negative, above, below = as_quotient(tree)
        if above == [tree]:
            if tree[1] == "E":
                return "exp(%s)" % to_text(tree[2])
            if tree[2] == HALF:
                return "sqrt(%s)" % to_text(tree[1])
            _, base, exponent = tree
            return (
                _operand(base, to_text(base), "") + "**" + _operand(exponent, to_text(exponent), "")
            )
        for factor in above + below:
            pieces.append(_operand(factor, to_text(factor), "^"))
        text = "-" * negative + "*".join(pieces[: len(above)])
        divisor = "*".join(pieces[len(above) :])
        return text + ("/(%s)" % divisor if len(below) > 1 else "/" * len(below) + divisor)
    if name == "value":
        return str(tree[1])
    if not name[0].isalpha() and name not in "=,":
        return hook("text", name)(tree)  # type: ignore[misc]
    for child in tree[1:]:
        pieces.append(to_text(child))
    if name == ",":
        return "(%s)" % (", ".join(pieces) + "," * (len(pieces) == 1))
    return "%s(%s)" % ("Eq" if name == "=" else name, ", ".join(pieces))
