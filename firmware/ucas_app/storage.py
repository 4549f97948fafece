"""Text files: reading them as any editor saves them, and writing them safely."""

import os

from ._types import Any

FORMAT = 1
HEADER = "# ucas definitions, format "
MARK = "\ufeff"


def _from_wide(data: bytes) -> bytes:
    """Convert UTF-16 or UTF-32 to UTF-8, and leave anything else alone.

    They are told by the byte-order mark, or by the zero bytes round an ASCII first character.
    """
    for size in (4, 2):
        for order in ("little", "big") if len(data) >= size else ():
            first = int.from_bytes(data[:size], order)  # type: ignore[arg-type]
            if first == ord(MARK) or 0 < first < 128:
                units = [data[k : k + size] for k in range(0, len(data), size)]
                codes = [int.from_bytes(unit, order) for unit in units]  # type: ignore[arg-type]
                return b"".join([chr(c if c < 0xD800 or c == first else 63).encode() for c in codes])
    return data


def decode_line(data: bytes) -> Any:
    """Return a line without its byte-order mark and its end, or None if it is not UTF-8."""
    try:
        return data.decode("utf-8").replace(MARK, "").rstrip("\r\n\x1a")
    except UnicodeError:
        return None


def decode_lines(data: bytes) -> list:
    """Return the lines of a file, with None for each that is in some legacy code page."""
    data = _from_wide(data).replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return [decode_line(line) for line in data.split(b"\n")]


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


def write_file(path: str, data: bytes) -> None:
    """Replace a file, so that a power cut leaves the old contents or the new.

    On FAT, renaming first deletes the target. So the finished file takes the name `.new` on its
    way, where `read_file` can tell it from a half-written `.tmp`.
    """
    rename = getattr(os, "replace", os.rename)
    if _exists(path + ".new") and not _exists(path):
        rename(path + ".new", path)
    with open(path + ".tmp", "wb") as file:
        file.write(data)
        file.flush()
        if hasattr(os, "fsync"):
            os.fsync(file.fileno())
    rename(path + ".tmp", path + ".new")
    rename(path + ".new", path)


def is_newer_format(lines: list) -> bool:
    """Tell whether a header names a format other than this one. No header means this one."""
    for line in lines:
        squeezed = " ".join((line or "").lower().split())
        if squeezed.startswith(HEADER):
            return squeezed[len(HEADER) :] != str(FORMAT)
    return False


def encode_definitions(lines: list[str]) -> bytes:
    """Return the contents of a file of definitions."""
    return "\n".join([HEADER + str(FORMAT)] + lines + [""]).encode()
