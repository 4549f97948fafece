"""The rarer tokens: decimals, quoted text, signs, and what keypads and typeset pages use."""

from .._types import Any
from ..arith.errors import parse_error
from ..arith.number import check_bits, qmul, qpow

DIGITS = "0123456789"
NAMES = {"π": "pi", "∞": "oo", "∫": "∫"}
SIGNS = {"≤": "<=", "≥": ">=", "≠": "!=", "°": "°", "º": "°", "′": "'", "’": "'"}
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
TYPOGRAPHIC, PLAIN = "×·⋅∗÷⁄−–ᴇ\u00a0\u2009\u202f\u200b\ufeff", "****//--E     "


def one_byte_each(text: str) -> bytes:
    """Return each character as the ASCII that it acts like, or as "?" if it is like none."""
    codes = []
    for char in text:
        if char in TYPOGRAPHIC:
            char = PLAIN[TYPOGRAPHIC.index(char)]
        elif char > "~":
            is_letter = "Α" <= char <= "ϵ" and char != "π"
            char = "a" if is_letter or char == "µ" else "?"
        codes.append(ord(char))
    return bytes(codes)


def scan_literal(text: str, codes: bytes, start: int) -> tuple[Any, int]:
    """Return the (kind, value) tokens for what starts here, and the index after it."""
    end = _skip(codes, start, DIGITS + ".")
    if end > start:
        return _scan_decimal(codes, start, end)
    char = text[start]
    end = start + 1
    if char in "<>!" and codes[end] == ord("=") and (char != "!" or codes[end + 1] != ord("=")):
        return [("unresolved", char + "=")], end + 1
    if char in NAMES:
        return [("name", NAMES[char])], end
    if char in "!√":
        return [(char, None)], end
    is_prime = char == "'" and start and chr(codes[start - 1]) not in " ,=("
    if char in "<>&;%" or char in SIGNS or is_prime:
        return [("unresolved", SIGNS.get(char, char))], end
    if char in SUPERSCRIPTS:
        while text[end : end + 1] and text[end] in SUPERSCRIPTS[:10]:
            end += 1
        digits = "".join([(DIGITS + "-")[SUPERSCRIPTS.index(c)] for c in text[start:end]])
        if digits == "-":
            raise parse_error("the exponent is missing", end)
        return [("^", None), ("superscript", int(digits))], end
    if char in "'\"" and char in text[end:]:
        end = text.index(char, end)
        return [("text", text[start + 1 : end])], end + 1
    raise parse_error("cannot read " + (char if " " < char < "\u3000" else repr(char)), end)


def _skip(codes: bytes, index: int, allowed: str) -> int:
    """Return the first index from here whose character is not allowed."""
    while chr(codes[index]) in allowed:
        index += 1
    return index


def _scan_decimal(codes: bytes, start: int, end: int) -> tuple[Any, int]:
    """Read a number exactly, given where its digits end and an exponent may start."""
    pieces = str(codes[start:end], "utf-8").split(".")
    digits = "".join(pieces)
    if len(pieces) > 2 or not digits:
        raise parse_error("this is not a number", start + 1)
    check_bits(len(digits) * 10 // 3)
    exponent = len(pieces[0]) - len(digits)
    if chr(codes[end]) in "eE":
        first = end + 1 + (chr(codes[end + 1]) in "+-")
        last = _skip(codes, first, DIGITS)
        if last > first:
            exponent += int(str(codes[end + 1 : last], "utf-8"))
            end = last
    return [("number", qmul(int(digits), qpow(10, exponent)))], end
