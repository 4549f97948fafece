"""Editing one line, for both front ends."""

from .keys import BACKSPACE, CANCEL, DELETE, DOWN, END, HOME, LEFT, RIGHT, UP


class Editor:
    """The text being typed and its cursor. UP and DOWN go through the lines of `history`."""

    def __init__(self, history: list[str]) -> None:
        self.lines = history + [""]
        self.index = len(history)
        self.text = ""
        self.cursor = 0

    def press(self, key: str) -> None:
        """Apply a key. One that means nothing here is ignored."""
        before, after = self.text[: self.cursor], self.text[self.cursor :]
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
            before += " "
        elif key >= " ":
            before += key
        self.text, self.cursor = before + after, len(before)

    def window(self, columns: int) -> tuple[str, int]:
        """Return the part of the text that shows in so many columns, and the cursor within it."""
        start = max(0, self.cursor - columns + 1)
        return self.text[start : start + columns], self.cursor - start
