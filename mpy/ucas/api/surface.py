"""What every user meets: `evaluate`, `Expr`, and the functions that Python programs call."""

from .._types import Any, Tree
from ..catalogue.lookup import core_entry
from ..expr.construct import build, is_expression
from ..printing.text import to_text
from ..syntax.reader import read
from ..trees.tree import BINDERS, head
from .lines import evaluate_raw

# isort: split
# Last, since it notes which modules are the core.
from .guard import guarded, unload  # noqa: F401


def evaluate(text: str, names: Any = None) -> Any:
    """Answer one calculator line. `names` maps the caller's own names to values or functions."""
    own = guarded(_bindings, text, names) if names else ()
    # Each stage has a guard of its own, so that what one loaded can make room for the next.
    ready = [guarded(read, text, names or ())]

    def take_raw() -> Any:
        """Give up the raw tree, so that it can be freed. A second try reads it again, compactly."""
        if not ready:
            ready.append(read(text, names or ()))
            unload()
        return ready.pop()

    return guarded(from_tree, guarded(evaluate_raw, take_raw, *own))


def _bindings(text: str, names: Any) -> tuple:
    from .python_calls import bindings

    return bindings(text, names, from_tree)


def from_tree(tree: Any) -> Any:
    """Convert a result for the user: trees become Expr, and containers become Python's."""
    if type(tree) is list:
        return [from_tree(item) for item in tree]
    name = head(tree)
    if name == ",":
        return tuple(from_tree(list(tree[1:])))
    if name == "value":
        return tree[1]
    if name == "shown":
        expression = Expr(tree[1])
        expression._form = tree[2]
        return expression
    if name == "=" and not is_expression(tree[2]):  # It was taken for an option, and is none.
        return from_tree(build(name, tree[1:]))
    return Expr(tree)


def call(name: str, args: tuple, options: Any = ()) -> Any:
    """Call a command, a function or an operator on Python values."""
    from .python_calls import call_from_python

    return call_from_python(name, args, options, from_tree)


def _ask(name: str, *args: Any) -> Any:
    return guarded(call, name, args)


class PublicFunction:
    """A function or a command as Python sees it. An instance takes less heap than a closure."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __call__(self, *args: Any, **options: Any) -> Any:
        return guarded(call, self._name, args, options)


def public_attribute(name: str) -> Any:
    """Return `__all__`, or the Python function or class of this name."""
    if name in ("Abs", "parse", "symbols") or core_entry(name):
        found = name != "abs" and name not in BINDERS  # type: Any
    elif name[0] == "_" and name != "__all__":
        found = False
    else:
        from ..catalogue.public_names import added_attribute

        found = added_attribute(name)
    if not found:
        raise AttributeError(name)
    return PublicFunction(name) if found is True else Expr(found) if head(found) else found


class Expr:
    """An immutable expression or equation. Get one from `symbols`, `parse` or any function."""

    _form = None  # type: Any  # The same value as it is to be shown, if that is another way.
    _facts = ()  # type: Any  # What is assumed of its symbols.

    def __init__(self, tree: Tree) -> None:
        self._tree = tree

    def __neg__(self) -> Any:
        return _ask("*", self, -1)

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
        return self._tree != 0 if is_expression(self._tree) else _ask("bool", self)

    def __int__(self) -> int:
        return _ask("int", self)

    __index__ = __int__

    # Only on CPython: MicroPython would use it to work out 0.5*pi as a float, and fail on 0.5*x.
    if "__builtins__" in globals():

        def __float__(self) -> float:
            return _ask("float", self)

    def __repr__(self) -> str:
        return guarded(to_text, self._form or self._tree)

    def _repr_latex_(self) -> str:
        return "$%s$" % _ask("latex", self)

    def subs(self, *replacements: Any) -> Any:
        """Return subs(self, old, new), or subs(self, {old: new, ...})."""
        return _ask("subs", self, *replacements)

    def __getattr__(self, name: str) -> Any:
        """Provide `args` and `free_symbols`; some firmware has no `property`."""
        if name not in ("args", "free_symbols"):
            raise AttributeError(name)
        return _ask(name, self) if name == "args" else set(_ask(name, self))


# The binary operators share one function's code, which saves a kilobyte of heap.
for _method in (
    "__add__", "__radd__", "__sub__", "__rsub__", "__mul__", "__rmul__", "__truediv__",
    "__rtruediv__", "__pow__", "__rpow__", "__lt__", "__le__", "__gt__", "__ge__", "__and__",
    "__or__",
):  # fmt: skip
    setattr(
        Expr,
        _method,
        lambda self, other, name=_method: _ask("operator", name, self, other),
    )
