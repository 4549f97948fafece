"""Keeping heap free for the app's own work. ucas makes room for itself, but not for its caller."""

import gc
import sys

from ucas import unload

RESERVE = 32 * 1024
OCCASIONAL_MODULES = ("manual", "plot")


def make_room() -> None:
    """If little heap is left, forget every module that loads again when it is needed."""
    free = getattr(gc, "mem_free", None)
    if free and free() < RESERVE:
        gc.collect()
        if free() < RESERVE:
            unload()
            for name in OCCASIONAL_MODULES:
                if sys.modules.pop("ucas_app." + name, None):
                    setattr(sys.modules["ucas_app"], name, None)
            gc.collect()
