"""Values among which are all the real solutions of an equation.

Each step replaces an equation by simpler ones that have at least its solutions.
"""

from .._types import Any, Poly, Tree
from ..algebra.decide import has_complex_part, is_null, is_zero
from ..algebra.rewrite import separate
from ..algebra.ring import Ring
from ..arith.errors import IS_SECOND_TRY, MathError, Unsupported, meter
from ..arith.number import ratio
from ..expr.canonical import absolute, add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.rewriting import by_definition, formulas, logarithm
from ..expr.signs import COMPLEX, NEGATIVE, POSITIVE, ZERO, signs
from ..poly.arith import degree, monomial, padd, pmul
from ..poly.factor import irreducibles
from ..simplification.tidying import tidy
from ..trees.function_table import family
from ..trees.tree import as_power, factors, free_symbols, has, head, terms
from .families import TURNS, Everywhere, beyond

MOST_STEPS = 100

# What the argument of a function may be, when its value is u, for any integer n.
# An inverse function needs no row.
INVERSES = """
E^u log
u abs
-u abs
u^3 cbrt
asin(u)+2*pi*n sin
pi-asin(u)+2*pi*n sin
acos(u)+2*pi*n cos
2*pi*n-acos(u) cos
atan(u)+pi*n tan
"""
QUOTIENTS = "cot sec csc tanh coth sech csch"


def candidates(f: Tree, x: str, last_resort: Any = None) -> list[Tree]:
    """Return values among which are all the real zeros of f; a family has TURNS in it.

    Where no step applies to g, `last_resort(g, x)` may give such values for it.
    """
    found = []  # type: list
    equations = [by_definition(by_definition(f, QUOTIENTS), "sinh cosh")]
    for g in equations:
        if len(equations) > MOST_STEPS:
            raise beyond()
        if not has(g, x):
            if is_null(g):
                raise Everywhere("the equation may hold on an interval")
        elif signs(g) & ZERO:
            try:
                equations += step(g, x, found)
            except Unsupported:
                if not last_resort:
                    raise
                found += last_resort(g, x)
    return found


def by_dependence(f: Tree, x: str) -> dict:
    """Return {product in x: its coefficient} for the terms of a sum."""
    groups = {}  # type: dict
    for term in terms(f):
        free, dependent = separate(term, x)
        groups[dependent] = add(groups.get(dependent, 0), free)
    return groups


def step(f: Tree, x: str, found: Any) -> list:
    """Return simpler trees to be made zero that cover f = 0, or append values of x to `found`.

    If that is None, the other symbols are unknowns too, and no single value of one may be lost.
    """
    base, exponent = as_power(f)
    if head(f) == "*":
        return list(f[1:])
    if exponent != 1:
        return [base]
    power_of_x, value = _isolated(f, x)
    base, exponent = as_power(power_of_x)
    # A lone power is undone as it stands, since to expand it may take any amount of room.
    if power_of_x == x and not free_symbols(value):
        found.append(_tidied(value))
        return []
    if exponent not in (-2, -1, 1, 2) and not has(exponent, x) and found is not None:
        if isinstance(exponent, int):
            return [sub(base, root) for root in _real_radicals(value, exponent)]
        return _invert(power_of_x, value, x)
    ring = Ring([f])
    top = ring.reduce(ring.raw_fraction(f))[0]
    if not top:
        return [0]
    pieces = [piece for piece, _ in irreducibles(top)[1]]
    if len(pieces) != 1 or not has(ring.tree(pieces[0]), x):
        return [ring.tree(piece) for piece in pieces]
    top = pieces[0]
    groups = by_dependence(ring.tree(top), x)
    # The steps below divide by the coefficients in x, so these have to be known not to be zero.
    kept = [mul(c, u) for u, c in groups.items() if not (is_zero(c) if u == 1 else is_null(c))]
    if len(kept) < len(groups):
        return [add(*kept)]
    used = [kernel for kernel in ring.depending_on(x) if degree(top, ring.variable(kernel)) > 0]
    kernel, unit = used[0], used[1] if used[1:] else 1
    degrees = {sum([degree({key: 1}, ring.variable(k)) for k in used]) for key in top}
    if used[1:] and (used[2:] or len(degrees) > 1 or max(degrees) < 2 or kernel[0] != "^"):
        return _eliminate(ring, top, used, x)
    # What is left is a polynomial in one kernel, or in the ratio of two, as in 4^x + 6^x = 9^x.
    ring.kernels = [x if k == kernel else 1 if k == unit else k for k in ring.kernels]
    simpler = [unit]
    for root in _real_roots(ring.tree(top), x, signs(mul(kernel, unit)) & NEGATIVE):
        if has_complex_part(root):  # Cardano's formula may hide a real root so
            if signs(root) != COMPLEX and (found is None or max(degrees) > 2):
                raise beyond()
        elif used == [x]:
            found.append(_tidied(root))
        else:
            simpler += _invert(kernel, root, x) if unit == 1 else [sub(kernel, mul(root, unit))]
    return simpler


def _tidied(root: Tree) -> Tree:
    """Return a root in a short form. That is left till later for a family, or if memory ran out."""
    return root if meter[IS_SECOND_TRY] or has(root, TURNS) else tidy(root)


