"""Whether a value is zero, positive or real: True, False, or None if that is not known.

Numbers prove that it is not zero (witness.py), and only algebra proves that it is (proof.py).
Parameters are real and generic: a - b is not zero, but of abs(a) - a nothing is known.
`is_null`, `differ`, `sign_of` and the rest raise Unsupported in place of the third answer.
"""

from .._types import Tree
from ..arith.errors import LimitError, MathError, Unsupported, spend
from ..arith.number import HALF, is_number
from ..expr.canonical import add, neg, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import by_definition, calls, distribute
from ..expr.signs import in_force, signs
from ..printing.text import to_text
from ..trees.function_table import row
from ..trees.kinds import COMPLEX, NEGATIVE, POSITIVE, ZERO
from ..trees.tree import (
    MINUS_INFINITY,
    as_power,
    factors,
    fold,
    free_symbols,
    has,
    head,
    looks_negative,
    nodes,
)
from .witness import samples, shows_nonzero

INFINITIES = ("oo", MINUS_INFINITY)
DIVISORS = {"tan": "cos", "sec": "cos", "cot": "sin", "csc": "sin"}


def is_zero(tree: Tree) -> "bool | None":
    """Return True if a tree is zero wherever it is defined, False if it is so on no interval."""
    answer = False  # type: bool | None
    for base, exponent in map(as_power, factors(tree)):
        if base == 0:
            return True
        if head(base) and signs(base) & ZERO:
            verdict = _is_zero_factor(base)
            if verdict and signs(exponent) == NEGATIVE:
                raise MathError("division by zero")
            if answer is not True and verdict is not False:
                answer = verdict
    return answer


def _undecided(tree: Tree) -> Unsupported:
    """Return the error for a value of which too little is known."""
    if not free_symbols(tree):
        return Unsupported("cannot decide the sign of " + to_text(tree))
    text = to_text(neg(tree) if looks_negative(tree) else tree)
    error = Unsupported("the answer depends on the sign of %s; try assuming %s > 0" % (text, text))
    error.undecided = tree  # type: ignore[attr-defined]
    return error


def _is_zero_factor(tree: Tree) -> "bool | None":
    """Do the same for a tree whose signs leave it open. The cheaper tests come first."""
    has_parameters = free_symbols(tree)
    classes = in_force and in_force[-1].on_classes(tree)
    if classes:  # sin(n*pi/2) is zero for half of all integers, which no sample shows.
        verdicts = set(map(is_zero, classes))
        return None if len(verdicts) > 1 else verdicts.pop()
    if has_parameters and shows_nonzero(tree, 1):
        return False
    from .proof import normal_form, proves_zero

    value = tree
    try:
        value = normal_form(tree)
        if proves_zero(value):
            return True
    except LimitError:
        spend()  # raises again if it was the limit on work
    if has_parameters and (shows_nonzero(tree) or shows_nonzero(value)):
        return False
    try:
        tree = by_definition(tree, "acot")
        for x in has_parameters:  # Terms that all have the sign of x, as in atan(x) + atan(1/x).
            if not any([signs(substitute(tree, {x: u})) & ZERO for u in ("#+", neg("#+"))]):
                return False
    except MathError:  # It has no value on one side.
        pass
    return None if _closest_signs(value) & ZERO else False


def _closest_signs(tree: Tree) -> int:
    """Return `signs`, after a look at the highest precision if a constant leaves them open."""
    known = signs(tree)
    if known & known - 1 and not free_symbols(tree):
        from ..numeric.enclosure import constant_signs

        known &= constant_signs(tree, 3)
    return known


def _known_signs(tree: Tree) -> int:
    """Return `signs`, without COMPLEX for a constant that is proved to be real."""
    known = _closest_signs(tree)
    if known > COMPLEX and not free_symbols(tree):
        from .proof import proves_real

        if proves_real(tree):
            return known - COMPLEX
    return known


def is_real_value(tree: Tree) -> "bool | None":
    """Return True if a tree is real wherever it is defined, and False if it is nowhere real."""
    known = _known_signs(tree)
    return None if known > COMPLEX else known < COMPLEX


