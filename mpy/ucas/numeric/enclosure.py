"""The value of a tree as a ball, and the sign of a constant, with no use of floats."""

from .._types import Any, Ball, Tree
from ..arith.errors import CasError, LimitError, MathError, Unsupported, spend
from ..arith.number import bit_length, is_number, parts
from ..catalogue.lookup import hook
from ..syntax.parser import formula
from ..trees.function_table import DEFINITION, RANGE, REAL_WHERE, row
from ..trees.kinds import ANYTHING, COMPLEX, NEGATIVE, POSITIVE, ZERO
from ..trees.tree import head, nodes
from .ball import (
    IM,
    RADIUS,
    RE,
    Imprecise,
    ball_abs,
    ball_add,
    ball_exp,
    ball_inverse,
    ball_log,
    ball_mul,
    ball_pi,
    ball_power,
    ball_raise,
    ball_scale,
    ball_series,
    ball_sqrt,
    excludes_zero,
    interval,
    is_nonnegative_ball,
    monotone,
    real_sign,
    remembered,
    size,
)

FIRST_BITS, SECOND_BITS, LAST_BITS = 64, 192, 768  # where the constants are of ordinary size
OPERATORS = ("+", "*", "^", "atan2", "sqrt", "Ein")  # what is evaluated besides the table
LARGEST_SCALE = 1400  # in bits; past it, a logarithm alone would use up the limit on work


def ball_of(tree: Tree, bits: int, values: "dict | tuple" = ()) -> Ball:
    """Evaluate a tree, on a flat stack. `values` maps symbols to balls. May raise Imprecise.

    Over intervals, a real result shows that the tree is defined, real and continuous on them.
    """
    stack = [(("", tree), [], values)]  # type: list
    while True:
        node, balls, scope = stack[-1]
        if len(balls) + 1 < len(node):
            child = node[len(balls) + 1]
            if type(child) is list or _is_opened(head(child)):
                stack.append((child, [], scope))
            elif child == "E" and node[0] == "^" and not balls:
                balls.append(None)  # exp needs no value for its base
            else:
                balls.append(_leaf(child, bits, scope))
            continue
        stack.pop()
        if not stack:
            return balls[0]
        spend(8)
        value = _primitive(node, balls, bits)
        if value:
            stack[-1][1].append(value)
        else:
            entry = row(node[0])
            real_where = -1  # type: Tree
            if not balls[0][IM]:
                real_where = formula(entry[REAL_WHERE]) if entry[RANGE] == "." else 1
            stack.append((("real", formula(entry[DEFINITION]), real_where), [], {"u": balls[0]}))


def _is_opened(name: str) -> bool:
    """Tell whether the value of a node with this head follows from the values of its children."""
    return name in OPERATORS or name not in ("", "/") and bool(row(name) or hook("value", name))


