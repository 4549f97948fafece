"""Arithmetic and functions at oo and -oo."""

from .._types import Any, Tree
from ..arith.errors import MathError
from ..syntax.parser import formula
from ..trees.tree import MINUS_INFINITY, as_scaled, fold
from .canonical import add, mul, power, sub
from .signs import NEGATIVE, POSITIVE, is_real, signs

INFINITIES = ("oo", MINUS_INFINITY)

# A value, then the functions that take it at oo, and after "|" those that take it at -oo.
AT_INFINITY_TABLE = """
oo    exp sqrt log log10 abs floor cbrt factorial sinh cosh asinh acosh erfi Ei li | abs cosh
-oo   | floor cbrt sinh asinh erfi
0     sech csch acot acsc acoth acsch Ci | exp sech csch acot acsc acoth acsch Ei
1     sign tanh coth erf |
-1    | sign tanh coth erf
pi/2  atan asec Si | asec
-pi/2 | atan Si
"""


def _product_or_power(node: list, children: list) -> Tree:
    return mul(*children) if node[0] == "*" else power(*children)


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
        for line in AT_INFINITY_TABLE.strip().split("\n"):
            if name in line.split("|")[args[0] != "oo"].split():
                return fold(formula(line.split()[0]), _product_or_power)
    raise MathError("%s has no value with oo here; try limit" % name)
