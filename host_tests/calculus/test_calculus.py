"""Limits, series, simplify, equations and definite integrals, against known values and mpmath."""

import mpmath as mp
import pytest
import sympy

import calculus_fuzz
import ucas
from calculus_fuzz import close, parse, value

POINTS = [(0.375, 1.3125), (-0.625, 2.75), (-2.125, -0.4375), (3.625, -1.1875)]


def rows(table):
    """The lines of a table, split at the bar."""
    return [[cell.strip() for cell in line.split(" | ")] for line in table.strip().split("\n")]


def answer(line):
    """What ucas prints, or the name of the error that it raises."""
    try:
        return str(ucas.evaluate(line))
    except ucas.CasError as error:
        assert "internal" not in str(error)
        return type(error).__name__


def agrees(got, want):
    """Whether two formulas have one value, at points of both signs where the second has one."""
    if want in ("oo", "-oo", "MathError", "Unsupported"):
        return got == want
    if want == "Integral":
        return got.startswith(want)
    with mp.workdps(50):
        points = [{"x": mp.mpf(x), "a": mp.mpf(a), "y": mp.mpf(a)} for x, a in POINTS]
        pairs = [(value(parse(got), **at), value(parse(want), **at)) for at in points]
        verdicts = [close(first, second, 1e-35) for first, second in pairs if second is not None]
    return bool(verdicts) and all(verdicts)


LIMITS = """
(tan(x)-x)/x^3, x, 0 | 1/3
(sin(tan(x))-tan(sin(x)))/(asin(atan(x))-atan(asin(x))), x, 0 | 1
x*((1+1/x)^x-e), x, oo | -E/2
x+sqrt(x^2-x), x, -oo | 1/2
cbrt(x^3+x^2)-x, x, -oo | 1/3
(2/pi*acos(x))^(1/x), x, 0 | exp(-2/pi)
acos(x)/sqrt(1-x), x, 1, -1 | sqrt(2)
exp(x+exp(-x))-exp(x), x, oo | 1
exp(x)*(exp(1/x-exp(-x))-exp(1/x)), x, oo | -1
(exp(x*exp(-x)/(exp(-x)+exp(-2*x^2/(x+1))))-exp(x))/x, x, oo | -exp(2)
n/(n!)^(1/n), n, oo | E
x*exp(x^2)*(1-erf(x)), x, oo | 1/sqrt(pi)
x*floor(1/x), x, 0 | 1
floor(sin(x)/x), x, 0 | 0
floor(x)+floor(-x), x, 2 | -1
floor(x), x, 1 | MathError
sqrt(1-cos(x))/x, x, 0 | MathError
1/(1+2^(1/x)), x, 0 | MathError
atan2(x,-1), x, 0 | MathError
(x+sin(x))/(x+cos(x)), x, oo | 1
1/(1+sin(x)^2)/x, x, oo | 0
x*(2+sin(x)), x, oo | oo
x*(1+sin(x)), x, oo | MathError
tan(x), x, oo | MathError
x-floor(x), x, oo | MathError
(-1)^n*n/(n+1), n, oo | MathError
1/(x*sin(x)), x, oo | Unsupported
(abs(a+h)-abs(a))/h, h, 0 | sign(a)
atan(a/x), x, 0, 1 | pi*sign(a)/2
exp(x*RootOf(x^5-x-1,0))/exp(x), x, oo | oo
exp(a*x), x, oo | Unsupported
x/(sqrt(a^2+x)-a), x, 0 | Unsupported
x*(sqrt(2)+sqrt(3)-sqrt(5+2*sqrt(6)))+1, x, oo | 1
x*(exp(pi*sqrt(163))-262537412640768744), x, oo | -oo
(sin(x)^2+cos(x)^2-1)/x^9, x, 0 | 0
(exp(x)-1)/abs(exp(x)-1), x, 10^(-300) | 1
log(-1+I*x), x, 0 | MathError
exp((I-sqrt(2))*x), x, oo | 0
sin(sqrt(-1-a^2)*x)/x, x, oo | Unsupported
1/x, x, 0, 2 | MathError
"""

