"""What users meet, in place of the library's api/: the same calls, with no options."""

from ucas._types import Any, Callable, Tree
from ucas.api.commands import checked
from ucas.arith.errors import Cancelled, LimitError, MathError, limits, meter
from ucas.calculus.diff import diff
from ucas.catalogue.lookup import SIGNATURE, core_entry
from ucas.expr.construct import build
from ucas.printing.text import to_text
from ucas.syntax.as_written import written_parts
from ucas.syntax.parser import takes
from ucas.syntax.reader import read
from ucas.trees.tree import fold, free_symbols, head, is_symbol

from .factoring import factor
from .integrals import integrate
from .refusal import missing
from .ring import cancel, expand, gcd
from .roots import solve

COMMANDS = {
    "diff": diff,
    "expand": expand,
    "cancel": cancel,
    "gcd": gcd,
    "factor": factor,
    "solve": solve,
    "integrate": integrate,
}  # type: dict[str, Callable]
OTHER_NAMES = (
    "CasError LimitError MathError ParseError Unsupported limits unload Expr E I oo pi evaluate "
    "parse symbols Eq Abs sqrt exp log sin cos tan asin acos atan sinh cosh tanh"
)


def public_names() -> list[str]:
    """Return the names for `import *`. Each costs heap, so the rarer functions are not in."""
    return list(COMMANDS) + OTHER_NAMES.split()


def public_attribute(name: str) -> Callable:
    """Return the Python function of this name. One that is not here refuses when it is called."""
    if name[0] == "_":
        raise AttributeError(name)
    return lambda *args, **options: missing() if options else _ask(name, *args)


def evaluate(text: str, names: Any = None) -> Any:
    """Answer one calculator line."""
    return missing() if names else _ask("evaluate", text)


def unload() -> None:
    """Do nothing: a calculator cannot load a script twice."""


def _ask(name: str, *args: Any) -> Any:
    return _guarded(lambda: _from_tree(_call(name, args)))


def _guarded(work: Callable) -> Any:
    """Return work(), and name the limits of the device as the library does."""
    meter[:3] = 0, 0, limits.work
    try:
        return work()
    except MemoryError:
        raise LimitError("out of memory")
    except (RuntimeError, Cancelled):
        raise LimitError("too deep, or cancelled")


def _call(name: str, args: tuple) -> Any:
    """Call a command, a function or an operator on Python values, as if they stood in a line."""
    name = "abs" if name == "Abs" else name
    is_reader = name in ("evaluate", "parse", "symbols")
    entry = ["", "11"] if is_reader else core_entry(name)
    if name not in "+*^" and not takes((entry or missing())[SIGNATURE], len(args)):
        raise MathError("wrong number of arguments for " + name)
    if name == "symbols":
        return _symbols(str(args[0]))
    if name == "parse":
        return fold(read(str(args[0]), (), False), lambda node, values: build(node[0], values))
    raw = [_raw(arg) for arg in args]
    if name == "solve":
        raw.append(written_parts(name, raw))
    return fold(raw[0] if is_reader else [name] + raw, _evaluate_node)


def _raw(value: Any) -> Any:
    """Return the raw tree of whatever the user passes. A float is the decimal that it prints as."""
    if isinstance(value, Expr):
        return value._tree
    if type(value) in (list, tuple):
        return ["[" if type(value) is list else ","] + [_raw(item) for item in value]
    if type(value) is int:
        return value
    return read(str(value)) if type(value) in (str, float) and value == value else missing()


def _evaluate_node(node: Any, args: list) -> Any:
    """Apply the head of a node to its evaluated arguments."""
    name = node[0]
    if name == "=" and type(args[0]) is str:  # It may be an option, whose value is a list.
        return (name, args[0], args[1])
    if name not in COMMANDS:
        return missing() if core_entry(name)[:1] == ["-"] else build(name, args)
    if len(args) <= (name == "solve"):
        raise MathError("too few arguments for " + name)
    first, rest = args[0], args[1:]
    if name in ("solve", "gcd"):
        return COMMANDS[name](*args)
    if type(first) is list:
        return [_evaluate_node(node, [item] + rest) for item in first]
    if head(first) in ("=", ","):
        return first[:1] + tuple(_evaluate_node(node, [list(first[1:])] + rest))
    return COMMANDS[name](checked("e", first), *rest)


def _symbols(names: str) -> Tree:
    """Return the symbol, or a tuple of the symbols, named in text such as "x y" or "a, b"."""
    found = names.replace(",", " ").split()
    for name in found:
        if read(name) != name or not is_symbol(name):
            raise MathError(name + " cannot be the name of a symbol")
    return found[0] if len(found) == 1 else build(",", found)


def _from_tree(tree: Any) -> Any:
    """Convert a result for the user: trees become Expr, and containers become Python's."""
    if type(tree) is list:
        return [_from_tree(item) for item in tree]
    if head(tree) == ",":
        return tuple(_from_tree(list(tree[1:])))
    if head(tree) == "value":
        return tree[1]
    return Expr(build("=", tree[1:]) if head(tree) == "=" else tree)


class Expr:
    """An immutable expression or equation."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree

    def __add__(self, other: Any) -> Any:
        return _ask("+", self, other)

    def __mul__(self, other: Any) -> Any:
        return _ask("*", self, other)

    def __pow__(self, other: Any) -> Any:
        return _ask("^", self, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __rpow__(self, other: Any) -> Any:
        return _ask("^", other, self)

    def __sub__(self, other: Any) -> Any:
        return self + _ask("*", -1, other)

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, other: Any) -> Any:
        return self * _ask("^", other, -1)

    def __rtruediv__(self, other: Any) -> Any:
        return self**-1 * other

    def __neg__(self) -> Any:
        return self * -1

    def __pos__(self) -> Any:
        return self

    def __abs__(self) -> Any:
        return _ask("abs", self)

    def __eq__(self, other: Any) -> bool:
        return type(other) in (Expr, int, float) and self._tree == _ask("evaluate", other)._tree

    def __hash__(self) -> int:
        return hash(self._tree)

    def __bool__(self) -> bool:
        return self._tree != 0

    def __int__(self) -> int:
        return checked("n", self._tree)

    def __repr__(self) -> str:
        return _guarded(lambda: to_text(self._tree))

    def __getattr__(self, name: str) -> Any:
        """Provide `args` and `free_symbols`; a calculator has no `property`."""
        tree = self._tree
        if name == "free_symbols":
            return set(map(Expr, free_symbols(tree)))
        if name == "args":
            children = () if head(tree) in ("", "/") else tree[1 + (tree[:2] == ("^", "E")) :]
            return tuple(map(Expr, children))
        if name == "subs":
            missing()
        raise AttributeError(name)
