"""A second look at a function of a large x, whose waves a first one took to be unrelated."""

from .._types import Tree
from ..algebra.decide import INFINITIES
from ..arith.errors import Unsupported
from ..arith.number import HALF
from ..expr.canonical import absolute, add, divide, mul, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.rewriting import calls
from ..expr.signs import signs
from ..simplification.angles import split_angles
from ..trees.kinds import POSITIVE, REAL, ZERO
from ..trees.tree import as_power, has, nodes
from .asymptotic_form import near
from .growth import X
from .truncated import WAVE
from .unbounded_part import unbounded_part


def with_related_waves(f: Tree, x: str, a: Tree, side: int) -> "Tree | None":
    """Return a function whose limit at oo is that of f at a; None if it would show nothing new."""
    f = substitute(f, {x: substitute(a, {"oo": x}) if a in INFINITIES else add(a, divide(side, x))})
    related = _with_positive_bases(_with_common_angles(f, x), x)
    return None if related == f else related


def _with_common_angles(f: Tree, x: str) -> Tree:
    """Open each sine and cosine by the addition formulas, so that equal growing angles show."""
    split, rests = {}, {}  # type: dict, dict
    for wave in calls(f, "sin cos"):
        try:
            angle = substitute(unbounded_part(near(wave[1], x, "oo", 1)), {X: x})
        except Unsupported:
            continue
        name = "#rest%d" % len(rests)  # It keeps the bounded rest in one piece.
        rests[name] = sub(wave[1], angle)
        split[wave] = wave[0], add(angle, name)
    return substitute(split_angles(substitute(f, split)), rests)


def _with_positive_bases(f: Tree, x: str) -> Tree:
    """Write r^x, for a parameter r of either sign, as a power of abs(r) times two waves."""
    found = {}
    for node in nodes(f):
        base, exponent = as_power(node)
        either = signs(base) | ZERO == REAL
        if either and has(exponent, x) and not has(base, x) and signs(exponent) <= REAL:
            size = power(absolute(base), exponent)
            if signs(sub(1, power(base, 2))) == POSITIVE:  # Bounds on r do not reach abs(r).
                size = power("E", mul(HALF, exponent, apply("log", power(base, 2))))
            real, imaginary = [WAVE + repr((X, node, part)) for part in (1, "I")]
            found[node] = mul(size, add(real, mul("I", imaginary)))
    return substitute(f, found)
