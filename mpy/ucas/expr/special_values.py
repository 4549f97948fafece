"""Exact values: circular functions at special angles, their inverses, compositions and floor."""

from .._types import Tree
from ..arith.number import HALF, is_number, parts, ratio
from ..trees.function_table import CIRCULAR, INVERSE_FAMILIES, family
from ..trees.tree import as_scaled, free_symbols, head, looks_negative, nodes, terms
from .canonical import add, divide, mul, neg, power, sqrt, sub, undefined
from .signs import NEGATIVE, POSITIVE, is_real, signs

HALF_TURN = 120  # angles are counted in units of pi/120
RIGHT_ANGLE = 60

# Angle: (a, m, b, n, d), which stands for (a*sqrt(m) + b*sqrt(n))/d.
SINES = {
    0: (0, 1, 0, 1, 1),
    10: (1, 6, -1, 2, 4),
    12: (1, 5, -1, 1, 4),
    20: (1, 1, 0, 1, 2),
    30: (1, 2, 0, 1, 2),
    36: (1, 5, 1, 1, 4),
    40: (1, 3, 0, 1, 2),
    50: (1, 6, 1, 2, 4),
    60: (1, 1, 0, 1, 1),
}
TANGENTS = {
    0: (0, 1, 0, 1, 1),
    10: (2, 1, -1, 3, 1),
    15: (1, 2, -1, 1, 1),
    20: (1, 3, 0, 1, 3),
    30: (1, 1, 0, 1, 1),
    40: (1, 3, 0, 1, 1),
    45: (1, 2, 1, 1, 1),
    50: (2, 1, 1, 3, 1),
}

# For each circular function in order: the one that it becomes a right angle later, with its sign,
# and the sides of a triangle whose ratio it is.
OPPOSITE, ADJACENT, HYPOTENUSE = range(3)
QUARTER_TURN = (("cos", 1), ("sin", -1), ("cot", -1), ("sec", 1), ("csc", -1), ("tan", -1))
SIDES = (
    (OPPOSITE, HYPOTENUSE),
    (ADJACENT, HYPOTENUSE),
    (OPPOSITE, ADJACENT),
    (HYPOTENUSE, OPPOSITE),
    (HYPOTENUSE, ADJACENT),
    (ADJACENT, OPPOSITE),
)


def exact_value(name: str, u: Tree) -> "Tree | None":
    """Return name(u) in simpler terms, or None if it is simplest as it stands."""
    if name == "floor":
        return _floor(u)
    kind = family(name)
    if (name, head(u)) in (("asinh", "sinh"), ("atanh", "tanh")) and is_real(u[1]):
        return u[1]
    if kind == "arc":
        return None if free_symbols(u) else _angle(circular_name(name), u)
    if kind == "area":
        if u == 1 and name in ("atanh", "acoth"):
            raise undefined(name)
        return 0 if u == 1 and name in ("acosh", "asech") else None
    if family(head(u)) == ("arc" if kind == "circular" else "area"):
        return _of_inverse(name, u[0], u[1])
    if kind == "circular":
        for term in terms(u):
            turns, rest = as_scaled(term)
            if rest == "pi":
                return _shifted(name, turns, sub(u, term))
        if head(u) in ("+", "*") and not free_symbols(u):
            return _of_inverses(name, u)
    return None


def _of_inverses(name: str, angle: Tree) -> "Tree | None":
    """Return a circular function of a sum of inverse ones, if the build has the formulas."""
    if "arc" in [family(head(node)) for node in nodes(angle)]:
        try:
            from .inverse_angles import sine_and_cosine
        except ImportError:
            pass
        else:
            sides = sine_and_cosine(angle, _of_inverse)
            if sides:
                top, bottom = SIDES[CIRCULAR.index(name)]
                return divide((sides + (1,))[top], (sides + (1,))[bottom])
    return None


def circular_name(name: str) -> str:
    """Return "sin" for sin, sinh, asin or asinh, and likewise for the rest of those families."""
    return name[1:4] if family(name) in INVERSE_FAMILIES else name[:3]


