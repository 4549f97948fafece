"""Derivations: the record of what the search did, in the order that a reader wants it."""

from .._types import Tree
from ..algebra.rewrite import separate
from ..api.surface import Expr
from ..arith.errors import Unsupported
from ..printing.text import to_text
from .driver import antiderivative
from .moves import integral, integrals_in

RESULT = 3  # its place in a step
CONSTANT_OUT = "Take the constant factor outside"


class Derivation:
    """The steps of an integration. It prints as text, and `pretty` and `latex` take it."""

    def __init__(self, f: Tree, x: str) -> None:
        solved = {}  # type: dict
        answer = antiderivative(f, x, solved)
        whole, start = ("Integral", f, x), integral(f, x)
        if integrals_in(answer):
            raise Unsupported("no steps: ucas cannot do all of this integral")
        self._steps = []  # type: list  # (depth, sentence, integral, what it equals)
        self._tree = ("value", self)
        if start != whole:
            constant = separate(f, x)[1] == 1
            self._steps.append(
                (0, "Integrate a constant" if constant else CONSTANT_OUT, whole, start)
            )
        pending = [(len(self._steps), node) for node in integrals_in(start)]
        while pending:
            depth, node = pending.pop()
            if node in solved:  # an integral met twice is explained once
                sentence, shown, _ = solved.pop(node)
                words = sentence[0] % tuple([to_text(tree) for tree in sentence[1:]])
                self._steps.append((depth, words, node, shown))
                pending += [(depth + 1, part) for part in reversed(integrals_in(shown))]
        if not self._steps or self._steps[0][RESULT] != answer:
            self._steps.append((0, "Put the parts together", whole, answer))

    def _first_move(self) -> str:
        """Return the sentence of the first step that does more than move a constant."""
        return [sentence for _, sentence, _, _ in self._steps if sentence != CONSTANT_OUT][0]

    def __repr__(self) -> str:
        lines = []
        for depth, sentence, problem, result in self._steps:
            lines.append("  " * depth + sentence + ":")
            lines.append("  " * depth + "  %s = %s" % (to_text(problem), to_text(result)))
        return "\n".join(lines)

    def _repr_latex_(self) -> str:
        return Expr(self._tree)._repr_latex_()
