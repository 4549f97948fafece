"""The second search, for an integral that the elementary rules have left."""

from .._types import Callable, Rule, Tree
from ..algebra.rewrite import separate
from ..arith.errors import WORK_DONE, meter
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.signs import is_real
from ..trees.tree import has, head
from .basic import derivative_divides, power_substitution, table, term_by_term
from .check import sampled, vanishes
from .finish import finished, hides_a_zero, needs_check, points_to_check
from .moves import (
    SHORTAGE,
    SPECIAL,
    integrals_in,
    is_inverse,
    is_radical,
    is_wave,
    kernels,
    slope,
    within,
)
from .order import rules_for
from .real import made_real
from .substitution import continuous
from .tidy import tidied

WORK_PER_SEARCH = 1500000


def second_search(
    f: Tree, x: str, record: dict, on_a_range: bool, search: Callable
) -> "Tree | None":
    """Return an antiderivative by the wider rules, or None. `search` is that of the driver."""
    if not all([is_real(node[1]) for node in kernels(f, x) if node[0] in ("abs", "sign")]):
        return None  # the check would differentiate the bars formally
    constant, rest = separate(f, x)
    root = "Integral", rest, x
    solved = {}  # type: dict  # the first search may hold values that failed their check
    exact = set()  # type: set  # the integrals whose rule is an identity on every branch

    def order(g: Tree, u: str) -> Rule:
        exact.add(("Integral", g, u))
        yield from _exact_rules(g, u)
        exact.remove(("Integral", g, u))
        yield from rules_for(g, u)
        if any([part[0] in ("sin", "cos", "^") for part in kernels(g, u)]):
            from .oscillating import shift_inside, wave_as_exponentials

            exact.add(("Integral", g, u))
            yield shift_inside
            yield wave_as_exponentials

    for found in search(root, solved, meter[WORK_DONE] + WORK_PER_SEARCH, order):
        used = [root]
        for node in used:
            used += [part for part in integrals_in(solved[node][1]) if part not in used]
        is_exact = all(
            [node in exact or not needs_check(solved[node][2], *node[1:]) for node in used]
        )
        if not hides_a_zero(found, x):
            value = within(
                WORK_PER_SEARCH, _checked, mul(constant, found), f, x, on_a_range, is_exact
            )
            if value is not None:
                record.update(solved)
                return value
    if SHORTAGE in solved:
        raise MemoryError
    return None


def _exact_rules(f: Tree, x: str) -> Rule:
    """Yield the rules that take no root formally."""
    parts = kernels(f, x)
    if parts:
        yield table
        yield term_by_term
        yield derivative_divides
        if any([part[0] in SPECIAL + ["log"] or is_inverse(part) for part in parts]):
            from .inverses import (
                inverse_substitution,
                line_in_disguise,
                logarithm_substitution,
                reduce_by_parts,
            )
            from .polylogarithms import dilogarithm

            yield line_in_disguise
            yield dilogarithm
            yield power_substitution
            yield reduce_by_parts
            yield inverse_substitution
            yield logarithm_substitution
        if parts[0][0] in ("sin", "cos") and not slope(parts[0][1], x):
            from .oscillating import fresnel

            yield fresnel
        if any([is_wave(part) or has(part[-1], x) and part[0] == "^" for part in parts]):
            from .polylogarithms import polynomial_times_exponentials

            yield polynomial_times_exponentials
        if "^" in map(head, parts):
            from .branched import product_of_powers

            yield product_of_powers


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


def _checked(value: Tree, f: Tree, x: str, on_a_range: bool, is_exact: bool) -> "Tree | None":
    """Return the final form of an antiderivative of f; None or a CasError, if it is not sure."""
    special = [node for node in kernels(value, x) if node[0] in SPECIAL]
    if not (special or is_exact):
        return finished(value, f, x, on_a_range)
    pairs = tidied(value, f, x)
    forms = [add(*[mul(*pair) for pair in pairs])]
    if not (is_exact and any(map(is_radical, kernels(f, x)))):  # samples could miss wrong bars
        forms.insert(0, made_real(pairs, f, x))
    for form in forms:
        if is_exact:
            points = sampled(f, x)
        else:
            new = {node: 0 for node in kernels(form, x) if node[0] in SPECIAL and not has(f, node)}
            points = points_to_check(substitute(form, new), f, x)
        if vanishes(_slope_error(form, f, x), points):
            return form if special or has(f, "I") else continuous(form, f, x)
    return None
