"""Trees to polynomials and back, and the commands that need no more: expand, cancel and gcd."""

from ucas._types import Any, Fraction, Poly, Tree
from ucas.api.commands import checked
from ucas.arith.number import igcd, is_number, parts, ratio
from ucas.expr.canonical import add, divide, mul, neg, power, scale
from ucas.expr.construct import build
from ucas.poly.arith import (
    FIELD,
    ONE,
    WIDTH,
    integer_content,
    monomial,
    padd,
    pmul,
    ppow,
    pquo,
    primitive,
)
from ucas.trees.tree import (
    as_power,
    as_scaled,
    factors,
    fold,
    head,
    is_symbol,
    looks_negative,
    terms,
)

from .divisors import pgcd
from .refusal import missing


class Ring:
    """The variables of some trees. Whatever is no sum, product or whole power is one.

    Powers of one base share a variable: x and sqrt(x), or exp(x) and exp(2*x). Variables count
    as independent, which is safe for rewriting, but does not show that a polynomial is not zero.
    With `keeps_divisors`, 1/(x + 1) is a variable too, so that only numbers divide.
    """

    def __init__(self, trees: Any, keeps_divisors: bool = False) -> None:
        self.keeps_divisors = keeps_divisors
        self.roots = {}  # type: dict  # (base, unit) has the variable base^(unit/root).
        pending = list(trees)
        for tree in pending:
            for term in terms(tree):
                for factor in factors(term):
                    base, unit, _, q = self._split(factor)
                    if unit:
                        root = self.roots.get((base, unit), 1)
                        self.roots[base, unit] = root * q // igcd(root, q)
                    elif head(base) == "+":
                        pending.append(base)
        self.places = sorted(self.roots, key=repr, reverse=True)
        self.kernels = [power(b, scale(ratio(1, self.roots[b, u]), u)) for b, u in self.places]

    def _split(self, factor: Tree) -> tuple:
        """Return (base, unit, p, q) for base^(unit*p/q). The unit is 0 if that is no variable."""
        base, exponent = as_power(factor)
        count, unit = as_scaled(exponent)
        p, q = parts(count)
        if p < 0 and self.keeps_divisors:
            p, unit = -p, scale(-1, unit)
        opens = unit == q == 1 and (is_number(base) or head(base) == "+")
        return base, 0 if opens else unit, p, q

    def fraction(self, tree: Tree) -> Fraction:
        """Return a tree as (numerator, denominator), in lowest terms."""
        top, bottom = {}, ONE  # type: Poly, Poly
        for term in terms(tree) if tree else ():
            above = below = ONE
            for factor in factors(term):
                base, unit, p, q = self._split(factor)
                if unit:
                    v = self.places.index((base, unit)) * WIDTH
                    sides = [monomial(v, abs(p) * self.roots[base, unit] // q), ONE]
                elif is_number(base):
                    sides = [{0: side} for side in parts(base)]
                else:
                    sides = [ppow(side, abs(p)) for side in self.fraction(base)]
                above, below = pmul(above, sides[p < 0]), pmul(below, sides[p > 0])
            if not below:
                divide(1, 0)  # Raises the usual error.
            common = pgcd(bottom, below)
            below = pquo(below, common)
            top = padd(pmul(top, below), pmul(above, pquo(bottom, common)))
            bottom = pmul(bottom, below)
        common = pgcd(top, bottom)
        return pquo(top, common), pquo(bottom, common)

    def tree(self, f: Poly, denominator: int = 1) -> Tree:
        """Return the expanded tree of f/denominator."""
        found = []
        for key, c in f.items():
            term = [ratio(c, denominator)]
            for kernel in self.kernels:
                term.append(power(kernel, key & FIELD))
                key >>= WIDTH
            found.append(mul(*term))
        return add(*found)


def plain_ring(trees: Any) -> Ring:
    """Return the ring of some rational functions of symbols, where there is no hidden zero."""
    ring = Ring([missing() if type(tree) is list else checked("q", tree) for tree in trees])
    return ring if all(map(is_symbol, ring.kernels)) else missing()


def multiply_out(f: Tree) -> Tree:
    """Distribute products and whole powers over sums, leaving arguments and divisors alone."""
    while True:
        ring = Ring([f], True)
        top, bottom = ring.fraction(f)
        f, before = ring.tree(top, bottom[0]), f
        # The square of a root may be a sum again.
        if f == before or all(map(is_symbol, ring.kernels)):
            return f


def _expand_node(node: Tree, children: list) -> Tree:
    """Rebuild a node, multiplying out the children of anything but a sum, product or power."""
    name = node[0]
    if not (name in "+*" or (name == "^" and isinstance(children[1], int) and children[1] > 0)):
        children = [multiply_out(child) for child in children]
    return node if tuple(children) == node[1:] else build(name, children)


def expand(f: Tree, *options: Tree) -> Tree:
    """Multiply out everywhere, inside functions too."""
    return missing() if options else multiply_out(fold(f, _expand_node))


def cancel(f: Tree, *options: Tree) -> Tree:
    """Return one expanded numerator over one expanded denominator, less their common factor."""
    ring = missing() if options else Ring([f])
    top, bottom = ring.fraction(f)
    common = integer_content(bottom)
    if not max(bottom):
        return multiply_out(ring.tree(top, common))
    above, below = multiply_out(ring.tree(top)), multiply_out(ring.tree(primitive(bottom)))
    if looks_negative(below):
        below, common = neg(below), -common
    return mul(ratio(1, abs(common)), divide(neg(above) if common < 0 else above, below))


def gcd(*pair: Tree) -> Tree:
    """Return the gcd of two polynomials with integer coefficients."""
    ring = plain_ring(pair if len(pair) == 2 else missing())
    (f, below_f), (g, below_g) = [ring.fraction(checked("q", tree)) for tree in pair]
    return ring.tree(pgcd(f, g)) if below_f == below_g == ONE else missing()
