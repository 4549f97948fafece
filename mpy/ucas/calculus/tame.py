"""Rewrite a function of a large X so that formal series apply to it.

A tame tree holds sums, products, constant powers, exp, log, abs of a real, and functions that
are analytic where their bounded argument tends. What only stays bounded, such as sin(X) or the
remainder of an asymptotic formula, becomes a wave: an unknown between -1 and 1.
"""

from .._types import Tree
from ..build import build, instantiate, substitute
from ..errors import Unsupported
from ..expr import absolute, add, divide, mul, neg, power, sub
from ..functions import apply
from ..signs import POSITIVE, signs
from ..table import DEFINITION, RANGE, row
from ..tree import fold, has
from .decide import INFINITIES, distribute, formulas, has_complex_part, is_null, logarithm, sign_of
from .growth import WAVE, X, first_constant, has_wave, is_unbounded, leading, steady

# Formulas for a large u, in which w is a wave. For a function with the sign of u, u is positive.
ASYMPTOTIC = """
w sin cos
u-(1+w)/2 floor
(E^u-E^-u)/2 sinh
(E^u+E^-u)/2 cosh
pi/2-atan(1/u) atan
log(u+sqrt(u^2+1)) asinh
1-E^-u^2*(1/u-u^-3/2+w/u^5)/sqrt(pi) erf
E^u^2*(1+w/u^2)/u/sqrt(pi) erfi
E^u*(1+2*w/u)/u Ei
pi/2+2*w/u Si
2*w/u Ci
sqrt(2*pi*u)*E^(u*log(u)-u)*(1+w/u) factorial
"""


def near(f: Tree, x: str, a: Tree, side: int) -> Tree:
    """Return f, tame, as a function of X, where x tends to a from the side 1 or -1."""
    path = substitute(a, {"oo": X}) if a in INFINITIES else add(a, divide(side, X))
    return _tamed(substitute(f, {x: path}))


def _tamed(f: Tree) -> Tree:
    """Return a tame tree that equals f for all large X."""
    return fold(f, _tame_node)


def _direction(f: Tree) -> Tree:
    """Return the sign of f for large X: 1, 0, -1, or abs(c)/c for parameters c."""
    c = steady(first_constant(f))
    return c and divide(absolute(c), c)


def _tame_node(node: Tree, children: list) -> Tree:
    """Return the tame form of a node whose children are tame."""
    name, u = node[0], children[0]
    if not has(node, X):
        return node
    if name in "+*":
        return build(name, children)
    if name == "^" and has(node[2], X):
        return _exp(distribute(children[1], _branch(u, None)))
    if name in ("^", "log"):
        return _branch(u, children[1] if name == "^" else None)
    if name in ("abs", "sign", "asin") or formulas(ASYMPTOTIC, name, X):
        return _function(name, u)
    if not row(name):
        raise Unsupported("cannot follow " + name)
    return _tamed(instantiate(row(name)[DEFINITION], u))


def _branch(u: Tree, exponent: Tree) -> Tree:
    """Return u^exponent, or log(u) for None, with any sign taken out of u."""
    sign = 1
    if isinstance(exponent, int):
        if exponent < 0 and has_wave(u):
            _direction(u)  # refuses a divisor that keeps passing zero
    elif (has_wave(u) or signs(u) != POSITIVE) and _direction(u) == -1:
        if has_complex_part(u):
            raise Unsupported("cannot tell the side of a branch cut")
        sign, u = -1, neg(u)
    if exponent is None:
        return add(logarithm(sign), logarithm(u))
    return mul(power(sign, exponent), power(u, exponent))


def _exp(u: Tree) -> Tree:
    """Return exp(u). An unbounded imaginary part turns into waves."""
    if not has_complex_part(u) or not is_unbounded(u):
        return power("E", u)
    real = substitute(u, {"I": 0})
    angle = distribute(sub(real, u), "I")
    if has_complex_part(real) or has_complex_part(angle):
        raise Unsupported("cannot follow exp")
    return mul(power("E", real), _tamed(instantiate("cos(u)+I*sin(u)", angle)))


def _function(name: str, u: Tree) -> Tree:
    """Return the tame form of name(u)."""
    wave = WAVE + name + repr([u])
    c, trend = leading(u, 0)
    has_corner = name in ("abs", "sign", "floor", "Ei")
    if not has_complex_part(u) or trend < 0 and not has_corner:
        if name in ("abs", "sign"):
            sign = wave if has_wave(first_constant(u)) else _direction(u)
            return mul(sign, u) if name == "abs" else sign
        if name in ("Ci", "factorial"):
            followed = _direction(u) == 1 and (trend > 0 or name == "Ci")
        else:
            followed = not (has_corner and has_wave(u)) and (trend < 1 or name != "asin")
        if followed:
            return _far(name, u, wave) if trend > 0 else _bounded(name, u, c)
    raise Unsupported("cannot follow " + name)


def _far(name: str, u: Tree, wave: str) -> Tree:
    """Return the tame form of name(u), for an unbounded u."""
    side = sign_of(_direction(u)) if row(name)[RANGE : RANGE + 1] == ["like"] else 1
    values = {"u": distribute(side, u), "w": wave}
    return mul(side, _tamed(substitute(formulas(ASYMPTOTIC, name, "u")[0], values)))


def _bounded(name: str, u: Tree, c: Tree) -> Tree:
    """Return the tame form of name(u), where u tends to c."""
    if name == "floor":
        whole = apply(name, c)
        return add(whole, -int(is_null(sub(c, whole)) and sign_of(_direction(sub(u, c))) < 0))
    if name == "asin" and is_null(steady(sub(1, power(c, 2)))):
        half_angle = instantiate("pi/2-2*atan(sqrt((1-u)/(1+u)))", distribute(c, u))
        return mul(c, _tamed(half_angle))
    return apply(name, u)
