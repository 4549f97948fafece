"""Arithmetic and functions at oo and -oo."""

from .._types import Any, Tree
from ..arith.errors import MathError
from ..arith.number import HALF
from ..trees.tree import MINUS_INFINITY, as_scaled
from .canonical import add, mul, sub
from .signs import NEGATIVE, POSITIVE, is_real, signs

INFINITIES = ("oo", MINUS_INFINITY)

# A function's values at oo and at -oo: a digit, "h" for pi/2, "o" for oo, or "." for none.
# A capital is the negative.
AT_INFINITY_TABLE = """
exp:o0 sqrt:o. log:o. log10:o. abs:oo sign:1N floor:oO cbrt:oO factorial:o. sinh:oO cosh:oo
tanh:1N coth:1N sech:00 csch:00 atan:hH acot:00 asec:hh acsc:00 asinh:oO acosh:o. acoth:00
acsch:00 erf:1N erfi:oO Ei:o0 Si:hH Ci:0. li:o.
"""
LIMIT_VALUES = {"0": 0, "1": 1, "n": 1, "h": ("*", HALF, "pi"), "o": "oo"}


def with_infinity(name: str, args: Any) -> Tree:
    """Compute on the extended real line. An indeterminate form is a MathError."""
    finite = [arg for arg in args if arg not in INFINITIES]
    if name == "+":
        if ("oo" in args) != (MINUS_INFINITY in args) and is_real(add(*finite)):
            return "oo" if "oo" in args else MINUS_INFINITY
    elif name == "*":
        known = signs(mul(*[as_scaled(arg)[0] if arg in INFINITIES else arg for arg in args]))
        if known in (POSITIVE, NEGATIVE):
            return INFINITIES[known == NEGATIVE]
    elif name == "^":
        base, exponent = args
        if base in INFINITIES:
            if signs(exponent) == NEGATIVE:
                return 0
            if signs(exponent) == POSITIVE and (base == "oo" or isinstance(exponent, int)):
                return INFINITIES[base != "oo" and exponent % 2]
        elif signs(base) == POSITIVE and signs(sub(base, 1)) in (POSITIVE, NEGATIVE):
            return "oo" if signs(sub(base, 1)) == signs(exponent) else 0
    elif len(args) == 1:
        for entry in AT_INFINITY_TABLE.split():
            code = entry[-2 if args[0] == "oo" else -1]
            if entry[:-3] == name and code != ".":
                return mul(-1 if code.isupper() else 1, LIMIT_VALUES[code.lower()])
    raise MathError("%s has no value with oo here; try limit" % name)
