"""Plots: which cells of a grid a curve passes through, for pixels and for characters alike."""

from ucas import Expr, MathError, N, lambdify

from ._types import Any
from .results import check_poll

USAGE = "write plot(f, x, a, b), with real numbers a < b"
DEFAULT_RANGE = (-10, 10)
BISECTIONS = 12
SURVEY_POINTS = 61
LABEL_COLUMNS = 8


def read_arguments(args: tuple, usual_range: tuple) -> tuple:
    """Return (curves, variable, a, b). The variable and the range may be left out."""
    if not args:
        raise MathError(USAGE)
    curves = args[0] if isinstance(args[0], list) else [args[0]]
    rest = args[1] if len(args) == 2 and isinstance(args[1], tuple) else args[1:]
    if not curves or len(rest) > 3 or not all([isinstance(f, Expr) for f in curves]):
        raise MathError(USAGE)
    if len(rest) % 2:
        variable, rest = rest[0], rest[1:]
    else:
        variable = min([str(symbol) for f in curves for symbol in f.free_symbols] or ["x"])
    a, b = [N(end) for end in rest or usual_range]
    if not (isinstance(a, float) and isinstance(b, float) and 0 < b - a < float("inf")):
        raise MathError(USAGE)
    return curves, variable, a, b


def real_value(function: Any, x: float) -> Any:
    """Return function(x), or None where it is not a finite real number."""
    try:
        y = function(x) * 1.0
    except (ArithmeticError, ValueError, TypeError, MathError):
        return None
    return y if isinstance(y, float) and y - y == 0 else None


def _is_continuous(function: Any, left: tuple, right: tuple) -> bool:
    """Tell whether to join two points: closing in on the steepest part must shrink the gap."""
    gap = abs(right[1] - left[1])
    for _ in range(BISECTIONS):
        x = (left[0] + right[0]) / 2
        y = real_value(function, x)
        if y is None:
            return False
        if abs(y - left[1]) > abs(y - right[1]):
            right = x, y
        else:
            left = x, y
    return abs(right[1] - left[1]) < gap / 2


def _place(fraction: float, count: int) -> int:
    """Return the cell that lies so far along a line of them; -1 or `count` beyond its ends."""
    return int(max(-1, min(count, fraction * (count - 1))) + 1.5) - 1


def shown_range(values: list) -> tuple:
    """Return (low, high) for some values, leaving out the few that run off near a pole."""
    if not values:
        raise MathError("there are no real values to plot in this range")
    values.sort()
    tail = len(values) // 10
    low, high = values[tail], values[-1 - tail]
    reach = 2 * (high - low) or values[-1] - values[0]
    low = values[0] if values[0] >= low - reach else low - reach / 2
    high = values[-1] if values[-1] <= high + reach else high + reach / 2
    # A curve that is flat but for rounding must not have its noise blown up.
    if high - low <= abs(high) / 100000:
        margin = abs(high) / 2 or 1
        return low - margin, high + margin
    return low, high


def _labels(low: float, high: float) -> list[str]:
    """Return short texts for the ends of an axis, with enough digits to tell them apart."""
    for form in ("%.3g", "%.5g", "%.7g"):
        texts = [form % (low + 0.0), form % (high + 0.0)]
        if texts[0] != texts[1]:
            break
    return texts


