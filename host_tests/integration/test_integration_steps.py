"""`hint` and `steps`. SymPy differentiates every step of the printed derivation."""

import re

import pytest
import sympy

from ucas import Unsupported, hint, integrate, steps

INTEGRANDS = """
5  3*x**2+1/x  x*exp(x**2)  x**3*exp(2*x)  x**2*sin(x)  x*log(x)**2  x*atan(x)  exp(x)*cos(2*x)
(x**4+1)/(x**3-x)  1/(x**2+1)**3  1/(x**4+4*x**2+2)  x*(2*x+1)**7  x*sqrt(x+1)  sqrt(4-x**2)
1/(x*sqrt(x**2+x+1))  sqrt(x)/(1+x**(1/3))  sin(x)**4  sin(x)**3*cos(x)**2  1/(2+cos(x))
tan(x)**4  exp(2*x)/(exp(x)+1)  x*abs(x-1)  exp(x)*(x-1)/x**2  (log(x)-1)/log(x)**2  exp(x)/x**2
exp(asin(x))  sinh(x)**2*exp(x)  1/(x+sqrt(x**2+x+1))  sqrt(x**3+x**2)  exp(atanh(x))
""".split()

NAMES = {name: sympy.Symbol(name, real=True) for name in "x u v w t s r".split()}


def read(text):
    return sympy.sympify(text, NAMES | {"Integral": sympy.Function("Open")})


def printed_steps(f):
    """(sentence, integrand, variable, what the integral equals) for each step."""
    lines = [line.strip() for line in str(steps(f, "x")).splitlines()]
    for sentence, equation in zip(lines[::2], lines[1::2], strict=True):
        left, right = map(read, equation.split(" = "))
        yield sentence, *left.args, right


def slope(tree, variable):
    """The derivative, in which Open(g, variable) is an integral of g."""
    pending = {node: sympy.Function(f"F{k}")(variable) for k, node in enumerate(integrals(tree))}
    rate = sympy.diff(tree.subs(pending), variable).replace(sympy.DiracDelta, lambda *_: 0)
    return rate.subs({F.diff(variable): node.args[0] for node, F in pending.items()})


def integrals(tree):
    return [node for node in tree.atoms(sympy.Function) if node.func.__name__ == "Open"]


@pytest.mark.parametrize("f", INTEGRANDS)
def test_every_step_differentiates_back(f):
    for sentence, g, x, result in printed_steps(f):
        named = re.match(r"(Substitute|Take) (\w+) = (.*?)(:| as a constant)", sentence)
        if named and named[1] == "Substitute":
            u, value = NAMES[named[2]], read(named[3])
            rate = slope(result, u).subs(u, value) * value.diff(x)
        else:
            rate = slope(result, x)
            rate = rate.subs(NAMES[named[2]], read(named[3])) if named else rate
        for point in (sympy.Rational(3, 10), sympy.Rational(7, 10)):
            assert abs((rate - g).subs(x, point).evalf(30)) < 1e-20, sentence


@pytest.mark.parametrize("f", INTEGRANDS)
def test_the_last_step_is_the_answer(f):
    assert str(steps(f, "x")).endswith(" = " + str(integrate(f, "x")))


@pytest.mark.parametrize(
    ("f", "sentence"),
    [
        ("3x exp(x^2)", "Substitute u = x**2"),
        ("x exp(x)", "Integrate by parts: differentiate x and integrate exp(x)"),
        ("1/(x^2-x)", "Split into partial fractions"),
        ("1/(x^2+2x+5)", "Complete the square in x**2 + 2*x + 5"),
        ("sin(x)^3", "Substitute u = cos(x)"),
    ],
)
def test_a_hint_is_the_first_move(f, sentence):
    assert hint(f, "x") == sentence


def test_there_are_no_steps_without_an_answer():
    with pytest.raises(Unsupported, match="no steps"):
        steps("x^x", "x")
