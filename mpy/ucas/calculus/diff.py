"""Differentiation, by the chain rule and the function table."""

from .._types import Tree
from ..api.commands import checked, only_symbol
from ..arith.errors import MathError, Unsupported, spend
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import instantiate, substitute
from ..expr.functions import apply
from ..trees.function_table import DEFINITION, DERIVATIVE, row
from ..trees.tree import has, head


def derivative(f: Tree, x: str) -> Tree:
    """Return df/dx. The steps of sign and floor count as flat, as they are almost everywhere."""
    name = head(f)
    if name in ("", "/", "RootOf"):
        return int(f == x)
    if name == "Integral" and f[2] == x:
        return f[1]
    slopes = []
    for child in f[1:]:
        slopes.append(derivative(child, x))
    if not any(slopes):
        return 0
    if name == "+":
        return add(*slopes)
    if name == "*":
        return add(*[mul(s, *(f[1 : k + 1] + f[k + 2 :])) for k, s in enumerate(slopes) if s])
    if name == "^":
        base, exponent = f[1:]
        if not slopes[1]:
            return mul(exponent, power(base, add(exponent, -1)), slopes[0])
        growth = mul(slopes[1], apply("log", base))
        return mul(f, add(growth, divide(mul(exponent, slopes[0]), base)))
    if name in ("abs", "sign") and has(f, "I"):
        raise Unsupported("cannot differentiate %s of a complex value" % name)
    if name == "log" and head(f[1]) == "abs":
        return divide(derivative(f[1][1], x), f[1][1])
    entry = row(name)
    if not entry:
        return _derivative_outside_table(f, slopes, x)
    if entry[DERIVATIVE] == ".":
        return derivative(instantiate(entry[DEFINITION], f[1]), x)
    return mul(instantiate(entry[DERIVATIVE], f[1]), slopes[0])


def _derivative_outside_table(f: Tree, slopes: list, x: str) -> Tree:
    """Differentiate atan2 and the binders, given the derivatives of their children."""
    name = f[0]
    if name == "atan2":
        cross = sub(mul(f[2], slopes[0]), mul(f[1], slopes[1]))
        return divide(cross, add(power(f[1], 2), power(f[2], 2)))
    if name == ",":
        return (name,) + tuple(slopes)
    if name == "Lambda":
        return (name, f[1], slopes[1])
    if name == "RootSum" and not slopes[0]:
        return (name, f[1], slopes[1])
    if name == "Integral":  # Leibniz's rule
        total = slopes[0] and (name, slopes[0], f[2])
        for end, sign in ((2, -1), (3, 1)) if slopes[1] else ():
            if slopes[1][end]:
                total = add(
                    total, mul(sign, slopes[1][end], substitute(f[1], {f[2][1]: f[2][end]}))
                )
        return total
    raise Unsupported("cannot differentiate " + name)


def diff(f: Tree, *variables: Tree) -> Tree:
    """Differentiate by each variable in turn; an integer repeats the variable before it."""
    x = None
    variables = sum([v[1:] if head(v) == "," else (v,) for v in variables], ())  # (x, n) pairs
    for k, variable in enumerate(variables or (1,)):
        if isinstance(variable, int):
            if variable < 0:
                raise MathError("the order of a derivative cannot be negative")
            count, x = variable, x or only_symbol(f)
        else:
            x = checked("x", variable)
            count = int(k + 1 == len(variables) or not isinstance(variables[k + 1], int))
        while count and f:
            f = derivative(f, x)
            count -= 1
            spend(count >> 3)  # So an absurd order is refused at once.
    return f
