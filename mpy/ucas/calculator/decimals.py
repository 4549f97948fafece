"""N with any number of digits, and computing with its results.

A result is ("value", what the user gets, the exact value, the digits asked for or None). Whatever
is done with it is done with the exact value and rounded again, so errors never add up.
"""

from .._types import Any, Callable, Tree
from ..api.commands import without_form
from ..arith.errors import LimitError, MathError, spend
from ..calculus.floats import ALL_DIGITS, N
from ..catalogue.lookup import hook
from ..expr.construct import is_expression
from ..expr.rewriting import calls
from ..trees.tree import MINUS_INFINITY, UNKNOWN, free_symbols, head

# The digits that survive in a float: a double, a single, or CircuitPython's with 30 bits.
WIDTH = 15 if float("1.000000000001") > 1 else 6 if float("1.0000001") > 1 else 5
FLOAT_DIGITS = ALL_DIGITS if WIDTH == 15 else WIDTH
GIVE_INTEGERS = " floor ceiling sign degree rank count_solutions "


def _is_normal(value: Any) -> bool:
    """Tell whether a float is finite, and not so small that it has lost digits."""
    return abs(value) / 10.0 ** (WIDTH + 1) > 0 and not value - value


def approximate(f: Any, digits: "int | None" = None) -> Any:
    """Return a result with its constants as decimals: a float or a complex where one will do."""
    if digits is not None and digits < 1:
        raise MathError("N needs at least one digit")
    if type(f) is list:
        return [approximate(item, digits) for item in f]
    if head(f) == ",":
        return (",",) + tuple(approximate(list(f[1:]), digits))
    if head(f) == "value":
        return f
    if calls(f, "Sum Product"):
        f = hook("approximate", "Sum")(f, digits or ALL_DIGITS)  # type: ignore[misc]
    text = repr(f)
    is_constant = is_expression(f) and not free_symbols(f) and UNKNOWN not in text
    is_infinite = f in ("oo", MINUS_INFINITY)
    fits = (digits or 0) <= FLOAT_DIGITS
    if is_constant and (is_infinite or fits and "'.'" not in text):
        try:
            value = N(f, min(digits or ALL_DIGITS, ALL_DIGITS))
            if is_infinite or not value or _is_normal(value):
                return "value", value, f, digits
        except (LimitError, MathError):  # It may be the range of floats or of balls that is short.
            spend()
    return _beyond_floats(f, digits, is_constant, fits)


def _beyond_floats(f: Tree, digits: "int | None", is_constant: bool, fits: bool) -> Any:
    """Return `approximate` of an expression or a condition that calculus/floats.py cannot do."""
    from .scaled import decimal_parts
    from .written import SHORT, Decimal, decimal_form, number_form

    if not is_constant:
        form = decimal_form(f, digits or SHORT)
        return f if form == f and "'.'" not in repr(f) else Decimal(form, f, digits)._tree
    pairs = decimal_parts(f, digits or (SHORT if "Integral" in repr(f) else SHORT + 5))
    floats = [float("e".join(map(str, pair))) if abs(pair[1]) < 999 else 0.0 for pair in pairs]
    if all([not pair[0] or fits and _is_normal(x) for pair, x in zip(pairs, floats)]):
        return "value", complex(*floats) if floats[1] else floats[0], f, digits
    return Decimal(number_form(pairs if digits else decimal_parts(f, SHORT)), f, digits)._tree


def _exact(value: Any, widths: list) -> Any:
    """Return a value with each result of N as it is exactly, and note the digits of those."""
    if type(value) is list:
        return [_exact(item, widths) for item in value]
    if head(value) in (",", "="):
        return value[:1] + tuple(_exact(list(value[1:]), widths))
    if head(value) != "value":
        return value
    if value[2:]:
        widths.append(value[3])
        return value[2]
    if type(value[1]) in (float, complex):  # No more is known of it, as of a numeric root.
        from ..api.python_calls import to_tree

        widths.append(None)
        return (".", to_tree(value[1]), 0, WIDTH + 1) if value[1] else 0
    return value


def operate(name: str, args: Any, run_command: "Callable | None" = None) -> Any:
    """Apply an operator, a function or a command exactly, and round as the shortest operand is."""
    from .held import bounded

    widths = []  # type: list
    args = _exact(list(args), widths)
    if not widths:
        raise MathError(name + " takes expressions, not text, True or False")
    result = _exact(without_form((run_command or bounded)(name, args)), widths)
    if isinstance(result, int) and " %s " % name in GIVE_INTEGERS:
        return result
    return approximate(result, min(widths, key=lambda digits: digits or FLOAT_DIGITS + 0.5))