SERIES = """
sec(x), x, 0, 7 | 1+x^2/2+5*x^4/24+61*x^6/720
cot(x), x, 0, 4 | 1/x-x/3-x^3/45
(1+x)^(1/x), x, 0, 3 | E*(1-x/2+11*x^2/24)
tan(x), x, pi/2, 2 | -1/(x-pi/2)+(x-pi/2)/3
atan(x), x, oo, 5 | pi/2-1/x+1/(3*x^3)
sqrt(x^2+1), x, -oo, 2 | -x-1/(2*x)
acos(x), x, 1, 1 | sqrt(2-2*x)
x^x, x, 0, 3 | 1+x*log(x)+(x*log(x))^2/2
sqrt(a^2+x^2), x, 0, 3 | abs(a)+x^2/(2*abs(a))
sqrt(1-cos(x)), x, 0, 4 | abs(x)*(1-x^2/24)/sqrt(2)
log(abs(sin(x))), x, 0, 3 | log(abs(x))-x^2/6
cbrt(sin(x)), x, 0, 3 | cbrt(x)*(1-x^2/18)
atan(1/x), x, 0, 2 | pi*sign(x)/2-x
abs(x)*log(1+10^6*x), x, 0, 3 | 10^6*x*abs(x)
sqrt(x^2-10^17*x^3), x, 0, 3 | abs(x)*(1-10^17*x/2)
abs(x)*x^(log(4)/log(2)), x, 0, 5 | abs(x)^3
exp(-1/x^2), x, 0, 3 | Unsupported
x^a, x, 0, 3 | Unsupported
"""

INTEGRALS = """
1/(1+x^6), x, -oo, oo | 2*pi/3
sin(x)^2/x^2, x, 0, oo | pi/2
(exp(-x)-exp(-2x))/x, x, 0, oo | log(2)
exp(-x)/sqrt(x), x, 0, oo | sqrt(pi)
log(1-x^2), x, -1, 1 | 4*log(2)-4
1/cbrt(x)^2, x, -1, 8 | 9
1/(4cos(x)^2+9sin(x)^2), x, 0, pi | pi/6
exp(1/x)/(x^2*(1+exp(1/x))^2), x, -1, 1 | 2/(1+E)
(1+x^2)/(1+x^4), x, -1, 1 | pi/sqrt(2)
sqrt(2-2cos(x)), x, 0, 2pi | 8
sqrt(x^3+x^2), x, -1, 3 | 8
abs(abs(x)-1), x, -2, 3 | 7/2
abs(sin(x)-cos(x)), x, 0, 2pi | 4*sqrt(2)
abs(x^3-3x+1), x, 0, 1 | 2*((2*cos(4*pi/9))^4/4-3*(2*cos(4*pi/9))^2/2+2*cos(4*pi/9))+1/4
floor(x^2), x, 0, 2 | 5-sqrt(2)-sqrt(3)
sign(x+floor(x)), x, -1, 3 | 2
(2x-sin(x))/(x^2+cos(x)), x, 0, 2 | log(4+cos(2))
(exp(x)+1)/(exp(x)+x), x, -1, 1 | Integral
1/(1+exp(I*x)), x, 0, 2pi | Integral
1/(1-sin(x)), x, 0, pi | oo
1/x^2, x, 1, -1 | -oo
1/(x*log(x)), x, 1/2, 2 | MathError
1/(3+5cos(x)), x, 0, pi | MathError
x^x/(x^3-x-1), x, 1, 2 | MathError
1/(x-exp(-1000)), x, 0, 1 | MathError
x/(1+x^2), x, -oo, oo | MathError
sin(x), x, 0, oo | MathError
sqrt(a^2-x^2), x, -a, a | pi*a*abs(a)/2
1/(x^2+a^2), x, -oo, oo | pi/abs(a)
sin(a*x)/x, x, 0, oo | pi*sign(a)/2
(x^3*cos(x/2)+1/2)*sqrt(4-x^2), x, -2, 2 | pi
sin(x^3), x, -a, a | 0
sin(x^3)/x^6, x, -1, 1 | MathError
abs(t), t, 0, x | x*abs(x)/2
1/t^2, t, 1, x | Integral
exp(-a*x), x, 0, oo | Integral
abs(x-y), (y,0,1), (x,0,1) | 1/3
1/(x+y), (y,0,1), (x,0,1) | 2*log(2)
sqrt(1-x^2-y^2), (y,0,sqrt(1-x^2)), (x,0,1) | pi/6
"""

