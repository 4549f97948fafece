"""The step for an equation in a logarithm and some other kernel."""

from .._types import Tree
from ..algebra.rewrite import common_factor
from ..arith.number import is_number
from ..expr.canonical import absolute, add, divide, mul, power, sub
from ..expr.construct import substitute
from ..expr.rewriting import logarithm
from ..simplification.tidying import tidy
from ..trees.tree import as_power, factors, has, nodes
from .families import beyond


def without_logs(f: Tree, groups: dict, logs: list, x: str) -> list:
    """Exponentiate a sum with logs. Failing that, split the logs, in the hope that one is left."""
    counts = [groups.pop(log, 0) for log in logs]
    rest = add(*[mul(*group) for group in groups.items()])
    # With x outside the logs, only an exponential inside them can make that worth while.
    is_mixed = has(rest, x) and not any(
        [has(as_power(u)[1], x) for log in logs for u in nodes(log)]
    )
    if counts[0] and not (is_mixed or set(logs) & set(nodes(rest))):
        ratios = [tidy(divide(count, counts[0])) for count in counts]
        if all(map(is_number, ratios)):
            unit = common_factor(ratios)
            product = mul(*[power(log[1], divide(k, unit)) for log, k in zip(logs, ratios)])
            return [sub(product, tidy(power("E", divide(rest, mul(-1, unit, counts[0])))))]
    pieces = {}
    for log in logs:
        pieces[log] = add(
            *[mul(e, logarithm(absolute(b))) for b, e in map(as_power, factors(log[1]))]
        )
    if not logs[1:] or substitute(f, pieces) == f:
        raise beyond()
    return [substitute(f, pieces)]
