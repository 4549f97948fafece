"""Names for annotations. MicroPython skips annotations, and the build drops this module."""

try:
    from collections.abc import Callable, Generator
    from typing import Any

    class MadeOfBuiltins:
        """Marks the class that tools/mypy_trees.py lets an int, a str or a tuple stand for."""

    class Tree(MadeOfBuiltins):
        """An expression: see trees/tree.py. What a node holds depends on its head."""

        def __getitem__(self, index: Any) -> Any: ...
        def __len__(self) -> Any: ...
        def __iter__(self) -> Any: ...

    Raw = Any  # what the parser makes: a tree, or a list [head, child, ...] of raw trees
    Poly = dict[int, int]  # packed monomial -> integer coefficient: see poly/arith.py
    Fraction = tuple[Poly, Poly]  # numerator, denominator
    Ball = tuple[int, int, int]  # real part, imaginary part, radius: see numeric/ball.py
    Rule = Generator[Any, Any, Any]  # yields integrals and receives their values
except ImportError:
    Any = Callable = Tree = Poly = Fraction = Ball = Raw = Rule = None  # type: ignore

__all__ = ["Any", "Ball", "Callable", "Fraction", "Poly", "Raw", "Rule", "Tree"]
