"""Matrices and the linear solver, against SymPy."""

import pytest
import sympy
from sympy import Matrix, Rational

import ucas
from algebra_support import HIDDEN_ZEROS, SURDS, a, ask, b, same, seeds, x
from ucas.poly.linear import particular_solution

ENTRIES = [[], [Rational(1, 2), Rational(-2, 3)], [a, b, a - 1, 1 / a], SURDS[:2]]


def matrix(draw, rows, columns):
    entries = [0, 0, 1, -1, 2, 5, *draw.choice(ENTRIES)]
    return Matrix(rows, columns, lambda *_: draw.choice(entries))


def exact(m):
    return m.to_DM(field=True, extension=True)


@seeds(20)
def test_det_inv_and_charpoly(draw):
    size = draw.randint(1, 4)
    m = matrix(draw, size, size)
    determinant = exact(m).domain.to_sympy(exact(m).det())
    assert same(ask("det", m.tolist()), determinant)
    assert same(ask("charpoly", m.tolist(), x), m.charpoly(x).as_expr())
    if determinant == 0:
        with pytest.raises(ucas.MathError, match="singular"):
            ask("inv", m.tolist())
    else:
        assert all(map(same, Matrix(ask("inv", m.tolist())), exact(m).inv().to_Matrix()))


@seeds(15)
def test_rref(draw):
    rank = draw.randint(1, 3)
    m = Matrix(3, rank, lambda *_: draw.randint(-2, 2)) * matrix(draw, rank, draw.randint(2, 4))
    assert all(map(same, Matrix(ask("rref", m.tolist())), exact(m).rref()[0].to_Matrix()))


@pytest.mark.parametrize("zero", HIDDEN_ZEROS, ids=str)
def test_a_pivot_that_is_zero_in_disguise_is_not_used(zero):
    assert ask("rref", [[zero, 1, 2], [0, 2, 4]]) == [[0, 1, 2], [0, 0, 0]]
    with pytest.raises(ucas.MathError, match="singular"):
        ask("inv", [[1, 1], [1, 1 + zero]])


@seeds(15)
def test_particular_solution(draw):
    # The parameter is the first variable, and the column the second: 12 bits up.
    m = Matrix(draw.randint(2, 5), 5, lambda *_: draw.choice([0, 0, 1, -3, a, a**2 + 2]))
    rows = [
        {(j << 12) + k: int(c) for j in range(5) for (k,), c in m[i, j].as_poly(a).terms() if c}
        for i in range(m.rows)
    ]
    solution = particular_solution(rows, 12)
    assert (solution is not None) == (exact(m).rank() == exact(m[:, 1:]).rank())
    if solution is not None:
        rest = m[:, 0]
        for column, sides in solution.items():
            top, bottom = (sum(c * a**k for k, c in side.items()) for side in sides)
            rest -= m[:, column] * top / bottom
        assert not any(map(sympy.cancel, rest))


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("det([[1, 2], [3]])", "same length"),
        ("rref([[1], [2, 3]])", "same length"),
        ("inv([[1, 2, 3], [4, 5, 6]])", "square"),
        ("det([1, 2])", "list of rows"),
        ("det([])", "list of rows"),
        ("det([[oo]])", "oo"),
        ("charpoly([[x]], x)", "another variable"),
    ],
)
def test_bad_input(line, message):
    with pytest.raises(ucas.MathError, match=message):
        ucas.evaluate(line)
