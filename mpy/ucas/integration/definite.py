"""Definite integrals: split the range wherever something may break, and take one-sided limits."""

from .._types import Tree
from ..build import build, substitute
from ..calculus.breaks import between, direction, split_range
from ..calculus.decide import has_complex_part, is_null, sign_of, tidy
from ..calculus.domain import edge
from ..calculus.limit import INFINITIES, one_sided
from ..errors import MathError, Unsupported
from ..expr import absolute, add, divide, mul, neg, sub
from ..functions import apply
from ..number import HALF
from ..signs import COMPLEX, signs
from ..tree import fold, free_symbols, has, head, nodes
from .driver import antiderivative

MOST_PARAMETERS = 2  # whose signs are tried case by case


def definite(f: Tree, x: str, a: Tree, b: Tree) -> Tree:
    """Return the integral of f from a to b, oo or -oo; or an Integral node, if it is not sure.

    Raise MathError if it diverges in any other way.
    """
    if COMPLEX in (signs(a), signs(b)):
        raise MathError("the ends of an integral must be real")
    if a == b:
        return 0
    unknown = "t" + x + "#" if has((",", a, b), x) else x
    try:
        return _by_cases(substitute(f, {x: unknown}), unknown, a, b)
    except Unsupported:
        return build("Integral", (f, (",", x, a, b)))


def _by_cases(f: Tree, x: str, a: Tree, b: Tree) -> Tree:
    """Integrate; where that hangs on the sign of a parameter, do both cases and join them."""
    try:
        return _over_range(f, x, a, b)
    except Unsupported:
        symbols = [s for s in free_symbols((",", f, a, b)) if s != x and s[-1] != "+"]
        if not 0 < len(symbols) <= MOST_PARAMETERS:
            raise
    p = symbols[0]
    cases = []
    for value in (p + "+", neg(p + "+")):
        try:
            g, low, high = [substitute(tree, {p: value}) for tree in (f, a, b)]
            cases.append(substitute(_by_cases(g, x, low, high), {p + "+": mul(sign_of(value), p)}))
        except MathError:
            cases.append(None)
    return _joined(cases[0], cases[1], p)


def _joined(above: Tree, below: Tree, p: str) -> Tree:
    """Return one formula from the values for positive and for negative p; None has no value."""
    if above == below and above is not None:
        return above
    finite = [value for value in (above, below) if value is not None and value not in INFINITIES]
    if len(finite) == 2:
        if tidy(sub(above, below)) == 0:
            return above
        odd = mul(HALF, sub(above, below), absolute(p), divide(1, p))
        return tidy(add(mul(HALF, add(above, below)), odd))
    # A formula such as log(p) may stand alone: it has no real value where the integral has none.
    if finite and has_complex_part(substitute(finite[0], {p: -3 if finite[0] == above else 3})):
        return finite[0]
    raise Unsupported("convergence depends on " + p)


def _over_range(f: Tree, x: str, a: Tree, b: Tree, may_mirror: bool = True) -> Tree:
    """Add up the integrals between the breaks of f."""
    if "Integral" in [head(node) for node in nodes(f)]:
        f = _with_inner_integrals(f, x, a, b)
    points, unplaced = split_range(f, x, a, b)
    found = []
    known = {}  # type: dict
    for low, high in zip(points, points[1:]):
        g = f if unplaced else _smooth_piece(f, x, between(low, high), True)
        if g not in known:
            known[g] = antiderivative(g, x)
        if "Integral" in [head(node) for node in nodes(known[g])]:
            if unplaced or not may_mirror:
                raise Unsupported("no antiderivative")
            return _by_symmetry(f, x, points)
        found += _differences(known[g], x, low, high, unplaced)
    infinite = {value for value in found if value in INFINITIES}
    if len(infinite) > 1:
        raise MathError("the integral diverges: one part is oo and another is -oo")
    return infinite.pop() if infinite else tidy(add(*found))


def _with_inner_integrals(f: Tree, x: str, a: Tree, b: Tree) -> Tree:
    """Try unevaluated inner integrals again, now that x is known to be beyond a."""
    if a in INFINITIES:
        raise Unsupported("an inner integral is unevaluated")
    side = direction(a, b)
    shift = {x: add(a, mul(side, x + "+"))}
    values = {}
    for node in nodes(f):
        if head(node) == "Integral" and head(node[2]) == ",":
            bound, low, high = [substitute(tree, shift) for tree in node[2][1:]]
            free = bound[:-1] + "#"
            shift[bound] = free
            value = _by_cases(substitute(node[1], shift), free, low, high)
            values[node] = substitute(value, {x + "+": mul(side, sub(x, a))})
    return substitute(f, values)


def _smooth_piece(f: Tree, x: str, point: Tree, is_integrand: bool) -> Tree:
    """Return f without abs, sign and floor, on a range with no break that holds the point.

    The breaks were sought on the real line, so whatever has one must have real arguments. An
    antiderivative is only vouched for where the integrand is real, so that must be, too.
    """

    def smooth(node: Tree, children: list) -> Tree:
        name = node[0]
        if not has(node, x):
            return node
        rebuilt = build(name, children)
        if has(edge(node), x):
            u = substitute(children[0], {x: point})
            if signs(u) == COMPLEX:
                raise Unsupported("the range runs through complex numbers")
            if is_integrand and signs(substitute(rebuilt, {x: point})) == COMPLEX:
                raise Unsupported("the integrand is not real")
            if name == "floor":
                return apply(name, u)
            if name in ("abs", "sign") and absolute(u) in (u, neg(u)):
                return mul(sign_of(u), children[0] if name == "abs" else 1)
        return rebuilt

    return fold(f, smooth)


def _differences(F: Tree, x: str, a: Tree, b: Tree, unplaced: list) -> list:
    """Return limits of F and of -F that add up to the integral of its derivative from a to b."""
    points, more = split_range(F, x, a, b)
    unplaced = unplaced + more
    for p in unplaced:
        # If F is continuous at a point, it does not matter whether the range holds it.
        _limit_at(F, x, p, 0)
    try:
        side = direction(a, b)
    except Unsupported:
        side = 0
    found = []
    for low, high in zip(points, points[1:]):
        G = F if unplaced else _smooth_piece(F, x, between(low, high), False)
        found += [_limit_at(G, x, high, -side), neg(_limit_at(G, x, low, side))]
    return found


def _limit_at(F: Tree, x: str, p: Tree, side: int) -> Tree:
    """Return the limit of F at p from one side; with side 0, both must be finite and equal."""
    try:
        value = one_sided(F, x, p, side or 1)
        if side:
            return value
        other = one_sided(F, x, p, -1)
        if value not in INFINITIES and other not in INFINITIES and is_null(sub(value, other)):
            return value
    except MathError:
        if side:
            raise MathError("the integral diverges: its antiderivative has no limit")
    raise Unsupported("the range may hold a pole or a jump")


def _by_symmetry(f: Tree, x: str, points: list) -> Tree:
    """Integrate a bounded f as the mean of itself and its mirror image, which may be simpler."""
    from ..algebra.simplify import simplify

    a, b = points[0], points[-1]
    if a not in INFINITIES and b not in INFINITIES:
        mean = simplify(mul(HALF, add(f, substitute(f, {x: sub(add(a, b), x)}))))
        if len(nodes(mean)) <= len(nodes(f)) + 2 and mean != f:
            for p in points:
                _limit_at(f, x, p, 0)
            return _over_range(mean, x, a, b, False)
    raise Unsupported("no antiderivative")
