"""Functions of one argument, simplified as they are applied, by their rows in the table."""

from .._types import Tree
from ..arith.number import HALF, is_number, parts
from ..trees.function_table import AT_ZERO, FAMILY, INVERSE_FAMILIES, SYMMETRY, family, row
from ..trees.tree import as_power, free_symbols, has, head, looks_negative
from .canonical import absolute, add, mul, neg, undefined
from .signs import NEGATIVE, POSITIVE, is_real, signs


def apply(name: str, u: Tree) -> Tree:
    """Return name(u), for a function in the table."""
    if name == "abs":
        if not has(u, "I"):
            return absolute(u)
        from .complex_numbers import modulus

        return modulus(u)
    entry = row(name)
    u = add(u)
    if u == 0 and entry[AT_ZERO] != ".":
        if entry[AT_ZERO] == "pole":
            raise undefined(name)
        return int(entry[AT_ZERO])
    if entry[SYMMETRY] != "." and looks_negative(u):
        value = apply(name, neg(u))
        return neg(value) if entry[SYMMETRY] == "odd" else value
    if name == "log":
        return _log(u)
    if name in ("sign", "cbrt"):
        from .sign_and_cbrt import sign_or_cbrt

        return sign_or_cbrt(name, u)
    if name == "li" and u == 1:
        raise undefined(name)
    inner = family(head(u))
    may_cancel = inner in INVERSE_FAMILIES or (entry[FAMILY], inner) == ("area", "hyperbolic")
    is_special = entry[FAMILY] != "." and (may_cancel or has(u, "pi") or not free_symbols(u))
    if name == "floor" or is_special:
        from .special_values import exact_value

        exact = exact_value(name, u)
        if exact is not None:
            return exact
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
