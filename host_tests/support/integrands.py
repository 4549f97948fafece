"""Random integrands as text, and independent checks of an antiderivative."""

import re

import mpmath as mp

from formulas import value  # also puts the judge on the path

from checks import verdict  # isort: skip
from numeric import Point, parse  # isort: skip

# Families after the chapters of integral tables. Each capital is drawn at random by `integrand`.
FAMILIES = """
x**N*(a+b*x)**H  (a+b*x)**N*(c+d*x)**H  (a+b*x)**H*(c+d*x)**H  x**N*(a+b*x)**(1/3)
x**P*(a+b*x)**n  x**N*(a+b*x**2)**H  x**N/(a+b*x**3)  (c+d*x)/(a+b*x**4)  (a+b/x**2)**H*x**N
(a+b*x**3)**(-1/3)  x**N*(a+b*x+c*x**2)**H  (a+b*x**2)**H/(c+d*x**2)  x**N/(a+b*x+c*x**2)**P
(a**2+2*a*b*x+b**2*x**2)**H*x**N  x**P*exp(a+b*x)  exp(N*x)*(a+b*exp(x))**H  x**N*exp(a*x**2)
exp(a*x)*S(b*x+c)**P  exp(N*atanh(a*x))*x**N  exp(a+b/x)*x**N  x**N*log(c*x)**N
x**n*(a+b*log(x))**P  x**(2*N)*log(a+b*x**2)  S(a+b*log(x))*x**N  log(T(x))*S(x)  T(a+b*x)**N
T(x)**N*T(x)**N  (a+b*S(x))**N  (a+b*tan(x))**N*T(x)**2  (a+a*S(x))**H  (b*tan(x))**H
x**N*S(a+b*x)**P  T(P*x)*T(P*x)  (a*cos(x)+b*sin(x))**N  (a+I*a*tan(x))**N  x**P*V(a*x)
x**P*asin(a*x)**P/sqrt(1-a**2*x**2)  Y(x)**N*Y(x)**N  (a+b*Y(x))**N  x**P*abs(a+b*x)
""".split()

CIRCULAR = "sin cos tan cot sec csc".split()
CHOICES = {
    "N": ["(-3)", "(-2)", "(-1)", "1", "2", "3"],
    "P": ["1", "2", "3"],
    "H": ["(-3/2)", "(-1/2)", "(1/2)", "(3/2)"],
    "S": CIRCULAR[:2],
    "T": CIRCULAR,
    "Y": [name + "h" for name in CIRCULAR],
    "V": "asin acos atan acot asec asinh acosh atanh".split(),
}


def integrand(draw, family, parameters=True):
    """A member of a family: with its parameters, or with small integers of both signs for them."""
    text = re.sub("[NPHSTYV]", lambda match: draw.choice(CHOICES[match[0]]), family)
    if parameters:
        return text
    numbers = {name: f"({draw.choice([-3, -2, 2, 3, 5, 7])})" for name in "abcdn"}
    return re.sub(r"\b[abcdn]\b", lambda match: numbers[match[0]], text)


def tower(draw, depth):
    """An elementary function built from x with exp, log and the rational operations."""
    if depth == 0:
        return draw.choice(["x", "x", "(x+1)", "(x**2+1)", "(2*x-3)", "(x**2)", "(1/x)", "2"])
    left, kind = tower(draw, depth - 1), draw.random()
    if kind < 0.4:
        return f"{draw.choice(['exp', 'log'])}({left})"
    return f"({left}{draw.choice('+-**/')}{tower(draw, draw.randrange(depth))})"


def judged(f, answer, **more):
    """The judge's status for an antiderivative in x, and its marks."""
    case = {"check": "antiderivative", "integrand": f, "variable": "x"}
    return verdict(case | more, str(answer))


def area_error(f, answer, points):
    """How far F(last) - F(first) is from quadrature of f, which is smooth between the points."""
    ends = [value(str(answer), x=point) for point in (points[0], points[-1])]
    node = parse(f)
    area = mp.quad(lambda x: Point({"x": x}).value(node), points, maxdegree=5)
    return abs(ends[1] - ends[0] - area)
