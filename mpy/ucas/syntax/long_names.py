"""Long names that are no functions: constants in other spellings, symbols, and likely slips."""

from .._types import Tree
from .parser import arity, function_name
from .scanner import parse_error

SPELLINGS = {"PI": "pi", "Pi": "pi", "inf": "oo", "infinity": "oo", "lambda": "lamda"}
KEYWORDS = {"True": True, "False": False, "None": None}
# What was printed with these would not be Python.
RESERVED = " and as def del else for from if import in is not or "
GREEK = " alpha beta delta theta lamda mu rho sigma tau phi omega "


def long_name(name: str, column: int, following: str) -> Tree:
    """Return the leaf for a name of several characters, given the kind of the next token."""
    if name in KEYWORDS:
        return ("value", KEYWORDS[name])
    if name in SPELLINGS:
        return SPELLINGS[name]
    if " " + name + " " in RESERVED:
        raise parse_error(name + " cannot be a name", column)
    if following == "(":
        if name[1:].strip("0123456789_") and name < "{" and " " + name + " " not in GREEK:
            raise parse_error("unknown function %s; for a product write *" % name, column)
    elif following == "^" and name[1:] == "e":
        raise parse_error("write %s*e^" % name[0], column)
    # A function that has run into its argument, and perhaps a factor: sinx, sin2x, xcosx.
    stem = name[:-1].rstrip("0123456789")
    for start in (0, 1):
        function = function_name(stem[start:], arity)
        if arity(function)[:1] == "1" and len(function) > 2:
            advice = name[:start] + "*" * start + stem[start:]
            raise parse_error("write %s(%s)" % (advice, name[len(stem) :]), column)
    return name