SIMPLIFIED = """
(1-cos(2x))/sin(2x) | tan(x)
(sin(x)+sin(3x))/(cos(x)+cos(3x)) | tan(2*x)
sin(x)^6+cos(x)^6+3sin(x)^2cos(x)^2 | 1
sin(x)cos(y)+cos(x)sin(y) | sin(x+y)
(1+tanh(x))/(1-tanh(x)) | exp(2*x)
exp(I*x)-cos(x)-I*sin(x) | 0
sqrt(1-sin(x)^2) | abs(cos(x))
sqrt(x^2+2+1/x^2) | (x^2+1)/abs(x)
abs(x^2-1)/abs(x-1) | abs(x+1)
x^3/abs(x) | x*abs(x)
(x-y)/(sqrt(x)+sqrt(y)) | sqrt(x)-sqrt(y)
sqrt(x)*sqrt(y)-sqrt(x*y) | sqrt(x)*sqrt(y)-sqrt(x*y)
log(x*y)-log(x)-log(y) | log(x*y)-log(x)-log(y)
sqrt(x)*sign(sqrt(x)) | sqrt(x)*sign(sqrt(x))
6^x/(2^x*3^x) | 1
log(3,2)*log(4,3) | 2
sqrt(11-6sqrt(2)) | 3-sqrt(2)
2/(sqrt(5)-sqrt(3)) | sqrt(3)+sqrt(5)
cbrt(2+sqrt(5))+cbrt(2-sqrt(5)) | 1
cos(pi/7)*cos(2pi/7)*cos(4pi/7) | -1/8
asin(sin(3)) | pi-3
acos(cos(4)) | 2*pi-4
(x+1)!/x! | x+1
(1+tan(x)^2)*cos(x)^2 | 1
tan(x)*cot(x) | 1
(exp(6000x)-1)/(exp(3000x)-1) | exp(3000*x)+1
cos(2asin(x)) | 1-2*x^2
4atan(1/5)-atan(1/239) | pi/4
atan(2)+atan(3) | 3*pi/4
"""

SOLUTIONS = """
sqrt(2x+3)-sqrt(x+1)=1 | [-1, 3]
sqrt(x-2)=sqrt(2x-1) | []
sqrt(x+sqrt(x+11))+sqrt(x-sqrt(x+11))=4 | [5]
cbrt(x+1)+cbrt(x-1)=cbrt(5x) | [-sqrt(5)/2, 0, sqrt(5)/2]
abs(abs(x)-2)=1 | [-3, -1, 1, 3]
4^x+6^x=9^x | [log((1+sqrt(5))/2)/log(3/2)]
2^x=3^(x-1) | [log(3)/log(3/2)]
x^(log10(x))=100x | [1/10, 100]
log(9-2^x,2)=3-x | [0, 3]
log(x-1)=log(2x+1) | []
(x^2-1)/log(x)=0 | []
x/sqrt(x)=0 | []
5(1-exp(-10000x))=3 | [log(5/2)/10000]
atan(2x)+atan(3x)=pi/4 | [1/6]
atan(x)=pi/2 | []
tan(x)*cos(x)=1 | []
sin(x)/cos(x)*cos(x)=1 | []
abs(sin(x))*sin(x)/sin(x)=0 | []
tanh(x)=1/2 | [log(3)/2]
sech(x)=1 | [0]
sin(x)=1+10^(-20) | []
sqrt(x)=-10^(-300) | []
x^(log(4)/log(2))=4 | [-2, 2]
(log(6)-log(2)-log(3))*exp(2x)+exp(x)=2 | [log(2)]
(1+log(6)-log(2)-log(3))^x=2 | []
(exp(x)-exp(-x))/2=y | [asinh(y)]
log(x)^3=y | [exp(cbrt(y))]
exp(x)+20=y | [log(y-20)]
"""

