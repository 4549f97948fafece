"""Making a list, and the statistics of one that is a sample."""

from .._types import Any, Tree
from ..algebra.decide import direction
from ..algebra.rewrite import expand
from ..arith.errors import MathError, limits, past_limit
from ..arith.number import ratio
from ..calculus.subs import subs
from ..expr.canonical import add, divide, mul, sqrt, sub
from ..expr.construct import build


def seq(f: Any, k: str, start: Tree, end: Tree, step: Tree = 1) -> list:
    """Return f at each value of k from the start up to and including the end."""
    last = build("floor", [divide(sub(end, start), step)])
    if not isinstance(last, int) or end == "oo":
        raise MathError("seq needs finite numbers for its ends")
    if last >= limits.terms:
        raise past_limit("terms")
    return [_at(f, k, add(start, mul(j, step))) for j in range(last + 1)]


def _at(f: Any, k: str, value: Tree) -> Any:
    return [_at(item, k, value) for item in f] if type(f) is list else subs(f, k, value)


def _sample(args: tuple, least: int = 1) -> list:
    """Return the one list among a command's arguments."""
    if args[1:] or len(args[0]) < least or list in map(type, args[0]):
        raise MathError(
            "expected one list of %svalues, such as [1, 2, 3]" % ("two or more " * (least - 1))
        )
    return args[0]


def mean(*args: list) -> Tree:
    """Return the arithmetic mean."""
    values = _sample(args)
    return build("+", [build("*", (ratio(1, len(values)), u)) for u in values])


def median(*args: list) -> Tree:
    """Return the middle value, or the mean of the middle two."""
    rising = []  # type: list
    for value in _sample(args):
        rising.insert(sum([direction(other, value) > 0 for other in rising]), value)
    half = len(rising) // 2
    return mean([rising[half], rising[-1 - half]])


def variance(*args: list) -> Tree:
    """Return the variance of a sample, which divides by one less than its size."""
    values = _sample(args, 2)
    centre = build("*", (-1, mean(values)))
    squares = [build("^", (build("abs", [build("+", (u, centre))]), 2)) for u in values]
    return expand(divide(add(*squares), len(values) - 1))


def stdev(*args: list) -> Tree:
    """Return the standard deviation of a sample."""
    return sqrt(variance(*args))
