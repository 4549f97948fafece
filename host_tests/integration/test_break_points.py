"""The finder of break points, against zeros that are known."""

import pytest
import sympy

import ucas
from ucas.api.guard import guarded
from ucas.calculus.edges import edges
from ucas.printing.text import to_text
from ucas.solving.break_points import break_points, inner_points


def found(text):
    points = guarded(break_points, edges(ucas.parse(text)._tree, "x"), "x")
    lists = points, guarded(inner_points, points)
    return [[sympy.sympify(to_text(tree)) for tree in trees] for trees in lists]


@pytest.mark.parametrize(
    ("f", "expected"),
    [
        ("x^2 + exp(x)", "[]"),
        ("sqrt(x + 10^300)/(x - 10^-300)", "[-10**300, 10**-300]"),
        ("log((x - 1)*(x - 1 - 10^-50))", "[1, 1 + 10**-50]"),
        ("asin(x/3) + 1/(x^2 - 2)", "[-3, -sqrt(2), sqrt(2), 3]"),
        ("1/(x - log(4)) + abs(x - 2*log(2))", "[log(4)]"),
        ("sqrt(exp(x) - 2) + 1/(x^3 - x)", "[-1, 0, log(2), 1]"),
    ],
)
def test_points_rise_and_each_interval_gets_one_inside(f, expected):
    points, inner = found(f)
    assert [p.evalf(90) for p in points] == [p.evalf(90) for p in sympy.sympify(expected)]
    assert len(inner) == len(points) + 1
    assert all(before < p < after for before, p, after in zip(inner, points, inner[1:]))


def test_a_family_is_followed_near_a_distant_point():
    points, _ = found("sqrt(sin(x)) + log(x - 1000)")
    assert {-sympy.pi, 0, sympy.pi, 318 * sympy.pi, 1000, 319 * sympy.pi} <= set(points)


def test_zeros_that_cannot_be_found_are_not_left_out():
    with pytest.raises(ucas.Unsupported):
        found("sqrt(exp(x) + sin(x) - x^5)")
