"""Functions of one argument, simplified as they are applied, by their rows in the table."""

from ._types import Tree
from .errors import MathError
from .expr import absolute, add, mul, neg, power, undefined
from .number import HALF, is_number, parts
from .signs import NEGATIVE, POSITIVE, is_nonnegative, is_real, signs
from .table import AT_ZERO, CIRCULAR, SYMMETRY, row
from .tree import as_power, factors, free_symbols, has, head, looks_negative


def apply(name: str, u: Tree) -> Tree:
    """Return name(u), for a function in the table."""
    if name == "abs":
        return absolute(u)
    entry = row(name)
    u = add(u)
    if u == 0 and entry[AT_ZERO] != ".":
        if entry[AT_ZERO] == "!":
            raise undefined(name)
        return int(entry[AT_ZERO])
    if entry[SYMMETRY] != "." and looks_negative(u):
        value = apply(name, neg(u))
        return neg(value) if entry[SYMMETRY] == "odd" else value
    if name == "log":
        return _log(u)
    if name in ("sign", "cbrt"):
        return _sign_or_cbrt(name, u)
    if name == "li" and u == 1:
        raise undefined(name)
    inverse_inside = head(u)[:1] == "a" and head(u) != "abs"
    if name == "floor" or inverse_inside or not free_symbols(u) or has(u, "pi"):
        from .exact import exact_value

        value = exact_value(name, u) if name[:3] in CIRCULAR or name[0] in "af" else None
        if value is not None:
            return value
    return (name, u)


def _log(u: Tree) -> Tree:
    """Return the principal logarithm. It splits only where the argument is a positive power."""
    if u == 1:
        return 0
    base, exponent = as_power(u)
    if base == "E" and is_real(exponent):
        return exponent
    if u == "I":
        return mul(HALF, "I", "pi")
    if is_number(u) and parts(u)[0] == 1:
        return neg(("log", u[2]))
    if not free_symbols(base) or base[-1:] == "+":
        known = signs(base)
        if known == NEGATIVE and exponent == 1:
            return add(_log(neg(u)), mul("I", "pi"))
        if known == POSITIVE and exponent != 1 and is_real(exponent):
            return mul(exponent, _log(base))
    return ("log", u)


def _sign_or_cbrt(name: str, u: Tree) -> Tree:
    """Apply sign or the real cube root. Both are multiplicative, so known factors come out."""
    outside, inside = [], []
    for factor in factors(u):
        known = signs(factor)
        base, exponent = as_power(factor)
        if known == NEGATIVE:
            outside.append(-1)
            factor, known = neg(factor), POSITIVE
        if name == "sign":
            if known != POSITIVE:
                odd = isinstance(exponent, int) and exponent % 2 and is_real(base)
                inside.append(base if odd else factor)
        elif not known & (NEGATIVE | POSITIVE):
            raise MathError("cbrt takes a real number")
        elif isinstance(exponent, int) and exponent != 1 and is_real(base):
            outside.append(power(apply(name, base), exponent))
        elif is_nonnegative(factor):
            outside.append(power(factor, ("/", 1, 3)))
        else:
            inside.append(factor)
    if inside:
        outside.append((name, mul(*inside)))
    return mul(*outside)
