"""An operator-precedence parser with its own stacks, so that nesting costs no Python frames.

It knows syntax alone. Its result is a raw tree of lists [head, child, ...] that construct.py
folds into a canonical one, so every fault of syntax is reported before any work is done.
"""

from .._types import Any, Callable, Tree
from ..arith.errors import limits, past_limit
from ..trees.function_table import cache, row
from ..trees.tree import CONSTANTS
from .scanner import parse_error, tokens

# Functions outside the table, with the fewest and the most arguments that they take.
ARITY_TABLE = (
    " exp=11 sqrt=11 log=12 log10=11 root=22 atan2=22 factorial=11 binomial=22 Rational=12 Eq=22"
    " Integral=22 RootOf=22 RootSum=22 Lambda=22"
)

# How tightly operators bind. An open bracket has 0; CALL is a function without brackets.
EQUALS, SUM, PRODUCT, CALL, JUXTAPOSED, PREFIX, POWER = 1, 2, 3, 4, 5, 6, 7
INFIX = {"=": EQUALS, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}
CLOSERS = {"(": ")", "[": "]", "|": "|", "": "end"}


def arity(name: str) -> str:
    """Return a mathematical function's fewest and most arguments as two digits, or ""."""
    start = ARITY_TABLE.find(" " + name + "=")
    if start < 0:
        return "11" if row(name) else ""
    return ARITY_TABLE[start + len(name) + 2 :][:2]


def function_name(name: str, is_callable: Callable) -> str:
    """Return the proper spelling of a function, or "" if the name is none."""
    if is_callable(name) or arity(name):
        return name
    lower = name.lower().replace("arc", "a", 1)
    if lower == "ln":
        return "log"
    return lower if name[1:] and lower != name and (is_callable(lower) or arity(lower)) else ""


def _leaf(name: str, column: int, following: str) -> Tree:
    """Return the symbol or the constant for a name that is no function."""
    if len(name) == 1 or name in CONSTANTS:
        return name.upper() if name in "ei" else name
    from .long_names import long_name

    return long_name(name, column, following)


def _reduce(operators: list, values: list, level: int) -> None:
    """Apply the waiting operators that bind at least as tightly as `level`."""
    while operators[-1][0] >= level:
        binding, name, _, exponent = operators.pop()
        right = values.pop()
        if binding in (CALL, PREFIX):
            node = ["*", -1, right] if name == "-" else [name, right]
            values.append(node if exponent is None else ["^", node, exponent])
            continue
        if name == "-":
            name = "+"
            right = right + [-1] if type(right) is list and right[0] == "*" else ["*", -1, right]
        elif name == "/":
            name, right = "*", ["^", right, -1]
        left = values[-1]
        if name in "+*" and type(left) is list and left[0] == name:
            left.append(right)  # one flat node, so that a long sum takes linear time
        else:
            values[-1] = [name, left, right]


def _check_exponent(operators: list, values: list, column: int) -> None:
    """Refuse e^2x and 3^2x, where many mean the x to be in the exponent. x^2y is x^2*y."""
    if operators[-1 - (operators[-1][0] == PREFIX)][0] == POWER:
        base, exponent = values[-2:]
        if base == "E" or (isinstance(base, int) and isinstance(exponent, int)):
            raise parse_error("ambiguous: write a^(b*c) or a^b*c", column)


def _juxtapose(operators: list, values: list, column: int, before_function: bool) -> None:
    """Push the multiplication that is implied between two operands, if it has one reading."""
    _reduce(operators, values, CALL if before_function else JUXTAPOSED)
    if operators[-1][1] == "/":
        raise parse_error("ambiguous: write a/(b*c) or (a/b)*c", column)
    operators.append((JUXTAPOSED, "*", column, None))


def _close(operators: list, values: list, comma: bool, is_callable: Callable) -> None:
    """Replace the values inside the innermost bracket by the node that they make."""
    _, bracket, column, (start, function, exponent) = operators.pop()
    inside = values[start:]
    values[start:] = []
    if function:
        bounds = "" if is_callable(function) else arity(function)
        if bounds and not int(bounds[0]) <= len(inside) <= int(bounds[1]):
            raise parse_error("wrong number of arguments for " + function, column)
        node = [function] + inside
        if function == "solve":
            node.append(written_parts(inside[:1], is_callable))
    elif bracket == "(" and len(inside) < 2 and not comma:
        if not inside:
            raise parse_error("something is missing here", column + 1)
        node = inside[0]
        if type(node) is str and operators[-1][0] == JUXTAPOSED and values[-1] in ("f", "g", "h"):
            raise parse_error("%s is not defined; for a product write *" % values[-1], column)
    else:
        node = [{"(": ",", "[": "[", "|": "abs"}[bracket]] + inside
    values.append(node if exponent is None else ["^", node, exponent])


