"""Remembering what was looked up in the library's tables, since a search of a string is slow."""

from .._types import Any, Callable

MOST_KEPT = 60  # By each function: names that users make up are looked up too.
SMALL_HEAP = 60000  # One below this has no room to remember anything.

try:
    from gc import mem_alloc, mem_free  # type: ignore[attr-defined]

    has_room = mem_alloc() + mem_free() > SMALL_HEAP
except ImportError:
    has_room = True

memories = []  # type: list[dict]  # `unload` empties them.


def memoised(function: Callable) -> Callable:
    """Return a function of one argument that keeps its results, which callers must not change.

    It is for the core alone: the memory of a module that is unloaded would stay behind.
    """
    if not has_room:
        return function
    known = {}  # type: dict
    memories.append(known)

    def recall(key: Any) -> Any:
        if key not in known:
            if len(known) > MOST_KEPT:
                known.clear()
            known[key] = function(key)
        return known[key]

    return recall


words = memoised(str.split)
