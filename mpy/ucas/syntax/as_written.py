"""What some commands must know of their arguments as written, before any is simplified."""

from .._types import Raw
from ..arith.number import HALF
from ..catalogue.lookup import entry, is_command
from ..trees.tree import OWN

CONDITIONAL = ("Integral", "Lambda", "Piecewise", "Sum", "Product")  # Their parts need no value.
CHOICES = ("||", "Or")
COMPLEX_PARTS = ("re", "im", "conjugate", "arg")


def written_parts(command: str, args: list) -> list:
    """Return the private option that gives a solver the functions, roots and divisors as written.

    They may cancel when the equation is built, as in x^2/x, yet a solution must still suit them.
    `solve` also gets a pair (u, k) for each u that is raised to k. That shows it a root that is
    gone only because symbols are real, as in sqrt(x^4). For `abs` k is 1/2, for a complex part I.
    A choice is given whole, as a condition in which each part binds its own alternative only.
    """
    equations = args[:1]
    found = ["["]  # type: list
    for node in equations:
        name = node[0] if type(node) is list else OWN
        if name in CHOICES:
            found.append([name] + list(map(_where_defined, node[1:])))
        elif name[0] != OWN and name not in CONDITIONAL and not is_command(entry(name)):
            equations += node[1:]
            if name == "log" and node[2:]:  # It is built as a quotient, which may cancel too.
                found += [node[:2], ["^", [name, node[2]], -1]]
            elif name == "^" or (name[0].isalpha() and name not in ("Eq", "Ne", "And")):
                found.append(node)
            if command == "solve":
                if name == "^":
                    found.append([","] + node[1:])
                elif name in ("sqrt", "abs") + COMPLEX_PARTS:
                    found.append([",", node[1], "I" if name in COMPLEX_PARTS else HALF])
    return ["=", "_parts", found]


def _where_defined(condition: Raw) -> list:
    """Return the condition that this one holds, and that each of its parts is real."""
    parts = written_parts("", [condition])[2][1:]
    return ["&", condition] + [u if u[0] in CHOICES else ["<=", u, u] for u in parts]