def written_parts(equations: list, is_callable: Callable) -> list:
    """Return the private option that gives `solve` the functions, roots and divisors as written.

    They may cancel when the equation is built, as in x^2/x, yet a solution must still suit them.
    """
    found = ["["]  # type: list
    for node in equations:
        if type(node) is list and not is_callable(node[0]) and node[0] not in "Integral Lambda":
            equations += node[1:]
            if node[0] not in "+*[,=Eq":
                found.append(node)
    return ["=", "_parts", found]


def read(text: str, is_callable: Callable = lambda name: False) -> Tree:
    """Return the raw tree of a line. `is_callable` tells the names of further functions."""
    stream = tokens(text)
    ahead = next(stream)
    operators = [(0, "", 1, (0, "", None))]  # type: list
    values = []  # type: list
    after_operand = False
    kind = ""
    while True:
        previous = kind
        kind, value, column = ahead
        if kind != "end":
            ahead = next(stream)
        if len(operators) > limits.nesting:
            raise past_limit("nesting")
        if after_operand and kind in INFIX:
            if kind == "/" and operators[-1][0] == CALL and operators[-1][3] is None:
                if ahead[0] == "number":
                    raise parse_error("ambiguous: put the argument in brackets", column)
            _reduce(operators, values, INFIX[kind] + (kind == "^"))
            operators.append((INFIX[kind], kind, column, None))
            after_operand = False
        elif after_operand and kind == "!" and previous != "!":
            values[-1] = ["factorial", values[-1]]
        elif kind in (")", "]", ",", "end") or (kind == "|" and _closes_bar(operators, previous)):
            if not after_operand and (kind not in (")", "]") or previous not in ("(", "[", ",")):
                raise parse_error("something is missing here", column)
            _reduce(operators, values, EQUALS)
            bracket = operators[-1][1]
            after_operand = kind != ","
            if kind == "," and bracket in ("(", "["):
                continue
            if kind != CLOSERS[bracket]:
                raise _unbalanced(bracket, kind, column)
            if kind == "end":
                return values[0]
            _close(operators, values, previous == ",", is_callable)
        elif kind in ("+", "-"):
            if kind == "-":
                operators.append((PREFIX, "-", column, None))
        elif kind == "text" and previous not in (",", "="):
            raise parse_error("only an option can be in quotes", column)
        elif kind in INFIX or kind == "!" or (after_operand and kind == "number"):
            raise parse_error("an operator is misplaced or missing here", column)
        else:
            function = ""
            # With no bracket after them, N, Si and their like are plain symbols.
            if kind == "name" and (ahead[0] == "(" or len(value) > 2 or value.lower() == "ln"):
                function = function_name(value, is_callable)
            if after_operand:
                if previous in ("number", "name") and not function:
                    _check_exponent(operators, values, column)
                _juxtapose(operators, values, column, bool(function))
            after_operand = False
            if function:
                exponent, ahead = _function_exponent(stream, ahead)
                if ahead[0] == "(":
                    operators.append((0, "(", column, (len(values), function, exponent)))
                    kind, ahead = "(", next(stream)
                elif arity(function)[:1] == "1" and not is_callable(function):
                    operators.append((CALL, function, column, exponent))
                else:
                    raise parse_error("write %s(...)" % function, column)
            elif kind == "√":
                operators.append((PREFIX, "sqrt", column, None))
            elif kind in CLOSERS:
                operators.append((0, kind, column, (len(values), "", None)))
                kind = "open" if kind == "|" else kind
            else:
                if kind == "name":
                    value = _leaf(value, column, ahead[0])
                values.append(("value", value) if kind == "text" else value)
                after_operand = True


def _closes_bar(operators: list, previous: str) -> bool:
    """Tell whether a | ends an absolute value: it follows an operand, and one is open."""
    if previous not in ("number", "superscript", "name", ")", "]", "|", "!"):
        return False
    return [entry for entry in operators if not entry[0]][-1][1] == "|"


def _unbalanced(bracket: str, kind: str, column: int) -> Exception:
    """Return the error for a token that does not close the innermost bracket."""
    if bracket:
        return parse_error("expected " + CLOSERS[bracket], column)
    advice = "; decimals take a point, lists take [ ]" if kind == "," else ""
    return parse_error("unexpected " + kind + advice, column)


def _function_exponent(stream: Any, ahead: tuple) -> tuple:
    """Read the ^2 of sin^2(x). Return the exponent or None, and the next token."""
    if ahead[0] != "^":
        return None, ahead
    _, exponent, column = next(stream)
    if not isinstance(exponent, int) or exponent < 0:
        raise parse_error("write sin(x)^n for a power, asin(x) for the inverse", column)
    return exponent, next(stream)


def formula(text: str) -> Tree:
    """Return the raw tree of an entry in one of the library's tables."""
    key = (text,)  # Apart from the names of rows.
    if key not in cache:
        cache[key] = read(text, lambda name: name == "Ein")
    return cache[key]
