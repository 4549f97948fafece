"""Limits: by substitution where the function is plainly continuous, else by leading terms."""

from .._types import Any, Tree
from ..build import build, substitute
from ..commands import checked, only_symbol
from ..errors import MathError, Unsupported
from ..expr import sub
from ..signs import COMPLEX, POSITIVE, ZERO, is_real, signs
from ..text import to_text
from ..tree import MINUS_INFINITY, fold, has, head
from .decide import is_null, sign_of, tidy

INFINITIES = ("oo", MINUS_INFINITY)
CONTINUOUS = "+ * sin cos sinh cosh erf erfi Si abs".split()
CONTINUOUS_IF_REAL = "atan asinh tanh sech cbrt".split()
SIDES = {1: 1, -1: -1, "+": 1, "-": -1, "+-": 0}


def _continuous_node(node: Tree, children: list) -> Tree:
    """Return the value of a node, or None unless it is plainly continuous at its children."""
    if None in children:
        return None
    if tuple(children) == node[1:]:
        return node
    name, u = node[0], children[0]
    if name == "^" and isinstance(node[2], int):
        safe = node[2] > 0 or not is_null(u)
    elif name in ("^", "log", "Ei", "Ci"):
        safe = signs(u) == POSITIVE or name == "Ei" and not signs(u) & (ZERO | COMPLEX)
    elif name in ("asin", "acos", "atanh"):
        safe = signs(sub(1, ("abs", u))) == POSITIVE
    elif name in ("tan", "sec", "cot", "csc"):
        safe = not is_null(build("cos" if name in ("tan", "sec") else "sin", children))
    else:
        safe = name in CONTINUOUS or name in CONTINUOUS_IF_REAL and is_real(u)
    return build(name, children) if safe else None


def one_sided(f: Tree, x: str, a: Tree, side: int) -> Tree:
    """Return the limit of f as x tends to a from above (side 1) or below (-1); it may be infinite.

    MathError means that there is none, and Unsupported that it cannot be made sure.
    """
    value = None if a in INFINITIES else fold(f, _continuous_node, {x: a})
    if value is not None:
        return value
    from .tame import Tamer

    tamer = Tamer()
    f = tamer.near(f, x, a, side)
    try:
        return _limit_of_tame(f, tamer)
    except Unsupported:
        if _oscillates(f, tamer):
            raise MathError("no limit: the function oscillates")
        raise


def _limit_of_tame(f: Tree, tamer: Any) -> Tree:
    """Return the limit of a tame tree."""
    from .growth import has_wave, steady_sign
    from .truncated import EULER

    c, trend = tamer.leading(f, 0)
    if trend > 0:
        c = steady_sign(c)
        if signs(c) == COMPLEX:
            raise MathError("no limit: the function is unbounded and not real")
        return "oo" if sign_of(c) > 0 else MINUS_INFINITY
    c = tidy(c)
    if has_wave(c) or has(c, EULER):
        raise Unsupported("cannot find this limit")
    return c


def _oscillates(f: Tree, tamer: Any) -> bool:
    """Tell whether the only waves are sin and cos of one angle, and two phases give two limits."""
    from .growth import has_wave

    angles = list({node[1] for node in tamer.waves})
    if len(angles) != 1 or has_wave(angles[0]):
        return False
    found = []
    for sine, cosine in ((0, 1), (1, 0), (0, -1), (-1, 0)):
        phase = {"sin": sine, "cos": cosine}
        values = {wave: phase.get(node[0], wave) for node, wave in tamer.waves.items()}
        try:
            found.append(_limit_of_tame(substitute(f, values), tamer))
            if _differ(found[0], found[-1]):
                return True
        except (MathError, Unsupported):
            pass
    return False


def _differ(a: Tree, b: Tree) -> bool:
    """Tell whether two limits are different."""
    return a != b and (a in INFINITIES or b in INFINITIES or not is_null(sub(a, b)))


def limit(f: Tree, x: Tree, a: Tree = None, side: Any = None, dir: Any = "+-") -> Tree:
    """Return the limit of f as x tends to a, from both sides unless one is named."""
    if a is None:
        x, a = x[1:] if head(x) == "=" else (only_symbol(f), x)
    x, a = checked("x", x), checked("e", a)
    side = dir if side is None else side[1] if head(side) == "value" else side
    if type(side) is list or side not in SIDES:
        raise MathError('the side of a limit is 1, -1, "+" or "-"')
    if has(a, x) or signs(a) == COMPLEX:
        raise MathError("the point of a limit must be real and free of " + x)
    value = one_sided(f, x, a, SIDES[side] or 1)
    if not SIDES[side] and a not in INFINITIES:
        left = one_sided(f, x, a, -1)
        if _differ(left, value):
            sides = to_text(left), to_text(value)
            raise MathError("no limit: %s from the left, %s from the right" % sides)
    return value if value in INFINITIES else tidy(value)
