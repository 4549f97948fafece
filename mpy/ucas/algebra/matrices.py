"""The commands on matrices, which are lists of rows, and linear systems."""

from .._types import Tree
from ..api.commands import checked
from ..arith.errors import MathError
from ..catalogue.lookup import hook
from ..expr.canonical import add, mul, neg, power, sub
from ..poly.arith import ABOVE, ONE, coefficient, cross, degree, pmul, pquo, pscale, split
from ..poly.linear import back_substitute, echelon
from ..trees.function_table import family
from ..trees.tree import has, head, nodes
from .coefficients import is_rational, normal, pruned, tidy_tree
from .ring import Ring

COLUMN = "#"  # the symbol whose exponent is the column, counted from the right


def _width(matrix: list, square: bool = True) -> int:
    """Return the number of columns, once the shape and the entries are checked."""
    for row in matrix or [0]:
        if type(row) is not list or not row:
            raise MathError("a matrix is a list of rows, such as [[1, 2], [3, 4]]")
        if len([checked("e", entry) for entry in row]) != len(matrix[0]):
            raise MathError("the rows of a matrix must have the same length")
    if square and len(matrix) != len(matrix[0]):
        raise MathError("the matrix must be square, not %dx%d" % (len(matrix), len(matrix[0])))
    return len(matrix[0])


def _rows(matrix: list) -> tuple:
    """Return (ring, variable, a fraction for each row, whose numerator suits the linear solver)."""
    trees = []
    for row in matrix:
        trees.append(add(*[mul(entry, power(COLUMN, k)) for k, entry in enumerate(reversed(row))]))
    ring = Ring(trees, [COLUMN])
    is_rational(ring, [])  # refuses oo
    v, fractions = ring.variable(COLUMN), [ring.fraction(tree) for tree in trees]
    for _, bottom in fractions:
        pruned(ring, (ONE, bottom), v)  # refuses a divisor that is zero in disguise
    return ring, v, fractions


def _with_identities(value: Tree) -> Tree:
    """Simplify a result with circular or hyperbolic functions: a rotation's determinant is 1."""
    has_waves = any([family(head(node)) in ("circular", "hyperbolic") for node in nodes(value)])
    tidy = has_waves and hook("tidy", "[")
    return tidy(value) if tidy else value


def det(matrix: list) -> Tree:
    """Return the determinant."""
    return _with_identities(_bareiss(matrix))


def _bareiss(matrix: list) -> Tree:
    """Return the determinant, by Bareiss's elimination.

    That is an identity between polynomials, so a pivot that is zero in disguise does no harm.
    """
    width = _width(matrix)
    ring, v, fractions = _rows(matrix)
    rows = [top for top, _ in fractions]
    previous = scale = ONE
    for column in range(width - 1, -1, -1):
        usable = [(len(row), k) for k, row in enumerate(rows) if degree(row, v) == column]
        if not usable:
            return 0
        k = min(usable)[1]
        scale = pscale(pmul(scale, fractions[column][1]), -1 if k % 2 else 1)
        pivot = rows.pop(k)
        leading = coefficient(pivot, v, column)
        for k, row in enumerate(rows):
            rows[k] = pquo(cross(leading, row, coefficient(row, v, column), pivot), previous)
        previous = leading
    return tidy_tree(ring, (previous, scale))


def charpoly(matrix: list, x: str = "x") -> Tree:
    """Return the determinant of x times the identity, less the matrix."""
    width = _width(matrix)
    if any([has(entry, x) for row in matrix for entry in row]):
        raise MathError(x + " occurs in the matrix: name another variable")
    return _bareiss(
        [[sub(x if j == k else 0, matrix[j][k]) for k in range(width)] for j in range(width)]
    )


def rref(matrix: list) -> list:
    """Return the reduced row echelon form. Symbols are generic, so not zero."""
    width = _width(matrix, False)
    ring, v, fractions = _rows(matrix)
    rows = [top for top, _ in fractions]
    pivots = back_substitute(echelon(rows, v, lambda row: normal(ring, row, v)), v)
    found = []
    for column in sorted(pivots, reverse=True):
        row = normal(ring, pivots[column], v)
        leading = coefficient(row, v, column)
        entries = [(coefficient(row, v, width - 1 - k), leading) for k in range(width)]
        found.append([_with_identities(tidy_tree(ring, entry)) for entry in entries])
    return found + [[0] * width for _ in matrix[len(found) :]]


def inv(matrix: list) -> list:
    """Return the inverse, by reducing the matrix with the identity beside it."""
    width = _width(matrix)
    found = rref([row + [int(j == k) for k in range(width)] for j, row in enumerate(matrix)])
    if not found[-1][width - 1]:
        raise MathError("the matrix is singular")
    return [row[width:] for row in found]


def linear_solutions(equations: list, unknowns: list) -> "list | None":
    """Return the tuples, one or none, that make each numerator zero; None if one is not linear.

    An unknown that is left free stands for itself.
    """
    ring = Ring(equations, unknowns)
    low = ring.variable(unknowns[-1])
    monomials = [1 << ring.variable(x) - low for x in unknowns] + [0]
    matrix = []
    for equation in equations or [0]:
        pieces = split(ring.raw_fraction(equation)[0], low, ABOVE)
        matrix.append([ring.tree(pieces.pop(key, {}), 1 if key else -1) for key in monomials])
        if pieces:
            return None
    values = list(unknowns)
    weights = [neg(x) for x in unknowns] + [1]  # as each column stands on the right-hand side
    for row in rref(matrix):
        used = [k for k, entry in enumerate(row) if entry]
        if used == [len(unknowns)]:
            return []
        if used:
            values[used[0]] = add(*[mul(row[k], weights[k]) for k in used[1:]])
    return [(",",) + tuple(values)]
