"""The balls of special functions hold mpmath's values, and are narrow."""

import random
from fractions import Fraction

import mpmath
import pytest

from ucas.arith.errors import CEILING, WORK_DONE, meter
from ucas.expr.construct import substitute
from ucas.numeric.ball import Imprecise
from ucas.numeric.enclosure import ball_of
from ucas.syntax.parser import formula

mp = mpmath.mp

# A formula, its value, and the range of real u in which it is real. v is a real parameter.
FUNCTIONS = {
    "gamma(u)": (lambda u, v: mp.gamma(u), -99, 99),
    "factorial(u)": (lambda u, v: mp.factorial(u), -99, 99),
    "binomial(u,v)": (mp.binomial, -99, 99),
    "uppergamma(v,u)": (lambda u, v: mp.gammainc(v, u), 0, 99),
    "uppergamma(-2,u)": (lambda u, v: mp.gammainc(-2, u), 0, 99),
    "polygamma(0,u)": (lambda u, v: mp.psi(0, u), -99, 99),
    "polygamma(3,u)": (lambda u, v: mp.psi(3, u), -99, 99),
    "zeta(u)": (lambda u, v: mp.zeta(u), -99, 99),
    "zeta(u,v^2)": (lambda u, v: mp.zeta(u, v * v), -99, 99),
    "zeta(v+I,u^2+70)": (lambda u, v: mp.zeta(v + 1j, u * u + 70), 0, 0),
    "harmonic(u)": (lambda u, v: mp.harmonic(u), -99, 99),
    "harmonic(u,2)": (lambda u, v: mp.zeta(2) - mp.psi(1, u + 1), -99, 99),
    "polylog(2,u)": (lambda u, v: mp.polylog(2, u), -99, 1),
    "polylog(3,u)": (lambda u, v: mp.polylog(3, u), -99, 1),
    "polylog(6,u)": (lambda u, v: mp.polylog(6, u), -99, 1),
    "polylog(3/2,u)": (lambda u, v: mp.polylog(1.5, u), -99, 1),
    "LambertW(u)": (lambda u, v: mp.lambertw(u), -0.367, 99),
    "LambertW(u,-1)": (lambda u, v: mp.lambertw(u, -1), -0.367, 0),
    "erfc(u)": (lambda u, v: mp.erfc(u), -99, 99),
    "Shi(u)": (lambda u, v: mp.shi(u), -99, 99),
    "Chi(u)": (lambda u, v: mp.chi(u), 0, 99),
    "fresnels(u)": (lambda u, v: mp.fresnels(u), -99, 99),
    "fresnelc(u)": (lambda u, v: mp.fresnelc(u), -99, 99),
    "elliptic_k(u)": (lambda u, v: mp.ellipk(u), -99, 1),
    "elliptic_e(u)": (lambda u, v: mp.ellipe(u), -99, 1),
    "elliptic_f(u,v)": (mp.ellipf, 0, 0),
    "elliptic_f(v,u)": (lambda u, v: mp.ellipf(v, u), -99, 1),
    "elliptic_e(u,v)": (mp.ellipe, 0, 0),
    "elliptic_e(v,u)": (lambda u, v: mp.ellipe(v, u), -99, 1),
    "elliptic_pi(u,1-v^2)": (lambda u, v: mp.ellippi(u, 1 - v * v), -99, 1),
    "elliptic_pi(u,v,1/4)": (lambda u, v: mp.ellippi(u, v, 0.25), -99, 1),
    "hyper([1/2,v],[3/2],u)": (lambda u, v: mp.hyp2f1(0.5, v, 1.5, u), -99, 1),
    "hyper([1,v],[v+1],u)": (lambda u, v: mp.hyp2f1(1, v, v + 1, u), -99, 1),
    "hyper([v],[1/4],u)": (lambda u, v: mp.hyp1f1(v, 0.25, u), -99, 99),
    "hyper([1,v,2],[3,1/2],u/16)": (lambda u, v: mp.hyper([1, v, 2], [3, 0.5], u / 16), -99, 99),
}


@pytest.fixture(autouse=True)
def _unlimited_work():
    meter[WORK_DONE], meter[CEILING] = 0, 1 << 60


def _tree(q):
    return q.numerator if q.denominator == 1 else ("/", q.numerator, q.denominator)


def _point(rng):
    """Return an odd multiple of 1/1024, which is exact in binary and is no pole."""
    return Fraction(2 * int(rng.uniform(-1, 1) * rng.choice([200, 700, 2500])) + 1, 1024)


def _holds(ball, bits, value):
    centre = mp.mpc(ball[0], ball[1])
    return abs(centre - value * 2**bits) <= ball[2] + mp.mpf(2) ** -8


@pytest.mark.parametrize("text", FUNCTIONS)
def test_values(text, count=4):
    function, low, high = FUNCTIONS[text]
    rng = random.Random(text)
    for k in range(count):
        re, im, v = _point(rng), _point(rng) * (k % 2), _point(rng)
        digits = rng.choice([15, 30, 60] if "_pi" not in text else [15])
        bits = digits * 10 // 3 + 32
        point = ("+", _tree(re), ("*", _tree(im), "I")) if im else _tree(re)
        ball = ball_of(substitute(formula(text), {"u": point, "v": _tree(v)}), bits)
        with mp.workprec(bits + 120 if "_pi" not in text else bits + 20):
            u = mp.mpc(float(re), float(im)) if im else mp.mpf(float(re))
            value = function(u, mp.mpf(float(v)))
            assert _holds(ball, bits, value), (u, v)
            assert ball[2] < max(1, abs(value)) * 2**32, (u, v)
        if not im and low < re < high:
            assert not ball[1], (u, v)


@pytest.mark.parametrize("text", [text for text in FUNCTIONS if "_pi" not in text])
def test_a_wide_ball_holds_the_values_at_its_ends(text, count=2):
    rng = random.Random(text)
    tree = substitute(formula(text), {"v": ("/", 3, 8)})
    for _ in range(count):
        centre, radius = int(_point(rng) * 2**64), 1 << rng.choice([20, 40, 56])
        try:
            ball = ball_of(tree, 64, {"u": (centre, 0, radius)})
        except Imprecise:
            assert radius > 1 << 20
            continue
        with mp.workprec(160):
            for end in centre - radius, centre + radius:
                assert _holds(ball, 64, FUNCTIONS[text][0](mp.mpf(end) / 2**64, mp.mpf(0.375)))


@pytest.mark.parametrize(
    ("text", "u"),
    [("zeta(u)", 1), ("gamma(u)", -2), ("elliptic_k(u)", 1), ("polygamma(1,u)", 0), ("Chi(u)", 0)],
)
@pytest.mark.parametrize("radius", [0, 1 << 50])
def test_a_pole_has_no_ball(text, u, radius):
    with pytest.raises(Imprecise):
        ball_of(
            substitute(formula(text), {"v": 0}), 64, {"u": ((u << 64) + radius // 2, 0, radius)}
        )


def test_an_arcsine_beyond_one_is_the_limit_from_inside_the_strip():
    ball = ball_of(("elliptic_f", ("asin", 3), ("/", 1, 4)), 64)
    with mp.workprec(160):
        assert _holds(ball, 64, mp.ellipf(mp.asin(3) - mp.mpf(10) ** -30, 0.25))
