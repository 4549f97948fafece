"""Rational functions times sines and cosines over the whole line, by residues."""

from .._types import Tree
from ..algebra.decide import is_null
from ..algebra.rewrite import separate
from ..arith.errors import Unsupported
from ..calculus.diff import diff
from ..calculus.limit import one_sided
from ..expr.canonical import absolute, add, divide, mul, power, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls
from ..expr.signs import is_real
from ..integration.moves import slope
from ..simplification.tidying import tidy
from ..solving.pieces import UNKNOWN
from ..trees.tree import as_power, factors, has, terms


def _parts(z: Tree) -> list:
    """Return the real and imaginary parts."""
    from ..algebra.complex_parts import real_and_imaginary

    parts = real_and_imaginary(z)
    if not parts:
        raise Unsupported
    return parts


def _exponential(wave: Tree, side: Tree) -> Tree:
    """Return c*exp(I*w*x) whose real part is a sine, a cosine or 1, where w has the sign `side`."""
    if wave == 1:
        return 1
    rate = slope(wave[1], UNKNOWN)
    if is_null(rate):
        raise Unsupported
    w = mul(side, absolute(rate))
    value, rise = [substitute(diff(wave, UNKNOWN, k), {UNKNOWN: 0}) for k in (0, 1)]
    return mul(sub(value, mul("I", divide(rise, w))), power("E", mul("I", w, UNKNOWN)))


def _residues(fraction: Tree, wave: Tree, real_poles: list) -> Tree:
    """Return the sum of the residues of a partial fraction times a wave, signed by their side.

    At each pole, the wave is the exponential that decays on that side. Real poles join the list.
    """
    from ..algebra.roots import polynomial_roots

    below = [pair for pair in map(as_power, factors(separate(fraction, UNKNOWN)[1])) if pair[1] < 0]
    if not below:
        raise Unsupported
    factor, order = below[0][0], -below[0][1]
    roots = polynomial_roots(factor, UNKNOWN)
    lead = divide(diff(factor, UNKNOWN, len(roots)), build("factorial", [len(roots)]))
    found = []
    for root in roots:
        height = _parts(root)[1]
        if is_null(height):
            real_poles.append(root)
            height = 1
        side = divide(absolute(height), height)
        others = mul(lead, *[sub(UNKNOWN, other) for other in roots if other != root])
        regular = mul(fraction, power(factor, order), power(others, -order))
        value = diff(mul(side, regular, _exponential(wave, side)), UNKNOWN, order - 1)
        found.append(substitute(value, {UNKNOWN: root}))
    return divide(add(*found), build("factorial", [order - 1]))


def by_residues(f: Tree) -> Tree:
    """Integrate a real f from -oo to oo, closing the path by Jordan's lemma.

    It takes the mean of a path closed above and one closed below. So single terms may have real
    poles, if f has none.
    """
    from ..algebra.partial import apart
    from ..simplification.angles import products_to_sums

    groups = {1: 0}  # type: dict
    for term in terms(products_to_sums(f)):
        wave = mul(*[node for node in calls(term, "sin cos") if has(node, UNKNOWN)])
        groups[wave] = add(groups.get(wave, 0), divide(term, wave))
    if not all(map(is_real, list(groups) + list(groups.values()))):
        raise Unsupported
    found, real_poles = [], []  # type: list, list
    for wave in sorted(groups, key=repr):
        for fraction in terms(apart(groups[wave], UNKNOWN)) if groups[wave] else ():
            found.append(_residues(fraction, wave, real_poles))
    if groups[1] and one_sided(mul(UNKNOWN, groups[1]), UNKNOWN, "oo", -1):
        raise Unsupported
    if any([one_sided(mul(f, sub(UNKNOWN, p)), UNKNOWN, p, 1) for p in set(real_poles)]):
        raise Unsupported
    return tidy(mul(-1, "pi", _parts(add(*found))[1]))
