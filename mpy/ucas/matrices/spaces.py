"""The rank and the null space, both read off the reduced row echelon form."""

from ..algebra.matrices import rref
from ..expr.canonical import neg
from .arithmetic import as_rows


def nullspace(matrix: list) -> list:
    """Return a basis of the solutions of matrix*v = 0, each free variable being 1 in turn."""
    rows = rref(as_rows(matrix))
    pivots = {row.index(1): row for row in rows if any(row)}  # A row's first 1 is its pivot.
    columns = range(len(rows[0]))
    return [
        [neg(pivots[k][free]) if k in pivots else int(k == free) for k in columns]
        for free in columns
        if free not in pivots
    ]


def rank(matrix: list) -> int:
    """Return the number of independent rows. Symbols are generic."""
    return sum(map(any, rref(as_rows(matrix))))
