"""Unknown functions and their derivatives.

y(x) is ("@y", "x"). A derivative has its order in each argument after the name: y''(0) is
("@y 2", 0), and the derivative of u(x, t) by t is ("@u 0 1", "x", "t"). So no variable is bound,
and a derivative is substituted into like any other function.
"""

from .._types import Any, Callable, Tree
from ..arith.errors import MathError
from ..calculus.diff import diff
from ..calculus.subs import subs
from ..expr.binders import is_variable
from ..expr.canonical import add, mul
from ..expr.construct import as_expression, build, substitute
from ..expr.signs import is_real
from ..printing.text import to_text
from ..trees.kinds import ANYTHING, REAL
from ..trees.tree import UNKNOWN, fold, has, head, is_symbol

MOST_PRIMES = 3


def is_unknown(tree: Tree) -> bool:
    """Tell whether a node is an unknown function, or a derivative of one."""
    return head(tree)[:1] == UNKNOWN


def name_and_orders(node: Tree) -> tuple[str, list[int]]:
    """Return the head of the function itself, and the order of derivation in each argument."""
    words = node[0].split()
    return words[0], list(map(int, words[1:])) or [0] * (len(node) - 1)


def unknown(name: str, orders: list, args: Any) -> Tree:
    """Return the node of a function, such as "@y", derived so many times in each argument."""
    return (" ".join([name] + list(map(str, orders))) if any(orders) else name,) + tuple(args)


def build_unknown(name: str, args: Any) -> Tree:
    """Build such a node. In a head from the parser, primes count the derivatives."""
    args = [add(as_expression(arg)) for arg in args]
    primes = name.count("'")
    if not args or (primes and args[1:]):
        raise MathError("wrong number of arguments for " + name[1:])
    return unknown(name.rstrip("'"), [primes], args)


def unknown_signs(node: Tree) -> int:
    """An unknown function of real arguments is real, as a symbol is."""
    return REAL if all(map(is_real, node[1:])) else ANYTHING


def unknown_derivative(node: Tree, x: str, derivative: Callable) -> Tree:
    """Apply the chain rule."""
    name, orders = name_and_orders(node)
    found = []
    for k, arg in enumerate(node[1:]):
        raised = orders[:k] + [orders[k] + 1] + orders[k + 1 :]
        found.append(mul(unknown(name, raised, node[1:]), derivative(arg, x)))
    return add(*found)


def with_function(f: Tree, replacements: dict) -> Tree:
    """Substitute, where a key such as y(x) gives y a formula, for its derivatives too."""
    formulas = {}
    for key in replacements:
        if is_unknown(key) and " " not in key[0] and all(map(is_symbol, key[1:])):
            formulas[key[0], len(key)] = key

    def replaced(node: Tree, children: list) -> Tree:
        name, orders = name_and_orders(node) if is_unknown(node) else ("", [])
        key = formulas.get((name, len(node)))
        if not key:
            return node if tuple(children) == node[1:] else build(node[0], children)
        value = diff(replacements[key], *[(",",) + pair for pair in zip(key[1:], orders)])
        return substitute(value, dict(zip(key[1:], children)))

    return fold(f, replaced, {k: v for k, v in replacements.items() if k not in formulas.values()})


def Derivative(f: Any, *variables: Any) -> Tree:
    """Read SymPy's form of a derivative, which is worked out at once."""
    return diff(as_expression(f), *variables)


def Subs(f: Any, old: Any, new: Any) -> Tree:
    """Read SymPy's form of a derivative at a point."""
    return subs(as_expression(f), old, new)


def unknown_text(node: Tree) -> str:
    """Return SymPy's text. A derivative by what is no lone symbol goes through a dummy."""
    name, orders = name_and_orders(node)
    args = list(map(to_text, node[1:]))
    dummies, points, variables = [], [], []
    for k, order in enumerate(orders):
        is_lone = is_variable(node[k + 1]) and sum([has(arg, node[k + 1]) for arg in node[1:]]) == 1
        if order and not is_lone:
            points.append(args[k])
            args[k] = "xi_%d" % (k + 1)
            dummies.append(args[k])
        if order:
            variables.append(args[k] if order == 1 else "(%s, %d)" % (args[k], order))
    text = "%s(%s)" % (name[1:], ", ".join(args))
    if variables:
        text = "Derivative(%s, %s)" % (text, ", ".join(variables))
    for pair in zip(dummies, points):
        text = "Subs(%s, %s, %s)" % ((text,) + pair)
    return text


def unknown_notation(node: Tree) -> list:
    """Return the notation y''(x) or u_xt(x, t). Failing those, the orders stand as an exponent."""
    name, orders = name_and_orders(node)
    written = ["name", name[1:]]  # type: list
    if len(orders) == 1 and orders[0] <= MOST_PRIMES:
        written = ["", written, "'" * orders[0]]
    elif 0 < sum(orders) <= MOST_PRIMES and len(set(filter(is_symbol, node[1:]))) == len(orders):
        written[1] += "_" + "".join([x * order for x, order in zip(node[1:], orders)])
    elif any(orders):
        written = ["^", written, ["(", ",".join(map(str, orders))]]
    args = [""]  # type: list
    for arg in node[1:]:
        args += [", "] * (len(args) > 1) + [(arg,)]
    return ["", written, ["(", args]]
