"""Evaluating a line of text: its raw tree is folded into an answer, from the leaves up."""

from .._types import Any
from ..catalogue.lookup import entry, hook, is_command
from ..expr.construct import build
from ..expr.signs import in_force
from ..trees.tree import fold
from .commands import PRINTERS, run, without_form

ARGUMENTS = ""  # The head of a node that only gathers its children.


def evaluate_node(node: list, args: list) -> Any:
    """Apply the head of one of the parser's nodes to its evaluated arguments."""
    name = node[0]
    if name == ARGUMENTS:
        return args
    if name not in PRINTERS:
        args = list(map(without_form, args))
    if name == "=" and type(args[0]) is str:  # It may be an option, whose value is a list or text.
        return (name, args[0], args[1])
    return build(name, args) if name in "+*^" or not is_command(entry(name)) else run(name, args)


def evaluate_raw(raw: Any, combine: Any = evaluate_node, values: Any = ()) -> Any:
    """Return the answer to a line that has been read, as a command would.

    With names of the caller's own, `combine` calls their functions and `values` holds the others.
    For the raw tree there may stand a function that returns it.
    """
    if callable(raw):
        raw = raw()
    if type(raw) is not list:
        return fold(raw, combine, values)
    if raw[0] == "assuming" or in_force:  # What is assumed must hold before anything is built.
        return hook("line", "assuming")(raw, combine, values)  # type: ignore[misc]
    # The outermost call does the real work, so it runs with a frame fewer and the raw tree freed.
    raw, args = raw[:1], fold([ARGUMENTS] + raw[1:], combine, values)
    return combine(raw, args)
