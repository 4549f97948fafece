"""Elementary functions through exp, log and roots alone, among which a ring sees relations."""

from .._types import Tree
from ..arith.number import HALF, is_number
from ..expr.canonical import mul, power
from ..expr.construct import build
from ..expr.rewriting import by_definition, opened_logarithm, unopened_binders
from ..expr.signs import is_real
from ..poly.gcd import squarefree
from ..syntax.parser import formula
from ..trees.function_table import DEFINITION, family, row
from ..trees.tree import as_scaled, fold, head, is_symbol, nodes, terms
from .product import factored
from .rewrite import cancel, multiply_out
from .ring import Ring

REAL_ATAN = "log((1+I*u)/sqrt(1+u^2))/I"  # its root is the one in sin(atan(u))


def is_algebraic(tree: Tree) -> bool:
    """Tell whether a tree is built of numbers, I and RootOf by arithmetic and roots."""
    for node in nodes(tree):
        if is_symbol(node) or node in ("pi", "E"):
            return False
        name = head(node)
        if name not in ("", "/", "+", "*", "RootOf") and not (name == "^" and is_number(node[2])):
            return False
    return True


def exponential_form(f: Tree) -> Tree:
    """Return f with the same principal value, and with each argument in a normal form."""
    return fold(by_definition(f, "cbrt"), _rewritten, unopened_binders(f))


def exponential(u: Tree) -> Tree:
    """Return exp(u), with a root of unity as a power of -1."""
    found = []
    for term in terms(multiply_out(cancel(u))):
        turns, rest = as_scaled(term)
        found.append(power(-1, turns) if rest == ("*", "I", "pi") else power("E", term))
    return mul(*found)


def _factored(u: Tree) -> Tree:
    """Return an argument as a product, so that a square or a positive factor may come out."""
    if is_algebraic(u):  # there more roots would only raise the degree
        return u
    ring = Ring([u])
    return factored(ring, ring.reduce(ring.raw_fraction(u)), squarefree)


def _rewritten(node: Tree, children: list) -> Tree:
    """Rebuild a node in exponential form."""
    name, u = node[0], children[0]
    if family(name) != ".":
        is_real_atan = name == "atan" and type(node) is tuple and is_real(node[1])
        definition = REAL_ATAN if is_real_atan else row(name)[DEFINITION]
        return fold(formula(definition), _rewritten, {"u": u})
    if name == "log":
        return opened_logarithm(_factored(u))
    if name == "sqrt":  # as a definition writes it
        name, children = "^", [u, HALF]
    if name == "^" and not isinstance(children[1], int):
        if u == "E" or u and not is_number(children[1]):
            return exponential(mul(children[1], opened_logarithm(_factored(u))))
        children[0] = _factored(u)
    elif name not in ("+", "*", "^"):
        children = [_factored(child) for child in children]
    return build(name, children)
