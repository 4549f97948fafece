"""Sum and Product as they stay unevaluated: (name, term, (",", bound index, low, high))."""

from .._types import Any, Callable, Tree
from ..api.commands import checked
from ..arith.errors import MathError, Unsupported
from ..expr.binders import bind_apart, is_variable
from ..expr.canonical import divide, mul
from ..expr.construct import substitute
from ..trees.tree import MINUS_INFINITY, has, head, nodes

SIGNS = {"Sum": ["∑", "Sum", "\\sum"], "Product": ["∏", "Prod", "\\prod"]}


def read_range(given: Any) -> list:
    """Return [index, low, high], which were given singly or as one tuple."""
    found = checked("l", given[0] if len(given) == 1 else list(given))
    if len(found) != 3:
        raise MathError("give the term, the index and both ends, as in sum(1/k, k, 1, n)")
    k = found[0] if is_variable(found[0]) else checked("x", found[0])
    for end, infinity in zip(found[1:], (MINUS_INFINITY, "oo")):
        is_whole = isinstance(checked("e", end), int) or end == infinity
        if has(end, k) or not (is_whole or any(map(is_variable, nodes(end)))):
            raise MathError("the ends must be rising integers, free of the index")
    return found


def unevaluated(name: str, f: Tree, given: Any) -> Tree:
    """Build the node, binding the index if it is still free."""
    k, low, high = read_range(given)
    f, k = bind_apart(checked("e", f), k, substitute)
    return name, f, (",", k, low, high)


def Sum(f: Tree, *given: Any) -> Tree:
    """Return a sum that is left as it is."""
    return unevaluated("Sum", f, given)


def Product(f: Tree, *given: Any) -> Tree:
    """Return a product that is left as it is."""
    return unevaluated("Product", f, given)


def termwise_derivative(node: Tree, x: str, derivative: Callable) -> Tree:
    """Differentiate each term. An infinite series must be rational in x, as a power series is."""
    name, f, limits = node
    is_safe = not has(limits, x)
    for u in nodes(f) if has(limits, "oo") else ():
        moving = u[-1] if head(u) == "^" else u
        if head(u) not in "+*" and has(moving, x) and has(u, limits[1]):
            is_safe = False  # The derivatives of a Fourier series, for one, may diverge.
    if not is_safe:
        raise Unsupported("cannot differentiate this %s term by term" % name)
    slope = derivative(f, x)
    return ("Sum", slope, limits) if name == "Sum" else mul(node, ("Sum", divide(slope, f), limits))


def sum_notation(node: Tree) -> list:
    """Return the large sign with its range, and the term."""
    name, f, (_, k, low, high) = node
    term = ["(", (f,)] if head(f) == "+" else (f,)
    return ["", ["limits", ["symbol"] + SIGNS[name], (("=", k, low),), (high,)], " ", term]
