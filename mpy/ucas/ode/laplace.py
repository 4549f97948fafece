"""The Laplace transform, by the rules for shifts, delays and powers of t."""

from .._types import Tree
from ..algebra.decide import is_null, sign_of
from ..algebra.product import factored
from ..algebra.rewrite import multiply_out, separate, together
from ..algebra.ring import Ring
from ..arith.errors import MathError
from ..calculus.diff import derivative, diff
from ..expr.canonical import absolute, add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..expr.rewriting import by_definition, calls
from ..poly.gcd import squarefree
from ..trees.tree import MINUS_INFINITY, as_power, factors, has, head, nodes, terms
from .shared import no_method, rate_of
from .steps import parts_by_start

FIRST = "#s"  # It sorts before any parameter, so that factors come as s^2 - a^2, not a^2 - s^2.


def checked_variables(f: Tree, old: str, new: str) -> None:
    """Refuse a transform whose new variable is in use."""
    if has(("+", f, old), new):
        raise MathError(new + " is in use: name another variable")
    if has(f, "oo"):
        raise MathError("oo has no place here")


def laplace_transform(f: Tree, t: str = "t", s: str = "s") -> Tree:
    """Return the integral of f*exp(-s*t) over t >= 0, for large s."""
    checked_variables(f, t, s)
    parts = {}  # type: dict
    for start, addends in parts_by_start(f, t).items():
        is_late = start != MINUS_INFINITY and sign_of(start) > 0
        parts.setdefault(start if is_late else 0, []).extend(addends)
    found = []
    for start, addends in parts.items():
        value = transform_from(start, addends, t, s)
        if calls(f, "sinh cosh"):  # Their exponentials come in pairs, which tables join.
            value = min([value, _one_fraction(value, s)], key=lambda form: len(nodes(form)))
        found.append(mul(power("E", mul(-1, start, s)), value))
    return add(*found)


def _one_fraction(f: Tree, s: str) -> Tree:
    """Return f in lowest terms, with repeated factors as powers: s/(s^2 - a^2)^2."""
    f = substitute(f, {s: FIRST})
    ring = Ring([f])
    return substitute(factored(ring, ring.fraction(f), squarefree), {FIRST: s})


def transform_from(start: Tree, addends: list, t: str, s: str, with_table: bool = True) -> Tree:
    """Return the transform of a sum with no steps, with `start` taken as the origin of t.

    No transform in the table is rational, so a caller that needs one does without it.
    """
    f = by_definition(substitute(add(*addends), {t: add(t, start)}), "sinh cosh")
    if calls(f, "sin cos"):
        from ..simplification.angles import products_to_sums

        f = products_to_sums(f)
    poles = []  # type: list
    found = add(*[_of_term(term, t, s, poles, with_table) for term in terms(multiply_out(f))])
    if not is_null(add(*poles)):
        raise MathError("the integral diverges")
    return found


def _of_impulse(term: Tree, impulse: Tree, t: str, s: str) -> Tree:
    """Return the transform of a multiple of an impulse, which acts at t = 0 or before it."""
    if not is_null(substitute(impulse[1], {t: 0})):
        return 0
    rate, order = rate_of(impulse[1], t), sum(impulse[2:])
    weight = mul(divide(term, impulse), power("E", mul(-1, s, t)), power(neg(rate), -order))
    return divide(substitute(diff(weight, t, order), {t: 0}), absolute(rate))


def _of_term(term: Tree, t: str, s: str, poles: list, with_table: bool) -> Tree:
    """Return the transform of a product. The coefficient of a 1/t in it goes into `poles`.

    Where those add up to zero, so do the infinite constants that are left out here.
    """
    constant, rest = separate(term, t)
    n, shift, kernel = 0, 0, 1  # type: Tree, Tree, Tree
    for factor in factors(rest):
        base, exponent = as_power(factor)
        if head(factor) == "DiracDelta" and len(calls(rest, "DiracDelta")) == 1:
            return _of_impulse(term, factor, t, s)
        if base == t and not has(exponent, t):
            n = exponent
        elif not has(base, t) and rate_of(exponent, t):
            shift = add(shift, mul(rate_of(exponent, t), apply("log", base)))
            constant = mul(constant, substitute(factor, {t: 0}))
        else:
            kernel = mul(kernel, factor)
    frequency = rate_of(kernel[1], t) if head(kernel) in ("sin", "cos") else 0
    count = n if isinstance(n, int) and n > 0 else 0  # of derivatives, for the factors t
    if kernel == 1 and n != -1 and sign_of(add(n, 1)) > 0:
        size = build("factorial", (n,)) if isinstance(n, int) else build("gamma", (add(n, 1),))
        found, count = mul(size, power(s, sub(-1, n))), 0
    elif (frequency or kernel == 1) and n in (count, -1):
        value, slope = substitute(kernel, {t: 0}), substitute(derivative(kernel, t), {t: 0})
        square = add(power(s, 2), power(frequency, 2))
        found = divide(add(mul(value, s), slope), square)
        if n == -1:
            poles.append(mul(constant, value))
            size = divide(apply("log", square), 2) if frequency else apply("log", s)
            angle = slope and mul(divide(slope, frequency), apply("atan", divide(frequency, s)))
            found = sub(angle, mul(value, size))
    elif not with_table:
        raise no_method()
    else:
        from .table import FUNCTION, looked_up

        found = looked_up(mul(kernel, power(t, sub(n, count))), FUNCTION, t, s)
    for _ in range(count):
        found = together(neg(derivative(found, s)))
    return mul(constant, substitute(found, {s: sub(s, shift)}))
