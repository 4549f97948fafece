"""Heap and stack for the app's own work. ucas makes room for itself, but not for its caller."""

import gc
import sys

from ucas import unload

from ._types import Any

try:
    from micropython import stack_use  # type: ignore[import-not-found, unused-ignore]
except ImportError:
    stack_use = int  # type: ignore[assignment, unused-ignore]  # Which gives 0.

RESERVE = 16 * 1024
PICO_STACK, DRAWING_STACK = 8192, 2500
OCCASIONAL_MODULES = ("manual", "plot")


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


def is_stack_short() -> bool:
    """Tell whether the stack is near the end of a Pico's. Past that, it must be a larger one."""
    return PICO_STACK - DRAWING_STACK < stack_use() < PICO_STACK
