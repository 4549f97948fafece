"""Rounding, remainders and their like, written in functions that every command already knows."""

from .._types import Any, Tree
from ..arith.errors import MathError
from ..expr.construct import as_expression, build
from ..expr.rewriting import distribute
from ..expr.signs import signs
from ..syntax.parser import formula
from ..trees.kinds import COMPLEX
from ..trees.tree import fold


def _by_formula(text: str, u: Any, v: Any = 0) -> Any:
    """Return a formula of the real values u and v; u may be a list of them."""
    if type(u) is list:
        return [_by_formula(text, item, v) for item in u]
    if COMPLEX in (signs(as_expression(u)), signs(as_expression(v))):
        raise MathError("expected a real number")
    return fold(formula(text), lambda node, args: build(node[0], args), {"u": u, "v": v})


def ceiling(u: Tree) -> Tree:
    """Return the least integer that is not below u."""
    return _by_formula("-floor(-u)", u)


def Mod(u: Tree, v: Tree) -> Tree:
    """Return the remainder, which has the sign of v."""
    return _by_formula("u-v*floor(u/v)", u, v)


def round(u: Tree, places: Tree = 0) -> Tree:
    """Return u to so many decimal places, with ties away from zero."""
    if not isinstance(places, int):
        raise MathError("round takes a whole number of decimal places")
    return _by_formula("sign(u)*floor(abs(u)*10^v+1/2)/10^v", u, places)


def real_root(u: Tree, n: Tree) -> Tree:
    """Return the real root of a real u if n is odd, and otherwise the principal root."""
    if not isinstance(n, int):
        raise MathError("real_root takes an integer index")
    if n % 2 == 0 or n == 1 or signs(as_expression(u)) == COMPLEX:
        return build("root", (u, n))
    return _by_formula("cbrt(u)" if n == 3 else "sign(u)*abs(u)^(1/v)", u, n)


def nPr(n: Tree, k: Tree) -> Tree:
    """Return the number of ways to arrange k of n things."""
    text = "binomial(u,v)*factorial(v)" if isinstance(k, int) else "factorial(u)/factorial(u-v)"
    return _by_formula(text, n, k)


def degrees(angle: Tree) -> Tree:
    """Return the number of degrees in an angle."""
    if type(angle) is list:
        return list(map(degrees, angle))
    return distribute(as_expression(angle), _by_formula("180/pi", angle))


def radians(u: Tree) -> Tree:
    """Return the angle of u degrees."""
    return _by_formula("pi*u/180", u)


def log2(u: Tree) -> Tree:
    """Return the logarithm to base 2."""
    return build("log", (u, 2))
