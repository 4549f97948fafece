"""Searching the table of hooks, whose entries are `function=facet,head,head,`."""

from .hook_table import HOOK_TABLE

ANY_WORD = "*"


def find_hook(facet: str, name: str) -> "tuple[str, str] | None":
    """Return (module, function) for a head; or for any word, if it is a word with no hook."""
    for wanted in (name, ANY_WORD) if name[0].isalpha() else (name,):
        start = HOOK_TABLE.find("=%s," % facet)
        while start >= 0:
            if ",%s," % wanted in HOOK_TABLE[start : HOOK_TABLE.find("\n", start)].split()[0]:
                words = HOOK_TABLE[HOOK_TABLE.rfind("\n", 0, start) : start].split()
                return words[0], words[-1]
            start = HOOK_TABLE.find("=%s," % facet, start + 1)
    return None
