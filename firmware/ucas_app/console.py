"""Reading a line at a terminal.

MicroPython's own input() drops every character beyond ASCII, which would turn 2π into 2. So
there, the app edits the line itself.
"""

import sys
import time

from ucas import limits

from ._types import Any
from .editor import Editor
from .keys import CANCEL, END_OF_INPUT, ENTER, SerialKeys
from .storage import stream_lines

try:
    import termios  # type: ignore[import-not-found, unused-ignore]
except ImportError:
    termios = None  # type: ignore[assignment]

LOCAL_MODES = 3  # where termios keeps the flags for echo, line buffering and signals


def _binary_input() -> Any:
    """Return standard input as bytes. The Unix port has had `buffer` only since 1.20."""
    if hasattr(sys.stdin, "buffer"):
        return sys.stdin.buffer
    return open(0, "rb") if termios else sys.stdin


class Console:
    """Standard input: a board's serial line, a terminal, or a pipe.

    Within `with console:`, someone who is typing sees the seconds pass.
    """

    def __init__(self, width: int) -> None:
        self.width = width
        stream = _binary_input()
        self.keys = SerialKeys(stream)
        self.piped_lines = stream_lines(stream)
        self.is_piped = False

    def __enter__(self) -> None:
        self._outer_poll, self._start, self._seconds = limits.poll, time.time(), 1
        if not self.is_piped:
            limits.poll = self._poll

    def __exit__(self, *error: Any) -> None:
        limits.poll = self._outer_poll
        if self._seconds > 1:
            sys.stdout.write("\r\x1b[K")

    def _poll(self) -> Any:
        seconds = int(time.time() - self._start)
        if seconds > self._seconds:
            self._seconds = seconds
            print("\rworking, %d s; Ctrl-C stops" % seconds, end="\r")
        return self._outer_poll and self._outer_poll()

    def read_line(self, prompt: str, calculator: Any) -> str:
        """Return a line. Raises EOFError at the end of input, and KeyboardInterrupt on Ctrl-C."""
        if sys.implementation.name == "cpython":
            is_typed = sys.stdin.isatty()  # type: ignore[attr-defined, unused-ignore]
            return input(prompt) if is_typed else self._read_piped(prompt)
        if not termios:
            return self._edit(prompt, calculator)
        return self._read_on_unix(termios, prompt, calculator)

    def _read_on_unix(self, control: Any, prompt: str, calculator: Any) -> str:
        """Take keys one by one only while editing, so that Ctrl-C still stops a computation."""
        try:
            settings = control.tcgetattr(0)
        except OSError:
            return self._read_piped(prompt)
        unbuffered = list(settings)
        unbuffered[LOCAL_MODES] = 0  # setraw would throw away the rest of a paste
        try:
            control.tcsetattr(0, control.TCSANOW, unbuffered)
            return self._edit(prompt, calculator)
        finally:
            control.tcsetattr(0, control.TCSANOW, settings)

    def _read_piped(self, prompt: str) -> str:
        """Read a line that nobody is typing, and echo it so that the output reads as a dialogue."""
        self.is_piped = True
        for line in self.piped_lines:
            print(prompt + line.replace("\t", " "))  # one column each, as the caret counts
            return line
        raise EOFError

    def _edit(self, prompt: str, calculator: Any) -> str:
        editor = Editor(calculator)
        write = sys.stdout.write
        columns = self.width - len(prompt) - 1
        write(prompt)
        while True:
            key = self.keys()
            if key == CANCEL:
                raise KeyboardInterrupt
            if not key or (key == END_OF_INPUT and not editor.text):
                write("\n")
                raise EOFError
            if key == ENTER:
                write(("\r" + prompt + editor.text) * (len(editor.text) >= columns) + "\n")
                return editor.text
            before = editor.text
            editor.press(key)
            if editor.hint:
                write("\n" + editor.hint + "\n")
            shown, cursor = editor.window(columns)
            if shown == before + key and cursor == len(shown):
                write(key)
            else:
                write("\r%s%s\x1b[K%s" % (prompt, shown, "\b" * (len(shown) - cursor)))