class Plot:
    """Curves over a range: plot(f, x, a, b), where f may be a list."""

    def __init__(self, *args: Any) -> None:
        curves, variable, self.left, self.right = read_arguments(args, DEFAULT_RANGE)
        self.functions = [lambdify(variable, f) for f in curves]
        values = []
        for function in self.functions:
            values += [y for _, y in self._points(function, SURVEY_POINTS) if y is not None]
        self._set_range(values)

    def _set_range(self, values: list) -> None:
        self.low, self.high = shown_range(values)
        margin = (self.high - self.low) / 20
        self.bottom, self.top = self.low - margin, self.high + margin

    def _points(self, function: Any, count: int) -> Any:
        """Yield evenly spaced (x, y)."""
        for k in range(count):
            check_poll()
            x = (self.left * (count - 1 - k) + self.right * k) / (count - 1)
            yield x, real_value(function, x)

    def fit(self, aspect: float) -> None:
        """Suit the ranges to a picture that is so many times as wide as high. A graph's stay."""

    def paths(self, count: int) -> Any:
        """Yield points (x, y) to join, for so many columns; and None wherever a line ends."""
        for function in self.functions:
            last = None
            for point in self._points(function, count):
                if point[1] is None:
                    point = None
                elif last and abs(self.row(point[1], count) - self.row(last[1], count)) > 1:
                    if not _is_continuous(function, last, point):
                        yield None
                yield point
                last = point
            yield None

    def labels(self) -> list[str]:
        """Return the texts for the values `low`, `high`, `left` and `right`."""
        return _labels(self.low, self.high) + _labels(self.left, self.right)

    def row(self, y: float, rows: int) -> int:
        """Return the row of a value, from 0 at the top; -1 or `rows` if it is off the grid."""
        return _place((self.top - y) / (self.top - self.bottom), rows)

    def column(self, x: float, columns: int) -> int:
        """Return the column of a value likewise, from 0 on the left."""
        return _place((x - self.left) / (self.right - self.left), columns)

    def axes(self, columns: int, rows: int) -> tuple[int, int]:
        """Return the column of the y axis and the row of the x axis. Each may be off the grid."""
        return self.column(0, columns), self.row(0, rows)

    def strokes(self, columns: int, rows: int) -> Any:
        """Yield (column, first row, last row) for the vertical strokes that draw the curves."""
        for function in self.functions:
            last = (0, None)  # type: tuple
            for column, point in enumerate(self._points(function, columns)):
                if point[1] is not None:
                    row = self.row(point[1], rows)
                    spans = [(column, row, row)]
                    before = row if last[1] is None else self.row(last[1], rows)
                    if abs(row - before) > 1 and _is_continuous(function, last, point):
                        middle = (row + before) // 2
                        near, far = (middle + 1, middle) if row > before else (middle, middle + 1)
                        spans = [(column - 1, before, far), (column, near, row)]
                    for place, one_end, other_end in spans:
                        first = max(0, min(one_end, other_end))
                        final = min(rows - 1, max(one_end, other_end))
                        if first <= final:
                            yield place, first, final
                last = point

    def as_text(self, width: int, rows: int, unicode: bool) -> str:
        """Return the plot in characters, with the ends of both ranges marked."""
        self.fit((width - LABEL_COLUMNS) / (2 * rows))  # A character is twice as high as wide.
        low, high, left, right = self.labels()
        labels = {self.row(self.low, rows): low, self.row(self.high, rows): high}
        margin = max([len(text) for text in labels.values()]) + 1
        columns = max(9, width - margin - 2) | 1  # odd, so that a symmetric range has a middle
        axis_column, axis_row = self.axes(columns, rows)
        grid = [bytearray((b"-" if row == axis_row else b" ") * columns) for row in range(rows)]
        for row in range(rows) if 0 <= axis_column < columns else ():
            grid[row][axis_column] = ord("+" if row == axis_row else "|")
        for column, first, final in self.strokes(columns, rows):
            for row in range(first, final + 1):
                grid[row][column] = ord("*")
        lines = []
        for row in range(rows):
            cells, text = bytes(grid[row]).decode(), labels.get(row, "")
            for plain, drawn in zip("-|+*", "─│┼•") if unicode else ():
                cells = cells.replace(plain, drawn)
            lines.append((" " * (margin - 1 - len(text)) + text + " " + cells).rstrip())
        lines.append(" " * margin + left + " " * max(1, columns - len(left + right)) + right)
        return "\n".join(lines)
