"""Functions that are defined by cases: Piecewise, Heaviside, Max and Min.

A Piecewise holds a pair (",", value, condition) for each piece, and takes the first value whose
condition holds. Where none does, it has no value. `in_cases` writes the others as Piecewise, so
that deciding one relation after another, as `first_test` names them, leaves a plain formula.
"""

from .._types import Any, Ball, Callable, Tree
from ..arith.errors import MathError
from ..arith.number import HALF
from ..expr.canonical import mul, sub
from ..expr.construct import as_expression, build, substitute
from ..expr.rewriting import calls
from ..expr.signs import signs
from ..trees.kinds import NEGATIVE, NONNEGATIVE, POSITIVE, ZERO
from ..trees.tree import fold, head, nodes
from .relations import FALSE, HOLDS_FOR, TRUE, And, as_condition, relation

STEP = ((0, "<"), (1, ">"), (HALF, "="))  # Heaviside's values, by how its argument compares with 0
BEATS = {"Max": ">=", "Min": "<="}


def Piecewise(*pieces: Any) -> Tree:
    """Return a function by cases, without the pieces that cannot be reached."""
    kept = []  # type: list
    for piece in pieces:
        if head(piece) != "," or len(piece) != 3:
            raise MathError("write each piece as (value, condition)")
        value, condition = as_expression(piece[1]), as_condition(piece[2])
        if condition != FALSE:
            kept.append((",", value, condition))
        if condition == TRUE:
            if all([other[1] == value for other in kept]):
                return value
            break
    if not kept:
        raise MathError("no piece of the Piecewise holds there")
    return ("Piecewise",) + tuple(kept)


def Heaviside(u: Any) -> Tree:
    """Return the unit step, which is 1/2 at 0."""
    for value, name in STEP:
        if relation(name, u, 0) == TRUE:
            return value
    return "Heaviside", u


def DiracDelta(u: Any, order: Any = 0) -> Tree:
    """Return the unit impulse, or a derivative of it. It is 0 but at 0, where it has no value."""
    if not isinstance(order, int) or order < 0:
        raise MathError("the order of DiracDelta is a whole number")
    if Heaviside(u) == HALF:
        raise MathError("DiracDelta has no value at 0")
    return 0 if Heaviside(u) in (0, 1) else ("DiracDelta", u, order)[: 3 if order else 2]


def Max(*args: Any) -> Tree:
    """Return the greatest of some values, or of one list."""
    return _extreme("Max", args)


def Min(*args: Any) -> Tree:
    """Return the least of some values, or of one list."""
    return _extreme("Min", args)


def _extreme(name: str, args: Any) -> Tree:
    """Build Max or Min, flat, from the arguments that no other is proved to beat."""
    kept = []  # type: list
    for arg in args[0] if len(args) == 1 and type(args[0]) is list else args:
        for u in arg[1:] if head(arg) == name else [as_expression(arg)]:
            if u not in kept and TRUE not in [relation(BEATS[name], v, u) for v in kept]:
                kept = [v for v in kept if relation(BEATS[name], u, v) != TRUE] + [u]
    if not kept:
        raise MathError(name + " of an empty list")
    return (name,) + tuple(sorted(kept, key=repr)) if kept[1:] else kept[0]


def in_cases(f: Tree) -> Tree:
    """Write each Heaviside, Max and Min as a Piecewise, which has a value just where that has."""

    def rewritten(node: Tree, args: list) -> Tree:
        name = node[0]
        if name == "Heaviside":
            return Piecewise(*[(",", value, (test, args[0], 0)) for value, test in STEP])
        if name in BEATS:
            tests = [And(*[(BEATS[name], u, v) for v in args if v != u]) for u in args]
            return Piecewise(*[(",",) + pair for pair in zip(args, tests)])
        return node if tuple(args) == node[1:] else build(name, args)

    return fold(f, rewritten)


def first_test(f: Tree) -> "Tree | None":
    """Return the relation, between plain formulas, that the value of f hangs on first; or None."""
    test = None
    pending = nodes(f)
    while pending:
        node = pending.pop(0)
        if head(node) == "Piecewise":
            pending = nodes(node[1][2])
        elif head(node) in HOLDS_FOR:
            test, pending = node, nodes(node)[1:]
    return test


def truth(test: Tree, sign: int) -> Tree:
    """Return TRUE or FALSE for a relation, given the sign of its left side less its right."""
    kind = POSITIVE if sign > 0 else NEGATIVE if sign else ZERO
    return TRUE if HOLDS_FOR[test[0]] & kind else FALSE


def taken(f: Tree, sign_here: Callable) -> Tree:
    """Return the plain formula that f is at some place, given the sign of any formula there."""
    f = in_cases(f)
    while True:
        test = first_test(f)
        if not test:
            return f
        f = substitute(f, {test: truth(test, sign_here(sub(test[1], test[2])))})


def case_subs(f: Tree, replacements: dict) -> Tree:
    """Substitute, but not into a piece whose condition fails: it may have no value there."""
    if f in replacements or not calls(f, "Piecewise"):
        return substitute(f, replacements)
    children = []
    for child in f[1:]:
        condition = f[0] == "Piecewise" and as_condition(case_subs(child[2], replacements))
        if condition != FALSE:
            children.append(case_subs(child, replacements))
        if condition == TRUE:
            break
    return build(f[0], children)


def case_signs(node: Tree) -> int:
    """Return the kinds of value that a function by cases may take."""
    name = node[0]
    if name == "Heaviside":
        return NONNEGATIVE
    found = barred = 0
    for child in node[1:]:
        kinds = signs(child if name in BEATS else child[1])
        found |= kinds
        if name in BEATS:  # The greatest is not below what any one is at least.
            losing = NEGATIVE if name == "Max" else POSITIVE
            barred |= 0 if kinds & losing else losing | ZERO & ~kinds
    return found & ~barred


def case_ball(node: Tree, bits: int, values: Any) -> Ball:
    """Return the value as a ball. It is imprecise unless one piece holds all over the balls."""
    from ..numeric.ball import Imprecise, real_sign
    from ..numeric.enclosure import ball_of

    def sign_here(u: Tree) -> int:
        z = ball_of(u, bits, values)
        if any(z) and not real_sign(z):
            raise Imprecise
        return real_sign(z)

    if node[0] == "DiracDelta":
        node = ("Piecewise", (",", 0, ("!=", node[1], 0)))
    try:
        node = taken(node, sign_here)
    except MathError:  # No piece holds, which a search takes as it does a pole.
        raise Imprecise
    return ball_of(node, bits, values)


def step_slope(node: Tree, x: str, derivative: Callable) -> Tree:
    """Return the derivative of Heaviside or DiracDelta."""
    order = sum(node[2:]) + int(node[0] == "DiracDelta")
    return mul(DiracDelta(node[1], order), derivative(node[1], x))


def case_notation(node: Tree) -> list:
    """Return a brace, with a row for each piece."""
    rows = ["matrix"]  # type: list
    for _, value, condition in node[1:]:
        rows.append(["&", (value,), ["text", "otherwise"] if condition == TRUE else (condition,)])
    return ["{", rows]
