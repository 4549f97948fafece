"""Reading a line at a terminal.

MicroPython's own input() drops every character beyond ASCII, which would turn 2π into 2. So
there, the app edits the line itself.
"""

import sys

from ._types import Any
from .editor import Editor
from .keys import CANCEL, END_OF_INPUT, ENTER, SerialKeys

try:
    import termios  # type: ignore[import-not-found, unused-ignore]
except ImportError:
    termios = None  # type: ignore[assignment]


class Console:
    """Standard input: a board's serial line, a terminal, or a pipe."""

    def __init__(self, width: int) -> None:
        self.width = width
        self.keys = SerialKeys(getattr(sys.stdin, "buffer", sys.stdin))

    def read_line(self, prompt: str, history: list[str]) -> str:
        """Return a line. Raises EOFError at the end of input, and KeyboardInterrupt on Ctrl-C."""
        if sys.implementation.name == "cpython":
            return input(prompt) if sys.stdin.isatty() else self._read_piped(prompt)
        if not termios:
            return self._edit(prompt, history)
        return self._read_on_unix(termios, prompt, history)

    def _read_on_unix(self, control: Any, prompt: str, history: list[str]) -> str:
        """Make the terminal raw only while editing, so that Ctrl-C still stops a computation."""
        try:
            settings = control.tcgetattr(0)
        except OSError:
            return self._read_piped(prompt)
        try:
            control.setraw(0)
            return self._edit(prompt, history)
        finally:
            control.tcsetattr(0, control.TCSANOW, settings)

    def _read_piped(self, prompt: str) -> str:
        """Read a line that nobody is typing, and echo it so that the output reads as a dialogue."""
        from .storage import decode_line

        data = self.keys.stream.readline()
        if not data:
            raise EOFError
        line = decode_line(data)
        if line is None:
            line = "".join([chr(byte) if 0 < byte < 0x80 else "?" for byte in data.rstrip()])
        print(prompt + line)
        return line

    def _edit(self, prompt: str, history: list[str]) -> str:
        editor = Editor(history)
        write = sys.stdout.write
        columns = self.width - len(prompt) - 1
        write(prompt)
        while True:
            key = self.keys()
            if key == CANCEL:
                raise KeyboardInterrupt
            if not key or (key == END_OF_INPUT and not editor.text):
                write("\r\n")
                raise EOFError
            if key == ENTER:
                write(("\r" + prompt + editor.text) * (len(editor.text) >= columns) + "\r\n")
                return editor.text
            before = editor.text
            editor.press(key)
            shown, cursor = editor.window(columns)
            if shown == before + key and cursor == len(shown):
                write(key)
            else:
                write("\r%s%s\x1b[K%s" % (prompt, shown, "\b" * (len(shown) - cursor)))
