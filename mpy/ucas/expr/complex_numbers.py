"""Complex numbers: products and powers of a + b*I multiplied out, and absolute values."""

from .._types import Any, Tree
from ..arith.number import bit_length, check_bits
from ..trees.tree import as_power, as_scaled, factors, head, terms
from .canonical import absolute, add, divide, mul, power, sqrt, sub
from .signs import is_real


def _is_gaussian(tree: Tree) -> bool:
    """Tell whether a tree is a + b*I with rational a and b."""
    return all(as_scaled(term)[1] in (1, "I") for term in terms(tree))


def complex_product(args: Any) -> Tree:
    """Multiply, expanding the factors that are complex numbers."""
    number = 1  # type: Tree
    others = []
    for arg in args:
        if _is_gaussian(arg):
            number = add(*[mul(a, b) for a in terms(number) for b in terms(arg)])
        else:
            others.append(arg)
    return mul(*args) if len(others) + 1 >= len(args) else mul(number, *others)


def complex_power(base: Tree, exponent: Tree) -> Tree:
    """Raise to a power; a complex number is multiplied out by repeated squaring."""
    if not (isinstance(exponent, int) and _is_gaussian(base)):
        return power(base, exponent)
    if exponent < 0:
        conjugate = sub(base[1], base[2])
        base = add(divide(conjugate, complex_product((base, conjugate))))
    result = 1  # type: Tree
    for bit in range(bit_length(exponent) - 1, -1, -1):
        check_bits(len(repr(result)) * 3)
        result = complex_product((result, result, base if abs(exponent) >> bit & 1 else 1))
    return result


def modulus(tree: Tree) -> Tree:
    """Return abs(tree), without the bars where its real and imaginary parts are plain to see."""
    sizes = []
    for factor in factors(absolute(tree)):
        base, exponent = as_power(factor)
        sizes.append(power(_without_bars(base) if head(base) == "abs" else base, exponent))
    return mul(*sizes)


def _without_bars(node: Tree) -> Tree:
    """Return an abs node in simpler terms, or as it is."""
    z = node[1]
    base, exponent = as_power(z)
    if base == "E" and is_real(mul("I", exponent)):
        return 1
    imaginary = add(*[term for term in terms(z) if "I" in factors(term)])
    real, imaginary = sub(z, imaginary), add(*[mul(term, "I") for term in terms(imaginary)])
    if imaginary and is_real(real) and is_real(imaginary):
        return sqrt(add(power(real, 2), power(imaginary, 2)))
    return node
