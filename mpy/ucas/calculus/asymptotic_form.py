"""Rewrite a function of a large X so that formal series apply to it.

A tame tree holds sums, products, constant powers, exp, log, abs of a real, and functions that
are analytic where their bounded argument tends. What only stays bounded, such as sin(X) or the
remainder of an asymptotic formula, becomes a wave: an unknown between -1 and 1.
"""

from .._types import Any, Tree
from ..algebra.decide import INFINITIES, cannot_follow, has_complex_part, is_null, sign_of
from ..arith.errors import spend
from ..arith.number import HALF
from ..catalogue.lookup import hook
from ..expr.canonical import absolute, add, divide, mul, neg, power, sub
from ..expr.construct import instantiate, substitute
from ..expr.functions import apply
from ..expr.rewriting import distribute, formulas, logarithm
from ..expr.signs import NEGATIVE, POSITIVE, signs
from ..simplification.tidying import tidy
from ..trees.function_table import DEFINITION, RANGE, family, row
from ..trees.tree import as_power, factors, fold, head, nodes
from .growth import X, has_wave, is_unbounded, leading, steady
from .truncated import WAVE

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


HAS_FINER_FORM = "erf Ei Si Ci factorial"  # among the special functions
ANGLES, ROUGH = "angles", "rough"
MOST_FACTORS = 99  # a lower power of a wave is just a product


def near(f: Tree, x: str, a: Tree, side: int, phase: Any = ()) -> Tree:
    """Return f, tame, as a function of X, where x tends to a from the side 1 or -1.

    Nodes are rewritten from the inside out until none changes. `phase` may map names of functions
    to the values of their waves; each angle so fixed is then added to the set phase[ANGLES].
    With the key ROUGH, the formulas above serve even where there is a finer one.
    """
    path = substitute(a, {"oo": X}) if a in INFINITIES else add(a, divide(side, X))
    f = substitute(f, {x: path})
    tame = set()
    pending = nodes(f)
    while pending:
        node = pending.pop()
        if head(node) not in "+*," and node not in tame and _varies(node):
            spend(100)
            better = _of_power(node) if node[0] in ("^", "log") else _of_function(node, phase)
            if better == node:
                tame.add(node)
            else:
                f = substitute(f, {node: better})
                pending = nodes(f)
    return f


def _varies(f: Tree) -> bool:
    """Tell whether f holds X or a wave, which is named after the node in X that it stands for."""
    return X in repr(f)


def _direction(f: Tree) -> Tree:
    """Return the sign of f for large X: 1, 0, -1, or abs(c)/c for parameters c."""
    c = steady(leading(f)[0])
    return c and divide(absolute(c), c)


def imaginary_part(u: Tree) -> Tree:
    """Return that of a tame u. No part of it is on a cut, so -I for I gives its conjugate."""
    if has_complex_part(fold(u, lambda node, parts: (node[0],) + tuple(parts), {"I": "i#"}), X):
        raise cannot_follow("a value that is not real")
    return tidy(distribute(mul(HALF, "I"), sub(substitute(u, {"I": neg("I")}), u)))


def _of_power(node: Tree) -> Tree:
    """Take any sign out of a power or a log, and any unbounded imaginary part out of exp."""
    name, u, exponent = node[0], node[1], node[-1]
    if u == "E":
        if not has_complex_part(exponent, X) or not is_unbounded(exponent):
            return node
        angle = imaginary_part(exponent)
        real = tidy(sub(exponent, distribute("I", angle)))
        if has_complex_part((",", real, angle), X):
            raise cannot_follow("exp")
        return mul(power("E", real), instantiate("cos(u)+I*sin(u)", angle))
    if name == "^" and _varies(exponent):
        return power("E", distribute(exponent, logarithm(u)))
    is_whole = isinstance(exponent, int)
    sign = side = 1  # type: Tree
    # With a wave, this refuses a divisor or a radicand that keeps passing zero.
    if has_wave(u) and exponent not in range(MOST_FACTORS) or not is_whole and signs(u) != POSITIVE:
        direction = _direction(u)
        if not is_whole and signs(direction) & NEGATIVE:
            if has_complex_part(u, X) and is_null(imaginary_part(direction)):
                side = _direction(imaginary_part(u)) or 1
            # From above the negative axis, or along it, the principal value is right for any sign.
            if direction == -1 or side != 1:
                sign, u = direction, distribute(direction, u)
    half_turns = distribute(side, mul(HALF, sub(1, sign)))
    if name == "log":
        return add(mul("I", "pi", half_turns), logarithm(u))
    return mul(power(-1, mul(half_turns, exponent)), power(u, exponent))


def _of_function(node: Tree, phase: dict) -> Tree:
    """Rewrite a function of a tame argument, unless it is analytic where that tends."""
    name, u = node[:2]
    is_added = ROUGH not in phase if name in HAS_FINER_FORM.split() else not row(name)
    rule = hook("tame", name) if is_added else None
    form = rule and rule(node)
    if form is not None:
        return form
    has_sign = name in ("abs", "sign")
    far = formulas(ASYMPTOTIC, name, "u")
    if not (far or has_sign or name == "asin"):
        if not row(name):
            raise cannot_follow(name)
        return instantiate(row(name)[DEFINITION], u)
    wave = WAVE + repr(node)
    c, trend = leading(u, 0)
    has_corner = has_sign or name in ("floor", "Ei")
    if has_complex_part(u, X):
        if family(name) in ("arc", "area") and trend >= 0:  # its cuts are those of its logarithms
            return instantiate(row(name)[DEFINITION], u)
        if has_corner or trend > 0:
            raise cannot_follow(name)
    if has_sign:
        c = leading(u)[0]
        sign = wave if has_wave(c) else c and divide(absolute(c), c)
        return mul(sign, u) if name == "abs" else sign
    if name in ("Ci", "factorial") and _direction(u) != 1 or has_corner and has_wave(u):
        raise cannot_follow(name)
    if trend > 0 and far:
        if name in phase:
            wave = phase[name]
            phase[ANGLES].add((name == "floor", u))
        side = 1  # type: Tree
        if row(name) and row(name)[RANGE] == "like":  # a root of a parameter is taken to be real
            side = apply(
                "sign", mul(*[k for k in factors(steady(c)) if head(as_power(k)[1]) != "/"])
            )
        return mul(side, substitute(far[0], {"u": distribute(side, u), "w": wave}))
    if trend > 0 or name == "factorial":
        raise cannot_follow(name)
    if name == "floor":
        whole = apply(name, c)
        return add(whole, -int(is_null(sub(c, whole)) and sign_of(_direction(sub(u, c))) < 0))
    if name == "asin":
        room = steady(sub(1, power(c, 2)))
        if is_null(room):
            return mul(c, instantiate("pi/2-2*atan(sqrt((1-u)/(1+u)))", distribute(c, u)))
        if signs(room) == NEGATIVE:  # it is not real, which has to show
            side = _direction(u)
            return mul(side, instantiate("pi/2-I*acosh(u)", distribute(side, u)))
    return node
