"""The move that changes the variable, and the look for jumps that it shares with the last step."""

from .._types import Callable, Tree
from ..arith.errors import Unsupported
from ..expr.construct import substitute
from ..trees.function_table import family
from ..trees.tree import as_power, factors, has, head, looks_negative, nodes
from .moves import (
    has_parameters,
    integral,
    is_periodic,
    is_polynomial,
    is_radical,
    is_square_free,
    kernels,
)


def substitution(u: str, value: Tree, g: Tree, back: "Callable | None" = None) -> tuple:
    """Return the move that puts u = value, which leaves the integrand g."""

    def put_back(found: Tree) -> Tree:
        # A jump must go now if it would come back once in each period.
        periodic = any([family(head(node)) == "circular" for node in nodes(value)])
        return substitute(continuous(found, g, u) if periodic else found, {u: value})

    return ("Substitute %s = %s", u, value), integral(g, u), back or put_back


def continuous(value: Tree, f: Tree, x: str) -> Tree:
    """Return an antiderivative of f without jumps. Raise Unsupported if some may stay."""
    suspects = []  # type: list[Tree]
    for kernel in kernels(value, x):
        if kernel[0] in ("sign", "acot") or kernel[0] == "atan" and not is_polynomial(kernel[1], x):
            suspects.append(kernel)
    parts = nodes(value)
    for term in parts if any([is_radical(node) or head(node) == "abs" for node in parts]) else ():
        # A root can meet a divisor at 0, as in sqrt(x^2 + x^4)/x or sqrt(x^2 + x)/sqrt(x).
        moving = [factor for factor in factors(term) if has(factor, x)]
        if moving[1:] and any([looks_negative(as_power(node)[1]) for node in nodes(term)]):
            radicands = [factor[1] for factor in moving if is_radical(factor)]
            bases = [as_power(factor)[0] for factor in moving]
            suspects += [("sign", base) for base in bases if head(base) == "abs"]
            if not is_square_free(radicands, x):
                suspects += [("sign", u) for u in radicands]
    if not suspects:
        return value
    from .jumps import without_jumps

    try:
        return without_jumps(value, f, x, suspects)
    except Unsupported:
        if is_periodic(value, x) or not has_parameters(f, x):
            raise
    try:
        from .stubborn_jumps import with_parameters
    except ImportError:
        raise Unsupported from None
    return with_parameters(value, f, x, suspects)
