"""Sums and products: against their terms taken one by one, and against values from books."""

import math
import random

import mpmath
import pytest
import sympy

from ucas import MathError, N, Unsupported, evaluate, latex, parse, pretty

k, n = sympy.symbols("k n")


def read(line):
    return sympy.sympify(str(evaluate(line)))


def polynomial(rng):
    return sum(rng.randint(-3, 3) * k**j for j in range(rng.randint(0, 2))) + k ** rng.randint(2, 3)


def summable(rng):
    """Return a term, of one of the kinds that always have a closed form."""
    a, b = rng.randint(0, 3), rng.randint(1, 4)
    whole = polynomial(rng) * rng.choice([sympy.factorial(k), 2**k / sympy.factorial(k + a)])
    return rng.choice(
        [
            polynomial(rng),
            polynomial(rng) * rng.choice([2, -1, sympy.Rational(-2, 3), sympy.Symbol("x")]) ** k,
            polynomial(rng) / ((k + a + 1) * (k + a + b)),
            1 / ((2 * k + 1) * (2 * k + 2 * b + 1)),
            rng.choice([sympy.sin(b * k + a), k * sympy.cos(b * k), sympy.cosh(k + a) / 4**k]),
            (k + a) * sympy.binomial(n, k) * b**k,
            whole.subs(k, k + 1) - whole,
        ]
    )


def assert_agrees(formula, term, low, combine):
    assert not formula.has(sympy.Sum, sympy.Product)
    for end in (low, low + 3, 11):
        point = {n: sympy.S(end), sympy.Symbol("x"): sympy.Rational(-5, 7)}
        direct = combine(
            float(term.xreplace({k: sympy.S(j), **point})) for j in range(low, end + 1)
        )
        assert float(formula.xreplace(point)) == pytest.approx(direct, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("seed", range(30))
def test_a_sum_agrees_with_direct_summation(seed):
    rng = random.Random(seed)
    term, low = summable(rng), rng.randint(0, 2)
    assert_agrees(read(f"summation({term}, k, {low}, n)"), term, low, math.fsum)


@pytest.mark.parametrize("seed", range(8))
def test_a_product_agrees_with_direct_multiplication(seed):
    rng = random.Random(seed)
    above, below = [rng.randint(1, 3) * k + rng.randint(1, 4) for _ in range(2)]
    term, low = above / below * rng.choice([1, -2, 3**k]), rng.randint(0, 2)
    assert_agrees(read(f"product({term}, k, {low}, n)"), term, low, math.prod)


@pytest.mark.parametrize(
    "term",
    [
        "1/(k*(k + 3))",
        "1/(k**2 + 1)",
        "(-1)**k/(3*k + 1)",
        "(-1)**k/(2*k + 1)**3",
        "k**2/factorial(k)",
        "1/(k*(k + 1)*2**k)",
        "1/(k**2*2**k)",
        "1/binomial(2*k, k)",
        "(-1)**k/binomial(2*k, k)",
        "1/(k**2*binomial(2*k, k))",
        "(-4)**k/factorial(2*k + 1)",
        "cos(k)/3**k",
    ],
)
def test_a_series_agrees_with_mpmath(term):
    value = read(f"summation({term}, k, 1, oo)")
    assert not value.has(sympy.Sum)
    expected = mpmath.nsum(sympy.lambdify(k, sympy.sympify(term), "mpmath"), [1, mpmath.inf])
    assert float(value) == pytest.approx(float(expected), rel=1e-9)


@pytest.mark.parametrize(("wave", "order"), [("sin", 1), ("cos", 1), ("cos", 2), ("sin", 3)])
def test_a_fourier_series_is_one_of_clausens_functions(wave, order):
    clausen = getattr(mpmath, "cl" + wave)
    value = read(f"summation((-1)^k*{wave}(5*k)/k^{order}, k, 1, oo)")
    assert not value.has(sympy.Sum)
    expected = clausen(order, 5 - mpmath.pi)
    assert float(value) == pytest.approx(float(expected))


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("sum(k^4, k, 1, n)", "n*(n + 1)*(2*n + 1)*(3*n**2 + 3*n - 1)/30"),
        ("Σ(k*binomial(n, k), k, 0, n)", "2**(n - 1)*n"),
        ("sum(binomial(n, k)^2, k, 0, n)", "binomial(2*n, n)"),
        ("sum(1/(sqrt(k) + sqrt(k + 1)), k, 1, 99)", "9"),
        ("sum(1/(k*(k + 1)), k, 1, 99999)", "99999/100000"),
        ("sum(a*r^k, k, 0, oo)", "Sum(a*r**k, (k, 0, oo))"),
        ("sum(a*r^k, k, 0, oo) assuming abs(r) < 1", "a/(1 - r)"),
        ("sum(sin(k*x)/k, k, 1, oo)", "Sum(sin(k*x)/k, (k, 1, oo))"),
        ("sum(1/(k*(n - k)), k, 1, n - 1)", "2*harmonic(n - 1)/n"),
        ("sum(1/sqrt(k) - 1/sqrt(k + 2), k, 1, oo)", "1 + sqrt(2)/2"),
        ("sum(k^2*x^k, k, 0, oo) assuming abs(x) < 1", "x*(x + 1)/(1 - x)**3"),
        ("sum(cos(2*pi*k/n), k, 1, n) assuming n > 1", "0"),
        # At n = 7 this one is 7.
        ("sum(cos(14*pi*k/n), k, 1, n) assuming n > 1", "Sum(cos(14*pi*k/n), (k, 1, n))"),
        ("sum(-1/k, k, 1, oo)", "-oo"),
        ("product((k^3 - 1)/(k^3 + 1), k, 2, oo)", "2/3"),
        ("product(4*k^2/(4*k^2 - 1), k, 1, oo)", "pi/2"),
    ],
)
def test_answers_as_books_give_them(line, answer):
    assert str(evaluate(line)) == answer


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("sum(1/(k - 3), k, 1, 10)", "index is 3"),
        ("sum(1/(k - 500)^2, k, 1, oo)", "index is 500"),
        ("sum((-1)^k, k, 1, oo)", "diverges"),
        ("N(Sum(1/k, (k, 1, oo)))", "diverges"),
        ("sum(k, k, 1/2, 3)", "integers"),
        ("sum(k, k, 1)", "both ends"),
    ],
)
def test_errors_name_their_cause(line, cause):
    with pytest.raises(MathError, match=cause):
        evaluate(line)


