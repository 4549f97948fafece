"""The nodes that bind a variable: Integral, RootOf, RootSum and Lambda."""

from .._types import Any, Callable, Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import is_number
from ..trees.tree import (
    CONSTANTS,
    as_power,
    as_scaled,
    fold,
    free_symbols,
    has,
    head,
    is_symbol,
    nodes,
    terms,
)


def bind(tree: Tree, x: str) -> Tree:
    """Rename x to its bound form, which sorts as x does, so the tree stays canonical."""
    return fold(tree, lambda node, children: (node[0],) + tuple(children), {x: x + "'"})


def is_variable(tree: Tree) -> bool:
    """Tell whether a tree is a symbol, free or bound."""
    return type(tree) is str and tree not in CONSTANTS


def bind_apart(body: Tree, x: Any, substitute: Callable) -> tuple[Tree, str]:
    """Return (body, bound variable), for an x that is free or is bound already.

    A bound x prints as a free one does, so it gets another name if a free x has come into the body.
    """
    if is_symbol(x):
        return bind(body, x), x + "'"
    count = 0
    name = stem = x[:-1]
    while has(body, name) or (count and has(body, name + "'")):
        count += 1
        name = stem + str(count)
    return substitute(body, {x: name + "'"}) if count else body, name + "'"


def binder(name: str, first: Tree, second: Tree, substitute: Callable) -> Tree:
    """Build Integral, Lambda, RootOf or RootSum, binding the variable if it is still free."""
    if name == "Lambda":
        if is_variable(first):
            body, x = bind_apart(second, first, substitute)
            return (name, x, body)
    elif name == "RootSum":
        if head(second) == "Lambda":
            x = second[1]
            earlier = {node: x for node in nodes(first) if str(node)[-1] == "'"}
            return (name, substitute(bind(first, x[:-1]), earlier), second)
    elif name == "RootOf":
        unknowns = free_symbols(first)
        powers = [as_power(as_scaled(term)[1]) for term in terms(first) if not is_number(term)]
        degrees = [k for x, k in powers if [x] == unknowns and isinstance(k, int) and k > 0]
        if degrees and len(degrees) == len(powers) and second in range(max(degrees)):
            return (name, bind(first, unknowns[0]), second)
    elif is_symbol(second):
        return (name, first, second)
    elif head(second) == "," and len(second) == 4 and is_variable(second[1]):
        body, x = bind_apart(first, second[1], substitute)
        return (name, body, (",", x) + second[2:])
    if name == "Integral":
        raise Unsupported("the variable of an unevaluated integral must stay a symbol")
    raise MathError("wrong arguments for " + name)
