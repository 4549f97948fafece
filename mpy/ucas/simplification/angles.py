"""The addition formulas of circular and hyperbolic functions, in both directions."""

from .._types import Any, Tree  # noqa: F401
from ..algebra.rewrite import common_factor, multiply_out
from ..algebra.ring import Ring
from ..arith.errors import spend
from ..arith.number import HALF
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.rewriting import calls
from ..trees.function_table import family
from ..trees.tree import as_power, as_scaled, factors, head, terms

SIDES = {"circular": ("sin", "cos"), "hyperbolic": ("sinh", "cosh")}
WAVES = "sin cos sinh cosh"
LARGEST_MULTIPLE = 12


def add_angles(sine: Tree, cosine: Tree, s: Tree, c: Tree, count: int, hyperbolic: bool) -> tuple:
    """Return the sine and cosine of A + count*B, given those of A and, as s and c, those of B."""
    for _ in range(count):
        sine, cosine = (
            multiply_out(add(mul(sine, c), mul(cosine, s))),
            multiply_out(add(mul(cosine, c), mul(1 if hyperbolic else -1, sine, s))),
        )
    return sine, cosine


def split_angles(f: Tree, parts: int = 1) -> Tree:
    """Open the sums and multiples of angles in sines and cosines, by the addition formulas.

    With `parts` = 2, go down to half of the greatest common angle.
    """
    waves = calls(f, WAVES)
    angles = [as_scaled(term) for wave in waves for term in terms(multiply_out(wave[1]))]
    opened = {}
    for wave in waves:
        names = SIDES[family(wave[0])]
        sine, cosine = 0, 1  # type: Tree, Tree
        for term in terms(multiply_out(wave[1])):
            count, unit = as_scaled(term)
            counts = [k for k, other in angles if other == unit]
            if head(unit) in ("asin", "acos", "atan"):  # whose sine and cosine are algebraic
                counts.append(1)
            multiple = divide(count, common_factor(counts))  # type: Any
            count = parts * abs(multiple)
            if unit == "pi" or count > LARGEST_MULTIPLE:
                count = 1
            s, c = [apply(name, divide(term, count)) for name in names]
            sine, cosine = add_angles(sine, cosine, s, c, count, "sinh" in names)
        opened[wave] = sine if wave[0] == names[0] else cosine
    return substitute(f, opened)


def product_to_sum(term: Tree) -> Tree:
    """Replace one product of two sines or cosines in a term by a sum."""
    for sine, cosine in (SIDES["circular"], SIDES["hyperbolic"]):
        waves = []  # type: list
        for base, exponent in map(as_power, factors(term)):
            if head(base) in (sine, cosine) and isinstance(exponent, int):
                waves += [base] * min(2, exponent)
        if len(waves) > 1:
            (first, a), (second, b) = waves[:2]  # a cosine sorts before a sine
            name = cosine if first == second else sine
            rest = mul(-1 if first == "sin" else 1, HALF, divide(term, mul(*waves[:2])))
            gap = mul(-1 if first == sine else 1, rest, apply(name, sub(b, a)))
            return add(mul(rest, apply(name, add(a, b))), gap)
    return term


def products_to_sums(f: Tree) -> Tree:
    """Multiply out, and turn all products and powers of sines and cosines into sums of them."""
    while True:
        f = multiply_out(f)
        spend(50 * len(terms(f)))
        given, f = f, add(*map(product_to_sum, terms(f)))
        if f == given:
            return f


def angle_ring(f: Tree, removed: str) -> Ring:
    """Return a ring whose `reduce` also removes the squares of `removed`: "cos" or "sin"."""
    squares = []
    for node in calls(f, removed + " " + removed + "h"):
        names = SIDES[family(node[0])]
        other = power(apply(names[removed == "sin"], node[1]), 2)
        sign = 1 if "sinh" in names else -1
        squares.append((node, add(-1 if node[0] == "sinh" else 1, mul(sign, other))))
    ring = Ring([f] + [square for _, square in squares])
    relations = ring.relations()
    for node, square in squares:
        if node in ring.kernels:
            relations.append((ring.variable(node), 2, ring.raw_fraction(square)))
    ring.relations = lambda: relations  # type: ignore[method-assign]
    return ring
