"""Factors over the integers of a polynomial in one variable (Davenport 3)."""

from .._types import Any, Callable, Poly
from ..arith.errors import spend
from ..arith.number import iroot
from .arith import pquo, primitive
from .modular import (
    dense,
    distinct_degree,
    equal_degree,
    madd,
    mdiff,
    mdivide,
    mgcd,
    mgcdex,
    mmul,
    mmul_modulo,
    monic,
    sparse,
    trimmed,
)

PRIMES_TRIED = 3
FEW_FACTORS = 6  # with no more than these, recombining costs less than another prime


def _best_prime(f: list[int]) -> tuple[int, list]:
    """Return a small prime that keeps f square-free and gives few factors, and those factors."""
    tried = []  # type: list
    p = 1
    while len(tried) < PRIMES_TRIED and (not tried or min(tried)[0] > FEW_FACTORS):
        p += 1
        if f[-1] % p and all([p % d for d in range(2, iroot(p, 2) + 1)]):
            reduced = monic(trimmed(f, p), p)
            if len(mgcd(reduced, mdiff(reduced, p), p)) == 1:
                groups = distinct_degree(reduced, p)
                tried.append((sum([(len(g) - 1) // d for g, d in groups]), p, groups))
    _, p, groups = min(tried)
    return p, equal_degree(groups, p)


def _product(leading: int, factors: Any, modulus: int) -> list[int]:
    """Multiply factors under an imposed leading coefficient."""
    product = [leading]
    for factor in factors:
        product = mmul(factor, product, modulus)
    return product


def _lifted(f: list[int], factors: list, p: int) -> tuple[list, int]:
    """Lift monic factors modulo p linearly, past Mignotte's bound. Return them and the modulus."""
    reduced = trimmed(f, p)
    inverses = [mgcdex(mdivide(reduced, g, p)[0], g, p)[0] for g in factors]
    # Enough for factors of up to half the degree; a larger one is found from its cofactor.
    bound = iroot(sum([c * c for c in f]), 2) + 1 << len(f) // 2 + 1
    lifted = list(factors)
    modulus = p
    while modulus <= bound:
        wider = modulus * p
        error = [c // modulus for c in madd(f, _product(f[-1], lifted, wider), -1, wider)]
        for k, g in enumerate(factors if error else ()):
            step = mmul_modulo(mdivide(error, g, p)[1], inverses[k], g, p)
            lifted[k] = madd(lifted[k], step, modulus, wider)
        modulus = wider
    return lifted, modulus


def recombine(f: Poly, pieces: list, divisor_from: Callable) -> list[Poly]:
    """Return the irreducible factors of f, each of which some subset of the pieces stands for.

    divisor_from(f, subset, others) gives a candidate or None. Subsets are tried by rising size.
    """
    found = []
    count = 1
    while 2 * count <= len(pieces):
        chosen = list(range(count))
        while chosen:
            spend(len(pieces))
            others = [piece for k, piece in enumerate(pieces) if k not in chosen]
            candidate = divisor_from(f, [pieces[k] for k in chosen], others)
            quotient = candidate and pquo(f, candidate)
            if quotient:
                found.append(candidate)
                f, pieces = quotient, others
                break
            # Step to the next subset in lexicographic order.
            while chosen and chosen[-1] == len(pieces) - count + len(chosen) - 1:
                chosen.pop()
            if chosen:
                start = chosen.pop() + 1
                chosen += list(range(start, start + count - len(chosen)))
        else:
            count += 1
    return found + [f]


def univariate_factors(f: Poly, v: int) -> list[Poly]:
    """Return the irreducible factors of a primitive square-free polynomial in v alone."""
    p, factors = _best_prime(dense(f, v))
    if len(factors) == 1:
        return [f]
    factors, modulus = _lifted(dense(f, v), factors, p)
    half = modulus // 2

    def divisor_from(rest: Poly, subset: list, others: list) -> Any:
        large = 2 * sum([len(g) - 1 for g in subset]) > max(rest) >> v
        if large:
            subset = others
        leading = rest[max(rest)]
        trailing = leading
        for g in subset:
            trailing = (trailing * g[0] + half) % modulus - half
        if trailing and leading * rest.get(0, 0) % trailing:
            return None
        balanced = [(c + half) % modulus - half for c in _product(leading, subset, modulus)]
        candidate = primitive(sparse(balanced, v))
        return pquo(rest, candidate) if large else candidate

    return recombine(f, factors, divisor_from)