@pytest.mark.parametrize(
    ("term", "verdict"),
    [
        ("1/(k*log(k))", False),
        ("1/(k*log(k)^2)", True),
        ("2^k*k!/k^k", True),
        ("3^k*k!/k^k", False),
        ("binomial(2*k, k)/4^k", False),
        ("(-1)^k*log(k)/sqrt(k)", True),
        ("(-1)^k/sqrt(k) + 1/k", False),
        ("sin(k)/k", True),
        ("(-1)^k*sin(k*x)/k", True),
        ("(-1)^k*cos(k*x)/k", None),
        ("sin(k*x)", None),
        ("1/k^p", None),
    ],
)
def test_convergence(term, verdict):
    assert evaluate(f"converges({term}, k)") is verdict


def test_a_numeric_sum_is_right_or_refused():
    assert N(parse("Sum(1/k^k, (k, 1, oo))")) == pytest.approx(1.2912859970626635, rel=1e-14)
    assert N(parse("Sum(k^(-3/2), (k, 1, oo))")) == pytest.approx(float(mpmath.zeta(1.5)))
    with pytest.raises(Unsupported, match="slowly"):
        N(parse("Sum(1/(k*log(k)^2), (k, 2, oo))"))


def test_a_sum_that_stays_reads_back_and_is_drawn():
    found = evaluate("sum(k^k + x, k, 1, n)")
    assert parse(str(found)) == found
    assert latex(found) == r"\sum_{k = 1}^{n} \left(x + k^{k}\right)"
    assert latex(parse("Product(k^k, (k, 1, n))*sin(x)")).startswith(r"\left(\prod")
    assert [row.split()[0] for row in pretty(found).split("\n")][::2] == ["n", "k"]
