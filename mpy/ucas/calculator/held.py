"""The node (".", m, e, digits), which keeps the number m*10^e out of exact arithmetic.

With no digits it is exact, and holds back a huge power or factorial. Otherwise it is a decimal of
which only so many digits are right.
"""

from .._types import Any, Tree
from ..arith.errors import limits
from ..arith.number import is_number, parts
from ..expr.canonical import divide, mul
from ..expr.construct import build, is_expression, substitute
from ..trees.tree import MINUS_INFINITY, free_symbols, head, nodes

LARGE = 500  # About the digits of the largest exact value that N makes.
NEVER_HELD = (0, 1, -1, "I", "E", "oo", MINUS_INFINITY)


def _held(constant: Tree) -> Tree:
    return (".", constant, 0, 0)


def build_held(name: str, args: Any) -> Any:
    """Build a "." node again, or what syntax/holding.py has marked."""
    return bounded(args[0][1], args[1:]) if head(args[0]) == "value" else (name,) + tuple(args)


def bounded(name: str, args: Any) -> Any:
    """Build a node, without working out a constant that would have very many digits."""
    n, k = args[0], args[-1]
    if is_number(k) and is_expression(n) and n not in NEVER_HELD and not free_symbols(n):
        p, q = parts(k)
        if abs(p) // q * (len(repr(n)) + 1) // 2 > min(LARGE, limits.digits):
            if name == "^":
                return (name, _held(n), k)
            if name in ("factorial", "gamma") and p > 0:
                return (name, _held(n))
            if name in ("binomial", "nPr") and isinstance(n, int) and q == 1 and 0 < p < n:
                top, rest, orders = [("factorial", _held(j)) for j in (n, n - p, p)]
                return divide(top, rest if name == "nPr" else mul(rest, orders))
    return build(name, args)


def released(f: Tree) -> Tree:
    """Work out what was held back. It may be a LimitError."""
    return substitute(f, {u: u[1] for u in nodes(f) if head(u) == "." and not u[3]})
