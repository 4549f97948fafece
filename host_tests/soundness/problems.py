"""The kinds of problem. Each takes a random generator, and gives a `Problem`."""

import re
from collections import namedtuple
from functools import partial

import oracle
import templates
from scales import Scale

# `check` takes the printed answer, and `digits` is enough for it.
Problem = namedtuple("Problem", "template line check digits")

FUNCTIONS = """sqrt sqrt log log exp abs abs sign floor cbrt sin cos tan atan asin acos sinh cosh
tanh asinh acosh atanh""".split()
NUMBER_LEAVES = "T T H S (1+T) (1-T) (T-1) (1+Z) (Z-T) (pi/2+T) (-1-I*T) 1 2 -3 pi I".split()
X_LEAVES = "x x (x-S) (x-S) (x-S-T) (x-T) (x+Z) (C*x) 1 2 T".split()
SERIES_LEAVES = "x x x (x-T) (x+T) (x+Z) (H*x) (1+H*x) (1+Z) 1 2".split()
LANDMARKS = "[0,T,S,S+T]"
POWERS = "2 3 -1 -2 1/2 -1/2 1/3 3/2".split()
# Functions of u, each with its candidates for u where its value is v.
INVERSES = {
    "u-S": ["v+S"],
    "u-1": ["v+1"],
    "C*u": ["v/C"],
    "1/u": ["1/v"],
    "u^2": ["sqrt(v)", "-sqrt(v)"],
    "abs(u)": ["v", "-v"],
    "sqrt(u)": ["v^2"],
    "cbrt(u)": ["v^3"],
    "exp(u)": ["log(v)"],
    "atan(u)": ["tan(v)"],
    "asin(u)": ["sin(v)"],
    "cosh(u)": ["acosh(v)", "-acosh(v)"],
}
TARGETS = "T -T 1+T 1-T T-1 Z 1+Z pi/2+T pi/2-T 2".split()
PIECES = "abs(x-P) sign(x-P) x-P sqrt(x^2-2*P*x+P^2) sign((x-P)*(x-Q)) abs(x-P)+x-Q".split()
PLACES = "0 T S S+T 1 1+Z".split()


def _digits(scale, times=4):
    return 60 + times * scale.exponent


def from_table(table, command, check):
    """The kind that puts a row of a table of templates into a command."""
    rows = table.strip().split("\n")

    def draw_problem(draw):
        scale, row = Scale(draw), draw.choice(rows)
        question, arrow, known = re.split(" (->|@) ", scale.fill(row))
        if command.startswith("N(") and known == oracle.NO_VALUE:  # N leaves symbols as they are.
            question = re.sub(r"\ba\b", "(7/3)", question)
        facts = (known,) if arrow == "->" else (question, f"[{known}]")
        return Problem(row, command.format(question), partial(check, *facts), _digits(scale, 6))

    return draw_problem


def formula(draw, depth, leaves):
    """The template of a random formula."""
    if depth == 0:
        return draw.choice(leaves)
    left, kind = formula(draw, depth - 1, leaves), draw.random()
    if kind < 0.45:
        return f"{draw.choice(FUNCTIONS)}({left})"
    if kind < 0.6:
        return f"({left})^({draw.choice(POWERS)})"
    return f"(({left}){draw.choice('+-*/')}({formula(draw, draw.randrange(depth), leaves)}))"


def random_constant(draw):
    """N of a random constant, or the constant as it is rewritten."""
    scale = Scale(draw, 120)
    template = formula(draw, draw.randint(1, 3), NUMBER_LEAVES)
    f = scale.fill(template)
    command, check = draw.choice([("N", oracle.rounded), ("simplify", oracle.equal)])
    return Problem(template, f"{command}({f})", partial(check, f), _digits(scale, 12))


def random_function(command, check):
    """The kind that puts a random function of x into a command."""

    def draw_problem(draw):
        scale = Scale(draw, 60)
        template = formula(draw, draw.randint(1, 2), X_LEAVES)
        f, landmarks = scale.fill(template), scale.fill(LANDMARKS)
        return Problem(template, command.format(f), partial(check, f, landmarks), _digits(scale, 8))

    return draw_problem


def random_series(draw):
    scale, order = Scale(draw, 12), draw.randint(1, 3)
    template = formula(draw, draw.randint(1, 3), SERIES_LEAVES)
    f = scale.fill(template)
    digits = (2 * order + 2) * (10 + 4 * (order + 2) * scale.exponent)
    return Problem(
        template, f"series({f},x,0,{order})", partial(oracle.expansion, f, order), digits
    )


def random_limit(draw):
    scale, side = Scale(draw, 12), draw.choice([1, -1])
    above, below = (formula(draw, draw.randint(1, 2), SERIES_LEAVES) for _ in range(2))
    template = f"({above}){draw.choice('/*-')}({below})"
    f, digits = scale.fill(template), 16 * (10 + 5 * scale.exponent)
    return Problem(
        template, f"limit({f},x,0,{side})", partial(oracle.limit_at_zero, f, side), digits
    )


