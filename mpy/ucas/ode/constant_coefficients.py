"""Linear equations and systems with constant coefficients, by the Laplace transform.

The operator is a matrix of polynomials in S, which stands for d/dx. The inverse transform of its
inverse is the response to an impulse, whose derivatives span the homogeneous solutions.
"""

from .._types import Tree
from ..algebra.matrices import inv, rref
from ..calculus.diff import derivative
from ..expr.canonical import add, mul
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..trees.tree import MINUS_INFINITY
from .residues import delayed, rational_inverse
from .shared import grouped

S = "#s"  # No user can type it.


def solution_space(operator: list, order: int, forcings: list, x: str) -> list[list]:
    """Return a particular solution and then a basis of the homogeneous ones, each as a vector.

    No entry of the operator has a degree above `order`.
    """
    transfer = inv(operator)
    vectors = [[0] * len(operator)]  # type: list
    late = vectors[0][:]  # The responses to steps and impulses.
    for k, forcing in enumerate(forcings):
        column = [row[k] for row in transfer]
        vector = []
        for entry in column:
            vector.append(_without_impulses(rational_inverse(entry, S, x)))
        for _ in range(order):
            vectors.append(vector)
            vector = [derivative(entry, x) for entry in vector]
        if forcing:
            from .laplace import transform_from
            from .steps import parts_by_start

            for start, addends in parts_by_start(forcing, x).items():
                is_late = start != MINUS_INFINITY
                transform = transform_from(start if is_late else 0, addends, x, S, False)
                total = late if is_late else vectors[0]
                for j, entry in enumerate(column):
                    part = rational_inverse(mul(entry, transform), S, x)
                    part = delayed(part, x, start) if is_late else _without_impulses(part)
                    total[j] = add(total[j], part)
    found = _simplest(vectors, x)
    found[0] = list(map(add, found[0], late))
    return found


def _without_impulses(f: Tree) -> Tree:
    return substitute(f, {impulse: 0 for impulse in calls(f, "DiracDelta")})


def _simplest(vectors: list, x: str) -> list[list]:
    """Reduce the first vector by the others, and those to a basis, by Gauss-Jordan elimination."""
    rows = [[grouped(entry, x) for entry in vector] for vector in vectors]
    keys = {(j, len(repr(f)), repr(f), f) for row in rows for j in range(len(row)) for f in row[j]}
    columns = sorted(keys)
    matrix = [[int(row is rows[0])] + [row[j].get(f, 0) for j, _, _, f in columns] for row in rows]
    found = []
    for row in filter(any, rref(matrix)):
        vector = [0] * len(rows[0])  # type: list
        for c, (j, _, _, f) in zip(row[1:], columns):
            vector[j] = add(vector[j], mul(c, f))
        found.append(vector)
    return found
