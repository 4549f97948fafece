"""What users see of matrices: printed forms, errors, and Python's `Matrix`."""

import pytest

import ucas
from ucas import CasError, Matrix, evaluate

ROTATION = "[[cos(t), -sin(t)], [sin(t), cos(t)]]"
ANSWERS = {
    f"{ROTATION}^2": "[[cos(2*t), -sin(2*t)], [sin(2*t), cos(2*t)]]",
    f"eigenvals({ROTATION})": "{cos(t) - I*sin(t): 1, cos(t) + I*sin(t): 1}",
    f"det({ROTATION})": "1",
    f"{ROTATION}^-1": "[[cos(t), sin(t)], [-sin(t), cos(t)]]",
    "[1, 2]*transpose([3, 4])": "[[3, 4], [6, 8]]",
    "Matrix([[1, 2], [3, 4]])*[1, 0]": "[1, 3]",
    "exp(t*[[0, -1], [1, 0]])": ROTATION,
    "e^[[0, 1], [0, 0]]": "[[1, 1], [0, 1]]",
    "[1, I]/(1 + I)": "[1/2 - I/2, 1/2 + I/2]",
    "[1, 2]/(1 + sqrt(2))": "[sqrt(2) - 1, 2*sqrt(2) - 2]",
    "norm([cos(t), sin(t), I])": "sqrt(2)",
    "eigenvalues([[3, 0, 0], [0, -2, 0], [0, 1, 3]])": "{-2: 1, 3: 2}",
    "eigenvals([[log(6), 1], [0, log(2) + log(3)]])": "{log(6): 2}",
    "rank([[1, 1], [log(6), log(2) + log(3)]])": "1",
    "eigenvects([[RootOf(y^3 - y - 1, 0)]])": "[(RootOf(y**3 - y - 1, 0), 1, [[1]])]",
    "solve([[1, 2], [3, 4]]*[x, y] = [5, 6], [x, y])": "[(-4, 9/2)]",
    "divergence([x, y, z]/norm([x, y, z])^3, [x, y, z])": "0",
}
ERRORS = {
    "[[1, 2], [3, 4]] + [[1, 2, 3], [4, 5, 6]]": "a 2x2 matrix and a 2x3 matrix",
    "[[1, 2], [3, 4]]*[1, 2, 3]": "a 2x2 matrix and a vector of 3",
    "[1, 2] + 1": "a vector of 2 and a scalar",
    "[1, 2]*[3, 4]": "dot",
    "dot([1, 2, 3], [4, 5])": "a vector of 3 and a vector of 2",
    "cross([1, 2], [3, 4])": "vectors of 3",
    "[[1, 2, 3], [4, 5, 6]]^2": "square matrix, not a 2x3",
    "exp([1, 2])": "square matrix, not a vector of 2",
    "[[1, 2], [2, 4]]^-1": "singular",
    "[[1, 2], [3, 4]]^(1/2)": "integer",
    "[[1, 2], [3, 4]]^T": "transpose",
    "[[0, 1], [0, 0]]^n": "singular",
    "[[1, 1], [1, 0]]^(10^9)": "limits.digits",
    "2*[[1, 2], [3]]": "same length",
    "sin([1, 2])": "sin takes expressions",
    "eye(0)": "positive",
    "eye(10^6)": "limits.work",
    "gradient(x*y, [x, x])": "twice",
    "gradient(x*y, [x, 2])": "symbol",
}
PROGRAM = """
from ucas import *
x = symbols("x")
m = Matrix([[1, 2], [3, x]])
unload()
assert m * m == m**2 == [[7, 2*x + 2], [3*x + 3, x**2 + 6]] and m != m * m and m != 1
assert m / 2 + m / 2 == -(-m) == 2 * m - m == Matrix(m) and m**-1 * m == eye(2)
assert (m[1, 0], m[-1][-1], m[:, 1], m[0, :], len(m)) == (3, x, [2, x], [1, 2], 2)
assert list(m) == m.tolist() == [[1, 2], [3, x]]
assert det(m) == x - 6 and rank(m) == 2 and nullspace(m) == [] and latex(m) == latex(m.tolist())
for made in x * m, m * x, [[0, 1], [1, 0]] * m, inv(m), transpose(m), diff(m, x), m.subs(x, 1):
    assert type(made) is Matrix, made
values = eigenvals(m.subs(x, 2))
assert values[4] == 1 and len(values) == 2 and isinstance(values, dict)
print(m * [1, 0], values, [values], exp(Matrix([[0, x], [0, 0]])))
"""
PRINTED = "Matrix([1, 3]) {-1: 1, 4: 1} [{-1: 1, 4: 1}] Matrix([[1, x], [0, 1]])\n"


@pytest.mark.parametrize("line", ANSWERS)
def test_answers_come_in_a_textbook_form(line):
    assert str(evaluate(line)) == ANSWERS[line]


def test_micropython_gives_the_same_answers(micropython):
    assert micropython.lines(list(ANSWERS)) == list(ANSWERS.values())


@pytest.mark.parametrize("line", ERRORS)
def test_errors_name_the_cause(line):
    with pytest.raises(CasError, match=ERRORS[line]):
        evaluate(line)


def test_the_class_works_in_python(capsys):
    exec(PROGRAM, {})
    assert capsys.readouterr().out == PRINTED


def test_the_class_works_in_micropython(micropython):
    assert micropython.run(PROGRAM) == PRINTED


@pytest.mark.parametrize("rows", [[], [[]], [[1, 2], [3]], [1, [2]], [[[1]]], None])
def test_the_class_refuses_what_is_no_matrix(rows):
    with pytest.raises(ucas.MathError):
        Matrix(rows)


def test_eigenvalues_are_laid_out_as_a_dict():
    line = "eigenvals([[0, 2], [1, 0]])"
    assert evaluate(f"pretty({line})") == ucas.pretty(evaluate(line)) == "{-√2: 1, √2: 1}"
    assert r"-\sqrt{2}: 1, \sqrt{2}: 1" in ucas.latex(evaluate(line))


def test_the_class_keeps_the_assumptions_of_its_entries():
    a = ucas.symbols("a", positive=True)
    vector = 2 * Matrix([3 * a, 4 * a])
    assert type(vector) is Matrix
    assert ucas.norm(vector) == 10 * a
    assert abs(vector[0]) == 6 * a
