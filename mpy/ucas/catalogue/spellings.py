"""Other calculators' spellings of names, and the nearest name to one that is misspelt."""

from ..trees.function_table import FUNCTION_TABLE
from .added_names import ADDED_TABLE, SPELLING_TABLE
from .core_names import ARITY_TABLE, COMMAND_TABLE
from .lookup import SIGNATURE, find_entry

FARTHEST = 2  # In edits, for a suggestion.


def added_name(name: str) -> str:
    """Return the proper spelling of a name that is known only before a bracket, or ""."""
    for spelling in name, name.lower():
        if find_entry(ADDED_TABLE, spelling):
            return spelling
        found = find_entry(SPELLING_TABLE, spelling)
        if found:
            return found[SIGNATURE]
    return ""


def every_name() -> list[str]:
    """Return the names of all functions and commands, in their proper spelling."""
    words = (ARITY_TABLE + COMMAND_TABLE + ADDED_TABLE).split()
    names = [line.split()[0] for line in FUNCTION_TABLE.strip().split("\n")]
    return names + [word.split("=")[0] for word in words if "=" in word]


def advice_on(name: str) -> str:
    """Return what to tell someone who called a function that does not exist."""
    typed = name.lower()
    ranked = []
    for known in every_name():
        is_start = min(len(typed), len(known)) > 3 and (known + typed).startswith(typed[:4])
        if is_start or abs(len(known) - len(typed)) <= FARTHEST:
            shared = min(len(typed), len(known))
            edits = _edits(typed, known.lower())
            is_prefix = is_start and typed[:shared] == known[:shared]
            ranked.append((min(edits, FARTHEST) if is_prefix else edits, edits, known))
    edits, _, nearest = min(ranked + [(FARTHEST + 1, 0, "")])
    if edits <= min(FARTHEST, len(typed) // 3):
        return "did you mean %s?" % nearest
    return "for a product write *"


def _edits(first: str, second: str) -> int:
    """Return Levenshtein's distance: the fewest letters to add, drop or change."""
    above = list(range(len(second) + 1))
    for letter in first:
        row = [above[0] + 1]
        for k, other in enumerate(second):
            row.append(min(row[k] + 1, above[k + 1] + 1, above[k] + (letter != other)))
        above = row
    return above[-1]
