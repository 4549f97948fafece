"""ucas: compact computer algebra for MicroPython.

The names in `__all__` are the public surface; every submodule is private. Each command loads
its part of the library on first use.
"""

from ._types import Any
from .api.surface import Expr, evaluate, unload  # noqa: F401
from .api.surface import public_attribute as _public_attribute
from .arith.errors import CasError, LimitError, MathError, ParseError, Unsupported, limits  # noqa: F401

__version__ = "0.2.0"

pi = Expr("pi")
E = Expr("E")
I = Expr("I")  # noqa: E741
oo = Expr("oo")


# The functions would fill a small heap, so each is made only when it is wanted. That needs
# firmware whose `import *` asks the module for `__all__`, which this tries out.
def __getattr__(name: str) -> Any:
    return ("_is_lazy",)


from . import *  # noqa: E402, F403


def __getattr__(name: str) -> Any:  # type: ignore[no-redef]  # noqa: F811
    return _make_all() if name == "__all__" else _public_attribute(name)


def _free_heap() -> int:
    """Collect the rubbish and return the free bytes; 0 where the firmware does not tell."""
    try:
        from gc import collect, mem_free  # type: ignore[attr-defined, unused-ignore]
    except ImportError:
        return 0
    collect()
    return mem_free()


def _make_all() -> list[str]:
    """Make every public function, and return `__all__`.

    Where they would leave no room to use them, it has only a few that the core answers.
    """
    if 0 < _free_heap() < 50000:
        wanted = "CasError E I pi evaluate symbols diff subs sqrt exp log sin cos tan".split()
    else:
        from .catalogue.public_names import public_names

        wanted = public_names()
    names = []  # type: list
    for name in wanted:
        if len(names) % 4 == 0:  # Or they end up scattered, and no large block is left.
            _free_heap()
        if name not in globals():
            # setattr interns the name, as `import *` needs on 1.9; then "%s" finds that copy.
            setattr(__import__("ucas"), name, None)
            globals()[name] = _public_attribute("%s" % name)
        names.append("%s" % name)
    unload()  # Their tables, and any part that a class or a constant came from.
    return sorted(names)


# CPython has room for them all, and its editors and notebooks want to list them.
if "_is_lazy" not in globals() or "__builtins__" in globals():
    __all__ = _make_all()
