"""Complex parts, rounding and statistics agree with mpmath and with Python's own."""

import decimal
import random
import statistics
from fractions import Fraction

import mpmath
import pytest

import ucas
from ucas import N, evaluate

SHAPES = [
    f"{form % name}(z)" for name in "sin cos tan sec".split() for form in ("%s", "a%s", "%sh")
]
SHAPES += "z**3 z**-2 1/(1+z) exp(z) log(z) sqrt(z) z**z 2**z z**(1/3) z**(-3/2)".split()


@pytest.mark.parametrize("shape", SHAPES)
def test_complex_parts(shape):
    for a, b in (3, 4), (-5, -12), (-2, 0), (0, 2):
        if (shape, a) == ("atan(z)", 0):  # It is on the cut.
            continue
        want = complex(eval(shape, {**vars(mpmath), "z": mpmath.mpc(a, b)}))
        z = shape.replace("z", f"({a} + {b}*I)")
        parts = evaluate(f"[re({z}), im({z})]")
        assert "I" not in str(parts)
        assert complex(*N(parts)) == pytest.approx(want), z


@pytest.mark.parametrize(
    ("line", "want"),
    [
        ("re((x + I*y)^3)", "x**3 - 3*x*y**2"),
        ("im(1/(x + I*y))", "-y/(x**2 + y**2)"),
        ("conj(exp(I*x))", "cos(x) - I*sin(x)"),
        ("conj([1 + I, 2])", "[1 - I, 2]"),
        ("re(I^I)", "exp(-pi/2)"),
        ("re(sqrt(x))", "re(sqrt(x))"),
        ("subs(im(sqrt(x)), x, -4)", "2"),
        ("diff(im(sqrt(x)), x)", "im(1/(2*sqrt(x)))"),
        ("N(re(gamma(1 + I)), 6)", "0.498016"),
        ("arg((1 + I)/(1 - sqrt(3)*I))", "7*pi/12"),
        ("arg(exp(4*I))", "4 - 2*pi"),
        ("arg(-2*exp(I*pi/5))", "-4*pi/5"),
        ("arg(-4)", "pi"),
        ("arg(x + I*y)", "atan2(y, x)"),
        ("real_root(-32, 5)", "-2"),
        ("[cosec(radians(30)), nthroot(-32, 5), degrees(acos(-1/2))]", "[2, -2, 120]"),
        ("degrees(solve(tan(x) = 1))", "[180*n1 + 45]"),
        ("nPr(n, 2)", "n*(n - 1)"),
        ("[NPR(5, 2), nPr(5, 7), ncr(5, 2), log2(1/8)]", "[20, 0, 10, -3]"),
        ("round([pi, -2.345], 2)", "[157/50, -47/20]"),
        ("limit(ceil(x), x, 2, 1)", "3"),
        ("seq([k, k^2], k, 0, 1, 1/2)", "[[0, 0], [1/2, 1/4], [1, 1]]"),
        ("median([pi, 3, sqrt(10)])", "pi"),
        ("[numer(1/x - 1/y), denom(-3/4), lhs(x = 3), rhs(x^2 < 4)]", "[y - x, 4, x, 4]"),
        ("expand(taylor(log(x), x, 2, 1))", "-x**2/2 + 2*x - 3/2"),
        ("[Int(x, x, 0, 1), ∫(2, x), LIM(1/x, x, Inf)]", "[1/2, 2*x, 0]"),
        ("[zeros(x^2 - 4), ifactor(12), approx(1/4)]", "[[-2, 2], {2: 2, 3: 1}, 0.25]"),
    ],
)
def test_lines(line, want):
    assert str(evaluate(line)) == want


def test_rounding_and_statistics_agree_with_python():
    draw = random.Random(3)
    for _ in range(40):
        data = [Fraction(draw.randrange(1, 4000), draw.choice([-8, 8, 1])) for _ in range(6)]
        data, (u, v) = data[draw.randrange(4) :], data[:2]
        for name in "mean", "median", "variance":
            assert str(getattr(ucas, name)(data)) == str(getattr(statistics, name)(data))
        assert N(ucas.stdev(data)) == pytest.approx(statistics.stdev(data))
        assert str([ucas.Mod(u, v), ucas.ceiling(u)]) == f"[{u % v}, {u.__ceil__()}]"
        places = draw.randrange(-2, 3)
        step = decimal.Decimal(1).scaleb(-places)
        want = decimal.Decimal(float(u)).quantize(step, decimal.ROUND_HALF_UP)
        assert str(evaluate(f"round({u}, {places})")) == str(Fraction(want))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("int(2.7)", "floor"),
        ("mean(1, 2, 3)", "one list"),
        ("deriv(x^2, x)", "did you mean Derivative"),
        ("partfraction(1/x)", "did you mean partfrac"),
        ("mean([])", "one list"),
        ("stdev([1])", "two or more"),
        ("median([a, b, c])", "depends on"),
        ("mod(5, 0)", "division by zero"),
        ("round(1.5, 0.5)", "decimal places"),
        ("round(1 + I)", "real"),
        ("arg(0)", "no argument"),
        ("seq(k, k, 1, n)", "ends"),
        ("lhs(x + 1)", "equation"),
    ],
)
def test_errors_name_the_cause(line, cause):
    with pytest.raises(ucas.CasError, match=cause):
        evaluate(line)


def test_no_builtin_or_standard_module_is_hidden():
    assert not {"re", "round", "int"} & set(ucas.__all__)
    assert ucas.re(2 + 3j) == 2