# Each has solutions that no list of values and families can hold, or that ucas cannot find.
# Equations whose solutions fill intervals, or need Lambert's W.
SOLVED_IN_FULL = """
abs(x-1)+abs(x+1)=2 | [(-1 <= x) & (x <= 1)]
floor(x)=2 | [(2 <= x) & (x < 3)]
x/x=1 | [x < 0, x > 0]
log(x,x)=1 | [(0 < x) & (x < 1), x > 1]
(log(6)-log(2)-log(3))*exp(x)=0 | [x]
(1+log(6)-log(2)-log(3))^x=1 | [x]
sin(x+pi/3)=cos(x-pi/6) | [x]
2^x=x^2 | [-2*LambertW(log(2)/2)/log(2), 2, 4]
"""
UNSOLVED = """
sin(x)/x=0
sin(x^2)=0
exp(-x)+exp(x-2)^2=2
(x^2-5x+5)^(x^2-9x+20)=1
"""

# The solutions in one turn, in twelfths of pi.
TURNS = """
sin(2x)=cos(x) | 2 6 10 18
sin(x)cos(x)=1/4 | 1 5 13 17
sin(x)+sqrt(3)cos(x)=1 | 6 22
tan(x)=tan(3x) | 0 12
sin(x)/(1-cos(x))=0 | 12
abs(sin(x))=cos(x) | 3 21
sin(x)/(x^2+1)=0 | 0 12
abs(sin(x))+sqrt(sin(x))=1/2+sqrt(sin(x)) | 2 10
"""

NUMBERS = """
N(Integral(log(sin(x)), (x, 0, pi/2))) | -pi*log(2)/2
N(Integral(x/(exp(x)-1), (x, 0, oo))) | pi^2/6
N(Integral((1+x)^2/(1+x^2)^2, (x, oo, -oo))) | -pi
N(Integral(1/sqrt(abs(3x-1)), (x, 0, 1))) | (2+2*sqrt(2))/3
N(Integral(exp(-x^2)+exp(-(x-100)^2), (x, -oo, oo))) | 2*sqrt(pi)
N(Integral((x*cos(x)-sin(x))/x^2, (x, 0, 1))) | sin(1)-1
N(Integral(x^(-9/10), (x, 0, 1))) | 10
N(Integral(1+exp(-10^10*(x^3-1/8)^2)*x^2, (x, 0, 1))) | 1+sqrt(pi)/300000
N(Integral(exp(-x^2)+2*x*exp(-(x^2-10^4)^2), (x, 0, oo))) | 3*sqrt(pi)/2
N(Integral(exp(-(x-10^6)^2), (x, 1, oo))) | sqrt(pi)
"""

NO_NUMBERS = """
N(Integral(1/x, (x, -1, 1)))
N(Integral(1/x, (x, 1, oo)))
N(sin(10^40*Integral(x^2, (x, 0, 1))))
N(10^20*(Integral(x^2, (x, 0, 1))-1/3))
N(Integral(1+10^-40/(x^2-1/2)^2, (x, 0, 1)))
N(Integral(exp(-x^3)+10^-30/(x+2), (x, 0, oo)))
N(Integral(sin(x^3)+10^-30, (x, -1, 1)))
"""

CASES = [
    (f"{command}({arguments})", want)
    for command, table in (("limit", LIMITS), ("series", SERIES), ("integrate", INTEGRALS))
    for arguments, want in rows(table)
]


@pytest.mark.parametrize(("line", "want"), CASES)
def test_known_value(line, want):
    got = answer(line)
    assert agrees(got, want), got


@pytest.mark.parametrize(("text", "want"), rows(SIMPLIFIED))
def test_simplify_finds_the_short_form(text, want):
    assert ucas.simplify(text) == ucas.parse(want)


