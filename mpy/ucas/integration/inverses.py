"""Logarithms and inverse functions, taken as the variable so that exponentials replace them."""

from .._types import Callable, Rule, Tree
from ..algebra.rewrite import cancel
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.functions import apply
from ..trees.tree import as_power, factors, fold, has, head, nodes
from .arcs import any_root
from .change import moebius_inverse, normal
from .hermite import weighted_reduction
from .moves import SPECIAL, fresh, integral, is_inverse, is_wave, kernels, slope, spread
from .poles import U, partial_parts
from .products import logarithmic_slope, split_weight
from .substitution import substitution
from .tidy import simplest

# An inverse function, and the function of it that is a square root.
ROOT_TABLE = """
asin cos  acos sin  atan cos  acot sin  asec tan  acsc cot
asinh cosh  acosh sinh  atanh cosh  acoth sinh  asech tanh  acsch coth
"""


def _is_logarithmic(node: Tree) -> bool:
    return node[0] == "log" or is_inverse(node)


def reduce_by_parts(f: Tree, x: str) -> Rule:
    """Integrate by parts just the share of an algebraic factor that has an algebraic integral."""
    u = 1  # type: Tree
    for factor in factors(f):
        if any([_is_logarithmic(node) or node[0] in SPECIAL for node in kernels(factor, x)]):
            if not (isinstance(as_power(factor)[1], int) and as_power(factor)[1] > 0):
                return
            u = mul(u, factor)
    for _, shown, _ in weighted_reduction(divide(f, u), x) if u != 1 else ():
        left = [node for node in nodes(shown) if head(node) == "Integral"]
        v = substitute(shown, {node: 0 for node in left})
        rest = substitute(sub(shown, v), {node: integral(mul(u, node[1]), x) for node in left})
        lower = [mul(c, integral(mul(v, part), x)) for c, part in spread(derivative(u, x), x)]
        sentence = "Integrate by parts: differentiate %s and integrate %s"
        yield (
            (sentence, u, simplest(derivative(v, x))),
            add(mul(u, v), rest, neg(add(*lower))),
            None,
        )


def inverse_substitution(f: Tree, x: str) -> Rule:
    """Substitute u for an inverse function. A root that is a multiple of its own root goes too."""
    entries = ROOT_TABLE.split()
    for kernel in filter(is_inverse, kernels(f, x)):
        u = fresh(f)
        inverse = moebius_inverse(kernel[1], x, apply(kernel[0][1:], u))
        if inverse is None:
            continue
        g = substitute(f, {kernel: u})
        weight = split_weight(mul(*[factor for factor in factors(g) if has(factor, x)]), x)[1]
        multiple = 1  # type: Tree
        if weight != 1:
            name = entries[entries.index(kernel[0]) + 1]
            multiple = divide(weight, apply(name, kernel))
            rational = any_root(power(multiple, 2))
            multiple = simplest(divide(multiple, rational))
            g = mul(divide(g, weight), rational, apply(name, u))
        if not kernels(g, x):
            g = mul(substitute(g, {x: inverse}), derivative(inverse, u))
            named = {k: "#" for k in kernels(g, u) if is_wave(k) and k[1] == u}
            waves = mul(*[part for part in factors(g) if not has(substitute(part, named), u)])
            sentence, shown, back = substitution(u, kernel, mul(divide(g, waves), normal(waves)))
            yield sentence, mul(multiple, shown), back


def line_in_disguise(f: Tree, x: str) -> Rule:
    """Write acoth(tanh(u)), atan(cot(u)) and their kin as u or -u, plus a constant."""
    for kernel in kernels(f, x):
        names = kernel[0][1:], head(kernel[1])
        for family in ("tan", "cot"), ("tanh", "coth"):
            if is_inverse(kernel) and names[0] in family and names[1] in family:
                sign = -1 if names[0] != names[1] and "tan" in family else 1
                rise, c = mul(sign, slope(kernel[1][1], x), x), fresh(f, False, "CKL")
                if rise:
                    known = {add(rise, c): kernel, c: sub(kernel, rise)}
                    yield (
                        ("Take %s = %s as a constant", c, known[c]),
                        integral(substitute(f, {kernel: add(rise, c)}), x),
                        lambda value, known=known: substitute(value, known),
                    )


def logarithm_substitution(f: Tree, x: str) -> Rule:
    """Substitute u = log(z), for a Moebius function z, where log(c*z^n) = n*u + constant."""
    for kernel in kernels(f, x):
        if kernel[0] != "log":
            continue
        rate = logarithmic_slope(kernel[1], x)
        if kernels(rate, x):
            continue
        lines = [p for _, p, _ in partial_parts(substitute(rate, {x: U}))[1]]
        lines = [substitute(p, {U: x}) for p in lines]
        if not lines:
            continue  # the logarithm of an exponential
        z = kernel[1]
        if moebius_inverse(z, x, 1) is None:
            z = divide(lines[0], mul(*lines[1:]))
        n = cancel(divide(rate, logarithmic_slope(z, x)))
        u, c = fresh(f), fresh(f, False, "CKL") if z != kernel[1] else 0
        inverse = moebius_inverse(z, x, power("E", u))
        if inverse is None or has(n, x):
            continue
        g = substitute(f, {kernel: add(mul(n, u), c)})
        known = {
            node: power("E", mul(node[2], u)) for node in kernels(g, x) if node[:2] == ("^", z)
        }
        known[x] = inverse
        g = mul(substitute(g, known), normal(derivative(inverse, u)))
        log = apply("log", z)
        sentence = ("Substitute %s = %s", u, log)  # type: tuple
        if c:
            words = "Substitute %s = %s, with the constant %s = %s"
            sentence = words, u, log, c, sub(kernel, mul(n, log))
        yield sentence, integral(g, u), _from_logarithm(u, z, c, sub(kernel, mul(n, u)))


def _from_logarithm(u: str, z: Tree, c: Tree, constant: Tree) -> Callable:
    """Return the function that puts log(z) for u, after a constant for its name c, if any."""

    def back(value: Tree) -> Tree:
        value = fold(substitute(value, {c: constant}), _tidy_arguments) if c else value
        known = {u: apply("log", z)}  # type: dict
        for node in kernels(value, u):
            if node[1] == "E" and slope(node[2], u):
                known[node] = mul(power(z, slope(node[2], u)), substitute(node, {u: 0}))
        return substitute(value, known)

    return back


def _tidy_arguments(node: Tree, children: list) -> Tree:
    if node[0] in SPECIAL or node[1] == "E":
        children[-1] = simplest(children[-1])
    return node if tuple(children) == node[1:] else build(node[0], children)
