"""The guard round every question: it starts the work meter, and lets only a CasError out."""

from .._types import Any, Callable
from ..arith.errors import Cancelled, CasError, LimitError, Unsupported, limits, meter, past_limit
from ..expr.signs import in_force
from ..trees.memory import memories

try:
    import gc
    from gc import mem_alloc, mem_free  # type: ignore[attr-defined]
    from sys import modules
except ImportError:  # CPython needs no help with its memory, and a calculator offers none.
    modules = {}

PACKAGE = "ucas."
COLLECTIONS_PER_HEAP = 24
MOST_SLOTS = 223  # In the table of loaded modules.

# Every module of the core has started to load by now.
_core = [name for name in modules if name.startswith(PACKAGE)]


def guarded(function: Callable, *args: Any) -> Any:
    """Return function(*args). If memory runs out, unload the idle parts and try once more."""
    loaded, assumed = len(modules), len(in_force)
    start = []  # type: list  # Both tries share the time.
    usual_threshold = None  # Known once the second try has begun.
    try:
        while True:
            try:
                meter[:] = 0, 0, limits.work, start, usual_threshold is not None
                return function(*args)
            except CasError:
                raise
            except BaseException as cause:
                del in_force[assumed:]  # It may have struck just where one was put in force.
                unload()  # Also because old firmware keeps one that was half loaded.
                if usual_threshold is not None or not (modules and isinstance(cause, MemoryError)):
                    raise _explained(cause)
            # Collecting early and often keeps what lives together, and the free memory whole.
            gc.collect()
            threshold = getattr(gc, "threshold", lambda size=0: 0)
            usual_threshold = threshold()
            threshold(mem_free() // COLLECTIONS_PER_HEAP)
    finally:
        if usual_threshold is not None:
            threshold(usual_threshold)
        if len(modules) != loaded:
            _leave_room()


def _leave_room() -> None:
    """Unload the parts unless a quarter of the heap is free, and a fair piece of it whole."""
    gc.collect()
    try:
        if 3 * mem_free() > mem_alloc() and bytes(mem_alloc() // 16):
            return
    except MemoryError:
        pass
    unload()


def unload(kept: list = _core) -> None:
    """Give back the memory of every part that was loaded on demand. Answers stay valid."""
    for memory in memories:
        memory.clear()
    for name in list(modules):
        if str(name).startswith(PACKAGE) and name not in kept:
            # The package holds each module too, or else the subpackage, which goes as well.
            setattr(modules["ucas"], name.split(".")[1], None)
            del modules[name]
    # A failed import leaves its module in a dead slot of the table, where the collector still
    # finds it. An integer key lands in the slot of its own number, and so wipes it.
    for slot in range(MOST_SLOTS if modules else 0):
        modules[slot] = None  # type: ignore
        del modules[slot]  # type: ignore


def _explained(cause: BaseException) -> BaseException:
    """Return the error that the user gets for one of Python's."""
    if isinstance(cause, Cancelled):
        return past_limit(*cause.args) if cause.args else LimitError("cancelled")
    if isinstance(cause, MemoryError):
        return LimitError("out of memory")
    # Only their texts tell these errors of CircuitPython and CPython from others.
    if "pystack" in str(cause):
        return LimitError("too deep: set CIRCUITPY_PYSTACK_SIZE=4096 in settings.toml")
    if isinstance(cause, (RuntimeError, OverflowError)) or "digits" in str(cause):
        return LimitError("too deep or too big for this device")
    if isinstance(cause, ImportError):
        return Unsupported("not installed: " + str(cause))
    return Unsupported("internal error: " + repr(cause)) if isinstance(cause, Exception) else cause
