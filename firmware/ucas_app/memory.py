"""Keeping heap free for the app's own work. ucas makes room for itself, but not for its caller."""

import gc
import sys

from ucas import unload

from ._types import Any

RESERVE = 16 * 1024
OCCASIONAL_MODULES = ("manual", "topics", "plot", "curves", "table")


def forget_occasional_modules() -> None:
    """Drop the app's rarely used parts, so that the next question has their memory."""
    for name in OCCASIONAL_MODULES if hasattr(gc, "mem_free") else ():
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
    except MemoryError:
        unload()
    return function(*args)
