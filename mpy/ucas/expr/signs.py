"""What can be proved about the sign of an expression, as a set of bits."""

from .._types import Tree
from ..arith.number import is_number, parts
from ..catalogue.lookup import core_entry, hook
from ..trees.function_table import RANGE, row
from ..trees.kinds import ANYTHING, COMPLEX, NEGATIVE, NONNEGATIVE, POSITIVE, REAL, ZERO
from ..trees.tree import free_symbols

# The assumptions, as a stack of conditions.facts.Facts: the last is in force.
in_force = []  # type: list


def signs(tree: Tree) -> int:
    """Return the bits of every kind of value that the tree may take where it is defined.

    It walks the tree on a flat stack, since it is called from the deepest places.
    """
    stack = []  # type: list
    inner = []  # type: list[int]  # The kinds of the children so far.
    while True:
        if is_number(tree):
            numerator = parts(tree)[0]
            found = POSITIVE if numerator > 0 else NEGATIVE if numerator else ZERO
        elif type(tree) is str:
            found = POSITIVE if tree in ("pi", "E", "oo") or tree[-1] == "+" else REAL
            found = COMPLEX if tree == "I" else ANYTHING if tree[-1] == "'" else found
        elif len(inner) + 1 == len(tree) > 1:
            found = signs_of_node(tree, inner)
        elif inner or tree[0] in "+*^" or row(tree[0]) or core_entry(tree[0]):
            stack.append((tree, inner))
            tree, inner = tree[len(inner) + 1], []
            continue
        else:
            rule = tree[0] != "," and hook("signs", tree[0])
            found = rule(tree) if rule else ANYTHING
        if found & (found - 1):  # There are several kinds.
            if in_force:
                found = in_force[-1].narrowed(tree, found)
            if type(tree) is tuple and not free_symbols(tree):
                try:
                    from ..numeric.enclosure import constant_signs
                except ImportError:  # The core alone does without numbers.
                    pass
                else:
                    found = found & constant_signs(tree) or found
        if not stack:
            return found
        tree, inner = stack.pop()
        inner.append(found)


def signs_of_node(tree: Tree, inner: list[int]) -> int:
    """Combine the signs of a node's children."""
    name, first = tree[0], inner[0]
    if name == "abs":
        return POSITIVE | first & ZERO
    if max(inner) > REAL:
        return ANYTHING
    if name in ("+", "*"):
        for other in inner[1:]:
            union = first | other
            if name == "*":
                may_agree = first & other & ~ZERO
                may_differ = union | ZERO == REAL and first != ZERO != other
                first = union & ZERO | (may_agree and POSITIVE) | (may_differ and NEGATIVE)
            else:  # Terms of one sign add up to zero only if each is zero.
                first = REAL if union | ZERO == REAL else union & ~ZERO | first & other
        return first
    if name == "^":
        if first & NEGATIVE and not isinstance(tree[2], int):
            return ANYTHING
        if inner[1] == NEGATIVE:
            first &= ~ZERO
        return first if first & NEGATIVE and tree[2] % 2 else POSITIVE | first & ZERO
    if name == "log":
        return ANYTHING if first & NEGATIVE else REAL
    kind = row(name)[RANGE : RANGE + 1]
    return {"like": first, "plus": POSITIVE, "real": REAL}.get("".join(kind), ANYTHING)


def is_real(tree: Tree) -> bool:
    """Tell whether the tree is surely real."""
    return signs(tree) <= REAL


def is_nonnegative(tree: Tree) -> bool:
    """Tell whether the tree is surely real and not below zero."""
    return signs(tree) | NONNEGATIVE == NONNEGATIVE
