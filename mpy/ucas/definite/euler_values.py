"""Bringing the values of Euler's integrals to the forms that tables have."""

from .._types import Tree
from ..algebra.rewrite import multiply_out
from ..arith.number import HALF, is_number, parts
from ..calculus.diff import diff
from ..expr.canonical import add, mul, power, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import by_recurrences, calls, logarithm
from ..expr.signs import NEGATIVE, in_force, signs
from ..integration.moves import shortest
from ..simplification.tidying import tidy
from ..special.table import filled
from ..trees.tree import fold

MOST_STEPS = 20  # of a recurrence


def at_poles(value: Tree, shift: str) -> Tree:
    """Put the first two terms of its series for each zeta that has its pole where a shift is 0.

    The other factors in the table have no pole there, so no more terms count.
    """
    known = {}
    for node in calls(value, "zeta"):
        if substitute(node[1], {shift: 0}) == 1:
            known[node] = filled("1/(u-1)-polygamma(0,v)", node + (1,))
    return substitute(value, known)


def _reduced(node: Tree, children: list) -> Tree:
    """Build a node again, with its argument moved to where equal values meet."""
    name, u = node[0], children[-1]
    node = (name,) + tuple(children)
    text = ""
    if name == "gamma" and in_force and in_force[-1].is_integer(u):
        return build("factorial", [add(u, -1)])
    if name in ("elliptic_k", "elliptic_e") and signs(u) == NEGATIVE:  # the imaginary modulus
        text = name + ("(u/(u-1))/sqrt(1-u)" if name == "elliptic_k" else "(u/(u-1))*sqrt(1-u)")
    elif node[:2] == ("uppergamma", 0):
        text = "-Ei(-v)"
    elif name == "log" and isinstance(u, int):
        return logarithm(u)
    elif name == "zeta" and children[1:]:
        if isinstance(children[0], int) and children[0] > 1:
            text = "(-1)^u*polygamma(u-1,v)/(u-1)!"
        elif is_number(u) and 1 < parts(u)[0] <= MOST_STEPS and parts(u)[1] < 3:
            text = "zeta(u,v-1)-(v-1)^-u"
        elif u == HALF:
            text = "(2^u-1)*zeta(u)"
    elif name == "polygamma" and is_number(u):
        p, q = parts(u)
        if q < p < MOST_STEPS * q:
            text = "polygamma(u,v-1)+(-1)^u*u!/(v-1)^(u+1)"
        elif p < q < 2 * p:  # the reflection formula
            slope = diff(mul("pi", ("cot", mul("pi", "#"))), "#", children[0])
            mirrored = mul(power(-1, children[0]), build(name, [children[0], sub(1, u)]))
            return sub(mirrored, substitute(slope, {"#": u}))
    return filled(text, node) if text else build(name, children)


def tidied(value: Tree) -> Tree:
    """Return a short form of a value in gamma, zeta and their kin."""
    earlier = None
    value = by_recurrences(value)
    while value != earlier:
        earlier, value = value, fold(value, _reduced)
    return tidy(shortest(value, multiply_out(value)))
