"""Decisions about constants and parameters: each is proved, or else raises Unsupported."""

from .._types import Tree
from ..build import substitute
from ..errors import MathError, Unsupported
from ..expr import add, mul
from ..functions import apply
from ..number import is_number, parts, qadd, qmul, ratio
from ..signs import COMPLEX, NEGATIVE, POSITIVE, ZERO, is_real, signs
from ..text import to_text
from ..tree import as_power, factors, free_symbols, head, nodes, terms


def tidy(tree: Tree) -> Tree:
    """Simplify, but load the simplifier only if there is a sum to work on."""
    if "+" not in [head(node) for node in nodes(tree)]:
        return tree
    from ..algebra.simplify import simplify

    return simplify(tree)


def distribute(a: Tree, b: Tree) -> Tree:
    """Return a*b, multiplied out one level deep."""
    if is_number(a) and is_number(b):
        return qmul(a, b)
    return add(*[mul(p, q) for p in terms(a) for q in terms(b)])


def logarithm(u: Tree) -> Tree:
    """Return log(u), split at positive factors down to primes, so that equal ones cancel."""
    found, rest = [], []
    for factor in factors(u):
        base, exponent = as_power(factor)
        if signs(base) != POSITIVE or not is_real(exponent):
            rest.append(factor)
        elif is_number(base):
            from ..surd import small_factors

            for whole, direction in zip(parts(base), (1, -1)):
                for prime, count in small_factors(whole).items():
                    found.append(mul(direction * count, exponent, ("log", prime)))
        else:
            found.append(mul(exponent, apply("log", base)))
    return add(apply("log", mul(*rest)), *found)


def has_complex_part(tree: Tree) -> bool:
    """Tell whether some constant inside a tree is not real."""
    for node in nodes(tree):
        if head(node) not in ("+", "*", ",") and not free_symbols(node) and signs(node) == COMPLEX:
            return True
    return False


def samples(symbols: list) -> list:
    """Return a few points {symbol: number}: small and large, of both signs, in both orders."""
    points = []
    for size, flip in ((1, 1), (-1, 1), (40, -1), (-40, -1), (9, 1), (17, 1)):
        point = {}
        for k, symbol in enumerate(symbols[:: -1 if size == 9 else 1]):
            size *= flip
            point[symbol] = ratio((abs(size) if symbol[-1] == "+" else size) * (7 + 6 * k * k), 31)
        points.append(point)
    return points


def _is_nonzero_at_samples(tree: Tree) -> bool:
    """Tell whether a tree has parameters, and is non-zero at each sample of them."""
    symbols = free_symbols(tree)
    try:
        return bool(symbols) and not any(
            [signs(substitute(tree, point)) & ZERO for point in samples(symbols)[:4]]
        )
    except MathError:
        return False


def is_null(tree: Tree) -> bool:
    """Tell whether a tree is zero. Parameters are generic, but abs(a) - a cannot be decided."""
    for factor in factors(tree):
        base = as_power(factor)[0]
        if type(base) is str or not signs(base) & ZERO or _is_nonzero_at_samples(base):
            continue
        if base != 0:
            from ..algebra.simplify import is_identically_zero

            if not is_identically_zero(base):
                raise Unsupported("cannot tell whether %s is zero" % to_text(base))
        return True
    return False


def sign_of(tree: Tree) -> int:
    """Return 1, 0 or -1 for a real constant, or for parameters that cannot change the sign."""
    known = signs(tree)
    if known & ZERO and is_null(tree):
        return 0
    if known & ~ZERO not in (POSITIVE, NEGATIVE):
        raise Unsupported("the answer depends on the sign of " + to_text(tree))
    return 1 if known & POSITIVE else -1


def is_below(a: Tree, b: Tree) -> bool:
    """Tell whether a < b."""
    if is_number(a) and is_number(b):
        return parts(qadd(a, qmul(-1, b)))[0] < 0
    return sign_of(add(a, mul(-1, b))) < 0
