"""Groebner bases: Buchberger's algorithm, and the change to lex order of Faugere et al. (FGLM).

Of the fields of a monomial, those below `low` are parameters, which belong to the coefficients.
Polynomials are held with their monomials encoded, so that the greatest key leads in the order
asked for. Each encoding is linear, so the ordinary arithmetic still holds.
"""

from .._types import Callable, Poly
from ..arith.errors import spend
from ..arith.number import bit_length, igcd
from .arith import (
    FIELD,
    GUARD,
    LONG_BITS,
    ONE,
    WIDTH,
    accumulate,
    cross,
    degree_too_high,
    pmul,
    pscale,
    total_degree,
)
from .fraction import lowest_terms

LEAD, SERIAL, EXCESS = 0, 1, 2  # the parts of an element of a basis: see `_with_new_pairs`


class Order:
    """A monomial order on `count` variables from `low` up, and the field of the coefficients.

    lex needs no encoding. grlex puts the total degree on top. grevlex holds running sums of the
    exponents from `low` up, so for it the lowest variable is the first. `normal` scales a
    non-zero polynomial to its simplest form, and may find that it is zero after all.
    """

    def __init__(
        self, name: str, low: int, count: int, modulus: "int | None", normal: Callable
    ) -> None:
        self.name, self.low, self.modulus, self.normal = name, low, modulus, normal
        self.top = low + count * WIDTH
        self.units = [1 << v for v in range(low, self.top, WIDTH)]
        self.fields = FIELD * sum(self.units)
        self.sums = FIELD * sum(self.units[:-1]) if name == "grevlex" else 0
        # Terms are reduced only where they carry the tag of the divisor: see `tagged`.
        self.tag = 1 << self.top + WIDTH
        self.guards = GUARD * (sum(self.units) + self.tag)

    def encode(self, key: int) -> int:
        """Return the encoded form of a monomial."""
        if self.name == "lex":
            return key
        running = (key >> self.low) * sum(self.units) & self.fields
        if self.name == "grlex":
            return key + (running >> self.top - WIDTH << self.top)
        return key - (key & self.fields) + running

    def decode(self, key: int) -> int:
        """Undo `encode`; a tag stays."""
        return key - ((key & self.sums) << WIDTH) & ~(FIELD << self.top)

    def degree(self, f: Poly) -> int:
        """Return the total degree of an encoded polynomial."""
        return max([total_degree(self.decode(key) >> self.low) for key in f])

    def lcm(self, a: int, b: int) -> int:
        """Return the least common multiple of decoded monomials, all fields at once."""
        excess = (a | self.guards) - b
        larger = excess & self.guards
        return b + (excess & larger - (larger >> WIDTH - 1))

    def divisor(self, f: Poly) -> tuple:
        """Return what `remainder` needs: (decoded and encoded lead, leading coefficient, f)."""
        lead = max(f) >> self.low << self.low
        return self.decode(lead), lead, _coefficient(f, lead), f

    def tagged(self, f: Poly, record: Poly) -> Poly:
        """Raise f above a record, which is not reduced, and so keeps track of what f is."""
        return accumulate(pscale(f, 1, self.tag), record)


def recoded(f: Poly, code: Callable) -> Poly:
    """Encode or decode each monomial."""
    return {code(key): c for key, c in f.items()}


def _coefficient(f: Poly, lead: int) -> Poly:
    """Return the coefficient of the leading monomial, a polynomial in the parameters."""
    return {key - lead: c for key, c in f.items() if key >= lead}


