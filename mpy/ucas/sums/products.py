"""The product of a rational function, through factorials and the gamma function."""

from .._types import Tree
from ..algebra.rewrite import multiply_out
from ..arith.number import HALF, is_number, parts
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import instantiate, substitute
from ..expr.rewriting import calls
from ..special.recurrences import opened
from ..special.table import filled
from ..trees.tree import free_symbols, has, head, looks_negative, terms
from .terms import linear_factors, no_closed_form

DUPLICATION = "(2*u)!*sqrt(pi)/2^(2*u)/u!"  # Legendre's formula for gamma(u + 1/2)


def _run(a: Tree, low: Tree, high: Tree) -> Tree:
    """Return the product of k + a, less an infinite factor if it has no end."""
    text = "gamma(u+w+1)/gamma(u+v)"
    if high == "oo":
        text = "1/gamma(u+v)"
    elif free_symbols(a) and looks_negative(a):  # Such as k - n, which would meet the poles.
        text = "(-1)^(w-v+1)*gamma(1-u-v)/gamma(-u-w)"
    return filled(text, ("", a, low, high))


def rational_product(r: Tree, k: str, low: Tree, high: Tree) -> Tree:
    """Return the product of r, which is finite or converges."""
    z, above, below = linear_factors(r, k)
    value = 1  # type: Tree
    for j, a in enumerate(above + below):
        value = (mul if j < len(above) else divide)(value, _run(a, low, high))
    value = opened(value)
    if high == "oo":
        if z != 1 or len(above) != len(below) or multiply_out(sub(add(*above), add(*below))):
            raise no_closed_form()
        return value
    factorials = {}
    for node in calls(value, "gamma"):
        number = terms(node[1])[0]
        if is_number(number) and parts(number)[1] == 2 and parts(number)[0] > 0:
            factorials[node] = instantiate(DUPLICATION, sub(node[1], HALF))
        elif head(number) != "/" and not has(node, "I"):
            factorials[node] = instantiate("(u-1)!", node[1])
    return mul(power(z, sub(add(high, 1), low)), substitute(value, factorials))
