"""Which names of a line are unknown functions, and what their primes mean.

Such a name has primes, or is applied to lone symbols, or is f, g or h before a bracket. Wherever
else it stands in the line it is the same function: y alone is then y(x).
"""

from .._types import Any
from ..arith.errors import parse_error
from ..trees.tree import CONSTANTS, UNKNOWN
from .scanner import COLUMN, KIND, VALUE

PRIME = ("unresolved", "'")
DUMMY = "dummy_0"  # The variable by which a known function is differentiated, for f'(2).


def rewrite_unknown_functions(found: list, own: Any) -> None:
    """Rewrite a list of tokens in place, so that y'(0) calls "@y'", and y' is y'(x)."""
    variables = _unknown_functions(found, own)
    index = 0
    while index < len(found):
        kind, name, column = found[index]
        end = index + 1
        while found[end : end + 1] and found[end][:COLUMN] == PRIME:
            end += 1
        primes = end - index - 1
        new = []  # type: list
        if kind == "function" and primes:
            if found[end][KIND] != "(":
                raise parse_error("a prime on this function needs a bracket after it", column)
            new = _derivative_at(name, primes)
            end += 1  # Its bracket goes too.
        elif kind == "name" and name in variables:
            new = [("function", UNKNOWN + name + "'" * primes)]
            if found[end][KIND] != "(":
                for symbol in variables[name]:
                    new += [("," if new[1:] else "(", None), ("leaf", symbol)]
                new.append((")", None))
        elif primes:
            raise parse_error("only a function can have a prime", found[index + 1][COLUMN])
        if new:
            found[index:end] = [token + (column,) for token in new]
        index += len(new) or 1


def _derivative_at(function: str, order: int) -> list:
    """Return the tokens of `subs(diff(f(u), u, order), u,`, which the argument then follows."""
    opening, comma, closing, u = ("(", None), (",", None), (")", None), ("leaf", DUMMY)
    calls = []  # type: list
    for name in "subs", "diff", function:
        calls += [("function", name), opening]
    return calls + [u, closing, comma, u, comma, ("number", order), closing, comma, u, comma]


def _unknown_functions(found: list, own: Any) -> dict[str, list]:
    """Return the variables of each unknown function. Those of a lone y' are x, or else t.

    The last bracket counts, since y(a) = 1 is a condition in dsolve([..., y(a) = 1], y(x)).
    """
    variables = {}  # type: dict[str, list]
    for index, (kind, name, _) in enumerate(found):
        if kind == "name" and _is_symbol(name) and name not in own:
            end = index + 1
            while found[end][:COLUMN] == PRIME:
                end += 1
            symbols = _lone_symbols(found, end)
            if name in symbols:  # x(x) is a product
                continue
            if symbols or end > index + 1 or (name in ("f", "g", "h") and found[end][KIND] == "("):
                variables[name] = symbols or variables.get(name, [])
    names = [token[VALUE] for token in found if token[KIND] == "name"]
    shown = sorted([symbols for symbols in variables.values() if len(symbols) == 1])
    is_time = "x" in variables or ("t" in names and "x" not in names)
    usual = shown[0] if shown else ["t" if is_time else "x"]
    return {name: variables[name] or usual for name in variables}


def _is_symbol(name: str) -> bool:
    return name not in CONSTANTS + ("e", "i", "and", "or", "mod", "of", "assuming")


def _lone_symbols(found: list, start: int) -> list:
    """Return the symbols in a bracket that opens here and holds nothing else; or no symbols."""
    symbols = []  # type: list
    while found[start][KIND] == ("," if symbols else "(") and found[start + 1][KIND] == "name":
        symbols.append(found[start + 1][VALUE])
        start += 2
    return symbols if found[start][KIND] == ")" and all(map(_is_symbol, symbols)) else []
