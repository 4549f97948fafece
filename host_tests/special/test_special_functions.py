"""Exact values, derivatives, signs, series and limits of special functions, against SymPy."""

import random

import mpmath
import pytest
import sympy

import ucas
from ucas import MathError, Unsupported, evaluate

x = sympy.Symbol("x")


def _number(text, point=None):
    """Return the value that SymPy gives to a text, at 30 digits."""
    return sympy.sympify(str(text)).subs(point or {}).evalf(30)


def _close(a, b, tolerance=1e-20):
    return abs(complex(a - b)) <= tolerance * (1 + abs(complex(b)))


HALVES = ["-7/2", "-1/2", "1/2", "1", "2", "5/2", "6"]
EXACT = {
    "gamma(%s)": (mpmath.gamma, HALVES),
    "uppergamma(%s, 7/10)": (lambda a: mpmath.gammainc(a, mpmath.mpf(7) / 10), [*HALVES, "-3"]),
    "polygamma(0, %s)": (mpmath.digamma, HALVES),
    "polygamma(1, %s)": (lambda u: mpmath.psi(1, u), [*HALVES, "1/4", "3/4"]),
    "polygamma(4, %s)": (lambda u: mpmath.psi(4, u), HALVES),
    "zeta(%s)": (mpmath.zeta, "-9 -4 -1 0 2 4 10 26".split()),
    "zeta(4, %s)": (lambda a: mpmath.zeta(4, a), HALVES),
    "zeta(-3, %s)": (lambda a: -mpmath.bernpoly(4, a) / 4, [*HALVES, "-2", "0"]),
    "harmonic(%s)": (mpmath.harmonic, [*HALVES, "0", "50"]),
    "harmonic(%s, 2)": (lambda n: mpmath.zeta(2) - mpmath.psi(1, n + 1), [*HALVES, "30"]),
    "polylog(2, %s)": (lambda u: mpmath.polylog(2, u), "0 1 -1 1/2 2 I -I".split()),
    "polylog(3, %s)": (lambda u: mpmath.polylog(3, u), "1 -1 1/2".split()),
    "polylog(%s, 3/10)": (lambda s: mpmath.polylog(s, mpmath.mpf(3) / 10), "1 0 -1 -5".split()),
    "LambertW(%s)": (mpmath.lambertw, "0 E -pi/2 3*exp(3) 3*log(3) -log(2)/2 24*log(2)".split()),
    "LambertW(%s, -1)": (lambda u: mpmath.lambertw(u, -1), "-pi/2 -log(2)/2 -3*exp(-3)".split()),
    "elliptic_k(%s)": (mpmath.ellipk, ["0", "1/2", "-1"]),
    "elliptic_e(%s, 0)": (lambda u: u, ["3"]),
    "elliptic_pi(%s, 0)": (lambda n: mpmath.ellippi(n, 0), ["1/2", "-3"]),
    "hyper([%s, 1/3], [7], 1)": (lambda a: mpmath.hyp2f1(a, "1/3", 7, 1), ["-3", "1/2"]),
}


@pytest.mark.parametrize("form", EXACT)
def test_exact_values(form):
    function, points = EXACT[form]
    for point in points:
        value = evaluate(form % point)
        assert str(value) != form % point
        with mpmath.workdps(35):
            expected = function(sympy.sympify(point)._to_mpmath(120))
            assert _close(_number(value)._to_mpmath(120), expected), point


@pytest.mark.parametrize(
    "line",
    "gamma(-2) gamma(0) gamma(-oo) polygamma(1,-1) zeta(1) zeta(2,0) harmonic(-1) polylog(1,1) "
    "polylog(1/2,1) Chi(0) LambertW(0,-1) elliptic_k(1) elliptic_pi(1,m) uppergamma(-1,0) "
    "hyper([1],[-2],x) hyper([1,1],[2],1) hyper([oo],[1],x) erfc([x,1]) harmonic(3,oo)".split(),
)
def test_no_value(line):
    with pytest.raises(MathError):
        evaluate(line)


