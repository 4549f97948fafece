"""Two more ways to a continuous answer, where parameters keep the exact limits from being found."""

from .._types import Tree
from ..algebra.rewrite import cancel
from ..arith.errors import Unsupported
from ..calculus.edges import edges
from ..expr.canonical import add, divide, neg, power, sub
from ..expr.construct import substitute
from ..expr.signs import is_real
from ..trees.tree import free_symbols, has
from .check import generic_point
from .jumps import without_jumps
from .moves import fresh, kernels, within
from .seams import seams_at

WORK_PER_TRY = 300000


def with_parameters(value: Tree, f: Tree, x: str, suspects: list[Tree]) -> Tree:
    """Do what `without_jumps` does, in x^n if that will serve; or else show that none is needed."""
    joined = within(WORK_PER_TRY, _joined_in_a_power, value, f, x, suspects)
    if joined is not None:
        return joined
    start = generic_point((",", value, f))
    for u in edges((",",) + tuple(suspects), x, False):
        points = [start]
        for symbol in free_symbols(u):
            if symbol != x and symbol[-1] != "+":
                points.append(dict(start))
                points[-1][symbol] = neg(start[symbol])
        # A jump is analytic in the parameters, so one that is zero at a sample is zero round it.
        if not sum([seams_at(u, value, f, x, point) for point in points]):
            raise Unsupported  # its zeros may lie where no sample does
    return value


def _joined_in_a_power(value: Tree, f: Tree, x: str, suspects: list[Tree]) -> "Tree | None":
    """Remove the jumps in u = x^n, where n is not whole, so that x is positive where f is real."""
    u = fresh(add(f, value), True)
    whole = (",", f, value) + tuple(suspects)
    for root in kernels(whole, x):
        if root[:2] == ("^", x) and not (has(root[2], x) or is_real(root)):
            known = {x: power(u, power(root[2], -1))}  # type: dict
            for node in kernels(whole, x):
                if node[:2] == ("^", x):
                    known[node] = power(u, cancel(divide(node[2], root[2])))
            _, g, moved, *doubts = substitute(whole, known)
            if not any([node[:2] == ("^", u) for node in kernels(moved, u)]):
                steps = sub(without_jumps(moved, g, u, doubts), moved)
                return add(value, substitute(steps, {u: root}))
    return None