def _tabulated(entry: tuple) -> Tree:
    """Return the number that a table entry stands for."""
    a, m, b, n, d = entry
    return add(mul(ratio(a, d), sqrt(m)), mul(ratio(b, d), sqrt(n)))


def _shifted(name: str, turns: Tree, rest: Tree) -> "Tree | None":
    """Return name(turns*pi + rest) with whole right angles taken out, or None if none are."""
    p, q = parts(turns)
    if rest and q > 2 and 2 * abs(p) < q:
        return None
    sign = 1
    for _ in range(2 * p // q % 4):
        name, flip = QUARTER_TURN[CIRCULAR.index(name)]
        sign *= flip
    p, q = parts(ratio(2 * p % q, 2 * q))
    value = None if rest or HALF_TURN % q else _special_value(name, p * HALF_TURN // q)
    if value is None:
        if 4 * p > q and not rest:  # the complement is the smaller angle
            name, p, q = QUARTER_TURN[CIRCULAR.index(name)][0], q - 2 * p, 2 * q
        value = (name, add(rest, mul(ratio(p, q), "pi")))
    return mul(sign, value)


def _special_value(name: str, angle: int) -> "Tree | None":
    """Look up a circular function at an acute angle; None if it is not in the tables."""
    if angle == 0 and name in ("cot", "csc"):
        raise undefined("tan, cot, sec or csc")
    if name in ("cos", "sec", "cot"):
        angle = RIGHT_ANGLE - angle
    entry = (TANGENTS if name in ("tan", "cot") else SINES).get(angle)
    return power(_tabulated(entry), -1 if name in ("sec", "csc") else 1) if entry else None


def _angle(name: str, u: Tree) -> "Tree | None":
    """Return the principal angle at which a circular function is a constant, if it is special."""
    if name in ("tan", "cot") and u == "I":
        raise undefined("a" + name)
    if name in ("sec", "csc"):
        u = power(u, -1)
    sign = -1 if looks_negative(u) else 1
    for angle, entry in (TANGENTS if name in ("tan", "cot") else SINES).items():
        _, first_radicand, _, second_radicand, _ = entry
        if 1 < max(first_radicand, second_radicand) not in nodes(u):  # Build no surds for nothing.
            continue
        value = _tabulated(entry)
        for flip in (sign, -sign):
            if add(mul(flip, u)) == value:
                if name == "cot":
                    angle = flip * (RIGHT_ANGLE - angle)
                else:
                    angle = RIGHT_ANGLE - flip * angle if name in ("cos", "sec") else flip * angle
                return mul(ratio(angle, HALF_TURN), "pi")
    return None


def _of_inverse(name: str, inner: str, u: Tree) -> Tree:
    """Return a circular or hyperbolic function of an inverse one, from the sides of a triangle."""
    is_hyperbolic = family(name) == "hyperbolic"
    inner = circular_name(inner)
    if inner in ("csc", "sec", "cot"):
        u = power(u, -1)
    square = power(u, 2) if is_hyperbolic else neg(power(u, 2))
    if inner in ("sin", "csc"):
        sides = [u, sqrt(add(1, square)), 1]  # type: list[Tree]
    elif inner in ("tan", "cot"):
        sides = [u, 1, sqrt(sub(1, square))]
    elif is_hyperbolic:
        sides = [mul(sqrt(add(u, -1)), sqrt(add(u, 1))), u, 1]
    else:
        sides = [sqrt(add(1, square)), u, 1]
    top, bottom = SIDES[CIRCULAR.index(circular_name(name))]
    return divide(sides[top], sides[bottom])


def _floor(u: Tree) -> "Tree | None":
    """Return the floor of a constant, once it is proved to lie between two integers."""
    if is_number(u):
        p, q = parts(u)
        return p // q
    if head(u) == "floor":
        return u
    if not free_symbols(u):
        from ..numeric.enclosure import nearest_integer

        nearest = nearest_integer(add(u, neg(HALF)))
        for whole in (nearest, nearest + 1, nearest - 1):
            if signs(sub(u, whole)) == POSITIVE and signs(sub(u, whole + 1)) == NEGATIVE:
                return whole
    return None
