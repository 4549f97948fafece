"""Tables of values."""

from ucas import CasError, Expr, MathError, N, floor, subs

from ._types import Any
from .definitions import symbols_in

MOST_ROWS = 100
USAGE = "write table(f, x, a, b, step), for 1 to %d rows" % MOST_ROWS


def _cell(value: Any, digits: int) -> str:
    """Return an integer as it is, and any other value with decimals."""
    text = str(value)
    if text.lstrip("-").isdigit():
        return text
    decimal = N(value, digits)
    text = str(decimal)
    return text.strip("()").replace("j", "i") if isinstance(decimal, complex) else text


class Table:
    """table(f, x, a, b, step), where f may be a list. `rows` holds the texts, the heading first."""

    def __init__(self, args: tuple, digits: int) -> None:
        try:
            functions, x, start, end, step = args if args[4:] else args + (1,)
            count = int(floor((end - start) / step)) + 1
        except (CasError, TypeError, ValueError):
            raise MathError(USAGE)
        if not (0 < count <= MOST_ROWS and symbols_in(x) == [str(x)]):
            raise MathError(USAGE)
        functions = [functions] if isinstance(functions, Expr) else functions
        self.rows = [[str(x)] + [str(f).replace("**", "^") for f in functions]]
        for k in range(count):
            point = start + k * step
            row = [str(point) if "pi" in str(point) else _cell(point, digits)]
            for f in functions:
                try:
                    row.append(_cell(subs(f, x, point), digits))
                except MathError:
                    row.append("undefined")
            self.rows.append(row)

    def __str__(self) -> str:
        widths = [max(map(len, column)) for column in zip(*self.rows)]
        padded = [
            [" " * (w - len(cell)) + cell for w, cell in zip(widths, row)] for row in self.rows
        ]
        return "\n".join(map("  ".join, padded))
