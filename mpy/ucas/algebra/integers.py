"""The commands on integers: primality, factoring and Chinese remainders."""

from .._types import Tree
from ..api.commands import checked
from ..arith.errors import MathError, spend
from ..arith.number import bit_length, igcd, iroot

SMALL_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
BATCH = 64  # steps of Pollard's walk that share one gcd


def isprime(n: int) -> bool:
    """Apply the test of Baillie, Pomerance, Selfridge and Wagstaff.

    It is known to be right below 2^64. Above, False is proved, and no wrong True is known.
    """
    for p in SMALL_PRIMES:
        if n % p == 0:
            return n == p
    if n < 41 * 41:
        return n > 1
    # With p = 2 + 1/2 the sequence is 2^k + 2^-k, and its test is Miller and Rabin's to the base 2.
    if not _passes_lucas(n, (n + 5) // 2, n - 1) or iroot(n, 2) ** 2 == n:
        return False
    p = 3
    while _jacobi(p * p - 4, n) > 0:
        p += 1
    return _jacobi(p * p - 4, n) < 0 and _passes_lucas(n, p, n + 1)


def _jacobi(a: int, n: int) -> int:
    """Return the Jacobi symbol of a > 0 over an odd n, by quadratic reciprocity."""
    sign = 1
    while a:
        if a % 2:
            flip = a % 4 == n % 4 == 3
            a, n = n % a, a
        else:
            flip = n % 8 in (3, 5)
            a //= 2
        if flip:
            sign = -sign
    return sign if n == 1 else 0


def _passes_lucas(n: int, p: int, order: int) -> bool:
    """Apply the extra strong test to the Lucas sequence 2, p, p^2 - 2, ... modulo n.

    If n is a prime, the sequence repeats after `order` terms.
    """
    twos = 0
    while not order >> twos & 1:
        twos += 1
    bits = bit_length(order)
    cost = 1 + (bits >> 8) ** 2
    v, following = 2, p
    for k in range(bits - 1, 0, -1):  # v is the term whose index is order >> k + 1
        spend(cost)
        between = (v * following - p) % n
        if order >> k & 1:
            v, following = between, (following * following - 2) % n
        else:
            v, following = (v * v - 2) % n, between
        if k == twos and v in (2, n - 2) and (2 * following - p * v) % n == 0:
            return True
        if 1 < k <= twos and not v:
            return True
    return False


def _divisor(n: int) -> int:
    """Return a proper divisor of a composite that is no power, by Pollard's rho in Brent's form."""
    cost = 8 + (bit_length(n) >> 7) ** 2
    shift = 0
    while True:
        shift += 1
        batch = BATCH if shift == 1 else 1  # a batch may catch every factor at once
        walker = anchor = 2
        common = steps = 1
        while common == 1:
            if not steps & steps - 1:
                anchor = walker
            steps += 1
            spend(batch * cost)
            for _ in range(batch):
                walker = (walker * walker + shift) % n
                common = common * (walker - anchor) % n
            common = igcd(common, n)
        if common != n:
            return common


class Factors(dict):
    """A dict that prints in order, which MicroPython's does not."""

    def __repr__(self) -> str:
        return "{%s}" % ", ".join(["%s: %s" % pair for pair in sorted(self.items())])

    __str__ = __repr__


def factorint(n: int) -> Tree:
    """Return {prime: multiplicity}, with -1 for a negative n. The work limit ends the search."""
    from ..expr.surds import small_factors

    found = {0: 1} if not n else {-1: 1} if n < 0 else {}
    pending = [(abs(n) or 1, 1)]
    while pending:
        n, times = pending.pop()
        for part, k in small_factors(n).items():
            if isprime(part):
                found[part] = found.get(part, 0) + k * times
            else:
                divisor = _divisor(part)
                pending += [(divisor, k * times), (part // divisor, k * times)]
    return "value", Factors(sorted(found.items()))


def crt(moduli: list, residues: list) -> int:
    """Return the least non-negative integer with these residues. Moduli may share factors."""
    from ..poly.arith import inverse_mod

    if len(moduli) != len(residues):
        raise MathError("crt needs one residue for each modulus")
    value, period = 0, 1
    for modulus, residue in zip(moduli, residues):
        if checked("n", modulus) < 1:
            raise MathError("a modulus must be positive")
        common = igcd(period, modulus)
        gap, clash = divmod(checked("n", residue) - value, common)
        if clash:
            raise MathError("the congruences contradict each other")
        modulus //= common
        value += period * (gap * inverse_mod(period // common, modulus) % modulus)
        period *= modulus
    return value
