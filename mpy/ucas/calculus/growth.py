"""How a tame function (see tame.py) behaves as X grows without bound, by Gruntz's algorithm.

The fastest exponentials become powers of a small W, and the first term of the series in W has a
coefficient that varies more slowly, so that the step can be repeated. See D. Gruntz, "On
Computing Limits in a Symbolic Manipulation System", 1996.
"""

from .._types import Tree
from ..build import build, substitute
from ..errors import Unsupported, spend
from ..expr import absolute, add, divide, mul, neg, power, sub
from ..tree import as_power, factors, fold, has, nodes, terms
from .decide import distribute, is_null, sign_of, tidy
from .truncated import TooShort, W, expansions, is_below, stripped

X = "x#+"
WAVE = "~"  # starts the name of a symbol that stands for something between -1 and 1


def has_wave(tree: Tree) -> bool:
    """Tell whether a tree holds a bounded unknown."""
    return WAVE in repr(tree)


def steady(c: Tree) -> Tree:
    """Return a tree with the sign of c and no waves, if they cannot bring c close to zero."""
    found = []
    for factor in factors(c):
        base, exponent = as_power(factor)
        if has_wave(base):
            centre = add(*[term for term in terms(base) if not has_wave(term)])
            margin = absolute(centre)
            for term in terms(sub(base, centre)):
                rest = [part for part in factors(term) if str(part)[0] != WAVE]
                margin = sub(margin, absolute(mul(*rest)))
            if has_wave(margin) or sign_of(margin) < 1:
                raise Unsupported("cannot bound a factor that oscillates")
            factor = power(centre, exponent)
        if base != "E" or not has_wave(exponent):
            found.append(factor)
    return mul(*found)


def first_constant(f: Tree) -> Tree:
    """Return the constant factor in the leading term of f; 0 if f is zero for all large X."""
    return leading(f)[0]


def leading(f: Tree, bound: Tree = None) -> tuple:
    """Return (c, trend), where f is asymptotic to c times something positive.

    That tends to 0, is 1 or grows without bound, as the trend is -1, 0 or 1. With a bound of 0,
    c is 0 whenever f tends to 0, which spares the search for a first term.
    """
    trend = 0
    while has(f, X):
        spend(100)
        in_w, log_w = _rescaled(f)
        for s in expansions(in_w, log_w, first_constant, 2):
            try:
                s = stripped(s, first_constant, bound)
            except TooShort:
                pass
            if not s or bound == 0 and is_below(0, s[0][0]) or s[0][1] is None and tidy(f) == 0:
                return 0, -1
            if s[0][1] is not None and (bound == 0 or first_constant(s[0][1]) != 0):
                break
        exponent, f = s[0]
        trend = trend or -sign_of(exponent)
        bound = None if trend else bound
    return (0, -1) if is_null(f) else (f, trend)


def is_unbounded(f: Tree) -> bool:
    """Tell whether f grows without bound."""
    return leading(f, 0)[1] > 0


def scales(f: Tree) -> list:
    """Return the unbounded exponents in f, shortest first."""
    found = {node[2] for node in nodes(f) if as_power(node)[0] == "E" != node}
    return [g for _, _, g in sorted([(len(repr(g)), repr(g), g) for g in found]) if is_unbounded(g)]


def _rescaled(f: Tree) -> tuple:
    """Return (f in W, log(W)), where W tends to 0 as fast as anything in f varies."""
    exponents = scales(f)
    if not exponents:
        return substitute(f, {X: power(W, -1)}), neg(X)  # the slower log(X) takes over the name X
    fastest = exponents[0]
    for g in exponents[1:]:
        if is_unbounded(divide(g, fastest)):
            fastest = g
    if not is_unbounded(divide(fastest, ("log", X))):
        return _rescaled(substitute(f, {X: ("^", "E", X)}))
    log_w = distribute(-sign_of(steady(first_constant(fastest))), fastest)

    def rewrite(node: Tree, children: list) -> Tree:
        """Write exp(g) as exp(g - k*log(W))*W^k, where k is the limit of g/log(W)."""
        if node[:2] != ("^", "E") or node[2] not in exponents:
            return build(node[0], children)
        k = tidy(leading(divide(node[2], log_w), 0)[0])
        return mul(power("E", sub(children[1], distribute(k, log_w))), power(W, k))

    return fold(f, rewrite), log_w
