"""The special functions as they are built: exact where a value is known, and else a node."""

from .._types import Any, Tree
from ..arith.errors import MathError, Unsupported
from ..arith.number import HALF, is_number, parts, qpow, ratio
from ..expr.canonical import add, divide, mul, neg, power, sqrt, sub
from ..expr.construct import as_expression, build
from ..expr.signs import signs
from ..trees.kinds import NEGATIVE, POSITIVE, ZERO
from ..trees.tree import MINUS_INFINITY, factors, free_symbols, head, nodes
from .table import CATALAN, EULER_GAMMA, VALUES, filled, first_rule, is_pole, row_of

MOST_STEPS = 1000  # An exact value that would take more stays a node, which N evaluates.
MOST_TERMS = 20  # A longer formula would be less use than the node.


def _built(name: str, args: Any, exact: Any = None) -> Tree:
    """Return a value from the table, or else exact(*args) unless that is None, or else a node."""
    node = (name,) + tuple([u if name == "hyper" else add(as_expression(u)) for u in args])
    rule = first_rule(row_of(node)[VALUES:], node[1:])
    if rule:
        return filled(rule, node)
    value = exact and exact(*node[1:])
    if value is None and ("oo" in node or MINUS_INFINITY in node):
        raise MathError(name + " has no value with oo here; try limit")
    return node if value is None else value


def _halves(u: Tree, most: int) -> int:
    """Return 1 for an integer and 2 for half of an odd one, if at most this size. Else 0."""
    return parts(u)[1] if is_number(u) and parts(u)[1] < 3 and abs(parts(u)[0]) <= most else 0


def rising(u: Tree, count: int) -> Tree:
    """Return gamma(u + count)/gamma(u), as a product."""
    if count < 0:
        return power(rising(add(u, count), -count), -1)
    return mul(*[add(u, k) for k in range(count)])


def _exact_gamma(u: Any) -> "Tree | None":
    q = _halves(u, MOST_STEPS)
    if q == 2:
        return mul(sqrt("pi"), rising(HALF, u[1] >> 1))
    return build("factorial", (u - 1,)) if q else None


def _exact_uppergamma(a: Any, u: Tree) -> "Tree | None":
    """Step from an order of 0, 1/2 or 1 by G(a + 1) = a*G(a) + u^a*exp(-u)."""
    if u == 0 and not signs(a) & POSITIVE:
        raise MathError("uppergamma is not defined there")
    if u == 0 and signs(a) == POSITIVE:
        return gamma(a)
    if not (a and _halves(a, MOST_TERMS)) or u == MINUS_INFINITY:
        return None
    start = HALF if head(a) else int(a > 0)
    steps = sub(a, start)  # type: Any
    found = []
    for k in range(min(steps, 0), max(steps, 0)) if start != 1 else range(-1, steps):
        weight = rising(add(start, k + 1), steps - k - 1)
        found.append(mul(1 if steps > 0 else -1, weight, power(u, add(start, k))))
    first = 0 if start == 1 else mul(rising(start, steps), uppergamma(start, u))
    return add(first, mul(add(*found), power("E", neg(u))))


