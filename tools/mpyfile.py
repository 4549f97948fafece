"""Trim a compiled file of version 6, in the table of names with which it starts.

The format: four bytes of header; the number of names and of constants; then each name, as a
static qstr's number or as its length, its text and a zero byte. Numbers take seven bits a byte.
"""

HEADER_BYTES = 4
# Only a traceback shows these, so the shortest static qstr, "_", serves as well.
ANONYMOUS = (b"<lambda>", b"<listcomp>", b"<dictcomp>", b"<setcomp>", b"<genexpr>")
UNDERSCORE = bytes([8 << 1 | 1])


def _read_number(data: bytes, start: int) -> tuple[int, int]:
    """The number at `start`, and where it ends."""
    value, end = data[start] & 0x7F, start + 1
    while data[end - 1] & 0x80:
        value, end = value << 7 | data[end] & 0x7F, end + 1
    return value, end


def trim(data: bytes) -> bytes:
    """The file without the names of its anonymous functions. Any other format is left alone."""
    if not data.startswith(b"M\x06"):
        return data
    count, position = _read_number(data, HEADER_BYTES)
    _, position = _read_number(data, position)
    pieces = [data[:position]]
    for _ in range(count):
        code, text_start = _read_number(data, position)
        end = text_start if code & 1 else text_start + (code >> 1) + 1
        pieces.append(UNDERSCORE if data[text_start : end - 1] in ANONYMOUS else data[position:end])
        position = end
    return b"".join(pieces) + data[position:]
