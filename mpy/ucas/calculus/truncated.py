"""Formal series in a small positive W, cut after a set number of terms.

A series is a list of (exponent, coefficient) with rising real exponents. A last coefficient of
None stands for O(W^exponent); without one the series is exact. So cancellation shortens a series
but never falsifies it, and then it is computed again with more terms. Coefficients may hold
log(W), and whatever else varies more slowly than any power of W.
"""

from .._types import Any, Callable, Rule, Tree
from ..algebra.decide import cannot_follow, sign_of
from ..arith.errors import Unsupported, spend
from ..arith.number import HALF, is_number, qadd, qmul, ratio
from ..catalogue.lookup import hook
from ..expr.canonical import absolute, add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import distribute, logarithm
from ..expr.signs import NEGATIVE, POSITIVE, ZERO, signs
from ..trees.tree import fold
from .diff import derivative

EXPONENT, COEFFICIENT = 0, 1  # the fields of a term

W = "w+"
WAVE = "~"  # starts the name of a symbol that stands for something between -1 and 1
UNIT = [(0, 1)]
SPARE_TERMS = (0, 2, 6, 14, 24)  # at each attempt
MOST_FACTORS = 9  # a lower power is worked out as a product

# Each is the integral of the other function over u, so at 0 their coefficients differ by 1/k.
INTEGRANDS = {"Si": ("sin", W), "Ci": ("cos", W), "Ei": ("^", "E", W)}


class TooShort(Exception):
    """Every known term of a series has cancelled."""


def is_below(a: Tree, b: Tree) -> bool:
    """Tell whether one exponent is less than another."""
    if type(a) is int is type(b):
        return a < b
    gap = sub(a, b)
    known = signs(gap)  # This mostly settles it, on less stack than sign_of takes.
    return known == NEGATIVE or known != POSITIVE and sign_of(gap) < 0


def dot(pairs: list, count: int) -> list:
    """Return the sum of the products of pairs of series, to `count` terms."""
    groups = {}  # type: dict
    for s, t in pairs:
        spend(2 * len(s) * len(t))
        for e, a in s:
            for f, b in t if a != 0 else ():
                total = e + f if type(e) is int is type(f) else add(e, f)
                if total in groups:
                    groups[total].append((a, b))
                else:
                    groups[total] = [(a, b)]
    result = []  # type: list
    are_whole = all([type(e) is int for e in groups])
    while groups:
        lowest = None  # type: Any
        for e in [min(groups)] if are_whole else groups:
            if lowest is None or is_below(e, lowest):
                lowest = e
        if result and not is_below(result[-1][EXPONENT], lowest):
            raise cannot_follow("these powers")  # one exponent, written in two ways
        products = groups.pop(lowest)
        if len(result) == count or any([None in pair for pair in products]):
            return result + [(lowest, None)]
        c = 0  # type: Tree
        addends = []
        for a, b in products:
            if is_number(a) and is_number(b):
                c = qadd(c, qmul(a, b))
            else:
                addends.append(distribute(a, b))
        if addends:
            c = add(c, *addends)
        if c != 0:
            result.append((lowest, c))
    return result


def _compose(coefficients: list, small: list) -> list:
    """Return the sum of coefficients[k]*small^k, for a series that tends to 0."""
    pairs = []
    raised = UNIT
    for c in coefficients:
        pairs.append(([(0, c)], raised))
        raised = dot([(raised, small)], len(coefficients))
    return dot(pairs + [([(0, None)], raised)], len(coefficients))


def _taylor(f: Tree, centre: Tree, count: int) -> list:
    """Return the first Taylor coefficients of a function of W."""
    coefficients = []
    for k in range(count):
        f = distribute(ratio(1, k), derivative(f, W)) if k else f
        coefficients.append(substitute(f, {W: centre}))
    return coefficients


def stripped(s: list, leading: Callable, bound: "int | None" = None) -> list:
    """Drop leading terms that are zero in disguise; with a bound, only those below it.

    leading(c)[0] is 0 for a coefficient that is zero, and else a constant with its sign.
    """
    while s and (bound is None or is_below(s[0][EXPONENT], bound)):
        if s[0][COEFFICIENT] is None:
            raise TooShort
        if not signs(s[0][COEFFICIENT]) & ZERO or leading(s[0][COEFFICIENT])[0] != 0:
            break
        s = s[1:]
    return s


def expansions(f: Tree, log_w: Tree, leading: Callable, least: int) -> Rule:
    """Yield ever longer series of a tame f, the first with up to `least` terms."""

    def by_first_term(s: list, exponent: Tree) -> list:
        """Return s^exponent from s = c*W^e*(1 + small); an exponent of 0 asks for log(s)."""
        s = stripped(s, leading)
        e, c = s[0] if s else (0, 0)
        coefficients = [1]  # type: list
        if not exponent:
            coefficients = [add(logarithm(c), distribute(e, log_w)), 1]
        for k in range(len(coefficients), count):
            coefficients.append(mul(coefficients[-1], add(exponent, 1 - k), ratio(1, k)))
        outside = [(distribute(e, exponent), power(c, exponent))]
        small = s and dot([([(neg(e), power(c, -1))], s[1:])], count)
        return dot([(outside, _compose(coefficients, small))], count)

    def analytic(f: Tree, s: list) -> list:
        """Return f at W = s, by Taylor's formula about the constant term of s."""
        s = stripped(s, leading, 0)
        centre = 0
        if s and not is_below(0, s[0][EXPONENT]):
            centre, s = s[0][COEFFICIENT], s[1:]
            if centre is None:
                raise TooShort
        name = f[0]
        if name not in INTEGRANDS or leading(centre)[0] != 0:
            return _compose(_taylor(f, centre, count), s)
        above = _taylor(INTEGRANDS[name], 0, count)
        pairs = [(_compose([k and divide(c, k) for k, c in enumerate(above)], s), UNIT)]
        if name != "Si":  # Ei holds log(abs(s)); Ci is only taken of a positive s
            # Where Euler's constant is not installed it is a wave, which has to cancel.
            euler = build("EulerGamma", ()) if hook("text", "#") else WAVE
            pairs += [([(0, euler)], UNIT), ([(0, HALF)], by_first_term(dot([(s, s)], count), 0))]
        return dot(pairs, count)

    def expand(node: Tree, children: list) -> Any:
        """Combine the children of a node. What is free of W stays a tree."""
        if list not in map(type, children):
            return node
        name = node[0]
        inner = [child if type(child) is list else [(0, child)] for child in children]
        s = inner[0]
        if name == "+":
            return dot([(t, UNIT) for t in inner], count)
        if name == "^" and node[2] in range(MOST_FACTORS):
            name, inner = "*", [s] * node[2]  # a product needs no leading term
        if name == "*":
            for t in inner[1:]:
                s = dot([(s, t)], count)
            return s
        if node[1] == "E":
            return analytic(("^", "E", W), inner[1])
        if name in ("^", "log"):
            return by_first_term(s, node[2] if name == "^" else 0)
        if name == "abs":
            s = stripped(s, leading)
            c = leading(s[0][COEFFICIENT])[0] if s else 1
            return dot([([(0, divide(absolute(c), c))], s)], count)
        place = list(map(type, children)).index(list)  # A tame function has only one that varies.
        return analytic(node[: place + 1] + (W,) + node[place + 2 :], inner[place])

    for spare in SPARE_TERMS:
        count = least + spare
        try:
            yield fold(("+", "", f), expand, {"": [], W: [(1, 1)]})  # a constant f too
        except TooShort:
            pass
    raise Unsupported("too many terms of a series cancel")
