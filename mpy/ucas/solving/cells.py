"""Cutting the real line into cells, on each of which a function or a condition is plain.

A cell is (start, end, g): an open interval, or a point if its ends are the same. There g is a
formula with no cases, TRUE or FALSE; or None, where there is no value. The variable is UNKNOWN.

A relation can change only where its sides are equal or one of them breaks. So it is decided at
each such point, and at one point between each two. It fails where a part of it is not real.
"""

from .._types import Tree
from ..algebra.decide import (
    INFINITIES,
    between,
    cannot_follow,
    direction,
    has_complex_part,
    is_null,
    is_real_value,
    is_zero,
    real_node,
    sign_of,
)
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative
from ..calculus.edges import edges
from ..conditions.piecewise import Piecewise, first_test, in_cases, truth
from ..conditions.relations import FALSE, And
from ..expr.canonical import add, divide, mul, neg, sub
from ..expr.construct import instantiate, substitute
from ..expr.rewriting import calls, unopened_binders
from ..expr.signs import is_real
from ..simplification.tidying import tidy
from ..trees.function_table import CIRCULAR, REAL_WHERE, row
from ..trees.tree import MINUS_INFINITY, fold, free_symbols, has
from .break_points import real_zeros
from .pieces import UNKNOWN, members_between, smoothed, zeros_between

START, END, FORMULA, LACKS_START, LACKS_END = range(5)  # The fields of a run; a cell has three.
STEP = "#step+"
ENDLESS = "there are too many pieces; try assuming a range for the variable"
NEGATIVE_BASE = "cannot follow a power of a negative number; try assuming that the base is > 0"


def cut(f: Tree, a: Tree = MINUS_INFINITY, b: Tree = "oo") -> list:
    """Return the rising cells of f strictly between a and b, or the one at a if b is the same."""
    found = []
    pending = [(a, b, in_cases(f))]  # type: list
    while pending:
        a, b, g = pending.pop()
        test = g and first_test(g)
        if not test:
            found.append((a, b, g))
            continue
        sides, gap = (",",) + test[1:], sub(test[1], test[2])
        for start, end in reversed(split(sides, gap, a, b)):
            values = value_at(sides, between(start, end))
            holds = truth(test, _sign_on_cell(gap, values, start, end)) if values else FALSE
            try:
                pending.append((start, end, substitute(g, {test: holds})))
            except MathError:
                if calls(g, "||"):  # Another alternative may hold all the same.
                    raise cannot_follow("an alternative with no value")
                pending.append((start, end, None))
    return found


def _sign_on_cell(gap: Tree, values: Tree, a: Tree, b: Tree) -> int:
    """Return the sign of a gap between two sides, given their values at a point of the cell."""
    try:
        return compare(values[2], values[1])
    except Unsupported:
        if a != b and free_symbols(values):  # It may be plain where the cell starts.
            from ..calculus.beside import sign_beside

            return sign_beside(gap, UNKNOWN, a, 1)
        # The solver can prove a root by a change of sign, where no identity shows it.
        if a == b and free_symbols(gap) == [UNKNOWN] and a in real_zeros(gap, UNKNOWN):
            return 0
        raise


def split(f: Tree, gap: Tree, a: Tree, b: Tree) -> list:
    """Return (start, end) for cells on which a plain f is analytic or nowhere real, and another
    formula with the same breaks keeps its sign.

    Inner edges go first, so that each is itself analytic where its zeros are sought.
    """
    if has_complex_part(f, UNKNOWN):
        raise cannot_follow("a value that is not real")
    if a == b:
        return [(a, b)]
    points = [a, b]
    done = edges(f, UNKNOWN)
    for u in done + [gap] * (has(gap, UNKNOWN) and not has(gap, "oo")):
        for a, b in list(zip(points, points[1:])):
            for p in _zeros(u, done, a, b):
                k, p = points.index(a), tidy(p) if free_symbols(p) else p
                if _is_real_root(p) and compare(a, p) > 0 and compare(p, b) > 0:
                    while compare(points[k], p) > 0:
                        k += 1
                    if compare(points[k], p):
                        points.insert(k, p)
    ends = sum([[p, p] for p in points], [])[1:-1]
    return list(zip(ends, ends[1:]))


