"""Keeping heap free for the app's own work. ucas makes room for itself, but not for its caller."""

import gc
import sys

import ucas
from ucas import unload

from ._types import Any

RESERVE = 16 * 1024
OCCASIONAL_MODULES = "manual topics plot curves table answers typeset boxes"

# MicroPython keeps every name that it has loaded, in tables that double. Well into a sitting it
# needs one for this many names, in one piece. By then the heap has no such piece, unless one was
# set aside; and without the table no new part can ever load.
NAME_TABLE_SLOTS = 1290
_set_aside = []  # type: list


def set_aside_for_names() -> None:
    """Hold a piece of a fresh heap for the table of names. Frozen code has its names in flash."""
    size = NAME_TABLE_SLOTS * (11 if sys.maxsize >> 31 else 7)  # A pointer, a hash and a length.
    is_loaded = getattr(ucas, "__file__", "").endswith(".mpy") and hasattr(gc, "mem_free")
    if is_loaded and not _set_aside:
        gc.collect()
        try:
            _set_aside.append(bytearray(size) if gc.mem_free() > 6 * size else None)
        except MemoryError:
            pass


def made_room_for_names(error: Any) -> bool:
    """If an error came of a full table of names, give up the piece to it, and return True."""
    if any(_set_aside) and (isinstance(error, MemoryError) or "memory" in str(error)):
        name = "_%d" % gc.mem_free()
        try:
            hasattr(gc, name)  # This adds it to the table.
        except MemoryError:
            _set_aside[0] = None
            gc.collect()
            hasattr(gc, name)
            return True
    return False


def forget_occasional_modules() -> None:
    """Drop the parts of the app that a question does not need, so that it has their memory."""
    for name in OCCASIONAL_MODULES.split() if hasattr(gc, "mem_free") else ():
        if sys.modules.pop("ucas_app." + name, None):
            setattr(sys.modules["ucas_app"], name, None)


def keep_reserve() -> None:
    """Leave enough heap for editing and drawing, which are not tried twice."""
    free = getattr(gc, "mem_free", None)
    if free and free() < RESERVE:
        gc.collect()
        if free() < RESERVE:
            unload()


def with_room(function: Any, *args: Any) -> Any:
    """Return function(*args). If memory runs out, unload what ucas has loaded and try again."""
    try:
        return function(*args)
    except MemoryError as error:
        unload()
        made_room_for_names(error)
    return function(*args)
