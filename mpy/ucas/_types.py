"""Names for annotations. MicroPython skips annotations, and the build drops this module."""

try:
    from collections.abc import Callable
    from typing import Any

    Tree = Any  # an expression: see tree.py
    Poly = dict[int, int]  # packed monomial -> integer coefficient: see poly/arith.py
    Fraction = tuple[Poly, Poly]  # numerator, denominator
    Ball = tuple[int, int, int]  # real part, imaginary part, radius: see ball.py
    Rule = Any  # a generator that yields integrals and receives their values
except ImportError:
    Any = Callable = Tree = Poly = Fraction = Ball = Rule = None  # type: ignore

__all__ = ["Any", "Ball", "Callable", "Fraction", "Poly", "Rule", "Tree"]
