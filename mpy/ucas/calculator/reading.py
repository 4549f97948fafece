"""Notes on how a line was read, where that may not be how it was meant.

Most are a guess from the look of the line, so they only ever add advice to an answer.
"""

from .._types import Any
from ..arith.number import is_number, parts
from ..catalogue.lookup import OPTIONS, entry, is_command
from ..syntax.names import GREEK
from ..syntax.reader import read
from ..syntax.scanner import KIND, VALUE, tokens
from ..trees.function_table import CIRCULAR
from ..trees.tree import CONSTANTS, free_symbols, head, is_symbol, nodes

LONGEST_PRODUCT = 3  # A name with more letters is taken for a word.
RARE_GREEK = "chi eta nu xi "
FULL_TURN = 7  # In radians, rounded up. A greater angle is likelier to be in degrees.
# What a parameter is tried with, where it leaves an integral or a series unevaluated.
TRIALS = {
    "Integral": ("%s > 0", "%s > 1", "0 < %s < 1", "%s < 0", "%s < -1", "%s integer"),
    "Sum": ("-1 < %s < 1", "%s > 1", "%s > 0"),
}


def notes_on(line: str, own: Any, answer: Any) -> list[str]:
    """Return the notes on a line, without repeats. `own` holds the names that are defined."""
    raw = read(line, own)
    found = []  # type: list
    typed = list(tokens(line))
    assumed = []  # type: list
    if type(raw) is list and raw[0] == "assuming":
        raw, assumed = raw[1], raw[2:]
    symbols = _symbols(raw, own)
    for name in symbols:
        found.append(_on_name(name, symbols))
    for index, (kind, name, _) in enumerate(typed):
        if kind == "name" and name in ("E", "I", "e", "i"):
            if _seems_variable(name, typed[index + 1 :], symbols, line):
                found.append(_on_constant(name))
    for node in _subtrees(raw):
        if type(node) is list and node[1:]:
            found.append(_on_call(node, own, line, "degrees" in assumed))
    if _has_complex_root(line, answer):
        found.append("an odd root of a negative number is complex; the real one is real_root(u, n)")
    return [note for k, note in enumerate(found) if note and note not in found[:k]]


def _subtrees(raw: Any) -> list:
    """Return every node and leaf of a raw tree, less the options of its commands."""
    found = [raw]
    for node in found:
        if type(node) is list:
            options = [["=", option] for option in entry(node[0])[OPTIONS:]]
            found += [arg for arg in node[1:] if type(arg) is not list or arg[:2] not in options]
    return found


def _symbols(raw: Any, own: Any) -> list[str]:
    """Return the symbols of a raw tree that are not defined."""
    return sorted({leaf for leaf in _subtrees(raw) if is_symbol(leaf) and leaf not in own})


def _on_name(name: str, symbols: list) -> str:
    """Return the note on a symbol that looks like a product, a differential or another symbol."""
    if name in "XYZ" and name.lower() in symbols:
        return _on_case(name)
    letters = name.replace("pi", "π")
    is_short = 1 < len(letters) <= LONGEST_PRODUCT and " %s " % name not in GREEK + RARE_GREEK
    if not is_short or [char for char in name if char in "0123456789_"]:
        return ""
    if name[0] == "d" and not name[2:]:
        return name + " is a symbol; write diff(y, x) or integrate(y, x)"
    return "%s is one name; for a product write %s" % (name, "*".join(letters).replace("π", "pi"))


def _on_case(name: str) -> str:
    return "%s is not %s; write both the same way" % (name.upper(), name.lower())


def _on_constant(name: str) -> str:
    meaning = "2.718..." if name in "Ee" else "the imaginary unit"
    return "%s is %s; for a variable write %s1" % (name, meaning, name)


def _seems_variable(name: str, following: list, symbols: list, line: str) -> bool:
    """Tell whether a constant stands as a rate of interest, a current or an energy would."""
    if name == "i":
        before, *after = line.replace(" ", "").split("(1+i")
        return bool(after) and ("n" in symbols or before.rstrip("*/")[-2:].isdigit())
    if name == "I":
        return "=" in line and bool([other for other in symbols if other in "PRUV"])
    is_base = following[0][KIND] == "^" and following[1][VALUE] != 2
    return not is_base and following[0][KIND] != ")" * ("=" not in line) and len(symbols) > 1


def _on_call(node: list, own: Any, line: str, is_in_degrees: bool) -> str:
    """Return the note on one node of a raw tree."""
    name, first = node[:2]
    inside = _symbols(first, own)
    is_algebra = "=" in line and "'" not in line  # In calculus, everyone's log is natural.
    if name == "log" and not node[2:] and "log" in line and (is_algebra or not inside):
        return "log is natural, as ln is; for base 10 write log10"
    if name == "solve" and "|" in line and type(first) is list and first[0] == "||":
        if [part[0] == "=" for part in first[1:] if type(part) is list] == [True, False]:
            return "| means or; for a condition write assuming"
    if name == "factor" and isinstance(first, int):
        return "for the prime factors of a number write factorint"
    if name in CIRCULAR and is_in_degrees:
        has_radians = "pi" in _subtrees(first) and not ("°" in line or line.count("deg") > 1)
        return "angles are in degrees; for pi write 180" * has_radians
    if name in CIRCULAR and is_number(first):
        p, q = parts(first)
        if p >= FULL_TURN * q:
            return "angles are in radians; for degrees add deg, as in sin(30 deg)"
    if not (node[2:] and is_command(entry(name))):
        return ""
    variable = node[2]
    if variable in CONSTANTS[1:3] and name not in ("gcd", "lcm", "minpoly"):
        return _on_constant(variable if variable in line else variable.lower())
    for other in inside:
        if is_symbol(variable) and variable not in inside and other.lower() == variable.lower():
            return _on_case(other)
    if name == "solve" and type(first) is list and first[0] == "[":
        unknowns = _symbols(node[:1] + node[2:], own)
        others = [other for other in inside if other not in unknowns]
        if others and 0 < len(unknowns) < len(first) - 1:
            advice = others[0], ", ".join(unknowns + others[:1])
            return "%s was not solved for; write the unknowns as [%s]" % advice
    return ""


def _has_complex_root(line: str, answer: Any) -> bool:
    """Tell whether an answer holds an odd root of -1, or a decimal that came from one."""
    if isinstance(answer, complex):
        return "(-" in line and ("/3)" in line or "root" in line)
    for node in nodes(getattr(answer, "_tree", 0)):
        if head(node) == "^" and node[1] == -1 and head(node[2]) == "/" and node[2][2] % 2:
            return True
    return False


def assumptions_to_try(answer: Any) -> list[str]:
    """Return assumptions that might settle a definite integral or a series in an answer."""
    for node in nodes(getattr(answer, "_tree", 0)):
        name = head(node)
        if name in TRIALS and head(node[2]) == "," and (name != "Sum" or "oo" in node[2]):
            parameters = sorted(free_symbols(node))
            if parameters:
                trials = [", ".join([form % x for x in parameters]) for form in TRIALS[name]]
                orders = [parameters, reversed(parameters)] * (len(parameters) == 2)
                return trials + ["%s > %s > 0" % tuple(pair) for pair in orders]
    return []
