"""Periods, and maps of a range onto itself."""

from .._types import Rule, Tree
from ..algebra.decide import INFINITIES, is_zero
from ..algebra.rewrite import cancel, common_factor, multiply_out
from ..arith.number import HALF
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, instantiate, substitute
from ..expr.rewriting import as_sines, logarithm
from ..expr.signs import in_force, is_nonnegative, is_real
from ..integration.definite import definite
from ..integration.moves import is_periodic, is_wave, kernels, size, slope
from ..solving.pieces import UNKNOWN
from ..trees.tree import MINUS_INFINITY, factors, fold, head, looks_negative
from .convergence import require_convergence
from .kernels import X

MOST_FOLDS = 8


def _is_integer(n: Tree) -> bool:
    return isinstance(n, int) or bool(in_force) and in_force[-1].is_integer(n)


def _moved(f: Tree, value: Tree) -> Tree:
    """Return f at another point, with its angles multiplied out so that whole turns go."""
    waves = filter(is_wave, kernels(f, UNKNOWN))
    known = {node[1]: multiply_out(substitute(node[1], {UNKNOWN: value})) for node in waves}
    known[UNKNOWN] = value
    f = substitute(f, known)
    for node in kernels(f, UNKNOWN) if in_force else ():  # (-u)^(2*n) is u^(2*n)
        if node[0] == "^" and looks_negative(node[1]) and _is_integer(mul(HALF, node[2])):
            f = substitute(f, {node: power(neg(node[1]), node[2])})
    return f


def folded(f: Tree, a: Tree, b: Tree) -> tuple:
    """Return (n, c, d), such that the integral is n times that over the shorter range c to d."""
    count = 1  # type: Tree
    if (a, b) == (MINUS_INFINITY, "oo") and _moved(f, neg(UNKNOWN)) == f:
        return 2, 0, b
    if a in INFINITIES or b in INFINITIES:
        return count, a, b
    rates = [slope(node[1], UNKNOWN) for node in kernels(f, UNKNOWN) if is_wave(node)]
    for half_turns in (1, 2) if rates and all(rates) else ():
        period = divide(mul(half_turns, "pi"), common_factor(rates))
        n = cancel(divide(sub(b, a), period))
        if _is_integer(n) and _moved(f, add(UNKNOWN, period)) == f:
            count, a, b = n, 0, period
            break
    for _ in range(MOST_FOLDS):
        if _moved(f, sub(add(a, b), UNKNOWN)) != f:
            break
        middle = multiply_out(mul(HALF, add(a, b)))
        count, a, b = (mul(2, count), a, middle) if middle else (mul(2, count), 0, b)
    return count, a, b


def _mirrors(a: Tree, b: Tree) -> list:
    """Return some falling maps that exchange the ends of a range."""
    if b == "oo":
        return [neg(UNKNOWN) if a in INFINITIES else add(a, power(sub(UNKNOWN, a), -1))]
    if a in INFINITIES:
        return []
    return [sub(add(a, b), UNKNOWN)] + [instantiate("(1-u)/(1+u)", UNKNOWN)] * ((a, b) == (0, 1))


def _positive_parts(f: Tree, a: Tree, b: Tree) -> dict:
    """Return positive dummies for what is plainly positive on a range."""
    if not is_nonnegative(a) or not is_nonnegative(b):
        return {}
    if not is_periodic(f, UNKNOWN):
        return {UNKNOWN: X}
    if b != "oo" and all([is_nonnegative(sub(mul(HALF, "pi"), end)) for end in (a, b)]):
        return {("sin", UNKNOWN): "#s+", ("cos", UNKNOWN): "#c+"}
    return {}


def _opened(node: Tree, children: list) -> Tree:
    """Build a node again, with a logarithm or a power split at its positive factors."""
    u = children[0]
    if node[0] == "log":
        return logarithm(cancel(u))
    if node[0] == "^" and all(map(is_nonnegative, factors(u))) and is_real(children[1]):
        return mul(*[power(v, children[1]) for v in factors(u)])
    return build(node[0], children)


def by_mirror(f: Tree, a: Tree, b: Tree, mirror: Tree) -> "Tree | None":
    """Integrate the mean of f and its mirror image, if that is simpler."""
    from ..simplification.angles import split_angles
    from ..simplification.simplify import simplify

    f = as_sines(f)
    image = mul(-1, _moved(f, mirror), derivative(mirror, UNKNOWN))
    dummies = _positive_parts(f, a, b)
    pair = fold(split_angles((",", f, image)), _opened, dummies)
    total = substitute(simplify(cancel(add(*pair[1:]))), {name: u for u, name in dummies.items()})
    if len(kernels(total, UNKNOWN)) >= len(kernels(f, UNKNOWN)) and size(total) > size(f):
        return None
    if total == mul(2, f) or is_zero(sub(f, image)) is not False:
        return None
    # Poles might cancel in the sum. If neither part is negative, they cannot.
    if not all(map(is_nonnegative, pair[1:])):
        require_convergence(f, a, b)
    value = definite(mul(HALF, total), UNKNOWN, a, b)
    return None if head(value) == "Integral" else value


def mirrored(f: Tree, a: Tree, b: Tree) -> Rule:
    """Yield a call for each mirror of the range."""
    has_waves = any([is_wave(node) or node[1] == "E" for node in kernels(f, UNKNOWN)])
    for mirror in _mirrors(a, b):
        if slope(mirror, UNKNOWN) or not has_waves:  # sin(1/x) never combines with sin(x)
            yield by_mirror, f, a, b, mirror
