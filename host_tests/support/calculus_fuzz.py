"""Random calculus questions, each answered by ucas and checked with mpmath.

`python host_tests/support/calculus_fuzz.py KIND COUNT SEED` prints the wrong answers and a tally.

A question is a line and a check. The check takes the printed answer, or NO_VALUE if ucas says that
the limit or the integral does not exist, and returns True, False, or None if it cannot tell.
"""

import ast
import random
import sys
from collections import Counter
from pathlib import Path

import mpmath as mp

HERE = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(HERE.parent / "mpy"), str(HERE / "judge")]

from numeric import UNDEFINED, Point, parse  # noqa: E402

import ucas  # noqa: E402

SMOOTH = "sin cos exp atan sinh cosh tanh".split()
ROUGH = "log sqrt abs tan asin acos sec cot cbrt asinh atanh sign floor".split()
LEAVES = ("x", "x", "x", "1", "2", "3", "(1/2)", "(x-1)")
NO_VALUE = "none"


def expression(draw, depth, functions, leaves=LEAVES):
    """The text of a random formula."""
    if depth == 0 or draw.random() < 0.12:
        return draw.choice(leaves)
    left, right = (expression(draw, depth - 1, functions, leaves) for _ in range(2))
    kind = draw.random()
    if kind < 0.4:
        return f"{draw.choice(functions)}({left})"
    if kind < 0.5:
        return f"({left})**({draw.choice(['2', '3', '-1', '-2', '1/2', '2/3', '-1/2'])})"
    return f"({left}{draw.choice('+-+-*/')}{right})"


def formula(draw, depth, functions, leaves=LEAVES):
    """As `expression`, but one that has a value and in which x does not cancel."""
    while True:
        text = expression(draw, depth, functions, leaves)
        try:
            if ucas.symbols("x") in ucas.parse(text).free_symbols:
                return text
        except ucas.MathError:
            pass


def with_parameter(draw):
    """Leaves that sometimes include the parameter a, and a value for it of either sign."""
    leaves = LEAVES + ("a", "(a*x)") * (draw.random() < 0.25)
    return leaves, mp.mpf(draw.choice([-2.375, -0.625, 0.375, 1.625]))


class CarefulPoint(Point):
    """Gives up on a power whose exponent is too big to compute with."""

    def _value(self, node):
        if isinstance(getattr(node, "op", None), ast.Pow) and abs(self.value(node.right)) > 1e12:
            raise OverflowError
        return super()._value(node)


def value(node, real=False, **point):
    """The value of a parsed formula; None if it has none, or with `real`, if a part is not real."""
    at = CarefulPoint(point)
    try:
        y = at.value(node)
    except (*UNDEFINED, TypeError, MemoryError):
        return None
    return y if mp.isfinite(y) and (at.stayed_real or not real) else None


def steady_value(node, real=False, **point):
    """As `value`, but None unless two precisions agree: rounding may hide a pole or a jump."""
    found = []
    for digits in (mp.mp.dps, 2 * mp.mp.dps + 7):
        with mp.workdps(digits):
            found.append(value(node, real, **point))
    return found[1] if None not in found and close(*found, 1e-15) else None


def close(a, b, tolerance):
    return a is not None and abs(a - b) <= tolerance * max(1, abs(b))


def ask_simplify(draw):
    leaves = ("x", "x", "y", "2*x", "(x+y)", "1", "2", "3", "(-x)", "pi", "(x-1)")
    kinds = ["sin cos tan", "log exp sqrt", "abs sign sqrt", "sinh cosh exp", "sin cos asin atan"]
    functions = draw.choice([SMOOTH + ROUGH] + [kind.split() for kind in kinds])
    text = formula(draw, draw.choice([2, 3, 3, 4]), functions, leaves)

    def check(answer):
        if len(answer) > len(str(ucas.evaluate(text))) + 8:
            return False
        for x, y in ((0.375, 1.3125), (-0.625, 2.75), (-2.125, -0.4375), (3.625, -1.1875)):
            point = {"x": mp.mpf(x), "y": mp.mpf(y)}
            # Of these functions only log and sqrt are defined alike off the real line.
            want = steady_value(parse(text), functions[0] != "log", **point)
            if want is not None and not close(value(parse(answer), **point), want, 1e-10):
                return False
        return True

    return f"simplify({text})", check


