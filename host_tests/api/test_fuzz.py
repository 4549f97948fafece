"""Random calls of every public function, sensible or not, give an answer or a CasError."""

import random
import re

import ucas
from formulas import formula
from ucas.api.commands import COMMAND_TABLE

ENTRIES = dict(re.findall(r" (\w+)=(\S+)", COMMAND_TABLE))
NOT_IN_TEXT = ("evaluate", "parse", "symbols", "unload", "limits")
FUNCTIONS = [
    name
    for name in ucas.__all__
    if name not in NOT_IN_TEXT and not isinstance(getattr(ucas, name), type | ucas.Expr)
]
ODD = """0 1 -1 2 7 1/2 10^30 oo -oo I pi x y x+y 1/x x=1 x=x 1=2 [] [[]] [1] [x,y] [x,x] (x,0,1)
(x,) [[1,2],[3,4]] [[x,1],[2]] [x=1,y=2] True None N(pi) sqrt(2) x^y x! Integral(x^x,x)
Integral(x^x,(x,0,1)) RootOf(x^5-x-1,1) RootSum(t^3+t+1,Lambda(t,t*log(x-t))) Lambda(t,t)""".split()
OPTION_VALUES = ["2", "3", "7", "4", "0", "lex", "'grevlex'", "x", "a^2+1", "[x]", "False"]
TERMS = "1 2 -3 1/2 x x x y a x^2 x^3 x*y y^2 sqrt(2)".split()


def polynomial(draw):
    def one():
        return "+".join(draw.choices(TERMS, k=draw.randint(1, 3)))

    return draw.choice([one(), f"({one()})*({one()})", f"({one()})^2", f"({one()})/({one()})"])


def argument(draw, letter):
    """Mostly what the letter of a signature asks for."""
    if draw.random() < 0.2:
        return draw.choice(ODD)
    if letter in "xs" or (letter == "a" and draw.random() < 0.7):
        return draw.choice("xxxxy" if letter != "a" else "xxxy012")
    if letter == "n":
        return str(draw.randint(-1, 12))
    if letter == "l":
        size = draw.randint(1, 2)
        items = [argument(draw, draw.choice("eeex")) for _ in range(size)]
        rows = ["[" + ",".join(draw.choices(TERMS, k=size)) + "]" for _ in range(size)]
        return "[" + ",".join(draw.choice([items, items, rows])) + "]"
    return polynomial(draw) if draw.random() < 0.6 else formula(draw, 2)


def random_calls(seed, count):
    draw = random.Random(seed)
    for _ in range(count):
        name = draw.choice(FUNCTIONS + 2 * list(ENTRIES))
        signature, *options = ENTRIES.get(name, "eE").split(":")
        letters = signature.replace("*", signature[-2:-1] * 2)
        letters = letters[: draw.randint(sum(map(str.islower, letters)), len(letters))]
        args = [argument(draw, letter.lower()) for letter in letters]
        args += [f"{o}={draw.choice(OPTION_VALUES)}" for o in options if draw.random() < 0.2]
        yield f"{name}({', '.join(args)})"


def test_random_calls(micropython):
    lines = list(random_calls(1, 2500))
    answers = micropython.lines(lines, prelude="import ucas\nucas.limits.work = 30000\n")
    rows = list(zip(lines, answers, strict=True))
    assert [row for row in rows if re.search("internal error|too deep", row[1])] == []
    assert sum("Error" not in answer for answer in answers) > len(lines) / 3