def random_equation(draw):
    """A chain of functions set equal to a constant, and so solved by undoing each in turn."""
    scale, left, right = Scale(draw, 60), "u", draw.choice(TARGETS)
    candidates = [right]
    for step in draw.sample(list(INVERSES), draw.randint(1, 3)):
        left = _put(left, u=step)
        candidates = [_put(inverse, v=v) for v in candidates for inverse in INVERSES[step]]
    left = _put(left, u="x")
    facts = [scale.fill(text) for text in (left, right, _text(candidates))]
    check = partial(oracle.real_solutions, *facts)
    return Problem(f"{left}={right}", "solve({}={},x)".format(*facts), check, _digits(scale, 16))


def _piecewise_cubic(draw):
    pieces = draw.choices(PIECES, k=draw.randint(1, 3))
    return "*".join(f"({_put(p, P=draw.choice(PLACES), Q=draw.choice(PLACES))})" for p in pieces)


def piecewise_integral(draw):
    scale, template = Scale(draw, 40), _piecewise_cubic(draw)
    f = scale.fill(template)
    check = partial(oracle.antiderivative, f, scale.fill(_text(PLACES[:-1])))
    return Problem(template, f"integrate({f},x)", check, _digits(scale, 16))


def piecewise_area(draw):
    scale, template = Scale(draw, 40), _piecewise_cubic(draw)
    ends = draw.sample([*PLACES, "-2", "2*S"], 2)
    f, landmarks, first, last = map(scale.fill, [template, _text(PLACES[:-1]), *ends])
    check = partial(oracle.cubic_area, f, landmarks, first, last)
    line = f"integrate({f},x,{first},{last})"
    return Problem(f"{template} over {_text(ends)}", line, check, _digits(scale, 16))


def _put(template, **parts):
    return re.sub(rf"\b[{''.join(parts)}]\b", lambda found: f"({parts[found[0]]})", template)


def matrix(draw):
    """A triangular matrix with tiny, huge or hidden-zero pivots, mixed by row operations."""
    scale, size = Scale(draw), draw.randint(2, 3)
    pivots = [draw.choice(["1", "2", "C"]) for _ in range(size - 1)] + [draw.choice("ZZTS")]
    solution = [draw.choice(["1", "-2", "3", "T"]) for _ in range(size - 1)]
    rows = [["0"] * size for _ in range(size)]
    for k, pivot in enumerate(pivots):
        rows[k][k] = pivot
    for k, entry in enumerate(solution):
        rows[k][-1] = f"{pivots[k]}*({entry})"
    for _ in range(size):
        target, source = draw.sample(range(size), 2)
        times = draw.choice([1, 2, -1, -3])
        rows[target] = [f"{a}+({times})*({b})" for a, b in zip(rows[target], rows[source])]
    m, is_singular = _text(rows), pivots[-1] == "Z"
    echelon = [[int(j == k) for j in range(size)] for k in range(size)]
    if is_singular:
        for row, entry in zip(echelon, [*solution, 0]):
            row[-1] = entry
    questions = [(f"rref({m})", _text(echelon)), (f"det({m})", "*".join(pivots))]
    questions += [(f"inv({m})", oracle.NO_VALUE) if is_singular else questions[0]]
    question, known = draw.choice(questions)
    check = partial(oracle.equal, scale.fill(known))
    template = f"{question.partition('(')[0]} -> {known}"
    return Problem(template, scale.fill(question), check, _digits(scale, 6))


def _text(rows):
    return str(rows).replace("'", "")


KINDS = {
    "constant": from_table(templates.CONSTANTS, "{}", oracle.equal),
    "N": from_table(templates.NUMBERS, "N({})", oracle.rounded),
    "solve": from_table(templates.SOLVE, "solve({},x)", oracle.same_set),
    "system": from_table(templates.SYSTEMS, "solve({},[x,y])", oracle.same_set),
    "nsolve": from_table(templates.NSOLVE, "nsolve({})", oracle.one_root),
    "limit": from_table(templates.LIMITS, "limit({})", oracle.equal),
    "series": from_table(templates.SERIES, "series({})", oracle.equal),
    "integral": from_table(templates.INTEGRANDS, "integrate({},x)", oracle.antiderivative),
    "definite": from_table(templates.DEFINITE, "integrate({})", oracle.equal),
    "simplify": from_table(templates.SIMPLIFY, "simplify({})", oracle.same_function),
    "polynomial": from_table(templates.POLYNOMIALS, "{}", oracle.equal),
    "matrix": matrix,
    "random-constant": random_constant,
    "random-simplify": random_function("simplify({})", oracle.same_function),
    "random-integral": random_function("integrate({},x)", oracle.antiderivative),
    "random-series": random_series,
    "random-limit": random_limit,
    "random-solve": random_equation,
    "piecewise-integral": piecewise_integral,
    "piecewise-area": piecewise_area,
}
