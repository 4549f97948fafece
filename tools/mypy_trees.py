"""A mypy plugin that lets an int, a str or a tuple stand where a `Tree` is wanted.

As a plain union, a tree could not be indexed without a cast. So `Tree` is a class for the checker,
and these types are promoted to it, as mypy promotes int to float. A list, a polynomial or None in
the place of a tree is then an error.
"""

from collections.abc import Callable

from mypy.nodes import TypeInfo
from mypy.plugin import ClassDefContext, Plugin
from mypy.types import Instance

MARKER = "ucas._types.MadeOfBuiltins"
PROMOTED = ("builtins.int", "builtins.str", "builtins.tuple")


def _promote(context: ClassDefContext) -> None:
    tree = Instance(context.cls.info, [])
    for name in PROMOTED:
        info = context.api.lookup_fully_qualified(name).node
        if isinstance(info, TypeInfo) and tree not in info._promote:
            info._promote.append(tree)


class Trees(Plugin):
    def get_base_class_hook(self, fullname: str) -> Callable[[ClassDefContext], None] | None:
        return _promote if fullname == MARKER else None


def plugin(version: str) -> type[Plugin]:
    """The entry point that mypy calls."""
    return Trees
