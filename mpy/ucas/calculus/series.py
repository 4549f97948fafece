"""The `series` command."""

from .._types import Tree
from ..build import substitute
from ..errors import MathError, Unsupported, limits, past_limit
from ..expr import absolute, add, mul, neg, power, sub
from ..functions import apply
from ..number import HALF
from ..signs import COMPLEX, signs
from ..tree import as_power, has, head, nodes
from .decide import distribute, has_complex_part, is_below, tidy
from .growth import X, has_wave
from .limit import INFINITIES
from .tame import Tamer
from .truncated import EULER, Expander, TooShort, W

LOG_W = "log(small)"  # a real symbol, so that nothing is simplified into a power of W
SPARE_TERMS = (0, 4, 12, 28)
SMOOTH = "+ * / sin cos tan cot sec csc sinh cosh tanh coth sech csch erf erfi Si".split()


def _one_side(f: Tree, x: str, x0: Tree, side: int, n: int) -> dict:
    """Return {exponent: coefficient} below the order n, in the distance W from x0."""
    tamer = Tamer()
    f = tamer.near(f, x, x0, side)
    if has_wave(f) or tamer.scales(f):
        raise Unsupported("there is no power series at an essential singularity")
    f = substitute(f, {X: power(W, -1)})
    for spare in SPARE_TERMS:
        try:
            s = Expander(max(n, 2) + spare, LOG_W, _Coefficients(tamer)).expand(f)
        except TooShort:
            continue
        if not s or s[-1][1] is not None or not is_below(s[-1][0], n):
            return {e: tidy(c) for e, c in s if is_below(e, n)}
    raise Unsupported("too many terms of a series cancel")


class _Coefficients:
    """Judges coefficients for the Expander, knowing that log(W) is large and negative."""

    def __init__(self, tamer: Tamer) -> None:
        self.is_null = lambda c: tamer.is_null(substitute(c, {LOG_W: neg(X)}))
        self.direction = lambda c: tamer.direction(substitute(c, {LOG_W: neg(X)}))


def _may_differ_by_side(f: Tree, x: str) -> bool:
    """Tell whether f holds anything that can have a corner or a branch point."""
    for node in nodes(f):
        base, exponent = as_power(node)
        if head(node) == "^":
            if has(base, x) and not isinstance(exponent, int):
                return True
        elif head(node) and head(node) not in SMOOTH and has(node, x):
            return True
    return False


def _both_sides(right: dict, left: dict, w: Tree) -> list:
    """Return terms that hold on both sides, as even and odd parts in the offset w."""
    found = []
    for e in set(list(right) + list(left)):
        above, below = right.get(e, 0), left.get(e, 0)
        even, odd = tidy(mul(HALF, add(above, below))), tidy(mul(HALF, sub(above, below)))
        size = power(absolute(w), e)
        signed = mul(apply("sign", w), size)
        if isinstance(e, int) and e % 2:
            signed = power(w, e)
        found += [mul(even, size), mul(odd, signed)]
    return found


def series(f: Tree, x: str, x0: Tree = 0, n: int = 6) -> Tree:
    """Return the terms of f about x0 below the order n; at oo or -oo, in powers of 1/x.

    The result holds on each side of x0 where f is real, and else on the right.
    """
    if not isinstance(n, int):
        raise MathError("the order of a series must be an integer")
    if n > limits.terms:
        raise past_limit("terms")
    if type(x0) is list or has(x0, x) or signs(x0) == COMPLEX:
        raise MathError("the centre of a series must be real and free of " + x)
    w = power(x if x0 == "oo" else neg(x), -1) if x0 in INFINITIES else sub(x, x0)
    right = _one_side(f, x, x0, 1, n)
    found = [mul(c, power(w, e)) for e, c in right.items()]
    log = neg(apply("log", power(w, -1))) if x0 in INFINITIES else apply("log", w)
    if x0 not in INFINITIES and _may_differ_by_side(f, x):
        left = _one_side(f, x, x0, -1, n)
        mirrored = {e: distribute(power(-1, e), c) for e, c in right.items()}
        if not has_complex_part((",",) + tuple(left.values())):
            log = apply("log", absolute(w))
            if has_complex_part((",",) + tuple(right.values())):
                found = [mul(c, power(neg(w), e)) for e, c in left.items()]
                log = apply("log", neg(w))
            elif left != mirrored:
                found = _both_sides(right, left, w)
    result = add(*found)
    if has(result, EULER):
        raise Unsupported("this series needs Euler's constant")
    return substitute(result, {LOG_W: log})
