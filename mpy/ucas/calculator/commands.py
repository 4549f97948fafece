"""Commands that take an expression apart, and those of other calculators with their own rules."""

from .._types import Any, Tree
from ..arith.errors import MathError
from ..catalogue.lookup import MODULE, entry, load
from ..expr.canonical import mul
from ..printing.text import as_quotient
from ..trees.tree import free_symbols, head

RELATIONS = ("=", "!=", "<", "<=", ">", ">=")


def _quotient(f: Tree) -> tuple:
    """Return `as_quotient`, with a sum over a common denominator first."""
    if head(f) == "+":
        from ..algebra.rewrite import together

        f = together(f)
    return as_quotient(f)


def numer(f: Tree) -> Tree:
    """Return the numerator, which carries the sign."""
    is_negative, above, _ = _quotient(f)
    return mul(-1 if is_negative else 1, *above)


def denom(f: Tree) -> Tree:
    """Return the denominator."""
    return mul(*_quotient(f)[2])


def lhs(relation: Any, side: Any = 1) -> Any:
    """Return the left-hand side of an equation or an inequality."""
    if type(relation) is list:
        return [lhs(item, side) for item in relation]
    if head(relation) not in RELATIONS:
        raise MathError("only an equation or an inequality has sides")
    return relation[side]


def rhs(relation: Any) -> Any:
    """Return the right-hand side."""
    return lhs(relation, 2)


def taylor(f: Tree, x: str, order: Any, centre: Tree = 0) -> Tree:
    """Return the series up to and including an order."""
    return load(entry("series")[MODULE], "series", "taylor")(f, x, centre, order + 1)


def int(f: Tree, *ranges: Any) -> Tree:
    """Return an integral. Some calculators mean the integer part by this name."""
    if not (ranges or free_symbols(f)):
        raise MathError("int is the integral; for the integer part write floor")
    return load(entry("integrate")[MODULE], "integrate", "int")(f, *ranges)
