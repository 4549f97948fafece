"""The closed form of a sum. Each method raises if it does not apply."""

from .._types import Tree
from ..algebra.factoring import factor
from ..algebra.ring import Ring
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build
from ..expr.rewriting import calls
from ..expr.signs import is_nonnegative
from ..trees.tree import as_power, factors, free_symbols, has, head, terms
from .differences import DIFFERENCE, fit, gosper, particular
from .terms import (
    FAILURES,
    POSITIVE_DUMMY,
    WAVES,
    as_in_books,
    at,
    grouped,
    hypergeometric,
    is_rational,
    no_closed_form,
    numerator,
)

NEAR_THE_END = range(-9, 9)  # A binomial sum may stop so many terms before its terms become 0.


def closed_sum(f: Tree, k: str, low: Tree, high: Tree) -> Tree:
    """Return a sum whose terms have no pole, and which is finite or converges."""
    pairs = grouped(f, k)
    total = 0  # type: Tree
    try:
        for r, t in pairs:
            if high == "oo" and pairs[1:]:
                from .convergence import verdict

                if not verdict(mul(r, t), k):
                    raise no_closed_form()
            total = add(total, _of_group(r, t, k, low, high))
        return total
    except FAILURES:  # It may telescope as it stands.
        kernels = Ring([f]).depending_on(k)
        basis = kernels + [power(u, -1) for u in kernels if head(u) == "^"] + list(terms(f))
        whole = fit(basis + [at(u, k, k, 1) for u in terms(f)], DIFFERENCE, f, k)
        return sub(value_at(whole, k, build("+", (high, 1))), at(whole, k, low))


def closed_product(f: Tree, k: str, low: Tree, high: Tree) -> Tree:
    """Return the product of a rational function and of powers whose exponents can be summed."""
    from .products import rational_product

    if at(f, k, low) == 0:
        return 0
    powers = [u for u in factors(f) if not is_rational(u, k)]
    r = divide(f, mul(*powers))
    if high == "oo" and not powers:
        try:
            return rational_product(r, k, low, high)
        except FAILURES:
            pass
    last = POSITIVE_DUMMY if high == "oo" else high
    value = rational_product(r, k, low, last)
    for base, exponent in map(as_power, powers):
        if has(base, k):
            raise no_closed_form()
        value = mul(value, power(base, as_in_books(closed_sum(exponent, k, low, last), k)))
    return value_at(value, POSITIVE_DUMMY, high)


def value_at(f: Tree, k: str, end: Tree) -> Tree:
    """Return f at an end, which at oo is its limit."""
    if end != "oo":
        return at(f, k, end)
    from ..calculus.limit import limit

    return limit(f, k, end)


def _of_group(r: Tree, t: Tree, k: str, low: Tree, high: Tree) -> Tree:
    """Return the sum of r*t, where r is rational and t is a product of other things."""
    if head(t) == "log" and not has(r, k):
        from .products import rational_product

        if is_nonnegative(factor(at(t[1], k, low, POSITIVE_DUMMY))):
            return mul(r, build("log", (as_in_books(rational_product(t[1], k, low, high), k),)))
    if (low, high) == (1, "oo") and calls(t, "sin cos") and has(divide(r, numerator(r)), k):
        from .fourier import fourier_series

        return fourier_series(mul(r, t), k)
    if calls(t, WAVES + " harmonic"):
        whole = particular(DIFFERENCE, r, t, k)  # It falls to 0 if the terms do.
        return sub(0 if high == "oo" else at(whole, k, high, 1), at(whole, k, low))
    is_power = head(t) == "^" and not has(t[2], k) and is_rational(t[1], k)
    if is_power or t == 1 and has(divide(r, numerator(r)), k):
        from .rational import partial_fractions, sum_of_powers

        pieces = [mul(u, t) for u in partial_fractions(r, k)]
        whole = add(*[u for u in pieces if t == 1 and not has(divide(u, numerator(u)), k)])
        rest = sum_of_powers([u for u in pieces if u not in terms(whole)], k, low, high)
        return add(rest, whole and _of_group(factor(whole), 1, k, low, high))
    form = p, u, z, above, _ = hypergeometric(r, t, k)
    if high == "oo":
        return _series(form, r, t, k, low)
    for a in above:
        beyond = neg(add(a, high))
        if isinstance(beyond, int) and beyond in NEAR_THE_END:
            from .known_series import known_series, with_powers_joined

            try:
                extra = [at(mul(p, u), k, high, j + 1) for j in range(beyond)]
                value = sub(known_series(form, k, low, neg(a)), add(*extra))
                return with_powers_joined(value, free_symbols(high)[0])
            except FAILURES:
                pass
    r = gosper(form, k)
    return sub(at(mul(factor(add(r, p)), u), k, high), at(mul(factor(r), u), k, low))


def _series(form: tuple, r: Tree, t: Tree, k: str, low: Tree) -> Tree:
    """Sum r*t to oo, given its `hypergeometric` form: as a whole, or else in partial fractions."""
    from .known_series import known_series

    sign = divide(at(t, k, k, 1), t)
    if sign != -1:
        try:
            return known_series(form, k, low)
        except FAILURES:
            pass
    from .rational import partial_fractions, sum_of_powers

    pieces = partial_fractions(r, k)
    if sign == -1:  # The even and the odd terms are rational.
        halves = [mul(at(t, k, low, j), at(u, k, low, j, k, k)) for u in pieces for j in (0, 1)]
        return sum_of_powers(halves, k, 0, "oo")
    return add(*[known_series(hypergeometric(u, t, k), k, low) for u in pieces])
