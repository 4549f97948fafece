"""The commands on ideals: bases, division, elimination, membership and proof (Sterk 1 and 2)."""

from .._types import Any, Poly, Tree
from ..api.commands import checked
from ..arith.errors import MathError, Unsupported
from ..expr.canonical import mul, sub
from ..poly.arith import ONE, WIDTH, coefficient, pmod, pscale
from ..poly.groebner import Order, buchberger, lex_basis, recoded, remainder
from ..trees.tree import has
from .coefficients import normal, polynomials_in, symbols_of, tidy_tree, variables_from

SPARE = "#"  # a symbol that no input holds


def prepared(trees: list, symbols: list, name: str, modulus: "int | None" = None) -> tuple:
    """Return (ring, order, the encoded numerators, the denominators)."""
    if name not in ("lex", "grlex", "grevlex"):
        raise MathError("the order must be lex, grlex or grevlex")
    if name == "grevlex":
        symbols = list(reversed(symbols))
    ring, low, fractions = polynomials_in(trees, symbols, modulus)
    if low and modulus:
        raise Unsupported("under a modulus, every symbol must be a variable")

    def simplest(f: Poly) -> Poly:
        if not modulus:
            return normal(ring, f, low)
        f = pmod(f, modulus)
        return f and pmod(f, modulus, {0: f[max(f)]})

    order = Order(name, low, len(symbols), modulus, simplest)
    tops = [recoded(top, order.encode) for top, _ in fractions]
    return ring, order, tops, [bottom for _, bottom in fractions]


def groebner(
    generators: list, *variables: Any, order: str = "lex", modulus: "int | None" = None
) -> list:
    """Return the reduced basis, greatest first, with no fractions. Other symbols are parameters."""
    symbols = variables_from(variables, generators)
    ring, ranking, tops, _ = prepared(generators, symbols, order, modulus)
    basis = (lex_basis if order == "lex" else buchberger)(tops, ranking)
    return [ring.tree(recoded(f, ranking.decode)) for f in reversed(basis)]


def reduced(
    f: Tree, divisors: list, *variables: Any, order: str = "lex", modulus: "int | None" = None
) -> Tree:
    """Return (quotients, remainder). Each step takes the first divisor whose leading term fits."""
    trees = [f] + divisors
    ring, ranking, tops, bottoms = prepared(trees, variables_from(variables, trees), order, modulus)
    # Under each tagged polynomial, the power k of a further variable marks the k-th of them.
    # What is left of f then shows the multiple of each that has gone into it.
    marker = ranking.top + 2 * WIDTH
    raised = len(trees) << marker
    rows = []
    for k, top in enumerate(tops):
        if top or not k:
            rows.append(ranking.tagged(pscale(top, 1, raised), pscale(bottoms[k], 1, k << marker)))
    rest = remainder(rows[0], [ranking.divisor(ranking.normal(g)) for g in rows[1:]], ranking)
    scale = coefficient(rest, marker, 0)
    found = []
    for k in range(1, len(trees) + 1):
        top = recoded(coefficient(rest, marker, k), ranking.decode)
        top = pscale(top, -1) if k < len(trees) else pscale(top, 1, -ranking.tag)
        found.append(tidy_tree(ring, (top, scale), modulus))
    return ",", found[:-1], found[-1]


def eliminate(generators: list, unwanted: list, modulus: "int | None" = None) -> list:
    """Return the lex basis of the part of the ideal that is free of the unwanted variables."""
    kept = [x for x in symbols_of(generators) if x not in unwanted]
    basis = groebner(generators, unwanted + kept, modulus=modulus)
    return [f for f in basis if not any([has(f, x) for x in unwanted])]


def in_ideal(f: Tree, generators: list, modulus: "int | None" = None) -> bool:
    """Tell whether f is a sum of polynomial multiples of the generators."""
    trees = [f] + generators
    _, order, tops, _ = prepared(trees, symbols_of(trees), "grevlex", modulus)
    return not remainder(tops[0], [order.divisor(g) for g in buchberger(tops[1:], order)], order)


def in_radical(f: Tree, generators: list, modulus: "int | None" = None) -> bool:
    """Tell whether f is zero at every complex zero of the generators, by Rabinowitsch's trick."""
    return prove(f, generators, [], modulus)


def prove(
    thesis: Tree, hypotheses: list, nonzero: Any = None, modulus: "int | None" = None
) -> bool:
    """Tell whether the thesis holds at all complex points where the hypotheses do, and none of
    `nonzero` is zero: there, the product of the thesis and those conditions has no inverse.
    """
    conditions = checked("l", [] if nonzero is None else nonzero)
    trees = hypotheses + conditions
    symbols = symbols_of(trees + [thesis])
    # Symbols that few equations hold tend to be the constructed points, best eliminated first.
    ranked = sorted([(len([f for f in trees if has(f, x)]), x) for x in symbols])
    inverted = sub(mul(SPARE, thesis, *conditions), 1)
    symbols = [SPARE] + [x for _, x in ranked]
    _, order, tops, _ = prepared(hypotheses + [inverted], symbols, "grevlex", modulus)
    return buchberger(tops, order) == [ONE]
