"""Whether a series converges: by the ratio of its terms, or else by how fast they fall."""

from .._types import Tree
from ..algebra.decide import is_zero, sign_of
from ..algebra.polynomials import coeffs
from ..algebra.rewrite import multiply_out
from ..arith.errors import MathError, Unsupported
from ..arith.number import HALF
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import build, instantiate, substitute
from ..expr.rewriting import calls
from ..expr.signs import is_real, signs
from ..special.recurrences import opened
from ..special.table import filled
from ..trees.kinds import ANYTHING, NEGATIVE, POSITIVE, ZERO
from ..trees.tree import factors, has, head, looks_negative
from .terms import FAILURES, at, for_integers, grouped, hypergeometric, no_closed_form

# The series of the reciprocal of this diverges, but not with one more factor log(log(u)).
BORDER = "u*log(u)*log(log(u))"


def by_ratio(form: tuple, k: str) -> bool:
    """Decide for a term in `hypergeometric` form: by the ratio test, and then by Gauss's."""
    p, t, z, above, below = form
    size = build("abs", (z,))
    room = POSITIVE if len(above) < len(below) else NEGATIVE
    if len(above) == len(below):
        room = ANYTHING
        for exponent in 1, 2, HALF:  # An assumption may bound any of these.
            room &= signs(sub(1, power(size, exponent)))
        if room & ZERO and is_zero(sub(1, size)):
            room = ZERO
    # The terms are about z^k/k^excess.
    excess = sub(add(1, *below), add(len(coeffs(p, k)), *above))
    if room == POSITIVE or room == POSITIVE | ZERO and signs(sub(excess, 1)) == POSITIVE:
        return True
    if room not in (ZERO, NEGATIVE):
        raise no_closed_form()
    if room == ZERO and sign_of(sub(excess, int(is_zero(sub(z, 1)) is not False))) > 0:
        return True
    if room == ZERO and is_zero(sub(z, 1)) is None:
        raise no_closed_form()
    for _, u in calls(opened(t), "factorial"):
        if looks_negative(sub(at(u, k, k, 1), u)):
            raise no_closed_form()  # The series may end, as that of binomial(5, k) does.
    return False


def with_waves(f: Tree, k: str) -> Tree:
    """Write the sign of each power of a constant as a wave: cos(pi*k), if that is negative."""
    for j, node in enumerate(calls(f, "^")):
        _, base, exponent = node
        if has(exponent, k) and not has(base, k) and signs(base) != POSITIVE:
            row = coeffs(exponent, k)
            if not all([isinstance(c, int) for c in row]) or not is_real(base):
                raise no_closed_form()
            wave = instantiate("cos(pi*u)", k) if sum(row[:-1]) % 2 else 1
            wave = mul(power(-1, row[-1]), wave)
            if signs(base) != NEGATIVE:
                wave = ("sin", power(k, j + 2))  # It stands for any factor between -1 and 1.
            f = substitute(f, {node: mul(wave, power(build("abs", [base]), exponent))})
    return f


def growth(f: Tree, k: str) -> tuple:
    """Return (trend, c, is_smooth) for large k, where c and the trend are those of `leading`.

    But c is 0 if it may keep passing zero. Nothing in a smooth function oscillates, so that it is
    monotone in the end.
    """
    from ..calculus.asymptotic_form import near
    from ..calculus.growth import has_wave, leading, steady

    tame = near(f, k, "oo", -1)
    c, trend = leading(tame)
    try:
        c = steady(c)
    except Unsupported:
        c = 0
    return trend, c, not has_wave(tame)


def _step(angle: Tree, k: str) -> Tree:
    """Return by how much an angle grows from one term to the next, or 0 if that varies."""
    step = multiply_out(sub(at(angle, k, k, 1), angle))
    return 0 if has(step, k) else step


def by_growth(f: Tree, k: str) -> bool:
    """Decide by Dirichlet's test, or by comparison with Bertrand's series."""
    f = with_waves(f, k)
    waves = [u for u in factors(f) if head(u) in ("sin", "cos") and _step(u[1], k)]
    if waves:
        # At integers, cos(pi*k) times another wave is that wave at an angle larger by pi*k.
        sign = instantiate("cos(pi*u)", k)
        waves = [u for u in waves if u != sign][:1] + [sign] * (sign in waves)
        angle = add(*[u[1] for u in waves])
        first, second = [at(mul(*waves), k, j) for j in (0, 1)]
        # If this is positive, the wave's sums are bounded, and it does not tend to 0.
        test = filled("sin(u/2)^2*(v^2+w^2)", ("", _step(angle, k), first, second))
        is_lively = signs(test) == POSITIVE
        # The sums of sin(k*x) are bounded for each x, even one that makes every term 0.
        if is_real(angle) and (is_lively or first == 0):
            trend, c, is_smooth = growth(divide(f, mul(*waves)), k)
            if is_smooth if trend < 0 else c and is_lively:
                return trend < 0
    if growth(mul(f, instantiate(BORDER + "*log(log(u))", k)), k)[0] <= 0:
        return True
    trend, c, _ = growth(mul(f, instantiate(BORDER, k)), k)
    if trend < 0 or not c:
        raise no_closed_form()
    return False


def verdict(f: Tree, k: str) -> bool:
    """Tell whether the series of f converges; raise Unsupported if that is not known."""
    f = for_integers(f, [k])
    pairs = grouped(f, k)
    found = []
    try:
        for r, t in pairs:
            try:
                form = hypergeometric(r, t, k)
            except FAILURES:
                found.append(by_growth(mul(r, t) if pairs[1:] else f, k))
            else:
                found.append(by_ratio(form, k))
        if found.count(False) < 2:
            return all(found)
    except Unsupported:
        if not pairs[1:]:
            raise
    return by_growth(f, k)


def divergent_sum(f: Tree, k: str) -> Tree:
    """Return oo or -oo for a series that diverges, if its terms keep one sign in the end."""
    try:
        return build("*", (growth(with_waves(f, k), k)[1], "oo"))
    except FAILURES:
        raise MathError("the series diverges")


def converges(f: Tree, k: str) -> "bool | None":
    """Tell whether the series of f converges, from some index on; None if that is not known."""
    try:
        return verdict(f, k)
    except FAILURES:
        return None