@pytest.mark.parametrize(("equation", "want"), rows(SOLUTIONS))
def test_solve_lists_just_the_real_solutions(equation, want):
    got = [str(root) for root in ucas.evaluate(f"solve({equation}, x)")]
    wanted = [root for root in want[1:-1].split(", ") if root]
    assert len(got) == len(wanted) and all(map(agrees, got, wanted)), got


@pytest.mark.parametrize(("equation", "want"), rows(SOLVED_IN_FULL))
def test_solve_leaves_no_solution_out(equation, want):
    assert answer(f"solve({equation}, x)") == want


@pytest.mark.parametrize("equation", UNSOLVED.strip().split("\n"))
def test_solve_gives_no_partial_list(equation):
    assert answer(f"solve({equation}, x)") == "Unsupported"


@pytest.mark.parametrize(("equation", "twelfths"), rows(TURNS))
def test_families_hold_each_solution_once(equation, twelfths):
    families = parse(answer(f"solve({equation}, x)")).elts
    members = [value(f, n1=mp.mpf(k)) * 12 / mp.pi for f in families for k in range(-30, 30)]
    found = sorted(round(float(member), 6) for member in members if -0.5 < member < 23.5)
    assert found == [int(k) for k in twelfths.split()]


@pytest.mark.parametrize(("line", "want"), rows(NUMBERS))
def test_numeric_value(line, want):
    assert close(ucas.evaluate(line), value(parse(want)), 1e-12)


@pytest.mark.parametrize("line", NO_NUMBERS.strip().split("\n"))
def test_no_number_is_made_up(line):
    assert answer(line) == "Unsupported"


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize(
    "text",
    [
        "log(a+I*x)",
        "log(a+I*a*x)",
        "log(a-sqrt(x))",
        "sqrt(a+I*x)",
        "(-8-I*x)^(1/3)",
        "log(-exp(I*x))",
        "asin(2+I*x)",
        "log(-1+x*asin(2+x))",
        "log(-1+x*asin(x-2))",
        "atan(2*I+x)",
        "acosh(-2+I*x)",
    ],
)
def test_a_limit_on_a_cut_takes_the_side_that_the_path_comes_from(text, side):
    got = sympy.sympify(answer(f"limit({text}, x, 0, {side})"))
    for a in (-3, 2):
        close_by = sympy.sympify(text).subs({"a": a, "x": sympy.Rational(side, 10**24)})
        assert complex(got.subs("a", a)) == pytest.approx(complex(close_by.n(60)), abs=1e-9)


def test_a_solution_in_parameters_that_no_identity_proves():
    (root,) = sympy.sympify(answer("solve(a*b^x = c*d^x, x)"))
    assert float(root.subs({"a": 16, "b": 3, "c": 2, "d": 6})) == pytest.approx(3)


def test_errors_say_why():
    with pytest.raises(ucas.MathError, match="-1 from the left, 1 from the right"):
        ucas.limit("x/abs(x)", "x", 0)
    with pytest.raises(ucas.MathError, match="oscillates"):
        ucas.limit("sin(1/x)", "x", 0)
    with pytest.raises(ucas.Unsupported, match="sign of a"):
        ucas.limit("a*x", "x", "oo")


@pytest.mark.parametrize(
    ("kind", "count"),
    [("simplify", 100), ("limit", 100), ("series", 60), ("solve", 40), ("definite", 40)],
)
def test_random_questions_agree_with_mpmath(kind, count):
    tally, wrong = calculus_fuzz.run(kind, count, seed=1)
    assert not wrong
    assert tally["right"] > count * 0.6


def test_micropython_prints_the_same(micropython):
    lines = [line for line, _ in CASES]
    lines += [f"simplify({text})" for text, _ in rows(SIMPLIFIED)]
    lines += [f"solve({row[0]}, x)" for row in rows(SOLUTIONS) + rows(TURNS)]
    printed = [row.split(":")[0] for row in micropython.lines(lines, heap="400k")]
    assert dict(zip(lines, printed)) == {line: answer(line) for line in lines}
