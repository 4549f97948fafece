"""Random calculus questions, each answered by ucas and checked with mpmath.

`python host_tests/calculus_fuzz.py KIND COUNT SEED` prints the wrong answers and a tally.
"""

import random
import sys
from collections import Counter
from pathlib import Path

import mpmath as mp

HERE = Path(__file__).resolve().parent
sys.path[:0] = [str(HERE.parent / "mpy"), str(HERE / "judge")]

from numeric import UNDEFINED, Point, parse  # noqa: E402

import ucas  # noqa: E402

SMOOTH = "sin cos exp atan sinh cosh tanh".split()
ROUGH = "log sqrt abs tan asin acos sec cot cbrt asinh atanh sign floor".split()


def expression(draw, depth, functions, leaves=("x", "x", "x", "1", "2", "3", "(1/2)", "(x-1)")):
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


def value(node, real=False, **point):
    """The value of a parsed formula; None if it has none, or with `real`, if a part is not real."""
    at = Point(point)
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
    return abs(a - b) <= tolerance * max(1, abs(b))


def check_simplify(draw):
    leaves = ("x", "x", "y", "2*x", "(x+y)", "1", "2", "3", "(-x)", "pi")
    functions = draw.choice([SMOOTH + ROUGH[:-2], ["sin", "cos", "tan"], ["log", "exp", "sqrt"]])
    text = expression(draw, draw.choice([2, 3, 3]), functions, leaves)
    yield f"simplify({text})"
    answer = yield
    if len(answer) > len(str(ucas.evaluate(text))) + 8:
        return False
    for x, y in ((0.375, 1.3125), (-0.625, 2.75), (-2.125, -0.4375), (3.625, -1.1875)):
        point = {"x": mp.mpf(x), "y": mp.mpf(y)}
        # Off the real line, mpmath and ucas may take different sides of a cut of asin or atan.
        want = steady_value(parse(text), len(functions) > 3, **point)
        got = value(parse(answer), **point)
        if want is not None and (got is None or not close(got, want, 1e-10)):
            return False
    return True


def check_limit(draw):
    top, bottom = (expression(draw, draw.choice([1, 2, 2, 3]), SMOOTH + ROUGH) for _ in range(2))
    text = draw.choice(["({})/({})", "({})*({})", "({})-({})", "abs({})**({})"]).format(top, bottom)
    a, side = draw.choice(["0", "0", "1", "oo", "-oo"]), draw.choice([1, -1])
    yield f"limit({text},x,{a},{side})"
    answer = yield
    with mp.workdps(500):
        gaps = [mp.mpf(10) ** -k for k in ((2, 4, 8) if "oo" in a else (8, 24, 60))]
        xs = [(-1 if a == "-oo" else 1) / g if "oo" in a else int(a) + side * g for g in gaps]
        ys = [steady_value(parse(text), True, x=x) for x in xs]
        if None in ys:
            return None
        if "oo" in answer:
            sign = -1 if answer[0] == "-" else 1
            return sign * ys[2] > sign * ys[1]
        errors = [abs(y - value(parse(answer))) for y in ys]
        return errors[2] < 1e-3 or errors[2] < 0.8 * errors[1]


def check_series(draw):
    text = expression(draw, 3, SMOOTH + ROUGH)
    a, n = draw.choice([0, 0, 1]), draw.choice([2, 3, 4])
    yield f"series({text},x,{a},{n})"
    answer = yield
    with mp.workdps(400):
        gap = mp.mpf(10) ** -50
        want = steady_value(parse(text), True, x=a + gap)
        if want is None:
            return None
        return abs(value(parse(answer), x=a + gap) - want) < gap ** (n - mp.mpf(0.2))


