"""Rewrite a function of a large X so that formal series apply to it.

A tame tree holds sums, products, constant powers, exp, log, abs of a real, and functions that
are analytic where their bounded argument tends. What only stays bounded, such as sin(X) or the
remainder of an asymptotic formula, becomes a wave: an unknown between -1 and 1.
"""

from .._types import Tree
from ..build import build, instantiate, substitute
from ..errors import Unsupported
from ..expr import add, divide, mul, neg, power, sub
from ..functions import apply
from ..number import HALF
from ..signs import POSITIVE, signs
from ..table import DEFINITION, row
from ..tree import MINUS_INFINITY, fold, has
from .decide import distribute, has_complex_part, is_null, logarithm, sign_of
from .growth import WAVE, Growth, X, has_wave, steady_sign

ENTIRE = "sin cos sinh cosh erf erfi Si".split()
ANALYTIC = ENTIRE + "atan asinh asin Ei Ci".split()

# Formulas for a large real u, in which s is its sign and w is a wave.
ASYMPTOTIC = {
    "atan": "s*pi/2-atan(1/u)",
    "asinh": "s*log(s*u+sqrt(u^2+1))",
    "floor": "u-(1+w)/2",
    "erf": "s-E^-u^2*(1/u-u^-3/2+3*u^-5/4+2*w*u^-7)/sqrt(pi)",
    "erfi": "E^u^2*(1/u+u^-3/2+3*u^-5/4+2*w*u^-7)/sqrt(pi)",
    "Ei": "E^u*(1/u+u^-2+2*u^-3+7*w*u^-4)",
    "Si": "s*pi/2-cos(u)/u+2*w*u^-2",
    "Ci": "(1-s)*I*pi/2+sin(u)/u+2*w*u^-2",
    "factorial": "sqrt(2*pi*u)*E^(u*log(u)-u)*(1+u^-1/12+u^-2/288+w*u^-3)",
}


class Tamer(Growth):
    """Tames trees from the leaves up. `waves` maps each node that became a wave to its symbol."""

    def __init__(self) -> None:
        Growth.__init__(self)
        self.waves = {}  # type: dict

    def near(self, f: Tree, x: str, a: Tree, side: int) -> Tree:
        """Return f, tame, as a function of X, where x tends to a from the side 1 or -1."""
        if a in ("oo", MINUS_INFINITY):
            path = X if a == "oo" else neg(X)
        else:
            path = add(a, divide(side, X))
        return self.tamed(substitute(f, {x: path}))

    def tamed(self, f: Tree) -> Tree:
        """Return a tame tree that equals f for all large X."""
        return fold(f, self._tame_node)

    def _wave(self, node: Tree) -> str:
        """Return the bounded unknown that belongs to a node."""
        return self.waves.setdefault(node, WAVE + str(len(self.waves)))

    def _tame_node(self, node: Tree, children: list) -> Tree:
        """Return the tame form of a node whose children are tame."""
        name, u = node[0], children[0]
        if not has(node, X):
            return node
        if name in "+*":
            return build(name, children)
        if name == "^" and has(node[2], X):
            return self._exp(distribute(children[1], 1 if u == "E" else self._branch(u, None)))
        if name in ("^", "log"):
            return self._branch(u, children[1] if name == "^" else None)
        if name == "atan2":
            across = children[1]
            if self.direction(across) == 1:
                return self.tamed(apply("atan", divide(u, across)))
            up = self.direction(u)
            return up and self.tamed(sub(mul(up, HALF, "pi"), ("atan", divide(across, u)))) or "pi"
        if name == "binomial":
            below = mul(("factorial", children[1]), ("factorial", sub(u, children[1])))
            return self.tamed(divide(("factorial", u), below))
        if name in ANALYTIC or name in ("abs", "sign", "floor", "factorial"):
            return self._function(name, u)
        if not row(name):
            raise Unsupported("no series is known for " + name)
        return self.tamed(instantiate(row(name)[DEFINITION], u))

    def _branch(self, u: Tree, exponent: Tree) -> Tree:
        """Return u^exponent, or log(u) for None, with any sign taken out of u."""
        whole = isinstance(exponent, int)
        c = 1
        if has_wave(u) and not (whole and exponent > 0) or not whole and signs(u) != POSITIVE:
            c = steady_sign(self.leading(u)[0])
        if not whole and c != 0 and signs(neg(c)) == POSITIVE:
            if has(u, X) and has_complex_part(u):
                raise Unsupported("cannot tell the side of a branch cut")
            if exponent is None:
                return add(logarithm(neg(u)), mul("I", "pi"))
            return mul(power(-1, exponent), power(neg(u), exponent))
        return logarithm(u) if exponent is None else power(u, exponent)

    def _exp(self, u: Tree) -> Tree:
        """Return exp(u). An unbounded imaginary part turns into waves."""
        if not has_complex_part(u) or self.leading(u, 0)[1] < 1:
            return power("E", u)
        real = substitute(u, {"I": 0})
        angle = distribute(sub(real, u), "I")
        if has_complex_part((",", real, angle)):
            raise Unsupported("cannot follow a complex exponent")
        turn = add(self._function("cos", angle), mul("I", self._function("sin", angle)))
        return mul(power("E", real), turn)

    def _function(self, name: str, u: Tree) -> Tree:
        """Return the tame form of name(u)."""
        if has_complex_part(u):
            c, trend = self.leading(u, 0)
            if name not in ANALYTIC[:-2] or trend >= (name in ENTIRE):
                raise Unsupported("cannot follow %s of a complex number" % name)
        try:
            if name in ("abs", "sign"):
                return mul(self.direction(u), u if name == "abs" else 1)
            c, trend = self.leading(u, 0)
        except Unsupported:
            if not has_wave(u) or name not in ("abs", "sign", "sin", "cos"):
                raise
            return mul(self._wave((name, u)), u if name == "abs" else 1)
        if trend > 0 or name == "floor" and has_wave(c):
            return self._far(name, u)
        if name == "floor":
            whole = c if isinstance(c, int) else apply("floor", c)
            if is_null(sub(c, whole)):
                return add(whole, min(0, sign_of(self.direction(sub(u, c)))))
            return whole
        if name == "factorial":
            raise Unsupported("no series is known for factorial")
        if name == "asin" and is_null(steady_sign(sub(1, power(c, 2)))):
            side = sign_of(c)
            half_angle = "pi/2-2*atan(sqrt((1-u)/(1+u)))"
            return mul(side, self.tamed(instantiate(half_angle, distribute(side, u))))
        if name in ("Ei", "Ci"):
            self.direction(u)  # refuses an argument that keeps passing the pole
        return apply(name, u)

    def _far(self, name: str, u: Tree) -> Tree:
        """Return the tame form of name(u), for an unbounded real u."""
        if name in ("sin", "cos"):
            return self._wave((name, u))
        if name in ("sinh", "cosh"):
            return instantiate(row(name)[DEFINITION], u)
        side = 1 if name == "floor" else sign_of(self.direction(u))
        if name == "asin" or name == "factorial" and side < 0:
            raise Unsupported("cannot follow %s this far" % name)
        text = ASYMPTOTIC[name]
        values = {"u": u, "s": side, "w": self._wave((name, u)) if "w" in text else 0}
        return self.tamed(substitute(instantiate(text, "u"), values))
