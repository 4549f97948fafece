"""Random calls of every public function, sensible or not, give an answer or a CasError."""

import random
import re

import pytest

from catalogue import read_parts
from formulas import formula

NAMES = [name for part in read_parts().values() for name in part.names]
COMMANDS = [name for name in NAMES if name.is_command]
ODD = """0 1 -1 2 7 1/2 10^30 oo -oo I pi x y x+y 1/x x=1 x=x 1=2 [] [[]] [1] [x,y] [x,x] (x,0,1)
(x,) [[1,2],[3,4]] [[x,1],[2]] [x=1,y=2] True None N(pi) sqrt(2) x^y x! Integral(x^x,x)
Integral(x^x,(x,0,1)) RootOf(x^5-x-1,1) RootSum(t^3+t+1,Lambda(t,t*log(x-t))) Lambda(t,t)""".split()
ODD += """x>0 0<x<1 x!=y (x<0)|(x>1) x=1&y=2 Piecewise((x,x>0),(1,True)) Piecewise((1/x,x<y))
Heaviside(x) DiracDelta(x-1) Max(x,y) floor(x) abs(x) gamma(x) zeta(x) LambertW(x) EulerGamma (-1)^x
hyper([1],[2],x) polylog(2,x) Sum(x^k/k^k,(k,1,oo)) Product(k+x^k,(k,1,y)) f(x) y'(x) y' f(0) u(x,y)
N(pi,30) N(1/200!) N(I) N(x/3) 10^-30 1+I re(sqrt(x)) [1,2;2,4] [N(pi),1] eigenvals([[1]]) 30°
series(exp(x),x,0,3) (x,x>0) 'text'""".split()
ASSUMED = "x>0;x<0;a>=0;y<=1;0<x<a;x!=1;x integer;a integer;y integer, y>0;x^2<a;real;degrees"
OPTION_VALUES = ["2", "3", "7", "4", "0", "lex", "'grevlex'", "x", "a^2+1", "[x]", "False"]
TERMS = "1 2 -3 1/2 x x x y a x^2 x^3 x*y y^2 sqrt(2)".split()


def polynomial(draw):
    def one():
        return "+".join(draw.choices(TERMS, k=draw.randint(1, 3)))

    return draw.choice([one(), f"({one()})*({one()})", f"({one()})^2", f"({one()})/({one()})"])


def argument(draw, kind):
    """Mostly what a parameter of this kind asks for."""
    if draw.random() < 0.2:
        return draw.choice(ODD)
    if kind in ("variable", "symbol"):
        return draw.choice("xxxxy")
    if kind == "anything" and draw.random() < 0.7:
        return draw.choice("xxxy012")
    if kind == "integer":
        return str(draw.randint(-1, 12))
    if kind == "list":
        size = draw.randint(1, 2)
        items = [argument(draw, draw.choice(3 * ["expression"] + ["symbol"])) for _ in range(size)]
        rows = ["[" + ",".join(draw.choices(TERMS, k=size)) + "]" for _ in range(size)]
        return "[" + ",".join(draw.choice([items, items, rows])) + "]"
    return polynomial(draw) if draw.random() < 0.6 else formula(draw, 2)


def random_call(draw):
    name = draw.choice(NAMES + 2 * COMMANDS)
    parameters = name.parameters()
    fewest = sum(not parameter.is_optional for parameter in parameters)
    parameters += [parameter for parameter in parameters if parameter.repeats] * 2
    args = [argument(draw, p.kind) for p in parameters[: draw.randint(fewest, len(parameters))]]
    args += [
        f"{o}={draw.choice(OPTION_VALUES)}" for o in name.option_types() if draw.random() < 0.2
    ]
    return f"{name.name}({', '.join(args)})"


def altered_example(draw):
    """A command's own example with one number or letter replaced, which gets past its checks."""
    example = draw.choice([name for name in NAMES + 3 * COMMANDS if name.example]).example
    places = list(re.finditer(r"\b(\d+|[a-z])\b", example))
    if not places:
        return example
    start, end = draw.choice(places).span()
    return f"{example[:start]}({draw.choice(ODD + TERMS)}){example[end:]}"


def assumed_line(draw):
    """Either of those, under an assumption."""
    line = draw.choice([random_call, altered_example])(draw)
    return f"{line} assuming {draw.choice(ASSUMED.split(';'))}"


def odd_arithmetic(draw):
    """An operator between values of any kind, perhaps inside a call."""
    operator = draw.choice(["+", "-", "*", "/", "^", "=", "<", "!=", " and ", " or ", " mod "])
    line = f"({draw.choice(ODD)}){operator}({draw.choice(ODD + TERMS)})"
    return draw.choice(["{}", "pretty({})", "latex({})", "N({})", "subs({}, x, 1)"]).format(line)


MAKERS = [(random_call, 2000), (altered_example, 2000), (assumed_line, 500), (odd_arithmetic, 500)]


@pytest.mark.parametrize("make_line, count", MAKERS)
def test_random_lines(micropython, make_line, count):
    draw = random.Random(1)
    lines = [make_line(draw) for _ in range(count)]
    answers = micropython.lines(lines, prelude="import ucas\nucas.limits.work = 30000\n")
    rows = list(zip(lines, answers, strict=True))
    assert [row for row in rows if re.search("internal error|too deep", row[1])] == []
    assert sum("Error" not in answer for answer in answers) > len(lines) / 4