def _isolated(f: Tree, x: str) -> tuple:
    """Return (u, its value where f = 0), if f is a*u + b with a and b not zero; or else (1, 0)."""
    groups = by_dependence(f, x)
    constant = groups.pop(1, 0)
    if len(groups) == 1:
        term, coefficient = groups.popitem()
        if is_zero(mul(coefficient, constant)) is False:
            return term, divide(neg(constant), coefficient)
    return 1, 0


def _real_radicals(value: Tree, n: int) -> list:
    """Return values among which are the real solutions of x^n = value, whatever its parameters."""
    if n % 2 == 0:
        root = _undone(value, n)
        return [] if signs(value) == NEGATIVE else [neg(root), root]
    if n == 3 and signs(value) & NEGATIVE:
        return [apply("cbrt", value)]
    return [mul(apply("sign", value), _undone(absolute(value), n))]


def _undone(value: Tree, exponent: Tree) -> Tree:
    """Return value^(1/exponent), with any positive base that has that exponent taken out."""
    bases = [b for b, e in map(as_power, factors(value)) if e == exponent and signs(b) == POSITIVE]
    rest = divide(value, mul(*[power(base, exponent) for base in bases]))
    return mul(power(rest, power(exponent, -1)), *bases)


def _real_roots(f: Tree, x: str, may_be_negative: int) -> list:
    """Return values among which are the real roots of a polynomial, whatever its parameters."""
    term, value = _isolated(f, x)
    n = as_power(term)[1]
    if value and (n == 1 or not may_be_negative):
        return [power(value, ratio(1, n))]
    if n > 2:
        return _real_radicals(value, n)
    from ..algebra.roots import polynomial_roots

    return polynomial_roots(f, x)


def _invert(kernel: Tree, value: Tree, x: str) -> list:
    """Return what follows from a kernel taking a value."""
    base, exponent = as_power(kernel)
    if exponent != 1:
        if value == 0:
            return [base]
        if has(exponent, x):
            radicand, root = as_power(value)
            if head(root) == "/":  # exp(x) = a^(1/7) is tidier as exp(7*x) = a
                kernel, value = power(kernel, power(root, -1)), radicand
            return _equal_sizes(divide(kernel, value), x)
        return [sub(base, _undone(value, exponent))]
    name = kernel[0]
    arguments = formulas(INVERSES, name, "u")
    try:
        arguments = [substitute(u, {"u": value, "n": TURNS}) for u in arguments]
        if family(name) in ("arc", "area"):
            arguments = [apply(name[1:], value)]
    except MathError:  # as for atan(x) = pi/2
        return []
    if not arguments or has(value, TURNS):
        raise beyond()
    return [sub(kernel[1], u) for u in arguments if not has_complex_part(u)]


def _equal_sizes(quotient: Tree, x: str) -> list:
    """Return what follows from a product of powers being 1: the logs of their sizes sum to 0."""
    free, dependent = separate(quotient, x)
    powers = list(map(as_power, factors(dependent)))
    signed = [exponent for base, exponent in powers if has(base, x)]
    logs = []
    for base, exponent in powers:
        if has(base, x) and signed in ([1], [-1]):  # Its sign is known, as in x*exp(x) = a.
            base, free = mul(base, power(free, exponent)), 1
        elif has(base, x):
            base, free = absolute(base), absolute(free)
        logs.append(mul(exponent, logarithm(base)))
    if has_complex_part(add(*logs)):  # a power of a negative number is real only here and there
        raise beyond()
    return [] if signs(free) == NEGATIVE else [sub(add(*logs), logarithm(power(free, -1)))]


def _eliminate(ring: Ring, top: Poly, used: list, x: str) -> list:
    """Return what follows from an irreducible polynomial in several kernels being zero."""
    f = ring.tree(top)
    names = {head(kernel) for kernel in used}
    for kernel in used:
        if head(kernel) == "abs":
            return [substitute(f, {kernel: u}) for u in (kernel[1], neg(kernel[1]))]
    for kernel in sorted(used, key=lambda kernel: (-len(repr(kernel)), repr(kernel))):
        base, exponent = (kernel[1], ratio(1, 3)) if head(kernel) == "cbrt" else as_power(kernel)
        if head(exponent) == "/":
            # The resultant is the product of f over all the conjugates of the root.
            ring = Ring([f, base])
            v = ring.variable(kernel)
            above, below = ring.raw_fraction(base)
            relation = padd(pmul(below, monomial(v, exponent[2])), above, -1)
            if relation:
                from ..poly.prs import presultant

                return [ring.tree(presultant(ring.fraction(f)[0], relation, v))]
    if names <= {"sin", "cos", "tan"} or names <= {"asin", "acos", "atan"}:
        from .waves import with_fewer_waves

        return with_fewer_waves(f, used, x)
    groups = by_dependence(f, x)
    sides = [mul(groups[key], key) for key in sorted(groups, key=repr)]
    if "log" in names:
        from .logarithms import without_logs

        return without_logs(f, groups, [kernel for kernel in used if head(kernel) == "log"], x)
    if "^" in names and len(sides) == 2:
        return [sides[1]] + _equal_sizes(divide(sides[0], neg(sides[1])), x)
    raise beyond()
