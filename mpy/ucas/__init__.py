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


# The functions would fill a small heap, so each is made when it is wanted, and is not kept here.
# That needs firmware whose `import *` asks the module for `__all__`, which this tries out.
def __getattr__(name: str) -> Any:
    return ("_is_lazy",)


from . import *  # noqa: E402, F403


def __getattr__(name: str) -> Any:  # type: ignore[no-redef]  # noqa: F811
    return sorted(_names()) if name == "__all__" else _public_attribute(name)


def _names() -> Any:
    from .catalogue.public_names import public_names

    return public_names(_is_cramped)


# Where all the names would leave no room to use them, `import *` gives only those of the core.
try:
    import gc as _gc

    _gc.collect()
    _is_cramped = _gc.mem_free() < 32000  # type: ignore[attr-defined, unused-ignore]
except (ImportError, AttributeError):
    _is_cramped = False

# CPython has room for them all, and its editors and notebooks want to list them.
if "_is_lazy" not in globals() or "__builtins__" in globals():
    for _name in _names():
        if _name not in globals():
            # setattr interns the name, which `import *` needs on 1.9; then "%s" finds that copy.
            setattr(__import__("ucas"), _name, None)
            globals()[_name] = _public_attribute("%s" % _name)
    unload()
