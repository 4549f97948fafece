"""How a function behaves as X grows without bound, by Gruntz's algorithm.

The fastest exponentials become powers of a small W, and the first term of the series in W has a
coefficient that varies more slowly, so that the step can be repeated. See D. Gruntz, "On
Computing Limits in a Symbolic Manipulation System", 1996.
"""

from .._types import Tree
from ..build import build, substitute
from ..errors import Unsupported, spend
from ..expr import absolute, add, divide, mul, neg, power, sub
from ..tree import as_power, factors, fold, free_symbols, has, nodes, terms
from .decide import distribute, is_below, is_null, sign_of, tidy
from .truncated import Expander, TooShort, W

X = "large+"
WAVE = "~"  # starts the name of a symbol that stands for something between -1 and 1
TERM_COUNTS = (2, 4, 8, 16)
MOST_STEPS = 8


def has_wave(tree: Tree) -> bool:
    """Tell whether a tree holds a bounded unknown."""
    return any([symbol[0] == WAVE for symbol in free_symbols(tree)])


def steady_sign(c: Tree) -> Tree:
    """Return a tree with the sign of c and no waves, if they cannot bring c close to zero."""
    found = []
    for factor in factors(c):
        base, exponent = as_power(factor)
        if not has_wave(factor):
            found.append(factor)
        elif base != "E":
            centre = add(*[term for term in terms(base) if not has_wave(term)])
            margin = absolute(centre)
            for term in terms(sub(base, centre)):
                # Whole powers of waves are at most 1 in size.
                rest = [part for part in factors(term) if not _is_wave_power(part)]
                margin = sub(margin, absolute(mul(*rest)))
            if has_wave(margin) or has_wave(exponent) or sign_of(margin) < 1:
                raise Unsupported("cannot bound a factor that oscillates")
            found.append(power(centre, exponent))
    return mul(*found)


def _is_wave_power(tree: Tree) -> bool:
    """Tell whether a tree is a wave to a natural power."""
    base, exponent = as_power(tree)
    return type(base) is str and base[0] == WAVE and isinstance(exponent, int) and exponent > 0


class Growth:
    """Leading terms of tame trees (see tame.py), remembered for the length of one question."""

    def __init__(self) -> None:
        self.known = {}  # type: dict

    def is_null(self, f: Tree) -> bool:
        """Tell whether f is zero for all large X."""
        for factor in factors(f):
            base = as_power(factor)[0]
            if base != X and (self.leading(base)[0] == 0 if has(base, X) else is_null(base)):
                return True
        return False

    def direction(self, f: Tree) -> Tree:
        """Return the sign of f for large X: 1, 0, -1, or abs(c)/c for parameters c."""
        c = steady_sign(self.leading(f)[0])
        return 0 if is_null(c) else divide(absolute(c), c)

    def leading(self, f: Tree, bound: Tree = None) -> tuple:
        """Return (c, trend), where f is asymptotic to c times something positive.

        That tends to 0, is 1 or grows without bound, as the trend is -1, 0 or 1. With a bound of
        0, c may be 0 whenever f tends to 0, which spares the search for a first term.
        """
        key = f, bound
        if key not in self.known:
            trend = 0
            for _ in range(MOST_STEPS):
                if not has(f, X):
                    break
                exponent, f = self._first_term(f, None if trend else bound)
                trend = trend or -sign_of(exponent)
            else:
                raise Unsupported("too many scales of growth")
            self.known[key] = (0, -1) if is_null(f) else (f, trend)
        return self.known[key]

    def _first_term(self, f: Tree, bound: Tree) -> tuple:
        """Return (exponent, coefficient) in the series of f in its fastest scale."""
        in_w, log_w = self._rescaled(f)
        for count in TERM_COUNTS:
            expander = Expander(count, log_w, self)
            try:
                s = expander.stripped(expander.expand(in_w), bound)
                if not s or (bound is not None and is_below(bound, s[0][0])):
                    return 1, 0
                if s[0][1] is not None:
                    return s[0]
            except TooShort:
                if count == 4 and tidy(f) == 0:
                    return 1, 0
        raise Unsupported("too many terms of a series cancel")

    def scales(self, f: Tree) -> list:
        """Return the unbounded exponents in f, shortest first."""
        found = {repr(node[2]): node[2] for node in nodes(f) if as_power(node)[0] == "E" != node}
        ranked = sorted([(len(text), text) for text in found])
        return [found[text] for _, text in ranked if self.leading(found[text], 0)[1] > 0]

    def _rescaled(self, f: Tree) -> tuple:
        """Return (f in W, log(W)), where W tends to 0 as fast as anything in f varies."""
        for _ in range(MOST_STEPS):
            spend(20)
            exponents = self.scales(f)
            if not exponents:
                # The slower variable, log(X), takes over the name X.
                return substitute(f, {X: power(W, -1)}), neg(X)
            fastest = exponents[0]
            for other in exponents[1:]:
                if self.leading(divide(other, fastest), 0)[1] > 0:
                    fastest = other
            if self.leading(divide(fastest, ("log", X)), 0)[1] > 0:
                return self._in_powers_of(f, fastest, exponents)
            f = substitute(f, {X: ("^", "E", X)})
        raise Unsupported("too many scales of growth")

    def _in_powers_of(self, f: Tree, fastest: Tree, exponents: list) -> tuple:
        """Rewrite each exp(g) that is comparable to exp(fastest) as exp(g - k*log(W))*W^k."""
        log_w = distribute(-sign_of(steady_sign(self.leading(fastest)[0])), fastest)
        powers = {}
        for g in exponents:
            k, trend = self.leading(divide(g, log_w), 0)
            if not trend:
                powers["^", "E", g] = tidy(k)

        def rewrite(node: Tree, children: list) -> Tree:
            if node not in powers:
                return build(node[0], children)
            k = powers[node]
            return mul(power("E", sub(children[1], distribute(k, log_w))), power(W, k))

        return fold(f, rewrite), log_w
