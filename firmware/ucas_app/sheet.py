"""What has been asked and answered, as strips of pixels that scroll.

A strip is (height, marks). The marks are an array with five numbers for each: x, y, width, height
and colour for a rectangle, or x, y, character code, 0 and colour for a character. A faint rectangle
is a dotted line. A line of text is kept smaller, as (height, (x, text, colour)).
"""

from array import array

from ucas import CasError, latex

from ._types import Any
from .font import HEIGHT, draw_text, text_width, wrapped
from .memory import with_room
from .results import as_text, check_poll, is_formula, is_plot, plain

PAPER, INK, FAINT, ACCENT = 0, 1, 2, 3
LINE = HEIGHT + 1
SCROLLBACK_BYTES = 6000
LABEL_WIDTH, COLUMN_GAP = 16, 10
STRIP_BYTES = 64  # about what a strip costs beyond its marks
LONGEST_FORMULA = 2500  # characters of LaTeX; a longer answer is shown as text


def _add_text(marks: Any, text: str, x: int, y: int, colour: int) -> None:
    for char in text:
        _add(marks, x, y, min(ord(char), 0x7FFF), 0, colour)
        x += text_width(char)


def _add(marks: Any, *mark: int) -> None:
    marks.extend(array("h", mark))


def _box_strip(box: tuple, left: int) -> tuple:
    from .boxes import pieces

    marks = array("h")
    for x, y, width, height, text in pieces(box):
        check_poll()
        if text is None:
            _add(marks, left + x, y + 1, width, height, INK)
        else:
            _add_text(marks, text, left + x, y + 1, INK)
    return box[1] + box[2] + 4, marks


def _plot_strip(plot: Any, width: int, height: int) -> tuple:
    """Return the curves and their dotted axes, with the ends of both ranges beside them."""
    from .boxes import small

    marks = array("h")
    plot.fit((width - LABEL_WIDTH) / (height - HEIGHT))
    low, high, left, right = [small(text) for text in plot.labels()]
    margin = max(text_width(low), text_width(high)) + 2
    columns, rows = width - margin, height - HEIGHT
    for text, value in ((low, plot.low), (high, plot.high)):
        y = max(0, plot.row(value, rows) - 2)
        _add_text(marks, text, margin - 2 - text_width(text), y, FAINT)
    _add_text(marks, left, margin, rows + 1, FAINT)
    _add_text(marks, right, width - text_width(right), rows + 1, FAINT)
    axis_column, axis_row = plot.axes(columns, rows)
    if 0 <= axis_row < rows:
        _add(marks, margin, axis_row, columns, 1, FAINT)
    if 0 <= axis_column < columns:
        _add(marks, margin + axis_column, 0, 1, rows, FAINT)
    for column, first, final in plot.strokes(columns, rows):
        _add_stroke(marks, margin + column, first, final - first + 1)
    return height, marks


def _add_stroke(marks: Any, x: int, y: int, height: int) -> None:
    """Add a vertical stroke of a curve. To save memory, it joins the last one if they line up."""
    left, top, wide, tall, colour = marks[-5:]
    if colour == ACCENT and (top, tall) == (y, height) and x in (left - 1, left + wide):
        marks[-5], marks[-3] = min(x, left), wide + 1
    elif colour == ACCENT and (left, wide) == (x, 1) and y in (top - height, top + tall):
        marks[-4], marks[-2] = min(y, top), tall + height
    else:
        _add(marks, x, y, 1, height, ACCENT)


def _table_strips(rows: list, width: int) -> list:
    """Return a strip for each row, with the cells set right in their columns; none if too wide."""
    widths = [max(map(text_width, column)) + COLUMN_GAP for column in zip(*rows)]
    strips = []  # type: list
    for row in rows if sum(widths) - COLUMN_GAP <= width else ():
        marks = array("h")
        for k, cell in enumerate(row):
            x = width - sum(widths[k + 1 :]) - text_width(cell)
            _add_text(marks, cell, x, 0, INK if strips else ACCENT)
        strips.append((LINE, marks))
    return strips


def _draw_marks(fill: Any, marks: Any, top: int) -> None:
    for start in range(0, len(marks), 5):
        x, y, width, height, colour = marks[start : start + 5]
        if not height:
            draw_text(fill, chr(width), x, top + y, colour)
        elif colour != FAINT:
            fill(x, top + y, width, height, colour)
        else:
            for step in range(0, max(width, height), 3):
                fill(x + step * (width > 1), top + y + step * (height > 1), 1, 1, colour)


