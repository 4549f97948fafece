"""Calls from Python: its values become trees, and the caller's own names become part of a line."""

from .._types import Any, Tree
from ..arith.errors import WORK_DONE, MathError, meter, spend
from ..expr.construct import BINDERS, build
from ..syntax.parser import ARITY_TABLE, arity, read, written_parts
from ..trees.function_table import FUNCTION_TABLE
from ..trees.tree import fold, free_symbols, head, is_symbol
from .commands import COMMAND_TABLE, checked, lookup, run
from .surface import Expr, evaluate_node, from_tree, read_line

OTHER_PUBLIC_NAMES = (
    "CasError LimitError MathError ParseError Unsupported limits unload "
    "Expr E I oo pi evaluate parse symbols Abs"
)


def to_tree(value: Any) -> Tree:
    """Convert whatever the user passes. A float is read as the decimal that it prints as."""
    if hasattr(value, "_tree"):
        return value._tree
    if value is None or type(value) is bool or value in ("+", "-"):
        return ("value", value)
    if isinstance(value, int):
        return value
    if isinstance(value, str):
        return read_line(value)
    if isinstance(value, float) and value == value:
        return read_line(repr(value))
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, (list, tuple)):
        return build("[" if isinstance(value, list) else ",", [to_tree(item) for item in value])
    if hasattr(value, "imag") and value.imag:
        return build("+", (to_tree(value.real), build("*", (to_tree(value.imag), "I"))))
    if hasattr(value, "denominator"):
        return build("Rational", (int(value.numerator), int(value.denominator)))
    raise MathError("cannot compute with " + repr(value))


def call_with_values(name: str, args: tuple, options: Any) -> Any:
    """Call a command, a function, an operator or one of the SERVICES."""
    if name in SERVICES:
        if options or len(args) != (name != "__all__") + (name == "=="):
            raise MathError("wrong number of arguments for " + name)
        return SERVICES[name](*args)
    trees = [to_tree(arg) for arg in args]
    for option in options:
        trees.append(("=", option, to_tree(options[option])))
    if name == "solve" and args:
        texts = args[0] if isinstance(args[0], (list, tuple)) else args[:1]
        raw = [read(text, lookup) for text in texts if isinstance(text, str)]
        trees.append(fold(written_parts(raw, lookup), evaluate_node))
    if lookup(name):
        return from_tree(run(name, trees))
    if name in ("-", "/"):
        name, inverse = "+*" if name == "-" else "*^"
        trees[1] = build(inverse, (trees[1], -1))
    elif name == "Abs":
        name = "abs"
    bounds = arity(name)
    if bounds and str(len(trees)) not in tuple(bounds):
        raise MathError("wrong number of arguments for " + name)
    return from_tree(build(name, trees))


def bindings(text: str, own: dict) -> tuple:
    """Return how to read a line that may use the caller's own values and functions.

    That is: the test for a name that can be called, what combines a node, and the values.
    """
    if not hasattr(own, "items"):
        raise MathError("the names must be a dict")

    def is_callable(name: str) -> Any:
        return callable(own[name]) if name in own else lookup(name)

    def combine(node: list, args: list) -> Tree:
        if not callable(own.get(node[0])):
            return evaluate_node(node, args)
        # A question that the function asks restarts the meter.
        work_so_far, meter[WORK_DONE] = meter[WORK_DONE], 0
        if node[0] == "solve":
            args.pop()  # the parser's `written_parts` are for the library's own solve
        result = own[node[0]](*from_tree(args))
        spend(work_so_far)
        return to_tree(result)

    values = {name: to_tree(own[name]) for name in own if name in text and not is_callable(name)}
    return is_callable, combine, values


def _parse(text: Any) -> Any:
    """Read an expression, an equation or a list of them. Unlike `evaluate`, it runs no command."""
    return from_tree(fold(read(str(text)), lambda node, args: build(node[0], args)))


def _symbols(names: Any) -> Any:
    """Return the symbol, or a tuple of the symbols, named in text such as "x y" or "a, b"."""
    found = []
    for name in str(names).replace(",", " ").split():
        if read(name, lookup) != name or not is_symbol(name):
            raise MathError(name + " cannot be the name of a symbol")
        found.append(Expr(name))
    return found[0] if len(found) == 1 else tuple(found)


def _equals(expression: Expr, other: Any) -> bool:
    if isinstance(other, Expr) or (isinstance(other, (int, float)) and other == other):
        return expression._tree == to_tree(other)
    return False


def _float(expression: Expr) -> float:
    value = from_tree(run("N", [expression._tree]))
    if not isinstance(value, float):
        raise MathError("expected a real number")
    return value


def _args(expression: Expr) -> tuple:
    tree = expression._tree
    if head(tree) in ("", "/"):
        return ()
    return from_tree((",",) + tree[2 if tree[:2] == ("^", "E") else 1 :])


def _public_names() -> list[str]:
    entries = [word for word in (ARITY_TABLE + COMMAND_TABLE).split() if "=" in word]
    entries += [line.split()[0] for line in FUNCTION_TABLE.strip().split("\n")]
    names = {entry.split("=")[0] for entry in entries + OTHER_PUBLIC_NAMES.split()}
    return sorted([name for name in names if name != "abs" and name not in BINDERS])


# What the surface offers that works on Python's values as they are.
SERVICES = {
    "__all__": _public_names,
    "parse": _parse,
    "symbols": _symbols,
    "==": _equals,
    "int": lambda expression: checked("n", expression._tree),
    "float": _float,
    "args": _args,
    "free_symbols": lambda expression: {Expr(name) for name in free_symbols(expression._tree)},
}  # type: dict[str, Any]
