"""Editing one line, for both front ends."""

from ._types import Any
from .keys import BACKSPACE, CANCEL, DELETE, DOWN, END, HOME, LEFT, RIGHT, UP
from .memory import forget_occasional_modules, with_room


def _completion(before: str, definitions: list) -> tuple[str, str]:
    from .manual import completion

    forget_occasional_modules()  # They go once this has returned.
    return completion(before, definitions)


class Editor:
    """The text being typed and its cursor. UP and DOWN go through the calculator's history.

    Tab completes a name, and leaves a `hint` for the front end to show until the next key.
    """

    def __init__(self, calculator: Any) -> None:
        self.calculator = calculator
        self.lines = calculator.history + [""]
        self.index = len(calculator.history)
        self.text = self.hint = ""
        self.cursor = 0

    def press(self, key: str) -> None:
        """Apply a key. One that means nothing here is ignored."""
        before, after = self.text[: self.cursor], self.text[self.cursor :]
        self.hint = ""
        if key in (UP, DOWN):
            self.lines[self.index] = self.text
            self.index = max(0, min(len(self.lines) - 1, self.index + (1 if key == DOWN else -1)))
            before, after = self.lines[self.index], ""
        elif key == LEFT:
            before, after = before[:-1], before[-1:] + after
        elif key == RIGHT:
            before, after = before + after[:1], after[1:]
        elif key == HOME:
            before, after = "", self.text
        elif key == END:
            before, after = self.text, ""
        elif key == BACKSPACE:
            before = before[:-1]
        elif key == DELETE:
            after = after[1:]
        elif key == CANCEL:
            before = after = ""
        elif key == "\t":
            added, self.hint = with_room(_completion, before, self.calculator.definitions.entries)
            before += added
        elif key >= " ":
            before += key
        self.text, self.cursor = before + after, len(before)

    def window(self, columns: int) -> tuple[str, int]:
        """Return the part of the text that shows in so many columns, and the cursor within it."""
        start = max(0, self.cursor - columns + 1)
        return self.text[start : start + columns], self.cursor - start
