"""Names for annotations, which MicroPython skips."""

try:
    from typing import Any
except ImportError:
    Any = None  # type: ignore

__all__ = ["Any"]
