"""An operator-precedence parser with its own stacks, so that nesting costs no Python frames.

It knows syntax alone. Its result is a raw tree of lists [head, child, ...] that construct.py
folds into a canonical one, so every fault of syntax is reported before any work is done.
"""

from .._types import Any, Callable, Raw
from ..arith.errors import limits, parse_error, past_limit
from ..catalogue.lookup import SIGNATURE, entry
from ..trees.memory import memoised
from ..trees.tree import CONSTANTS
from .scanner import KIND, VALUE, tokens

# How tightly operators bind. CALL is a function without brackets.
BRACKET, OR, AND, EQUALS, RELATION, SUM, PRODUCT, CALL, JUXTAPOSED, PREFIX, POWER = range(11)
INFIX = {
    "||": OR,
    "&": AND,
    "=": EQUALS,
    "<>": RELATION,
    "+": SUM,
    "-": SUM,
    "*": PRODUCT,
    "/": PRODUCT,
    "Mod": PRODUCT,
    "^": POWER,
}
FLAT = "+ * <> & ||"  # Each makes one node of a whole chain, so a long sum takes linear time.
CLOSERS = {"(": ")", "[": "]", "|": "|", "": "end"}

# The fields of an operator that waits on the stack; its column is the third, as in a token. The
# exponent is that of sin^2(x), or None. A bracket adds its function and where its values start.
BINDING, SYMBOL, EXPONENT = 0, 1, 3
TOP = -1


def _reduce(operators: list, values: list, level: int) -> None:
    """Apply the waiting operators that bind at least as tightly as `level`."""
    while operators[TOP][BINDING] >= level:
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
        left = values[TOP]
        if name in FLAT and type(left) is list and left[0] == name:
            left.append(right)
        else:
            values[TOP] = [name, left, right]


def _check_exponent(operators: list, values: list, column: int) -> None:
    """Refuse e^2x and 3^2x, where many mean the x to be in the exponent. x^2y is x^2*y."""
    is_negated = operators[TOP][BINDING] == PREFIX
    if operators[TOP - is_negated][BINDING] == POWER:
        base, exponent = values[-2:]
        if base == "E" or (isinstance(base, int) and isinstance(exponent, int)):
            raise parse_error("ambiguous: write a^(b*c) or a^b*c", column)


def _juxtapose(operators: list, values: list, column: int, before_function: bool) -> None:
    """Push the multiplication that is implied between two operands, if it has one reading."""
    _reduce(operators, values, CALL if before_function else JUXTAPOSED)
    if operators[TOP][SYMBOL] == "/":
        raise parse_error("ambiguous: write a/(b*c) or (a/b)*c", column)
    operators.append((JUXTAPOSED, "*", column, None))


def _close(operators: list, values: list, after_comma: bool) -> None:
    """Replace the values inside the innermost bracket by the node that they make."""
    _, bracket, column, exponent, function, start = operators.pop()
    inside = values[start:]
    values[start:] = []
    if function:
        node = _call(function, inside, column)
    elif bracket == "(" and len(inside) == 1 and not after_comma:
        node = inside[0]
    elif bracket == "(" and not inside and operators[TOP][SYMBOL] != "(":  # but for hyper((), ...)
        raise parse_error("something is missing here", column + 1)
    else:
        node = [{"(": ",", "[": "[", "|": "abs"}[bracket]] + inside
    values.append(node if exponent is None else ["^", node, exponent])


def _call(function: str, args: list, column: int) -> Raw:
    """Return the node of a call, once a function's arguments are counted."""
    found = entry(function)
    if found and not takes(found[SIGNATURE], len(args)):
        raise parse_error("wrong number of arguments for " + function, column)
    if "_parts" in found:
        from .as_written import written_parts

        args.append(written_parts(function, args))
    return held_for_n([function] + args) if function == "N" else [function] + args


def held_for_n(raw: Raw) -> Raw:
    """Return a raw tree in which huge powers will not be worked out, if the build can do that."""
    try:
        from .holding import hold_large
    except ImportError:
        return raw
    else:
        return hold_large(raw)


def takes(signature: str, count: int) -> bool:
    """Tell whether a count of arguments suits a function. A command counts its own as it runs.

    The two digits are the fewest and the most, where 9 stands for any number.
    """
    return not signature.isdigit() or signature[0] <= str(min(count, 9)) <= signature[1]


