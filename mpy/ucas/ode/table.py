"""The pairs of Laplace transforms that no rule gives."""

from .._types import Tree
from ..algebra.decide import sign_of
from ..expr.canonical import divide, mul, neg, power
from ..expr.construct import instantiate, substitute
from ..trees.tree import has, nodes
from .shared import no_method

FUNCTION, TRANSFORM = range(2)

# A function of t and its transform, for u > 0.
PAIR_TABLE = """
log(u*t)                 (log(u/s)-EulerGamma)/s
erf(sqrt(u*t))           sqrt(u)/s/sqrt(s+u)
E^(u*t)*erf(sqrt(u*t))   sqrt(u)/(s-u)/sqrt(s)
erfc(u/sqrt(t))          E^(-2*u*sqrt(s))/s
E^(-u/t)/sqrt(t)         sqrt(pi)/sqrt(s)*E^(-2*sqrt(u*s))
E^(-u/t)/t^(3/2)         sqrt(pi/u)*E^(-2*sqrt(u*s))
E^(-u*t^2)               sqrt(pi/u)/2*E^(s^2/4/u)*erfc(s/2/sqrt(u))
sin(sqrt(u*t))           sqrt(pi*u)/2*E^(-u/4/s)/s^(3/2)
cos(sqrt(u*t))/sqrt(t)   sqrt(pi)/sqrt(s)*E^(-u/4/s)
Si(u*t)                  atan(u/s)/s
abs(sin(u*t))            u*coth(pi*s/2/u)/(s^2+u^2)
sign(sin(u*t))           tanh(pi*s/2/u)/s
floor(u*t)               1/s/(E^(s/u)-1)
"""


def looked_up(f: Tree, side: int, t: str, s: str) -> Tree:
    """Return the other side of the pair that has a multiple of f on this side.

    The values tried for u come from the constants in f.
    """
    x = (t, s)[side]
    constants = [1] + [node for node in nodes(f) if node and not has(node, x)]
    words = PAIR_TABLE.split()
    for k in range(side, len(words), 2):
        given, wanted = [instantiate(words[j], "u") for j in (k, k ^ 1)]
        for c in constants:
            for u in c, neg(c), power(c, 2), divide(c, -2), mul(c, -4), power(divide(c, 2), 2):
                values = {"u": u, "t": t, "s": s}
                ratio = divide(f, substitute(given, values))
                if not has(ratio, x) and sign_of(u) > 0:
                    return mul(ratio, substitute(wanted, values))
    raise no_method()
