"""factor, over the rationals."""

from ucas._types import Poly, Tree
from ucas.arith.number import bit_length, ratio
from ucas.expr.canonical import mul, neg, power
from ucas.poly.arith import ONE, degree, integer_content, pdiff, pquo, primitive, variables
from ucas.poly.factor import cyclotomic_factors
from ucas.trees.tree import is_symbol, looks_negative

from .divisors import pgcd
from .modular import modular_factors, product
from .refusal import missing
from .ring import plain_ring

LEAST_BITS = 12  # So that a prime is sure to come before Proth's theorem stops holding.


def factor(f: Tree, *rest: Tree) -> Tree:
    """Return a rational function as a product of irreducibles."""
    ring = plain_ring([f] if all(map(is_symbol, rest)) else missing())
    top, bottom = ring.fraction(f)
    found = [ratio(integer_content(top), integer_content(bottom))]
    for side, exponent in ((top, 1), (bottom, -1)) if top else ():
        for tree in map(ring.tree, irreducibles(side)):
            if looks_negative(tree):
                tree, found[0] = neg(tree), neg(found[0])
            found.append(power(tree, exponent))
    return mul(*found)


def irreducibles(f: Poly) -> list[Poly]:
    """Return the primitive irreducible factors of non-zero f, each as often as it divides f."""
    found = []
    pending = [primitive(f)]
    while pending:
        part = pending.pop()
        used = variables(part)
        for v in used:
            # This holds each repeated factor, and each that is free of v.
            common = pgcd(part, pdiff(part, v))
            if common != ONE:
                pending += [common, pquo(part, common)]
                break
        else:
            if 1 in [degree(part, v) for v in used]:
                found.append(part)
            elif used:
                found += missing() if used[1:] else _of_one(part, used[0])
    return found


def _of_one(f: Poly, v: int) -> list[Poly]:
    """Factor a primitive, square-free polynomial in v alone (Zassenhaus)."""
    n = degree(f, v)
    if len(f) == 2 and f[n << v] == abs(f.get(0, 0)) == 1:
        return cyclotomic_factors(n, f[0], v)
    # Mignotte's bound holds the coefficients of any factor, scaled to lead as f does.
    bits = max(LEAST_BITS, n + 1 + bit_length(sum(map(abs, f.values()))))
    p, pieces = modular_factors([f.get(n - k << v, 0) for k in range(n + 1)], bits)
    found = []
    subset = 1
    # A subset comes after its own subsets, so the first that divides f is irreducible.
    while 2 * subset < 1 << len(pieces):
        trial = [f[max(f)]]
        for k, piece in enumerate(pieces):
            if subset >> k & 1:
                trial = [(c + p // 2) % p - p // 2 for c in product(trial, piece)]
        divisor = primitive({len(trial) - 1 - k << v: c for k, c in enumerate(trial) if c})
        quotient = pquo(f, divisor)
        if quotient:
            found.append(divisor)
            pieces = [piece for k, piece in enumerate(pieces) if not subset >> k & 1]
            f, subset = quotient, 0
        subset += 1
    return found + [f]
