"""The name that a misspelt one was meant to be."""

from ..arith.errors import parse_error
from ..trees.function_table import FUNCTION_TABLE
from .added_names import ADDED_TABLE, SPELLING_TABLE
from .core_names import ARITY_TABLE, COMMAND_TABLE

FARTHEST = 2  # In edits, for a suggestion.
SHORTEST_STEM = 4


def refuse_misspelt(name: str, column: int) -> None:
    """Raise a ParseError that suggests a function, if there is one near this unknown name."""
    nearest = _nearest_name(name)
    if nearest:
        raise parse_error("unknown function %s; did you mean %s?" % (name, nearest), column)


def _every_name() -> list[str]:
    """Return the names of all functions and commands, and their other spellings."""
    words = (ARITY_TABLE + COMMAND_TABLE + ADDED_TABLE + SPELLING_TABLE).split()
    names = [line.split()[0] for line in FUNCTION_TABLE.strip().split("\n")]
    return names + [word.split("=")[0] for word in words if "=" in word]


def _nearest_name(name: str) -> str:
    """Return the function that a name is a slip for, or ""; `factorise` counts as near `factor`."""
    typed = name.lower()
    letters, reach = set(typed), min(FARTHEST, len(typed) // 3)
    ranked = [(reach + 1, 0, "")]
    for known in _every_name():
        shared = min(len(typed), len(known))
        if shared >= SHORTEST_STEM and typed[:shared] == known[:shared].lower():
            ranked.append((1, abs(len(known) - len(typed)), known))
        elif abs(len(known) - len(typed)) <= reach >= len(letters - set(known.lower())):
            ranked.append((_edits(typed, known.lower()), int(known[0] != name[0]), known))
    return min(ranked)[-1]


def _edits(first: str, second: str) -> int:
    """Return Levenshtein's distance: the fewest letters to add, drop or change."""
    above = list(range(len(second) + 1))
    for letter in first:
        row = [above[0] + 1]
        for k, other in enumerate(second):
            row.append(min(row[k] + 1, above[k + 1] + 1, above[k] + (letter != other)))
        above = row
    return above[-1]
