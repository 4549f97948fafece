"""The commands that open the angles of circular functions, and the arguments of logarithms."""

from .._types import Tree
from ..algebra.rewrite import multiply_out
from ..arith.number import parts
from ..expr.canonical import divide, mul
from ..expr.construct import build
from ..expr.rewriting import opened_logarithm
from ..expr.special_values import circular_name
from ..simplification.angles import SIDES, add_angles, angle_ring
from ..trees.function_table import family
from ..trees.tree import as_scaled, fold, terms

# Each function as a quotient of the sine, the cosine and 1, by their places.
SINE, COSINE, UNIT = range(3)
QUOTIENTS = {
    "sin": (SINE, UNIT),
    "cos": (COSINE, UNIT),
    "tan": (SINE, COSINE),
    "csc": (UNIT, SINE),
    "sec": (UNIT, COSINE),
    "cot": (COSINE, SINE),
}


def expand_trig(f: Tree) -> Tree:
    """Open sums and whole multiples of angles, by the addition formulas; tangents in tangents."""
    return fold(f, _open_angle)


def _open_angle(node: Tree, children: list) -> Tree:
    names = SIDES.get(family(node[0]))
    angles = list(map(as_scaled, terms(multiply_out(children[0])))) if names else []
    if not names or (
        len(angles) == 1 and (parts(angles[0][0])[0] == 1 or angles[0][1] in (1, "pi"))
    ):
        return node if tuple(children) == node[1:] else build(node[0], children)
    above, below = QUOTIENTS[circular_name(node[0])]
    is_hyperbolic = "sinh" in names
    sides = 0, 1  # type: tuple
    for number, unit in angles:
        count = 1 if unit in (1, "pi") else abs(parts(number)[0])
        angle = divide(mul(number, unit), count)
        s, c = [build(name, [angle]) for name in names]
        if UNIT not in (above, below):  # A quotient stays the same if both are divided by c.
            s, c = build("tanh" if is_hyperbolic else "tan", [angle]), 1
        sides = add_angles(sides[SINE], sides[COSINE], s, c, count, is_hyperbolic)
    if len(angles) == 1 and UNIT in (above, below):  # sin(3*x) in sines, cos(2*x) in cosines.
        sides = tuple(map(_in_one_function, sides, ("cos", "sin")))
    sides += (1,)
    return divide(sides[above], sides[below])


def _in_one_function(f: Tree, removed: str) -> Tree:
    ring = angle_ring(f, removed)
    return ring.quotient(ring.reduce(ring.fraction(f)))


def expand_log(f: Tree) -> Tree:
    """Split logarithms at the factors and powers that are known to be positive."""
    return multiply_out(fold(f, _open_log))


def _open_log(node: Tree, children: list) -> Tree:
    if node[0] == "log":
        return opened_logarithm(children[0])
    return node if tuple(children) == node[1:] else build(node[0], children)
