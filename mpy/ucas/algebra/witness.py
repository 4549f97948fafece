"""Sample values of the parameters, and what they prove: that a tree is not zero.

An analytic function that is not zero at one point is zero on no interval. One with roots, abs or
sign in it may be, as abs(a - 1000) - a + 1000 is. But then it continues to a branch that is zero
everywhere, so it is enough that no branch is zero at the point.
"""

from .._types import Tree
from ..arith.errors import CasError, spend
from ..arith.number import is_number, parts, ratio
from ..expr.canonical import absolute, add, mul, power
from ..expr.construct import build
from ..expr.signs import in_force, is_real
from ..trees.function_table import family, row
from ..trees.kinds import ZERO
from ..trees.memory import words
from ..trees.tree import fold, free_symbols, head, is_symbol, nodes

# The first symbol is start/17, and each further one is about step/13 times the one before: not
# exactly, or b^2 - a*c would be zero at every point.
STARTS_AND_STEPS = ((3, 19), (-3, 19), (211, -7), (-211, -7), (43, 5), (20011, 11))
# Besides the circular and hyperbolic functions:
SINGLE_VALUED = "+ * erf erfi erfc Si Shi fresnels fresnelc gamma zeta factorial binomial"
ENDLESS = 0  # as a number of branches
MOST_BRANCHES = 100
SMALL_POWERS = range(-64, 64)  # which are worked out exactly


def samples(tree: Tree, reach: int = 1) -> list[dict]:
    """Return a few points {symbol: number}: small and large, of both signs, rising and falling.

    They meet whatever is assumed.
    """
    points = []  # type: list[dict]
    symbols = free_symbols(tree)
    for start, step in STARTS_AND_STEPS:
        value = ratio(start * reach, 17)
        points.append({})
        for k, symbol in enumerate(symbols):
            points[-1][symbol] = absolute(value) if symbol.endswith("+") else value
            value = mul(value, ratio(step, 13 + 3 * k % 5))
    return in_force[-1].moved(points) if in_force else points


def is_single_valued(node: Tree) -> bool:
    """Tell whether the operation at the top of a node is analytic, but for poles."""
    if node[0] == "^":
        return isinstance(node[2], int) or node[1] == "E"
    return node[0] in words(SINGLE_VALUED) or family(node[0]) in ("circular", "hyperbolic")


def _branches(node: Tree) -> int:
    """Return how many branches a node has to be tried on, which differ by roots of unity."""
    if is_single_valued(node) or not free_symbols(node):
        return 1
    name, u = node[0], node[1]
    if name in ("abs", "sign"):
        return 2 if is_real(u) else 4
    if name == "cbrt":
        return 6
    if name not in ("^", "log"):  # of floor, and of what the table lacks, no point tells enough
        return ENDLESS if row(name) and name != "floor" else MOST_BRANCHES + 1
    # A path round a lone symbol's zero leads from any branch to the principal one.
    if is_symbol(u) or not free_symbols(u):
        return 1
    return parts(node[2])[1] if name == "^" and is_number(node[2]) else ENDLESS


def _value_at(tree: Tree, point: dict, turns: dict) -> Tree:
    """Put numbers in for the symbols. `turns` maps (argument, branches) to the branch to take."""

    def evaluated(node: Tree, children: list) -> Tree:
        name = node[0]
        is_rational = name in ("+", "*") or name == "^" and children[1] in SMALL_POWERS
        if is_rational and all(map(is_number, children)):
            return build(name, children)
        value = (name,) + tuple(children)  # for balls only, so it need not be canonical
        count = _branches(node) if turns else 1
        turn = count > 1 and turns.get((node[1], count))
        if turn:
            exponent = node[2] if name == "^" else ratio(1, count)
            return "*", power(-1, mul(2 * turn, exponent)), value
        return value

    return fold(tree, evaluated, point)


def is_nonzero_at(tree: Tree, point: dict, turns: dict, less: "dict | None" = None) -> bool:
    """Tell whether a tree is surely not zero at a point; or differs from its value at `less`."""
    try:
        value = _value_at(tree, point, turns)
        if less:
            value = "+", value, ("*", -1, _value_at(tree, less, turns))
    except CasError:  # a pole, or too large a number
        spend()  # raises again if it was the limit on work
        return False
    if is_number(value):
        return value != 0
    from ..numeric.enclosure import constant_signs

    return not constant_signs(value, 2) & ZERO


def shows_nonzero(tree: Tree, tries: int = 4) -> bool:
    """Tell whether one of the first sample points shows that a tree is zero on no interval."""
    inner = [node for node in nodes(tree) if head(node) not in ("", "/") and node[1:]]
    choices = [{}]  # type: list[dict]
    endless = False
    for u, count in {(node[1], _branches(node)) for node in inner}:
        if count == ENDLESS:
            endless = True
        elif count * len(choices) > MOST_BRANCHES:
            return False
        elif count > 1:
            choices = [
                dict(list(turns.items()) + [((u, count), k)])
                for turns in choices
                for k in range(count)
            ]
    for point in samples(tree)[:tries]:
        # The branches of a logarithm differ by constants, so none is zero if the tree varies.
        nearby = {x: add(k, mul(ratio(1, 1009), k, k)) for x, k in point.items() if endless}
        for turns in choices:
            if not is_nonzero_at(tree, point, turns, nearby):
                break
        else:
            return not endless or _has_no_zero_far_off(tree)
    return False


def _has_no_zero_far_off(tree: Tree) -> bool:
    """Look at both sides of all the tree's constants. A branch of log(u) may have a factor."""
    from ..numeric.ball import excludes_zero
    from ..numeric.enclosure import accurate_ball

    reach = max([1] + [abs(n) for node in nodes(tree) if is_number(node) for n in parts(node)])
    for point in samples(tree)[:2] + samples(tree, reach)[2:4]:
        try:
            if not excludes_zero(accurate_ball(_value_at(tree, point, {}), 1)[0]):
                return False
        except CasError:  # a pole, or too large a number
            spend()  # raises again if it was the limit on work
    return True
