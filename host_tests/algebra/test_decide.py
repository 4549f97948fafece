"""Zero, sign and realness: each answer is proved, and what holds only on an interval is unknown."""

import pytest
import sympy

from ucas import MathError, Unsupported, evaluate
from ucas.algebra.decide import is_positive, is_real_value, is_zero, whole_number
from ucas.algebra.witness import samples
from ucas.api.guard import guarded

ZERO_CONSTANTS = """
log(4)-2*log(2)
sin(1)^2+cos(1)^2-1
sqrt(3+2*sqrt(2))-1-sqrt(2)
asin(3/5)-atan(3/4)
4*atan(1/5)-atan(1/239)-pi/4
asin(sqrt(21)/14)+asin(sqrt(21)/7)-pi/3
log(1+sqrt(2))^2-log(sqrt(2)-1)^2
log((sqrt(1+4*E)-1)/2)+log((sqrt(1+4*E)+1)/2)-1
log(1000003*1000033)/log(1000003)-1-log(1000033)/log(1000003)
4^(log(1+sqrt(2))/log(2))-3-2*sqrt(2)
asinh(3/4)-log(2)
asin(1/E)-atan(1/sqrt(E^2-1))
asin(sin(2))-pi+2
asin(sin(1)^2+cos(1)^2)-pi/2
sqrt(1-cos(1)^2)-sin(1)
exp(sqrt(3+2*sqrt(2)))-exp(1+sqrt(2))
4*cos(acos(1/3)/3)^3-3*cos(acos(1/3)/3)-1/3
cos(pi/7)-cos(2*pi/7)+cos(3*pi/7)-1/2
expand((1+atan(1/2)+atan(1/3)-pi/4)^2-1)
""".split()
IDENTITIES = """
tan(a)*cos(a)-sin(a)
sqrt(a^2+2*a+1)-abs(a+1)
a*sign(a)-abs(a)
(abs(a)+1)^2-a^2-2*abs(a)-1
log(2*a^2+2)-log(a^2+1)-log(2)
a*(asin(3/5)-atan(3/4))+b*(atan(2)+atan(1/2)-pi/2)
RootOf(x^3-3*x+1,2)-2*cos(2*pi/9)
""".split()
ZERO_ON_AN_INTERVAL = """
abs(a-1000)-a+1000
abs(a-1000)+abs(a-1001)-1
sign(a-10^30)-1
sqrt(a-1000)*sqrt(a-1001)-sqrt((a-1000)*(a-1001))
log((a-1000)^2)-2*log(a-1000)
a*log((a-1000)^2)-2*a*log(a-1000)
atan(a-10^9)+atan(1/(a-10^9))-pi/2
log(a*b)-log(a)-log(b)
floor(a)-1000
""".split()
NOT_ZERO = """
17*a-3 b^2-a*c sqrt(b^2-4*a*c)-b abs(a)+b a^b-1 log(2*a)-log(a) log(a+1)-log(b-a) asin(a)-1
cos(10^-300)-1 log(1+exp(-exp(6))) atan(2)+atan(3)+pi/4 log(-1-I)+log(-1-I/2)-log(1/2+3*I/2)
""".split()


def ask(question, text):
    return guarded(question, evaluate(text)._tree)


@pytest.mark.parametrize("text", ZERO_CONSTANTS)
def test_a_constant_in_disguise_is_zero_but_its_neighbour_is_not(text):
    assert abs(sympy.sympify(text).evalf(60, maxn=80)) < 1e-50
    assert ask(is_zero, text) is True
    assert ask(is_zero, text + "+10^-250") is False


@pytest.mark.parametrize(
    "texts, verdict", [(IDENTITIES, True), (ZERO_ON_AN_INTERVAL, None), (NOT_ZERO, False)]
)
def test_zero(texts, verdict):
    assert [text for text in texts if ask(is_zero, text) is not verdict] == []


def test_a_value_too_small_for_balls_is_not_called_zero():
    assert ask(is_zero, "exp(-10^5)+sin(1)^2+cos(1)^2-1") is not True
    assert ask(is_real_value, "1+I*exp(-10^5)") is not True


