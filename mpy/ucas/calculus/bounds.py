"""Bounds on a function of one real variable. Points are integers, in units of 2^-bits."""

from .._types import Ball, Tree
from ..arith.errors import LimitError, spend
from ..numeric.ball import IM, Imprecise, interval, real_sign
from ..numeric.enclosure import ball_of, precisions_for
from ..trees.tree import BINDERS, has, head


def scale_of(f: Tree) -> int:
    """Return about how many more bits than usual the constants in f call for."""
    return precisions_for(f)[1] - precisions_for(0)[1]


def try_ball(f: Tree, bits: int, values: dict) -> "Ball | None":
    """Return a ball that holds f, or None if it may have a pole or a jump, or is too big."""
    try:
        return ball_of(f, bits, values)
    except (Imprecise, LimitError):
        spend()  # raises again if it was the limit on work
        return None


def ball_over(f: Tree, x: str, low: int, high: int, bits: int) -> "Ball | None":
    """Return `try_ball` for x in an interval."""
    return try_ball(f, bits, {x: interval(low, high)})


def parts_in(trees: list[Tree], x: str) -> list[Tree]:
    """Return the distinct subtrees that hold x, outer ones first. Binders and cases stay whole."""
    found = []
    pending = trees[:]
    for part in pending:
        if head(part) and has(part, x) and part not in found:
            found.append(part)
            if head(part) not in BINDERS + ("Piecewise",):
                pending += part[1:]
    return found


def encloses_root(f: Tree, x: str, low: int, high: int, bits: int, written: list[Tree]) -> bool:
    """Tell whether f surely changes sign in an interval where it is real and continuous.

    So must be each part of the `written` trees. A part with I in it need only be continuous.
    """
    ends = [ball_over(f, x, end, end, bits) for end in (low, high)]
    if {z and real_sign(z) for z in ends} != {1, -1}:
        return False
    for part in parts_in([f] + written, x):
        z = ball_over(part, x, low, high, bits)
        if not z or z[IM] and (part is f or not has(part, "I")):
            return False
    return True
