"""The `lambdify` command: an expression as a plain Python function.

The function is straight-line code with a line for each distinct subexpression. All of its names
are made up here, so nothing that a user typed reaches the compiler.
"""

import math

from .._types import Any, Tree
from ..commands import checked
from ..errors import MathError, Unsupported
from ..number import HALF
from ..parser import formula
from ..surface import call, from_tree, guarded
from ..table import DEFINITION, row
from ..tree import fold, free_symbols, has, head, nodes
from .floats import N

FUNCTIONS = {"abs": abs, "sign": lambda u: (u > 0) - (u < 0)}


class Program:
    """Code being written. A computed part of the expression is ("value", its variable)."""

    def __init__(self, variables: list) -> None:
        self.known = {name: ("value", "a%d" % k) for k, name in enumerate(variables)}
        self.is_complex = False
        self.scope = {}  # type: dict
        self.lines = []  # type: list
        self.computed = {}  # type: dict

    def constant(self, value: Any) -> str:
        """Return the name of a new global that holds a float or a function."""
        name = "c%d" % len(self.scope)
        self.scope[name] = value
        return name

    def operand(self, part: Tree) -> str:
        """Return the code for a computed part or a constant."""
        if head(part) == "value":
            return part[1]
        is_small = isinstance(part, int) and abs(part) < 1000
        return "(%s)" % str(part) if is_small else self.constant(N(part))

    def compute(self, node: Any, parts: list) -> Tree:
        """Write the line for a node. One that is constant is left for `operand` to work out."""
        name = node[0]
        if "value" not in [head(part) for part in parts]:
            return (name,) + tuple(parts)
        if name == "^" and not self.is_complex and (parts[0] == "E" or parts[1] == HALF):
            name, parts = ("exp", parts[1:]) if parts[0] == "E" else ("sqrt", parts[:1])
        operands = [self.operand(part) for part in parts]
        function = FUNCTIONS.get(name) or (name != "factorial" and getattr(math, name, None))
        if name in "+*^":
            code = name.replace("^", "**").join(operands)
        elif self.is_complex and name != "abs":
            raise Unsupported(name)
        elif function:
            self.scope[name] = function
            code = "%s(%s)" % (name, ",".join(operands))
        elif row(name) and "I" not in row(name)[DEFINITION] and row(name)[DEFINITION] != ".":
            return fold(formula(row(name)[DEFINITION]), self.compute, {"u": parts[0]})
        else:
            raise Unsupported(name)
        if code not in self.computed:
            self.computed[code] = "t%d" % len(self.lines)
            self.lines.append(" %s=%s\n" % (self.computed[code], code))
        return "value", self.computed[code]

    def result(self, f: Tree) -> str:
        """Return the code for an expression, or for lists and tuples of them."""
        if type(f) is list:
            return "[%s]" % ",".join([self.result(item) for item in f])
        if head(f) == ",":
            return "tuple(%s)" % self.result(list(f[1:]))
        unknown = [name for name in free_symbols(checked("e", f)) if name not in self.known]
        if "Integral" in [head(node) for node in nodes(f)]:
            raise Unsupported("Integral")
        if unknown:
            raise MathError("%s is not among the variables" % unknown[0])
        self.is_complex = has(f, "I")
        return self.operand(fold(f, self.compute, self.known))


def lambdify(variables: list, f: Tree) -> Tree:
    """Return a function of floats. What `math` cannot do goes through `N`, which is far slower."""
    if len({checked("x", name) for name in variables}) < len(variables):
        raise MathError("the variables must differ")
    program = Program(variables)
    try:
        result = program.result(f)
    except Unsupported:
        names, exact = from_tree(variables), from_tree(f)
        return "value", lambda *args: guarded(
            call, "N", (guarded(call, "subs", (exact, names, args)),)
        )
    parameters = ",".join([program.known[name][1] for name in variables])
    exec("def f(%s):\n%s return %s" % (parameters, "".join(program.lines), result), program.scope)
    return "value", program.scope["f"]
