"""The user's values and functions.

A definition is worked out when it is made, and kept as the text of the result. So it can only
mention names that were undefined then. Those are replaced at each use, if they have been defined
since, and no chain of definitions can loop.
"""

import ucas
from ucas import CasError, Expr, MathError, ParseError, evaluate, expand, parse, subs, symbols

from ._types import Any

RESERVED = "all ans clear defs exit help history plot quit style".split()
BINDERS = ("Integral", "Product", "RootOf", "RootSum", "Subs", "Sum")
LATER_CONSTANTS = ("Catalan", "EulerGamma", "Inf", "Infinity")  # Older files may define them.
SHORT_NAMES = "Ci Ei Eq N Si li".split()  # Functions that would pass for symbols.


def words(text: str) -> list[str]:
    """Return the names in a line: the x of 2x, but not the x of exp."""
    found = []
    word = ""
    for char in text + " ":
        is_letter = "a" <= char.lower() <= "z" or ("Α" <= char <= "ω" and char != "π")
        if is_letter or (word and char in "0123456789_"):
            word += char
        elif word:
            found.append(word)
            word = ""
    return found


def split_outside(text: str, separator: str) -> list[str]:
    """Cut a text at each separator that no bracket encloses, up to a bracket that closes none.

    The last piece is what follows that bracket.
    """
    pieces, depth = [""], 0
    for index, char in enumerate(text):
        depth += (char in "([") - (char in ")]")
        if depth < 0:
            return pieces + [text[index + 1 :]]
        if char == separator and not depth:
            pieces.append("")
        else:
            pieces[-1] += char
    return pieces + [""]


def _uncalled(text: str) -> list[str]:
    """Return the names in a line that no bracket follows."""
    found = []  # type: list
    for piece in (text.replace("'", "") + ")").split("("):
        names = words(piece)
        found += names[:-1] if names and piece.rstrip().endswith(names[-1]) else names
    return found


def _usage(entry: tuple) -> MathError:
    return MathError("write %s(%s)" % (entry[0], ", ".join(entry[1])))


def is_mathematical(value: Any) -> bool:
    """Tell whether a result can be computed with, unlike text or a derivation."""
    if isinstance(value, (list, tuple)):
        return all([item is True or is_mathematical(item) for item in value])  # solve gives [True]
    return isinstance(value, (Expr, float, complex, dict))


def symbols_in(value: Any) -> list[str]:
    """Return the names of the free symbols of a result, with repeats if it is a list."""
    if isinstance(value, (list, tuple)):
        return [name for item in value for name in symbols_in(item)]
    return [str(symbol) for symbol in getattr(value, "free_symbols", ())]


def is_binding(text: str) -> bool:
    """Tell whether a printed value may have a bound variable."""
    return any([name + "(" in text for name in BINDERS])


def _is_printed_binding(text: str) -> bool:
    """Tell whether ucas printed this text with a bound variable, which no value may replace."""
    if not is_binding(text):
        return False
    try:
        return str(parse(text)) == text.strip()
    except ParseError:
        return False


def _check_name(word: str) -> None:
    """Refuse a name that ucas keeps for itself, as it does sin, pi and e, but not gamma."""
    try:
        if word in LATER_CONSTANTS or (symbols(word) and word not in SHORT_NAMES):
            return
    except CasError:
        if not hasattr(ucas, word):
            raise
    raise MathError("the name %s is taken" % word)


def _read_heading(heading: str) -> tuple:
    """Split "f(x, y)" into its name and its parameters. A plain name has none."""
    heading = heading.strip()
    name, parameters = heading, []
    if "(" in heading and heading.endswith(")"):
        name, inside = heading[:-1].split("(", 1)
        parameters = [piece.strip() for piece in inside.split(",")]
    taken = list(RESERVED)
    for word in [name.strip()] + parameters:
        if words(word) != [word]:
            raise MathError("write a := 3, or f(x) := x^2")
        if word in taken:
            raise MathError("the name %s is taken" % word)
        _check_name(word)
        taken.append(word)
    return name.strip(), parameters


def _check_not_variable(name: str, line: str) -> None:
    """Refuse the name of a number as the variable of diff or subs, which would take it.

    After x := 3, diff(x^2, x) would be the third derivative of 9, and subs(x^2, x, 2) would be 9.
    """
    pieces = line.split("(")
    for k in range(1, len(pieces)):
        called = "".join(words(pieces[k - 1])[-1:]).lower()
        if called in ("diff", "subs"):
            variable = split_outside("(".join(pieces[k:]), ",")[1:-1] + [""]
            if split_outside(variable[0].lstrip(" (["), ",")[0].split("=")[0].strip() == name:
                raise MathError("the variable must be a symbol")


