"""The calculator on a display: any `framebuf.FrameBuffer`, and any source of keys."""

import time

from ucas import CasError, ParseError, __version__, evaluate, limits, unload

from ._types import Any
from .editor import Editor
from .engine import DEFAULT_PATH, Calculator, is_quit
from .font import HEIGHT, draw_text, text_width
from .keys import CANCEL, END_OF_INPUT, ENTER, PAGE_DOWN, PAGE_UP
from .memory import with_room
from .sheet import ACCENT, FAINT, INK, LINE, PAPER, Sheet

try:
    from micropython import stack_use  # type: ignore[import-not-found, unused-ignore]
except ImportError:
    stack_use = int  # type: ignore[assignment, unused-ignore]  # Which gives 0.

MONOCHROME = (0, 1, 1, 1)
INPUT_HEIGHT = HEIGHT + 3
SCROLLBAR_WIDTH = 3
IDLE_SECONDS = 0.02
TYPE_AHEAD = 256  # Beyond so many keys, each poll reads only one more.
HINT_LINES = 4
# In bytes: a Pico's stack, and what it takes to draw and to read a key.
PICO_STACK, DRAWING_STACK, KEY_STACK = 8192, 2500, 1100


class Screen:
    """A sheet of questions and answers above the line being typed.

    `display` needs only `fill_rect`; its `show`, if it has one, is called after each drawing.
    `keys()` returns the next key of keys.py, or "" at once if there is none. `colours` are the
    paper, the ink, a fainter ink, and an accent. `scale` enlarges every pixel.
    """

    def __init__(
        self,
        display: Any,
        width: int,
        height: int,
        keys: Any,
        colours: tuple = MONOCHROME,
        scale: int = 1,
        path: Any = DEFAULT_PATH,
    ) -> None:
        self.display, self.keys, self.colours, self.scale = display, keys, colours, scale
        self.width, self.height = width // scale, height // scale
        self.margin = self.width // 100
        sheet_width = self.width - 2 * self.margin - SCROLLBAR_WIDTH
        self.sheet = Sheet(sheet_width, self.height - 2 * self.margin - INPUT_HEIGHT)
        self.calculator = Calculator(path)
        self.editor = Editor(self.calculator)
        self.typed_ahead = []  # type: list
        self.is_busy = False
        self._start = self._seconds = 0  # type: Any
        self._outer_poll = None  # type: Any
        greeting = ["ucas %s. Type help." % __version__] + self.calculator.settings
        self.sheet.add(self.sheet.text("\n".join(greeting), FAINT))

    def run(self) -> None:
        """Answer keys until `quit`, or END_OF_INPUT on an empty line."""
        self.draw()
        calculator = self.calculator
        while True:
            try:
                line = self._read_line()
                if line is None:
                    return
                try:
                    self._start_work()
                    with calculator:  # As `enter` does, but with the fewest frames on the stack.
                        question = calculator.begin(line)
                        reply = calculator.finish(question and evaluate(*question))
                    self.add_answer(line, reply)
                except (CasError, KeyboardInterrupt) as error:
                    self.add_error(line, error)
                finally:
                    limits.poll, self.is_busy = self._outer_poll, False
                    question = reply = None  # The next line may need their memory.
                self.editor = Editor(calculator)
                self.draw()
            except (MemoryError, RuntimeError):
                self.sheet.strips.clear()
                unload()
                self.sheet.add(self.sheet.text("error: out of memory", ACCENT))
                self.draw()

    def _read_line(self) -> Any:
        """Take keys until a line is entered, and return it; None to leave."""
        while True:
            key = self.typed_ahead.pop(0) if self.typed_ahead else self.keys()
            line = self.editor.text
            if (key == ENTER and is_quit(line)) or (key == END_OF_INPUT and not line):
                return None
            if key == ENTER and line.strip():
                return line
            if key:
                self.press(key)
            else:
                time.sleep(IDLE_SECONDS)

    def press(self, key: str) -> None:
        """Scroll or edit."""
        if key in (PAGE_UP, PAGE_DOWN):
            self.sheet.scroll_by(1 if key == PAGE_UP else -1)
            self.draw()
        else:
            had_hint = self.editor.hint
            self.editor.press(key)
            if had_hint or self.editor.hint:
                self.draw()
            else:
                self._draw_input()

    def _start_work(self) -> None:
        """Show the busy sign, and have ucas poll this screen."""
        self._outer_poll, limits.poll = limits.poll, self._poll
        self.is_busy, self._start, self._seconds = True, time.time(), 0
        self._draw_input()

    def add_answer(self, line: str, reply: Any) -> None:
        """Put a line on the sheet, with its answer and its notes."""
        strips = []  # type: list
        for shown in self.calculator.shown(reply):
            strips += with_room(self.sheet.answer, shown, self.calculator.style)
        self.sheet.add(self.sheet.question(line))
        self.sheet.add(strips + self._notes())

    def add_error(self, line: str, error: BaseException) -> None:
        """Put a line on the sheet, with its error."""
        column = error.column if isinstance(error, ParseError) else 0
        message = "error: %s" % (error if isinstance(error, CasError) else "cancelled")
        strips = self.sheet.question(line, column) + self.sheet.text(message, ACCENT)
        self.sheet.add(strips + self._notes())

    def _notes(self) -> list:
        notes = self.calculator.notes
        return self.sheet.text("note: " + "\nnote: ".join(notes), FAINT) if notes else []

    def _poll(self) -> bool:
        """Called by ucas as it works: show the seconds pass, and tell whether to give up."""
        # Near the end of a Pico's stack, these wait for a later call. Past it, it is no Pico's.
        left = PICO_STACK - stack_use()
        seconds = int(time.time() - self._start)
        if seconds != self._seconds and not 0 < left < DRAWING_STACK:
            self._seconds = seconds
            self._draw_input()
        key = "" if 0 < left < KEY_STACK else self.keys()
        while key not in ("", None, CANCEL):  # A CANCEL must not wait behind other keys.
            self.typed_ahead.append(key)
            key = self.keys() if len(self.typed_ahead) < TYPE_AHEAD else ""
        return key == CANCEL or bool(self._outer_poll and self._outer_poll())

    def _fill(self, x: int, y: int, width: int, height: int, colour: int) -> None:
        """Fill a rectangle. Places count from inside the margin."""
        scale, x, y = self.scale, x + self.margin, y + self.margin
        self.display.fill_rect(
            x * scale, y * scale, width * scale, height * scale, self.colours[colour]
        )

    def draw(self) -> None:
        """Draw everything."""
        sheet, margin = self.sheet, self.margin
        while self.calculator.notices:
            sheet.add(sheet.text(self.calculator.notices.pop(0), ACCENT))
        self._fill(-margin, -margin, self.width, self.height, PAPER)
        sheet.draw(self._fill)
        hidden = sheet.hidden()
        if hidden:
            thumb = max(4, sheet.height * sheet.height // (sheet.height + hidden))
            top = (sheet.height - thumb) * (hidden - sheet.scroll) // hidden
            self._fill(sheet.width + SCROLLBAR_WIDTH - 1, top, 1, thumb, FAINT)
        hint = sheet.text(self.editor.hint, ACCENT)[:HINT_LINES] if self.editor.hint else []
        top = sheet.height - LINE * len(hint)
        self._fill(0, top - 1, sheet.width, LINE * len(hint) + 1 if hint else 0, PAPER)
        for k, (_, (_, text, colour)) in enumerate(hint):
            draw_text(self._fill, text, 0, top + k * LINE, colour)
        self._draw_input()

    def _draw_input(self) -> None:
        """Draw the bottom line: the text and its cursor, or the busy sign."""
        top, margin = self.sheet.height + 1, self.margin
        self._fill(-margin, top - 1, self.width, INPUT_HEIGHT + margin, PAPER)
        self._fill(-margin, top, self.width, 1, FAINT)
        top += 2 + margin // 2
        if self.is_busy:
            seconds = ", %d s" % self._seconds if self._seconds else ""
            draw_text(self._fill, "⌛ working" + seconds, 0, top, ACCENT)
        else:
            shown, cursor = self.editor.window(self.width // 3)
            while text_width(shown[:cursor]) > self.sheet.width - 8:
                shown, cursor = shown[1:], cursor - 1
            x = text_width(shown[:cursor])
            draw_text(self._fill, shown[:cursor], 0, top, INK)
            self._fill(x, top, 1, HEIGHT, ACCENT)
            draw_text(self._fill, shown[cursor:], x + 2, top, INK)
        if hasattr(self.display, "show"):
            self.display.show()
