"""Reading a product as a power of X times a few kernels, on the range from 0 to 1 or to oo.

A kernel is (kind, r, q, a, c), and stands for a function of t = X^r:

    exp           exp(-a*t)
    wave          cos(a*t + c)
    plus          (1 + a*t)^q
    cut           (1 - t)^q, on the range from 0 to 1
    trinomial     (1 + c*t + a*t^2)^q
    bose, fermi   (1 - exp(-a*t))^q and (1 + exp(-a*t))^q
    gas           (1 + c*exp(-a*t))^q, for any other c
    another name  that function of a*t, to the power q

Unsupported is raised for whatever has no such form.
"""

from .._types import Tree
from ..algebra.decide import is_null, sign_of
from ..algebra.rewrite import cancel, multiply_out, separate, together
from ..arith.errors import Unsupported
from ..arith.number import HALF
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.functions import apply
from ..expr.signs import is_nonnegative, is_real
from ..trees.tree import as_power, factors, free_symbols, has, head, terms

X = "#t+"  # the variable, which is positive
KIND, RATE = 0, 1  # fields of a kernel


def require_positive(u: Tree) -> None:
    """Raise Unsupported unless u is proved to be positive."""
    if sign_of(u) < 1:
        raise Unsupported


def _monomial(u: Tree) -> tuple:
    """Return (a, r), where u is a*X^r."""
    a, rest = separate(u, X)
    base, r = as_power(rest)
    if base != X or has(r, X):
        raise Unsupported
    return a, r


def _split_sum(u: Tree) -> dict:
    """Return a sum as {part in X: coefficient}. The constant in an exponent goes to the latter."""
    groups = {}  # type: dict
    for term in terms(multiply_out(u)):
        constant, rest = separate(term, X)
        for base, exponent in map(as_power, factors(rest)):
            for addend in terms(multiply_out(exponent)) if base == "E" else ():
                if not has(addend, X):
                    constant = mul(constant, power("E", addend))
                    rest = mul(rest, power("E", neg(addend)))
        groups[rest] = add(groups.get(rest, 0), constant)
    return groups


def _is_small(ratio: Tree) -> bool:
    """Tell whether a ratio of two terms is a positive power of X, or an exponential that decays."""
    base, exponent = as_power(ratio)
    return sign_of(exponent) == (-1 if base == "E" else 1)


def _normal_sum(u: Tree) -> tuple:
    """Write a sum as c*lead*(1 + small terms); return c, lead and [(coefficient, small part)]."""
    groups = _split_sum(u)
    for lead in groups if len(groups) < 4 else ():
        others = sorted([part for part in groups if part != lead], key=repr)
        small = [
            (cancel(divide(groups[part], groups[lead])), divide(part, lead)) for part in others
        ]
        if all([_is_small(ratio) for _, ratio in small]):
            return groups[lead], lead, small
    raise Unsupported


def _require_no_zero(small: list, top: Tree, is_radicand: bool) -> None:
    """Raise Unsupported unless 1 + small terms is positive on the range.

    Up to 1, a parameter is taken to keep a radicand so, as its root would not be real otherwise.
    """
    for a, ratio in small:
        is_bounded = len(small) == 1 and (top == 1 or as_power(ratio)[0] == "E")
        room = add(a, int(is_bounded))
        is_taken = is_radicand and top == 1 and free_symbols(a) and not is_nonnegative(neg(room))
        if not is_taken and sign_of(room) < 0:
            raise Unsupported


def split_power(base: Tree, exponent: Tree, top: Tree) -> Tree:
    """Return base^exponent as a product of powers of X, of exponentials and of normal sums."""
    is_whole = isinstance(exponent, int)
    constant, rest = separate(together(base), X)
    found = []
    for factor in factors(rest) if rest != 1 else ():
        u, k = as_power(factor)
        if head(u) == "+" and not has(k, X):
            outside, lead, small = _normal_sum(u)
            if not (is_whole and isinstance(k, int)):
                _require_no_zero(small, top, not isinstance(k, int) or k % 2 == 1)
            u = add(1, *[mul(*pair) for pair in small])
            constant = mul(constant, power(outside, k))
            found += [split_power(lead, mul(k, exponent), top), power(u, mul(k, exponent))]
        elif head(u) == "abs":
            found.append(split_power(power(u[1], 2), mul(HALF, k, exponent), top))
        elif not has(u, X):
            require_positive(u)
            found.append(power("E", multiply_out(mul(k, exponent, apply("log", u)))))
        elif u == X or is_whole and isinstance(k, int):
            found.append(power(u, mul(k, exponent)))
        else:
            raise Unsupported
        if not is_real(k):
            raise Unsupported
    return mul(power(constant, exponent), *found)


def _of_sum(u: Tree, q: Tree, top: Tree) -> tuple:
    """Return the kernel of a power of a normal sum."""
    if len(u) == 4:
        (c, r), (a, double) = map(_monomial, u[2:])
        if r == mul(2, double):
            c, r, a, double = a, double, c, r
        if double != mul(2, r):
            raise Unsupported
        return "trinomial", r, q, a, c
    rest, c = _split_sum(u[2]).popitem()
    base, exponent = as_power(rest)
    if base == "E":
        kind = "bose" if c == -1 else "fermi" if c == 1 else "gas"
        a, r = _monomial(neg(exponent))
        return kind, r, q, a, c
    return "cut" if top == 1 and is_null(add(c, 1)) else "plus", _monomial(rest)[1], q, c, 0


def kernels_of(product: Tree, top: Tree) -> tuple:
    """Return (constant, exponent of X, sorted kernels), for a product from `split_power`."""
    constant, rest = separate(product, X)
    exponent = 0  # type: Tree
    found = []  # type: list
    for u, q in map(as_power, factors(rest) if rest != 1 else ()):
        name = head(u)
        if u == "E":
            for part, a in _split_sum(q).items():
                if part == 1:
                    constant = mul(constant, power("E", a))
                elif part == ("log", X):
                    exponent = add(exponent, a)
                else:
                    found.append(("exp", _monomial(part)[1], 1, neg(a), 0))
        elif has(q, X) or not is_real(q) or name and name != "+" and u[2:]:
            raise Unsupported
        elif u == X:
            exponent = add(exponent, q)
        elif name == "+":
            found.append(_of_sum(u, q, top))
        elif name in ("sin", "cos") and q == 1:
            groups = _split_sum(u[1])
            phase = groups.pop(1, 0)
            a, r = _monomial(add(*[mul(*pair) for pair in groups.items()]))
            found.append(("wave", r, 1, a, sub(phase, mul(HALF, "pi", int(name == "sin")))))
        else:
            a, r = _monomial(u[1])
            found.append((name, r, q, a, 0))
    if top == 1 and "cut" not in [kernel[KIND] for kernel in found]:
        found.append(("cut", found[0][RATE] if found else 1, 0, -1, 0))
    return constant, multiply_out(exponent), sorted(found, key=repr)
