"""Keys. A key is a character to insert, or one of the control characters named here."""

from ._types import Any

HOME, LEFT, CANCEL, END_OF_INPUT, END, RIGHT = "\x01", "\x02", "\x03", "\x04", "\x05", "\x06"
BACKSPACE, ENTER, DOWN, UP = "\x08", "\r", "\x0e", "\x10"
PAGE_UP, PAGE_DOWN, DELETE = "\x15", "\x16", "\x7f"

ESCAPE = 27
# What terminals send after an escape and a [ or an O.
SEQUENCES = {
    b"A": UP,
    b"B": DOWN,
    b"C": RIGHT,
    b"D": LEFT,
    b"H": HOME,
    b"F": END,
    b"1~": HOME,
    b"3~": DELETE,
    b"4~": END,
    b"5~": PAGE_UP,
    b"6~": PAGE_DOWN,
}
LONGEST_SEQUENCE = 8


class SerialKeys:
    """A source of keys from what a terminal sends: UTF-8, escape sequences, and CR or LF.

    The stream's read(1) gives a byte, or something false if none is waiting, as a UART's does.
    """

    def __init__(self, stream: Any) -> None:
        self.stream = stream
        self.pending = b""
        self.after_return = False

    def __call__(self) -> str:
        """Return the next key, or "" if none is complete yet."""
        while True:
            byte = self.stream.read(1)
            if not byte:
                return ""
            key = self._decode(byte)
            if key:
                return key

    def _decode(self, byte: bytes) -> str:
        """Take one more byte, and return the key that it completes."""
        after_return, self.after_return = self.after_return, byte == b"\r"
        data, self.pending = self.pending + byte, b""
        if data[0] == ESCAPE and (len(data) == 1 or data[1] in (ord("["), ord("O"))):
            if len(data) > 2 and (byte >= b"@" or len(data) == LONGEST_SEQUENCE):
                return SEQUENCES.get(data[2:], "")
            self.pending = data
            return ""
        if byte == b"\n":
            return "" if after_return else ENTER
        if byte[0] < 0x80:
            return BACKSPACE if byte == b"\x7f" else chr(byte[0])
        if data[0] >= 0xC0 and len(data) < 2 + (data[0] >= 0xE0) + (data[0] >= 0xF0):
            self.pending = data
            return ""
        try:
            return data.decode("utf-8")
        except UnicodeError:
            return "?"  # dropping it could turn the line into another valid one
