"""The shape of expressions, and ways to walk them without recursion.

A tree is one of:

    int, ("/", p, q)    a number
    str                 a symbol, or one of the constants "pi", "E", "I", "oo"
    ("+", t1, t2, ...)  a sum; its number, if any, comes first
    ("*", f1, f2, ...)  a product; its number, if any, comes first
    ("^", base, e)      a power; exp(u) is ("^", "E", u)
    (name, arg, ...)    a function; "=" is an equation and "," a tuple
    ("value", object)   a Python object on its way to or from the user

The constructors in expr/ keep nodes canonical, so that == compares trees. A symbol that ends in "+"
is a positive dummy; one that ends in "'" is bound, as in a RootOf. Users can type neither.
"""

from .._types import Any, Callable, Tree
from ..arith.number import is_number, parts

CONSTANTS = ("pi", "E", "I", "oo")
UNKNOWN = "@"  # Starts the head of an unknown function: y(x) is ("@y", "x").
OWN = "$"  # Starts the head of one of the caller's own functions, in a raw tree.
LEAVES = "/ value"  # The heads of leaves, "" too. A string is quicker to search than a tuple.
BINDERS = ("Integral", "RootOf", "RootSum", "Lambda")  # The nodes that bind a variable.
MINUS_INFINITY = ("*", -1, "oo")


def head(tree: Tree) -> str:
    """Return the operator or function at the top of a tree; "" for an integer or a symbol."""
    return tree[0] if type(tree) is tuple else ""


def terms(tree: Tree) -> tuple:
    """Return the terms of a sum; anything else is its own only term."""
    return tree[1:] if type(tree) is tuple and tree[0] == "+" else (tree,)


def factors(tree: Tree) -> tuple:
    """Return the factors of a product; anything else is its own only factor."""
    return tree[1:] if type(tree) is tuple and tree[0] == "*" else (tree,)


def as_power(tree: Tree) -> tuple:
    """Return (base, exponent); the exponent is 1 for anything but a power."""
    return tree[1:] if type(tree) is tuple and tree[0] == "^" else (tree, 1)


def as_scaled(tree: Tree) -> tuple:
    """Return (number, rest) whose product is the tree."""
    if type(tree) is tuple and tree[0] == "*":
        if is_number(tree[1]):
            return tree[1], tree[2] if len(tree) == 3 else ("*",) + tree[2:]
    elif is_number(tree):
        return tree, 1
    return 1, tree


def is_symbol(tree: Tree) -> bool:
    """Tell whether a tree is a free symbol."""
    return type(tree) is str and tree not in CONSTANTS and not tree.endswith("'")


def nodes(tree: Tree) -> list:
    """Return every subtree, each parent before its children."""
    found = [tree]
    for node in found:
        if type(node) is tuple and node[0] not in LEAVES:
            found += node[1:]
    return found


def has(tree: Tree, part: Tree) -> bool:
    """Tell whether a symbol or a subtree occurs in a tree."""
    found = [tree]
    for node in found:
        if node == part:
            return True
        if type(node) is tuple and node[0] not in LEAVES:
            found += node[1:]
    return False


def free_symbols(tree: Tree) -> list[str]:
    """Return the free symbols, sorted."""
    return sorted(filter(is_symbol, {node for node in nodes(tree) if type(node) is str}))


def fold(tree: "Tree | list", combine: Callable, known: Any = ()) -> Any:
    """Rebuild a tree from the leaves up, on a flat stack.

    A subtree that is a key of `known` becomes its value. Any other node becomes
    combine(node, new children), and any other leaf stays. Nodes may be the parser's lists.
    """
    stack = []  # type: list
    node, rest, values = None, iter((tree,)), []  # type: Any, Any, list
    while True:
        for child in rest:
            if known and type(child) is not list and child in known:
                child = known[child]
            elif type(child) is list or (type(child) is tuple and child[0] not in LEAVES):
                stack.append((node, rest, values))
                node, rest, values = child, iter(child), []
                next(rest)  # The head.
                break
            values.append(child)
        else:
            if not stack:
                return values[0]
            value = combine(node, values)
            node, rest, values = stack.pop()
            values.append(value)


def textbook_rank(term: Tree) -> list:
    """Return a key that sorts terms as books do: falling powers, symbols first; then constants."""
    rest = as_scaled(term)[1]
    powers, others = [], []  # type: list, list
    for factor in factors(rest):
        base, exponent = as_power(factor)
        if not is_number(exponent):
            base, exponent = factor, 1
        if base not in CONSTANTS:
            p, q = parts(exponent)
            (powers if type(base) is str else others).append((str(base), -p * 720 // q))
    last = "\uffff"  # It sorts after every name, even λ, so a term with fewer symbols comes later.
    if powers or free_symbols(rest):
        return sorted(powers) + [(last, 0)] + sorted(others) + [(last, 0), (repr(rest), 0)]
    return [(last, 2 if "I" in factors(rest) else 1), ("" if rest == 1 else repr(rest), 0)]


def looks_negative(tree: Tree) -> bool:
    """Tell whether a tree leads with a minus sign. Of u and -u, exactly one does."""
    if head(tree) == "+":
        tree = min(tree[1:], key=textbook_rank)
    return parts(as_scaled(tree)[0])[0] < 0
