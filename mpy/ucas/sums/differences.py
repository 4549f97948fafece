"""Linear difference equations, solved by undetermined coefficients in a suitable basis."""

from .._types import Tree
from ..algebra.matrices import linear_solutions
from ..algebra.polynomials import coeffs
from ..algebra.rewrite import expand, multiply_out
from ..algebra.ring import Ring
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.functions import apply
from ..expr.rewriting import as_sines, calls
from ..poly.arith import FIELD, split
from ..special.recurrences import opened
from ..trees.tree import factors, has, head, terms
from .terms import WAVES, at, no_closed_form

DIFFERENCE = [-1, 1]  # The weights of u(k), u(k + 1), ... in an equation.
PARTNERS = {"sin": "cos", "cos": "sin", "sinh": "cosh", "cosh": "sinh"}


def _shifted(wave: Tree, k: str) -> Tree:
    """Write the wave of u + v, where v is free of k, in those of u. Multiples stay whole."""
    angle = multiply_out(wave[1])
    v = add(*[term for term in terms(angle) if not has(term, k)])
    name, u = wave[0], sub(angle, v)
    turned = mul(-1 if name == "cos" else 1, apply(PARTNERS[name], u), apply("sin" + name[3:], v))
    return add(mul(apply(name, u), apply("cos" + name[3:], v)), turned)


def fit(basis: list, weights: list, f: Tree, k: str) -> Tree:
    """Return a combination u of the basis for which the sum of weights[j]*u(k + j) is f.

    Each function of k counts as a variable of its own, so any solution is a true one.
    """
    unknowns = ["#%d" % j for j in range(len(basis))]
    u = add(*map(mul, unknowns, basis))
    gap = opened(sub(add(*[mul(weight, at(u, k, k, j)) for j, weight in enumerate(weights)]), f))
    gap = substitute(gap, {wave: _shifted(wave, k) for wave in calls(gap, WAVES)})
    ring = Ring([gap])
    mask = sum([FIELD << ring.variable(kernel) for kernel in ring.depending_on(k)])
    rows = split(ring.reduce(ring.raw_fraction(gap))[0], 0, mask)
    found = linear_solutions([ring.tree(rows[key]) for key in sorted(rows)], unknowns)
    if not found:
        raise no_closed_form()
    return add(*map(mul, as_sines(substitute(found[0], {c: 0 for c in unknowns}))[1:], basis))


def particular(weights: list, p: Tree, t: Tree, k: str) -> Tree:
    """Solve for a right-hand side p*t: a polynomial times powers, and a wave or harmonic number."""
    family = [t]
    for u in factors(t):
        if head(u) in PARTNERS:
            family.append(substitute(t, {u: (PARTNERS[u[0]], u[1])}))
            if u == t and weights == DIFFERENCE:  # Half a step back, as books have it.
                family = [expand(at(wave, k, k, ("/", -1, 2))) for wave in family]
        elif head(u) == "harmonic":
            family.append(divide(t, u))
    count = len(coeffs(p, k)) + len(weights) - 1
    return fit([mul(power(k, j), u) for j in range(count) for u in family], weights, mul(p, t), k)


def gosper(form: tuple, k: str) -> Tree:
    """Return the r for which r*t is an antidifference, given a term in `hypergeometric` form."""
    p, _, z, above, below = form
    top, bottom = mul(z, *[add(k, a) for a in above]), mul(*[add(k, b, -1) for b in below])
    degree = len(coeffs(p, k))
    cancelling = sub(add(*below), add(len(below), *above))  # The degree at which two terms cancel.
    if z == 1 and isinstance(cancelling, int):
        degree = max(degree, cancelling)
    return mul(bottom, fit([power(k, j) for j in range(degree + 1)], [neg(bottom), top], p, k))
