"""Parametric and polar plots."""

from ucas import MathError, cos, lambdify, parse, pi, sin

from ._types import Any
from .plot import Plot, read_arguments, real_value, shown_range
from .results import check_poll

STEPS = 8192  # The range of the parameter is cut no finer than this.
LONGEST_STRIDE = 64  # In those steps.
MOST_STRETCH = 8  # A curve that is flatter or thinner than this does not get equal scales.


class Curve(Plot):
    """plot((x, y), t, a, b), or polar(r, t, a, b). The range is one turn if it is left out."""

    def __init__(self, args: tuple, is_polar: bool, is_in_degrees: bool) -> None:
        unit = pi / 180 if is_in_degrees else 1
        args = args if is_polar else (list(args[0]),) + args[1:]
        pair, t, self.start, self.end = read_arguments(args, (0, 2 * pi / unit))
        if len(pair) != 2 - is_polar:
            raise MathError("write plot((x, y), t, a, b), or polar(r, t, a, b)")
        if is_polar:
            pair = [pair[0] * part(parse(str(t)) * unit) for part in (cos, sin)]
        self.functions = [lambdify(t, f) for f in pair]
        points = [self._point(k) for k in range(0, STEPS + 1, LONGEST_STRIDE // 2)]
        xs, ys = [[point[axis] for point in points if point] for axis in (0, 1)]
        self.left, self.right = shown_range(xs)
        self._set_range(ys)

    def _point(self, k: int) -> Any:
        """Return (x, y) after so many STEPS, or None where there is no such point."""
        check_poll()
        t = (self.start * (STEPS - k) + self.end * k) / STEPS
        point = real_value(self.functions[0], t), real_value(self.functions[1], t)
        return None if None in point else point

    def fit(self, aspect: float) -> None:
        """Widen one range until both axes have one scale, so that a circle is round."""
        width, height = self.right - self.left, self.top - self.bottom
        if 1 / MOST_STRETCH < width / height < MOST_STRETCH:
            across, up = max(0, height * aspect - width) / 2, max(0, width / aspect - height) / 2
            self.left, self.right = self.left - across, self.right + across
            self.bottom, self.top = self.bottom - up, self.top + up

    def _cell(self, point: Any, columns: int, rows: int) -> Any:
        return point and (self.column(point[0], columns), self.row(point[1], rows))

    def paths(self, columns: int, rows: int = 0) -> Any:
        """Yield points in cells that touch, taking shorter strides where the curve is fast."""
        k, stride, last = 0, 0, None  # type: int, int, Any
        while k < STEPS:
            point = self._point(min(STEPS, k + stride))
            cell = self._cell(point, columns, rows or columns)
            is_far = cell and last and max(abs(cell[0] - last[0]), abs(cell[1] - last[1])) > 1
            if is_far and stride > 1:
                stride //= 2
                continue
            if is_far:
                yield None
            if cell != last:
                yield point
            k, last = k + stride, cell
            stride = min(LONGEST_STRIDE, stride + stride // 4 + 1)
        yield None

    def strokes(self, columns: int, rows: int) -> Any:
        """Yield a stroke for each cell of the grid that the curve passes through."""
        for point in filter(None, self.paths(columns, rows)):
            column, row = self._cell(point, columns, rows)
            if 0 <= column < columns and 0 <= row < rows:
                yield column, row, row
