"""Differentiation, by the chain rule and the function table."""

from .._types import Tree
from ..api.commands import checked, only_symbol
from ..arith.errors import IS_SECOND_TRY, MathError, Unsupported, meter, spend
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import instantiate
from ..expr.functions import apply
from ..trees.function_table import DEFINITION, DERIVATIVE, row
from ..trees.tree import as_power, has, head, looks_negative, nodes


def derivative(f: Tree, x: str) -> Tree:
    """Return df/dx. The steps of sign and floor count as flat, as they are almost everywhere."""
    name = head(f)
    if name in ("", "/", "RootOf"):
        return int(f == x)
    entry = row(name)
    if not entry and name not in "+*^":
        from .untabled_derivatives import untabled_derivative

        return untabled_derivative(f, x, derivative)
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
    if entry[DERIVATIVE] == ".":
        return derivative(instantiate(entry[DEFINITION], f[1]), x)
    return mul(instantiate(entry[DERIVATIVE], f[1]), slopes[0])


def _divides(f: Tree) -> bool:
    """Tell whether f is a sum or a product with a divisor, so that it may have a tidier form."""
    for base, exponent in map(as_power, nodes(f)[1:]):
        if base != "E" and looks_negative(exponent) and (head(base) or head(f) == "+"):
            return True
    return False


def _tidied(f: Tree) -> Tree:
    """Return f as a textbook has it, if the build can do that."""
    try:
        from .one_fraction import tidier
    except ImportError:
        return f
    else:
        return tidier(f)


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
            # The smallest heaps hold the answer, if not its tidier form.
            if not meter[IS_SECOND_TRY] and _divides(f):
                f = _tidied(f)
            count -= 1
            spend(count >> 3)  # So an absurd order is refused at once.
    return f
