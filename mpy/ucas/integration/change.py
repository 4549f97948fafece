"""Changes of variable that need algebra: eliminating the old variable by its relation."""

from .._types import Rule, Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel, rationalised, separate
from ..algebra.ring import Ring
from ..arith.errors import Unsupported
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import build, instantiate, substitute
from ..expr.functions import apply
from ..expr.signs import POSITIVE, signs
from ..poly.arith import FIELD, coefficient, degree, pmul, pseudo_divide
from ..poly.fraction import lowest_terms
from ..poly.gcd import squarefree
from ..trees.tree import factors, fold, has, head
from .moves import fresh, integral, is_radical, kernels, slope
from .substitution import substitution

# For u = f(x): the inverse of f; then g and k, where g(u)^k is the root of 1 - x^2 or the like.
INVERSES = {
    "asin": ("sin", "cos", 1),
    "acos": ("cos", "sin", 1),
    "atan": ("tan", "cos", -1),
    "asinh": ("sinh", "cosh", 1),
    "acosh": ("cosh", "sinh", 1),
    "atanh": ("tanh", "cosh", -1),
}

# An inverse function, and the exponential of it; for atan, of I times it.
EXPONENTIALS = """
atanh (1+u)/sqrt(1-u^2)  acoth (1+1/u)/sqrt(1-u^-2)  atan (1+I*u)/sqrt(1+u^2)
acsch 1/u+sqrt(1+u^-2)  asech 1/u+sqrt(1-u^2)/u
"""


def normal(f: Tree) -> Tree:
    """Return f cancelled, as a product of powers of square-free polynomials in its kernels."""
    ring = Ring([f])
    return factored(ring, ring.reduce(ring.fraction(f)), squarefree)


def _without(f: Tree, z: str, relation: Tree) -> Tree:
    """Rewrite f, a rational function of z, free of z. Its two sides must then be proportional."""
    if not has(f, z):
        return f
    ring = Ring([f, relation], [z])
    v = ring.variable(z)
    modulus = ring.fraction(relation)[0]
    top, bottom = [pseudo_divide(side, modulus, v) for side in ring.fraction(f)]
    result = lowest_terms(pmul(top[1], bottom[2]), pmul(bottom[1], top[2]))
    if max(degree(result[0], v), degree(result[1], v)) > 0:
        raise Unsupported("the old variable remains")
    return factored(ring, result, squarefree)


def eliminated(f: Tree, z: str, relation: Tree) -> "Tree | None":
    """Return f without z, given that relation = 0, a polynomial in z; or None if z stays."""

    def rebuild(node: Tree, children: list) -> Tree:
        if node[0] not in "+*" and not (node[0] == "^" and isinstance(node[2], int)):
            children = [_without(child, z, relation) for child in children]
        return node if tuple(children) == node[1:] else build(node[0], children)

    try:
        return _without(fold(f, rebuild), z, relation)
    except Unsupported:
        return None


def moebius_inverse(r: Tree, x: str, value: Tree) -> "Tree | None":
    """Solve r = value for x, where r is (a*x + b)/(c*x + d); None for any other r."""
    if kernels(r, x):
        return None
    ring = Ring([r], [x])
    v = ring.variable(x)
    fraction = ring.fraction(r)
    if max(degree(fraction[0], v), degree(fraction[1], v)) != 1:
        return None
    a, b, c, d = [ring.tree(coefficient(side, v, k)) for side in fraction for k in (1, 0)]
    return divide(sub(mul(d, value), b), sub(a, mul(c, value)))


def change_variable(f: Tree, x: str, inverse: Tree, u: str, known: dict) -> Tree:
    """Return the integrand in u, where x = inverse and `known` gives some parts of f directly."""
    known[x] = inverse
    return mul(substitute(f, known), normal(derivative(inverse, u)))


def powers_of(base: Tree, parts: list, root: Tree, n: int) -> dict:
    """Map the radicals of a base among the parts to powers of `root`, its n-th root."""
    return {k: power(root, mul(k[2], n)) for k in parts if is_radical(k) and k[1] == base}


def collect_kernels(f: Tree, x: str) -> Rule:
    """Cancel, and gather the terms that have the same kernels.

    An algebraic integrand loses the radicals in its denominator; a rational one, the surds.
    """
    parts = kernels(f, x)
    ring = Ring([f], [x])
    top, bottom = fraction = ring.reduce(ring.fraction(f))
    if all([is_radical(part) for part in parts]):
        top, bottom = rationalised(ring, fraction, lambda r: has(r, x) or not parts)
    mask = sum([FIELD << ring.variable(k) for k in ring.depending_on(x) if k != x])
    if len({key & mask for key in bottom}) > 1:
        mask = 0  # over a sum of kernels, the terms are seldom integrable alone
    groups = {}  # type: dict
    for key, c in top.items():
        groups.setdefault(key & mask, {})[key] = c
    g = add(*[factored(ring, lowest_terms(group, bottom), squarefree) for group in groups.values()])
    if g != f:
        first = "Cancel" if bottom == fraction[1] else "Rationalise the denominator"
        yield (first + ", and collect like terms",), integral(g, x), None


def exponentiate_inverse(f: Tree, x: str) -> Rule:
    """Write the exponential of an inverse hyperbolic function with radicals."""
    entries = EXPONENTIALS.split()
    known = {}
    for kernel in kernels(f, x):
        count, inner = separate(kernel[-1], x)
        if kernel[1] == "E" and head(inner) in entries:
            count = divide(count, "I") if inner[0] == "atan" else count
            if not has(count, "I"):
                value = instantiate(entries[entries.index(inner[0]) + 1], inner[1])
                if not isinstance(count, int):  # then one root of the square is simpler
                    value, count = normal(power(value, 2)), divide(count, 2)
                known[kernel] = power(value, count)
    if known:
        yield ("Write the exponential with radicals",), integral(substitute(f, known), x), None


def invert_kernel(f: Tree, x: str) -> Rule:
    """Substitute u for a logarithm, an inverse function or a Moebius argument, solving for x."""
    parts = kernels(f, x)
    for kernel in parts:
        name, inner = kernel[0], kernel[-1]
        u = fresh(f, name == "acosh")
        known = {kernel: u}  # type: dict
        if len(parts) == 1 and kernel in factors(f) and (name == "log" or name in INVERSES):
            return  # integration by parts has already found all that this would
        if name == "log":
            value = power("E", u)  # type: Tree
        elif name in INVERSES:
            inverse, other, exponent = INVERSES[name]
            value = apply(inverse, u)
            square = power(inner, 2)
            square = add(square, -1) if name == "acosh" else add(1, square)
            if name in ("asin", "acos", "atanh"):
                square = sub(2, square)
            for radical in parts:
                multiple = is_radical(radical) and cancel(divide(radical[1], square))
                if multiple and not has(multiple, x) and signs(multiple) == POSITIVE:
                    root = power(apply(other, u), mul(2 * exponent, radical[2]))
                    known[radical] = mul(power(multiple, radical[2]), root)
        elif name != "^" or not has(kernel[1], x):
            if slope(inner, x):
                continue
            kernel, value, known = inner, u, {inner: u}
        else:
            continue
        solved = moebius_inverse(inner, x, value)
        if solved is not None:
            yield substitution(u, kernel, change_variable(f, x, solved, u, known))
