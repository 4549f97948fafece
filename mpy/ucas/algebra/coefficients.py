"""Polynomials in chosen symbols, whose coefficients may hold parameters and surds."""

from .._types import Any, Fraction, Poly, Tree
from ..api.commands import checked
from ..arith.errors import MathError
from ..poly.arith import ABOVE, ONE, WIDTH, accumulate, pmod, split
from ..poly.gcd import primitive_above
from ..trees.tree import as_power, free_symbols, nodes
from .ring import Ring, is_faithful


def pruned(ring: Ring, f: Fraction, v: int) -> Fraction:
    """Return f reduced, less the terms whose coefficient below v is zero in disguise."""
    top, bottom = ring.reduce(f)
    if not (ring.plain or is_faithful(ring)):
        from .decide import is_zero

        if max(bottom) and is_zero(ring.tree(bottom)):
            raise MathError("division by zero")
        top = without_hidden_zeros(ring, top, v)
    return top, bottom


def without_hidden_zeros(ring: Ring, f: Poly, v: int) -> Poly:
    """Return f less the terms whose coefficient below v is zero; Unsupported if one may be."""
    from .decide import is_null

    for key, c in split(f, v, ABOVE).items():
        if is_null(ring.tree(c)):
            f = accumulate(f.copy(), c, -1, key << v)
    return f


def _without_surds_below(ring: Ring, f: Fraction) -> Fraction:
    """Clear the surds from a reduced fraction's denominator, if that is a constant."""
    if not ring.plain and max(f[1]) and not free_symbols(ring.tree(f[1])):
        from .rewrite import rationalised

        return rationalised(ring, f)
    return f


def normal(ring: Ring, f: Poly, v: int) -> Poly:
    """Return the simplest multiple of f by a coefficient: pruned, and with no common factor."""
    if not ring.plain:
        f = pruned(ring, (f, ONE), v)[0]
        f = f and _without_surds_below(ring, (f, split(f, v, ABOVE)[max(f) >> v]))[0]
    return primitive_above(f, v)


def tidy_tree(ring: Ring, f: Fraction, modulus: "int | None" = None) -> Tree:
    """Return the tree of a fraction in lowest terms, with no surd in a constant denominator."""
    f = ring.reduce(f)
    if modulus:
        return ring.tree(pmod(f[0], modulus, f[1]))
    return ring.quotient(_without_surds_below(ring, f))


def is_rational(ring: Ring, symbols: list) -> bool:
    """Tell whether the trees of a ring are rational functions of the symbols. Refuse oo."""
    if "oo" in ring.kernels:
        raise MathError("oo has no place here")
    return ring.plain or all([ring.depending_on(x) == [x] for x in symbols])


def polynomials_in(
    trees: list, symbols: list, modulus: "int | None" = None
) -> tuple[Ring, int, list]:
    """Return (ring, the lowest variable of the symbols, a pruned fraction for each tree).

    No denominator holds a symbol. Under a modulus, which must be a prime, each is 1.
    """
    ring = Ring([checked("e", tree) for tree in trees], symbols)
    v = (len(ring.kernels) - len(symbols)) * WIDTH
    rational = is_rational(ring, symbols)
    found = []
    for tree in trees:
        f = rational and pruned(ring, ring.raw_fraction(tree), v)
        if not f or max(f[1]) >> v:
            typed = [x for x in symbols if x[0] != "#"] or ["x"]  # a "#" marks one of our own
            raise MathError("not a polynomial in " + ", ".join(typed))
        found.append(f)
    if modulus is None:
        return ring, v, found
    from .integers import isprime

    if not (isinstance(modulus, int) and isprime(modulus)):
        raise MathError("the modulus must be a prime")
    if not ring.plain:
        raise MathError("under a modulus, the coefficients must be rational")
    return ring, v, [(pmod(top, modulus, bottom), ONE) for top, bottom in found]


def symbols_of(trees: list) -> list[str]:
    """Return the symbols to take as variables where none are named: x, y, z first; or just x."""
    found = free_symbols((",",) + tuple([checked("e", tree) for tree in trees]))
    return [x for _, x in sorted([(x not in ("x", "y", "z"), x) for x in found])] or ["x"]


def variables_from(given: Any, trees: list) -> list[str]:
    """Return the variables, given singly or as one list; if none are, all the symbols."""
    given = checked("l", given[0] if len(given) == 1 else list(given))
    if len({checked("x", x) for x in given}) < len(given):
        raise MathError("a variable is named twice")
    return given or symbols_of(trees)


def divisors(tree: Tree) -> list:
    """Return whatever the tree divides by, at any depth."""
    powers = map(as_power, nodes(tree))
    return [base for base, exponent in powers if isinstance(exponent, int) and exponent < 0]
