"""The part of an angle or an exponent that grows, and so has to be kept out of a series."""

from .._types import Tree
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import instantiate, substitute
from ..expr.rewriting import distribute
from ..trees.tree import factors, has, terms
from .growth import X, is_unbounded, power_series, scales
from .truncated import is_below

LOG = "(u*log(u)+log(u))/(u+1)"  # A plain log(u) in an exponent would turn back into a power.


def unbounded_part(u: Tree) -> Tree:
    """Return the terms of the series of a tame u that grow with X."""
    found = []  # type: list
    for e, c in power_series(u, 1):
        if not is_below(0, e):
            found += terms(distribute(substitute(c, {X: ("log", X)}), power(X, sub(0, e))))
    return add(*filter(is_unbounded, found))


def exponential_factor(f: Tree) -> tuple[Tree, Tree]:
    """Return (exp(p), f/exp(p)), where p is what grows faster than log(X) in f's own exponent."""
    growing = []
    for u in scales(f):
        p = unbounded_part(u)
        degree = add(*[k for k in terms(distribute(p, power(("log", X), -1))) if not has(k, X)])
        rest = mul(power(X, degree), power("E", sub(u, mul(degree, instantiate(LOG, X)))))
        if power("E", u) in factors(f):
            growing.append(power("E", sub(p, distribute(degree, ("log", X)))))
        f = substitute(f, {power("E", u): rest})
    return mul(*growing), divide(f, mul(*growing))