def _zeros(u: Tree, done: list, a: Tree, b: Tree) -> list:
    """Return values among which are the isolated zeros of u, which has no break from a to b."""
    middle = between(a, b)
    if value_at(u, middle) is None:
        return []
    u = smoothed(u, done, middle)
    try:
        found = members_between(real_zeros(u, UNKNOWN, True), a, b)
        return [p for p in found if p != UNKNOWN]
    except Unsupported:
        pass
    # It may be constant. Being analytic, it is if it is so from the middle on.
    onward = add(middle, STEP) if b == "oo" else divide(add(middle, mul(b, STEP)), add(1, STEP))
    for v in derivative(u, UNKNOWN), u:
        if is_zero(v) or is_zero(substitute(v, {UNKNOWN: onward})):
            return []
    simpler = tidy(u)
    if len(calls(simpler, "abs")) > len(calls(u, "abs")):  # as from the root of a square
        return [start for start, _ in split(simpler, simpler, a, b)[1:]]
    try:
        return zeros_between(u, a, b, 0)
    except Unsupported as error:
        raise error if error.args else Unsupported(ENDLESS)


def _is_real_root(p: Tree) -> bool:
    """Tell whether a root is real. With parameters, it is if its parts are and I cancels."""
    known = is_real_value(p)
    if known is not None:
        return known
    if free_symbols(p) and value_at(substitute(p, {"I": "#i"}), 0) is not None:
        return is_null(sub(p, substitute(p, {"I": neg("I")})))
    if has(p, "I") or not free_symbols(p):
        raise cannot_follow("a root that may be real")
    return False


def compare(a: Tree, b: Tree) -> int:
    """Return the sign of b - a, which is simplified if that is needed to tell."""
    try:
        return 0 if a == b else direction(a, b)
    except Unsupported:
        return sign_of(tidy(sub(b, a)))


def value_at(f: Tree, p: Tree) -> "Tree | None":
    """Return a plain f at a point, or None if a part of it has no real value there.

    With parameters, that must be so for all of their values or for none.
    """
    known = unopened_binders(f)
    known[UNKNOWN] = p
    try:
        return fold(f, _checked_node, known)
    except MathError:
        return None


def _checked_node(node: Tree, children: list) -> Tree:
    """Do what `real_node` does, and also where there are parameters."""
    name, u = node[0], children[0]
    is_exponential = name == "^" and free_symbols(node[2])
    if name not in "+*," and (is_exponential or free_symbols(u)):
        children[0] = u = 0 if is_null(u) else tidy(u) if name in CIRCULAR else u
        room = u if name == "^" and not isinstance(node[2], int) else 1  # It must not be negative.
        if row(name) and row(name)[REAL_WHERE] != ".":
            room = instantiate(row(name)[REAL_WHERE], u)
        elif not (name == "^" or row(name) or is_real((name,) + tuple(children))):
            raise cannot_follow(name)
        if compare(0, room) < 0:  # A power is real all the same where its exponent is whole.
            raise Unsupported(NEGATIVE_BASE) if is_exponential else MathError
    return real_node(node, children)


def runs(cells: list) -> list:
    """Join the neighbours that have one formula: [start, end, g, lacks start, lacks end]."""
    found = []  # type: list
    for a, b, g in cells:
        if not found or found[-1][FORMULA] != g:
            found.append([a, b, g, a != b, None])
        found[-1][END], found[-1][LACKS_END] = b, a != b
    return found


def described(run: list, x: str) -> Tree:
    """Return the condition that x is in a run. It is left undecided, whatever is assumed."""
    a, b, _, lacks_start, lacks_end = run
    if a == b:
        return "=", x, a
    tests = [] if b == "oo" else [("<" if lacks_end else "<=", x, b)]
    if a not in INFINITIES:
        strict = "" if lacks_start else "="
        tests.insert(0, ("<" + strict, a, x) if tests else (">" + strict, x, a))
    return And(*tests)


def as_piecewise(cells: list, x: str) -> Tree:
    """Return the function of x that the cells of the whole line make up."""
    pieces = []
    is_covered = True  # So far, so that a piece need not say where it starts.
    for run in runs(cells):
        if run[FORMULA] is None:
            is_covered = False
            continue
        if is_covered and run[START] != run[END]:
            run[START] = MINUS_INFINITY
        pieces.append((",", substitute(run[FORMULA], {UNKNOWN: x}), described(run, x)))
    return Piecewise(*pieces)
