"""The matrix exponential and symbolic powers, as sums over the generalised eigenspaces."""

from .._types import Tree
from ..algebra.decide import is_null
from ..algebra.rewrite import common_factor, multiply_out
from ..arith.errors import Unsupported
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.functions import apply
from ..trees.tree import as_scaled, factors, terms
from .arithmetic import entries, entrywise, raised, shifted, times
from .eigen import in_terms_of, spectrum


def _weight(matrix: list, ratios: list, value: Tree, count: int, coefficients: list) -> list:
    """Return the matrix that multiplies f(value) in f(matrix), given one item of the `spectrum`.

    `ratios` are those of each derivative of f at the value to the one before.

    With N = matrix - value, let Q be the polynomial in N that has these coefficients, over the
    first. Q is zero on the other eigenspaces and N is nilpotent on this one, so 1 - (1 - Q)^count
    projects onto it, and there the Taylor series of f ends after `count` terms.
    """
    nilpotent = shifted(matrix, neg(value))
    rest = times(0, matrix)  # It becomes 1 - Q, by Horner's rule.
    for coefficient in reversed(coefficients[1:]):
        rest = times(shifted(rest, neg(coefficient)), nilpotent)
    rest = in_terms_of(value, times(rest, power(coefficients[0], -1)))
    weight = projection = shifted(times(-1, raised(rest, count)), 1)
    for k in range(count - 1, 0, -1):
        higher = times(times(nilpotent, weight), divide(ratios[k - 1], k))
        weight = entrywise("+", (projection, higher))
    return in_terms_of(value, weight)


def exponential(matrix: list, t: Tree = 1) -> list:
    """Return exp(matrix*t) for a square matrix, with cos and sin where an eigenvalue holds I."""
    # Without a factor that all entries share, the eigenvalues may be free of parameters.
    shared = common_factor([entry for entry in entries(matrix) if entry] or [1])
    matrix, t = times(matrix, power(shared, -1)), mul(t, shared)
    weights = {}  # type: dict  # by function; conjugates meet here, and their I cancels
    for item in spectrum(matrix):
        weight = _weight(matrix, [t] * len(matrix), *item)
        exponent = multiply_out(mul(item[0], t))
        imaginary = add(*[term for term in terms(exponent) if "I" in factors(term)])
        growth, angle = power("E", sub(exponent, imaginary)), multiply_out(divide(imaginary, "I"))
        for name, unit in ("cos", 1), ("sin", "I"):
            number, function = as_scaled(mul(growth, apply(name, angle)))
            weights.setdefault(function, []).append(times(weight, mul(number, unit)))
    parts = [times(in_terms_of(0, entrywise("+", weights[f])), f) for f in weights]
    return entrywise("+", parts)


def symbolic_power(matrix: list, n: Tree) -> list:
    """Return a formula for the n-th power of a square matrix that has an inverse."""
    parts = []
    for item in spectrum(matrix):
        value = item[0]
        if is_null(value):  # Then the first few powers follow no formula.
            raise Unsupported("a singular matrix needs a whole number for its exponent")
        ratios = [divide(sub(n, k), value) for k in range(len(matrix))]
        parts.append(times(_weight(matrix, ratios, *item), power(value, n)))
    return entrywise("+", parts)