def _exact_zeta(s: Any) -> "Tree | None":
    """Return zeta at an even or a negative integer, from Bernoulli's numbers."""
    if _halves(s, 5 * MOST_TERMS) != 1 or s > 0 and s % 2:
        return None
    if s < 0 and s % 2 == 0:
        return 0
    from .bernoulli import bernoulli_ratios

    steps = zip(range(abs(s) - 1 >> 1), bernoulli_ratios())
    b = mul(ratio(1, 12), *[ratio(*step[1]) for step in steps])
    if s < 0:
        return mul(-1, b, rising(1, -s))
    return mul(-((-4) ** (s // 2)), HALF, b, power("pi", s))


def _exact_hurwitz(s: Any, a: Any) -> "Tree | None":
    """Return zeta(s, a) for an integer s and an integer or a half; -polygamma(0, a) if s is 1."""
    if is_pole(a) and signs(s) == POSITIVE:
        raise MathError("the sum has a term that divides by zero")
    q = _halves(s, MOST_STEPS) == 1 and _halves(a, MOST_STEPS // abs(s) + 1)
    if not q:
        return None
    value = EULER_GAMMA if s == 1 else zeta(s)  # type: Tree
    if q == 2:
        value = add(value, mul(2, ("log", 2))) if s == 1 else mul(add(qpow(2, s), -1), value)
    end = parts(a)[0]
    top, bottom = 0, 1  # One gcd at the end is far quicker than one for each term.
    for k in range(min(end, 1), max(end, 1), q):
        p, r = parts(qpow(ratio(k, q), -s))
        top, bottom = top * r + p * bottom, bottom * r
    return add(value, ratio(top if end < 1 else -top, bottom))


def _exact_polygamma(n: Tree, u: Tree) -> "Tree | None":
    value = _exact_hurwitz(add(n, 1), u)
    return value and add(mul(-1, rising(neg(n), n), value))  # type: ignore[arg-type]


def _exact_harmonic(n: Tree, order: Tree = 1) -> "Tree | None":
    if order in ("oo", MINUS_INFINITY):
        return None
    if n == "oo":
        beyond = signs(sub(order, 1))
        return zeta(order) if beyond == POSITIVE else "oo" if beyond == NEGATIVE else None
    if isinstance(n, int) and 0 <= n < MOST_TERMS:
        return add(*[power(k + 1, neg(order)) for k in range(n)])
    tail = _exact_hurwitz(order, add(n, 1))
    return None if tail is None else sub(_exact_hurwitz(order, 1), tail)  # type: ignore[arg-type]


def _exact_polylog(s: Any, u: Tree) -> "Tree | None":
    """Of an integer order below 1 it is rational; at 1 and -1 it is a multiple of zeta."""
    if is_pole(s) and s >= -MOST_TERMS and u not in ("oo", MINUS_INFINITY):
        row = [1]  # Euler's numbers, which count the rises of permutations.
        for n in range(2, 1 - s):
            row = [(k + 1) * a + (n - k) * b for k, (a, b) in enumerate(zip(row + [0], [0] + row))]
        top = add(*[mul(c, power(u, k)) for k, c in enumerate(row)])
        return mul(u, top, power(sub(1, u), s - 1))
    if u == 1 and not signs(sub(s, 1)) & POSITIVE:
        raise MathError("polylog is not defined there")
    if u == 1 and signs(sub(s, 1)) == POSITIVE:
        return zeta(s)
    if u == -1 and not free_symbols(s):
        return mul(add(power(2, sub(1, s)), -1), zeta(s))
    return None


def _exact_lambert(u: Tree, branch: Tree = 0) -> "Tree | None":
    """Return w, if u is plainly w*exp(w) and w lies on the branch."""
    candidates = [1]  # type: list
    for node in nodes(u) if len(factors(u)) < 5 else ():
        if head(node) == "^" and node[1] == "E":
            candidates.append(node[2])
        elif head(node) == "log":
            candidates += [mul(k, node) for k in range(-6, 7)]
    for w in candidates:
        if mul(w, power("E", w)) == u:
            if not signs(add(w, 1)) & ~(ZERO | (NEGATIVE if branch else POSITIVE)):
                return w
    return None


def _exact_hyper(above: tuple, below: tuple, u: Tree) -> "Tree | None":
    """Sum a series that ends, those of exp and of a power, and Gauss's at 1."""
    ends = [-a for a in above[1:] if is_pole(a)]
    if any([is_pole(b) and not (ends and min(ends) <= -b) for b in below[1:]]):
        raise MathError("hyper is not defined there")
    if u in ("oo", MINUS_INFINITY):
        return None
    if ends and min(ends) <= 5 * MOST_TERMS:
        found = [1]  # type: list
        for k in range(min(ends)):
            top, bottom = [mul(*[add(a, k) for a in side[1:]]) for side in (above, below + (1,))]
            found.append(mul(found[-1], u, divide(top, bottom)))
        return add(*found)
    if not below[1:] and not above[2:]:
        return power(sub(1, u), neg(above[1])) if above[1:] else power("E", u)
    if u == 1 and (len(above), len(below)) == (3, 2):
        a, b, c = above[1:] + below[1:]
        excess = sub(c, add(a, b))
        if signs(excess) in (NEGATIVE, ZERO):
            raise MathError("hyper is not defined there")
        if signs(excess) == POSITIVE:
            if is_pole(sub(c, a)) or is_pole(sub(c, b)):
                return 0
            return divide(mul(gamma(c), gamma(excess)), mul(gamma(sub(c, a)), gamma(sub(c, b))))
    return None


def hyper(above: Any, below: Any, u: Tree) -> Tree:
    """Return the hypergeometric function. A parameter on both sides cancels."""
    sides = []
    for side in above, below:
        items = side if type(side) is list else side[1:] if head(side) == "," else (side,)
        sides.append([add(as_expression(item)) for item in items])
    above, below = sides
    if "oo" in above + below or MINUS_INFINITY in above + below:
        raise MathError("the parameters of hyper must be finite")
    for a in above[:]:
        if a in below and not is_pole(a):
            above.remove(a)
            below.remove(a)
    if not (above and below) and (below or above[1:]):  # No node has an empty list.
        above, below = above + [1], below + [1]
    args = tuple([","] + above), tuple([","] + below), add(as_expression(u))
    return _built("hyper", args, _exact_hyper)


def constant(name: str, args: Any) -> Tree:
    """Build the node of a constant again."""
    return (name, args[0])


def constant_text(node: Tree) -> str:
    """Return the name of a constant."""
    return "EulerGamma" if node == EULER_GAMMA else "Catalan"


def EulerGamma() -> Tree:
    """Return Euler's constant."""
    return EULER_GAMMA


def Catalan() -> Tree:
    """Return Catalan's constant."""
    return CATALAN


def gamma(*args: Tree) -> Tree:
    """Return Euler's gamma function."""
    return _built("gamma", args, _exact_gamma)


def uppergamma(*args: Tree) -> Tree:
    """Return the integral of t^(a - 1)*exp(-t) from u to oo, given a and u."""
    return _built("uppergamma", args, _exact_uppergamma)


def polygamma(n: Tree, u: Tree) -> Tree:
    """Return the derivative of order n + 1 of log(gamma(u))."""
    if not (free_symbols(as_expression(n)) or isinstance(n, int) and n >= 0):
        raise Unsupported("the order of polygamma must be 0, 1, 2, ...")
    return _built("polygamma", (n, u), _exact_polygamma)


def zeta(*args: Tree) -> Tree:
    """Return Riemann's zeta function, or with two arguments Hurwitz's."""
    return _built("zeta", args, _exact_hurwitz if args[1:] else _exact_zeta)


def harmonic(*args: Tree) -> Tree:
    """Return the sum of 1/k^m for k from 1 to n, given n and perhaps m."""
    return _built("harmonic", args, _exact_harmonic)


def polylog(*args: Tree) -> Tree:
    """Return the sum of u^k/k^s, continued to all u, given s and u."""
    return _built("polylog", args, _exact_polylog)


def LambertW(*args: Tree) -> Tree:
    """Return the w for which w*exp(w) is u, given u and perhaps the branch."""
    if args[1:] not in ((), (0,), (-1,)):
        raise Unsupported("the branch of LambertW must be 0 or -1")
    return _built("LambertW", args, _exact_lambert)


def erfc(*args: Tree) -> Tree:
    """Return 1 - erf(u)."""
    return _built("erfc", args)


def Shi(*args: Tree) -> Tree:
    """Return the integral of sinh(t)/t from 0 to u."""
    return _built("Shi", args)


def Chi(*args: Tree) -> Tree:
    """Return the antiderivative of cosh(u)/u that is log(u) + EulerGamma near 0."""
    return _built("Chi", args)


def fresnels(*args: Tree) -> Tree:
    """Return the integral of sin(pi*t^2/2) from 0 to u."""
    return _built("fresnels", args)


def fresnelc(*args: Tree) -> Tree:
    """Return the integral of cos(pi*t^2/2) from 0 to u."""
    return _built("fresnelc", args)


def elliptic_k(*args: Tree) -> Tree:
    """Return the complete elliptic integral of the first kind, given m = k^2."""
    return _built("elliptic_k", args)


def elliptic_e(*args: Tree) -> Tree:
    """Return the elliptic integral of the second kind, given m, or an angle and m."""
    return _built("elliptic_e", args)


def elliptic_f(*args: Tree) -> Tree:
    """Return the elliptic integral of the first kind, given an angle and m."""
    return _built("elliptic_f", args)


def elliptic_pi(*args: Tree) -> Tree:
    """Return the elliptic integral of the third kind, given n, perhaps an angle, and m."""
    return _built("elliptic_pi", args)