def _bytes_of(strip: tuple) -> int:
    marks = strip[1]
    return STRIP_BYTES + (len(marks[1]) if isinstance(marks, tuple) else 2 * len(marks))


class Sheet:
    """Strips, oldest first, seen through a window. `scroll` pixels are hidden below it."""

    def __init__(self, width: int, height: int) -> None:
        self.width = width
        self.height = height
        self.strips = []  # type: list
        self.scroll = 0

    def add(self, strips: list) -> None:
        """Add strips and bring their start into view. Old ones go when memory is short."""
        while self.strips and sum(map(_bytes_of, self.strips + strips)) > SCROLLBACK_BYTES:
            self.strips.pop(0)
        self.strips += strips
        self.scroll = max(0, sum([strip[0] for strip in strips]) - self.height)

    def hidden(self) -> int:
        """Return how many pixels do not fit in the window."""
        return max(0, sum([strip[0] for strip in self.strips]) - self.height)

    def scroll_by(self, pages: int) -> None:
        """Move back by so many half windows, or forward if it is negative."""
        self.scroll = max(0, min(self.hidden(), self.scroll + pages * (self.height // 2)))

    def text(self, text: str, colour: int, left: int = 0) -> list:
        """Return the strips of a text, wrapped."""
        lines = [piece for line in text.split("\n") for piece in wrapped(line, self.width - left)]
        return [(LINE, (left, line, colour)) for line in lines]

    def question(self, line: str, column: int = 0) -> list:
        """Return the strips of a typed line, with a caret under a column if one is given."""
        strips = [(2, array("h"))] if self.strips else []  # type: list
        line = "> " + line + " "
        column += len("> ") if column else 0
        for piece in wrapped(line, self.width):
            strips.append((LINE, (0, piece, FAINT)))
            if 0 < column <= len(piece):
                strips.append((4, (max(0, text_width(piece[: column - 1]) - 1), "^", ACCENT)))
            column -= len(piece)
        return strips

    def answer(self, value: Any, style: str) -> list:
        """Return the strips of a result: a plot, a table, typeset on the right, or else as text."""
        if is_plot(value):
            return [_plot_strip(value, self.width, min(self.height, self.width * 3 // 10 + 24))]
        if hasattr(value, "rows"):
            return _table_strips(value.rows, self.width) or self.text(str(value), INK)
        if is_formula(value) and style not in ("plain", "latex"):
            try:
                return with_room(self._typeset, latex(value))
            except (ValueError, CasError, IndexError, MemoryError, RuntimeError) as error:
                if str(error) == "cancelled":  # Otherwise it is still an answer, as text.
                    raise
        text = as_text(value, style, 0) if style == "latex" else plain(value)
        is_short_result = not isinstance(value, str) and len(text) < self.width // 6
        left = self.width - text_width(text) - 1 if is_short_result else 0
        strips = []
        for line in text.split("\n") if text else ():
            for piece in wrapped(line, self.width - left):
                check_poll()  # A long answer takes seconds to wrap on a board.
                strips.append((LINE, (left, piece, INK)))
        return strips

    def _typeset(self, source: str) -> list:
        """Return the strips of a formula, moved right as far as its widest line allows."""
        from .typeset import TooWide, typeset

        if len(source) > LONGEST_FORMULA:
            raise TooWide
        strips, spare = [], self.width  # type: list, int
        for indent, line in typeset(source, self.width):
            if isinstance(line, str):
                strips += self.text(line, INK, indent)
                spare = 0
            else:
                strips.append(_box_strip(line, indent))
                spare = min(spare, self.width - indent - line[0])
        for _, marks in strips if spare else ():
            for start in range(0, len(marks), 5):
                marks[start] += spare
        return strips

    def draw(self, fill: Any) -> None:
        """Draw the strips that show. Those at the edges overhang, for the caller to cover."""
        top = self.scroll - self.hidden()
        for height, marks in self.strips:
            if -height < top < self.height and isinstance(marks, tuple):
                draw_text(fill, marks[1], marks[0], top, marks[2])
            elif -height < top < self.height:
                _draw_marks(fill, marks, top)
            top += height
