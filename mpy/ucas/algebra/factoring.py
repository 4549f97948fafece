"""The commands that factor: over the rationals, modulo a prime, or over an extension field."""

from .._types import Callable, Tree
from ..arith.errors import MathError, Unsupported
from ..expr.canonical import mul, power
from ..poly.factor import cyclotomic_factors, irreducibles
from ..poly.gcd import squarefree
from ..trees.tree import as_power, factors, has, head
from .coefficients import polynomials_in, symbols_of
from .product import factor_trees, product
from .ring import Ring


def _pairs(
    f: Tree,
    x: "str | None",
    modulus: "int | None",
    extension: "Tree | None",
    method: Callable = irreducibles,
) -> tuple:
    """Return (unit, [(factor, multiplicity), ...]). Divisors have negative multiplicities."""
    if extension is not None:
        from .extension import factors_over

        return factors_over(f, x, extension, modulus)
    if modulus is None:
        ring = Ring([f])
        return factor_trees(ring, ring.reduce(ring.raw_fraction(f)), method)
    from .prime_field import factors_modulo

    return factors_modulo(f, x or symbols_of([f])[0], modulus)


def factor(
    f: Tree, x: "str | None" = None, modulus: "int | None" = None, extension: "Tree | None" = None
) -> Tree:
    """Return f as a product of irreducibles, above and below the bar."""
    if modulus is not None or extension is not None:
        return product(*_pairs(f, x, modulus, extension))
    found = []
    for part in factors(f):  # what is a product already is not multiplied out
        base, exponent = as_power(part)
        if head(base) == "+" and isinstance(exponent, int):
            part = power(product(*_pairs(base, x, None, None)), exponent)
        found.append(part)
    return mul(*found)


def factor_list(
    f: Tree, x: "str | None" = None, modulus: "int | None" = None, extension: "Tree | None" = None
) -> Tree:
    """Return (unit, [(irreducible, multiplicity), ...])."""
    unit, pairs = _pairs(f, x, modulus, extension)
    return ",", unit, [(",",) + pair for pair in pairs]


def sqf(f: Tree, x: "str | None" = None, modulus: "int | None" = None) -> Tree:
    """Return f as a product of powers of coprime square-free polynomials."""
    unit, pairs = _pairs(f, x, modulus, None, squarefree)
    if modulus:
        from .rewrite import expand

        groups = [(mul(*[g for g, j in pairs if j == k]), k) for k in {k for _, k in pairs}]
        pairs = [(expand(g, modulus), k) for g, k in groups]
    return product(unit, pairs)


def is_irreducible(
    f: Tree, x: "str | None" = None, modulus: "int | None" = None, extension: "Tree | None" = None
) -> bool:
    """Tell whether f is no constant, and no product of two non-constant polynomials (in x)."""
    ring, _, _ = polynomials_in([f], [x] if x else symbols_of([f]))
    if extension is None and not ring.plain:
        raise Unsupported("the coefficients are not rational: name their field with extension=")
    pairs = _pairs(f, x, modulus, extension)[1]
    return sum([k for tree, k in pairs if not x or has(tree, x)]) == 1


def cyclotomic(n: int, x: str = "x") -> Tree:
    """Return the minimal polynomial of the primitive n-th roots of unity."""
    if n < 1:
        raise MathError("expected a positive integer")
    return Ring([x]).tree(cyclotomic_factors(n, -1, 0)[-1])
