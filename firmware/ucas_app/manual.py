"""The text of `help`. It is loaded only when asked for."""

from ucas import MathError

from ._types import Any
from .topics import FUNCTION_TOPICS

OVERVIEW = """Type mathematics, such as factor(x^4-1).
a := 3 names a value.
f(x) := x^2 names a function.
ans is the last answer.
defs lists the names.
clear a forgets one; clear all, every one.
history lists the lines typed.
style plain shows answers on one line.
plot(f, x, a, b) draws a graph.
help functions lists the functions; help(diff) explains one."""

# Each line: how it is called ~ what it does ~ an example.
APP_TOPICS = """
plot(f, x, a, b) ~ Draws f, or a list of them, for x from a to b. ~ plot(sin(x), x, -pi, pi)
defs ~ Lists the definitions. ~ defs
clear a, b ~ Forgets these definitions, or with clear all, every one. ~ clear all
history ~ Lists the latest lines. Up and Down recall them. ~ history
ans ~ The last answer. ~ 2*ans
style name ~ Shows answers as unicode, ascii, plain or latex. ~ style plain
quit ~ Leaves the calculator. ~ quit
"""


def _lines() -> Any:
    """Yield (name, line) for each topic, one at a time, since all of them would fill the heap."""
    for topics in APP_TOPICS, FUNCTION_TOPICS:
        start = 1
        while start < len(topics):
            end = topics.find("\n", start)
            line = topics[start:end]
            yield line.replace("(", " ").split()[0], line
            start = end + 1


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
