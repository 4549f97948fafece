"""Easy solutions, by undetermined coefficients."""

from .._types import Tree
from ..algebra.ring import Ring
from ..arith.errors import Unsupported
from ..calculus.diff import diff
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import instantiate, substitute
from ..solving.solve import solve
from .shared import grouped, no_method

# The functions of u that a trial combines. After "E", their combination is an exponent.
LINEAR_TRIALS = "E log(u) u u^2;1 u u^2 u^3 u^4 u^5"
RICCATI_TRIALS = "1/u 1 u u^2;1 E^u E^-u E^(2*u);sin(u) cos(u) tan(u) 1/cos(u)"


def easy_solution(equation: Tree, x: str, jet: list, trials: str) -> Tree:
    """Return a solution, not zero, in the form of one of the trials."""
    for line in trials.split(";"):
        words = line.split()
        unknowns = ["#%d" % k for k in range(len(words)) if words[k] != "E"]
        trial = add(*[mul(c, instantiate(words[int(c[1:])], x)) for c in unknowns])
        unit = 1  # type: Tree
        if words[0] == "E":
            trial = unit = power("E", trial)
        values = {y: diff(trial, x, k) for k, y in enumerate(jet)}
        residual = divide(substitute(equation, values), unit)
        ring = Ring([residual])
        groups = grouped(ring.tree(ring.fraction(residual)[0]), x)
        try:
            for solution in solve([groups[key] for key in sorted(groups, key=repr)], unknowns):
                found = substitute(trial, dict(zip(unknowns, solution[1:])))
                found = substitute(found, {c: 1 for c in unknowns})
                if found:
                    return found
        except Unsupported:
            pass
    raise no_method()
