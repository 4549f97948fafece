"""The Fourier series of the sawtooth and its integrals: sums of sin(k*u)/k, cos(k*u)/k^2, ..."""

from .._types import Tree
from ..algebra.rewrite import multiply_out, separate
from ..expr.canonical import add, divide, mul, sub
from ..expr.construct import build, instantiate
from ..expr.signs import signs
from ..trees.kinds import POSITIVE
from ..trees.tree import as_power, factors, free_symbols, has
from .terms import at, no_closed_form, term_at

# The sum of wave(k*u)/k^s from k = 1, for 0 < u < 2*pi, by the wave and -s.
SUMS = {
    ("sin", -1): "(pi-u)/2",
    ("cos", -1): "-log(2*sin(u/2))",
    ("cos", -2): "pi^2/6-pi*u/2+u^2/4",
    ("sin", -3): "u*(pi-u)*(2*pi-u)/12",
}
MOST_SKIPPED = 10


def fourier_series(r: Tree, t: Tree, k: str, low: Tree) -> Tree:
    """Sum r*t to oo, where r is a multiple of a power of k, and t a wave, perhaps times (-1)^k."""
    c, rest = separate(r, k)
    base, exponent = as_power(rest)
    wave = [u for u in factors(t) if u[0] in ("sin", "cos")][:1] or [t]
    sign, angle = divide(t, wave[0]), multiply_out(divide(wave[0][1], k))
    turn = {1: 0, -1: "pi"}.get(divide(at(sign, k, k, 1), sign))  # (-1)^k moves the angle by pi.
    text = SUMS.get((wave[0][0], exponent))
    if not text or turn is None or base != k or has(angle, k) or low not in range(1, MOST_SKIPPED):
        raise no_closed_form()
    angle = add(angle, turn)
    if not free_symbols(angle):
        angle = sub(angle, mul(2, "pi", build("floor", [divide(angle, mul(2, "pi"))])))
    if signs(angle) != POSITIVE or signs(sub(mul(2, "pi"), angle)) != POSITIVE:
        raise no_closed_form()
    skipped = [term_at(mul(r, t), k, j) for j in range(1, low)]
    return sub(mul(c, at(sign, k, 0), instantiate(text, angle)), add(*skipped))
