"""Constants as books write them: roots denested, and complex numbers as a + b*I."""

from .._types import Tree
from ..algebra.coefficients import tidy_tree
from ..algebra.rewrite import common_factor, multiply_out
from ..algebra.ring import Ring
from ..arith.number import HALF, is_number
from ..expr.canonical import absolute, add, divide, mul, power, sqrt, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import calls, distribute
from ..expr.signs import signs
from ..poly.arith import WIDTH, coefficient
from ..trees.kinds import POSITIVE
from ..trees.tree import as_scaled, fold, head, nodes, terms
from .angles import WAVES

ODD_INDICES = (3, 5, 7)


def denested(u: Tree, exponent: Tree) -> Tree:
    """Return a power of a positive sum of surds, with a square or odd root taken exactly."""
    n = exponent[2]
    u = fold(u, _without_content)
    root = _square_root(u) if n == 2 else _odd_root(u, n) if n in ODD_INDICES else None
    if root:
        return power(root, exponent[1])
    return _without_content(("^", u, exponent), [u, exponent])


def _without_content(node: Tree, children: list) -> Tree:
    """Rebuild a node, with the common factor of a sum out of its root, so that like roots meet."""
    if node[0] == "^" and head(children[0]) == "+" and head(node[2]) == "/":
        u, n = children
        content = common_factor([as_scaled(term)[0] for term in terms(u)])
        return mul(power(content, n), power(distribute(divide(1, content), u), n))
    return build(node[0], children)


def _split(u: Tree) -> "tuple | None":
    """Return (a, b, root) with u = a + b, where only b holds the outermost square root."""
    ring = Ring([u])
    top, bottom = ring.reduce(ring.raw_fraction(u))
    relations = ring.relations()
    if not relations or relations[0][1] != 2 or max(bottom):
        return None
    v = relations[0][0]
    a = ring.tree(coefficient(top, v, 0), bottom[0])
    return a, sub(ring.tree(top, bottom[0]), a), ring.kernels[v // WIDTH]


def _norm(a: Tree, b: Tree) -> Tree:
    return multiply_out(sub(mul(a, a), mul(b, b)))


def _square_root(u: Tree) -> "Tree | None":
    """Return sqrt(a + b) as s + b/(2*s), where s^2 = (a ± d)/2 and d^2 = a^2 - b^2."""
    if signs(u) != POSITIVE:
        return None
    if is_number(u):
        return sqrt(u)
    a, b, root = _split(u) or (0, 0, 0)
    d = b and _square_root(_norm(a, b))
    if not d or root in Ring([d]).kernels:
        return None
    for gap in d, mul(-1, d):
        s = _square_root(distribute(HALF, add(a, gap)))
        if s:
            total = add(s, divide(b, mul(2, s)))
            ring = Ring([total])
            return absolute(tidy_tree(ring, ring.raw_fraction(total)))
    return None


def _odd_root(u: Tree, n: int) -> "Tree | None":
    """Return the n-th root of a + b as t/2 + b/U(n), where t is its sum with its conjugate.

    Their product m has m^n = a^2 - b^2, and with Lucas's sequences in t and m, V(n) = 2*a.
    """
    a, b, _ = _split(u) or (0, 0, 0)
    norm = _norm(a, b)
    m = mul(build("sign", [norm]), build("root", [absolute(norm), n]))
    if b and is_number(a) and is_number(m):
        from ..algebra.roots import polynomial_roots

        before, lucas = 0, 1  # type: Tree, Tree
        for _ in range(n - 1):
            before, lucas = lucas, multiply_out(sub(mul("#", lucas), mul(m, before)))
        for t in polynomial_roots(sub(mul("#", lucas), mul(2, add(a, mul(m, before)))), "#"):
            if is_number(t):
                return add(mul(HALF, t), divide(b, substitute(lucas, {"#": t})))
    return None


def in_complex_form(z: Tree) -> Tree:
    """Return a complex constant as a + b*I, unless that takes functions which it did not hold."""
    from ..algebra.complex_parts import real_and_imaginary

    pair = real_and_imaginary(z)
    if pair:
        form = multiply_out(add(pair[0], mul(pair[1], "I")))
        known = [head(node) for node in nodes(z)]
        if calls(z, WAVES):  # sin(1 + I) is wanted in all four.
            known += WAVES.split()
        if all([head(node) in known or not head(node).isalpha() for node in nodes(form)]):
            return form
    return z
