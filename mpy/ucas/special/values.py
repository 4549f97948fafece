"""The value of a special function as a ball, by its definition. Each method loads when needed."""

from .._types import Any, Ball, Raw, Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import bit_length
from ..numeric.ball import RADIUS, Imprecise, ball_scale, remembered, size
from ..numeric.enclosure import ball_of
from ..syntax.parser import formula
from ..trees.tree import fold
from .table import definition, names_in

GUARD_BITS = 24
MOST_GUARD_BITS = 4200


def _method(name: str) -> Any:
    """Return the function that a name in a definition stands for, or None if it is no method."""
    if name in ("hurwitz", "gamma"):
        from .euler_maclaurin import hurwitz, stirling

        return hurwitz if name == "hurwitz" else stirling
    if name == "lambert":
        from .lambert import lambert

        return lambert
    if name == "polylogarithm":
        from .polylogarithm import polylogarithm

        return polylogarithm
    if name == "hyper":
        from .hypergeometric import hypergeometric

        return hypergeometric
    if name == "legendre":
        from .carlson import legendre

        return legendre
    return None


def _amplitude(angle: Raw, bits: int, scope: dict) -> Raw:
    """Return the list of s and k for which an angle is asin(s) + k*pi.

    An arcsine is taken as it stands, since beyond 1 it lies on the very line where k changes.
    """
    if type(angle) in (list, tuple) and angle[0] == "asin":
        return ["[", angle[1], 0]
    centre, _, radius = ball_of(("*", angle, ("^", "pi", -1)), bits, scope)
    centre += 1 << bits - 1
    k = centre + radius >> bits
    if k != centre - radius >> bits:
        raise Imprecise
    return ["[", ["*", (-1) ** (k % 2), ["sin", angle]], k]


def _by_definition(node: Tree, bits: int, scope: dict) -> Ball:
    """Evaluate a node. The value of each method in its definition joins the scope."""

    def combine(call: Raw, children: list) -> Raw:
        method = _method(call[0])
        if not method:
            return call[:1] + children
        if call[0] == "legendre":
            children[0] = _amplitude(children[0], bits, scope)
        args = []  # type: list
        for child in children:
            if type(child) in (list, tuple) and child[0] in "[,":
                args.append(tuple([ball_of(item, bits, scope) for item in child[1:]]))
            else:
                args.append(ball_of(child, bits, scope))
        name = "#%d" % len(scope)
        scope[name] = remembered(call[0], method, bits, *args)
        return name

    text = definition(node)
    if not text:
        error = MathError if node[0] == "Integral" else Unsupported  # As without this part.
        raise error("there is no number for " + node[0])
    return ball_of(fold(formula(text), combine, names_in(node)), bits, scope)


def special_ball(node: Tree, bits: int, values: Any) -> Ball:
    """Return the value of a node. A constant whose terms cancel is done again with more bits."""
    guard = GUARD_BITS + bits // 8
    for _ in range(2):
        unit = 1 << guard
        scope = {name: ball_scale(values[name], unit) for name in values}
        z = ball_scale(_by_definition(node, bits + guard, scope), 1, unit)
        lost = bit_length(z[RADIUS])
        if (
            values
            or not GUARD_BITS < lost < MOST_GUARD_BITS
            or size(z) >> bits - GUARD_BITS > z[RADIUS]
        ):
            break
        guard += lost
    return z
