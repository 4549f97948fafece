"""The one door through which any node is built, and substitution, which rebuilds through it."""

from .._types import Any, Tree
from ..arith.errors import MathError
from ..catalogue.lookup import MODULE, core_entry, entry, hook, load
from ..syntax.parser import formula
from ..trees.function_table import row
from ..trees.tree import BINDERS, MINUS_INFINITY, fold, head
from .canonical import add, mul, power, sqrt
from .functions import apply

NOT_EXPRESSIONS = ("=", ",", "value", "<", "<=", ">", ">=", "!=", "&", "||")


def is_expression(value: Any) -> bool:
    """Tell whether a value can take part in arithmetic as it is: no list, condition or float."""
    return type(value) is not list and head(value) not in NOT_EXPRESSIONS


def as_expression(value: Any) -> Tree:
    """Return a value that must be an expression."""
    if not is_expression(value):
        raise MathError("expected an expression, not a list, an equation or a result of N")
    return value


def has_decimal(args: Any) -> bool:
    """Tell whether a float or another result of N is among arguments, or inside one."""
    pending = list(args)
    for arg in pending:
        if type(arg) is list or head(arg) in (",", "="):
            pending += arg
        elif head(arg) == "value" and (arg[2:] or type(arg[1]) in (float, complex)):
            return True
    return False


def build(name: str, args: Any) -> Any:
    """Return the canonical tree of an operator or a function applied to canonical trees."""
    if name == "[":
        return list(args)
    if name == ",":
        return (",",) + tuple(args)
    if name not in "+*^=" and not core_entry(name):
        return _build_added(name, args)
    is_infinite = is_complex = False
    for arg in args:
        kind = head(arg)
        if type(arg) is list or kind not in "+*^/" and kind in NOT_EXPRESSIONS:
            if name != "Integral" or arg is args[0]:
                operate = hook("operand", "value" if has_decimal(args) else kind or "[")
                if not operate:
                    raise MathError(name + " takes expressions, not lists, equations or floats")
                return operate(name, args)
        elif arg == "oo" or arg == MINUS_INFINITY:
            is_infinite = True
        elif kind == "+" and (arg[-1] == "I" or arg[-1][-1:] == ("I",)):
            is_complex = name in "*^"
    if name in ("=", "Eq"):
        return ("=", args[0], args[1])
    if name in BINDERS:
        from .binders import binder

        return binder(name, args[0], args[1], substitute)
    if is_infinite:
        from .infinity import with_infinity

        return with_infinity(name, args)
    if is_complex:
        from .complex_numbers import complex_power, complex_product

        return complex_product(args) if name == "*" else complex_power(*args)
    if name == "+":
        return add(*args)
    if name == "*":
        return mul(*args)
    if name == "^":
        return power(*args)
    if name == "exp":
        return power("E", args[0])
    if name == "sqrt":
        return sqrt(args[0])
    if len(args) == 1 and row(name):
        return apply(name, args[0])
    from .untabled_functions import build_untabled

    return build_untabled(name, args)


def _build_added(name: str, args: Any) -> Any:
    """Build a node that a part has added. Its builder checks the arguments."""
    if has_decimal(args):
        return hook("operand", "value")(name, args)  # type: ignore[misc]
    found = entry(name)
    if found:
        return load(found[MODULE], name, name)(*args)
    builder = hook("build", name)
    if not builder:
        raise MathError("cannot compute with " + name)
    return builder(name, args)


def _rebuild(node: Any, children: list) -> Tree:
    """Build a node from its new children, unless they are the old ones."""
    return node if tuple(children) == node[1:] else build(node[0], children)


def substitute(tree: Tree, replacements: dict) -> Tree:
    """Replace whole subtrees, all at once, and simplify. Bound variables are left alone."""
    return fold(tree, _rebuild, replacements)


def instantiate(text: str, u: Tree) -> Tree:
    """Return a formula from one of the library's tables, with u put in."""
    return fold(formula(text), _rebuild, {"u": u})
