"""Real solutions of equations: none is false, and none is missed, as a scan in floats shows."""

import math
import random

import pytest
import sympy

from ucas import LimitError, MathError, N, Unsupported, evaluate, notes

# As books give them.
ANSWERS = {
    "solve(2sin(x)^2 = sin(x) + 1)": "[2*pi*n1 + pi/2, 2*pi*n1 + 7*pi/6, 2*pi*n1 + 11*pi/6]",
    "solve(sin(3x) = 0)": "[pi*n1/3]",
    "solve(sin(x)cos(x) = 0)": "[pi*n1/2]",
    "solve(sin(x°) = 1/2) assuming 0 <= x < 360": "[30, 150]",
    "solve(n1*sin(a) = n2*sin(b), b) assuming 0 < b < pi/2": "[asin(n1*sin(a)/n2)]",
    "solve(x^3 = 8, x, real=True)": "[2]",
    "solve((x - 1)^2 + (y - 2)^2 = 0, [x, y], real=True)": "[(1, 2)]",
    "solve([x^2 + y^2 + z^2 = 3, x + y + z = 3], [x, y, z], real=True)": "[(1, 1, 1)]",
    "solve(x^3 = y^3, [x, y], real=True)": "[(y, y)]",
    "solve(x^2 + y^2 = 1, [x, y]) assuming x >= 0, x <= 0": "[(0, -1), (0, 1)]",
    "solve(1000(1 + r)^10 = 2000, r) assuming r > 0": "[2**(1/10) - 1]",
    "solve(2^x + 3^x = 5^x)": "[1]",
    "solve(3^x = 2x + 1)": "[0, 1]",
    "solve(exp(x) = x)": "[]",
    "solve(x*exp(x) = a, x)": "[LambertW(a), LambertW(a, -1)]",
    "solve(t*exp(k*t) = c, t) assuming k > 0, c > 0": "[LambertW(c*k)/k]",
    "solve(y = x/sqrt(1 + x^2), x)": "[y*sqrt(1/(1 - y**2))]",
    "solve(1/f = 1/u + 1/v, v)": "[f*u/(u - f)]",
    "solve(x + y = 5 and x - y = 1)": "[(3, 2)]",
    "solve([sqrt(x^2 + y^2) = sqrt(10), x + y = 4], [x, y])": "[(1, 3), (3, 1)]",
    "solve([v cos(a) = 3, v sin(a) = 4], [v, a]) assuming 0 < a < pi": "[(5, atan(4/3))]",
    "solve([1, 2; 3, 4]^2*[x, y] = [1, 1])": "[(3, -2)]",
    # One complex equation is two real ones.
    "solve((x + I*y)(1 + 2I) = 3 - I, [x, y], real=True)": "[(1/5, -7/5)]",
    "solve((x + I*y)^2 = 3 + 4I, [x, y], real=True)": "[(-2, -1), (2, 1)]",
    "solve(x + I*y + 2conj(x + I*y) = 3 + I, [x, y])": "[(1, -1)]",
    "solve(abs(x + I*y) + x + I*y = 2 + I, [x, y])": "[(3/4, 1)]",
    # These look like polynomials only while x is real.
    "solve(abs(x^2) = -4)": "[]",
    "solve(sqrt(x^4) = -1)": "[]",
    "solve((x^4)^(1/2) = -1)": "[]",
    "solve(re((x + I)^2) = -5)": "[]",
    "solve((x^2 + 2)^-1 = sqrt(1))": "[-I, I]",
}

# Each letter stands for a random positive number.
SHAPES = [
    "{a}^x - {b}*x - {c}",
    "{a}^x + {b}*x - {c}",
    "(x + {a})*exp(x/{b}) - {c}",
    "x*exp(-{a}*x) - 1/({b} + {c})",
    "x*exp({a}*x) + 1/({b} + {c})^2",
    "exp(x)/x - {a}",
    "log({a}*x) - x/{b} + 1/{c}",
    "x^2*exp(x) - 1/{a}",
    "exp(x^2/9) - x^2 - {a}",
    "x^2 + log(x^2 + 1) + {a} - 3.5",
    "sqrt({a}*x + {b}) - x + {c}",
    "abs(x^2 - {a}) - x - {b}/2",
    "sin({a}*x) - cos({b}*x)",
    "{a}*sin(x)^2 + {b}*cos(x) - {c}",
    "{a}*sin(x) + {b}*cos(x) - {c}",
    "cos(2*x) + sin(x)*({a} - 3)",
]
REACH = 12
GRID = [(k + 0.318) / 250 for k in range(-250 * REACH, 250 * REACH)]


