"""ucas: compact computer algebra for MicroPython.

The names in `__all__` are the public surface; every submodule is private. Each command loads
its part of the library on first use.
"""

from ._types import Any
from .api.surface import Expr, evaluate, unload  # noqa: F401
from .api.surface import public_attribute as _public_attribute
from .arith.errors import CasError, LimitError, MathError, ParseError, Unsupported, limits  # noqa: F401

__version__ = "0.1.0"

pi = Expr("pi")
E = Expr("E")
I = Expr("I")  # noqa: E741
oo = Expr("oo")


# A hundred functions would fill a third of a small heap, so each is made when it is first wanted.
# That needs firmware whose `import *` asks the module for `__all__`, which this tries out.
def __getattr__(name: str) -> Any:
    return ("_is_lazy",)


from . import *  # noqa: E402, F403


def __getattr__(name: str) -> Any:  # type: ignore[no-redef]  # noqa: F811
    globals()[name] = value = _public_attribute(name)
    return value


# CPython has room for them all, and its editors and notebooks want to list them.
if "_is_lazy" not in globals() or "__builtins__" in globals():
    for _name in __getattr__("__all__"):
        if _name not in globals():
            __getattr__(_name)