def ask_limit(draw):
    leaves, a = with_parameter(draw)
    first, second = (formula(draw, draw.choice([1, 2, 3]), SMOOTH + ROUGH, leaves) for _ in "fg")
    text = draw.choice(["({})/({})", "({})*({})", "({})-({})", "abs({})**({})"]).format(
        first, second
    )
    end, side = draw.choice(["0", "0", "1", "oo", "-oo"]), draw.choice([1, -1])

    def at(gap):
        x = (-1 if end == "-oo" else 1) / gap if "oo" in end else int(end) + side * gap
        return steady_value(parse(text), True, x=x, a=a)

    def check(answer):
        if answer == NO_VALUE:
            ys = [at(mp.mpf(1.37) ** -k) for k in range(20, 60)]
            return None if None in ys else ys not in (sorted(ys), sorted(ys)[::-1])
        with mp.workdps(500):
            ys = [at(mp.mpf(10) ** -k) for k in ((2, 4, 8) if "oo" in end else (8, 24, 60))]
            if None in ys:
                return None
            if "oo" in answer.replace("floor", ""):
                return (ys[2] < ys[1]) == (answer[0] == "-")
            errors = [abs(y - value(parse(answer), a=a)) for y in ys]
            return errors[2] < 1e-3 or errors[2] < 0.8 * errors[1]

    return f"limit({text},x,{end},{side})", check


def ask_series(draw):
    leaves, a = with_parameter(draw)
    text = formula(draw, 3, SMOOTH + ROUGH, leaves)
    centre, n = draw.choice([0, 0, 1]), draw.choice([2, 3, 4])

    def check(answer):
        verdicts = []
        with mp.workdps(400):
            gap = mp.mpf(10) ** -50
            for x in (centre + gap, centre - gap):
                want = steady_value(parse(text), True, x=x, a=a)
                if want is not None:
                    got = value(parse(answer), x=x, a=a)
                    verdicts.append(close(got, want, gap ** (n - 0.2)))
        return all(verdicts) if verdicts else None

    return f"series({text},x,{centre},{n})", check


def ask_solve(draw):
    kinds = ["sqrt abs", "sqrt", "exp", "log", "sin cos tan", "sin cos", "sqrt cbrt", "asin atan"]
    functions = draw.choice(kinds).split()
    inners = ["x", "x", "2*x", "3*x", "-x"] + ["x+1", "x-2", "x**2-1"] * (functions[0] != "sin")
    algebraic = functions[0] == "sqrt"

    def piece():
        call = f"{draw.choice(functions)}({draw.choice(inners)})"
        scale = draw.choice(["", "", "", "2*", "-"] + ["x*"] * algebraic)
        return scale + call + draw.choice(["", "", "", "**2"])

    constant = draw.choice(["0", "0", "1", "2", "1/2", "3"] + ["x"] * algebraic)
    text = f"{piece()}{draw.choice('+-*/')}({draw.choice([piece(), piece(), '1'])})-{constant}"
    f = parse(text)

    def check(answer):
        if answer == "[x]":
            return None
        roots = []
        for node in parse(answer).elts:
            first, second = (value(node, n1=mp.mpf(k)) for k in (0, 1))
            members = {first + k * (second - first) for k in range(-40, 41)}
            roots += [root for root in members if abs(root) < 8]
        for root in [root for root in roots if mp.im(root) == 0]:
            near = [value(f, x=root + gap) for gap in (0, mp.mpf("1e-35"), mp.mpf("-1e-35"))]
            if not any(y is not None and abs(y) < 1e-9 for y in near):
                return False
        return all(any(abs(x - root) < 1e-6 for root in roots) for x in _crossings(f))

    return f"solve({text},x)", check


