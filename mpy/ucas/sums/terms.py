"""Taking apart the term of a sequence, and putting a closed form together."""

from .._types import Tree
from ..algebra.factoring import factor, factor_list
from ..algebra.polynomials import coeffs
from ..algebra.rewrite import cancel, expand, multiply_out
from ..algebra.roots import polynomial_roots
from ..arith.errors import MathError, Unsupported
from ..arith.number import is_number
from ..expr.canonical import absolute, add, divide, mul, neg, power, sub
from ..expr.construct import build, instantiate, substitute
from ..expr.rewriting import calls
from ..expr.signs import in_force
from ..printing.text import to_text
from ..special.functions import rising
from ..special.recurrences import opened
from ..trees.tree import (
    as_power,
    factors,
    fold,
    free_symbols,
    has,
    head,
    looks_negative,
    nodes,
    terms,
)

FAILURES = (MathError, Unsupported)  # What a method raises where it does not apply.
WAVES = "sin cos sinh cosh"
INDEX, POSITIVE_DUMMY = "j#", "j#+"  # No user can type them.


def no_closed_form() -> Unsupported:
    """Return the error of a method that does not apply."""
    return Unsupported("no method finds this in closed form")


def at(f: Tree, k: str, *addends: Tree) -> Tree:
    """Return f where the index is a sum of values."""
    return substitute(f, {k: add(*addends)})


def term_at(f: Tree, k: str, index: Tree) -> Tree:
    """Return a term, or raise a MathError that says which one has no value."""
    try:
        return at(f, k, index)
    except MathError:
        raise MathError("the term is not defined where the index is " + to_text(index))


def is_rational(f: Tree, k: str) -> bool:
    """Tell whether a tree is a rational function of k."""
    for node in nodes(f):
        if head(node) not in "+*" and has(node, k):
            if node[0] != "^" or not isinstance(node[2], int):
                return False
    return True


def grouped(f: Tree, k: str) -> list:
    """Write f as a sum of r*t, with r rational in k and factored. Return the pairs (r, t)."""
    if calls(f, WAVES):
        from ..simplification.angles import products_to_sums

        f = products_to_sums(f)
    groups = {}  # type: dict
    for term in (f,) if is_rational(f, k) else terms(multiply_out(f)):
        t = mul(*[u for u in factors(term) if not is_rational(u, k)])
        groups[t] = add(groups.get(t, 0), divide(term, t))
    pairs = [(factor(groups[t]), t) for t in sorted(groups, key=repr)]
    return [pair for pair in pairs if pair[0]]


def linear_factors(r: Tree, k: str) -> tuple:
    """Return (z, above, below), where r is z times each k + a above, over each k + b below."""
    _, z, pairs = factor_list(r)
    sides = [], []  # type: tuple[list, list]
    for _, p, count in pairs:
        row = coeffs(p, k)
        roots = polynomial_roots(p, k) if row[1:] else []
        if len(roots) + 1 < len(row) or "RootOf" in repr(roots):
            raise no_closed_form()
        z = mul(z, power(row[0], count))
        sides[count < 0].extend(list(map(neg, roots)) * abs(count))
    return (z,) + sides


def numerator(r: Tree) -> Tree:
    """Return the factors of a product that are no divisors."""
    return mul(*[u for u in factors(r) if not looks_negative(as_power(u)[1])])


def hypergeometric(r: Tree, t: Tree, k: str) -> tuple:
    """Return Gosper's form of r*t: (p, t, z, above, below), where p is a polynomial.

    The new t(k + 1)/t(k) has the last three as its `linear_factors`, and no a - b is 0, 1, 2, ...
    """
    p = numerator(r)
    t = divide(mul(r, t), p)
    ratio = opened(divide(at(t, k, k, 1), t))
    ratio = mul(*[power(base, expand(e)) for base, e in map(as_power, factors(ratio))])
    z, above, below = linear_factors(ratio, k)
    for a in above[:]:
        for b in below:
            gap = sub(a, b)
            if isinstance(gap, int) and gap >= 0:
                moved = rising(add(k, b), gap)
                p, t = mul(p, moved), divide(t, moved)
                above.remove(a)
                below.remove(b)
                break
    return p, t, z, above, below


def for_integers(f: Tree, symbols: list) -> Tree:
    """Simplify what holds only for integers: cos(pi*k) is (-1)^k, and (-1)^(2*k) is 1."""
    if not (has(f, "pi") or [u for u in calls(f, "^") if u[1] == -1 and head(u[2])]):
        return f
    from ..conditions.assuming import put_in_force, refined

    put_in_force([("integer", x) for x in symbols])
    try:
        return refined(f)
    finally:
        in_force.pop()


def as_in_books(f: Tree, n: str) -> Tree:
    """Return the shortest of some forms of a formula in n.

    A leading minus counts against one. A rational formula may be half as long again, if factored.
    """
    lowered = opened(f)
    raised = {u: instantiate("(u+1)!/(u+1)", u[1]) for u in calls(lowered, "factorial")}
    forms = []  # type: list
    for g in f, lowered, substitute(lowered, raised):
        if g not in forms:
            forms += [
                factor(cancel(g)),
                add(*[mul(*pair) for pair in grouped(g, n)]),
                multiply_out(g),
                g,
            ]
    forms = [fold(g, _with_plain_coefficient) for g in forms]
    costs = []
    for g in forms:
        text = to_text(g).replace(" ", "")
        weight = 2 if not costs and has(f, n) and is_rational(f, n) else 3
        costs.append(weight * (len(text) + 6 * (text[0] == "-")))
    return forms[costs.index(min(costs))]


def _with_plain_coefficient(node: Tree, children: list) -> Tree:
    """Rebuild a node, writing 2*2^n as 2^(n + 1), and -c*(a - b) as c*(b - a)."""
    if node[0] == "*" and is_number(children[0]):
        for j, (base, exponent) in enumerate(map(as_power, children)):
            c = children[0]
            if isinstance(base, int) and base > 1 and free_symbols(exponent):
                for shift in range(-4, 5):
                    if absolute(c) == power(base, shift):
                        children[0] = divide(c, absolute(c))
                        children[j] = power(base, add(exponent, shift))
            elif head(base) == "+" and looks_negative(c) and exponent in (1, -1, -3):
                if any(map(looks_negative, terms(base))):
                    children[0], children[j] = neg(c), power(neg(base), exponent)
    return node if tuple(children) == node[1:] else build(node[0], children)
