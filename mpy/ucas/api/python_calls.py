"""Calls from Python: its values become trees, and the caller's own names become part of a line.

Results are as a command returns them; surface.py turns them into Python's values.
"""

from .._types import Any, Callable
from ..arith.errors import WORK_DONE, MathError, meter, spend
from ..catalogue.lookup import SIGNATURE, entry, hook, is_command
from ..expr.construct import build
from ..expr.signs import in_force
from ..syntax.parser import held_for_n, takes
from ..syntax.reader import read
from ..trees.tree import OWN, fold, free_symbols, head, is_symbol
from .commands import PRINTERS, checked, run, without_form
from .lines import evaluate_node, evaluate_raw

OPERATORS = {
    "add": "+",
    "sub": "+",
    "mul": "*",
    "truediv": "*",
    "pow": "^",
    "lt": "<",
    "le": "<=",
    "gt": ">",
    "ge": ">=",
    "and": "&",
    "or": "||",
}


def to_tree(value: Any, keeps_form: bool = False, is_for_n: bool = False) -> Any:
    """Convert whatever the user passes. A float is read as the decimal that it prints as."""
    if hasattr(value, "_tree"):
        form = keeps_form and getattr(value, "_form", None)
        return ("shown", value._tree, form) if form else value._tree
    if value is None or type(value) is bool or value in ("+", "-"):
        return ("value", value)
    if isinstance(value, int):
        return value
    if isinstance(value, str):
        raw = read(value)
        answer = evaluate_raw(held_for_n(raw) if is_for_n else raw)
        return answer if keeps_form else without_form(answer)
    if isinstance(value, float) and value == value:
        return evaluate_raw(read(repr(value)))
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, (list, tuple)):
        return build("[" if isinstance(value, list) else ",", [to_tree(item) for item in value])
    if hasattr(value, "imag") and value.imag:
        return build("+", (to_tree(value.real), build("*", (to_tree(value.imag), "I"))))
    if hasattr(value, "denominator"):
        return build("Rational", (int(value.numerator), int(value.denominator)))
    raise MathError("cannot compute with " + repr(value))


def call_from_python(name: str, args: tuple, options: Any, from_tree: Callable) -> Any:
    """Make a call under the assumptions that are in force, and those that its arguments carry."""
    conditions = []  # type: list
    pending = list(args)
    for arg in pending:
        if type(arg) in (list, tuple):
            pending += arg
        conditions += [fact for fact in getattr(arg, "_facts", ()) if fact not in conditions]
    if conditions or in_force or (options and name == "symbols"):
        result = hook("line", "call")(conditions, name, args, options, from_tree)  # type: ignore[misc]
    else:
        result = from_tree(call_with_values(name, args, options))
    for arg in args:
        if type(result) is list and hasattr(arg, "_keeps") and arg._keeps(name):
            result = type(arg)(result)  # A Matrix gives a Matrix.
    return result


def call_with_values(name: str, args: tuple, options: Any) -> Any:
    """Call a command, a function, an operator or one of the SERVICES."""
    if name == "operator":
        return _operate(*args)
    if name in SERVICES:
        if len(args) != 1 + (name == "==") or options:
            raise MathError("wrong number of arguments for " + name)
        return SERVICES[name](*args)
    name = "abs" if name == "Abs" else name
    trees = [to_tree(arg, name in PRINTERS, name == "N") for arg in args]
    for option in options:
        trees.append(("=", option, to_tree(options[option])))
    found = entry(name)
    if not found and name.isalpha():
        hook("python", name)  # Only a class that is left out comes here, and this says so.
    if "_parts" in found and args:
        trees.append(_written_parts(name, args[0]))
    if is_command(found):
        return run(name, trees)
    if found and not takes(found[SIGNATURE], len(trees)):
        raise MathError("wrong number of arguments for " + name)
    return build(name, trees)


def _operate(method: str, own: Any, other: Any) -> Any:
    """Apply the operator of one of Python's special methods, such as __add__ or __rsub__."""
    method = method.strip("_")
    left, right = to_tree(own), to_tree(other)
    if method not in OPERATORS:
        method, left, right = method[1:], right, left  # It is reflected.
    if method in ("sub", "truediv"):
        right = build("*" if method == "sub" else "^", (right, -1))
    return build(OPERATORS[method], (left, right))


def _written_parts(name: str, equations: Any) -> Any:
    """Return the option that the parser adds to a solver, for the equations that came as text."""
    from ..syntax.as_written import written_parts

    texts = equations if isinstance(equations, (list, tuple)) else [equations]
    raw = [read(text) for text in texts if isinstance(text, str)]
    return fold(written_parts(name, [["["] + raw]), evaluate_node)


def bindings(text: Any, own: Any, from_tree: Callable) -> tuple:
    """Return (what combines a node, the values) for a line that may use the caller's own names."""
    if not hasattr(own, "items"):
        raise MathError("the names must be a dict")

    def combine(node: list, args: list) -> Any:
        if not node[0].startswith(OWN):
            return evaluate_node(node, args)
        # A question that the function asks restarts the meter.
        spend()  # This starts the clock, if nothing has yet.
        before, meter[WORK_DONE] = meter[:], 0
        result = own[node[0][1:]](*from_tree(args))
        its_work, meter[:] = meter[WORK_DONE], before
        spend(its_work)
        return to_tree(result)

    used = [name for name in own if name in str(text) and not callable(own[name])]
    return combine, {name: to_tree(own[name]) for name in used}


def _parse(text: Any) -> Any:
    """Read an expression, an equation or a list of them. Unlike `evaluate`, it runs no command."""
    return fold(read(str(text), (), False), lambda node, args: build(node[0], args))


def _symbols(names: Any) -> Any:
    """Return the symbol, or a tuple of the symbols, named in text such as "x y" or "a, b"."""
    found = []
    for name in str(names).replace(",", " ").split():
        if read(name) != name or not is_symbol(name):
            raise MathError(name + " cannot be the name of a symbol")
        found.append(name)
    return found[0] if len(found) == 1 else (",",) + tuple(found)


def _equals(expression: Any, other: Any) -> Any:
    is_comparable = hasattr(other, "_tree") or (isinstance(other, (int, float)) and other == other)
    return "value", is_comparable and expression._tree == to_tree(other)


def _truth(condition: Any) -> Any:
    """Refuse to take an undecided condition for true or false. An equation counts as true."""
    if head(condition._tree) != "=":
        raise MathError("this condition is neither true nor false; join conditions with & or |")
    return "value", True


def _float(expression: Any) -> Any:
    result = run("N", [expression._tree])
    if head(result) != "value" or not isinstance(result[1], float):
        raise MathError("expected a real number")
    return result


def _args(expression: Any) -> Any:
    tree = expression._tree
    if head(tree) in ("", "/"):
        return (",",)
    return (",",) + tree[2 if tree[:2] == ("^", "E") else 1 :]


# What the surface offers that works on Python's values as they are.
SERVICES = {
    "parse": _parse,
    "symbols": _symbols,
    "==": _equals,
    "int": lambda expression: ("value", checked("n", expression._tree)),
    "bool": _truth,
    "float": _float,
    "args": _args,
    "free_symbols": lambda expression: free_symbols(expression._tree),
}  # type: dict[str, Any]
