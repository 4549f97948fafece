"""The notation of calculators and of courses, rewritten as tokens that the parser knows.

That is: relations and their connectives, `assuming`, degrees, percent, `mod`, and rows that
semicolons part. A chain of relations becomes one node, such as ["<>", a, ("value", "<"), b].
"""

from .._types import Any
from ..arith.errors import parse_error
from .scanner import COLUMN, KIND, VALUE

RELATIONS = ("<", "<=", ">", ">=", "!=")
ENDS_OPERAND = ("number", "superscript", "name", ")", "]", "!", "closed")
STARTS_OPERAND = ("number", "name", "function", "(", "√")
# A postfix is the node that it makes, less its last child.
DEGREES, PERCENT = ["*", ("/", 1, 180), "pi"], ["*", ("/", 1, 100)]
PROPERTIES = ("integer", "real")  # They may follow a symbol, after `assuming`.


def rewrite_notations(found: list, own: Any) -> None:
    """Rewrite a list of tokens in place. Its known functions are resolved, and it ends twice."""
    opened = []  # type: list[int]  # Where each open bracket or bar stands.
    with_rows = []  # type: list[int]  # Those of them in which there was a semicolon.
    is_assuming = False
    previous = ""
    index = 0
    while found[index][KIND] != "end":
        kind, value, column = found[index]
        after_operand = previous in ENDS_OPERAND
        word = value if kind in ("name", "unresolved") and value not in own else ""
        if after_operand and kind == "function" and value in ("And", "Or"):
            word = value.lower()  # It looked like a call, as in x < 0 or (x > 1 and x < 2).
        new = None  # type: Any
        if word in RELATIONS:
            new = [("<>", None), ("leaf", ("value", word)), ("<>", None)]
        elif word in ("&", "and", "or"):
            new = [("||" if word == "or" else "&", None)]
        elif (
            word == "assuming"
            and after_operand
            and found[index + 1][KIND] in STARTS_OPERAND + ("-", "|")
        ):
            if opened or is_assuming:
                raise parse_error("assuming stands once, at the end of the line", column)
            is_assuming, new = True, [(",", None)]
        elif after_operand and (word in ("°", "%") or _is_degrees(word, found[index + 1])):
            _check_postfix(found, index)
            new = [("!", PERCENT if word == "%" else DEGREES)]
        elif after_operand and is_assuming and word in PROPERTIES:
            new = [("!", [word])]
        elif after_operand and word == "of" and found[index - 1][VALUE] == PERCENT:
            new = [("*", None)]
        elif after_operand and _is_mod(found, index, word):
            new = [("Mod", None)]
        elif word == ";" and opened and found[opened[-1]][KIND] == "[":
            new = [("]", None), (",", None), ("[", None)]
            if opened[-1] not in with_rows:
                with_rows.append(opened[-1])
                found.insert(opened[-1], found[opened[-1]])
                index += 1
        elif kind == "unresolved":
            raise parse_error("%s is out of place here" % value, column)
        elif kind == "|" and after_operand and opened and found[opened[-1]][KIND] == "|":
            opened.pop()
            kind = "closed"
        elif kind == "|" and after_operand and _is_or(found, index):
            new = [("||", None)]
        elif kind in ("(", "[", "|"):
            opened.append(index)
        elif kind in (")", "]") and opened:
            start = opened.pop()
            new = [(kind, None)] * (2 if start in with_rows else 1)
        if new:
            found[index : index + 1] = [token + (column,) for token in new]
            index += len(new) - 1
        previous = new[-1][KIND] if new else kind
        index += 1
    if is_assuming:
        found.insert(index, (")", None, found[index][COLUMN]))
        found[:0] = ("function", "assuming", 1), ("(", None, 1)


def _is_degrees(word: str, following: tuple) -> bool:
    return word == "deg" and following[KIND] != "("


def _check_postfix(found: list, index: int) -> None:
    """Refuse 1/2°, which has two readings, and 7 % 3, where a remainder may be meant."""
    _, sign, column = found[index]
    if [token[KIND] for token in found[max(0, index - 3) : index]] == ["number", "/", "number"]:
        raise parse_error("ambiguous: write (a/b)%s or a/(b%s)" % (sign, sign), column)
    following = found[index + 1]
    if sign == "%" and following[KIND] in STARTS_OPERAND:
        if following[VALUE] not in ("of", "and", "or", "assuming"):
            raise parse_error("% is percent; write a mod b for a remainder, or a% * b", column)


def _is_mod(found: list, index: int, word: str) -> bool:
    """Tell whether a token after an operand is that of `a mod b`, not a call or a symbol."""
    if found[index][:COLUMN] != ("function", "Mod"):
        return word.lower() == "mod" and found[index + 1][KIND] in STARTS_OPERAND
    depth = 0
    for token in found[index + 1 :]:
        depth += (token[KIND] in ("(", "[")) - (token[KIND] in (")", "]"))
        if not depth or (depth == 1 and token[KIND] == ","):
            break
    return not depth


def _is_or(found: list, index: int) -> bool:
    """Tell whether a bar that closes nothing joins conditions: it would hold one, as abs cannot."""
    bars = 1
    for place in range(index + 1, len(found)):
        kind, value, _ = found[place]
        if kind == "|":
            bars += (
                -1 if found[place - 1][KIND] in ENDS_OPERAND + ("|",) * (place > index + 1) else 1
            )
        if not bars:
            break
        if (
            kind == "="
            or (kind == "function" and value in ("Eq", "Ne"))
            or (kind == "unresolved" and value in RELATIONS)
        ):
            return True
    return False
