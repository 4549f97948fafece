"""The `count_solutions` command."""

from .._types import Any, Tree
from ..expr.canonical import mul
from ..poly.arith import pdiff
from ..poly.groebner import buchberger, is_finite, to_lex
from .coefficients import variables_from
from .ideals import prepared
from .polynomials import degree, div, gcdex


def _square_free(f: Tree, slope: Tree, x: str, modulus: "int | None") -> Tree:
    """Return the product of the distinct factors of a polynomial in x, given its derivative."""
    if modulus:
        from .factoring import factor_list

        return mul(*[pair[1] for pair in factor_list(f, x, modulus)[2]])
    return div(f, gcdex(f, slope, x)[3], x)[1]


def count_solutions(equations: list, *variables: Any, modulus: "int | None" = None) -> Tree:
    """Return the number of distinct solutions over the algebraic closure, or oo.

    Adding the square-free part of each variable's own equation makes all solutions simple.
    """
    symbols = variables_from(variables, equations)
    for k in range(len(symbols) + 1):
        x = symbols[k % len(symbols)]
        ring, order, tops, _ = prepared(
            equations, [x] + [y for y in symbols if y != x], "grevlex", modulus
        )
        basis = buchberger(tops, order)
        if not is_finite(basis, order):
            return "oo"
        basis, count = to_lex(basis, order)
        if count < 2 or k == len(symbols):
            break
        own = _square_free(ring.tree(basis[0]), ring.tree(pdiff(basis[0], order.low)), x, modulus)
        if degree(own, x) == count:
            break
        equations = equations + [own]
    return count
