"""Formal series in a small positive W, cut after a set number of terms.

A series is a list of (exponent, coefficient) with rising real exponents. A last coefficient of
None stands for O(W^exponent); without one the series is exact. So cancellation shortens a series
but never falsifies it, and the caller asks again with more terms. Coefficients may hold log(W)
and whatever else varies more slowly than any power of W.
"""

from .._types import Any, Tree
from ..build import substitute
from ..errors import Unsupported, spend
from ..expr import add, mul, power, undefined
from ..number import HALF, is_number, qadd, ratio
from ..table import row
from ..tree import fold, has
from .decide import distribute, is_below, logarithm
from .diff import derivative

W = "small+"
EULER = "euler+"  # Euler's constant, which an answer cannot hold
UNIT = [(0, 1)]

# Each is the integral of the other function over u, so at 0 their coefficients differ by 1/k.
INTEGRANDS = {"Si": ("sin", W), "Ci": ("cos", W), "Ei": ("^", "E", W)}


class TooShort(Exception):
    """Every known term of a series has cancelled."""


def _constant(c: Tree) -> list:
    """Return the series of a tree that is free of W."""
    return [(0, c)] if c != 0 else []


class Expander:
    """Expands trees to `count` terms. `judge` has is_null and direction, for coefficients."""

    def __init__(self, count: int, log_w: Tree, judge: Any) -> None:
        self.count = count
        self.log_w = log_w
        self.judge = judge

    def expand(self, f: Tree) -> list:
        """Return the series of f, whose functions have bounded arguments."""
        found = fold(f, self._expand_node, {W: [(1, 1)]})
        return found if type(found) is list else _constant(found)

    def _expand_node(self, node: Tree, children: list) -> Any:
        """Combine the children of a node. What is free of W stays a tree."""
        if list not in [type(child) for child in children]:
            return node
        name = node[0]
        inner = [child if type(child) is list else _constant(child) for child in children]
        s = inner[0]
        if name == "+":
            return self.dot([(t, UNIT) for t in inner])
        if name == "*":
            for t in inner[1:]:
                s = self.dot([(s, t)])
            return s
        if node[:2] == ("^", "E"):
            return self._analytic(("^", "E", W), inner[1])
        if name == "^" and not has(node[2], W):
            return self._power(s, node[2])
        if name == "log":
            return self._log(s)
        if name == "abs":
            s = self.stripped(s)
            return s and self.dot([(s, _constant(self.judge.direction(s[0][1])))])
        if not row(name):
            raise Unsupported("no series is known for " + name)
        return self._analytic((name, W), s)

    def dot(self, pairs: list) -> list:
        """Return the sum of the products of pairs of series."""
        groups = {}  # type: dict
        for s, t in pairs:
            spend(len(s) * len(t))
            for e, a in s:
                for f, b in t:
                    total = qadd(e, f) if is_number(e) and is_number(f) else add(e, f)
                    groups.setdefault(total, []).append((a, b))
        result = []  # type: list
        while groups:
            lowest = self._lowest(groups)
            products = groups.pop(lowest)
            if len(result) == self.count or any([None in pair for pair in products]):
                return result + [(lowest, None)]
            c = add(*[distribute(a, b) for a, b in products])
            if c != 0:
                result.append((lowest, c))
        return result

    def _lowest(self, exponents: Any) -> Tree:
        """Return the least exponent, which must not equal another written differently."""
        if tuple not in map(type, exponents) and str not in map(type, exponents):
            return min(exponents)
        lowest = None
        for e in exponents:
            if lowest is None or is_below(e, lowest):
                lowest = e
            elif not is_number(e) or not is_number(lowest):
                if not is_below(lowest, e):
                    raise Unsupported("cannot order the powers in a series")
        return lowest

    def stripped(self, s: list, bound: Tree = None) -> list:
        """Drop leading terms that are zero in disguise; with a bound, only those below it."""
        while s and (bound is None or is_below(s[0][0], bound)):
            if s[0][1] is None:
                raise TooShort
            if not self.judge.is_null(s[0][1]):
                break
            s = s[1:]
        return s

    def _compose(self, coefficients: list, small: list) -> list:
        """Return the sum of coefficients[k]*small^k, for a series that tends to 0."""
        pairs = []
        raised = UNIT
        for c in coefficients:
            pairs.append((_constant(c), raised))
            raised = self.dot([(raised, small)])
        return self.dot(pairs + [([(0, None)], raised)])

    def _relative(self, s: list) -> list:
        """Return u, where s is its first term times 1 + u."""
        return self.dot([(s[1:], [(mul(-1, s[0][0]), power(s[0][1], -1))])])

    def _power(self, s: list, exponent: Tree) -> list:
        """Return s^exponent: by squaring for a natural number, else by the binomial series."""
        if isinstance(exponent, int) and exponent > 0:
            result = UNIT
            while exponent > 1:
                if exponent % 2:
                    result = self.dot([(result, s)])
                s = self.dot([(s, s)])
                exponent //= 2
            return self.dot([(result, s)])
        s = self.stripped(s)
        if not s:
            return _constant(power(0, exponent))
        binomials = [1]
        for k in range(1, self.count):
            binomials.append(distribute(binomials[-1], add(mul(ratio(1, k), add(exponent, 1)), -1)))
        first = [(distribute(s[0][0], exponent), power(s[0][1], exponent))]
        return self.dot([(first, self._compose(binomials, self._relative(s)))])

    def _log(self, s: list) -> list:
        """Return log(s)."""
        s = self.stripped(s)
        if not s:
            raise undefined("log")
        coefficients = [add(logarithm(s[0][1]), distribute(s[0][0], self.log_w))]
        for k in range(1, self.count):
            coefficients.append(ratio(1 if k % 2 else -1, k))
        return self._compose(coefficients, self._relative(s))

    def _analytic(self, f: Tree, s: list) -> list:
        """Return f at W = s, by Taylor's formula about the constant term of s."""
        s = self.stripped(s, 0)
        centre = 0
        if s and not is_below(0, s[0][0]):
            if s[0][1] is None:
                raise TooShort
            if s[0][0] != 0 and is_below(s[0][0], 0):
                raise Unsupported("there is no power series at an essential singularity")
            centre, s = s[0][1], s[1:]
        name = f[0]
        if name not in INTEGRANDS or not self.judge.is_null(centre):
            return self._compose(self._taylor(f, centre), s)
        above = self._taylor(INTEGRANDS[name], 0)
        pairs = [(UNIT, self._compose([k and mul(c, ratio(1, k)) for k, c in enumerate(above)], s))]
        if name != "Si":
            # Ei is real on both sides of 0: it holds log(abs(s)).
            log = self._log(self.dot([(s, s)]) if name == "Ei" else s)
            pairs += [(UNIT, _constant(EULER)), (log, _constant(HALF if name == "Ei" else 1))]
        return self.dot(pairs)

    def _taylor(self, f: Tree, centre: Tree) -> list:
        """Return the Taylor coefficients of a function of W."""
        coefficients = []
        for k in range(self.count):
            if k:
                f = add(mul(ratio(1, k), derivative(f, W)))
            coefficients.append(substitute(f, {W: centre}))
        return coefficients