def _leaf(tree: Tree, bits: int, values: Any) -> Ball:
    """Evaluate a number, a symbol, a constant, a RootOf or a RootSum."""
    one = 1 << bits
    if is_number(tree):
        p, q = parts(tree)
        return interval((p << bits) // q, -((-p << bits) // q))
    if tree in values:
        return values[tree]
    if tree == "I":
        return 0, one, 0
    if tree == "pi":
        return ball_pi(bits)
    if tree == "E":
        return ball_exp((one, 0, 0), bits)
    if tree == "euler" and "u" in values:
        return remembered("euler", _euler, bits)
    if head(tree) in ("RootOf", "RootSum"):
        from .root_values import root_value

        return root_value(tree, bits, values, ball_of)
    rule = hook("leaf", tree[0]) if head(tree) else None
    if rule:
        return rule(tree, bits, values)
    if head(tree) not in ("", "Integral"):
        raise Unsupported("there is no numeric value for " + tree[0])
    raise MathError("there is no number for " + str(head(tree) or tree))


def _euler(bits: int) -> Ball:
    """Return Euler's constant, as Brent and McMillan's ratio of two sums. Its error is e^(-4n)."""
    n = bits // 5 + 1
    weighted, _, radius = ball_scale(ball_log((n << bits, 0, 0), bits), -1)
    above, plain, below = weighted, 1 << bits, 1 << bits
    for k in range(1, 4 * n):
        spend(bits >> 4)
        plain = plain * n * n // (k * k)
        weighted = (weighted * n * n // k + plain) // k
        above, below = above + weighted, below + plain
    return (above << bits) // below, 0, radius + 4 * n


def _primitive(node: Tree, balls: list[Ball], bits: int) -> "Ball | None":
    """Apply a node's head to balls, or return None if it goes by its definition in the table."""
    name, z = node[0], balls[0]
    if name in ("+", "*"):
        for w in balls[1:]:
            z = ball_add(z, w) if name == "+" else ball_mul(z, w, bits)
        return z
    if name == "real":  # a definition ran through complex numbers; REAL_WHERE has the last word
        return (z[RE], 0, z[RADIUS]) if is_nonnegative_ball(balls[1]) else z
    if name == "^":
        exponent = node[2]
        if node[1] == "E":
            return ball_exp(balls[1], bits)
        if isinstance(exponent, int):
            return ball_power(z, exponent, bits)
        if head(exponent) == "/" and exponent[2] == 2:
            return ball_power(ball_sqrt(z, bits), exponent[1], bits)
        return ball_raise(z, balls[1], bits)
    if name == "sqrt":
        return ball_sqrt(z, bits)
    if name == "log":
        return remembered("log", ball_log, z, bits)
    if name == "abs":
        return ball_abs(z)
    if name == "Ein":
        return ball_series(z, z, lambda k: (k, (k + 1) ** 2), bits)
    if name == "atan2":
        x = balls[1]
        if z[IM] or x[IM]:
            raise Imprecise
        _, angle, radius = ball_log((x[RE], z[RE], z[RADIUS] + x[RADIUS]), bits)
        return angle, 0, radius
    rule = not row(name) and hook("value", name)
    if rule:
        return rule(node, balls, bits)
    value = None if z[IM] else _on_real_line(name, z, bits)
    if not value and name == "floor":
        raise Imprecise
    if not value and name == "erf":
        total = ball_series(z, ball_mul(z, z, bits), lambda k: (1 - 2 * k, k * (2 * k + 1)), bits)
        root_of_pi = ball_sqrt(ball_pi(bits), bits)
        return ball_mul(ball_scale(total, 2), ball_inverse(root_of_pi, bits), bits)
    return value


def _on_real_line(name: str, z: Ball, bits: int) -> "Ball | None":
    """Return a function over an interval, where that is better than its definition; or None."""
    centre, _, radius = z
    low, high, one = centre - radius, centre + radius, 1 << bits
    if name in ("sin", "cos"):  # their slopes and their values lie between -1 and 1
        w = ball_exp((0, centre, 0), bits)
        value, radius = w[IM if name == "sin" else RE], radius + w[RADIUS]
        return interval(max(-one, value - radius), min(one, value + radius))
    if name in ("atan", "erf", "tanh"):  # these rise, and level off
        if radius >> bits // 2:
            return monotone(lambda end, bits: ball_of((name, "u"), bits, {"u": end}), z, bits)
        whole = abs(centre) >> bits
        if name == "tanh" and whole > bits or name == "erf" and whole * (whole - 1) > bits:
            return real_sign(z) * one, 0, 1
    if name == "acos" and low > one or name == "acosh" and -one < low and high < one:
        # There each is I times the other, which shows that it has no real part.
        value, _, radius = ball_of(("acosh" if name == "acos" else "acos", "u"), bits, {"u": z})
        return 0, value, radius
    if name == "sign" and (real_sign(z) or not centre):
        return real_sign(z) * one, 0, 0
    if name == "floor" and low >> bits == high >> bits:
        return low >> bits << bits, 0, 0
    return None


def precisions_for(tree: Tree) -> tuple:
    """Return rising numbers of bits to try. They grow with the scale of the tree's constants."""
    scale = 0
    for node in nodes(tree):
        if is_number(node):
            p, q = parts(node)
            scale = max(scale, bit_length(abs(p) | q))
        elif head(node) == "^" and isinstance(node[2], int):  # exp(-700) is as small as 10^-304
            scale = max(scale, 3 * abs(node[2]) // 2)
    scale = min(scale, LARGEST_SCALE) // 32 * 32  # so that remembered constants serve again
    return FIRST_BITS, SECOND_BITS + scale, LAST_BITS + 4 * scale


def accurate_ball(tree: Tree, good_bits: int, precisions: tuple = ()) -> tuple[Ball, int]:
    """Return (ball, bits) at the first precision that gives `good_bits` correct leading bits.

    Failing that, return the last one: it holds a constant that is zero or very close to it.
    """
    found = None
    for bits in precisions or precisions_for(tree):
        try:
            z = ball_of(tree, bits)
        except Imprecise as error:
            cause = error.args
            continue
        found = z, bits
        if size(z) > z[RADIUS] << good_bits or not size(z):
            break
    if found:
        return found
    raise LimitError(*cause) if cause else MathError("the value is undefined, or too near a pole")


def is_nonzero(constant: Tree, bits: int) -> bool:
    """Tell whether this many bits show that a constant is not zero."""
    try:
        return excludes_zero(ball_of(constant, bits))
    except Imprecise:
        return False


def ball_signs(z: Ball) -> int:
    """Return the bits of every kind of value in a ball."""
    a, b, radius = z
    if abs(b) > radius:
        return COMPLEX
    found = COMPLEX if b else 0
    if a:
        found |= (NEGATIVE if a < radius else 0) | (POSITIVE if a > -radius else 0)
    return found | ZERO if abs(a) <= radius else found


def constant_signs(constant: Tree, tries: int = 0) -> int:
    """Return the bits of every kind of value that balls cannot rule out for a constant.

    Unless `tries` asks for it, ordinary constants are spared the last of the three precisions:
    by then the value is likely to be zero, which algebra shows more cheaply.
    """
    found = ANYTHING
    precisions = precisions_for(constant)
    for bits in precisions[: tries or (2 if precisions[-1] == LAST_BITS else 3)]:
        try:
            found &= ball_signs(ball_of(constant, bits))
        except Imprecise:
            continue
        except CasError:
            spend()  # raises again if it was the limit on work
            break
        if not found & found - 1:
            break
    return found


def nearest_integer(constant: Tree) -> int:
    """Return an integer near the real part of a constant, or 0 if it has no value."""
    try:
        z, bits = accurate_ball(constant, 128)
    except CasError:
        spend()  # raises again if it was the limit on work
        return 0
    return z[RE] + (1 << bits - 1) >> bits
