"""What every user meets: `evaluate` and `Expr`. python_calls.py holds the rest."""

from .._types import Any, Tree
from ..arith.errors import MathError
from ..expr.construct import BINDERS, build, is_expression
from ..printing.text import to_text
from ..syntax.parser import arity, read
from ..trees.tree import fold, head
from .commands import lookup, run

# isort: split
# Last, since it notes which modules are the core.
from .guard import guarded, unload  # noqa: F401


def evaluate(text: str, names: Any = None) -> Any:
    """Answer one calculator line. `names` maps the caller's own names to values or functions."""
    return guarded(from_tree, guarded(read_line, text, names))


def read_line(text: str, names: Any = None) -> Tree:
    """Return the tree of a line's answer."""
    if not isinstance(text, str):
        raise MathError("expected text")
    is_callable, combine, values = lookup, evaluate_node, ()  # type: Any, Any, Any
    if names:
        from .python_calls import bindings

        is_callable, combine, values = bindings(text, names)
    raw = read(text, is_callable)
    if type(raw) is not list:
        return fold(raw, combine, values)
    # The outermost call does the real work, so it runs with a frame fewer and the raw tree freed.
    raw, args = raw[:1], fold(["["] + raw[1:], combine, values)
    return combine(raw, args)


def evaluate_node(node: list, args: list) -> Tree:
    """Apply the head of one of the parser's nodes to its evaluated arguments."""
    name = node[0]
    if name == "=" and type(args[0]) is str:  # It may be an option, whose value is a list or text.
        return (name, args[0], args[1])
    return build(name, args) if name in "+*^" or not lookup(name) else run(name, args)


def from_tree(tree: Tree) -> Any:
    """Convert a result for the user: trees become Expr, and containers become Python's."""
    if type(tree) is list:
        return [from_tree(item) for item in tree]
    name = head(tree)
    if name == ",":
        return tuple(from_tree(list(tree[1:])))
    if name == "value":
        return tree[1]
    if name == "=" and not is_expression(tree[2]):
        raise MathError("the sides of an equation must be expressions")
    return Expr(tree)


def call(name: str, args: tuple, options: Any = ()) -> Any:
    """Call a command, a function or an operator on Python values."""
    from .python_calls import call_with_values

    return call_with_values(name, args, options)


def _ask(name: str, *args: Any) -> Any:
    return guarded(call, name, args)


def public_attribute(name: str) -> Any:
    """Return `__all__`, or the Python function of this name."""
    if name == "__all__":
        return _ask(name)
    if name in ("Abs", "parse", "symbols") or lookup(name) or arity(name):
        if name != "abs" and name not in BINDERS:
            return lambda *args, **options: guarded(call, name, args, options)
    raise AttributeError(name)


class Expr:
    """An immutable expression or equation. Get one from `symbols`, `parse` or any function."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree

    def __add__(self, other: Any) -> Any:
        return _ask("+", self, other)

    def __sub__(self, other: Any) -> Any:
        return _ask("-", self, other)

    def __rsub__(self, other: Any) -> Any:
        return _ask("-", other, self)

    def __mul__(self, other: Any) -> Any:
        return _ask("*", self, other)

    def __truediv__(self, other: Any) -> Any:
        return _ask("/", self, other)

    def __rtruediv__(self, other: Any) -> Any:
        return _ask("/", other, self)

    def __pow__(self, other: Any) -> Any:
        return _ask("^", self, other)

    def __rpow__(self, other: Any) -> Any:
        return _ask("^", other, self)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Any:
        return self * -1

    def __pos__(self) -> Any:
        return self

    def __abs__(self) -> Any:
        return _ask("abs", self)

    def __eq__(self, other: Any) -> bool:
        """Compare structure, not value: simplify the difference to compare values."""
        return _ask("==", self, other)

    def __hash__(self) -> int:
        return hash(self._tree)

    def __bool__(self) -> bool:
        return self._tree != 0

    def __int__(self) -> int:
        return _ask("int", self)

    __index__ = __int__

    # Only on CPython: MicroPython would use it to work out 0.5*pi as a float, and fail on 0.5*x.
    if "__builtins__" in globals():

        def __float__(self) -> float:
            return _ask("float", self)

    def __repr__(self) -> str:
        return guarded(to_text, self._tree)

    def _repr_latex_(self) -> str:
        return "$%s$" % _ask("latex", self)

    def subs(self, *replacements: Any) -> Any:
        """Return subs(self, old, new), or subs(self, {old: new, ...})."""
        return _ask("subs", self, *replacements)

    def __getattr__(self, name: str) -> Any:
        """Provide `args` and `free_symbols`; some firmware has no `property`."""
        if name not in ("args", "free_symbols"):
            raise AttributeError(name)
        return _ask(name, self)