def is_positive(tree: Tree) -> "bool | None":
    """Return True if a tree is positive for generic parameters, and False if it never is."""
    known = _known_signs(tree)
    zero = is_zero(tree)
    if zero or not known & POSITIVE:
        return False
    return True if zero is False and known | ZERO == POSITIVE | ZERO else None


def is_null(tree: Tree) -> bool:
    """Return `is_zero`, for a caller that cannot go on without knowing."""
    answer = is_zero(tree)
    if answer is None:
        raise _undecided(tree)
    return answer


def whole_number(tree: Tree) -> "int | None":
    """Return the integer that a tree equals, or None if it is none for generic parameters."""
    if isinstance(tree, int):
        return tree
    if is_number(tree):
        return None
    from ..numeric.enclosure import constant_signs, nearest_integer

    value = substitute(tree, samples(tree)[0])
    if value == tree and not constant_signs(("sin", ("*", "pi", value)), 1) & ZERO:
        return None
    whole = nearest_integer(value)
    if is_null(sub(tree, whole)):
        return whole
    if signs(sub(1, ("abs", sub(value, whole)))) != POSITIVE and signs(value) != COMPLEX:
        raise _undecided(tree)  # then another integer may be nearer
    return None


def has_complex_part(tree: Tree, x: str = "") -> bool:
    """Tell whether some constant inside a tree is not real.

    If the variable is named, so is a root or a logarithm of a negative parameter: sqrt(-1 - a^2).
    """
    for node in nodes(tree):
        name = head(node)
        is_cut = name == "log" or name == "^" and head(node[2]) == "/"
        if x and is_cut and not has(node, x) and signs(node[1]) == NEGATIVE:
            return True
        if node == "I" or name not in "+/" and not _varies(node) and signs(node) == COMPLEX:
            return True
    return False


def _varies(node: Tree) -> bool:
    """Tell whether a node of the core holds a symbol, so that `signs` cannot rule out reals."""
    return bool((node[0] in "*^" or row(node[0])) and free_symbols(node))


def differ(a: Tree, b: Tree) -> bool:
    """Tell whether two values, which may be infinite, are different."""
    return a != b and (a in INFINITIES or b in INFINITIES or not is_null(sub(a, b)))


def sign_of(tree: Tree) -> int:
    """Return 1, 0 or -1 for a real constant, or for parameters that cannot change the sign."""
    if is_null(tree):
        return 0
    known = _known_signs(tree) & ~ZERO
    if known == COMPLEX:
        raise cannot_follow("a value that is not real")
    if known not in (POSITIVE, NEGATIVE):
        raise _undecided(tree)
    return 1 if known == POSITIVE else -1


def direction(a: Tree, b: Tree) -> int:
    """Return the sign of b - a; either may be infinite."""
    if a in INFINITIES or b in INFINITIES:
        return 1 if b == "oo" or a == MINUS_INFINITY else -1
    return sign_of(sub(b, a))


def between(a: Tree, b: Tree) -> Tree:
    """Return a point between two others."""
    if a in INFINITIES:
        a, b = b, a
    if b in INFINITIES:
        return 0 if a in INFINITIES else add(a, direction(a, b))
    return distribute(HALF, add(a, b))


def cannot_follow(name: str) -> Unsupported:
    """Return the error for a function whose behaviour is not known where it is needed."""
    return Unsupported("cannot follow " + name)


def real_node(node: Tree, children: list) -> Tree:
    """Build a node, as 0 if it is zero in disguise; raise MathError if it has no real value."""
    name = node[0]
    value = build(name, children)
    if value == 0 or name == "," or free_symbols(value):
        return value
    known = signs(value)
    if known == COMPLEX or children == [0, 0]:
        raise MathError
    if known & ZERO:
        if name in DIVISORS and is_null(build(DIVISORS[name], children)):
            raise MathError
        if is_null(value):
            return 0
    is_real = known < COMPLEX or is_real_value(value)
    if not is_real:
        raise _undecided(value) if is_real is None else MathError
    return value


def real_value(f: Tree, point: dict) -> "Tree | None":
    """Return f at a point, or None if some part of it surely has no real value there."""
    known = {node: node for node in calls(f, "RootOf")}
    known.update(point)
    try:
        return fold(f, real_node, known)
    except MathError:
        return None
