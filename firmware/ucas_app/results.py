"""What `Calculator.enter` returns, as text."""

from ucas import CasError, LimitError, latex, limits, pretty

from ._types import Any

STYLES = ("unicode", "ascii", "plain", "latex")
PLOT_ROWS = 19


def check_poll() -> None:
    """Poll as the library does, while a result is being drawn."""
    if limits.poll and limits.poll():
        raise LimitError("cancelled")


def is_plot(value: Any) -> bool:
    """Tell a Plot from other results, without loading its module."""
    return hasattr(value, "strokes")


def is_formula(value: Any) -> bool:
    """Tell whether `pretty` and `latex` suit a result. They would show a float as a fraction."""
    if isinstance(value, (list, tuple)):
        return all([is_formula(item) for item in value])
    if isinstance(value, dict):  # Eigenvalues are expressions, where primes are integers.
        return is_formula(list(value)) and bool(value)
    return hasattr(value, "_repr_latex_")  # an expression, a row or a derivation


def plain(value: Any) -> str:
    """Return a result as Python prints it."""
    return "a Python function" if callable(value) else str(value)


def as_text(value: Any, style: str, width: int) -> str:
    """Return a result in one of the STYLES."""
    if is_plot(value):
        return value.as_text(width, PLOT_ROWS, style == "unicode")
    if style == "latex" and isinstance(value, dict) and not is_formula(value):
        return plain(value).replace("{", r"\{").replace("}", r"\}")
    if style == "latex" and (value is None or isinstance(value, bool)):
        return latex(value)
    if style == "plain" or not is_formula(value):
        return plain(value)
    if style == "latex":
        return latex(value)
    try:
        return pretty(value, width, unicode=style == "unicode")
    except CasError:
        return plain(value)  # an answer too big to lay out is still an answer
