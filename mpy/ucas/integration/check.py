"""Sample points of an integrand, and the numeric veto on an antiderivative.

The rules take roots and logarithms formally, so an answer can be on the wrong branch for some x
or some parameter. This check can only withhold an answer; it never makes one.
"""

from .._types import Any, Ball, Tree
from ..arith.errors import LimitError, MathError, Unsupported, spend
from ..numeric.ball import Imprecise, ball_add, ball_scale, size
from ..numeric.enclosure import ball_of
from ..trees.function_table import CIRCULAR
from ..trees.tree import fold, free_symbols, head, nodes
from .moves import kernels, slope, within

BITS = 100
STEP = 40  # slopes are difference quotients over 2^-STEP
WORK_PER_VALUE = 40000  # the series of Si(exp(x)), for one, is too long at some points
ABSCISSAS = (43, 121, 277, 79, 13, 187, 431, 97, 790, 1610)  # in hundredths, with both signs
PARAMETERS = (131, 217, 71, 197, 53, 269)


def value_at(tree: Tree, point: dict) -> Any:
    """Return a narrow ball for the tree at a point, or None where it has none."""
    scope = dict(point)

    def evaluated(node: Tree, children: list) -> Tree:
        """Put a name for each function and root, so that one met twice is evaluated once."""
        node = (node[0],) + tuple(children)
        if node[0] in "+*" or isinstance(node[-1], int) and node[0] == "^":
            return node
        if node not in scope:
            name = "@%d" % len(scope)
            scope[node], scope[name] = name, ball_of(node, BITS, scope)
        return scope[node]

    try:
        binders = {node: node for node in nodes(tree) if head(node)[:4] == "Root"}
        plain = within(WORK_PER_VALUE, fold, tree, evaluated, binders)
        z = None if plain is None else ball_of(plain, BITS, scope)
    except (Imprecise, MathError, LimitError):
        spend()  # raises again if it was the limit on work
        return None
    return z if z and z[2] << 10 < size(z) + (1 << BITS) else None


def looks_real(z: Any) -> bool:
    """Tell whether there is a ball, and it meets the real axis."""
    return bool(z) and abs(z[1]) <= z[2]


def moved(point: dict, x: str, z: Ball) -> dict:
    """Return a copy of a point with z for x."""
    point = dict(point)
    point[x] = z
    return point


def parameter_values(f: Tree, x: str) -> list[dict]:
    """Return values for the parameters: all positive at first, and then each negative in turn."""
    names = [name for name in free_symbols(f) if name != x]
    found = [{}]  # type: list
    for k, name in enumerate(names):
        found[0][name] = (PARAMETERS[k % 6] + k // 6 << BITS) // 100, 0, 0
    for name in names:
        if name[-1] != "+":
            found.append(moved(found[0], name, (-found[0][name][0], 0, 0)))
    return found


def samples(f: Tree, x: str) -> list:
    """Return (point, ball of f) where f is real.

    If it seldom is, add a few points where it is not, and look further out and closer in.
    """
    sets = parameter_values(f, x)
    found, others = _sampled(f, x, sets[0], ABSCISSAS, 100)
    if len(found) < 2:
        found += others[:3]
        for divisor in (3, 10000):
            found += _sampled(f, x, sets[0], ABSCISSAS, divisor)[0][:4]
    for k, values in enumerate(sets[1:]):
        found += _sampled(f, x, values, ABSCISSAS[k % 4 :][:2], 100)[0]
    return found


def _sampled(f: Tree, x: str, values: dict, abscissas: tuple, divisor: int) -> tuple[list, list]:
    """Return (point, ball of f) for the points where f is real, and for positive others."""
    real, others = [], []
    for abscissa in abscissas:
        for sign in (1,) if x[-1] == "+" else (1, -1):
            point = moved(values, x, ((sign * abscissa << BITS) // divisor, 0, 0))
            z = value_at(f, point)
            if looks_real(z):
                real.append((point, z))
            elif z and sign > 0:
                others.append((point, z))
    return real, others


def _distance(z: Ball, w: Ball) -> Ball:
    """Return z - w."""
    return ball_add(z, ball_scale(w, -1))


def holds(value: Tree, f: Tree, x: str, points: list) -> bool:
    """Tell whether the value has the sampled slopes: at none a wrong one, and at some a right."""
    confirmed = False
    for point, rise in points:
        further = moved(point, x, (point[x][0] + (1 << BITS - STEP), 0, 0))
        try:
            here, there = value_at(value, point), value_at(value, further)
        except Unsupported:  # a RootSum with parameters has no value here
            return _has_one_branch(f, x)
        if here and there:
            error = _distance(ball_scale(_distance(there, here), 1 << STEP), rise)
            excess = size(error) - 4 * error[2] - (size(rise) >> 24)
            if excess > 0:  # wrong, unless f itself changes as much within the step
                next_rise = value_at(f, further)
                if next_rise and excess > 2 * size(_distance(next_rise, rise)):
                    return False
            elif error[2] << 8 < size(rise) + (1 << BITS - 20):
                confirmed = True
    return confirmed


def _has_one_branch(f: Tree, x: str) -> bool:
    """Tell whether the rules are exact on f: at most one linear form is under a root or a log."""
    inside = {k[1] for k in kernels(f, x) if k[1] != "E" and k[0][:3] not in CIRCULAR}
    return len(inside) < 2 and all([slope(u, x) for u in inside])


def within_one(u: Tree, points: list) -> bool:
    """Tell whether u lies between -1 and 1 at each of the points where it is real."""
    values = [value_at(u, point) for point, _ in points]
    return all([abs(z[0]) < 1 << BITS for z in values if looks_real(z)])