@pytest.mark.parametrize(
    "line",
    "LambertW(x,2) polygamma(1/2,x) diff(zeta(x),x) diff(hyper([x],[2],1),x) "
    "limit(gamma(x),x,-oo) limit(gamma(sin(x))/x,x,oo) "
    "series(polygamma(0,log(x)),x,oo) series(zeta(x),x,1) series(elliptic_f(1,x),x) "
    "limit(LambertW(-1/E-I*x,-1),x,0,1) limit(LambertW(-1/5-I*x,-1),x,0,1) "
    "limit(Ei(-1+I*x),x,0,1) limit(li(1/2+I*x),x,0,1)".split(),
)
def test_refused(line):
    with pytest.raises(Unsupported):
        evaluate(line)


def _in_mpmath(text):
    names = {
        "uppergamma": mpmath.gammainc,
        "polygamma": mpmath.psi,
        "LambertW": lambda u, k=0: mpmath.lambertw(u, int(k)),
        "harmonic": lambda n, m=1: (
            mpmath.harmonic(n) if m == 1 else mpmath.zeta(m) - mpmath.zeta(m, n + 1)
        ),
    }
    return sympy.lambdify(x, sympy.sympify(str(text)), [names, "mpmath"])


@pytest.mark.parametrize(
    "text",
    "gamma(x) factorial(x) binomial(x,1/3) binomial(1/3,x) uppergamma(1/3,x) polygamma(2,x) "
    "zeta(3/2,x) harmonic(x) harmonic(x,3) polylog(3,x) polylog(2,x) LambertW(x) erfc(x) Shi(x) "
    "Chi(x) LambertW(-x/3,-1) fresnels(x) fresnelc(x) elliptic_k(x) elliptic_e(x) "
    "elliptic_f(x^2,x) elliptic_e(x^2,x) elliptic_pi(x,1/5) elliptic_pi(1/5,x) "
    "elliptic_pi(1/3,x,1/5) elliptic_pi(x,1,1/5) elliptic_pi(1/3,1,x) "
    "hyper([1/3,2],[5/4],x^2) hyper([],[2],x)".split(),
)
def test_derivatives(text):
    point = mpmath.mpf(random.Random(text).uniform(0.3, 0.9))
    slope = _in_mpmath(evaluate("diff(%s, x)" % text))
    with mpmath.workdps(25):
        assert _close(slope(point), mpmath.diff(_in_mpmath(text), point), 1e-14)


AT_ZERO = """
gamma(x) LambertW(x) polylog(3,x) Shi(x) Chi(x) Ci(x) Ei(x) erfc(x) fresnelc(x) elliptic_k(x)
elliptic_e(x) elliptic_e(x,1/3) uppergamma(1/3,x) uppergamma(0,x) harmonic(x) polygamma(2,x)
binomial(1/2,x) hyper([1/2,1/3],[2],x)
"""


