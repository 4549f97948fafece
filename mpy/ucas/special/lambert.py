"""Lambert's W: Newton's method from each guess in turn, until a root is proved on the branch."""

from .._types import Ball
from ..arith.errors import spend
from ..numeric.ball import IM, RADIUS, RE, Imprecise, ball_add, monotone, real_sign, size
from .balls import at, bound, shifted, widened

# For W(u) on the branch v: where it is real, near the branch point, and far away.
GUESSES = (
    "log(1+u)|log(-u)-log(-log(-u))",
    "(1+2*v)*sqrt(2*E*u+2)-1",
    "log(u)+2*pi*I*v-log(log(u)+2*pi*I*v)",
)
STEP = "(u/E^v-v)/(1+w)/E^(w-v)"  # -f(v)/f'(w), where f(w) is w*exp(w) - u
MOST_STEPS = 40


def _root_near(w: Ball, u: Ball, bits: int) -> Ball:
    """Return a ball that holds a root: one that a step of Newton's method maps into itself."""
    for _ in range(MOST_STEPS):
        w = w[RE], w[IM], 0
        step = at(STEP, bits, u, w, w)
        if size(step) <= 4 * step[RADIUS]:
            reach = 4 * bound(step)
            step = at(STEP, bits, u, w, widened(w, reach, u))
            if bound(step) <= reach:
                return ball_add(w, step)
        if size(step) >> bits > 4:
            break
        w = ball_add(w, step)
    raise Imprecise


def lambert(bits: int, u: Ball, branch: Ball) -> Ball:
    """Return W(u) on the branch 0 or -1."""
    is_lower = branch[RE] < 0
    if u[RADIUS] >> bits - 10 and not u[IM]:
        return monotone(lambda end, bits: _real(lambert(bits, end, branch)), u, bits)
    for text in GUESSES:
        spend(bits)
        try:
            w = _root_near(at(text.split("|")[-is_lower], bits, u, branch), u, bits)
            if not w[IM]:
                is_right = real_sign(shifted(w, 1, bits)) == (-1 if is_lower else 1)
            else:  # w + log(w) - log(u) is 2*pi*I times the number of the branch.
                is_right = not bound(at("(v+log(v)-log(u))/2/pi-I*w", bits, u, w, branch)) >> bits
            if is_right:
                return w
        except Imprecise:
            pass
    raise Imprecise


def _real(z: Ball) -> Ball:
    """Return a ball that must be real."""
    if z[IM]:
        raise Imprecise
    return z
