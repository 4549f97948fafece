"""The Python surface: `Expr`, conversion to and from trees, and the guard round every call."""

from ._types import Any, Callable, Tree
from .build import build, is_expression
from .commands import lookup, run
from .errors import Cancelled, CasError, LimitError, MathError, Unsupported, limits, meter
from .parser import read
from .text import to_text
from .tree import fold, free_symbols, head, is_symbol


def guarded(function: Callable, *args: Any) -> Any:
    """Answer one question: start the work meter, and let nothing but a CasError out."""
    meter[:] = [0, 0, limits.work]
    try:
        return function(*args)
    except CasError:
        raise
    except Cancelled:
        error = LimitError("cancelled")  # type: CasError
    except MemoryError:
        error = LimitError("out of memory")
    except (RuntimeError, OverflowError):
        error = LimitError("too deep or too big for this device")
    except ImportError as cause:
        error = Unsupported("a part of ucas is not installed: " + str(cause))
    except Exception as cause:
        too_long = "digits" in str(cause)  # CPython's own limit on printing integers
        error = (LimitError if too_long else Unsupported)("internal error: " + repr(cause))
    raise error


class Names:
    """The names that a line may call: the commands, and the caller's own functions."""

    def __init__(self, own: dict) -> None:
        self.own = own

    def __contains__(self, name: str) -> bool:
        return callable(self.own[name]) if name in self.own else bool(lookup(name))

    def __call__(self, node: list, args: list) -> Tree:
        """Apply the head of a raw node to its evaluated arguments."""
        name = node[0]
        if name in self.own and name in self:
            return to_tree(self.own[name](*[from_tree(arg) for arg in args]))
        if name == "=":
            return keyword_or_equation(*args)
        return run(name, args) if name[0] >= "A" and lookup(name) else build(name, args)


def keyword_or_equation(left: Any, right: Any) -> Tree:
    """Return the node for left=right. An option's value may be a list or text."""
    return ("=", left, right) if type(left) is str else build("=", (left, right))


def read_line(text: str, own: dict) -> Tree:
    """Evaluate a line of text. `own` maps the caller's names to values or functions."""
    if not isinstance(text, str):
        raise MathError("expected text")
    names = Names(own)
    raw = read(text, names)
    values = {name: to_tree(own[name]) for name in own if name in text and name not in names}
    return fold(raw, names, values)


def to_tree(value: Any) -> Tree:
    """Convert whatever the user passes. A float is read as the decimal that it prints as."""
    if isinstance(value, Expr):
        return value._tree
    if value is None or type(value) is bool or value in ("+", "-"):
        return ("value", value)
    if isinstance(value, int):
        return value
    if isinstance(value, str):
        return read_line(value, {})
    if isinstance(value, float) and value == value:
        return read_line(repr(value), {})
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, (list, tuple)):
        return build("[" if isinstance(value, list) else ",", [to_tree(item) for item in value])
    if hasattr(value, "imag") and value.imag:
        return build("+", (to_tree(value.real), build("*", (to_tree(value.imag), "I"))))
    if hasattr(value, "denominator"):
        return build("Rational", (int(value.numerator), int(value.denominator)))
    if hasattr(value, "_tree"):
        return value._tree
    raise MathError("cannot compute with " + repr(value))


def from_tree(tree: Tree) -> Any:
    """Convert a result for the user: trees become Expr, and containers become Python's."""
    if type(tree) is list:
        return [from_tree(item) for item in tree]
    if head(tree) == ",":
        return tuple(from_tree(list(tree[1:])))
    if head(tree) == "value":
        return tree[1]
    if head(tree) == "=" and not is_expression(tree[2]):
        raise MathError("the sides of an equation must be expressions")
    return Expr(tree)


def call(name: str, args: tuple, options: Any = ()) -> Any:
    """Call a command, a function or an operator on Python values."""
    trees = []
    for arg in args:
        trees.append(to_tree(arg))
    for option in options:
        trees.append(("=", option, to_tree(options[option])))
    if name[0] >= "A":
        if lookup(name):
            return from_tree(run(name, trees))
        read(name + "(" + "0," * len(trees) + ")")  # the parser knows each function's arity
    return from_tree(build(name, trees))


def _operator(name: str, swapped: bool = False, inverse: str = "") -> Callable:
    """Return the method for an operator. `inverse` turns + into -, and * into /."""

    def method(self: Any, other: Any) -> Any:
        if swapped:
            self, other = other, self
        if inverse:
            other = guarded(call, inverse, (other, -1))
        return guarded(call, name, (self, other))

    return method


class Expr:
    """An immutable expression or equation. Get one from `symbols`, `parse` or any function."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree

    __add__ = __radd__ = _operator("+")
    __mul__ = __rmul__ = _operator("*")
    __sub__ = _operator("+", False, "*")
    __rsub__ = _operator("+", True, "*")
    __truediv__ = _operator("*", False, "^")
    __rtruediv__ = _operator("*", True, "^")
    __pow__ = _operator("^")
    __rpow__ = _operator("^", True)

    def __neg__(self) -> Any:
        return self * -1

    def __pos__(self) -> Any:
        return self

    def __abs__(self) -> Any:
        return guarded(call, "abs", (self,))

    def __eq__(self, other: Any) -> bool:
        """Compare structure, not value: simplify the difference to compare values."""
        return isinstance(other, (Expr, int, float)) and self._tree == guarded(to_tree, other)

    def __ne__(self, other: Any) -> bool:
        return not self.__eq__(other)

    def __hash__(self) -> int:
        return hash(self._tree)

    def __bool__(self) -> bool:
        return self._tree != 0

    def __int__(self) -> int:
        if not isinstance(self._tree, int):
            raise MathError("expected an integer")
        return self._tree

    __index__ = __int__

    def __float__(self) -> float:
        value = guarded(call, "N", (self,))
        if not isinstance(value, float):
            raise MathError("expected a real number")
        return value

    def __repr__(self) -> str:
        return guarded(to_text, self._tree)

    def _repr_latex_(self) -> str:
        return "$%s$" % guarded(call, "latex", (self,))

    def subs(self, *replacements: Any) -> Any:
        """Return subs(self, old, new), or subs(self, {old: new, ...})."""
        return guarded(call, "subs", (self,) + replacements)

    def __getattr__(self, name: str) -> Any:
        """Provide `args` and `free_symbols`; some firmware has no `property`."""
        tree = self._tree if name in ("args", "free_symbols") else None
        if tree is None:
            raise AttributeError(name)
        if name == "free_symbols":
            return {Expr(symbol) for symbol in free_symbols(tree)}
        if head(tree) in ("", "/"):
            return ()
        return from_tree((",",) + tree[2 if tree[:2] == ("^", "E") else 1 :])


def read_symbol(name: str) -> Expr:
    """Return the symbol of this name, if the name would parse back as that symbol."""
    if read_line(name, {}) != name or not is_symbol(name):
        raise MathError(name + " cannot be the name of a symbol")
    return Expr(name)
