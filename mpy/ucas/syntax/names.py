"""What the names in a line are: functions in any spelling, constants, symbols, or likely slips."""

from .._types import Any, Raw
from ..arith.errors import parse_error
from ..catalogue.lookup import SIGNATURE, core_entry, entry, is_command
from ..trees.tree import CONSTANTS, OWN
from .scanner import COLUMN, KIND, VALUE, tokens

SPELLINGS = {"e": "E", "i": "I", "PI": "pi", "Pi": "pi", "lambda": "lamda"}
INFINITIES = ("inf", "infinity", "Inf", "Infinity")
NAMED_CONSTANTS = ("EulerGamma", "Catalan")  # To the catalogue, functions of no argument.
KEYWORDS = {"True": True, "False": False, "None": None}
# What was printed with these would not be Python.
RESERVED = " and as def del else for from if import in is not or "
GREEK = " alpha beta delta theta lamda mu rho sigma tau phi psi omega "
WORDS = ("and", "or", "assuming", "deg", "mod")  # They are notation where they follow an operand.
BEFORE_WORD = "number superscript name ) ] | ! unresolved"
AT_END = ("end", None, 0)


def resolved(text: str, own: Any, with_commands: bool) -> Any:
    """Yield the tokens of a line, with each name as a "function" or a "leaf".

    The head of one of the caller's own functions is its name after OWN.
    """
    found = list(tokens(text)) + [AT_END]
    has_notation = has_unknown = False
    for index, (kind, name, column) in enumerate(found):
        if kind == "unresolved":
            has_unknown |= name == "'"
            has_notation |= name != "'"
        elif kind == "name":
            bracket = index + 1
            while found[bracket][VALUE] == "'":
                bracket += 1
            has_bracket = found[bracket][KIND] == "("
            function = _function(name, has_bracket, own, with_commands)
            if function:
                found[index] = "function", function, column
                if bracket == index + 1 or not has_bracket:
                    _check_call(found, index)
            elif has_bracket and name not in own and name.lower() not in WORDS:
                has_unknown |= _may_be_unknown_function(found, index)
            has_notation |= (
                name.lower() in WORDS and index > 0 and found[index - 1][KIND] in BEFORE_WORD
            )
    if has_unknown:
        from .unknown_functions import rewrite_unknown_functions

        rewrite_unknown_functions(found, own)
    if has_notation:
        from .notations import rewrite_notations

        rewrite_notations(found, own)
    found.reverse()  # So that each is freed as it is read.
    while found:
        kind, value, column = found.pop()
        if kind == "name":
            yield "leaf", _leaf(value, column, found[-1], own), column
        elif kind:
            yield kind, value, column


def _function(name: str, has_bracket: bool, own: Any, with_commands: bool) -> str:
    """Return the head of the function that a name stands for here, or "" if it is none."""
    # With no bracket after them, N, Si and their like are plain symbols.
    if not (has_bracket or len(name) > 2 or name.lower() == "ln"):
        return ""
    if name in own:
        return OWN + name if callable(own[name]) else ""
    spellings = [name]
    if name[1:]:
        lower = name.lower().replace("arc", "a", 1)
        if callable(own and own.get(lower)):
            return OWN + lower
        spellings.append("log" if lower == "ln" else lower)
    for spelling in spellings:
        found = core_entry(spelling)
        if found and (with_commands or not is_command(found)):
            return spelling
    if has_bracket and name not in NAMED_CONSTANTS and (name[1:] or name > "~"):
        from ..catalogue.spellings import added_name

        spelling = added_name(name)
        return spelling if with_commands or not is_command(entry(spelling)) else ""
    return ""


def _may_be_unknown_function(found: list, index: int) -> bool:
    """Tell whether a name before a bracket could be one. Refuse a known one that is misspelt."""
    _, name, column = found[index]
    if _is_long(name):
        if entry(name):
            raise parse_error(name + " is a command, which only evaluate runs", column)
        try:
            from ..catalogue.near_names import refuse_misspelt
        except ImportError:
            pass
        else:
            refuse_misspelt(name, column)
    first, second = found[index + 2 : index + 4]
    is_lone = first[KIND] == "name" and first[VALUE] != name and second[KIND] in (")", ",")
    return is_lone or name in ("f", "g", "h")


def _is_long(name: str) -> bool:
    """Tell whether a name is a word, rather than a letter with an index or one spelt out."""
    is_letter = not name[1:].strip("0123456789_") or name > "{" or " " + name + " " in GREEK
    return not (is_letter or name in SPELLINGS or name in CONSTANTS + NAMED_CONSTANTS)


def _check_call(found: list, index: int) -> None:
    """Join the ^2 of sin^2(x) into one token, and demand a bracket where one is needed."""
    _, function, column = found[index]
    following = index + 1
    if found[following][KIND] == "^":
        exponent = found[following + 1]
        is_whole = exponent[KIND] in ("number", "superscript") and isinstance(exponent[VALUE], int)
        if not is_whole or exponent[VALUE] < 0:
            advice = "write sin(x)^n for a power, asin(x) for the inverse"
            raise parse_error(advice, exponent[COLUMN])
        found[following : following + 2] = ("function^",) + exponent[VALUE:], ("", None, 0)
        following += 2
    if found[following][KIND] != "(" and not _takes_one(function):
        raise parse_error("write %s(...)" % function.lstrip(OWN), column)


def _takes_one(function: str) -> bool:
    """Tell whether a function can do with one argument, and so needs no bracket."""
    found = core_entry(function)
    return bool(found) and found[SIGNATURE][0] == "1"


def _leaf(name: str, column: int, following: tuple, own: Any) -> Raw:
    """Return the symbol, the constant or the value for a name that is no function."""
    if name in KEYWORDS:
        return ("value", KEYWORDS[name])
    if name in INFINITIES and (name.islower() or name not in own):
        return "oo"
    if name in NAMED_CONSTANTS and name not in own:
        return [name]
    if name in SPELLINGS:
        return SPELLINGS[name]
    if " " + name + " " in RESERVED:
        raise parse_error(name + " cannot be a name", column)
    if following[KIND] == "(" and _is_long(name):
        raise parse_error("unknown function %s; for a product write *" % name, column)
    if following[KIND] == "^" and not following[VALUE] and name[1:] == "e":  # ** is Python's.
        raise parse_error("write %s*e^" % name[0], column)
    _refuse_run_together(name, column)
    return name


def _refuse_run_together(name: str, column: int) -> None:
    """Refuse a function that has run into its argument, and perhaps a factor: sinx, xcos2x."""
    stem = name[:-1].rstrip("0123456789")
    for start in (0, 1):
        function = _function(stem[start:], False, (), False)
        if len(function) > 2 and _takes_one(function):
            advice = name[:start] + "*" * start + stem[start:]
            raise parse_error("write %s(%s)" % (advice, name[len(stem) :]), column)
