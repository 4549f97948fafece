"""Exact values: circular functions at special angles, their inverses, compositions and floor."""

from .._types import Tree
from ..arith.number import HALF, is_number, parts, ratio
from ..trees.function_table import CIRCULAR
from ..trees.tree import as_scaled, free_symbols, head, looks_negative, terms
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

# For each circular function in order: the one that it becomes a right angle later, and the
# sides (0 opposite, 1 adjacent, 2 hypotenuse) whose ratio it is.
QUARTER_TURN = (("cos", 1), ("sin", -1), ("cot", -1), ("sec", 1), ("csc", -1), ("tan", -1))
SIDES = ((0, 2), (1, 2), (0, 1), (2, 0), (2, 1), (1, 0))


def exact_value(name: str, u: Tree) -> Tree:
    """Return name(u) in simpler terms, or None if it is simplest as it stands."""
    if name == "floor":
        return _floor(u)
    if name in ("asinh", "atanh") and head(u) == name[1:] and is_real(u[1]):
        return u[1]
    if name[0] == "a":
        return None if free_symbols(u) else _inverse_value(name[1:], u)
    inner = head(u)
    if inner[:1] == "a" and inner[1:4] in CIRCULAR and inner[4:] == name[3:]:
        return _of_inverse(name, inner[1:4], u[1])
    if name in CIRCULAR:
        for term in terms(u):
            turns, rest = as_scaled(term)
            if rest == "pi":
                return _shifted(name, turns, sub(u, term))
    return None


def _tabulated(entry: tuple) -> Tree:
    """Return the number that a table entry stands for."""
    a, m, b, n, d = entry
    return add(mul(ratio(a, d), sqrt(m)), mul(ratio(b, d), sqrt(n)))


def _shifted(name: str, turns: Tree, rest: Tree) -> Tree:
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


def _special_value(name: str, angle: int) -> Tree:
    """Look up a circular function at an acute angle; None if it is not in the tables."""
    if angle == 0 and name in ("cot", "csc"):
        raise undefined("tan, cot, sec or csc")
    if name in ("cos", "sec", "cot"):
        angle = RIGHT_ANGLE - angle
    entry = (TANGENTS if name in ("tan", "cot") else SINES).get(angle)
    return entry and power(_tabulated(entry), -1 if name in ("sec", "csc") else 1)


def _inverse_value(name: str, u: Tree) -> Tree:
    """Return the inverse of the function `name` at a constant, if it is a special value."""
    if name[3:]:
        if u == 1 and name in ("tanh", "coth"):
            raise undefined("a" + name)
        return 0 if u == 1 and name in ("cosh", "sech") else None
    if name in ("tan", "cot") and u == "I":
        raise undefined("a" + name)
    if name in ("sec", "csc"):
        u = power(u, -1)
    sign = -1 if looks_negative(u) else 1
    for angle, entry in (TANGENTS if name in ("tan", "cot") else SINES).items():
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
    kind = CIRCULAR.index(inner)
    if kind > 2:
        u = power(u, -1)
    square = power(u, 2) if name[3:] else neg(power(u, 2))
    if kind % 3 == 0:
        sides = (u, sqrt(add(1, square)), 1)
    elif kind % 3 == 2:
        sides = (u, 1, sqrt(sub(1, square)))
    else:
        sides = (mul(sqrt(add(u, -1)), sqrt(add(u, 1))) if name[3:] else sqrt(add(1, square)), u, 1)
    top, bottom = SIDES[CIRCULAR.index(name[:3])]
    return divide(sides[top], sides[bottom])


def _floor(u: Tree) -> Tree:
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