@pytest.mark.parametrize(
    ("text", "centre", "near"),
    [
        *[(text, "0", "1/1000") for text in AT_ZERO.split()],
        ("gamma(x)", "-2", "-2001/1000"),
        ("polylog(2,x)", "1", "999/1000"),
        ("polylog(4,x)", "1", "999/1000"),
        ("polylog(3,x)", "-oo", "-1000"),
        ("polylog(2,x)", "oo", "1000"),
        ("zeta(3,x)", "oo", "1000"),
        ("polygamma(2,x)", "oo", "1000"),
        ("harmonic(x)", "oo", "1000"),
        ("log(gamma(x))", "oo", "1000"),
        ("exp(x)*uppergamma(1/3,x)", "oo", "1000"),
        ("exp(-x)*Ei(x)", "oo", "1000"),
        ("exp(x^2)*erfc(x)", "oo", "1000"),
        ("atan2(x,x-1)", "0", "-1/1000"),
    ],
)
def test_series(text, centre, near):
    """A thousandth from the centre, the error of four orders is about 10^-12."""
    found = _in_mpmath(evaluate("series(%s, x, %s, 4)" % (text, centre)))
    with mpmath.workdps(40):
        point = sympy.sympify(near)._to_mpmath(150)
        assert abs(found(point) - _in_mpmath(text)(point)) < 1e-10


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("limit(gamma(x) - 1/x, x, 0)", "-EulerGamma"),
        ("limit(gamma(x), x, -1, 1)", "-oo"),
        ("limit(16^k/(k*binomial(2*k, k)^2), k, oo)", "pi"),
        ("limit(n*(n!/(sqrt(2*pi*n)*(n/E)^n) - 1), n, oo)", "1/12"),
        ("limit(harmonic(n) - log(n), n, oo)", "EulerGamma"),
        ("limit(zeta(x) - 1/(x - 1), x, 1)", "EulerGamma"),
        ("limit(2^x*(zeta(x) - 1), x, oo)", "1"),
        ("limit(Ci(x) - log(x), x, 0, 1)", "EulerGamma"),
        ("limit(LambertW(x) - log(x) + log(log(x)), x, oo)", "0"),
        ("limit(LambertW(x, -1), x, 0, -1)", "-oo"),
        ("limit(atan2(x, -1), x, 0, -1)", "-pi"),
        ("limit(fresnels(x), x, -oo)", "-1/2"),
        ("limit(elliptic_k(x) + log(1 - x)/2, x, 1, -1)", "2*log(2)"),
        ("limit((erf(x - exp(-exp(x))) - erf(x))*exp(x^2 + exp(x)), x, oo)", "-2/sqrt(pi)"),
        ("abs(gamma(x^2 + 1))", "gamma(x**2 + 1)"),
        ("sqrt(gamma(x)^2)", "abs(gamma(x))"),
        ("sqrt(polylog(2, x)^2)", "sqrt(polylog(2, x)**2)"),
        ("LambertW(-1/E, -1)", "-1"),
        ("elliptic_e(2*pi, m)", "4*elliptic_e(m)"),
        ("hyper([a, 2], [2, b], x)", "hyper((a,), (b,), x)"),
        ("Γ(5) + gamma*x", "gamma*x + 24"),
        ("binomial(1/2, 3/2)", "0"),
        ("floor(100*Catalan)", "91"),
    ],
)
def test_lines(line, expected):
    assert str(evaluate(line)) == expected


def test_constants_from_python():
    assert ucas.polygamma(0, 1) == -ucas.EulerGamma
    assert ucas.N(ucas.Catalan) == float(mpmath.catalan)
    assert ucas.N(ucas.EulerGamma) == float(mpmath.euler)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("gamma(x + 1)/gamma(x)", "x"),
        ("gamma(x + 1)/x!", "1"),
        ("gamma(x + 3)/(x + 1)!", "x + 2"),
        ("gamma(4/3)/gamma(1/3)", "1/3"),
        ("gamma(1/3)*gamma(2/3)", "2*sqrt(3)*pi/3"),
        ("gamma(x)*gamma(1 - x)*sin(pi*x)", "pi"),
        ("(1/2)!", "sqrt(pi)/2"),
        ("binomial(n, k + 1)/binomial(n, k)", "(n - k)/(k + 1)"),
        ("harmonic(n + 1) - harmonic(n)", "1/(n + 1)"),
        ("harmonic(n, 2) - harmonic(n - 1, 2)", "1/n**2"),
        ("polygamma(1, x + 1) - polygamma(1, x)", "-1/x**2"),
        ("erf(x) + erfc(x)", "1"),
    ],
)
def test_simplify(text, expected):
    assert str(evaluate("simplify(%s)" % text)) == expected


@pytest.mark.parametrize("side", [1, -1])
def test_a_polylogarithm_keeps_the_side_of_its_cut(side):
    limit = evaluate(f"limit(polylog(2, 3 + I*x), x, 0, {side})")
    assert _close(_number(limit), mpmath.polylog(2, 3 + side * 1e-12j), 1e-9)