def parse_tokens(stream: Any, is_function: "Callable | None" = None) -> "Raw | None":
    """Return the raw tree of a stream of tokens, or None if some need names.py to resolve them.

    A token of the kind "name" is resolved here only if it is a letter, a constant, or a function
    that passes `is_function` and has a bracket. With no such test, every name is trusted.
    """
    ahead = next(stream)
    operators = [(BRACKET, "", 1)]  # type: list
    values = []  # type: list
    after_operand = False
    kind = ""
    while True:
        previous = kind
        kind, value, column = ahead
        if kind != "end":
            ahead = next(stream)
        if kind == "name":
            kind = _kind_of_name(value, ahead[KIND], is_function)
            value = value.upper() if value in ("e", "i") else value
        if kind == "unresolved":
            return None
        if len(operators) > limits.nesting:
            raise past_limit("nesting")
        if after_operand and kind in INFIX:
            waiting = operators[TOP]
            if (kind, ahead[KIND], waiting[BINDING]) == ("/", "number", CALL):
                if waiting[EXPONENT] is None:
                    raise parse_error("ambiguous: put the argument in brackets", column)
            _reduce(operators, values, INFIX[kind] + (kind == "^"))
            operators.append((INFIX[kind], kind, column, None))
            after_operand = False
        elif after_operand and kind == "!" and (value or previous != "!"):
            values[TOP] = (value or ["factorial"]) + [values[TOP]]
        elif kind in (")", "]", ",", "end") or (kind == "|" and _closes_bar(operators, previous)):
            if not after_operand and (kind not in (")", "]") or previous not in ("(", "[", ",")):
                raise parse_error("something is missing here", column)
            _reduce(operators, values, OR)
            bracket = operators[TOP][SYMBOL]
            after_operand = kind != ","
            if kind == "," and bracket in ("(", "["):
                continue
            if kind != CLOSERS[bracket]:
                raise _unbalanced(bracket, kind, column)
            if kind == "end":
                return values[0]
            _close(operators, values, previous == ",")
        elif kind in ("+", "-"):
            if kind == "-":
                operators.append((PREFIX, "-", column, None))
        elif kind == "text" and previous not in (",", "="):
            raise parse_error("only an option can be in quotes", column)
        elif kind in INFIX or kind == "!" or (after_operand and kind == "number"):
            raise parse_error("an operator is misplaced or missing here", column)
        else:
            if after_operand:
                if previous in ("number", "leaf") and kind != "function":
                    _check_exponent(operators, values, column)
                _juxtapose(operators, values, column, kind == "function")
            after_operand = False
            if kind == "function":  # Its exponent, if it has one, is in a token of its own.
                exponent = None
                if ahead[KIND] == "function^":
                    exponent, ahead = ahead[VALUE], next(stream)
                if ahead[KIND] == "(":
                    operators.append((BRACKET, "(", column, exponent, value, len(values)))
                    kind, ahead = "(", next(stream)
                else:
                    operators.append((CALL, value, column, exponent))
            elif kind == "√":
                operators.append((PREFIX, "sqrt", column, None))
            elif kind in CLOSERS:
                operators.append((BRACKET, kind, column, None, "", len(values)))
                kind = "open" if kind == "|" else kind
            else:
                values.append(("value", value) if kind == "text" else value)
                after_operand = True


def _kind_of_name(name: str, following: str, is_function: "Callable | None") -> str:
    """Return "function", "leaf", or "unresolved" for a name that needs a closer look."""
    if following == "(":
        return "unresolved" if is_function and not is_function(name) else "function"
    return "unresolved" if is_function and name[1:] and name not in CONSTANTS else "leaf"


def _closes_bar(operators: list, previous: str) -> bool:
    """Tell whether a | ends an absolute value: it follows an operand, and one is open."""
    if previous not in ("number", "superscript", "leaf", ")", "]", "|", "!"):
        return False
    return [waiting for waiting in operators if waiting[BINDING] == BRACKET][TOP][SYMBOL] == "|"


def _unbalanced(bracket: str, kind: str, column: int) -> Exception:
    """Return the error for a token that does not close the innermost bracket."""
    if bracket:
        return parse_error("expected " + CLOSERS[bracket], column)
    advice = "; decimals take a point, lists take [ ]" if kind == "," else ""
    return parse_error("unexpected " + kind + advice, column)


@memoised
def formula(text: str) -> Any:
    """Return the raw tree of an entry in one of the library's tables."""
    return parse_tokens(tokens(text))
