"""The `lambdify` command: an expression as a plain Python function.

The function is straight-line code with a line for each distinct subexpression. All of its names
are made up here, so nothing that a user typed reaches the compiler.
"""

import math

from .._types import Any, Tree
from ..api.commands import checked
from ..api.surface import call, from_tree, guarded
from ..arith.errors import LimitError, MathError, Unsupported
from ..arith.number import HALF
from ..syntax.parser import formula
from ..trees.function_table import DEFINITION, row
from ..trees.tree import fold, head, nodes
from .floats import N

# Without the function in `math`, these have no definition in real arithmetic.
NEED_BALLS = "erf erfi Ei Si Ci li".split()
FUNCTIONS = {"abs": abs, "sign": lambda u: (u > 0) - (u < 0)}


def _compiled(variables: list, f: Tree) -> Any:
    """Return the function, or raise Unsupported if the `math` module is not enough for it."""
    values = list(variables)  # what each Python name v0, v1, ... stands for
    scope = {}  # type: dict
    lines = []  # type: list
    subtrees = []  # type: list  # of the expression being written

    def operand(part: Tree) -> str:
        """Return the name of a variable, a constant, or the ("value", code) of a line."""
        if part not in values:
            name = "v%d" % len(values)
            values.append(part)
            if head(part) == "value":
                lines.append(" %s=%s\n" % (name, part[1]))
            else:
                scope[name] = N(part)
        return "v%d" % values.index(part)

    def compute(node: Any, parts: list) -> Tree:
        """Return the code of a node. One that is constant is left for `N` to work out."""
        name = node[0]
        if not [part for part in parts if part in variables or head(part) == "value"]:
            return (name,) + tuple(parts)
        is_real = "I" not in subtrees
        if name == "^" and is_real and (parts[0] == "E" or parts[1] == HALF):
            name, parts = ("exp", parts[1:]) if parts[0] == "E" else ("sqrt", parts[:1])
        if name in "+*^":
            return "value", name.replace("^", "**").join(map(operand, parts))
        scope[name] = FUNCTIONS.get(name, getattr(math, name, None))
        if scope[name] and is_real and name != "factorial":
            return "value", "%s(%s)" % (name, ",".join(map(operand, parts)))
        if not (is_real and row(name)) or name in NEED_BALLS:
            raise Unsupported
        return fold(formula(row(name)[DEFINITION]), compute, {"u": parts[0]})

    def result(part: Any) -> str:
        """Return the code for an expression, or for nested lists and tuples of them."""
        if type(part) is list:
            return "[%s]" % ",".join(map(result, part))
        if head(part) == ",":
            return "tuple(%s)" % result(list(part[1:]))
        calls = ()  # type: Any
        try:
            from .compiled_choices import called_choices
        except ImportError:
            pass
        else:
            calls = called_choices(part, lambda g: _compiled(variables, g), scope, parameters)
        subtrees[:] = nodes(part if part in calls else checked("e", part))
        if set(map(head, subtrees)) & {"Integral", "RootSum", "Sum", "Product"}:
            raise Unsupported
        return operand(fold(part, compute, calls))

    parameters = ",".join(map(operand, variables))
    returned = result(f)
    exec("def f(%s):\n%s return %s" % (parameters, "".join(lines), returned), scope)
    return scope["f"]


def lambdify(variables: list, f: Tree) -> Tree:
    """Return a function of floats. What `math` cannot do goes through `N`, which is far slower."""
    if len({checked("x", name) for name in variables}) < len(variables):
        raise MathError("the variables must differ")
    try:
        return "value", _compiled(variables, f)
    except (Unsupported, LimitError):  # the latter for a constant that no float can hold
        names, exact = from_tree(variables), from_tree(f)
        return "value", lambda *args: guarded(
            call, "N", (guarded(call, "subs", (exact, names, args)),)
        )
