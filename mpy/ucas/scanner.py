"""Text as people type it, cut into tokens."""

from ._types import Any
from .errors import ParseError
from .number import check_bits, qmul, qpow

DIGITS = "0123456789"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
TYPOGRAPHIC, PLAIN = "×·⋅÷−–\u00a0\u2009\u202f\ufeff\t\r\n", "***/--       "
OPERATORS = "+-*/^()[],|!=√"


def parse_error(message: str, column: int) -> ParseError:
    """Return the error for a fault at a column, counted from 1."""
    error = ParseError("%s (column %d)" % (message, column))
    error.column = column
    return error


def _is_letter(char: str) -> bool:
    """Tell whether a character can start a name. Greek can, but for the constant π."""
    return "a" <= char <= "z" or "A" <= char <= "Z" or ("Α" <= char <= "ω" and char != "π")


def _skip(chars: Any, index: int, allowed: str) -> int:
    """Return the first index from here whose character is not allowed."""
    while chars[index] in allowed:
        index += 1
    return index


def _scan_number(chars: Any, start: int) -> tuple:
    """Read a decimal number exactly. Return it, and the index after it."""
    end = _skip(chars, start, DIGITS + ".")
    pieces = "".join(chars[start:end]).split(".")
    digits = "".join(pieces)
    if len(pieces) > 2 or not digits:
        raise parse_error("this is not a number", start + 1)
    check_bits(len(digits) * 10 // 3)
    exponent = len(pieces[0]) - len(digits)
    if chars[end] in "eEᴇ":
        first = end + 1 + (chars[end + 1] in "+-")
        last = _skip(chars, first, DIGITS)
        if last > first:
            exponent += int("".join(chars[end + 1 : last]))
            end = last
    return qmul(int(digits), qpow(10, exponent)) if exponent else int(digits), end


def tokens(text: str) -> Any:
    """Yield (kind, value, column). The kind is an operator, "number", "name", "text" or "end"."""
    # A list, because MicroPython takes linear time to index a string.
    chars = [PLAIN[TYPOGRAPHIC.index(c)] if c in TYPOGRAPHIC else c for c in text + "\0\0"]
    index = 0
    while True:
        start = _skip(chars, index, " ")
        char = chars[start]
        index = column = start + 1
        if start == len(text):
            yield "end", None, column
            return
        if char in OPERATORS:
            if char in "*=" and chars[index] == char:
                index += 1
                char = "^" if char == "*" else char
            yield char, None, column
        elif char in DIGITS or char == ".":
            number, index = _scan_number(chars, start)
            yield "number", number, column
        elif _is_letter(char):
            while _is_letter(chars[index]) or chars[index] in "0123456789_":
                index += 1
            yield "name", "".join(chars[start:index]), column
        elif char in "π∞":
            yield "name", "pi" if char == "π" else "oo", column
        elif char in SUPERSCRIPTS:
            index = _skip(chars, index, SUPERSCRIPTS[:10])
            digits = "".join(["0123456789-"[SUPERSCRIPTS.index(c)] for c in chars[start:index]])
            if digits == "-":
                raise parse_error("the exponent is missing", column)
            yield "^", None, column
            yield "number", int(digits), column
        elif char in "'\"" and char in text[index:]:
            index = text.index(char, index) + 1
            yield "text", text[column : index - 1], column
        else:
            raise parse_error("cannot read " + repr(char), column)
