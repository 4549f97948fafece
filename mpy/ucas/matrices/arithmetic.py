"""Shapes, sums, products and powers of vectors and matrices."""

from .._types import Any, Tree
from ..api.commands import checked
from ..arith.errors import MathError, spend
from ..arith.number import check_bits
from ..expr.construct import as_expression, build
from ..printing.text import to_text
from ..trees.tree import LEAVES, as_power, factors, free_symbols, has, head, terms

PLAIN = ("", "/", "RootOf")  # The heads of factors that obey no identity worth a search.


def is_matrix(value: list) -> bool:
    """Tell a list of rows from a vector."""
    return list in map(type, value)


def as_rows(value: list) -> list:
    """Return a matrix, or a vector as one column, once its shape and entries are checked."""
    rows = value if is_matrix(value) else [[entry] for entry in value]
    for row in rows or [0]:
        if type(row) is not list or not row or len(row) != len(rows[0]):
            raise MathError("a matrix needs rows of the same length, not empty")
    return [list(map(as_expression, row)) for row in rows]


def Matrix(rows: Any) -> list:
    """Return a matrix or a vector as it is, once it is checked. Python's class prints so."""
    rows = checked("l", rows)
    as_rows(rows)
    return rows


def entries(value: list) -> list:
    """Return the entries of a vector or a matrix, row by row."""
    return sum(as_rows(value), [])


def shape(value: Any) -> str:
    """Return the words for the shape of a value, which are equal just if the shapes are."""
    if type(value) is not list:
        return "a scalar"
    rows = as_rows(value)
    if is_matrix(value):
        return "a %dx%d matrix" % (len(rows), len(rows[0]))
    return "a vector of %d" % len(rows)


def mismatch(need: str, *values: Any) -> MathError:
    """Return the error that says what shapes were needed, and which were given."""
    return MathError(need + ", not " + " and ".join(map(shape, values)))


def square(value: list) -> list:
    """Return a matrix that must be square."""
    rows = as_rows(value)
    if len(rows) != len(rows[0]) or not is_matrix(value):
        raise mismatch("expected a square matrix", value)
    return rows


def _length(entry: Tree) -> int:
    return len(to_text(entry))


def _may_shorten(term: Tree) -> bool:
    """Tell whether a term has two functions, or a power of a function or of a sum."""
    exponents = [k for base, k in map(as_power, factors(term)) if head(base) not in PLAIN]
    return exponents not in ([], [1])


def tidied(entry: Tree) -> Tree:
    """Return a constant multiplied out, as a + b*I; anything else in a short form."""
    if head(entry) in LEAVES:
        return entry
    from ..algebra.rewrite import multiply_out

    short = multiply_out(entry)
    if any(map(_may_shorten, terms(short))):
        from ..simplification.simplify import simplify

        short = simplify(short)
    if free_symbols(short) or has(short, "E"):
        return min(short, entry, key=_length)
    return multiply_out(short)


def inner(u: Any, v: Any) -> Tree:
    """Return the sum of the products of matching entries."""
    return tidied(build("+", [build("*", pair) for pair in zip(u, v)]))


def entrywise(name: str, operands: Any) -> Any:
    """Apply an operator to matching entries. A scalar matches every entry.

    Entries with symbols are left as the same operator leaves them outside a matrix.
    """
    lengths = [len(operand) for operand in operands if type(operand) is list]
    if lengths:
        spread = [a if type(a) is list else [a] * lengths[0] for a in operands]
        return [entrywise(name, matching) for matching in zip(*spread)]
    entry = build(name, operands)
    return entry if head(entry) == "=" or free_symbols(entry) else tidied(entry)


def eye(n: int) -> list:
    """Return the identity matrix."""
    if n < 1:
        raise MathError("expected a positive integer")
    spend(n * n)
    return [[0] * k + [1] + [0] * (n - 1 - k) for k in range(n)]


def transpose(matrix: list) -> list:
    """Return the columns as rows. A vector counts as a column."""
    return list(map(list, zip(*as_rows(matrix))))


def trace(matrix: list) -> Tree:
    """Return the sum of the diagonal."""
    return tidied(build("+", [row[k] for k, row in enumerate(square(matrix))]))


def times(a: Any, b: Any) -> Any:
    """Return a*b. A vector is a row on the left of a matrix, and a column on its right."""
    if type(a) is not list or type(b) is not list:
        return entrywise("*", (a, b))
    if not (is_matrix(a) or is_matrix(b)):
        raise MathError("to multiply two vectors, use dot or cross")
    if len(b) == 1 < len(a):  # So v*transpose(v) is the outer product.
        a = as_rows(a)
    rows, columns = as_rows(a) if is_matrix(a) else transpose(a), transpose(b)
    if len(rows[0]) != len(b):
        raise mismatch("the left needs as many columns as the right has rows", a, b)
    product = [[inner(row, column) for column in columns] for row in rows]
    return product if is_matrix(a) and is_matrix(b) else entries(product)


def raised(matrix: list, n: int) -> list:
    """Return a square matrix to a power that is not negative, by repeated squaring."""
    result = matrix if n & 1 else eye(len(matrix))
    while n > 1:
        check_bits(7 * max(map(_length, entries(matrix))))  # Squaring makes 7 bits of a digit.
        matrix, n = times(matrix, matrix), n >> 1
        if n & 1:
            result = times(result, matrix)
    return result


def shifted(matrix: list, value: Tree) -> list:
    """Return a square matrix plus a multiple of the identity."""
    return entrywise("+", (matrix, times(value, eye(len(matrix)))))
