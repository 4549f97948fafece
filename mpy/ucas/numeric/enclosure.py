"""The value of a tree as a ball, and the sign of a constant, with no use of floats."""

from .._types import Any, Ball, Tree
from ..arith.errors import CasError, LimitError, MathError, Unsupported, spend
from ..arith.number import iroot, is_number, parts
from ..syntax.parser import formula
from ..trees.function_table import DEFINITION, row
from ..trees.tree import as_power, as_scaled, head, terms
from .ball import (
    Imprecise,
    ball_add,
    ball_exp,
    ball_inverse,
    ball_log,
    ball_mul,
    ball_pi,
    ball_power,
    ball_scale,
    ball_series,
    ball_sqrt,
    remembered,
    size,
)

PRECISIONS = (64, 192, 768)
UNKNOWN = 2


def ball_of(tree: Tree, bits: int, values: Any = ()) -> Ball:
    """Evaluate a tree, on a flat stack. `values` maps symbols to balls. May raise Imprecise."""
    stack = [(("", tree), [], values)]  # type: list
    while True:
        node, balls, scope = stack[-1]
        if len(balls) + 1 < len(node):
            child = node[len(balls) + 1]
            if type(child) is list or head(child) not in ("", "/", "RootOf", "RootSum", "Integral"):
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
            stack.append((("real", formula(row(node[0])[DEFINITION])), [], {"u": balls[0]}))


def _leaf(tree: Tree, bits: int, values: Any) -> Ball:
    """Evaluate a number, a symbol, a constant, a RootOf or a RootSum."""
    one = 1 << bits
    if is_number(tree):
        p, q = parts(tree)
        return (p << bits) // q, 0, int(q > 1)
    if tree in values:
        return values[tree]
    if tree == "I":
        return 0, one, 0
    if tree == "pi":
        return ball_pi(bits)
    if tree == "E":
        return ball_exp((one, 0, 0), bits)
    if tree == "euler" and "u" in values:
        return remembered(_euler, bits)
    if head(tree) == "RootOf":
        return _roots(tree[1], bits)[tree[2]]
    if head(tree) == "RootSum":
        total = (0, 0, 0)
        scope = dict(values)
        for root in _roots(tree[1], bits):
            scope[tree[2][1]] = root
            total = ball_add(total, ball_of(tree[2][2], bits, scope))
        return total
    raise MathError("there is no number for " + str(head(tree) or tree))


def _roots(polynomial: Tree, bits: int) -> list[Ball]:
    """Return the roots of an expanded polynomial with rational coefficients, in RootOf's order."""
    from .isolate import root_balls

    coefficients = {}
    common = 1
    for term in terms(polynomial):
        coefficient, rest = as_scaled(term)
        base, degree = as_power(rest)
        if rest != 1 and str(base)[-1] != "'":
            raise Unsupported("these roots have parameters")
        coefficients[0 if rest == 1 else degree] = parts(coefficient)
        common *= parts(coefficient)[1]
    rising = [coefficients.get(k, (0, 1)) for k in range(max(coefficients) + 1)]
    return root_balls([p * common // q for p, q in rising], bits)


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


def _primitive(node: Any, balls: list, bits: int) -> Any:
    """Apply a node's head to balls, or return None if it goes by its definition in the table."""
    name, z = node[0], balls[0]
    if name in ("+", "*"):
        for w in balls[1:]:
            z = ball_add(z, w) if name == "+" else ball_mul(z, w, bits)
        return z
    if name == "real":  # a definition ran through complex numbers: drop what is only noise
        return (z[0], 0, z[2] + abs(z[1])) if abs(z[1]) <= z[2] else z
    if name == "^":
        exponent = node[2]
        if node[1] == "E":
            return ball_exp(balls[1], bits)
        if isinstance(exponent, int):
            return ball_power(z, exponent, bits)
        if head(exponent) == "/" and exponent[2] == 2:
            return ball_power(ball_sqrt(z, bits), exponent[1], bits)
        return ball_exp(ball_mul(ball_log(z, bits), balls[1], bits), bits)
    if name in ("sin", "cos") and not z[1]:  # much quicker than by their definitions
        w = ball_exp((0, z[0], z[2]), bits)
        return w[name == "sin"], 0, w[2]
    if name == "sqrt":
        return ball_sqrt(z, bits)
    if name == "log":
        return remembered(ball_log, z, bits)
    if name == "abs":
        return iroot(z[0] ** 2 + z[1] ** 2, 2) if z[1] else abs(z[0]), 0, z[2] + 1
    if name == "floor":
        if z[1] or z[0] - z[2] >> bits != z[0] + z[2] >> bits:
            raise Imprecise
        return z[0] >> bits << bits, 0, 0
    if name == "atan2":
        angle = ball_log((balls[1][0], z[0], z[2] + balls[1][2]), bits)
        return angle[1], 0, angle[2]
    if name == "Ein":
        return ball_series(z, z, lambda k: (k, (k + 1) ** 2), bits)
    if name == "erf":
        square = ball_mul(z, z, bits)
        if not z[1] and square[0] - square[2] > bits << bits:
            return (1 if z[0] > 0 else -1) << bits, 0, 1
        total = ball_series(z, square, lambda k: (1 - 2 * k, k * (2 * k + 1)), bits)
        root_of_pi = ball_sqrt(ball_pi(bits), bits)
        return ball_mul(ball_scale(total, 2), ball_inverse(root_of_pi, bits), bits)
    if not row(name):
        raise Unsupported("there is no numeric value for " + name)
    return None


def accurate_ball(tree: Tree, good_bits: int, precisions: tuple = PRECISIONS) -> tuple[Ball, int]:
    """Return (ball, bits) at the first precision that gives `good_bits` correct leading bits.

    Failing that, return the last one: it holds a constant that is zero or very close to it.
    """
    found = None
    for bits in precisions:
        try:
            z = ball_of(tree, bits)
        except Imprecise as error:
            cause = error.args
            continue
        found = z, bits
        if size(z) > z[2] << good_bits:
            break
    if found:
        return found
    raise LimitError(*cause) if cause else MathError("the value is undefined, or too near a pole")


def numeric_sign(constant: Tree) -> int:
    """Return 1 or -1 for a real constant, 0 for a non-real one, and UNKNOWN if it may be zero."""
    try:
        (real, imaginary, radius), _ = accurate_ball(constant, 8)
    except CasError as error:
        if isinstance(error, LimitError) and "work" in str(error):
            raise
        return UNKNOWN
    if abs(imaginary) > radius:
        return 0
    return UNKNOWN if abs(real) <= radius else 1 if real > 0 else -1


def nearest_integer(constant: Tree) -> int:
    """Return an integer near the real part of a constant, or 0 if it has no value."""
    try:
        z, bits = accurate_ball(constant, 128)
    except CasError:
        return 0
    return z[0] + (1 << bits - 1) >> bits
