"""Proofs by algebra that a tree is zero, or real. Here False proves nothing.

Balls serve only to exclude: the other roots of a polynomial that the value is known to satisfy,
or the other multiples of 2*pi*I where its exponential is known to be 1.
"""

from .._types import Poly, Tree
from ..arith.errors import LimitError, Unsupported, spend
from ..arith.number import is_number
from ..expr.canonical import divide, mul, neg, power, sub
from ..expr.construct import build, substitute
from ..expr.rewriting import by_recurrences, calls, unopened_binders
from ..expr.signs import is_real, signs
from ..numeric.enclosure import constant_signs, nearest_integer
from ..poly.arith import FIELD, degree, lead, primitive, split
from ..trees.function_table import family
from ..trees.kinds import NEGATIVE, POSITIVE, ZERO
from ..trees.tree import as_power, factors, fold, free_symbols, head
from .exponential_form import exponential, exponential_form, is_algebraic
from .minimal import annihilator
from .product import factored
from .rewrite import cancel, multiply_out
from .ring import Ring
from .witness import is_single_valued


def normal_form(tree: Tree) -> Tree:
    """Return a tree in exponential form. A MathError shows that it has no value."""
    tree = by_recurrences(_with_plain_arguments(tree))
    ring = Ring([tree])
    # A relation among logarithms is found only where it is a factor on its own.
    has_logs = any([head(k) == "log" or family(head(k)) in ("arc", "area") for k in ring.kernels])
    value = exponential_form(factored(ring, ring.fraction(tree)) if has_logs else cancel(tree))
    sides = [node for node in calls(value, "sign") if is_real(node[1])]
    return substitute(value, {("abs", side[1]): mul(side, side[1]) for side in sides})


def _with_plain_arguments(tree: Tree) -> Tree:
    """Write each constant argument as the integer, or the earlier argument, that it equals."""
    seen = []  # type: list[Tree]

    def plain(node: Tree, children: list) -> Tree:
        k = int(node[0] == "^" and node[1] == "E")
        u = children[k]
        if not (node[0] in ("+", "*") or is_number(u) or free_symbols(u)):
            for other in [nearest_integer(u)] + seen:
                gap = sub(u, other)
                if constant_signs(gap, 1) & ZERO and proves_zero(exponential_form(gap)):
                    children[k] = other
                    break
            else:
                seen.append(u)
        return node if tuple(children) == node[1:] else build(node[0], children)

    return fold(tree, plain, unopened_binders(tree))


def proves_zero(value: Tree) -> bool:
    """Tell whether a tree in normal form is proved to be zero wherever it is defined."""
    for base, exponent in map(as_power, factors(value)):
        try:
            if signs(exponent) == POSITIVE and _is_zero_sum(base):
                return True
        except Unsupported:  # the degree is too high
            pass
    return False


def _is_zero_sum(value: Tree) -> bool:
    """Do the same for one factor."""
    ring, rest = _unproved_part(value)
    # There may be one relation among logarithms, or one for each product of other kernels.
    logs = [k for k in ring.kernels if head(k) == "log" or k in ("pi", "I")]
    groups = split(rest, 0, ~_fields(ring, logs))
    if all([_is_relation(ring, group) for group in groups.values()]):
        return True
    return len(groups) > 1 and _is_relation(ring, rest)


def _fields(ring: Ring, kernels: list) -> int:
    """Return the bits of a monomial that hold the exponents of some kernels."""
    return sum([FIELD << ring.variable(kernel) for kernel in kernels])


def _unproved_part(value: Tree) -> tuple[Ring, Poly]:
    """Return a ring, and the value's numerator less the terms whose coefficients are zero."""
    ring = Ring([value])
    top = ring.reduce(ring.raw_fraction(value))[0]
    constants = [k for k in ring.kernels if not free_symbols(k)]
    # The roots, and whatever stands under them, make up the coefficients.
    roots = [k for k in constants if is_algebraic(k) or head(as_power(k)[0]) in ("+", "*")]
    fields = _fields(ring, roots if all(map(is_algebraic, roots)) else constants)
    rest = {}
    for key, coefficient in split(top, 0, ~fields).items():
        if not _is_zero_root(ring.tree(coefficient)):
            rest.update({key + k: c for k, c in coefficient.items()})
    return ring, rest


def _is_zero_root(constant: Tree) -> bool:
    """Tell whether a constant is a root of some z^k*q(z), but surely not of q."""
    if not constant_signs(constant, 1) & ZERO:
        return False
    ring = Ring([constant])
    f, z = annihilator(ring, constant)
    lowest = min(f) >> z << z
    ring.kernels[-1] = constant
    return bool(lowest) and not signs(ring.tree({k - lowest: c for k, c in f.items()})) & ZERO


def _is_relation(ring: Ring, f: Poly) -> bool:
    """Tell whether f is a multiple of a sum of logarithms that is zero.

    That is so if the sum's exponential is 1, and the sum is either real or small.
    """
    for kernel in ring.kernels:
        v = ring.variable(kernel)
        if head(kernel) == "log" and degree(f, v) == 1:
            gap = multiply_out(cancel(divide(ring.tree(f), ring.tree(primitive(lead(f, v))))))
            if free_symbols(gap):
                is_bounded = is_real(gap)
            else:
                is_bounded = constant_signs(("+", 1, ("*", -1, ("abs", gap)))) == POSITIVE
            return is_bounded and not _unproved_part(sub(exponential(gap), 1))[1]
    return False


def proves_real(tree: Tree) -> bool:
    """Tell whether a tree is proved to equal its complex conjugate."""
    tree = by_recurrences(_with_plain_arguments(tree))
    try:
        return proves_zero(normal_form(sub(tree, _conjugated(tree))))
    except (LimitError, Unsupported):
        spend()  # raises again if it was the limit on work
        return False


def _conjugated(tree: Tree) -> Tree:
    """Return the complex conjugate of a tree, or raise Unsupported."""
    known = unopened_binders(tree)
    if not all(map(is_real, known)):
        raise Unsupported
    known["I"] = neg("I")
    return fold(tree, _conjugate, known)


def _conjugate(node: Tree, children: list) -> Tree:
    """Return the conjugate of a node, given those of its children. A cut breaks the symmetry."""
    if is_real(node):
        return node
    name, below = node[0], signs(node[1])
    if name == "^" and below == NEGATIVE and not is_single_valued(node):
        return mul(power(neg(node[1]), children[1]), power(-1, neg(children[1])))
    if is_single_valued(node) or name in ("^", "log") and not below & NEGATIVE:
        return build(name, children)
    form = exponential_form(node)
    if name in ("^", "log") or head(form) == name:
        raise Unsupported
    return _conjugated(form)
