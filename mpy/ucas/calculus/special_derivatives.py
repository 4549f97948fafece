"""The derivatives of special functions, read from their rows."""

from .._types import Tree
from ..arith.errors import Unsupported
from ..expr.canonical import add, divide, mul
from ..special.functions import hyper
from ..special.table import DERIVATIVES, filled, row_of
from ..trees.tree import has
from .diff import derivative


def special_derivative(node: Tree, x: str) -> Tree:
    """Return the derivative by the chain rule."""
    row = row_of(node)
    if not row:
        raise Unsupported("cannot differentiate " + node[0])
    found = []
    for index, text in enumerate(row[DERIVATIVES].split("|")):
        u = node[index + 1]
        if not has(u, x):
            continue
        if text != ".":
            slope = filled(text, node)
        elif node[0] == "hyper" and index == 2:
            above, below = node[1][1:], node[2][1:]
            shifted = hyper([add(a, 1) for a in above], [add(b, 1) for b in below], u)
            slope = mul(divide(mul(*above), mul(*below)), shifted)
        else:
            raise Unsupported("cannot differentiate %s by that argument" % node[0])
        found.append(mul(slope, derivative(u, x)))
    return add(*found)
