"""Products and lengths of vectors, and vector calculus in Cartesian coordinates."""

from .._types import Tree
from ..api.commands import checked
from ..arith.errors import MathError
from ..calculus.diff import derivative
from ..expr.canonical import neg, power, sqrt, sub
from ..expr.construct import build
from .arithmetic import entries, inner, mismatch, tidied, trace

TURNS = ((1, 2), (2, 0), (0, 1))  # For each axis, the two that follow it.


def _vectors(u: list, v: list, length: int = 0) -> tuple:
    """Return two vectors of one length. Each may be given as a matrix of one row or column."""
    pair = entries(u), entries(v)
    for given, flat in zip((u, v), pair):
        if len(given) not in (1, len(flat)) or len(flat) != (length or len(pair[0])):
            raise mismatch("expected two vectors of %s" % (length or "the same length"), u, v)
    return pair


def dot(u: list, v: list) -> Tree:
    """Return the scalar product. Complex entries are not conjugated."""
    return inner(*_vectors(u, v))


def cross(u: list, v: list) -> list:
    """Return the vector product."""
    u, v = _vectors(u, v, 3)
    return [inner((u[j], neg(u[k])), (v[k], v[j])) for j, k in TURNS]


def norm(v: list) -> Tree:
    """Return the length of a vector, or Frobenius's norm of a matrix."""
    return sqrt(tidied(build("+", [power(build("abs", (entry,)), 2) for entry in entries(v)])))


def gradient(f: Tree, variables: list) -> list:
    """Return the partial derivatives."""
    if len({checked("s", x) for x in variables}) < len(variables):
        raise MathError("a variable is named twice")
    return [derivative(f, x) for x in variables]


def jacobian(field: list, variables: list) -> list:
    """Return the matrix whose rows are the gradients of the components."""
    return [gradient(f, variables) for f in _vectors(field, field)[0]]


def hessian(f: Tree, variables: list) -> list:
    """Return the matrix of the second derivatives."""
    return jacobian(gradient(f, variables), variables)


def divergence(field: list, variables: list) -> Tree:
    """Return the trace of the Jacobian."""
    return trace(jacobian(*_vectors(field, variables)))


def curl(field: list, variables: list) -> list:
    """Return the curl of a field in three dimensions."""
    slopes = jacobian(*_vectors(field, variables, 3))
    return [tidied(sub(slopes[k][j], slopes[j][k])) for j, k in TURNS]
