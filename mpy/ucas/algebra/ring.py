"""Trees to polynomials and back. Whatever is not a sum or a product becomes a variable."""

from .._types import Any, Fraction, Poly, Tree
from ..expr import add, divide, mul, neg, power
from ..number import igcd, is_number, parts, ratio
from ..poly.arith import (
    FIELD,
    ONE,
    WIDTH,
    accumulate,
    constant,
    degree,
    integer_content,
    monomial,
    pmul,
    ppow,
    primitive,
    psubs,
    split,
)
from ..poly.fraction import fsum, lowest_terms
from ..tree import as_power, as_scaled, has, head, is_symbol, looks_negative, terms


def _pieces(tree: Tree) -> list:
    """Write a tree that is no sum, product or number as [(base, unit, rational exponent), ...].

    It is the product of the (base^unit)^exponent: exp(2*x + 1) has the units x and 1.
    """
    base, exponent = as_power(tree)
    if base == "I" and exponent == 1:
        return [(-1, 1, ("/", 1, 2))]
    if isinstance(base, int) and base > 0:
        from ..surd import small_factors

        bases = sorted(small_factors(base).items())
    else:
        bases = [(base, 1)]
    found = []
    for term in terms(exponent):
        count, unit = as_scaled(term)
        found += [(prime, unit, mul(count, k) if k > 1 else count) for prime, k in bases]
    return found


def _is_compound(base: Tree, unit: Tree, count: Tree) -> bool:
    """Tell whether a piece is a whole power of a sum, a product or a number: no variable."""
    return unit == 1 and type(count) is not tuple and (is_number(base) or head(base) in ("+", "*", "^"))


class Ring:
    """The variables (kernels) of some trees, and the conversions that use them.

    Powers of one base share a kernel: x, sqrt(x) and x^(1/3) are powers of x^(1/6), and exp(x)
    and exp(-2*x) of exp(x). Kernels are independent until `reduce` applies what roots obey.
    `kernels[k]` is variable k*WIDTH. The symbols in `leading` are the most significant, in that
    order; then come other symbols alphabetically, and then the rest.
    """

    def __init__(self, trees: Any, leading: Any = ()) -> None:
        roots = {(symbol, 1): 1 for symbol in leading}
        pending = list(trees)
        for tree in pending:
            if head(tree) in ("+", "*"):
                pending.extend(tree[1:])
            elif type(tree) is str and tree != "I":
                roots.setdefault((tree, 1), 1)
            elif not is_number(tree):
                for base, unit, count in _pieces(tree):
                    if unit == 1 and head(base) in ("+", "*", "^"):
                        pending.append(base)
                    if not _is_compound(base, unit, count):
                        q, known = parts(count)[1], roots.get((base, unit), 1)
                        roots[base, unit] = known * q // igcd(known, q)
        ranked = []
        for base, unit in roots:
            plain = unit == 1 and is_symbol(base)
            rank = leading.index(base) - len(leading) if plain and base in leading else 1 - plain
            ranked.append((rank, repr((base, unit)), base, unit))
        self.kernels = []  # type: list
        self.places = {}  # type: dict
        for _, _, base, unit in sorted(ranked, reverse=True):
            root = roots[base, unit]
            self.places[base, unit] = self.adjoin(power(base, mul(unit, ratio(1, root)))), root

    def adjoin(self, kernel: Tree) -> int:
        """Add a variable, the most significant so far, and return it."""
        self.kernels.append(kernel)
        return (len(self.kernels) - 1) * WIDTH

    def variable(self, kernel: Tree) -> int:
        """Return the variable of a kernel."""
        return self.kernels.index(kernel) * WIDTH

    def depending_on(self, x: str) -> list:
        """Return the kernels in which x occurs: [x] for a rational function of x."""
        return [kernel for kernel in self.kernels if has(kernel, x)]

    def raw_fraction(self, tree: Tree) -> Fraction:
        """Return a tree as (numerator, denominator), not cancelled."""
        if is_number(tree):
            p, q = parts(tree)
            return constant(p), {0: q}
        name = head(tree)
        top = bottom = ONE
        if name == "+":
            top = {}
            for term in tree[1:]:
                other = self.raw_fraction(term)
                if other[1] == bottom:
                    accumulate(top, other[0])
                else:
                    top, bottom = fsum((top, bottom), other)
        elif name == "*":
            for factor in tree[1:]:
                other = self.raw_fraction(factor)
                top, bottom = pmul(top, other[0]), pmul(bottom, other[1])
        else:
            for base, unit, count in _pieces(tree):
                p, q = parts(count)
                if _is_compound(base, unit, count):
                    other = self.raw_fraction(base)
                    other = ppow(other[0], abs(p)), ppow(other[1], abs(p))
                    if p < 0 and not other[0]:
                        lowest_terms(ONE, {})  # raises: division by zero
                else:
                    v, root = self.places[base, unit]
                    other = monomial(v, abs(p) * root // q), ONE
                top, bottom = pmul(top, other[p < 0]), pmul(bottom, other[p > 0])
        return top, bottom

    def fraction(self, tree: Tree) -> Fraction:
        """Return a tree as a fraction in lowest terms, its kernels taken as independent."""
        return lowest_terms(*self.raw_fraction(tree))

    def relations(self) -> list:
        """Return (v, n, radicand) for each kernel with v^n = radicand, outer roots first."""
        found = []
        for (base, unit), (v, root) in self.places.items():
            if unit == 1 and root > 1 and (is_number(base) or head(base) in ("+", "*", "^")):
                found.append((-len(repr(base)), v, root, base))
        return [(v, root, self.raw_fraction(base)) for _, v, root, base in sorted(found)]

    def reduce(self, f: Fraction) -> Fraction:
        """Return f in lowest terms, with each root, I included, below the power that undoes it."""
        for v, n, (above, below) in self.relations():
            if max(degree(f[0], v), degree(f[1], v)) >= n:
                spare = len(self.kernels) * WIDTH  # stands for v^n
                sides = []
                for side in f:
                    folded = {}  # type: Poly
                    for k, piece in split(side, v).items():
                        accumulate(folded, piece, 1, (k % n << v) + (k // n << spare))
                    sides.append((psubs(folded, spare, above, below), max(0, degree(folded, spare))))
                (top, j), (bottom, k) = sides
                f = pmul(top, ppow(below, max(0, k - j))), pmul(bottom, ppow(below, max(0, j - k)))
        return lowest_terms(*f)

    def tree(self, f: Poly, denominator: int = 1) -> Tree:
        """Return the expanded tree of f/denominator."""
        found = []
        for key, c in f.items():
            term = [ratio(c, denominator) if denominator != 1 else c]
            for kernel in self.kernels:
                if key & FIELD:
                    term.append(power(kernel, key & FIELD))
                key >>= WIDTH
            found.append(mul(*term))
        return add(*found)

    def quotient(self, f: Fraction) -> Tree:
        """Return the tree of a fraction: a polynomial, or one expanded sum over another."""
        top, bottom = f
        if len(bottom) == 1 and 0 in bottom:
            return self.tree(top, bottom[0])
        common = integer_content(bottom)
        above, below = self.tree(top), self.tree(primitive(bottom))
        if looks_negative(below):
            below, common = neg(below), -common
        if common < 0:
            above = neg(above)
        return mul(ratio(1, abs(common)), divide(above, below))
