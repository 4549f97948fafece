"""The `subs` command."""

from .._types import Any, Tree
from ..api.commands import checked
from ..arith.errors import MathError, Unsupported
from ..catalogue.lookup import core_entry, hook
from ..expr.construct import substitute
from ..trees.tree import has, head, nodes


def subs(f: Tree, old: Any, new: Any = None) -> Tree:
    """Replace old by new. Lists of both, or a list of pairs or equations, replace at once."""
    if new is None:
        pairs = [old] if head(old) == "=" else old
        if type(pairs) is not list or any(head(p) not in ("=", ",") or len(p) != 3 for p in pairs):
            raise MathError("write subs(f, x, a), or give a list of pairs")
        old, new = [pair[1] for pair in pairs], [pair[2] for pair in pairs]
    old, new = checked("l", old), checked("l", new)
    if len(old) != len(new):
        raise MathError("subs needs one value for each variable")
    replacements = {checked("e", key): checked("e", value) for key, value in zip(old, new)}
    for node in nodes(f):
        # Renaming is harmless, but a value that brings in the variable would be captured.
        if head(node) == "Integral" and type(node[2]) is str:
            for key, value in replacements.items():
                if key != node[2] and has(node[1], key) and has(value, node[2]):
                    raise Unsupported("cannot substitute the variable into an unevaluated integral")
    for name in sorted({head(node) for node in nodes(f) if head(node) not in "+*^/,"}):
        special = None if core_entry(name) else hook("subs", name)
        if special:
            return special(f, replacements)
    return substitute(f, replacements)
