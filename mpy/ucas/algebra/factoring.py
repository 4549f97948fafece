"""The commands that factor: over the rationals, modulo a prime, or over an extension field."""

from .._types import Any, Tree
from ..errors import MathError, Unsupported
from ..expr import add, mul, power
from ..poly.arith import monomial, pquo
from ..poly.factor import irreducibles
from ..poly.gcd import squarefree
from ..tree import as_power, factors, has, head
from .coefficients import polynomials_in, symbols_of
from .product import factor_trees
from .ring import Ring


def _pairs(f: Tree, x: Any, modulus: Any, extension: Any, method: Any = irreducibles) -> tuple:
    """Return (unit, [(factor, multiplicity), ...]). Divisors have negative multiplicities."""
    if extension is not None:
        from .extension import factors_over

        return factors_over(f, x, extension, modulus)
    if modulus is None:
        ring = Ring([f])
        fraction = ring.reduce(ring.raw_fraction(f))
        return factor_trees(ring, fraction, method) if fraction[0] else (0, [])
    from ..poly.modular import dense, distinct_degree, equal_degree, monic, sparse

    ring, v, [(top, _)] = polynomials_in([f], [x] if x else symbols_of([f])[:1], modulus)
    if v:
        raise Unsupported("factoring modulo a prime takes one variable")
    if not top:
        return 0, []
    found = equal_degree(distinct_degree(monic(dense(top, 0), modulus), modulus), modulus)
    pairs = []
    for _, g in sorted({(len(g), tuple(g)) for g in found}):
        pairs.append((ring.tree(sparse(list(g), 0)), found.count(list(g))))
    return top[max(top)], pairs


def _product(unit: Tree, pairs: list) -> Tree:
    """Return the product of a unit and the powers of factors."""
    return mul(unit, *[power(tree, multiplicity) for tree, multiplicity in pairs])


def factor(f: Tree, x: Any = None, modulus: Any = None, extension: Any = None) -> Tree:
    """Return f as a product of irreducibles, above and below the bar."""
    if modulus is not None or extension is not None:
        return _product(*_pairs(f, x, modulus, extension))
    found = []
    for part in factors(f):  # what is a product already is not multiplied out
        base, exponent = as_power(part)
        if head(base) == "+" and isinstance(exponent, int):
            part = power(_product(*_pairs(base, x, None, None)), exponent)
        found.append(part)
    return mul(*found)


def factor_list(f: Tree, x: Any = None, modulus: Any = None, extension: Any = None) -> Tree:
    """Return (unit, [(irreducible, multiplicity), ...])."""
    unit, pairs = _pairs(f, x, modulus, extension)
    return ",", unit, [(",",) + pair for pair in pairs]


def sqf(f: Tree, x: Any = None, modulus: Any = None) -> Tree:
    """Return f as a product of powers of coprime square-free polynomials."""
    unit, pairs = _pairs(f, x, modulus, None, squarefree)
    if modulus:
        from .rewrite import expand

        groups = [(mul(*[g for g, j in pairs if j == k]), k) for k in {k for _, k in pairs}]
        pairs = [(expand(g, modulus), k) for g, k in groups]
    return _product(unit, pairs)


def is_irreducible(f: Tree, x: Any = None, modulus: Any = None, extension: Any = None) -> bool:
    """Tell whether f is no constant, and no product of two non-constant polynomials (in x)."""
    ring, _, _ = polynomials_in([f], [x] if x else symbols_of([f]))
    if extension is None and not ring.plain:
        raise Unsupported("the coefficients are not rational: name their field with extension=")
    pairs = _pairs(f, x, modulus, extension)[1]
    return sum([k for tree, k in pairs if not x or has(tree, x)]) == 1


def cyclotomic(n: int, x: str = "x") -> Tree:
    """Return the minimal polynomial of the primitive n-th roots of unity.

    That of m*p is that of m at x^p, divided by that of m unless the prime p divides m.
    """
    from ..surd import small_factors

    if n < 1:
        raise MathError("expected a positive integer")
    f = {1: 1, 0: -1}
    for p in sorted(small_factors(n)):
        monomial(0, max(f) * p)  # raises if the degree is too high
        f = pquo({k * p: c for k, c in f.items()}, f)
        n //= p
    return add(*[mul(c, power(x, k * n)) for k, c in f.items()])
