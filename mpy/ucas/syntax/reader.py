"""From a line to its raw tree. A plain line needs the parser alone; any other, names.py too."""

from .._types import Any, Raw
from ..arith.errors import MathError
from ..catalogue.lookup import core_entry, is_command
from .parser import parse_tokens
from .scanner import tokens


def read(text: str, own: Any = (), with_commands: bool = True) -> Raw:
    """Return the raw tree of a line. `own` maps the caller's names to values or functions."""
    if not isinstance(text, str):
        raise MathError("expected text")

    def is_function(name: str) -> bool:
        found = core_entry(name)
        return bool(found) and (with_commands or not is_command(found))

    raw = None if own else parse_tokens(tokens(text), is_function)
    if raw is None:
        from .names import resolved

        raw = parse_tokens(resolved(text, own, with_commands))
    return raw  # type: ignore[return-value]
