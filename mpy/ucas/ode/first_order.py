"""From the family of a first-order equation to its solutions: explicit, singular, or one branch."""

from .._types import Tree
from ..algebra.decide import is_real_value, is_zero, sign_of, whole_number
from ..algebra.rewrite import expand, multiply_out, separate, together
from ..algebra.ring import Ring
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import as_sines, calls
from ..poly.gcd import pgcd
from ..simplification.tidying import tidy
from ..solving.candidates import TURNS, candidates
from ..trees.tree import free_symbols, has, head, nodes, terms
from .check import failures, may_vanish, real_near, residual
from .first_integrals import general_family, solved_for
from .shared import no_method, rate_of

LEVEL = "#level"
MOST_BRANCHES = 2  # in a general solution that is worth making explicit


def first_order(equation: Tree, x: str, jet: list, c: str, point: dict) -> list:
    """Return the solutions, through a point {x: a, y: b} if that is not empty.

    One that stays implicit is an equation.
    """
    y, slope = jet
    n = derivative(equation, slope)
    if has(n, slope):
        from .higher_degree import of_higher_degree

        return of_higher_degree(equation, x, jet, c, point, first_order)
    m = substitute(equation, {slope: 0})
    left, right = general_family(m, n, x, y, c)
    singular = _singular(equation, m, n, left, x, jet)
    if point:
        singular = _through(singular, x, y, point)
        try:
            left, right = real_near(left, point), real_near(right, point)
            value = tidy(substitute(solved_for(c, left, right), point))
        except MathError:  # The family does not reach the point.
            if singular:
                return singular
            raise no_method()
    found = []
    for f in _explicit(left, right, x, y):
        if may_vanish(residual(equation, x, [jet], [substitute(f, {TURNS: 1})])):
            found.append(f)
    if point:
        found = _through([substitute(f, {c: value}) for f in found], x, y, point)
    elif len(found) > MOST_BRANCHES:
        found = []
    for j, f in enumerate(found):
        f = min([f, expand(f), tidy(f)], key=_size)
        if point and True in _failures_at(residual(equation, x, [jet], [f]), point):
            raise no_method()  # A method may have taken x to be positive.
        found[j] = f if point else with_plain_constant(f, x, c)
    if not (found or point and singular):
        level = tidy(solved_for(c, left, right))
        error = sub(mul(m, derivative(level, y)), mul(n, derivative(level, x)))
        if not may_vanish(error) or True in _failures_at(error, point):
            raise no_method()
        found = [("=", level, value if point else c)]
    found += singular
    return [f for j, f in enumerate(found) if f not in found[:j]]


def _failures_at(f: Tree, point: dict) -> list:
    """Return `failures` at an initial point; none if there is no point, or no value there."""
    try:
        return failures(substitute(f, point)) if point else []
    except MathError:
        return []


def _explicit(left: Tree, right: Tree, x: str, y: str) -> list:
    """Return formulas among which are the real solutions of left = right; or none."""
    rest = add(*[term for term in terms(left) if not has(term, y)])
    scale, left = separate(together(sub(left, rest)), y)
    right = multiply_out(divide(sub(right, rest), scale))
    try:
        found = _zeros(sub(left, LEVEL), y)
    except Unsupported:
        return []
    if calls((",",) + tuple(found), "LambertW"):
        return []
    return [substitute(f, {LEVEL: right}) for f in found if has(f, LEVEL)]


def _size(f: Tree) -> int:
    return len(nodes(f))


def _zeros(f: Tree, y: str) -> list:
    """Return values among which are the real zeros of f. They may be found as those of x + y."""
    inner = y  # type: Tree
    for _, u in calls(f, "sin cos tan"):
        if inner == y and rate_of(u, y) and not has(substitute(f, {u: LEVEL}), y):
            inner, f = u, substitute(f, {u: y})
    zeros = candidates(f, y)
    if has((",",) + tuple(zeros), TURNS) and free_symbols(f) == [y]:
        from ..solving.equations import real_solutions

        zeros = real_solutions(f, y)  # It merges the families.
    return [solved_for(y, u, inner) for u in zeros]


def _singular(equation: Tree, m: Tree, n: Tree, left: Tree, x: str, jet: list) -> list:
    """Return the solutions lost in dividing by a factor of M and N, or on the way to `left`."""
    y = jet[0]
    slope = as_sines(derivative(left, y))
    ring = Ring([m, n, slope])
    shared = pgcd(ring.fraction(m)[0], ring.fraction(n)[0])
    divisor = mul(ring.tree(shared), ring.tree(ring.fraction(slope)[1]))
    found = []  # type: list
    for f in _zeros(divisor, y):
        try:
            error = residual(equation, x, [jet], [substitute(f, {TURNS: 1})])
            if is_real_value(f) is not False and is_zero(error):
                found.append(f)
        except MathError:  # The equation has no value there.
            pass
    return found


def _through(solutions: list, x: str, y: str, point: dict) -> list:
    """Return the solutions that pass through a point, and such members of periodic families."""
    found = []
    for f in solutions:
        try:
            gap = sub(substitute(f, point), point[y])
            if has(gap, TURNS):
                turns = whole_number(multiply_out(solved_for(TURNS, 0, gap)))
                if turns is not None:
                    found.append(substitute(f, {TURNS: turns}))
            elif is_zero(gap):
                found.append(f)
            elif is_zero(gap) is None:
                sign_of(point[y])  # It names the assumption that would choose the branch.
        except MathError:  # It has a pole there.
            pass
    return found


def with_plain_constant(f: Tree, x: str, c: str) -> Tree:
    """Let the constant c take in a factor and a term that stand with it, if that is shorter."""
    for name, undo in ("*", divide), ("+", sub):
        for node in [node for node in nodes(f) if head(node) == name and c in node][:1]:
            others = [u for u in node[1:] if not set(free_symbols(u)) & {x, c, TURNS}]
            f = min([f, substitute(f, {c: undo(c, build(name, others))})], key=_size)
    return f