def check_solve(draw):
    functions = draw.choice(["sqrt abs", "exp", "log", "sin cos tan", "sin cos", "sqrt cbrt atan"])

    def piece():
        inner = draw.choice(["x", "x", "2*x", "x+1", "x-2", "3*x", "x**2-1", "-x"])
        call = f"{draw.choice(functions.split())}({inner})"
        return draw.choice(["", "", "", "2*", "-", "x*"]) + call + draw.choice(["", "", "", "**2"])

    constant = draw.choice(["0", "0", "1", "2", "1/2", "3", "x"])
    text = f"{piece()}{draw.choice('+-*/')}({draw.choice([piece(), piece(), '1'])})-{constant}"
    yield f"solve({text},x)"
    answer = yield
    f = parse(text)
    roots = []
    for node in parse(answer).elts:
        turns = range(-40, 41) if "n1" in answer else [0]
        roots += [r for r in {value(node, n1=mp.mpf(k)) for k in turns} if abs(r) < 8]
    for root in [root for root in roots if mp.im(root) == 0]:
        near = [value(f, x=root + gap) for gap in (0, mp.mpf("1e-35"), mp.mpf("-1e-35"))]
        if not any(y is not None and abs(y) < 1e-9 for y in near):
            return False
    with mp.workdps(20):
        xs = [mp.mpf(k) / 10 + mp.mpf("0.0123") for k in range(-60, 60)]
        ys = [value(f, True, x=x) for x in xs]
        for a, b, first, last in zip(xs, xs[1:], ys, ys[1:]):
            if first and last and first * last < 0 and not any(a <= mp.re(r) <= b for r in roots):
                for _ in range(45):
                    y = value(f, True, x=(a + b) / 2) or 0
                    a, b = ((a + b) / 2, b) if y * first > 0 else (a, (a + b) / 2)
                if 0 < abs(y) < 1e-9 and not _is_hole(text, a):
                    return False
    return True


def _is_hole(text, x):
    """Whether a divisor in the formula is zero or infinite at x, so that it has no value there."""
    import ast

    for node in ast.walk(parse(text)):
        is_quotient = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div)
        if is_quotient or isinstance(node, ast.Call):
            y = value(node.right if is_quotient else node, x=x)
            if y is None or abs(y) > 1e6 or abs(y) < 1e-4 and is_quotient:
                return True
            if not is_quotient and node.func.id == "log" and abs(y) > 20:
                return True
    return False


def check_definite(draw):
    functions = draw.choice(["abs sign floor", "sin cos tan", "sqrt abs", "exp log", "sin cos abs"])
    text = expression(draw, draw.choice([2, 2, 3]), functions.split())
    a, b = draw.sample(["-2", "-1", "0", "0", "1", "2", "3", "pi", "2*pi", "(1/2)"], 2)
    yield f"integrate({text},x,{a},{b})"
    answer = yield
    if "Integral" in answer:
        return None
    f = parse(text)
    with mp.workdps(15):
        low, high = value(parse(a)), value(parse(b))
        cuts = {mp.mpf(k) / 2 for k in range(-4, 13)} | {k * mp.pi / 2 for k in range(-1, 5)}
        cuts = sorted({low, high} | {c for c in cuts if min(low, high) < c < max(low, high)})
        area, error = mp.quad(lambda x: value(f, x=x) or 0, cuts, error=True, maxdegree=4)
        if error > 1e-5 or abs(area) > 1e5:
            return None
        if "oo" in answer:
            return False
    return close(value(parse(answer)), area if low < high else -area, 1e-3)


CHECKS = {
    "simplify": check_simplify,
    "limit": check_limit,
    "series": check_series,
    "solve": check_solve,
    "definite": check_definite,
}


def run(kind, count, seed):
    """Return a tally of the verdicts, and the lines whose answers are wrong."""
    draw = random.Random(seed)
    tally, wrong = Counter(), []
    for _ in range(count):
        check = CHECKS[kind](draw)
        line = next(check)
        next(check)
        try:
            answer = str(ucas.evaluate(line))
            with mp.workdps(40):
                check.send(answer)
        except ucas.CasError as error:
            answer = str(error)
            verdict = "wrong" if "internal" in answer or "deep" in answer else "refused"
        except StopIteration as done:
            verdict = {True: "right", False: "wrong", None: "unchecked"}[done.value]
        tally[verdict] += 1
        if verdict == "wrong":
            wrong.append(f"{line} -> {answer}")
    return tally, wrong


if __name__ == "__main__":
    tally, wrong = run(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
    print(*wrong, dict(tally), sep="\n")
