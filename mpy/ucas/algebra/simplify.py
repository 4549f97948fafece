"""The `simplify` command: from the leaves up, try several normal forms and keep the shortest.

Every rewriting holds wherever the input is defined, for principal values and real symbols.
"""

from .._types import Poly, Tree
from ..build import build, instantiate
from ..calculus.decide import logarithm
from ..errors import LimitError, meter
from ..expr import absolute, add, divide, mul, neg, power, sqrt, sub
from ..functions import apply
from ..number import HALF, is_number, parts
from ..poly.arith import degree, pquo
from ..poly.gcd import squarefree
from ..signs import POSITIVE, is_nonnegative, is_real, signs
from ..table import CIRCULAR, DEFINITION, row
from ..text import to_text
from ..tree import as_power, as_scaled, factors, fold, free_symbols, head, nodes, terms
from .product import factored
from .rewrite import BINDERS, common_factor, multiply_out, rationalised
from .ring import Ring

WORK_PER_NODE = 60000
ROOT_BELOW = 3  # what a surd in a denominator adds to the length
LONGEST_PRODUCT = 12  # of factors written out for a factorial, or gathered under a log


def length(f: Tree) -> tuple:
    """Return (names and numbers, characters) in the printed form."""
    text = to_text(f)
    words = len("".join([" " if c in "+-*/()," else c for c in text]).split())
    for node in nodes(f):
        base, exponent = as_power(node)
        if exponent == -1 and head(base) == "+" and not free_symbols(base):
            words += ROOT_BELOW * any([head(as_power(part)[1]) == "/" for part in nodes(base)])
    return words, len(text)


def shortest(forms: list) -> Tree:
    """Return the first of the shortest trees."""
    ranked = [(length(f), k) for k, f in enumerate(forms) if f not in forms[:k]]
    return forms[min(ranked)[1]]


def rational_forms(ring: Ring, f: Tree) -> list:
    """Return f in lowest terms, expanded and factored, with roots cleared from below."""
    fraction = ring.reduce(ring.fraction(f))
    fractions = [fraction]
    if max(fraction[1]) and len(fraction[1]) < 9:
        # The conjugate of a root with symbols in it may vanish, so it must cancel altogether.
        cleared = rationalised(ring, fraction, lambda radicand: True)
        if max(cleared[1]):
            cleared = rationalised(ring, fraction, lambda radicand: not free_symbols(radicand))
        if cleared != fraction:
            fractions.append(cleared)
    forms = []
    for fraction in fractions:
        forms.append(ring.quotient(fraction))
        if len(fraction[0]) + len(fraction[1]) > 2:
            forms.append(_tidy_product(ring, *fraction))
    return forms


def _tidy_product(ring: Ring, top: Poly, bottom: Poly) -> Tree:
    """Return a fraction factored, but with a radicand kept whole to join its root."""
    whole = []
    for v, _, (radicand, _) in ring.relations():
        while max(radicand) and degree(top, v) + degree(bottom, v) > 0 and pquo(bottom, radicand):
            bottom = pquo(bottom, radicand)
            whole.append(power(ring.tree(radicand), -1))
    f = mul(factored(ring, (top, bottom)), *whole)
    sums = [factor for factor in factors(f) if head(factor) == "+"]
    return shortest([f] + [mul(-1, divide(f, factor), neg(factor)) for factor in sums])


def _opened_root(u: Tree, exponent: Tree) -> Tree:
    """Return u^exponent, with squares taken out and sqrt(a + b*sqrt(c)) denested."""
    if free_symbols(u):
        ring = Ring([u])
        return power(factored(ring, ring.fraction(u), squarefree), exponent)
    if len(u) == 3 and parts(exponent)[1] == 2:
        for a, b in (u[1:], u[:0:-1]):
            gap = sqrt(sub(power(a, 2), power(b, 2)))
            if signs(a) == POSITIVE and is_number(divide(gap, a)) and is_real(b):
                larger, smaller = sqrt(mul(HALF, add(a, gap))), sqrt(mul(HALF, sub(a, gap)))
                return power(add(larger, mul(apply("sign", b), smaller)), exponent[1])
    return power(u, exponent)


def _opened_log(u: Tree) -> Tree:
    """Return log(u), split as far as the principal value allows."""
    base, exponent = as_power(u)
    if is_number(exponent) and abs(parts(exponent)[0]) < parts(exponent)[1]:
        return mul(exponent, logarithm(base))
    if isinstance(exponent, int) and is_real(base) and is_nonnegative(u):
        return mul(exponent, logarithm(absolute(base)))
    return logarithm(u)


