"""Gamma and its kin, shifted by their recurrences to arguments at which they may cancel."""

from .._types import Tree
from ..expr.canonical import add, divide, mul, sub
from ..expr.construct import instantiate, substitute
from ..expr.rewriting import calls
from ..trees.tree import free_symbols
from .functions import MOST_TERMS, rising
from .table import definition, filled, is_pole


def _lowered(node: Tree, family: list) -> Tree:
    """Write a node through the one of its family whose argument is lower by the most steps."""
    name = node[0]
    place = 2 if name == "polygamma" else 1
    u = node[place]
    gap = 0
    for other in family:
        if other[:place] + other[place + 1 :] == node[:place] + node[place + 1 :]:
            step = sub(u, other[place])
            if isinstance(step, int) and gap < step < MOST_TERMS:
                gap = step
    low = add(u, -gap)
    base = node[:place] + (low,) + node[place + 1 :]
    if name in ("gamma", "factorial"):
        return mul(base, rising(add(low, int(name != "gamma")), gap))
    text = "(-1)^u*u!/v^(u+1)" if place == 2 else "u^-v" if node[2:] else "1/u"
    for k in range(gap):
        moved = node[:place] + (add(low, k + 2 - place),) + node[place + 1 :]
        base = add(base, filled(text, moved))
    return base


def opened(f: Tree) -> Tree:
    """Return f with factorials as gamma, if it has both, and each family at its lowest argument.

    A pair gamma(u), gamma(1 - u) is reflected.
    """
    defined = {}
    has_gamma = calls(f, "gamma")
    for node in calls(f, "factorial binomial erfc"):
        if node[0] == "binomial" and (
            is_pole(add(node[1], 1)) or is_pole(sub(add(node[1], 1), node[2]))
        ):
            continue
        if node[0] != "factorial" or has_gamma or not free_symbols(node):
            text = definition(node)
            if node[0] == "binomial" and not has_gamma:
                text = "u!/v!/(u-v)!"
            defined[node] = filled(text, node)
    f = substitute(f, defined)
    family = calls(f, "gamma")
    for index, node in enumerate(family):
        for other in family[:index]:
            total = add(node[1], other[1])
            if isinstance(total, int) and abs(total) < MOST_TERMS:
                below = mul(other, instantiate("sin(pi*u)/pi", other[1]))
                f = substitute(f, {node: divide(rising(sub(1, other[1]), total - 1), below)})
    family = calls(f, "gamma factorial harmonic polygamma")
    return substitute(f, {node: _lowered(node, family) for node in family})
