"""The one linear solver: sparse, fraction-free Gaussian elimination over rational functions.

A row is a polynomial in one extra variable v. The exponent of v is the column, and its
coefficient, a polynomial in the parameters, is the entry. Higher columns are eliminated first.
"""

from .._types import Callable, Fraction, Poly
from ..arith.errors import spend
from .arith import FIELD, coefficient, cross, degree
from .fraction import lowest_terms
from .gcd import primitive_above


def _eliminate(row: Poly, pivot: Poly, column: int, v: int) -> Poly:
    """Clear a column of the row with the pivot row."""
    spend(len(row) + len(pivot))
    here, there = lowest_terms(coefficient(row, v, column), coefficient(pivot, v, column))
    return cross(there, row, here, pivot)


def echelon(rows: list[Poly], v: int, tidy: "Callable | None" = None) -> dict[int, Poly]:
    """Return {pivot column: row} of an echelon form. It empties `rows`, to save memory.

    `tidy`, if given, maps a row to an equivalent one whose leading entry is truly non-zero. It
    must then drop the common factor itself, since that may be zero in disguise.
    """
    pivots = {}  # type: dict[int, Poly]
    order = sorted([(len(row), k) for k, row in enumerate(rows)])
    for _, k in order:
        row, rows[k] = rows[k], {}
        while True:
            if tidy:
                row = tidy(row)
            if not row:
                break
            column = degree(row, v)
            if column not in pivots:
                pivots[column] = row
                break
            row = _eliminate(row, pivots[column], column, v)
            if not tidy:
                row = primitive_above(row, v)
    return pivots


def back_substitute(pivots: dict[int, Poly], v: int) -> dict[int, Poly]:
    """Turn an echelon form into the reduced one, in place."""
    for column in sorted(pivots):
        row = pivots[column]
        for other in sorted({key >> v & FIELD for key in row}):
            if other != column and other in pivots:
                row = primitive_above(_eliminate(row, pivots[other], other, v), v)
        pivots[column] = row
    return pivots


def particular_solution(rows: list[Poly], v: int) -> "dict[int, Fraction] | None":
    """Solve for the unknowns in columns 1 and up, where column 0 holds the right-hand sides.

    Return {column: fraction} for the non-zero unknowns, with free ones zero; or None.
    """
    pivots = echelon(rows, v)
    if 0 in pivots:
        return None
    for column, row in pivots.items():
        kept = {k: c for k, c in row.items() if k >> v & FIELD in pivots or not k >> v & FIELD}
        pivots[column] = kept
    solution = {}
    for column, row in back_substitute(pivots, v).items():
        right = coefficient(row, v, 0)
        if right:
            solution[column] = lowest_terms(right, coefficient(row, v, column))
    return solution
