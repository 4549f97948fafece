"""Formal series in a small positive W, cut after a set number of terms.

A series is a list of (exponent, coefficient) with rising real exponents. A last coefficient of
None stands for O(W^exponent); without one the series is exact. So cancellation shortens a series
but never falsifies it, and then it is computed again with more terms. Coefficients may hold
log(W), and whatever else varies more slowly than any power of W.
"""

from .._types import Any, Callable, Tree
from ..build import substitute
from ..errors import Unsupported, spend
from ..expr import absolute, add, divide, neg, power, sub
from ..number import HALF, ratio
from ..tree import fold
from .decide import distribute, logarithm, sign_of
from .diff import derivative

W = "w+"
EULER = "#+"  # Euler's constant, which an answer cannot hold
UNIT = [(0, 1)]

# Each is the integral of the other function over u, so at 0 their coefficients differ by 1/k.
INTEGRANDS = {"Si": ("sin", W), "Ci": ("cos", W), "Ei": ("^", "E", W)}


class TooShort(Exception):
    """Every known term of a series has cancelled."""


def is_below(a: Tree, b: Tree) -> bool:
    """Tell whether one exponent is less than another."""
    return a < b if type(a) is int is type(b) else sign_of(sub(a, b)) < 0


def _dot(pairs: list, count: int) -> list:
    """Return the sum of the products of pairs of series, to `count` terms."""
    groups = {}  # type: dict
    for s, t in pairs:
        spend(len(s) * len(t))
        for e, a in s:
            for f, b in t:
                if a != 0:
                    total = e + f if type(e) is int is type(f) else add(e, f)
                    groups.setdefault(total, []).append((a, b))
    result = []  # type: list
    while groups:
        lowest = None
        for e in groups:
            if lowest is None or is_below(e, lowest):
                lowest = e
        if result and not is_below(result[-1][0], lowest):
            raise Unsupported("cannot order the powers")  # one exponent, written in two ways
        products = groups.pop(lowest)
        if len(result) == count or any([None in pair for pair in products]):
            return result + [(lowest, None)]
        c = add(*[distribute(a, b) for a, b in products])
        if c != 0:
            result.append((lowest, c))
    return result


def _compose(coefficients: list, small: list) -> list:
    """Return the sum of coefficients[k]*small^k, for a series that tends to 0."""
    pairs = []
    raised = UNIT
    for c in coefficients:
        pairs.append(([(0, c)], raised))
        raised = _dot([(raised, small)], len(coefficients))
    return _dot(pairs + [([(0, None)], raised)], len(coefficients))


def _taylor(f: Tree, centre: Tree, count: int) -> list:
    """Return the first Taylor coefficients of a function of W."""
    coefficients = []
    for k in range(count):
        coefficients.append(substitute(f, {W: centre}))
        f = distribute(ratio(1, k + 1), derivative(f, W))
    return coefficients


def stripped(s: list, first: Callable, bound: Tree = None) -> list:
    """Drop leading terms that are zero in disguise; with a bound, only those below it.

    first(c) is 0 for a coefficient that is zero, and else a constant with its sign.
    """
    while s and (bound is None or is_below(s[0][0], bound)):
        if s[0][1] is None:
            raise TooShort
        if first(s[0][1]) != 0:
            break
        s = s[1:]
    return s


def expansions(f: Tree, log_w: Tree, first: Callable, least: int) -> Any:
    """Yield ever longer series of a tame f (see tame.py), the first with up to `least` terms."""

    def product(s: list, t: list) -> list:
        return _dot([(s, t)], count)

    def by_first_term(s: list, exponent: Tree) -> list:
        """Return s^exponent, or log(s) for None, from s = c*W^e*(1 + small)."""
        s = stripped(s, first)
        e, c = s[0] if s else (0, 0)
        if exponent is None:
            outside, f = add(logarithm(c), distribute(e, log_w)), ("log", W)
        else:
            outside, f = power(c, exponent), ("^", W, exponent)
        small = s and product([(neg(e), power(c, -1))], s[1:])
        inside = _compose(_taylor(f, 1, count), small)
        if exponent is None:
            return _dot([([(0, outside)], UNIT), (inside, UNIT)], count)
        return product([(distribute(e, exponent), outside)], inside)

    def analytic(f: Tree, s: list) -> list:
        """Return f at W = s, by Taylor's formula about the constant term of s."""
        s = stripped(s, first, 0)
        centre = 0
        if s and not is_below(0, s[0][0]):
            centre, s = s[0][1], s[1:]
            if centre is None:
                raise TooShort
        name = f[0]
        if name not in INTEGRANDS or first(centre) != 0:
            return _compose(_taylor(f, centre, count), s)
        above = _taylor(INTEGRANDS[name], 0, count)
        pairs = [(_compose([k and divide(c, k) for k, c in enumerate(above)], s), UNIT)]
        if name != "Si":  # Ei holds log(abs(s)); Ci is only taken of a positive s
            pairs += [([(0, EULER)], UNIT), ([(0, HALF)], by_first_term(product(s, s), None))]
        return _dot(pairs, count)

    def expand(node: Tree, children: list) -> Any:
        """Combine the children of a node. What is free of W stays a tree."""
        if list not in map(type, children):
            return node
        name = node[0]
        inner = [child if type(child) is list else [(0, child)] for child in children]
        s = inner[0]
        if name == "+":
            return _dot([(t, UNIT) for t in inner], count)
        if name == "^" and node[2] in range(9):
            name, inner = "*", [s] * node[2]  # a product needs no leading term
        if name == "*":
            for t in inner[1:]:
                s = product(s, t)
            return s
        if node[1] == "E":
            return analytic(("^", "E", W), inner[1])
        if name in ("^", "log"):
            return by_first_term(s, node[2] if name == "^" else None)
        if name == "abs":
            s = stripped(s, first)
            c = first(s[0][1]) if s else 1
            return product([(0, divide(absolute(c), c))], s)
        return analytic((name, W), s)

    for spare in (0, 2, 6, 14, 24):
        count = least + spare
        try:
            yield fold(("+", 0, f), expand, {0: [], W: [(1, 1)]})
        except TooShort:
            pass
    raise Unsupported("too many terms of a series cancel")
