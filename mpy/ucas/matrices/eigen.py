"""Eigenvalues, as the roots of the characteristic polynomial, and their eigenvectors."""

from .._types import Any, Tree  # noqa: F401
from ..algebra.decide import is_null
from ..algebra.matrices import charpoly
from ..algebra.ring import Ring
from ..algebra.roots import polynomial_roots
from ..api.surface import Expr
from ..calculus.diff import derivative
from ..expr.canonical import divide, neg
from ..expr.construct import substitute
from ..poly.fraction import residue
from ..trees.tree import head
from .arithmetic import shifted, square, tidied
from .spaces import nullspace

UNKNOWN = "#x"  # No user can type it.


def spectrum(matrix: list) -> list:
    """Return (eigenvalue, multiplicity m, coefficients) for each eigenvalue, in `solve`'s order.

    The coefficients are those of the characteristic polynomial in powers of x - eigenvalue,
    from the power m up.
    """
    taylor = [charpoly(square(matrix), UNKNOWN)]
    for k in range(len(matrix)):
        taylor.append(divide(derivative(taylor[k], UNKNOWN), k + 1))
    values = polynomial_roots(taylor[0], UNKNOWN)
    found = []
    for value in map(tidied, values):
        coefficients = [substitute(f, {UNKNOWN: value}) for f in taylor]
        count = 1
        while len(values) < len(matrix) and is_null(coefficients[count]):
            count += 1
        found.append((value, count, coefficients[count:]))
    return found


def _lowered(entry: Tree, root: Tree) -> Tree:
    """Return a rational function of a RootOf as a polynomial of the least degree in it."""
    zero = substitute(root[1], {Ring([root[1]]).kernels[0]: root})
    ring = Ring([entry, zero])
    f = residue(ring.fraction(entry), ring.fraction(zero)[0], ring.variable(root))
    # With surds in it, the entry's divisor may be zero at another root.
    return entry if is_null(ring.tree(f[1])) else ring.quotient(ring.reduce(f))


def in_terms_of(value: Tree, rows: list) -> list:
    """Tidy entries that may hold an eigenvalue."""
    is_root = head(value) == "RootOf"
    return [[_lowered(entry, value) if is_root else tidied(entry) for entry in row] for row in rows]


class Multiplicities(dict):
    """A dict that prints in the order of `_tree`, its items as a list of tuple nodes."""

    _tree = _form = None  # type: Any

    def __repr__(self) -> str:
        return "{%s}" % ", ".join(["%s: %d" % (Expr(value), k) for _, value, k in self._tree])

    __str__ = __repr__

    def _notation(self) -> list:
        row = ["", ["text", "{"]]  # type: list
        for _, value, count in self._tree:
            row += (value,), ": %d" % count, ", "
        return row[:-1] + [["text", "}"]]


def eigenvals(matrix: list) -> Tree:
    """Return a dict of the eigenvalues and their algebraic multiplicities."""
    found = Multiplicities()
    found._tree = []
    for value, count, _ in spectrum(matrix):
        found._tree.append((",", value, count))
        found[Expr(value)] = count
    found._form = "value", found
    return found._form


def eigenvects(matrix: list) -> list:
    """Return (eigenvalue, multiplicity, a basis of its eigenvectors) for each eigenvalue."""
    return [
        (",", value, count, in_terms_of(value, nullspace(shifted(matrix, neg(value)))))
        for value, count, _ in spectrum(matrix)
    ]
