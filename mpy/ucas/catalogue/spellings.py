"""Other calculators' spellings of names."""

from .added_names import ADDED_TABLE, SPELLING_TABLE
from .lookup import SIGNATURE, find_entry


def added_name(name: str) -> str:
    """Return the proper spelling of a name that is known only before a bracket, or ""."""
    if find_entry(ADDED_TABLE, name):
        return name
    lower = name.lower()
    found = find_entry(SPELLING_TABLE, name) or find_entry(SPELLING_TABLE, lower)
    if found:
        return found[SIGNATURE]
    start = ADDED_TABLE.lower().find(" %s=" % lower) + 1
    return ADDED_TABLE[start : start + len(name)] if start else ""