def _crossings(f):
    """The points between -6 and 6 at which a formula is seen to pass through zero."""
    with mp.workdps(20):
        xs = [mp.mpf(k) / 10 + mp.mpf("0.0123") for k in range(-60, 60)]
        ys = [value(f, True, x=x) for x in xs]
        found = []
        for a, b, first, last in zip(xs, xs[1:], ys, ys[1:]):
            if first and last and first * last < 0 and min(abs(first), abs(last)) > 1e-15:
                for _ in range(45):
                    y = value(f, True, x=(a + b) / 2) or 0
                    a, b = ((a + b) / 2, b) if y * first > 0 else (a, (a + b) / 2)
                if 0 < abs(y) < 1e-9 and not _is_hole(f, a):
                    found.append(a)
    return found


def _is_hole(f, x):
    """Whether a divisor in the formula is zero or a function infinite, so that it has no value."""
    for node in ast.walk(f):
        is_quotient = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div)
        if is_quotient or isinstance(node, ast.Call):
            y = value(node.right if is_quotient else node, x=x)
            if y is None or abs(y) > 1e6 or abs(y) < 1e-4 and is_quotient:
                return True
            if not is_quotient and node.func.id == "log" and abs(y) > 20:
                return True
    return False


def ask_definite(draw):
    leaves, a = with_parameter(draw)
    kinds = ["abs sign floor", "sin cos tan", "sqrt abs", "exp log", "sin cos abs", "atan abs cbrt"]
    text = formula(draw, draw.choice([2, 2, 3]), draw.choice(kinds).split(), leaves)
    places = ["-2", "-1", "0", "1", "2", "3", "pi", "2*pi", "(1/2)"] + ["a"] * 3 * ("a" in leaves)
    ends = draw.sample(places, 2)

    def check(answer):
        f = parse(text)
        with mp.workdps(15):
            first, last = (value(parse(end), a=a) for end in ends)
            cuts = {mp.mpf(k) / 2 for k in range(-4, 13)} | {k * mp.pi / 2 for k in range(-1, 5)}
            cuts = [c for c in cuts | {a, -a, 1 / a} if min(first, last) < c < max(first, last)]
            cuts = sorted({first, last, *cuts}, reverse=first > last)
            if None in [value(f, True, x=(p + 2 * q) / 3, a=a) for p, q in zip(cuts, cuts[1:])]:
                return None
            area, error = mp.quad(lambda x: value(f, x=x, a=a) or 0, cuts, error=True, maxdegree=4)
        converges = error < 1e-6 and abs(area) < 1e5
        if answer in (NO_VALUE, "oo", "-oo"):
            return not converges
        return close(value(parse(answer), a=a), area, 1e-3) if converges else None

    return "integrate({},(x,{},{}))".format(text, *ends), check


QUESTIONS = {
    "simplify": ask_simplify,
    "limit": ask_limit,
    "series": ask_series,
    "solve": ask_solve,
    "definite": ask_definite,
}


def verdict(line, check):
    """Return "right", "wrong", "unchecked" or "refused", and what ucas said."""
    try:
        answer = str(ucas.evaluate(line))
    except ucas.CasError as error:
        if not str(error).startswith(("no limit", "the integral diverges")):
            return "wrong" if "internal" in str(error) else "refused", str(error)
        answer = NO_VALUE
    if "Integral" in answer:
        return "refused", answer
    with mp.workdps(40):
        outcome = check(answer)
    return "unchecked" if outcome is None else "right" if outcome else "wrong", answer


def run(kind, count, seed):
    """Return a tally of the verdicts, and the lines whose answers are wrong."""
    draw = random.Random(seed)
    tally, wrong = Counter(), []
    for _ in range(count):
        line, check = QUESTIONS[kind](draw)
        status, answer = verdict(line, check)
        tally[status] += 1
        if status == "wrong":
            wrong.append(f"{line} -> {answer}")
    return tally, wrong


if __name__ == "__main__":
    tally, wrong = run(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
    print(*wrong, dict(tally), sep="\n")
