"""The digits of a constant of any size, from balls that carry a power of ten.

A scaled ball (z, e) holds z*10^e, where z is about 1. Its exponent may itself be huge.
"""

from .._types import Any, Ball, Tree
from ..arith.errors import LimitError, Unsupported, spend
from ..arith.number import bit_length, check_bits, is_number, parts
from ..calculus.digits import rounded
from ..expr.canonical import mul, power, sub
from ..numeric.ball import (
    IM,
    RADIUS,
    RE,
    Imprecise,
    ball_add,
    ball_exp,
    ball_inverse,
    ball_log,
    ball_mul,
    ball_scale,
    real_sign,
    remembered,
    size,
)
from ..numeric.enclosure import accurate_ball, ball_of
from ..syntax.parser import formula
from ..trees.tree import head, nodes
from .held import released

STIRLING = "(u-1/2)*log(u)-u+log(2*pi)/2+v"  # log(gamma(u)), where v is the rest of the series
QUADRATURE_DIGITS = 15
ORDINARY = 30  # A root with fewer zeros than this needs no logarithm.
UNSEEN = -9  # A rough value that is lost in an error below this power of ten passes for zero.


def _shifted(z: Ball, places: int) -> Ball:
    """Return z*10^places."""
    return ball_scale(z, 10 ** max(places, 0), 10 ** max(-places, 0))


def _normal(z: Ball, exponent: int, bits: int) -> tuple:
    """Return z*10^exponent as a scaled ball."""
    places = (bit_length(size(z) + z[RADIUS]) - bits) * 3 // 10
    return _shifted(z, -places), exponent + places


def _product(u: tuple, v: tuple, bits: int) -> tuple:
    spend(bits >> 4)
    return _normal(ball_mul(u[0], v[0], bits), u[1] + v[1], bits)


def _logs_of_ten(count: int, bits: int) -> Ball:
    return ball_scale(remembered("log", ball_log, (10 << bits, 0, 0), bits), count)


def _exponential(z: Ball, bits: int) -> tuple:
    exponent = z[RE] // _logs_of_ten(1, bits)[RE]
    return _normal(ball_exp(ball_add(z, _logs_of_ten(-exponent, bits)), bits), exponent, bits)


def held_ball(node: Tree, bits: int, values: Any) -> Ball:
    """Return the value of a "." node."""
    a, b, radius = z = _shifted(ball_of(node[1], bits), node[2])
    return (a, b, radius + 10 * size(z) // 10 ** node[3]) if node[3] else z


def _scaled(f: Any, bits: int) -> tuple:
    """Return a constant as a scaled ball. May raise Imprecise."""
    name = head(f)
    if name == "/":
        name, f = "*", ("*", f[1], ("^", f[2], -1))
    if name == "." and not f[3]:
        return _scaled(f[1], bits)
    if name in ("+", "*"):
        total = _scaled(f[1], bits)
        for child in f[2:]:
            pair = total, _scaled(child, bits)
            if name == "*":
                total = _product(total, pair[1], bits)
            else:  # A term that is more than `bits` places smaller is all error.
                top = max(total[1], pair[1][1])
                z = ball_add(*[_shifted(w, max(e - top, -bits)) for w, e in pair])
                total = _normal(z, top, bits)
        return total
    if name == "^" and f[1] == "E":
        return _exponential(ball_of(f[2], bits), bits)
    if name in ("^", "log"):
        base = z, exponent = _scaled(f[1], bits)
        n = f[-1]
        if name == "^" and isinstance(n, int):
            total = base
            for bit in range(bit_length(n) - 2, -1, -1):
                total = _product(total, total, bits)
                if abs(n) >> bit & 1:
                    total = _product(total, base, bits)
            return total if n > 0 else (ball_inverse(total[0], bits), -total[1])
        is_ordinary = is_number(n) and abs(parts(n)[0]) * (abs(exponent) + 1) < ORDINARY
        if real_sign(z) > 0 and not is_ordinary:
            z = ball_add(ball_log(z, bits), _logs_of_ten(exponent, bits))
            if name == "log":
                return _normal(z, 0, bits)
            return _exponential(ball_mul(z, ball_of(n, bits), bits), bits)
    if name in ("factorial", "gamma"):
        from ..special.euler_maclaurin import bernoulli_tail

        u = ball_of(("+", f[1], int(name == "factorial")), bits)
        if u[RE] - u[RADIUS] >> bits > bits // 3:  # Stirling's series then needs no shift.
            values = {"u": u, "v": bernoulli_tail(bits, (0, 0, 0), u)[2]}
            return _exponential(ball_of(formula(STIRLING), bits, values), bits)
    return _normal(ball_of(f, bits), 0, bits)


def _settled(z: Ball, part: int, exponent: int, bits: int, digits: int) -> "tuple | None":
    """Return `rounded` of one part of a scaled ball, or None if its ends round apart."""
    low, high = [rounded(z[part] + gap, 1 << bits, digits) for gap in (-z[RADIUS], z[RADIUS])]
    return (0, 0) if not z[part] else (low[0], low[1] + exponent) if low == high else None


def decimal_parts(f: Tree, digits: int) -> list:
    """Return (n, e) for the real and the imaginary part of a constant: each rounds to n*10^e.

    Each n has so many digits; or as many as are right, where f holds a decimal that is not exact.
    """
    check_bits(digits * 10 // 3)
    if "Integral" in repr(f):
        from ..calculus.quadrature import with_integrals

        if digits > QUADRATURE_DIGITS:
            raise Unsupported("the quadrature gives at most 15 digits")
        f = with_integrals(f)
    if is_number(f):
        p, q = parts(f)
        return [rounded(p, q, digits), (0, 0)]
    is_rough = any([head(node) == "." and node[3] for node in nodes(f)])
    for spare in 64, 448, 1984:
        bits = digits * 10 // 3 + spare
        try:
            z, exponent = _scaled(f, bits)
        except Imprecise:
            continue
        for count in range(digits, 0, -1) if is_rough else [digits]:
            found = [_settled(z, part, exponent, bits, count) for part in (RE, IM)]
            if None not in found:
                return found
        if is_rough and size(z) <= z[RADIUS] and exponent < UNSEEN:
            return [(0, 0), (0, 0)]
    return _by_algebra(f, digits, bits)


def _by_algebra(f: Tree, digits: int, bits: int) -> list:
    """Return `decimal_parts` where no ball can settle a part, which may be zero or a tie."""
    from ..algebra.decide import is_real_value, is_zero
    from ..simplification.tidying import tidy

    simpler = released(f)
    if simpler == f:
        simpler = min(f, tidy(f), key=lambda tree: len(repr(tree)))
    if simpler != f:
        return decimal_parts(simpler, digits)
    z, bits = accurate_ball(f, 0, (bits,))
    found = []
    for part, unit in (RE, 1), (IM, "I"):
        pair = _settled(z, part, 0, bits, digits)
        if not pair:
            n, exponent = rounded(z[part] * (abs(z[part]) > z[RADIUS]), 1 << bits, digits + 1)
            exact = mul(n, power(10, exponent))
            gap = sub(f, mul(exact, unit))
            if not (is_zero(gap) or is_real_value(mul(gap, unit, "I"))):
                raise LimitError("too much cancellation to compute this number")
            pair = decimal_parts(exact, digits)[RE]
        found.append(pair)
    return found
