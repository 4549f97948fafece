"""Rewriting that keeps the value: expand, collect, together and cancel."""

from .._types import Callable, Fraction, Poly, Tree
from ..arith.errors import MathError
from ..arith.number import igcd, is_number, parts, qadd, qmul, ratio
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import build
from ..poly.arith import GUARD, ONE, cross, degree, monomial, pmod
from ..poly.fraction import residue
from ..trees.tree import BINDERS, as_power, as_scaled, factors, fold, free_symbols, has, head, terms
from .ring import Ring, is_faithful

MOST_TERMS_BELOW = 8  # in a denominator that is worth clearing of surds


def separate(f: Tree, x: str) -> tuple:
    """Split a product into (the factors free of x, the others)."""
    free, bound = [], []  # type: list, list
    for factor in factors(f):
        (bound if has(factor, x) else free).append(factor)
    return (mul(*free), mul(*bound)) if free else (1, f)


def _opens(factor: Tree) -> bool:
    """Tell whether a factor is a sum or a positive whole power of one."""
    base, exponent = as_power(factor)
    return head(base) == "+" and isinstance(exponent, int) and exponent > 0


def _whole_powers(factor: Tree) -> list:
    """Split a factor for a ring in which every divisor and root is a variable of its own."""
    base, exponent = as_power(factor)
    whole = isinstance(exponent, int) and exponent > 0 and (exponent < GUARD or _opens(factor))
    return [(base, 1, exponent) if whole else (base, exponent, 1)]


def multiply_out(f: Tree) -> Tree:
    """Distribute products and whole powers over sums, leaving arguments and divisors alone."""
    while True:
        done, closed = [], []  # type: list, list
        for term in terms(f):
            (closed if any(map(_opens, factors(term))) else done).append(term)
        if not closed:
            return f
        f = add(*closed)
        ring = Ring([f], (), _whole_powers)
        top, bottom = ring.raw_fraction(f)
        f = ring.tree(top, bottom[0])  # a squared root may be a sum again
        if done:
            f = add(f, *done)


def _expand_node(node: Tree, children: list) -> Tree:
    """Rebuild a node, multiplying out the children of anything but a sum, product or power."""
    name = node[0]
    if name in BINDERS:
        return node
    if not (
        name in ("+", "*") or (name == "^" and isinstance(children[1], int) and children[1] > 0)
    ):
        children = [multiply_out(child) for child in children]
    return node if tuple(children) == node[1:] else build(name, children)


def expand(f: Tree, modulus: "int | None" = None) -> Tree:
    """Multiply out everywhere, inside functions too. A modulus reduces the coefficients."""
    f = multiply_out(fold(f, _expand_node))
    if modulus is None:
        return f
    if not isinstance(modulus, int) or modulus < 2:
        raise MathError("the modulus must be an integer above 1")
    ring = Ring([f])
    top, bottom = ring.fraction(f)
    return ring.tree(pmod(top, modulus, bottom))


def collect(f: Tree, x: str) -> Tree:
    """Multiply out, and gather the terms that have the same factors in x."""
    groups = {}  # type: dict
    for term in terms(multiply_out(f)):
        free, dependent = separate(term, x)
        groups.setdefault(dependent, []).append(free)
    return add(*[mul(add(*free), dependent) for dependent, free in groups.items()])


def common_factor(addends: "list | tuple") -> Tree:
    """Return the product of each base to its lowest rational power in the terms, with numbers."""
    top, bottom = 0, 1
    seen = {}  # type: dict
    for term in addends:
        number, rest = as_scaled(term)
        p, q = parts(number)
        top, bottom = igcd(top, p), bottom * q // igcd(bottom, q)
        for factor in factors(rest):
            base, exponent = as_power(factor)
            count, unit = as_scaled(exponent)
            seen.setdefault((base, unit), []).append(count)
    common = [ratio(top, bottom)]
    for (base, unit), counts in seen.items():
        lowest = 0 if len(counts) < len(addends) else counts[0]
        for count in counts:
            if parts(qadd(count, qmul(-1, lowest)))[0] < 0:
                lowest = count
        if lowest:
            common.append(power(base, mul(lowest, unit)))
    return mul(*common)


def _together_node(node: Tree, children: list) -> Tree:
    """Rebuild a node; a sum comes out as its common factor times the rest."""
    if node[0] == "^":
        children[1] = node[2]
    if node[0] in ("*", "^") and tuple(children) != node[1:]:
        return build(node[0], children)
    if node[0] != "+":
        return node
    common = common_factor(children)
    return mul(common, add(*[divide(child, common) for child in children]))


def together(f: Tree) -> Tree:
    """Put sums over a common denominator, without expanding."""
    return fold(f, _together_node)


def rationalised(ring: Ring, f: Fraction, which: Callable = is_number) -> Fraction:
    """Clear from the denominator of a reduced fraction the roots whose radicand passes `which`."""
    for v, n, (above, below) in ring.relations():
        if degree(f[1], v) > 0 and which(ring.quotient((above, below))):
            try:
                cleared = residue(f, cross(below, monomial(v, n), above, ONE), v)
            except MathError:  # the relation factors, and the denominator shares a factor
                continue
            # A conjugate may be zero in disguise, and `reduce` would cancel it above and below.
            if max(cleared[1]) and not is_faithful(ring):
                from .witness import shows_nonzero

                if not shows_nonzero(ring.tree(cleared[1]), 2):
                    continue
            f = ring.reduce(cleared)
    return f


def _degree_in_symbols(ring: Ring, f: Poly) -> tuple:
    """Return a key by which a divisor is simpler: its degrees in the symbols, then its length."""
    return sum([degree(f, ring.variable(k)) for k in ring.kernels if free_symbols(k)]), len(f)


def cancel(f: Tree) -> Tree:
    """Return one expanded numerator over one expanded denominator, with no common factor."""
    ring = Ring([f])
    fraction = ring.reduce(ring.raw_fraction(f) if ring.plain else ring.fraction(f))
    # A common factor such as x - sqrt(2) shows itself only when the denominator is rational.
    if len(fraction[1]) <= MOST_TERMS_BELOW and not ring.plain:
        cleared = rationalised(ring, fraction)
        # And a factor of a rational denominator, only when the numerator is rational too.
        below, above = rationalised(ring, (cleared[1], cleared[0])) if cleared[0] else (ONE, {})
        for candidate in cleared, (above, below):
            if _degree_in_symbols(ring, candidate[1]) < _degree_in_symbols(ring, fraction[1]):
                fraction = candidate
    return ring.quotient(fraction)
