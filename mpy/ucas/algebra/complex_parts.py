"""The real and imaginary parts of an expression whose symbols are real."""

from .._types import Any, Tree
from ..arith.number import HALF, bit_length, is_number
from ..expr.canonical import add, divide, mul, neg, power, sqrt, sub
from ..expr.construct import build
from ..expr.rewriting import distribute
from ..expr.signs import is_real, signs
from ..syntax.parser import formula
from ..trees.function_table import DEFINITION, family, row
from ..trees.kinds import NEGATIVE, POSITIVE
from ..trees.tree import fold, free_symbols, has, head


def real_and_imaginary(f: Tree) -> "list | None":
    """Return [a, b], both real, where f is a + b*I; or None if they cannot be found."""
    return _pair(fold(f, _split))


def _pair(value: Any) -> "list | None":
    """Return the parts of a leaf. Parts that have been found, or None, pass through."""
    if value is None or type(value) is list:
        return value
    return [0, 1] if value == "I" else [value, 0] if is_real(value) else None


def _times(z: list, w: list) -> list:
    (a, b), (c, d) = z, w
    return [sub(distribute(a, c), distribute(b, d)), add(distribute(a, d), distribute(b, c))]


def _split(node: Any, children: list) -> "list | None":
    """Return the parts of a node, or of one in a definition, from those of its children."""
    name = node[0]
    is_known = name in ("+", "*", "^", "log", "sqrt") or family(name) != "."
    pairs = list(map(_pair, children)) if is_known else [None]  # type: list
    # A real node stays as it is, unless it can lose its I, as I^I can.
    if type(node) is tuple and (None in pairs or not has(node, "I")) and is_real(node):
        return [node, 0]
    if None in pairs:
        return None
    z = a, b = pairs[0]
    if name in "+*":
        for w in pairs[1:]:
            z = _times(z, w) if name == "*" else list(map(add, z, w))
        return z
    if name == "log":
        return _logarithm(a, b)
    if name in ("^", "sqrt"):
        return _raised(z, pairs[1] if name == "^" else [HALF, 0])
    if name in ("sinh", "cosh"):
        other = "cosh" if name == "sinh" else "sinh"
        return [mul(build(f, [a]), build(g, [b])) for f, g in ((name, "cos"), (other, "sin"))]
    return fold(formula(row(name)[DEFINITION]), _split, {"u": z})


def _norm(a: Tree, b: Tree) -> Tree:
    return add(distribute(a, a), distribute(b, b))


def _logarithm(a: Tree, b: Tree) -> "list | None":
    """Return the parts of the principal logarithm, unless a real number may have either sign."""
    if not b and signs(a) not in (NEGATIVE, POSITIVE):
        return None
    return [build("log", [sqrt(_norm(a, b))]), build("atan2", [b, a])]


def _raised(z: list, exponent: list) -> "list | None":
    """Return the parts of a principal power."""
    (a, b), (n, twist) = z, exponent
    if not twist and head(n) == "/" and n[2] == 2 and not free_symbols(a):
        # Where the modulus is rational, the half-angle formulas give plain surds.
        modulus, side = sqrt(_norm(a, b)), build("sign", [b]) if b else 1
        if is_number(modulus) and is_number(side):
            a, b = [sqrt(distribute(HALF, add(modulus, u))) for u in (a, neg(a))]
            z, n = [a, mul(side, b)], n[1]
    if twist or not isinstance(n, int):
        logarithm = _logarithm(a, b)
        if not logarithm:
            return None
        growth, angle = _times(logarithm, exponent)
        return [mul(power("E", growth), build(wave, [angle])) for wave in ("cos", "sin")]
    result = [1, 0]  # type: list
    for bit in range(bit_length(n) - 1, -1, -1):
        result = _times(result, result)
        if abs(n) >> bit & 1:
            result = _times(result, z)
    if n > 0:
        return result
    divisor = power(_norm(*z), -n)
    return [divide(result[0], divisor), divide(neg(result[1]), divisor)]
