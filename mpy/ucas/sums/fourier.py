"""The Fourier series of the sawtooth and its integrals: sums of sin(k*u)/k, cos(k*u)/k^2, ..."""

from .._types import Tree
from ..algebra.rewrite import multiply_out
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import instantiate
from ..expr.rewriting import calls
from ..expr.signs import POSITIVE, signs
from ..trees.tree import free_symbols, has
from .terms import at, no_closed_form

# For s = 1, 2, ..., the sum of wave(k*u)/k^s from k = 1, where 0 < u < 2*pi. "." is for none.
SUMS = {"sin": "(pi-u)/2 . u*(pi-u)*(2*pi-u)/12", "cos": "-log(2*sin(u/2)) pi^2/6-pi*u/2+u^2/4"}


def fourier_series(f: Tree, k: str) -> Tree:
    """Sum from 1 to oo a multiple of a wave over a power of k, perhaps times (-1)^k."""
    wave = calls(f, "sin cos")[-1]
    angle = multiply_out(divide(wave[1], k))
    for s, text in enumerate(SUMS[wave[0]].split()):
        c = mul(divide(f, wave), power(k, s + 1))
        sign = divide(at(c, k, k, 1), c)
        if text != "." and sign in (1, -1) and not has(angle, k):
            u = add(angle, "pi" if sign == -1 else 0)
            u = u if free_symbols(u) else instantiate("u-2*pi*floor(u/2/pi)", u)
            if signs(u) == signs(instantiate("2*pi-u", u)) == POSITIVE:
                return mul(at(c, k, 0), instantiate(text, u))
    raise no_closed_form()
