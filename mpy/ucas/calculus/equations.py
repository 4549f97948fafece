"""The real solutions of one equation that is not rational.

Each step replaces an equation by simpler ones that have at least its solutions. Each candidate is
then tried in the original, every part of which must be real there.
"""

from .._types import Poly, Tree
from ..algebra.rewrite import common_factor, separate
from ..algebra.ring import Ring
from ..build import instantiate, substitute
from ..errors import Unsupported, spend
from ..expr import absolute, add, divide, mul, neg, power, sub
from ..number import is_number, ratio
from ..poly.arith import degree, monomial, padd, pmul, split
from ..poly.factor import irreducibles
from ..signs import COMPLEX, NEGATIVE, ZERO, signs
from ..table import CIRCULAR, DEFINITION, row
from ..tree import as_power, factors, free_symbols, has, head, nodes, terms
from .decide import has_complex_part, is_null, logarithm, samples, tidy
from .domain import real_value

TURNS = "n1"
MOST_STEPS = 200

# What the argument of a function may be, when its value is u.
INVERSES = """
log:E^u abs:u:-u cbrt:u^3 sinh:asinh(u) cosh:acosh(u):-acosh(u) tanh:atanh(u) asin:sin(u)
acos:cos(u) atan:tan(u) asinh:sinh(u) acosh:cosh(u) atanh:tanh(u) acot:cot(u)
sin:asin(u)+2*pi*n1:pi-asin(u)+2*pi*n1 cos:acos(u)+2*pi*n1:2*pi*n1-acos(u) tan:atan(u)+pi*n1
"""
BY_DEFINITION = "cot sec csc coth sech csch asec acsc acoth asech acsch".split()


def real_solutions(f: Tree, x: str) -> list:
    """Return all real x with f = 0, in order; a family has the integer n1 in it.

    With parameters, a solution is listed if it holds for some range of them.
    """
    if has_complex_part(f) or has(f, TURNS):
        raise Unsupported("cannot solve an equation that has complex numbers or n1 in it")
    found, families = [], []
    for candidate in _candidates(f, x):
        if has(candidate, TURNS):
            families.append(candidate)
        elif holds(f, x, candidate) and not any([_same(candidate, other) for other in found]):
            found.append(candidate)
    if families:
        from .periodic import with_families

        return with_families(f, x, found, families)
    from ..algebra.roots import in_order

    return in_order(found)


def _same(a: Tree, b: Tree) -> bool:
    """Tell whether two solutions are equal."""
    try:
        return is_null(sub(a, b))
    except Unsupported:
        if free_symbols(sub(a, b)):
            return False
        raise


def holds(f: Tree, x: str, candidate: Tree) -> bool:
    """Tell whether a candidate solves f = 0, for some values of any parameters."""
    symbols = [s for s in free_symbols((",", f, candidate)) if s != x]
    for point in samples(symbols) if symbols else [{}]:
        point[x] = real_value(candidate, point)
        if point[x] is not None and signs(point[x]) != COMPLEX and real_value(f, point) == 0:
            return True
    if symbols:
        value = real_value(f, {x: candidate})
        if value is not None and real_value(candidate, {}) is not None and signs(value) & ZERO:
            if not is_null(value):
                raise Unsupported("cannot tell for which parameters a solution holds")
            return True
    return False


def _candidates(f: Tree, x: str) -> list:
    """Return values among which are all the real zeros of f."""
    found = []
    equations = [f]
    for g in equations:
        spend(50)
        if len(equations) > MOST_STEPS:
            raise Unsupported("this equation splits into too many cases")
        if not has(g, x):
            if is_null(g):
                raise Unsupported("the solutions may fill an interval")
        elif signs(g) & ZERO:
            for simpler in _step(g, x):
                if head(simpler) == "=":
                    found.append(tidy(simpler[2]))
                elif simpler == g:
                    raise _beyond()
                else:
                    equations.append(simpler)
    return found


def _beyond() -> Unsupported:
    """Return the error for an equation that no method here can finish."""
    return Unsupported("cannot find every solution; try nsolve")


def _step(f: Tree, x: str) -> list:
    """Return simpler trees to be made zero, and values ("=", x, value), that cover f = 0."""
    base, exponent = as_power(f)
    if head(f) == "*":
        return [factor for factor in f[1:] if has(factor, x)]
    if exponent != 1:
        return [] if signs(exponent) == NEGATIVE else [base]
    for node in nodes(f):
        if head(node) in BY_DEFINITION:
            return [substitute(f, {node: instantiate(row(node[0])[DEFINITION], node[1])})]
    ring = Ring([f])
    top = ring.reduce(ring.raw_fraction(f))[0]
    if not top:
        return [0]
    pieces = [piece for piece, _ in irreducibles(top)[1] if has(ring.tree(piece), x)]
    if len(pieces) != 1:
        return [ring.tree(piece) for piece in pieces]
    top = pieces[0]
    used = [k for k in ring.depending_on(x) if degree(top, ring.variable(k)) > 0]
    if len(used) == 1:
        return _invert(used[0], _roots_in(ring, top, used[0], x), x)
    return _eliminate(ring, top, used, x)


def _roots_in(ring: Ring, f: Poly, kernel: Tree, x: str) -> list:
    """Return the values of a kernel, real or with parameters, at which a polynomial is zero."""
    v = ring.variable(kernel)
    powers = split(f, v)
    if max(powers) == 1 and not is_null(ring.tree(powers[1])):
        return [neg(divide(ring.tree(powers.get(0, {})), ring.tree(powers[1])))]
    from ..algebra.roots import polynomial_roots

    g = add(*[mul(ring.tree(c), power(x, k)) for k, c in powers.items()])
    return [root for root in polynomial_roots(g, x) if signs(root) != COMPLEX]


