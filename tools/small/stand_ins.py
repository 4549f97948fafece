"""What the core gets in place of the library's functions of these names."""

from ucas._types import Any, Tree
from ucas.arith.errors import Unsupported
from ucas.arith.number import is_number, parts
from ucas.trees.kinds import ANYTHING, NEGATIVE, POSITIVE
from ucas.trees.tree import free_symbols

from .refusal import missing


def constant_signs(tree: Tree) -> int:
    """Return the sign of a number's logarithm. With no numeric values, no other is known."""
    if tree[0] == "log" and is_number(tree[1]):
        p, q = parts(tree[1])
        return POSITIVE if p > q else NEGATIVE
    return ANYTHING


def exact_value(name: str, u: Tree) -> None:
    """Leave a function of symbols as it is. Refuse that of a constant, which may be a pole."""
    if name == "floor" or not free_symbols(u):
        missing()


def added_name(name: str) -> str:
    """Refuse a long name before a bracket, so that no later part's function is a product."""
    raise Unsupported(name + " is unknown, or in the full bundle only")


def hook(*key: str) -> Any:
    """Refuse whatever a later part would serve."""
    return missing()


load = hook
part_missing = hook
