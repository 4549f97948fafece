"""The nodes that bind a variable: Integral, RootOf, RootSum and Lambda."""

from .._types import Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import is_number
from ..trees.tree import as_power, as_scaled, fold, free_symbols, head, is_symbol, terms


def bind(tree: Tree, x: str) -> Tree:
    """Rename x to its bound form, which sorts as x does, so the tree stays canonical."""
    return fold(tree, lambda node, children: (node[0],) + tuple(children), {x: x + "'"})


def binder(name: str, first: Tree, second: Tree) -> Tree:
    """Build Integral, Lambda, RootOf or RootSum, binding the variable if it is still free."""
    if name == "Lambda":
        if type(first) is str:
            return bind((name, first, second), first) if is_symbol(first) else (name, first, second)
    elif name == "RootSum":
        if head(second) == "Lambda":
            return (name, bind(first, second[1][:-1]), second)
    elif name == "RootOf":
        unknowns = free_symbols(first)
        powers = [as_power(as_scaled(term)[1]) for term in terms(first) if not is_number(term)]
        degrees = [k for x, k in powers if [x] == unknowns and isinstance(k, int) and k > 0]
        if degrees and len(degrees) == len(powers) and second in range(max(degrees)):
            return (name, bind(first, unknowns[0]), second)
    elif is_symbol(second):
        return (name, first, second)
    elif head(second) == "," and len(second) == 4 and type(second[1]) is str:
        x = second[1].rstrip("'")
        return (name, bind(first, x) if x == second[1] else first, (",", x + "'") + second[2:])
    if name == "Integral":
        raise Unsupported("the variable of an unevaluated integral must stay a symbol")
    raise MathError("wrong arguments for " + name)
