"""The names that Python programs can import from ucas."""

from .._types import Any
from ..arith.errors import Unsupported
from ..trees.function_table import FUNCTION_TABLE, row
from ..trees.tree import BINDERS
from .added_names import ADDED_TABLE, CLASSES, NOT_IN_ALL, TEXT_ONLY
from .core_names import ARITY_TABLE, COMMAND_TABLE
from .lookup import LEFT_OUT, MODULE, SIGNATURE, entry, hook, load

OTHER_NAMES = (
    "CasError LimitError MathError ParseError Unsupported limits unload "
    "Expr E I oo pi evaluate parse symbols Abs"
)


def public_names() -> Any:
    """Yield the names of `__all__`.

    The tables are read in place, since a small heap has no room for a list of their words.
    """
    yield from (OTHER_NAMES + CLASSES).split()
    left_out = " abs %s " % " ".join(BINDERS) + NOT_IN_ALL + TEXT_ONLY
    tables = [(table, " ", "=") for table in (ARITY_TABLE, COMMAND_TABLE, ADDED_TABLE)]
    tables.append((FUNCTION_TABLE, "\n", " "))
    for table, before, after in tables:
        end = 0
        while True:
            start = table.find(before, end) + 1
            end = table.find(after, start)
            if not start or end < 0:
                break
            name = table[start:end]
            if " %s " % name not in left_out and not (table is ARITY_TABLE and row(name)):
                yield name


def added_attribute(name: str) -> Any:
    """Return `__all__`, a class or the tree of a constant; else whether it is a function."""
    if name == "__all__":
        return sorted(public_names())
    if " %s " % name not in CLASSES:
        found = entry(name)
        if found and found[SIGNATURE] == "00" and found[MODULE][0] != LEFT_OUT:
            return load(found[MODULE], name, name)()
        return bool(found) and " %s " % name not in TEXT_ONLY
    try:
        return hook("python", name)
    except Unsupported:  # Its part is left out, which the user is told on calling it.
        return True
