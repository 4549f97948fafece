"""`Row` and `notes`, as Python sees them. `from ucas import *` loads this, so it does no work."""

from .._types import Any
from ..api.guard import guarded
from ..api.surface import Expr, evaluate
from ..arith.errors import CasError, LimitError, limits

TRIAL_WORK = 20000  # A trial that succeeds is quick, and one that fails need not finish.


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
    """Return what may surprise the one who typed a line, given what `evaluate` took and gave.

    If the answer is an unevaluated integral or series, the line is tried again under a few
    assumptions. That is done from this frame, since it needs as much stack as the line did.
    """
    found, trials = guarded(_notes, line, names or (), answer)
    start = line + (", " if "assuming" in line else " assuming ")
    usual_work = limits.work
    for assumption in trials:
        try:
            limits.work = min(usual_work, TRIAL_WORK)
            text = str(evaluate(start + assumption, names))
            if not ("Integral(" in text or "Sum(" in text or text in ("oo", "-oo")):
                return found + ["for a closed form, end the line with: assuming " + assumption]
        except CasError as error:
            if isinstance(error, LimitError) and error.limit != "work":
                break
        finally:
            limits.work = usual_work
    return found


def _notes(line: str, names: Any, answer: Any) -> tuple:
    from .reading import assumptions_to_try, notes_on

    return notes_on(line, names, answer), assumptions_to_try(answer)
