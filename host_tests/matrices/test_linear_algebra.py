"""Seeded random vectors and matrices, against SymPy and mpmath."""

import random

import mpmath
import pytest
import sympy

from ucas import evaluate

INTEGERS = ["0", "0", "1", "1", "-1", "2", "-2", "3"]
MIXED = [*INTEGERS, "1/2", "sqrt(2)", "1+I", "a", "a-b", "1/b", "sin(a)", "cos(a)", "exp(a)"]
POINT = {"a": sympy.Rational(7, 5), "b": sympy.Rational(-3, 11), "t": sympy.Rational(2, 3)}
POINT |= {"x": sympy.Rational(3, 7), "y": sympy.Rational(5, 4), "z": sympy.Rational(9, 8)}


def draw(rng, rows, columns, pool=INTEGERS):
    return sympy.Matrix(rows, columns, lambda *_: sympy.sympify(rng.choice(pool)))


def text(matrix):
    return str(matrix.tolist())


def ask(line):
    """The answer, as SymPy reads what ucas prints."""
    return sympy.sympify(str(evaluate(line)))


def numeric(value):
    matrix = sympy.Matrix(value if isinstance(value, list | sympy.MatrixBase) else [value])
    roots = {root: root.eval_approx(30) for root in matrix.atoms(sympy.CRootOf)}
    return matrix.xreplace(roots).subs(POINT).evalf(30)


def assert_same(found, expected):
    found, expected = numeric(found), numeric(expected)
    assert found.shape == expected.shape
    assert all(abs(complex(p - q)) < 1e-12 * (1 + abs(complex(q))) for p, q in zip(found, expected))


def similar_to(rng, blocks):
    """A matrix with these diagonal blocks, in a basis that hides them."""
    form = sympy.diag(*map(sympy.Matrix, blocks))
    basis = sympy.eye(form.rows)
    for _ in range(4):
        j, k = rng.sample(range(form.rows), 2)
        basis[j, :] += rng.choice([1, -1]) * basis[k, :]
    return (basis * form * basis.inv()).expand()


def eigenproblem(seed):
    """By turns a plain matrix, one with surds or parameters, and one that may be defective."""
    rng = random.Random(seed)
    if seed % 3 == 0:
        return draw(rng, 3, 3)
    if seed % 3 == 1:
        return draw(rng, 2, 2, MIXED)
    a = sympy.Symbol("a")
    blocks = [[[2]], [[a]], [[2, 1], [0, 2]], [[1, -2], [2, 1]], [[0, 1], [1, 1]], [[a, 1], [0, a]]]
    return similar_to(rng, rng.choices(blocks, k=2))


@pytest.mark.parametrize("seed", range(8))
def test_arithmetic(seed):
    rng = random.Random(seed)
    m, n, k = (rng.randint(1, 3) for _ in range(3))
    a, b, c = draw(rng, m, n, MIXED), draw(rng, n, k, MIXED), draw(rng, m, k, MIXED)
    line = f"{text(c)} - 2*{text(a)}*b*{text(b)}/3"
    assert_same(ask(line), c - 2 * a * sympy.Symbol("b") * b / 3)
    assert_same(ask(f"{text(a)}*{list(b[:, 0])}"), a * b[:, 0])
    assert_same(ask(f"{list(a[0, :])}*{text(b)}"), (a[0, :] * b).T)
    assert_same(ask(f"trace({text(a)}*transpose({text(a)}))"), (a * a.T).trace())
    assert_same(ask(f"norm({text(a)})"), numeric(a).norm())


@pytest.mark.parametrize("exponent", [-3, -1, 0, 1, 2, 5, 6])
def test_powers(exponent):
    for rows in [[1, 2, 0], [-1, 3, 1], [2, 0, 1]], [["a", 1], ["sqrt(2)", "I"]]:
        matrix = sympy.Matrix(rows)
        assert_same(ask(f"{text(matrix)}^({exponent})"), numeric(matrix) ** exponent)


@pytest.mark.parametrize("seed", [2, 5, 8, 11])
def test_symbolic_powers(seed):
    matrix = eigenproblem(seed)
    found = sympy.Matrix(ask(f"{text(matrix)}^n"))
    for n in -2, 0, 1, 5:
        assert_same(found.subs("n", n), numeric(matrix) ** n)


@pytest.mark.parametrize("seed", range(8))
def test_rank_and_null_space(seed):
    rng = random.Random(seed)
    inner = rng.randint(1, 3)
    left = draw(rng, rng.randint(1, 4), inner, [*INTEGERS, "a", "sqrt(2)"])
    matrix = (left * draw(rng, inner, rng.randint(1, 4))).expand()
    basis = matrix.nullspace(simplify=True)
    assert ask(f"rank({text(matrix)})") == matrix.cols - len(basis)
    assert_same(ask(f"nullspace({text(matrix)})"), [list(vector) for vector in basis])


@pytest.mark.parametrize("seed", range(9))
def test_eigenvalues_and_eigenvectors(seed):
    matrix = eigenproblem(seed)
    found = ask(f"eigenvects({text(matrix)})")
    assert ask(f"eigenvals({text(matrix)})") == {value: count for value, count, _ in found}
    at_point = matrix.subs(POINT)
    for power in range(matrix.rows + 1):  # These sums fix the values and their multiplicities.
        total = sum(count * numeric(value)[0] ** power for value, count, _ in found)
        assert_same(total, (at_point**power).trace())
    for value, count, vectors in found:
        less = at_point - value.subs(POINT) * sympy.eye(matrix.rows)
        assert len(vectors) == (1 if count == 1 else len(less.nullspace(simplify=True)))
        for vector in map(numeric, vectors):
            assert vector.norm() >= 1
            assert_same(numeric(matrix) * vector, numeric(value)[0] * vector)


@pytest.mark.parametrize("seed", range(9))
def test_exponential(seed):
    matrix = eigenproblem(seed)
    found = sympy.Matrix(ask(f"exp(t*{text(matrix)})"))
    expected = mpmath.expm(mpmath.matrix(numeric(matrix * POINT["t"]).tolist()))
    assert_same(found, expected.tolist())
    assert matrix.has(sympy.I) or not found.has(sympy.I)


@pytest.mark.parametrize("seed", range(3))
def test_vector_calculus(seed):
    rng = random.Random(seed)
    pool = ["x*y", "sin(x*z)", "exp(y)/z", "x^2*z", "log(x+y)", "sqrt(x^2+z^2)", "a"]
    u, v = draw(rng, 3, 1, pool), draw(rng, 3, 1, pool)
    x, y, z = variables = list(sympy.symbols("x y z"))
    f = u[0] * v[1]
    assert_same(ask(f"dot({list(u)}, {text(v)})"), u.dot(v))
    assert_same(ask(f"cross({list(u)}, {list(v)})"), u.cross(v))
    assert_same(ask(f"gradient({f}, {variables})"), [f.diff(w) for w in variables])
    assert_same(ask(f"hessian({f}, {variables})"), sympy.hessian(f, variables))
    assert_same(ask(f"jacobian({list(u)}, [z, x])"), u.jacobian([z, x]))
    assert_same(ask(f"divergence({list(u)}, {variables})"), u.jacobian(variables).trace())
    p, q, r = u
    curl = [r.diff(y) - q.diff(z), p.diff(z) - r.diff(x), q.diff(x) - p.diff(y)]
    assert_same(ask(f"curl({list(u)}, {variables})"), curl)
