"""The text of `help`, and what Tab completes. It is loaded only when asked for."""

from ucas import MathError

from ._types import Any
from .definitions import as_line, words
from .topics import FUNCTION_TOPICS

OVERVIEW = """Type mathematics, such as factor(x^4-1).
a := 3 names a value.
f(x) := x^2 names a function.
ans is the last answer; exact shows it with no decimals.
defs lists the names and the settings.
clear a forgets one; clear all, every one.
history lists the lines typed.
style plain shows answers on one line.
set degrees, set real, set digits 6 and assume a > 0 are settings.
plot, polar and table show a function.
Tab completes a name.
help functions lists the functions; help(diff) explains one."""

LONGEST_HINT = 60

# Each line: how it is called ~ what it does ~ an example.
APP_TOPICS = """
plot(f, x, a, b) ~ Draws f, a list of them, or a curve (x, y), from a to b. ~ plot(sin(x), x, 0, pi)
polar(r, t, a, b) ~ Draws the radius r for the angles t from a to b. ~ polar(cos(3t), t)
table(f, x, a, b, step) ~ Lists values of f, or of a list of them. ~ table(x^2, x, 0, 2, 0.5)
set choice ~ Chooses degrees or radians, real or complex, or digits n. ~ set digits 6
assume a > 0 ~ Holds for every line, until clear a. ~ assume n integer
exact ~ Shows the last answer with no decimals. ~ exact
defs ~ Lists the settings and the definitions. ~ defs
clear a, b ~ Forgets these definitions, or with clear all, every one. ~ clear all
history ~ Lists the latest lines. Up and Down recall them. ~ history
ans ~ The last answer. ~ 2*ans
style name ~ Shows answers as unicode, ascii, plain or latex. ~ style plain
quit ~ Leaves the calculator. ~ quit
"""


def _lines() -> Any:
    """Yield (name, line) for each topic, one at a time, since all of them would fill the heap."""
    for topics in (APP_TOPICS,) + FUNCTION_TOPICS:
        start = 1
        while start < len(topics):
            end = topics.find("\n", start)
            line = topics[start:end]
            yield line.replace("(", " ").split()[0], line
            start = end + 1


def _open_call(before: str) -> str:
    """Return the name before the innermost bracket that is still open and has one."""
    opened = []
    for piece in before.split("(")[:-1] + [before.split("(")[-1] + " "]:
        del opened[max(0, len(opened) - piece.count(")")) :]
        opened.append([word for word in words(piece) if piece.endswith(word)][-1:])
    return ([""] + [name for names in opened for name in names])[-1]


def completion(before: str, definitions: list) -> tuple[str, str]:
    """Return what Tab inserts after a text, and a hint: the names that fit, or how to call one.

    Where no name is begun, the hint is on the call that the cursor is in.
    """
    start = "".join([word for word in words(before)[-1:] if before.endswith(word)])
    wanted = start or _open_call(before)
    calls = {
        name: line.split(" ~ ")[0] for name, line in _lines() if name.startswith(wanted or " ")
    }
    for entry in definitions:
        if entry[0].startswith(wanted or " "):
            calls[entry[0]] = as_line(entry)[:LONGEST_HINT]
    names = sorted(calls)
    if not (start and names):
        return ("", calls[wanted]) if wanted in calls else (" ", "")
    shared = names[0]
    while not names[-1].startswith(shared):
        shared = shared[:-1]
    if names[1:]:
        return shared[len(start) :], " ".join(names)
    return shared[len(start) :] + "(" * calls[shared].startswith(shared + "("), calls[shared]


def help_text(topic: str) -> str:
    """Return the help on a function or a command; the overview for ""."""
    if topic in ("", "help"):
        return OVERVIEW
    if topic == "functions":
        return " ".join(sorted([name for name, _ in _lines()]))
    loose = "log" if topic.lower() == "ln" else topic.lower().replace("arc", "a")
    found = [(name != topic, line) for name, line in _lines() if name.lower() == loose]
    if found:
        return "%s\n%s\nExample: %s" % tuple(min(found)[1].split(" ~ "))
    raise MathError("no help on %s; try help functions" % topic)
