"""Assumptions in Python: those that a symbol and its expressions carry, and those of a block."""

from .._types import Any, Callable
from ..api.guard import guarded
from ..api.python_calls import call_with_values, to_tree
from ..arith.errors import MathError
from ..catalogue.lookup import entry, is_command
from ..expr.signs import in_force
from ..syntax.reader import read
from .assuming import checked_at_exceptions, parameters, put_in_force, read_conditions, refined
from .relations import as_condition

# The options of `symbols` that compare with 0.
ORDERS = {
    "positive": ">",
    "negative": "<",
    "nonnegative": ">=",
    "nonpositive": "<=",
    "nonzero": "!=",
}


def facts_of_symbols(names: list, options: dict) -> list:
    """Return the conditions that the options of `symbols` state."""
    found = []
    for option in sorted(options):
        if options[option] is not True or option not in list(ORDERS) + ["integer", "real"]:
            raise MathError("symbols takes options such as positive=True or integer=True")
        found += [(ORDERS[option], x, 0) if option in ORDERS else (option, x) for x in names]
    return found


def call_assuming(
    conditions: list, name: str, args: tuple, options: Any, from_tree: Callable
) -> Any:
    """Make a call from Python under these conditions, and let its result carry them."""
    if name == "symbols":
        options = dict(options)
        result = from_tree(call_with_values(name, args, ()))
        symbols = result if type(result) is tuple else (result,)
        for symbol in symbols:
            symbol._facts = facts_of_symbols([symbol._tree], options)
            put_in_force(symbol._facts)  # This finds a contradiction.
            in_force.pop()
        return result
    facts = put_in_force(conditions)
    try:
        every = facts.active
        trees = []  # type: list
        if is_command(entry(name)):
            facts.activate([])
            trees = list(map(to_tree, args))
            facts.activate(parameters(name, trees, every))
            trees += [("=", option, to_tree(options[option])) for option in options]
        result = checked_at_exceptions(name, trees, call_with_values(name, args, options))
        facts.activate(every)
        return _carrying(from_tree(refined(result)), conditions)
    finally:
        in_force.pop()


def _carrying(result: Any, conditions: list) -> Any:
    """Return a result, each expression in which now carries the conditions."""
    pending = [result]
    for value in pending:
        if type(value) in (list, tuple):
            pending += value
        elif hasattr(value, "_tree"):
            value._facts = conditions
    return result


def block_conditions(given: tuple) -> list:
    """Return the conditions of a `with` block. Text is read as it would be after `assuming`."""
    found = []
    for condition in given:
        if isinstance(condition, str):
            found += read_conditions(read("0 assuming " + condition)[2:])
        else:
            found.append(as_condition(to_tree(condition)))
    return found


def enter_block(given: tuple) -> None:
    """Put the conditions of a `with` block in force."""
    guarded(lambda: put_in_force(block_conditions(given)))
