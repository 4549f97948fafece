"""How a tame function (see asymptotic_form.py) behaves as X grows, by Gruntz's algorithm.

The fastest exponentials become powers of a small W, and the first term of the series in W has a
coefficient that varies more slowly, so that the step can be repeated. See D. Gruntz, "On
Computing Limits in a Symbolic Manipulation System", 1996.
"""

from .._types import Tree
from ..algebra.decide import cannot_follow, is_null, sign_of
from ..algebra.witness import shows_nonzero
from ..arith.errors import Unsupported, spend
from ..expr.canonical import absolute, add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import distribute
from ..expr.signs import is_nonnegative
from ..simplification.tidying import tidy
from ..trees.tree import as_power, factors, fold, has, head, nodes, terms
from .truncated import COEFFICIENT, EXPONENT, WAVE, TooShort, W, expansions, is_below, stripped

X = "x#+"


def has_wave(tree: Tree) -> bool:
    """Tell whether a tree holds a bounded unknown."""
    return WAVE in repr(tree)


def _is_wave(tree: Tree) -> bool:
    """Tell whether a tree is a bounded unknown itself."""
    return str(tree)[0] == WAVE


def steady(c: Tree) -> Tree:
    """Return a tree with the sign of c and no waves, if they cannot bring c close to zero."""
    found = []
    for factor in factors(c):
        base, exponent = as_power(factor)
        if has_wave(base):
            centre = add(*[term for term in terms(base) if not has_wave(term)])
            margin = absolute(centre)
            for term in terms(sub(base, centre)):
                if not is_nonnegative(mul(term, centre)):
                    rest = [part for part in factors(term) if not _is_wave(as_power(part)[0])]
                    margin = sub(margin, absolute(mul(*rest)))
            if has_wave(margin) or sign_of(margin) < 1:
                raise cannot_follow("an oscillation")
            factor = power(centre, exponent)
        if base != "E" or not has_wave(exponent):
            found.append(factor)
    return mul(*found)


def leading(f: Tree, bound: "int | None" = None) -> tuple[Tree, int]:
    """Return (c, trend), where f is asymptotic to c times something positive.

    That tends to 0, is 1 or grows without bound, as the trend is -1, 0 or 1. With a bound of 0,
    c is 0 whenever f tends to 0, which spares the search for a first term.
    """
    trend = 0
    while has(f, X):
        spend(100)
        in_w, log_w = _rescaled(f)
        for attempt, s in enumerate(expansions(in_w, log_w, leading, 2)):
            try:
                s = stripped(s, leading, bound)
            except TooShort:
                pass
            if not s or bound == 0 and is_below(0, s[0][EXPONENT]):
                return 0, -1
            if s[0][COEFFICIENT] is not None:
                break
            if attempt and not shows_nonzero(f, 1) and tidy(f) == 0:  # it would cancel for ever
                return 0, -1
        exponent, f = s[0]
        trend = trend or -sign_of(exponent)
        bound = None if trend else bound
    return (0, -1) if is_null(f) else (f, trend)


def is_unbounded(f: Tree) -> bool:
    """Tell whether the scale of f grows without bound."""
    _, trend = leading(f, 0)
    return trend > 0


def scales(f: Tree) -> list[Tree]:
    """Return the unbounded exponents in f, inner ones first."""
    found = []
    for node in reversed(nodes(f)):
        base, g = as_power(node)
        if base == "E" and g not in found and leading(g, 0)[1] > 0:  # unbounded, a frame sooner
            found.append(g)
    return found


def power_series(f: Tree, n: int) -> list:
    """Return a series in W = 1/X that is whole below the order n. In it X stands for log(X)."""
    if scales(f):
        raise Unsupported("there is no power series here")
    for s in expansions(substitute(f, {X: power(W, -1)}), neg(X), leading, max(n, 2)):
        if not s or s[-1][COEFFICIENT] is not None or not is_below(s[-1][EXPONENT], n):
            break
    return s


def _rescaled(f: Tree) -> tuple[Tree, Tree]:
    """Return (f in W, log(W)), where W tends to 0 as fast as anything in f varies."""
    exponents = scales(f)
    if not exponents:
        return substitute(f, {X: power(W, -1)}), neg(X)  # the slower log(X) takes over the name X
    fastest = slowest = ("log", X)  # type: Tree
    for g in exponents:
        if is_unbounded(divide(g, fastest)):
            fastest = g
    if fastest == slowest:
        return _rescaled(substitute(f, {X: ("^", "E", X)}))
    log_w = distribute(-sign_of(steady(leading(fastest)[0])), fastest)
    orders = {}  # Found before the fold, and tidied only if they hold a sum, to spare the stack.
    for g in exponents:
        k = leading(divide(g, log_w), 0)[0]
        orders[g] = tidy(k) if "+" in map(head, nodes(k)) else k

    def rewrite(node: Tree, children: list) -> Tree:
        """Write exp(g) as exp(g - k*log(W))*W^k, where k is the limit of g/log(W)."""
        if node[:2] != ("^", "E") or node[2] not in exponents:
            return build(node[0], children) if has(node, X) else node
        k = orders[node[2]]
        return mul(power("E", sub(children[1], distribute(k, log_w))), power(W, k))

    return fold(f, rewrite), log_w
