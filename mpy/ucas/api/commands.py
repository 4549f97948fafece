"""Running a command: its arguments are checked against its signature, and its module is loaded.

A command returns a tree, a list, a bool, None or a float, or ("value", object) for an object
that the user gets as it is. Lists are Python lists; tuples are (",", ...) nodes. It may also
return ("shown", tree, form), where the form is the same value as it should be printed.
"""

from .._types import Any, Tree
from ..arith.errors import MathError
from ..catalogue.lookup import MODULE, OPTIONS, SIGNATURE, entry, hook, load, require
from ..expr.canonical import sub
from ..expr.construct import as_expression, has_decimal, is_expression
from ..trees.tree import free_symbols, head, is_symbol

# The kinds of argument, as a signature has them; tools/catalogue/README.md says what each admits.
# A capital may be left out, and REPEATS lets the last one repeat any number of times.
EXPRESSION, EQUATION, MAPPED, VARIABLE, SYMBOL, INTEGER, LIST = "e", "q", "m", "x", "s", "n", "l"
INFERRED_VARIABLE, REPEATS = "X", "*"
PRINTERS = ("pretty", "latex")  # They take a result in the form in which it is to be shown.


def only_symbol(tree: Tree) -> str:
    """Return the variable that was left out: the one symbol in the tree, or x if it has none."""
    found = free_symbols(tree)
    if len(found) > 1:
        raise MathError("name the variable: one of " + ", ".join(found))
    return found[0] if found else "x"


def checked(kind: str, value: Any) -> Any:
    """Return an argument as its kind asks, or raise a MathError that says why not."""
    if kind == LIST:
        items = value if type(value) is list else value[1:] if head(value) == "," else [value]
        return [checked(LIST if type(v) is list or head(v) == "," else EQUATION, v) for v in items]
    if kind == EQUATION and head(value) == "=":
        return sub(value[1], as_expression(value[2]))
    if kind in (VARIABLE, SYMBOL) and not is_symbol(value):
        cause = ": I is the imaginary unit" * (value == "I") + ": E is e" * (value == "E")
        raise MathError("the variable must be a symbol" + cause)
    if kind == INTEGER and not isinstance(value, int):
        raise MathError("expected an integer")
    return as_expression(value) if kind in (EXPRESSION, MAPPED, EQUATION) else value


def run(name: str, given: list) -> Any:
    """Check the arguments of a command, load its module, and call it."""
    found = entry(name)
    require(found[MODULE], name)
    if has_decimal(given) and name not in PRINTERS:
        return hook("operand", "value")(name, given, run)  # type: ignore[misc]
    kinds = found[SIGNATURE].rstrip(REPEATS)
    if kinds[0] == MAPPED and given and not is_expression(given[0]):
        if head(given[0]) != "value":
            from .mapping import mapped

            return mapped(name, given, run, without_form)
        if type(given[0][1]) is bool:
            return given[0]
    args = []  # type: list
    options = {}
    for value in given:
        if head(value) == "=" and value[1] in found[OPTIONS:]:
            options[value[1]] = value[2][1] if head(value[2]) == "value" else value[2]
        elif len(args) < len(kinds) or kinds != found[SIGNATURE]:
            args.append(checked(kinds[min(len(args), len(kinds) - 1)].lower(), value))
        else:
            raise MathError("too many arguments for " + name)
    missing = kinds[len(args) :][:1]
    if missing.islower():
        raise MathError("too few arguments for " + name)
    if missing == INFERRED_VARIABLE:
        args.append(only_symbol(args[0]))
    for place in map(str, range(len(args))):  # An option that has a place stands before it.
        if place in found and found[found.index(place) - 1] in options:
            raise MathError("an argument is given twice")
    result = load(found[MODULE], name, name)(*args, **options)
    return ("value", result) if result is None or type(result) in (bool, float, complex) else result


def without_form(value: Any) -> Any:
    """Return a result as it is computed with, less any form in which it is to be shown."""
    if head(value) == "value":  # An object that stands for a tree, as a dict of eigenvalues does.
        return getattr(value[1], "_tree", value)
    return value[1] if head(value) == "shown" else value
