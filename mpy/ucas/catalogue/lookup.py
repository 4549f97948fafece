"""Finding a name in the catalogue, and loading its module on first use.

The tables are written from tools/catalogue/, which describes their form. They are strings, since
a string costs a tenth of the heap that a dict does. Through them a part joins in where the core
meets something that it does not know, and the core need not import the part.
"""

from .._types import Callable
from ..arith.errors import Unsupported
from ..trees.function_table import row
from ..trees.memory import memoised
from ..trees.tree import UNKNOWN
from .core_names import ARITY_TABLE, COMMAND_TABLE

MODULE, SIGNATURE, OPTIONS = range(3)  # The fields of an entry; its options run to the end.
LEFT_OUT = "-"  # The build puts this and a part's name for the module, if it leaves the part out.


def find_entry(table: str, name: str) -> list[str]:
    """Return the fields of a name in one table, or an empty list."""
    start = table.find(" " + name + "=")
    if start < 0:
        return []
    words = table[table.rfind("\n", 0, start) : table.find("\n", start)].split(" " + name + "=")
    return words[0].split()[:1] + words[1].split()[0].split(":")


@memoised
def core_entry(name: str) -> list[str]:
    """Return the entry of a function or a command that is a name even with no bracket after it."""
    found = find_entry(ARITY_TABLE, name)
    return found or (["", "11"] if row(name) else find_entry(COMMAND_TABLE, name))


@memoised
def entry(name: str) -> list[str]:
    """Return the entry of any function or command, or an empty list."""
    found = core_entry(name)
    if found or not name[:1].isalpha():
        return found
    from .added_names import ADDED_TABLE

    return find_entry(ADDED_TABLE, name)


def is_command(found: list[str]) -> bool:
    """Tell whether an entry is a command's. That of a function has its arity, in digits."""
    return bool(found) and not found[SIGNATURE].isdigit()


def require(module: str, asked_for: str) -> None:
    """Raise Unsupported if a module, as a table has it, belongs to a part that is left out."""
    if module.startswith(LEFT_OUT):
        raise Unsupported("%s needs the part %s, which is not installed" % (asked_for, module[1:]))


def load(module: str, function: str, asked_for: str) -> Callable:
    """Return a function of the library, given its module as a table has it."""
    require(module, asked_for)
    return _imported((module, function))


@memoised
def _imported(place: tuple) -> Callable:
    """Return the function at (module, name)."""
    return getattr(__import__("ucas.%s" % place[0], None, None, place[1:]), place[1])


def hook(facet: str, name: str) -> "Callable | None":
    """Return the function that a part offers for one facet of the nodes with this head, if any.

    tools/catalogue/README.md lists the facets. Unknown functions all share one hook.
    """
    return _hook((facet, name))


@memoised
def _hook(key: tuple) -> "Callable | None":
    """Do the same for (facet, head)."""
    from .hooks import find_hook

    facet, name = key
    found = find_hook(facet, UNKNOWN if name[0] == UNKNOWN else name)
    return found and load(found[0], found[1], name.lstrip(UNKNOWN))
