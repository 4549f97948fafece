"""integrate, by linearity and substitution."""

from ucas._types import Any, Tree
from ucas.api.commands import checked, only_symbol
from ucas.arith.errors import missing  # type: ignore[attr-defined]
from ucas.calculus.diff import derivative
from ucas.expr.canonical import add, divide, mul, neg
from ucas.expr.functions import apply
from ucas.trees.tree import as_power, factors, has, head, terms


def integrate(f: Tree, x: Any = None, *rest: Tree) -> Tree:
    """Integrate term by term, where each is a power, exp, sin or cos of u, times du."""
    if rest or head(x) or has(f, "I"):
        missing()
    x = checked("x", x or only_symbol(f))
    found = []
    for term in terms(f):
        value = _by_substitution(term, x)
        if value is None:
            from ucas.algebra.rewrite import multiply_out

            opened = multiply_out(term)
            value = integrate(opened, x) if opened != term else missing()
        found.append(value)
    return add(*found)


def _by_substitution(term: Tree, x: str) -> Tree:
    """Return the integral of a term, or None."""
    if not has(term, x):
        return mul(term, x)
    for part in factors(term):
        base, exponent = as_power(part)
        pairs = []  # (u, the integral of the factor in u)
        if base == "E":
            pairs.append((exponent, part))
        elif exponent == -1:
            pairs.append((base, apply("log", apply("abs", base))))
        elif not has(exponent, x):
            pairs.append((base, divide(mul(part, base), add(exponent, 1))))
        if head(part) in ("sin", "cos"):
            pairs.append((part[1], divide(derivative(part, x), neg(derivative(part[1], x) or 1))))
        for u, value in pairs:
            slope = derivative(u, x)
            if slope and not has(divide(term, mul(part, slope)), x):
                return divide(mul(term, value), mul(part, slope))
    return None
