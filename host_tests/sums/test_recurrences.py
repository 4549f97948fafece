"""rsolve, against the terms that the recurrence itself gives."""

import random

import pytest
import sympy

from ucas import Unsupported, evaluate

n = sympy.Symbol("n")


def formula(*problem):
    [found] = sympy.sympify(str(evaluate(f"rsolve([{', '.join(problem)}], u(n))")))
    return found


@pytest.mark.parametrize("seed", range(16))
def test_constant_coefficients(seed):
    rng = random.Random(seed)
    weights = [rng.choice([-4, -2, -1, 1, 2, 3]), rng.randint(-2, 4)][: rng.randint(1, 2)]
    forcing = n ** rng.randint(0, 1) * rng.choice(
        [0, 1, 2**n, (-1) ** n, sympy.sin(sympy.pi * n / 2)]
    )
    values = [rng.randint(-3, 3) for _ in weights]
    right = " + ".join(f"{w}*u(n + {j})" for j, w in enumerate(weights))
    conditions = [f"u({j}) = {value}" for j, value in enumerate(values)]
    found = formula(f"u(n + {len(weights)}) = {right} + {forcing}", *conditions)
    assert not found.has(sympy.I)
    for j in range(8):
        values.append(sum(w * values[j + i] for i, w in enumerate(weights)) + forcing.subs(n, j))
        assert float(found.subs(n, j)) == pytest.approx(float(values[j]), abs=1e-9)


@pytest.mark.parametrize(
    ("weight", "forcing"),
    [("n", "factorial(n)"), ("(4*n + 2)/(n + 2)", "0"), ("2**n", "0"), ("1", "1/n")],
)
def test_first_order(weight, forcing):
    found = formula(f"u(n + 1) = ({weight})*u(n) + {forcing}", "u(1) = 2")
    value = 2
    for j in range(1, 7):
        assert found.subs(n, j) == value
        value = (sympy.sympify(weight) * value + sympy.sympify(forcing)).subs(n, j)


@pytest.mark.parametrize(
    ("count", "base", "work"), [(2, 2, "n"), (7, 2, "n**2"), (1, 3, "1"), (2, 4, "sqrt(n)")]
)
def test_divide_and_conquer(count, base, work):
    found = formula(f"u(n) = {count}*u(n/{base}) + {work}", "u(1) = 1")
    value = 1
    for j in range(1, 6):
        value = count * value + sympy.sympify(work).subs(n, base**j)
        assert float(found.subs(n, base**j)) == pytest.approx(float(value))


def test_constants_stand_apart_and_conditions_may_be_symbolic():
    general = evaluate("rsolve(u(n + 2) + u(n) = sin(pi*n/2), u(n))")
    assert str(general) == "[C1*cos(pi*n/2) + C2*sin(pi*n/2) - n*sin(pi*n/2)/2]"
    assert str(formula("u(n + 1) + u(n - 1) = 2*u(n)", "u(0) = 0", "u(m) = 1")) == "n/m"
    assert evaluate("rsolve([u(n + 1) = u(n), u(0) = 0, u(1) = 1], u(n))") == []


@pytest.mark.parametrize(
    "equation", ["u(n + 1) = u(n)^2", "u(n + 2) = n*u(n)", "u(n) = u(n/2) + u(n/3)", "u(n) = u(-n)"]
)
def test_refusals(equation):
    with pytest.raises(Unsupported):
        evaluate(f"rsolve({equation}, u(n))")
