"""An antiderivative made real wherever its integrand is, by bars in its logarithms."""

from .._types import Tree
from ..algebra.rewrite import cancel, multiply_out, separate
from ..arith.number import HALF
from ..calculus.diff import derivative
from ..expr.canonical import absolute, add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.signs import is_nonnegative, is_real
from ..trees.tree import as_power, as_scaled, factors, has, head, looks_negative
from .moves import is_radical, kernels, shortest, slope
from .tidy import simplest


def made_real(pairs: list, f: Tree, x: str, points: "list | None" = None) -> Tree:
    """Add up tidied terms, with bars in the logarithms whose argument may be negative.

    `points`, if given, are probes of where f is real: they show whether an atanh is real there.
    """
    # Where f is real, its own radicands and arguments of logarithms are not negative.
    known = [k[1] for k in kernels(f, x) if k[0] == "log" or is_radical(k)]
    total = []
    for weight, key in pairs:
        plain = [g for g in factors(key) if head(g) != "sign"]
        name = head(plain[0]) if len(plain) == 1 else ""
        if name in ("log", "atanh", "Ci") and not has(weight, x) and not has(f, plain[0]):
            u = plain[0][1]
            real = _real_form(name, u, x, known, points)
            key = mul(divide(key, plain[0]), real)
        if head(key) == "sign" and key[1] in [as_power(g)[0] for g in factors(weight)]:
            total.append(shortest(mul(divide(weight, key[1]), absolute(key[1])), mul(weight, key)))
        else:
            total.append(mul(weight, key))
    return add(*total)


def _real_form(name: str, u: Tree, x: str, known: list, points: "list | None") -> Tree:
    """Return log(u), atanh(u) or Ci(u), or a form with the same derivative that stays real."""
    if name == "atanh" and points:
        from .check import within_one

        for option in (u, simplest(power(u, -1))):
            if within_one(option, points):
                return apply(name, option)
    # Bars are right only round a real argument. The roots in x are real where f is.
    stand_ins = {k: "#+" if is_radical(k) else "#" for k in kernels(u, x) if not is_real(k)}
    for k, base in enumerate(known):
        stand_ins[base] = "#%d+" % k
    model = substitute(u, stand_ins)
    if not is_real(model):
        return apply(name, u)
    if name == "atanh":
        constant, rest = separate(u, x)
        quotient = divide(add(power(constant, -1), rest), sub(power(constant, -1), rest))
        return mul(HALF, apply("log", _bars(shortest(quotient, simplest(cancel(quotient))))))
    if is_nonnegative(model) or _is_definite(u, x):
        return apply(name, u)
    if is_nonnegative(neg(model)):
        return apply(name, neg(u))
    return apply(name, _bars(u) if name == "log" else absolute(u))


def _bars(u: Tree) -> Tree:
    """Return abs(u) without its constant factor, with one pair of bars."""
    u = as_scaled(u)[1]
    if head(u) != "*":
        return absolute(u)
    pairs = [as_power(factor) for factor in u[1:]]
    return ("abs", mul(*[power(neg(b) if looks_negative(b) else b, k) for b, k in pairs]))


def _is_definite(u: Tree, x: str) -> bool:
    """Tell whether u is a quadratic in x that is never negative."""
    rise = derivative(u, x)
    curvature = slope(rise, x)
    if not (curvature and is_nonnegative(curvature)):
        return False
    return is_nonnegative(multiply_out(sub(mul(2, curvature, u), power(rise, 2))))