def _invert(kernel: Tree, values: list, x: str) -> list:
    """Return what follows from a kernel taking any of some values."""
    if kernel == x:
        return [("=", x, value) for value in values]
    found = []
    for value in [tidy(value) for value in values]:
        base, exponent = as_power(kernel)
        if value == 0 and (exponent != 1 or kernel[0] in ("sign", "erf", "erfi", "Si")):
            found.append(kernel[1])
        elif has(exponent, x):
            found += _equal_sizes(divide(kernel, value), x)
        elif exponent != 1:
            if signs(value) != NEGATIVE or not is_number(exponent):
                found.append(sub(base, power(value, power(exponent, -1))))
        else:
            entries = [entry for entry in INVERSES.split() if entry.startswith(kernel[0] + ":")]
            if not entries or kernel[0] in CIRCULAR and has(value, TURNS):
                raise _beyond()
            for text in entries[0].split(":")[1:]:
                argument = real_value(instantiate(text, "value#"), {"value#": value})
                if argument is not None:
                    found.append(sub(kernel[1], argument))
    return found


def _equal_sizes(quotient: Tree, x: str) -> list:
    """Return what follows from a product of powers being 1: the logs of their sizes sum to 0."""
    free, dependent = separate(quotient, x)
    if signs(quotient) == NEGATIVE:
        return []
    logs = []
    for factor in factors(dependent):
        base, exponent = as_power(factor)
        if has(base, x) and signs(base) & NEGATIVE:
            base, free = absolute(base), absolute(free)
        elif signs(base) == NEGATIVE:
            raise _beyond()
        logs.append(mul(exponent, logarithm(base)))
    return [sub(add(*logs), logarithm(power(free, -1)))]


def by_dependence(f: Tree, x: str) -> dict:
    """Return {product in x: its coefficient} for the terms of a sum."""
    groups = {}  # type: dict
    for term in terms(f):
        free, dependent = separate(term, x)
        groups[dependent] = add(groups.get(dependent, 0), free)
    return groups


def _eliminate(ring: Ring, top: Poly, used: list, x: str) -> list:
    """Return what follows from an irreducible polynomial in several kernels being zero."""
    f = ring.tree(top)
    names = [head(kernel) for kernel in used]
    for kernel in used:
        if head(kernel) in ("abs", "sign"):
            size = kernel[1] if kernel[0] == "abs" else 1
            return [kernel[1]] + [substitute(f, {kernel: value}) for value in (size, neg(size))]
    for kernel in sorted(used, key=lambda kernel: (-len(repr(kernel)), repr(kernel))):
        base, exponent = (kernel[1], ratio(1, 3)) if head(kernel) == "cbrt" else as_power(kernel)
        if head(exponent) == "/" and head(base) not in ("log",) + CIRCULAR:
            return [_without_root(f, kernel, base, exponent[2])]
    if names.count("log") == len(names):
        return _without_logs(f, used, x)
    for kernel in used:
        if head(kernel) in ("sinh", "cosh", "tanh"):
            return [substitute(f, {kernel: instantiate(row(kernel[0])[DEFINITION], kernel[1])})]
    if all([name in CIRCULAR for name in names]):
        from .periodic import fewer_waves

        return fewer_waves(f, x)
    groups = by_dependence(f, x)
    sides = [mul(groups[key], key) for key in sorted(groups, key=repr)]
    if "^" in names and len(sides) == 2:
        return [sides[1]] + _equal_sizes(divide(sides[0], neg(sides[1])), x)
    if len(used) == 2:
        return _by_ratio(f, used[0], used[1], x)
    raise _beyond()


def _by_ratio(f: Tree, first: Tree, second: Tree, x: str) -> list:
    """Split a polynomial that is homogeneous in two kernels into its real linear factors."""
    ring = Ring([f])
    u, v = ring.variable(first), ring.variable(second)
    top = ring.fraction(f)[0]
    by_second = split(top, v)
    in_first = {}  # type: dict
    degrees = set()
    for k, piece in by_second.items():
        degrees.update([j + k for j in split(piece, u)])
        in_first = padd(in_first, piece)
    if len(degrees) > 1 or degrees == {1}:
        raise _beyond()
    return [second] + [sub(first, mul(r, second)) for r in _roots_in(ring, in_first, first, x)]


def _without_root(f: Tree, kernel: Tree, radicand: Tree, n: int) -> Tree:
    """Return the norm of f over a root: the product of its values at all n conjugates."""
    from ..poly.prs import presultant

    ring = Ring([f, radicand])
    v = ring.variable(kernel)
    above, below = ring.raw_fraction(radicand)
    if degree(above, v) > 0:  # the radicand is itself a power of this kernel
        raise _beyond()
    relation = padd(pmul(below, monomial(v, n)), above, -1)
    return ring.tree(presultant(ring.fraction(f)[0], relation, v))


def _without_logs(f: Tree, logs: list, x: str) -> list:
    """Exponentiate a sum of logs. Failing that, split the logs, in the hope that one is left."""
    counts = by_dependence(f, x)
    constant = counts.pop(1, 0)
    if sorted(counts, key=repr) == sorted(logs, key=repr):
        ratios = [tidy(divide(counts[log], counts[logs[0]])) for log in logs]
        if all([is_number(k) for k in ratios]):
            unit = common_factor(ratios)
            product = mul(*[power(log[1], divide(k, unit)) for log, k in zip(logs, ratios)])
            return [
                sub(product, tidy(power("E", divide(neg(constant), mul(unit, counts[logs[0]])))))
            ]
    pieces = {}
    for log in logs:
        powers = [as_power(factor) for factor in factors(log[1])]
        pieces[log] = add(*[mul(e, logarithm(absolute(base))) for base, e in powers])
    return [substitute(f, pieces)]