def is_heading(text: str) -> bool:
    """Tell whether a text could stand before :=."""
    try:
        return bool(_read_heading(text))
    except CasError:
        return False


def _as_text(value: Any) -> str:
    """Return the text in which a value is kept. It must read back as that value."""
    text = str(value)
    kept = parse(text)
    if "." in text:  # A decimal becomes exact.
        return str(kept)
    if kept != value and expand(kept) != expand(value):
        raise MathError("cannot keep %s, which would be read back as %s" % (text, kept))
    return text


def as_line(entry: tuple) -> str:
    """Return a definition as it would be typed."""
    name, parameters, text = entry
    return "%s%s := %s" % (name, "(%s)" % ", ".join(parameters) if parameters else "", text)


class Definitions:
    """An immutable list of (name, parameters, text), oldest first.

    A change makes a new one, so an interrupt leaves either the old or the new.
    """

    def __init__(self, entries: Any = ()) -> None:
        self.entries = list(entries)

    def __contains__(self, name: str) -> bool:
        return name in [entry[0] for entry in self.entries]

    def has_value(self, name: str) -> bool:
        """Tell whether a name stands for a value, rather than for a function or for itself."""
        return (name, []) in [entry[:2] for entry in self.entries]

    def without(self, names: list[str]) -> "Definitions":
        """Return these definitions, less the named ones."""
        return Definitions([entry for entry in self.entries if entry[0] not in names])

    def extended(self, line: str, more_names: dict) -> "Definitions":
        """Return these definitions and that of a line such as "f(x) := x^2", which comes last."""
        question = self.question_for(line, more_names)
        return self.with_value(line, question and evaluate(*question))

    def question_for(self, line: str, more_names: dict) -> Any:
        """Return what `evaluate` needs for the right side of a definition, or None to read it."""
        heading, body = line.split(":=", 1)
        name, parameters = _read_heading(heading)
        if parameters and name in words(body):
            raise MathError(name + " refers to itself")
        if not more_names and _is_printed_binding(body):
            return None
        body = " " * (len(heading) + 2) + body  # so that an error's column is true to the line
        return body, self.without(parameters).names_for(body, more_names)

    def with_value(self, line: str, value: Any) -> "Definitions":
        """Return these definitions and that of a line, given the answer to its question."""
        heading, body = line.split(":=", 1)
        name, parameters = _read_heading(heading)
        visible = self.without(parameters)
        if value is None and _is_printed_binding(body):
            value = parse(body)
        if not is_mathematical(value):
            raise MathError("only expressions, equations and lists can be named")
        value = evaluate("value", {"value": value})  # floats become exact
        value = visible._brought_up_to_date(value, -1)  # `ans` may hold names defined since
        text = _as_text(value)
        if name in symbols_in(value):
            raise MathError(name + " refers to itself")
        for word in words(text):
            if word + "(" in text and (word in self or word == name):
                raise MathError("cannot keep %s while %s is defined" % (text, word))
        return Definitions(self.without([name]).entries + [(name, parameters, text)])

    def names_for(self, line: str, more_names: dict) -> dict:
        """Return the names that `evaluate` needs for a line: only those that it mentions."""
        names = dict(more_names)
        mentioned = words(line)
        for index, (name, parameters, text) in enumerate(self.entries):
            if name in mentioned and parameters:
                if name in _uncalled(line):  # diff(f, x) must not be 0
                    raise _usage(self.entries[index])
                names[name] = self._function(index)
            elif name in mentioned:
                names[name] = self._brought_up_to_date(parse(text), index)
                if not symbols_in(names[name]):
                    _check_not_variable(name, line)
        return names

    def _brought_up_to_date(self, value: Any, index: int) -> Any:
        """Put in the values that were defined after the entry at `index`."""
        for name, parameters, text in self.entries[index + 1 :]:
            if not parameters and name in symbols_in(value):
                value = subs(value, name, text)
        return value

    def _function(self, index: int) -> Any:
        """Return the entry at `index` as a Python function."""
        _, parameters, text = self.entries[index]

        def function(*args: Any) -> Any:
            if len(args) != len(parameters):
                raise _usage(self.entries[index])
            return self._brought_up_to_date(subs(text, parameters, list(args)), index)

        return function
