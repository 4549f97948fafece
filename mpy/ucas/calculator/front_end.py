"""`Row` and `notes`, as Python sees them. `from ucas import *` loads this, so it does no work."""

from .._types import Any
from ..api.guard import guarded
from ..api.surface import Expr


class Row:
    """Values and text side by side, for `pretty` and `latex`: Row(x, " = ", a, " ± ", b).

    Floats show as decimals. Row(a, "/", b) is a fraction, and Row(a, "^", b) a power.
    """

    _repr_latex_ = Expr._repr_latex_

    def __init__(self, *parts: Any) -> None:
        self._parts = parts
        self._tree = ("value", self)

    def __repr__(self) -> str:
        if repr(self._parts[1:-1]) == "('/',)":
            return "(%s)%s(%s)" % self._parts
        return "".join(map(str, self._parts))

    def _notation(self) -> list:
        from .rows import row_notation

        return row_notation(self._parts, Row)


def notes(line: str, names: Any = None, answer: Any = None) -> list[str]:
    """Return what may surprise the one who typed a line, given what `evaluate` took and gave."""
    return guarded(_notes, line, names or (), answer)


def _notes(*args: Any) -> list[str]:
    from .reading import notes_on

    return notes_on(*args)
