"""Trees to polynomials and back. Whatever is not a sum or a product becomes a variable."""

from .._types import Callable, Fraction, Poly, Tree
from ..arith.number import igcd, is_number, parts, ratio
from ..expr.canonical import add, divide, mul, neg, power, scale
from ..poly.arith import (
    FIELD,
    ONE,
    WIDTH,
    accumulate,
    add_product,
    degree,
    integer_content,
    monomial,
    pmul,
    ppow,
    primitive,
    pscale,
    split,
)
from ..poly.fraction import fsum, lowest_terms
from ..trees.tree import as_power, as_scaled, factors, has, head, is_symbol, looks_negative, terms

SURELY_PRIME = 1000000  # below this, what `small_factors` leaves whole is a prime
LEAST_STEP = 13  # exp(5000*x) is a variable, but exp(2*x) is a square, so exp(2*x) - 1 factors


def _pieces(tree: Tree) -> list:
    """Write a factor that is no number as [(base, unit, rational exponent), ...].

    It is the product of the (base^unit)^exponent: exp(2*x + 1) has the units x and 1.
    """
    base, exponent = as_power(tree)
    if base == "I" and exponent == 1:
        return [(-1, 1, ("/", 1, 2))]
    if isinstance(exponent, int):
        return [(base, 1, exponent)]
    bases = {base: 1}
    if isinstance(base, int) and base > 0:
        from ..expr.surds import small_factors

        bases = small_factors(base)
    found = []
    for term in terms(exponent):
        count, unit = as_scaled(term)
        for prime, k in bases.items():
            found.append((prime, unit, scale(k, count)))
    return found


def _is_compound(base: Tree, unit: Tree) -> bool:
    """Tell whether whole powers of base^unit are multiplied out, so that only its roots are new."""
    return unit == 1 and (is_number(base) or head(base) in ("+", "*", "^"))


class Ring:
    """The variables (kernels) of some trees, and the conversions that use them.

    Powers of one base share a kernel: x, sqrt(x) and x^(1/3) are powers of x^(1/6), and exp(x)
    and exp(-2*x) of exp(x). Kernels are independent until `reduce` applies what roots obey.
    `kernels[k]` is variable k*WIDTH. The symbols in `leading` are the most significant, in that
    order; then come other symbols alphabetically, and then the rest. `plain` tells that they are
    all symbols, and so obey no relation. `pieces` may stand in for `_pieces`, to split less.
    """

    def __init__(
        self, trees: "list | tuple", leading: "list | tuple" = (), pieces: Callable = _pieces
    ) -> None:
        roots = {(symbol, 1): (1, 1) for symbol in leading}  # the gcd of the exponents, as (p, q)
        self.pieces = pieces
        self.monomials = {}  # type: dict  # of the factors met; 0 until found to be x or x^n
        pending = list(trees)
        while pending:
            for term in terms(pending.pop()):
                for factor in factors(term):
                    if factor in self.monomials or is_number(factor):
                        continue
                    self.monomials[factor] = 0
                    for base, unit, count in pieces(factor):
                        p, q = parts(count)
                        if _is_compound(base, unit):
                            pending.append(base)
                            if q == 1:
                                continue
                        step, root = roots.get((base, unit), (0, 1))
                        roots[base, unit] = igcd(step, p), root * q // igcd(root, q)
        ranked = []
        for base, unit in roots:
            plain = unit == 1 and is_symbol(base)
            rank = leading.index(base) - len(leading) if plain and base in leading else 1 - plain
            ranked.append((rank, rank < 0 or len(roots) < 2 or repr((base, unit)), base, unit))
        self.kernels = []  # type: list
        self.places = {}  # type: dict
        for _, _, base, unit in sorted(ranked, reverse=True):
            step, root = roots[base, unit]
            if step < LEAST_STEP or unit == root == 1 or _is_compound(base, unit):
                step = 1
            v = self.adjoin(
                power(base, scale(ratio(step, root), unit) if step * root > 1 else unit)
            )
            self.places[base, unit] = v, step, root
        self.plain = all(map(is_symbol, self.kernels))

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
        if isinstance(tree, int):
            return {0: tree} if tree else {}, ONE
        top, bottom = {}, ONE  # type: Poly, Poly
        for term in terms(tree):
            above = below = ONE
            key, number = 0, 1
            for factor in factors(term):
                if self.monomials.get(factor):
                    key += self.monomials[factor]
                    continue
                if is_number(factor):
                    number, q = parts(factor)
                    below = pmul(below, {0: q}) if q > 1 else below
                    continue
                for base, unit, count in self.pieces(factor):
                    p, q = parts(count)
                    if q == 1 and _is_compound(base, unit):
                        sides = self.raw_fraction(base)
                        sides = ppow(sides[0], abs(p)), ppow(sides[1], abs(p))
                    else:
                        v, step, root = self.places[base, unit]
                        sides = monomial(v, abs(p) * root // q // step), ONE
                        if p > 0 and as_power(factor) == (base, p) and type(base) is str:
                            self.monomials[factor] = max(sides[0])
                    above, below = pmul(above, sides[p < 0]), pmul(below, sides[p > 0])
            above = {key: number} if above is ONE else pmul({key: number}, above)
            if below == bottom:
                accumulate(top, above)
            else:
                top, bottom = fsum((top, bottom), (above, below))
        return top, bottom

    def fraction(self, tree: Tree) -> Fraction:
        """Return a tree as a fraction in lowest terms, its kernels taken as independent."""
        return lowest_terms(*self.raw_fraction(tree))

    def relations(self) -> list:
        """Return (v, n, radicand) for each kernel with v^n = radicand, outer roots first."""
        found = []
        for (base, unit), (v, _, root) in self.places.items():
            if root > 1 and _is_compound(base, unit):
                found.append((-len(repr(base)), v, root, base))
        return [(v, root, self.raw_fraction(base)) for _, v, root, base in sorted(found)]

    def reduce(self, f: Fraction) -> Fraction:
        """Return f in lowest terms, with each root, I included, below the power that undoes it."""
        for v, n, (above, below) in () if self.plain else self.relations():
            most = max(degree(f[0], v), degree(f[1], v)) // n
            if most > 0:
                folded = {}, {}  # type: Fraction
                for total, side in zip(folded, f):
                    for k, piece in split(side, v).items():
                        weight = pmul(ppow(above, k // n), ppow(below, most - k // n))
                        add_product(total, pscale(weight, 1, k % n << v), piece)
                f = folded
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
        if not max(bottom):
            return self.tree(top, bottom[0])
        common = integer_content(bottom)
        above, below = self.tree(top), self.tree(primitive(bottom))
        if looks_negative(below):
            below, common = neg(below), -common
        if common < 0:
            above = neg(above)
        return mul(ratio(1, abs(common)), divide(above, below))


def is_faithful(ring: Ring) -> bool:
    """Tell whether `ring.reduce` finds every zero.

    It does for symbols, pi, I and roots of primes, which obey no other relation (Besicovitch).
    """
    for kernel in ring.kernels:
        base, exponent = as_power(kernel)
        prime = isinstance(base, int) and 0 < base < SURELY_PRIME
        if not (is_symbol(base) or base in ("pi", "I") or prime) or not is_number(exponent):
            return False
    return True
