"""The second search, for an integral that the elementary rules have left: its rules and its check."""

from .._types import Rule, Tree
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..trees.tree import has, head, nodes
from .basic import derivative_divides, power_substitution, table, term_by_term
from .finish import finished, points_to_check
from .moves import SPECIAL, is_inverse, is_wave, kernels
from .order import rules_for
from .real import made_real
from .tidy import tidied


def wider_rules(f: Tree, x: str) -> Rule:
    """Yield the rules to try on f. The elementary ones follow, for their substitutions."""
    parts = kernels(f, x)
    if parts:
        yield table
        yield term_by_term
        yield derivative_divides
        if any([part[0] in SPECIAL + ["log"] or is_inverse(part) for part in parts]):
            from .inverses import inverse_substitution, logarithm_substitution, reduce_by_parts
            from .polylogarithms import dilogarithm

            yield dilogarithm
            yield power_substitution
            yield reduce_by_parts
            yield inverse_substitution
            yield logarithm_substitution
        if any([is_wave(part) or has(part[-1], x) and part[0] == "^" for part in parts]):
            from .polylogarithms import polynomial_times_exponentials

            yield polynomial_times_exponentials
        if "^" in map(head, parts):
            from .branched import product_of_powers

            yield product_of_powers
    yield from rules_for(f, x)


def _slope_error(value: Tree, f: Tree, x: str) -> Tree:
    """Return the slope of a value less f, with a number in place of each special function.

    It must be zero whatever the numbers are, since those functions are not elementary. That spares
    the check their values. Each `hyper` is an incomplete beta function, whose slope holds itself.
    """
    series = [node for node in kernels(value, x) if node[0] == "hyper" and not has(f, node)]
    names = {node: "#%d" % k for k, node in enumerate(series)}
    value = substitute(value, names)
    error = sub(derivative(value, x), f)
    known = {}  # type: dict
    for k, node in enumerate(series):
        (_, a, b), z = node[1], node[3]
        known[names[node]] = k + 2
        rise = mul(b, sub(power(sub(1, z), neg(a)), k + 2), divide(derivative(z, x), z))
        error = add(error, mul(derivative(value, names[node]), rise))
    for node in kernels(error, x):
        if node[0] in SPECIAL:
            known[node] = len(known) + 2
    return substitute(error, known)


def checked(value: Tree, f: Tree, x: str, on_a_range: bool) -> "Tree | None":
    """Return the final form of an antiderivative that may hold special functions, or None."""
    from .check import vanishes

    if not any([node[0] in SPECIAL for node in kernels(value, x)]):
        return finished(value, f, x, on_a_range)
    pairs = tidied(value, f, x)
    plain = add(*[mul(*pair) for pair in pairs])
    for form in made_real(pairs, f, x), plain:
        elementary = substitute(form, {node: 0 for node in kernels(form, x) if node[0] in SPECIAL and not has(f, node)})
        if vanishes(_slope_error(form, f, x), points_to_check(elementary, f, x)):
            return form
    return None
