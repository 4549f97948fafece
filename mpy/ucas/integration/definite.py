"""Definite integrals: split the range wherever something may break, and take one-sided limits.

Unsupported is raised here without a message, since it only makes the integral stay unevaluated.
"""

from .._types import Tree
from ..algebra.decide import INFINITIES, between, differ, direction, has_complex_part, real_value
from ..algebra.rewrite import multiply_out
from ..arith.errors import MathError, Unsupported
from ..arith.number import HALF
from ..calculus.edges import edges
from ..calculus.limit import one_sided
from ..catalogue.lookup import hook
from ..expr.canonical import absolute, add, divide, mul, neg, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls
from ..simplification.tidying import tidy
from ..solving.pieces import UNKNOWN, pieces
from ..trees.tree import free_symbols, head, terms
from .driver import antiderivative
from .moves import within

WORK_PER_SPLIT = 1500000
MOST_PARAMETERS = 2  # whose signs are tried case by case
OPPOSED = "the integral diverges: one part is oo and another is -oo"


def definite(f: Tree, x: str, a: Tree, b: Tree) -> Tree:
    """Return the integral of f from a to b, oo or -oo; or an Integral node, if it is not sure.

    Raise MathError if it diverges in any other way.
    """
    g = substitute(f, {x: UNKNOWN})
    try:
        return 0 if a == b else (hook("range", "integrate") or by_antiderivative)(g, a, b, {})
    except Unsupported:
        even = _without_odd_terms(g) if a == neg(b) and a not in INFINITIES else g
        value = _by_cases(g, a, b) if even == g else definite(even, UNKNOWN, a, b)
    if value is None or head(value) == "Integral":
        return build("Integral", (f, (",", x, a, b)))
    return value


def _without_odd_terms(f: Tree) -> Tree:
    """Drop the terms that are odd and continuous, which give 0 over a range such as -a to a."""
    expanded = multiply_out(f)
    for term in terms(expanded):
        if substitute(term, {UNKNOWN: neg(UNKNOWN)}) == neg(term):
            if not (calls(term, "Integral factorial binomial") or edges(term, UNKNOWN, False)):
                f = expanded = sub(expanded, term)
    return f


def _by_cases(f: Tree, a: Tree, b: Tree) -> "Tree | None":
    """Integrate for each sign of a parameter and join the two cases; None if that fails."""
    symbols = [s for s in free_symbols((",", f, a, b)) if s[-1] not in "+#"]
    if not 0 < len(symbols) <= MOST_PARAMETERS:
        return None
    p, size = symbols[0], symbols[0] + "+"
    finite = {}
    for sign in (1, -1):
        try:
            value = definite(*substitute((",", f, UNKNOWN, a, b), {p: mul(sign, size)})[1:])
            if head(value) == "Integral":
                return None
            if value not in INFINITIES:
                finite[sign] = value
        except MathError:
            pass
    if len(finite) == 2:
        above, below = finite[1], finite[-1]
        if below not in (above, neg(above)):  # What is even or odd in p is tidier in abs(p).
            above, below = substitute(above, {size: p}), substitute(below, {size: neg(p)})
        odd = mul(sub(above, below), divide(absolute(p), p))
        return tidy(substitute(mul(HALF, add(above, below, odd)), {size: absolute(p)}))
    for sign, value in finite.items():
        # A formula such as log(p) may stand alone: it is not real where the integral diverges.
        if has_complex_part(substitute(value, {size: neg(size)}), UNKNOWN):
            return substitute(value, {size: mul(sign, p)})
    return None


def by_antiderivative(f: Tree, a: Tree, b: Tree, known: dict) -> Tree:
    """Add up the differences of an antiderivative, between the breaks of f and its own.

    `known` receives each antiderivative that was sought, under its integrand.
    """
    if has_complex_part((",", a, b)):
        raise Unsupported
    try:
        side = direction(a, b)
    except Unsupported:
        side = 0
    if side and a not in INFINITIES:
        f = _with_inner_integrals(f, a, side)
    smooth, unplaced = _pieces(f, a, b)
    for p, _, g in smooth:
        if p != a and g == f and _is_simple_pole(f, p):
            raise MathError(OPPOSED)
    found = []
    for a, b, g in smooth:
        # An antiderivative is only vouched for where the integrand is real.
        if not unplaced and real_value(g, {UNKNOWN: between(a, b), "I": 1}) is None:
            raise Unsupported
        if g not in known:
            known[g] = antiderivative(g, UNKNOWN, None, True)
        inner, more = _pieces(known[g], a, b)
        for a, b, F in inner:
            for p in set(unplaced + more):
                _limit_at(F, p, 0)  # where F is continuous, it is no matter if the range holds p
            found += [_limit_at(F, b, -side), neg(_limit_at(F, a, side))]
    infinite = {value for value in found if value in INFINITIES}
    if len(infinite) > 1:
        raise MathError(OPPOSED)
    return infinite.pop() if infinite else tidy(add(*found))


def _pieces(f: Tree, a: Tree, b: Tree) -> tuple:
    """Return `pieces`. A search for them that grows too big is no fault of the question."""
    found = within(WORK_PER_SPLIT, pieces, f, a, b)
    if not found:
        raise Unsupported
    return found


def _is_simple_pole(f: Tree, p: Tree) -> bool:
    """Tell whether f is proved to be like c/(x - p), which needs no antiderivative to diverge."""
    try:
        return differ(_limit_at(mul(f, sub(UNKNOWN, p)), p, 0), 0)
    except Unsupported:
        return False


def _with_inner_integrals(f: Tree, a: Tree, side: int) -> Tree:
    """Try unevaluated inner integrals again, now that the variable is known to be beyond a."""
    for node in calls(f, "Integral"):
        if head(node[2]) == ",":
            gap = node[2][1] + "+"
            _, g, bounds = substitute(node, {UNKNOWN: add(a, mul(side, gap))})
            value = substitute(definite(g, *bounds[1:]), {gap: mul(side, sub(UNKNOWN, a))})
            return substitute(f, {node: value})
    return f


def _limit_at(F: Tree, p: Tree, side: int) -> Tree:
    """Return the limit of F at p from one side; with side 0, both must be finite and equal."""
    try:
        value = one_sided(F, UNKNOWN, p, side or 1)
        if side or value not in INFINITIES and not differ(value, one_sided(F, UNKNOWN, p, -1)):
            return value
    except MathError:
        if side:
            raise MathError("the integral diverges: it oscillates")
    raise Unsupported
