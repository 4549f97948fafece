"""What the operators and the core's functions do when an operand is a list."""

from .._types import Any
from ..arith.errors import MathError, Unsupported
from ..expr.construct import as_expression
from ..trees.tree import free_symbols
from .arithmetic import entrywise, mismatch, raised, shape, square, times


def operate_on_lists(name: str, args: Any) -> Any:
    """Apply an operator or `exp`. Factors come in the order in which they were written."""
    shapes = set(map(shape, args))
    result, last = args[0], args[-1]
    if name == "*":
        for factor in args[1:]:
            result = times(result, factor)
        return result
    if name in ("+", "=", "Eq"):
        if len(shapes) > 1:
            raise mismatch("expected the same shape", *args)
        return entrywise(name, args)
    if name == "exp" or name == "^" and result == "E":
        from .exponential import exponential

        return exponential(square(last))
    if name != "^":
        raise MathError(name + " takes expressions, not lists" + "; see norm" * (name == "abs"))
    if last == "T":
        raise MathError("for the transpose write transpose(m)")
    if type(last) is list:
        raise MathError("only e takes a matrix for its exponent")
    if not (isinstance(last, int) or free_symbols(as_expression(last))):
        raise Unsupported("with a matrix, an exponent must be an integer or a formula")
    result = square(result)
    if not isinstance(last, int):
        from .exponential import symbolic_power

        return symbolic_power(result, last)
    if last < 0:
        from ..algebra.matrices import inv

        result = inv(result)
    return raised(result, abs(last))
