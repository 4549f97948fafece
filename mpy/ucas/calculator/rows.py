"""The notation of a `Row`."""

from .._types import Any
from ..api.python_calls import to_tree

# Each sign in ASCII and in LaTeX.
SIGNS = {"≈": ["~", r"\approx "], "±": ["+/-", r"\pm "], "·": ["*", r"\cdot "]}


def row_notation(parts: tuple, row: Any) -> list:
    """Return the notation of the parts of a row, whose class is `row`."""
    written = [""]  # type: list
    for part in parts:
        if isinstance(part, str):
            written.append(_text(part))
        elif isinstance(part, float):
            pieces = str(part).split("e")
            written.append(["*", pieces[0]] + [["^", "10", str(int(n))] for n in pieces[1:]])
        elif isinstance(part, complex):
            real = [part.real, " - " if part.imag < 0 else " + ", abs(part.imag)]
            written.append(["*", _held(row(*real if part.real else [part.imag]), row), ("I",)])
        else:
            written.append(_held(part, row))
    if len(parts) == 3 and written[2] in (["text", "/"], ["text", "^"]):
        return [parts[1], written[1], written[3]]
    return written


def _text(text: str) -> Any:
    """Return the notation of a sign, which keeps the spaces round it, or of words."""
    sign = text.strip()
    if sign in SIGNS:
        before, after = text.split(sign)
        return ["", before, ["symbol", sign] + SIGNS[sign], after]
    return text if sign in "=+-," else ["text", text]


def _held(value: Any, row: Any) -> tuple:
    """Return a value that is still to be written, with each of its floats in a row of its own."""
    if type(value) in (list, tuple):
        items = [_held(item, row)[0] for item in value]
        return (items if type(value) is list else (",",) + tuple(items),)
    return (to_tree(row(value) if type(value) in (float, complex, str) else value, True),)
