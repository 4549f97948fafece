"""ucas: compact computer algebra for MicroPython.

The names in `__all__` are the public surface; every submodule is private. Each command loads
its part of the library on first use.
"""

from ._types import Any, Callable
from .build import build as _build
from .commands import COMMANDS as _COMMANDS
from .errors import CasError, LimitError, MathError, ParseError, Unsupported, limits
from .parser import read as _read
from .surface import Expr
from .surface import call as _call
from .surface import from_tree as _from_tree
from .surface import guarded as _guarded
from .surface import read_line as _read_line
from .surface import read_symbol as _read_symbol
from .table import FUNCTION_TABLE as _FUNCTION_TABLE
from .tree import fold as _fold

__version__ = "0.1.0"

pi = Expr("pi")
E = Expr("E")
I = Expr("I")  # noqa: E741
oo = Expr("oo")


def evaluate(text: str, names: Any = None) -> Any:
    """Answer one calculator line. `names` maps the caller's own names to values or functions."""
    return _guarded(_from_tree, _guarded(_read_line, text, names or {}))


def parse(text: str) -> Any:
    """Read an expression, an equation or a list of them. Unlike `evaluate`, it runs no command."""
    raw = _guarded(_read, str(text))
    return _guarded(_from_tree, _guarded(_fold, raw, lambda node, args: _build(node[0], args)))


def symbols(names: str) -> Any:
    """Return the symbol, or a tuple of the symbols, named in text such as "x y" or "a, b"."""
    found = tuple([_guarded(_read_symbol, name) for name in str(names).replace(",", " ").split()])
    return found[0] if len(found) == 1 else found


def _public(name: str) -> Callable:
    """Return the Python function for a command or a mathematical function."""
    return lambda *args, **options: _guarded(_call, name, args, options)


def _publish() -> None:
    """Define a function for each command and each row of the function table."""
    entries = "exp sqrt log10 root atan2 factorial binomial Rational Eq".split()
    entries += [line.split()[0] for line in _FUNCTION_TABLE.strip().split("\n")]
    for entry in entries + " ".join(_COMMANDS.values()).split():
        name = entry.split("=")[0]
        public = "Abs" if name == "abs" else name
        globals()[public] = _public(name)
        __all__.append(public)


__all__ = [
    "CasError",
    "E",
    "Expr",
    "I",
    "LimitError",
    "MathError",
    "ParseError",
    "Unsupported",
    "evaluate",
    "limits",
    "oo",
    "parse",
    "pi",
    "symbols",
]
_publish()
