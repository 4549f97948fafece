"""What the transforms and the methods of `dsolve` share."""

from .._types import Tree
from ..algebra.rewrite import cancel, multiply_out, separate
from ..arith.errors import Unsupported
from ..expr.canonical import add, divide, mul, neg
from ..expr.functions import apply
from ..trees.tree import as_power, factors, has, looks_negative, terms


def no_method() -> Unsupported:
    """Return the error for a question that no method here can finish."""
    return Unsupported("no method finds this in closed form")


def grouped(f: Tree, x: str) -> dict:
    """Multiply out, and return {product in x: its coefficient}."""
    groups = {}  # type: dict
    for term in terms(multiply_out(f)):
        free, dependent = separate(term, x)
        groups[dependent] = add(groups.get(dependent, 0), free)
    return groups


def collected(f: Tree, x: str) -> Tree:
    """Return f as a sum of products in x, whose coefficients are in lowest terms."""
    return add(*[mul(cancel(c), product) for product, c in grouped(f, x).items()])


def with_hyperbolic(f: Tree, x: str) -> Tree:
    """Write each pair of terms a*exp(u), ±a*exp(-u) as one, with cosh(u) or sinh(u)."""
    for term in terms(f):
        for growth in factors(term):
            base, u = as_power(growth)
            if base == "E" and has(u, x) and not looks_negative(u):
                a = divide(term, growth)
                for name, sign in ("cosh", 1), ("sinh", -1):
                    partner = divide(mul(sign, a), growth)
                    if partner in terms(f) and term in terms(f):
                        f = add(f, neg(term), neg(partner), mul(2, a, apply(name, u)))
    return f


def rate_of(u: Tree, x: str) -> Tree:
    """Return a where u = a*x + b, or 0 if u is not of that form."""
    groups = grouped(u, x)
    groups.pop(1, 0)
    return groups[x] if list(groups) == [x] else 0
