"""What the algebra tests share: asking ucas in text, and drawing random polynomials."""

import random

import mpmath
import pytest
import sympy
from sympy import I, Rational, cos, log, sin, sqrt

import ucas

a, b, t, w, x, y, z = sympy.symbols("a b t w x y z")

SURDS = [sqrt(2), sqrt(3), sqrt(6), I, 1 + sqrt(2), sympy.cbrt(2), (1 + sqrt(5)) / 2]
HIDDEN_ZEROS = [
    sqrt(3 + 2 * sqrt(2)) - 1 - sqrt(2),
    sqrt(5 + 2 * sqrt(6)) - sqrt(2) - sqrt(3),
    sin(1) ** 2 + cos(1) ** 2 - 1,
    log(6) - log(2) - log(3),
    1 / (1 + sqrt(2)) + 1 - sqrt(2),
    (a + 1) ** 2 - a**2 - 2 * a - 1,
    sin(2 * a) - 2 * sin(a) * cos(a),
]
PARAMETERS = {a: Rational(37, 23), b: Rational(-19, 11)}


def seeds(count):
    """Run a test once for each seed. Its argument `draw` is the random generator."""

    def parametrize(test):
        generators = [random.Random(seed) for seed in range(count)]
        return pytest.mark.parametrize("draw", generators, ids=range(count))(test)

    return parametrize


def ask(command, *args, **options):
    """The answer of ucas, read back by SymPy from its printed form."""
    given = [str(arg) for arg in args] + [f"{name}={value}" for name, value in options.items()]
    return sympy.sympify(str(ucas.evaluate(f"{command}({', '.join(given)})")))


def polynomial(draw, symbols, degree=3, terms=4, size=9):
    """A sparse polynomial that is no constant."""
    while True:
        f = sum(
            draw.randint(-size, size) * sympy.prod(draw.choices(symbols, k=draw.randint(0, degree)))
            for _ in range(terms)
        )
        if sympy.sympify(f).free_symbols:
            return f


def dense(draw, degree, coefficients=range(-9, 10)):
    """A polynomial in x of just this degree."""
    leading = draw.choice([c for c in coefficients if c != 0])
    return leading * x**degree + sum(draw.choice(coefficients) * x**k for k in range(degree))


def value(f, point=()):
    """The value to 40 digits, by mpmath, with the parameters and a point put in."""
    names = {str(s): mpmath.mpmathify(v) for s, v in (PARAMETERS | dict(point)).items()}
    f = sympy.sympify(f)
    roots = {root: sympy.Dummy() for root in f.atoms(sympy.RootOf)}
    symbols = sorted(f.free_symbols, key=str)
    function = sympy.lambdify([*symbols, *roots.values()], f.xreplace(roots), "mpmath")
    with mpmath.workdps(40):
        return mpmath.mpc(function(*[names[str(s)] for s in symbols], *map(_root, roots)))


def _root(root):
    """A RootOf's value: the real roots rising, then the others by real and imaginary part."""
    found = mpmath.polyroots([int(c) for c in root.poly.all_coeffs()], maxsteps=500, extraprec=400)
    found.sort(key=lambda r: (abs(r.imag) > 1e-30, round(float(r.real), 12), r.imag))
    return found[root.index]


def close(first, second=0):
    """Whether two values agree to 12 digits."""
    return abs(first - second) <= 1e-12 * (1 + abs(second))


def same(f, g):
    """Whether two expressions have one value at an arbitrary point."""
    point = {x: Rational(17, 13), y: Rational(-5, 7), z: Rational(29, 31), t: Rational(7, 3)}
    return close(value(f, point), value(g, point))
