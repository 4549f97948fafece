"""Integrals as the methods of `dsolve` want them: in closed form, and fit to be exponentiated."""

from .._types import Tree
from ..algebra.rewrite import multiply_out
from ..expr.canonical import divide, mul, power
from ..expr.construct import substitute
from ..expr.rewriting import by_definition, calls
from ..trees.tree import as_power, has, head, nodes, terms
from .shared import no_method


def integral(f: Tree, x: str) -> Tree:
    """Return an antiderivative, or raise Unsupported."""
    from ..integration.driver import antiderivative

    found = antiderivative(f, x)
    if calls(found, "Integral RootSum"):
        raise no_method()
    return found


def exponential(u: Tree) -> Tree:
    """Return exp(u) up to a constant on each interval, with each multiple of a log as a power."""
    found = []
    for term in terms(multiply_out(by_definition(u, "atanh"))):
        logs = calls(term, "log")
        if len(logs) == 1 and not has(divide(term, logs[0]), logs[0]):
            base = logs[0][1]
            found.append(power(base[1] if head(base) == "abs" else base, divide(term, logs[0])))
        else:
            found.append(power("E", term))
    return mul(*found)


def with_powers(f: Tree) -> Tree:
    """Return f with each exp(a*log(u)) as u^a."""
    return substitute(f, {u: exponential(u[2]) for u in nodes(f) if u != as_power(u)[0] == "E"})
