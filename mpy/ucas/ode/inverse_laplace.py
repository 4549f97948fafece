"""The inverse Laplace transform."""

from .._types import Tree
from ..algebra.decide import sign_of
from ..algebra.rewrite import multiply_out, separate
from ..algebra.ring import Ring
from ..arith.errors import MathError
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls
from ..trees.tree import as_power, factors, has, terms
from .laplace import checked_variables
from .residues import delayed, rational_inverse
from .shared import no_method, rate_of, with_hyperbolic


def inverse_laplace_transform(f: Tree, s: str = "s", t: str = "t") -> Tree:
    """Return the function of t > 0 whose transform is f."""
    checked_variables(f, s, t)
    parts = {}  # type: dict
    for term in terms(multiply_out(f)):
        start, rest = 0, []  # type: Tree, list
        for factor in factors(term):
            base, exponent = as_power(factor)
            if base == "E" and rate_of(exponent, s):
                start, factor = neg(rate_of(exponent, s)), substitute(factor, {s: 0})
            rest.append(factor)
        parts.setdefault(start, []).append(mul(*rest))
    found = []
    for start in sorted(parts, key=repr):
        if sign_of(start) < 0:
            raise MathError("no transform grows exponentially")
        value = _undelayed(parts[start], s, t)
        found.append(delayed(value, t, start) if start else value)
    return add(*found)


def _is_rational(f: Tree, s: str) -> bool:
    return Ring([f], [s]).depending_on(s) == [s]


def _undelayed(addends: list, s: str, t: str) -> Tree:
    """Return the inverse of a sum with no factor exp(-a*s)."""
    found, rational, logarithms = [], [], []
    for term in addends:
        constant, rest = separate(term, s)
        base, exponent = as_power(rest)
        rate = rate_of(base, s)
        if _is_rational(term, s):
            rational.append(term)
        elif calls(rest, "log atan acot atanh acoth") and _is_rational(derivative(rest, s), s):
            logarithms.append(term)
        elif rate and not has(exponent, s) and sign_of(exponent) < 0 < sign_of(rate):
            decay = power("E", mul(-1, t, divide(substitute(base, {s: 0}), rate)))
            size = divide(power(rate, exponent), build("gamma", (neg(exponent),)))
            found.append(mul(constant, size, power(t, sub(-1, exponent)), decay))
        else:
            from .table import TRANSFORM, looked_up

            found.append(looked_up(term, TRANSFORM, t, s))
    f = add(*rational + logarithms)
    if logarithms:
        from ..calculus.limit import limit

        if limit(f, s, "oo"):  # The rule for a derivative would lose an impulse.
            raise no_method()
        f = neg(derivative(f, s))
    f = with_hyperbolic(rational_inverse(f, s, t), t)
    return add(divide(f, t) if logarithms else f, *found)
