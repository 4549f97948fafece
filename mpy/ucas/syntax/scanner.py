"""Text cut into tokens: whole numbers, names and operators here, and the rest in literals.py."""

from .._types import Any
from ..arith.errors import limits, past_limit

KIND, VALUE, COLUMN = range(3)  # The fields of a token.
OPERATORS = "+-*/^()[],|="
# The scanner reads bytes, since MicroPython takes linear time to index a string.
TAB, RETURN, SPACE, POINT, ZERO, NINE, UNDERSCORE = 9, 13, 32, 46, 48, 57, 95
SMALL_A, SMALL_E, SMALL_Z = 97, 101, 122
LOWER_CASE = 32  # The bit that makes a letter small.


def tokens(text: str) -> Any:
    """Yield (kind, value, column).

    The kind is an operator, "number", "superscript" (a number too), "name", "text" or "end"; or
    "unresolved", for a sign that notations.py reads.
    The value of an operator is 1 if it was doubled, as in **, and else 0.
    """
    try:
        codes = bytes(text + "  ", "utf-8")
    except ValueError:  # Half of a surrogate pair.
        codes = b""
    length = len(text)
    is_ascii = len(codes) == length + 2
    if not is_ascii:
        from .literals import one_byte_each

        codes = one_byte_each(text + "  ")
    index = 0
    while index < length:
        start, code = index, codes[index]
        index = column = start + 1
        if SMALL_A <= code | LOWER_CASE <= SMALL_Z:
            while _continues_name(codes[index]):
                index += 1
            name = str(codes[start:index], "utf-8") if is_ascii else text[start:index]
            yield "name", name, column
            continue
        if ZERO <= code <= NINE:
            number = code - ZERO
            while ZERO <= codes[index] <= NINE:
                number = number * 10 + (codes[index] - ZERO)
                index += 1
                if index - start > limits.digits:
                    raise past_limit("digits")
            if codes[index] != POINT and codes[index] | LOWER_CASE != SMALL_E:
                yield "number", number, column
                continue
        elif code == SPACE or TAB <= code <= RETURN:
            continue
        char = chr(code)
        if char in OPERATORS:
            if codes[index] == code and char in "*=":
                index += 1
                char = "^" if char == "*" else char
            yield char, index - column, column
        else:
            from .literals import scan_literal

            found, index = scan_literal(text, codes, start)
            for kind, value in found:
                yield kind, value, column
    yield "end", None, length + 1


def _continues_name(code: int) -> bool:
    return SMALL_A <= code | LOWER_CASE <= SMALL_Z or ZERO <= code <= NINE or code == UNDERSCORE
