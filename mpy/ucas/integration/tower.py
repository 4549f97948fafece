"""Differential fields: an integrand's kernels as independent variables, with their derivatives."""

from .._types import Any, Fraction, Poly, Rule, Tree
from ..algebra.rewrite import cancel
from ..algebra.ring import Ring
from ..arith.errors import Unsupported
from ..arith.number import is_number, parts
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..poly.arith import FIELD, ONE, WIDTH, accumulate, cross, pdiff, pmul, pquo
from ..poly.fraction import fsum, lowest_terms
from ..poly.linear import particular_solution
from ..trees.tree import has, head, terms
from .moves import integral, kernels, size

MOST_KERNELS = 8


def combination(target: Poly, basis: Any, mask: int, v: int) -> "dict | None":
    """Solve sum(c[k]*basis[k - 1]) = target; return {k: c[k]} without the zeros, or None.

    The c are free of the variables in `mask`, and v lies above all variables. Where the
    solution is not unique, the later members of the basis are preferred.
    """
    if mask + 1 == 1 << v:
        v = 0  # no parameters, so the rows need no room for them
    rows = {}  # type: dict
    column = 0
    for polynomials in ([target], basis):
        for polynomial in polynomials:
            for key, c in polynomial.items():
                rows.setdefault(key & mask, {})[(key & ~mask) + (column << v)] = c
            column += 1
    return particular_solution([rows.pop(key) for key in sorted(rows)], v)


def over_common_denominator(fractions: list) -> tuple[list, Poly]:
    """Return the numerators over the least common denominator, and that denominator."""
    common = ONE
    for _, bottom in fractions:
        common = fsum(({}, common), ({}, bottom))[1]
    return [pmul(top, pquo(common, bottom)) for top, bottom in fractions], common


def logarithm_of(kernel: Tree) -> Tree:
    """Return the logarithm in the pair (log(u), u) or (u, exp(u)) that a kernel stands for."""
    return kernel if kernel[0] == "log" else mul(kernel[2], apply("log", kernel[1]))


def independent(f: Tree, x: str) -> Tree:
    """Rewrite f until its exponentials and logarithms are algebraically independent.

    By Risch's structure theorem, one depends on others only if the derivative of its logarithm
    is a rational combination of theirs. The result equals f where those logarithms are real.
    """
    for _ in range(MOST_KERNELS):
        rates = Ring(kernels(f, x) + [derivative(k, x) for k in kernels(f, x) if k[0] == "^"])
        members = [k for k in rates.kernels if has(k, x) and (k[0] == "log" or _is_exponential(k))]
        members = sorted(members, key=lambda k: (size(k), repr(k)))
        slopes = [derivative(logarithm_of(k), x) for k in members]
        ring = Ring(slopes)
        tops = over_common_denominator([ring.fraction(rate) for rate in slopes])[0]
        v = len(ring.kernels) * WIDTH
        for n, kernel in enumerate(members):
            weights = combination(tops[n], tops[:n], (1 << v) - 1, v)
            if weights is not None:
                pairs = [(members[k - 1], ring.quotient(c)) for k, c in sorted(weights.items())]
                f = _replaced(f, x, kernel, _in_terms_of(kernel, pairs))
                break
        else:
            return f
    raise Unsupported("too many dependent kernels")


def relate_logarithms(f: Tree, x: str) -> Rule:
    """Write the logarithms of f through fewer, which may uncover a whole power under a root."""
    yield ("Use the laws of logarithms",), integral(independent(f, x), x), None


def _is_exponential(kernel: Tree) -> bool:
    """Tell whether a kernel is a power, but no radical."""
    return head(kernel) == "^" and not is_number(kernel[2])


def _in_terms_of(kernel: Tree, pairs: list) -> Tree:
    """Write a dependent kernel through (member, weight) pairs and a constant."""
    total = add(*[mul(weight, logarithm_of(member)) for member, weight in pairs])
    product = mul(*[power(k[1] if k[0] == "log" else k, weight) for k, weight in pairs])
    if kernel[0] != "log":
        return mul(product, power("E", cancel(sub(logarithm_of(kernel), total))))
    n = 1
    for _, weight in pairs:
        n *= parts(weight)[1]
    return add(total, divide(apply("log", cancel(power(divide(kernel[1], product), n))), n))


def _replaced(f: Tree, x: str, kernel: Tree, value: Tree) -> Tree:
    """Put a value for a kernel, also where it is only a factor of an exponential in f."""
    known = {kernel: value}
    for node in kernels(f, x) if kernel[0] == "^" else ():
        if node[:2] == kernel[:2]:
            for term in terms(node[2]):
                count = divide(term, kernel[2])
                if is_number(count):
                    known[node] = mul(power(node[1], sub(node[2], term)), power(value, count))
    return substitute(f, known)


class Tower:
    """A ring closed under d/dx, holding f. `levels` lists its variables in x, innermost first.

    The derivative of the variable v is slopes[v]/denominator.
    """

    def __init__(self, f: Tree, x: str) -> None:
        trees = [f]
        rates = {}  # type: dict
        while True:
            ring = Ring(trees, [x])
            new = [k for k in ring.depending_on(x) if k not in rates]
            if not new:
                break
            if len(rates) > 2 * MOST_KERNELS:
                raise Unsupported("too many kernels")
            for kernel in new:
                tangents = [k for k in kernels(kernel, x) if k[0] == "tan"]
                known = {power(("sec", k[1]), 2): add(1, power(k, 2)) for k in tangents}
                rates[kernel] = substitute(derivative(kernel, x), known)
                trees += [rates[kernel], kernel[-1] if kernel[0] in ("log", "^") else 0]
        members = sorted(ring.depending_on(x), key=lambda k: (_height(k, x), repr(k)))
        self.ring, self.x = ring, x
        self.f = ring.fraction(f)
        self.levels = [ring.variable(k) for k in members]
        self.mask = sum([FIELD << v for v in self.levels])
        self.above = len(ring.kernels) * WIDTH
        fractions = [ring.fraction(rates[self.kernel(v)]) for v in self.levels]
        tops, self.denominator = over_common_denominator(fractions)
        self.slopes = dict(zip(self.levels, tops))

    def kernel(self, v: int) -> Tree:
        """Return the tree that a variable stands for."""
        return self.ring.kernels[v // WIDTH]

    def scaled_derivative(self, p: Poly) -> Poly:
        """Return the derivative of a polynomial, times the tower's denominator."""
        total = {}  # type: Poly
        for v, slope in self.slopes.items():
            accumulate(total, pmul(pdiff(p, v), slope))
        return total

    def derive(self, f: Fraction) -> Fraction:
        """Return the derivative of a fraction."""
        top, bottom = f
        slope = cross(self.scaled_derivative(top), bottom, top, self.scaled_derivative(bottom))
        return lowest_terms(slope, pmul(self.denominator, pmul(bottom, bottom)))


def _height(kernel: Tree, x: str) -> int:
    """Return a rank that puts a kernel above everything that its derivative needs."""
    inside = kernels(kernel, x)
    return (
        2 * len(inside)
        + (kernel != x and kernel[0] != "log")
        + 2 * sum([k[0] == "^" and has(k[1], x) for k in inside])
    )