def in_floats(text):
    """A function that is None where the formula has no real value."""
    code = compile(text.replace("^", "**"), text, "eval")

    def f(x):
        try:
            return eval(code, vars(math) | {"x": x})
        except (ValueError, ArithmeticError):
            return None

    return f


def crossings(f):
    """The cells of the grid in which f changes sign, and has no pole."""
    values = list(map(f, GRID))
    for a, b, u, v in zip(GRID, GRID[1:], values, values[1:]):
        if u and v and u * v < 0 and abs(u - v) < 50:
            yield a, b


def members(solutions):
    """The values of some solutions and families, as SymPy reads them, within the grid."""
    found = []
    for solution in map(sympy.sympify, map(str, solutions)):
        first, second = [float(solution.subs("n1", k)) for k in (0, 1)]
        found += [
            first + k * (second - first) for k in (range(-60, 60) if first != second else [0])
        ]
    return sorted(root for root in found if GRID[0] < root < GRID[-1])


@pytest.mark.parametrize("line", ANSWERS)
def test_answers(line):
    assert str(evaluate(line)) == ANSWERS[line]


def test_micropython_gives_the_same(micropython):
    assert micropython.lines(list(ANSWERS)) == list(ANSWERS.values())


def test_equations_under_assumptions_fit_a_middling_heap(micropython):
    lines = {
        "solve(cos(x) = 1/2, x) assuming 0 <= x < 2pi": "[pi/3, 5*pi/3]",
        "solve(1000(1 + r)^10 = 2000, r) assuming r > 0": "[2**(1/10) - 1]",
    }
    for line, answer in lines.items():
        assert micropython.lines([line], heap="144k") == [answer]


def test_a_bar_is_noted_where_it_may_mean_a_condition():
    assert notes("solve(x^2 = 4 | x > 0)") == ["| means or; for a condition write assuming"]
    assert notes("solve((x < -1) | (x > 0))") == []


@pytest.mark.parametrize("shape", SHAPES)
def test_every_solution_is_listed_once(shape, count=3):
    draw = random.Random(shape)
    for _ in range(count):
        text = shape.format(**{letter: draw.randint(2, 5) for letter in "abc"})
        f = in_floats(text)
        roots = members(evaluate(f"solve({text}, x)"))
        assert all(abs(f(root)) < 1e-7 for root in roots), text
        assert all(b - a > 1e-9 for a, b in zip(roots, roots[1:])), text
        assert all(any(a < root < b for root in roots) for a, b in crossings(f)), text


@pytest.mark.parametrize("text", ["sin(x) - x/8", "cos(x^2/4) - 1/3", "x*sin(x) - 1", "2^x - x^3"])
def test_nroots_finds_each_crossing(text):
    cells = list(crossings(in_floats(text)))
    roots = evaluate(f"nroots({text}, x, -{REACH}, {REACH})")
    assert len(roots) == len(cells)
    assert all(a < root < b for root, (a, b) in zip(roots, cells))


def test_the_rate_of_a_loan_repays_it():
    (rate,) = evaluate("solve(200000 = 1200*(1 - (1 + r)^-360)/r, r) assuming r > 0")
    debt = 200000
    for _ in range(360):
        debt += debt * N(rate) - 1200
    assert abs(debt) < 1e-5


@pytest.mark.parametrize(
    "line, error, cause",
    [
        ("solve(x + y = 5, x - y = 1)", MathError, "takes brackets"),
        ("solve(sin(x) = 1/2, x, 0, 2pi)", MathError, "assuming"),
        ("solve(V = I R, I)", MathError, "imaginary unit"),
        ("solve(z + 2conj(z) = 3 + I, z)", MathError, "symbols are real"),
        ("solve(1000(1 + r/12)^360 = 5000, r)", LimitError, "real=True"),
        ("solve(cos(x) = x)", Unsupported, "nroots"),
        ("solve(sin(x) = 1/2) assuming x > 0", Unsupported, "a < x < b"),
    ],
)
def test_errors_name_the_cause(line, error, cause):
    with pytest.raises(error, match=cause):
        evaluate(line)