@pytest.mark.parametrize(
    "text, verdict",
    [
        ("(1+I)^(1/3)+(1-I)^(1/3)", True),
        ("log(1+I)+log(1-I)", True),
        ("(-1)^(1/7)-(-1)^(6/7)", True),
        ("asin(sin(1)^2+cos(1)^2)", True),
        ("exp(I)+exp(-I)+I/10^200", False),
        ("asin(1+10^-200)", False),
        ("sqrt(a)", None),
    ],
)
def test_real(text, verdict):
    assert ask(is_real_value, text) is verdict


def test_positive():
    texts = ["exp(I)+exp(-I)", "1-cos(10^-200)", "a^2", "log(4)-2*log(2)", "1+I/10^99", "a"]
    assert [ask(is_positive, text) for text in texts] == [True, True, True, False, False, None]


def test_whole_number():
    texts = ["log(8)/log(2)", "3+sin(10^-200)", "sin(a)^2+cos(a)^2", "a", "7/2"]
    assert [ask(whole_number, text) for text in texts] == [3, None, 1, None, None]


def test_samples_obey_no_simple_relation():
    for point in samples(evaluate("a+b+c+d")._tree):
        a, b, c, d = [sympy.Rational(*point[name][1:]) for name in "abcd"]
        assert b * b != a * c and a * d != b * c


@pytest.mark.parametrize("zero", ["log(4)-2*log(2)", "asin(3/5)-atan(3/4)", "tan(t)*cos(t)-sin(t)"])
@pytest.mark.parametrize(
    "line",
    [
        "rref([[1,2],[1,2+Z]])",
        "solve([x+y-1,x+(1+Z)*y-1],[x,y])",
        "solve([x+y-1,x+y-1-Z],[x,y])",
        "solve([x^2+y^2-1,Z*x*y+x],[x,y])",
        "degree(Z*x^2+x,x)",
        "div(x^2,Z*x+1,x)",
        "groebner([Z*(x+y),y^2],x,y)",
        "apart(1/(Z*x^2+x+1),x)",
    ],
)
def test_a_zero_in_disguise_gives_the_answer_that_0_does(line, zero):
    disguised = evaluate(line.replace("Z", f"({zero})"))
    assert str(disguised) == str(evaluate(line.replace("Z", "0")))


def test_a_pivot_that_may_be_zero_is_not_divided_by():
    with pytest.raises(Unsupported, match="depends on the sign"):
        evaluate("rref([[abs(a-10^6)+a-10^6,1]])")
    with pytest.raises(MathError, match="division by zero"):
        evaluate("det([[1/(log(4)-2*log(2))]])")


@pytest.mark.parametrize("line", ["cancel(1/D)", "solve(D*x=1,x)[0]", "rref([[D,1]])[0][1]"])
def test_a_conjugate_that_is_zero_does_not_clear_a_denominator(line):
    call, _, index = line.rpartition(")")
    value = evaluate(call.replace("D", "(sqrt(2)+sqrt(3+2*sqrt(2))-1)") + ")")
    assert float(sympy.sympify(str(value) + index)) == pytest.approx(2**0.5 / 4)


def test_close_roots_rise():
    roots = evaluate("solve((x^2-2/10^80)*(x^2-3/10^80)*(x-1)*(x-1-10^-40),x)")
    values = [sympy.sympify(str(root)) for root in roots]
    assert len(values) == 6 and values == sorted(values)


def test_solutions_that_are_inverse_tangents_of_roots_are_proved():
    found = sympy.sympify(str(evaluate("solve(sin(2*x)+sin(x)=1/3,x)")))
    values = [value.subs("n1", 0).evalf(15) for value in found]
    assert len(set(values)) == 4
    assert [float(sympy.sin(2 * x) + sympy.sin(x)) for x in values] == [pytest.approx(1 / 3)] * 4


def test_a_rotation_is_inverted_without_a_one_in_disguise():
    rotation = "[[cos(t),-sin(t)],[sin(t),cos(t)]]"
    assert evaluate(f"det({rotation})") == 1
    assert str(evaluate(f"inv({rotation})")) == "[[cos(t), sin(t)], [-sin(t), cos(t)]]"
