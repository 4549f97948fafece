"""Text files: reading them as any editor saves them, and writing them safely."""

import os

import ucas

from ._types import Any
from .definitions import words

FORMAT = 2  # The newest. It added settings, and unknown functions such as y(x).
HEADER = "# ucas definitions, format "
TEXT_ONLY = ("abs", "Integral", "Lambda", "RootOf", "RootSum")  # Functions of format 1 too.
MARK, UNREADABLE, DOS_END_OF_FILE = "\ufeff", "\ufffd", "\x1a"


def _wide_encoding(data: bytes) -> Any:
    """Return (bytes in a unit, their order) for UTF-16 or UTF-32, and None for other text.

    They are told by the byte-order mark, or by the zero bytes round an ASCII first character.
    """
    for size in (4, 2):
        for order in ("little", "big") if len(data) >= size else ():
            first = int.from_bytes(data[:size], order)  # type: ignore[arg-type]
            if first == ord(MARK) or 0 < first < 128:
                return size, order
    return None


def _from_wide(data: bytes, size: int, order: Any) -> bytes:
    """Convert UTF-16 or UTF-32 to UTF-8. Surrogates spell nothing that ucas reads."""
    converted = bytearray()
    for start in range(0, len(data), size):
        code = int.from_bytes(data[start : start + size], order)
        converted.extend((chr(code) if code < 0xD800 or code == ord(MARK) else "?").encode())
    return bytes(converted)


def _decode_line(data: bytes) -> str:
    """Return a line's text. A legacy code page is not guessed at: its bytes are UNREADABLE."""
    try:
        text = data.decode("utf-8")
    except UnicodeError:
        text = "".join([chr(byte) if byte < 0x80 else UNREADABLE for byte in data])
    return text.replace(MARK, "").rstrip(DOS_END_OF_FILE)


def decode_lines(data: bytes) -> list[str]:
    """Return the lines of a text, without byte-order marks and line ends."""
    wide = _wide_encoding(data)
    if wide:
        data = _from_wide(data, *wide)
    lines = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n").split(b"\n")
    return [_decode_line(line) for line in (lines if lines[-1] else lines[:-1])]


def stream_lines(stream: Any) -> Any:
    """Yield the lines of a binary stream, each as soon as it has arrived."""
    data = stream.readline()
    if _wide_encoding(data):
        data += stream.read()
    while data:
        yield from decode_lines(data)
        data = stream.readline()


def _exists(path: str) -> bool:
    try:
        os.stat(path)
    except OSError:
        return False
    return True


def read_file(path: str) -> bytes:
    """Return what `write_file` last wrote in full; nothing if there is no such file."""
    for candidate in (path, path + ".new"):
        if _exists(candidate):
            with open(candidate, "rb") as file:
                return file.read()
    return b""


def _write(path: str, data: bytes) -> None:
    with open(path, "wb") as file:
        file.write(data)
        file.flush()
        if hasattr(os, "fsync"):
            os.fsync(file.fileno())


def _write_twice(path: str, data: bytes) -> None:
    """Replace a file where nothing can be renamed. A power cut leaves one copy whole."""
    _write(path + ".tmp", data)
    _write(path, data)
    if hasattr(os, "remove"):
        os.remove(path + ".tmp")


def write_file(path: str, data: bytes) -> None:
    """Replace a file, so that a power cut leaves the old contents or the new.

    On FAT, renaming first deletes the target. So the finished file takes the name `.new` on its
    way, where `read_file` can tell it from a half-written `.tmp`.
    """
    rename = getattr(os, "replace", None) or getattr(os, "rename", None)
    if not rename:
        _write_twice(path, data)
        return
    if _exists(path + ".new") and not _exists(path):
        rename(path + ".new", path)
    _write(path + ".tmp", data)
    rename(path + ".tmp", path + ".new")
    rename(path + ".new", path)


def is_newer_format(lines: list[str]) -> bool:
    """Tell whether a header names a later format. A lost or damaged header means this one."""
    for line in lines:
        squeezed = " ".join(line.lower().split())
        if squeezed.startswith(HEADER):
            rest = squeezed[len(HEADER) :]
            number = rest[: len(rest) - len(rest.lstrip("0123456789"))]
            return int(number or FORMAT) > FORMAT
    return False


def _needs_format_2(line: str) -> bool:
    """Tell whether a reader of format 1 would lose a line, or take its y(x) for a product."""
    pieces = line.split(":=")[-1].split("(")[:-1]
    called = [word for piece in pieces for word in words(piece)[-1:] if piece.endswith(word)]
    unknown = [word for word in called if not hasattr(ucas, word) and word not in TEXT_ONLY]
    return ":=" not in line or bool(unknown)


def encode_definitions(lines: list[str]) -> bytes:
    """Return the contents of a file of settings and definitions, in the oldest format that does."""
    number = 2 if any(map(_needs_format_2, lines)) else 1
    return "\n".join([HEADER + str(number)] + lines + [""]).encode()