def remainder(f: Poly, divisors: list, order: Order, guards: int = 0) -> Poly:
    """Divide by each first divisor that fits, free of fractions: the result is up to a factor.

    With all the bits of a monomial as `guards`, a divisor fits only its own leading monomial.
    """
    guards = guards or order.guards
    low, modulus, sums = order.low, order.modulus, order.sums
    rest, done = f.copy(), {}  # type: Poly, Poly
    while rest:
        key = max(rest)
        if key & order.guards:
            raise degree_too_high()
        plain = key - ((key & sums) << WIDTH)
        for lead, top, leading, g in divisors:  # noqa: B007
            if not plain - lead & guards:
                break
        else:
            done[key] = rest.pop(key)
            continue
        spend(len(g) + len(rest))
        if low:
            key = key >> low << low
            here, there = lowest_terms(_coefficient(rest, key), leading)
            rest, done = cross(there, rest, pscale(here, 1, key - top), g), pmul(there, done)
            continue
        if modulus:  # divisors are monic, and the other coefficients can wait to be reduced
            rest[key] %= modulus
            if not rest[key]:
                del rest[key]
                continue
        c, d = rest[key], leading[0]
        if d != 1:
            common = igcd(c, d)
            if d >> LONG_BITS:
                spend(len(rest) * (bit_length(d) // LONG_BITS) ** 2)
            if common != d:
                rest, done = pscale(rest, d // common), pscale(done, d // common)
            c //= common
        accumulate(rest, g, -c, key - top)
    return done and order.normal(done)


def _with_new_pairs(pairs: list, basis: list, new: tuple, order: Order) -> list:
    """Add the pairs that a new element makes, and apply Buchberger's two criteria.

    An element is (decoded lead, serial number, its sugar less the degree of its lead). A pair is
    (sugar, encoded lcm, decoded lcm, element, element). The scheme is Gebauer and Moeller's.
    """
    lead, guards, lcm = new[LEAD], order.guards, order.lcm
    kept = []
    for pair in pairs:
        _, _, both, a, b = pair
        if not b or both - lead & guards or both in (lcm(a[LEAD], lead), lcm(b[LEAD], lead)):
            kept.append(pair)
    fresh = []
    for old in basis:
        both = lcm(old[LEAD], lead)
        fresh.append((order.encode(both), both != old[LEAD] + lead, old[SERIAL], both, old))
    seen = []  # type: list
    for rank, overlap, _, both, old in sorted(fresh):
        if not is_multiple(both, seen, order):
            seen.append(both)
            if overlap:
                sugar = total_degree(both) + max(old[EXCESS], new[EXCESS])
                kept.append((sugar, rank, both, old, new))
    return kept


def is_multiple(monomial: int, monomials: list[int], order: Order) -> bool:
    """Tell whether one of the monomials, all decoded, divides this one."""
    for other in monomials:
        if not monomial - other & order.guards:
            return True
    return False


def buchberger(generators: list[Poly], order: Order) -> list[Poly]:
    """Return the reduced basis, rising.

    The pair with the least sugar goes first: the degree that it would have if the generators were
    homogeneous (Giovini et al.). The oldest divisor is tried first, as its coefficients are small.
    """
    # A generator waits as a pair with no second element.
    pairs = []  # type: list
    for k, f in enumerate(generators):
        if f:
            pairs.append((order.degree(f), max(f), 0, (0, k), ()))
    divisors, basis = [], []  # type: list, list
    while pairs:
        pairs.sort(reverse=True)
        sugar, both, _, first, second = pairs.pop()
        spend(10 * len(basis) + len(pairs))
        if second:
            _, f_lead, f_leading, f = divisors[first[SERIAL]]
            _, g_lead, g_leading, g = divisors[second[SERIAL]]
            here, there = lowest_terms(f_leading, g_leading)
            f = cross(pscale(there, 1, both - f_lead), f, pscale(here, 1, both - g_lead), g)
        else:
            f = generators[first[SERIAL]]
        f = remainder(f, divisors, order)
        if f:
            divisors.append(order.divisor(f))
            lead = divisors[-1][LEAD]
            if not lead:
                return [ONE]
            new = lead, len(divisors) - 1, max(sugar, order.degree(f)) - total_degree(lead)
            pairs = _with_new_pairs(pairs, basis, new, order)
            basis = [old for old in basis if old[LEAD] - lead & order.guards] + [new]
    minimal, divisors = sorted([divisors[k][1:] for _, k, _ in basis]), []
    for _, _, f in minimal:
        divisors.append(order.divisor(remainder(f, divisors, order)))
    return [f for _, _, _, f in divisors]


def is_finite(basis: list[Poly], order: Order) -> bool:
    """Tell whether a basis has finitely many zeros: a power of each variable leads an element."""
    leads = [order.divisor(f)[LEAD] for f in basis]
    return all([is_multiple((GUARD - 1) * unit, leads, order) for unit in order.units])


def to_lex(basis: list[Poly], order: Order) -> tuple[list[Poly], int]:
    """Return the lex basis of a finite basis, and how many zeros it has with multiplicity.

    Monomials are reduced in rising lex order; each linear relation among them is an element.
    """
    divisors = [order.divisor(order.tagged(f, {})) for f in basis]
    pending = [(0, 0, order.tagged(ONE, ONE), 0)]
    found, leads, pivots = [], [], []  # type: list, list, list
    while pending:
        spend(len(pivots) + len(pending))
        pending.sort(reverse=True)
        monomial, _, parent, step = pending.pop()
        if is_multiple(monomial, leads, order) or pending and pending[-1][0] == monomial:
            continue
        reduced = remainder(pscale(parent, 1, step), divisors, order)
        row = remainder(reduced, pivots, order, -1 << order.low)
        if max(row) < order.tag:
            found.append(order.normal(recoded(row, order.decode)))
            leads.append(monomial)
        else:
            pivots.append(order.divisor(row))
            pending += [(monomial + u, len(pivots), reduced, order.encode(u)) for u in order.units]
    return found, len(pivots)


def lex_basis(generators: list[Poly], order: Order) -> list[Poly]:
    """Return the reduced basis in a lex order, through grevlex where that tames the growth."""
    count = len(order.units)
    if 2 < count <= len(generators):
        graded = Order("grevlex", order.low, count, order.modulus, order.normal)
        basis = buchberger([recoded(f, graded.encode) for f in generators], graded)
        if is_finite(basis, graded):
            return to_lex(basis, graded)[0]
    return buchberger(generators, order)
