"""Factoring over an algebraic number field, or over a field of p^k elements (Sterk 3.3).

Modulo f and the field's equation, take an element u and factor its minimal polynomial over the
prime field. Each factor h cuts out the divisor gcd(f, h(u)), and proves it irreducible if the
degree of h is the whole dimension. Otherwise another u is tried on that divisor.
"""

from .._types import Tree
from ..api.commands import checked, only_symbol
from ..arith.errors import MathError, Unsupported
from ..expr.canonical import add, mul, power, sub
from ..expr.construct import substitute
from ..poly.arith import next_random
from ..trees.tree import free_symbols, has
from .coefficients import polynomials_in, symbols_of
from .ideals import groebner, reduced
from .polynomials import degree
from .product import factor_trees
from .rewrite import expand
from .ring import Ring


def factors_over(f: Tree, x: "str | None", extension: Tree, modulus: "int | None") -> tuple:
    """Return (unit, [(irreducible, multiplicity), ...]) over the field that an extension makes.

    That is an irreducible polynomial in another symbol, or an algebraic number.
    """
    generator = None
    if not free_symbols(checked("e", extension)) and modulus is None:
        from .minimal import minpoly

        generator, extension = extension, minpoly(extension, "#a")
        f = substitute(f, {generator: "#a"})
    a = only_symbol(extension)
    x = x or [y for y in symbols_of([f]) + ["#x"] if y != a][0]
    size = degree(extension, a, modulus)
    if x == a or [degree(g, a) for g in _over_prime_field(extension, a, modulus)] != [size]:
        raise MathError("the extension must be irreducible, and in a symbol of its own")
    if polynomials_in([f, extension], [x, a], modulus)[1]:
        raise Unsupported("over an extension, f must be in one variable, with coefficients there")
    f = reduced(f, [extension], x, a, modulus=modulus)[2]
    pairs = []
    for g in _irreducibles(f, x, extension, a, modulus) if has(f, x) else ():
        multiplicity = 0
        while True:
            _, (_, quotient), rest = reduced(f, [extension, g], x, a, modulus=modulus)
            if rest:
                break
            f, multiplicity = quotient, multiplicity + 1
        pairs.append((g, multiplicity))
    if generator is None:
        return f, pairs
    values = {a: generator}
    return expand(substitute(f, values)), [(expand(substitute(g, values)), k) for g, k in pairs]


def _over_prime_field(f: Tree, x: str, modulus: "int | None") -> list:
    """Return the distinct irreducible factors of f."""
    if modulus is None:
        ring = Ring([f])
        return [g for g, _ in factor_trees(ring, ring.fraction(f))[1]]
    from .prime_field import factors_modulo

    return [g for g, _ in factors_modulo(f, x, modulus)[1]]


def _irreducibles(f: Tree, x: str, extension: Tree, a: str, modulus: "int | None") -> list:
    """Return the distinct irreducible factors of f, in a fixed order."""
    # Whatever splits over the prime field is far cheaper to split there.
    parts = [f] if has(f, a) else _over_prime_field(f, x, modulus)
    found, pending = [], [(g, 1) for g in parts]
    size = degree(extension, a, modulus)
    state = 0
    while pending:
        f, tries = pending.pop()
        # A shift of x will do over the rationals, but a small field has too few of them.
        # There u gains a power of x with each try: a low degree keeps the bases cheap.
        state = next_random(state)
        u = [x, mul(state % 17 - 8, a)]
        for k in range(size * min(tries, degree(f, x)) if modulus else 0):
            state = next_random(state)
            u.append(mul(state, power(a, k % size), power(x, k // size)))
        ideal = [extension, f, sub("#z", add(*u))]
        minimal = groebner(ideal, x, a, "#z", modulus=modulus)[-1]
        for h in _over_prime_field(minimal, "#z", modulus):
            g = groebner(ideal + [h], "#z", x, a, modulus=modulus)[1]
            n = degree(g, x)
            if n == 1 or n * size == degree(h, "#z"):
                found.append((n, repr(g), g))
            else:
                pending.append((g, tries + 1 if n == degree(f, x) else 1))
    return [g for _, _, g in sorted(found)]