def _opened(f: Tree) -> Tree:
    """Write roots, logs, inverse functions and factorials in pieces that may cancel."""
    factorials = [node[1] for node in nodes(f) if head(node) == "factorial"]

    def open_node(node: Tree, children: list) -> Tree:
        name, u = node[0], children[0]
        if name == "log":
            return _opened_log(u)
        if name == "^" and head(u) == "+" and head(children[1]) == "/":
            return _opened_root(u, children[1])
        if name in ("acos", "asinh", "atanh"):
            return instantiate(row(name)[DEFINITION], u)
        if name == "factorial":
            gaps = [sub(u, other) for other in factorials]
            gap = max([0] + [k for k in gaps if isinstance(k, int) and k < LONGEST_PRODUCT])
            return mul(build(name, [add(u, -gap)]), *[add(u, -k) for k in range(gap)])
        return build(name, children)

    return fold(f, open_node, _binders(f))


def _gathered_logs(f: Tree) -> Tree:
    """Join the logs of a sum. All arguments but one must be positive, and that one keeps power 1."""
    logs = [term for term in terms(f) if head(as_scaled(term)[1]) == "log"]
    if len(logs) < 2:
        return f
    unsure = [term for term in logs if not is_nonnegative(as_scaled(term)[1][1])]
    unit = as_scaled(unsure[0] if unsure else common_factor(logs))[0]
    inside = []
    for term in logs:
        count, log = as_scaled(divide(term, unit))
        if term not in unsure[1:] and isinstance(count, int) and abs(count) < LONGEST_PRODUCT:
            inside.append(power(log[1], count))
            f = sub(f, term)
    product = mul(*inside)
    if is_number(product) and parts(product)[0] < parts(product)[1]:
        product, unit = power(product, -1), neg(unit)
    product = shortest([product] + rational_forms(Ring([product]), product))
    return add(f, mul(unit, apply("log", product)))


def _as_power_of_base(exponent: Tree) -> Tree:
    """Return exp(exponent), with each exp(v*log(u)) written u^v."""
    found = []
    for term in terms(multiply_out(exponent)):
        logs = [factor for factor in factors(term) if head(factor) == "log"]
        found.append(power(logs[0][1], divide(term, logs[0])) if logs else power("E", term))
    return mul(*found)


def _forms(f: Tree, found: list) -> None:
    """Append other ways to write f to `found`, the cheap ones first."""
    name = head(f)
    base, exponent = as_power(f)
    if name == "^" and not is_number(exponent):
        found.append(_as_power_of_base(mul(exponent, apply("log", base))))
        return
    opened = _opened(f)
    found.append(opened)
    if name not in ("+", "*") and not (name == "^" and head(base) == "+"):
        return
    for form in (f,) if opened == f else (f, opened):
        found += rational_forms(Ring([form]), form)
        found.append(multiply_out(form))
    found += [_gathered_logs(form) for form in found]
    kinds = [node[1] if head(node) == "^" else head(node)[:3] for node in nodes(f)]
    if kinds.count("E") > 1 or any([kind in CIRCULAR + ("abs", "sig") for kind in kinds]):
        from .identities import add_identities

        add_identities(found)


def _binders(f: Tree) -> dict:
    """Return the table that makes `fold` leave integrals and root sums as they are."""
    return {node: node for node in nodes(f) if head(node) in BINDERS}


def _simplify_node(node: Tree, children: list) -> Tree:
    """Return the shortest form that turns up within a bounded search."""
    f = build(node[0], children)
    if all([head(as_power(factor)[0]) in ("", "/") for factor in factors(f)]) and len(nodes(f)) < 4:
        return f
    found = [f]
    ceiling = meter[2]
    meter[2] = min(ceiling, meter[0] + WORK_PER_NODE)
    try:
        _forms(f, found)
    except LimitError:
        if meter[0] > ceiling:
            raise
    finally:
        meter[2] = ceiling
    return shortest(found)


def simplify(f: Tree) -> Tree:
    """Return the shortest form found, which is never longer than f."""
    return shortest([f, fold(f, _simplify_node, _binders(f))])


def is_identically_zero(f: Tree) -> bool:
    """Tell whether f is proved to be zero. False proves nothing."""
    if simplify(f) == 0:
        return True
    from .algebraic import vanishes

    return bool(vanishes(f))
