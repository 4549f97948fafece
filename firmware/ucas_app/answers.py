"""Answers as a student would write them: x = ..., ±, + C, prime powers, and decimals."""

import ucas
from ucas import CasError, Expr, N, evaluate, expand, parse

from ._types import Any
from .definitions import split_outside, symbols_in, words

SOLVERS = ("solve", "zeros", "nsolve", "nroots", "dsolve", "desolve", "rsolve")
# In characters: an integer that needs no decimal, an exact value that can be read, and
# alternatives that share a line.
SHORT_INTEGER, LONGEST_EXACT, SHORT_LINE = 15, 60, 44


def _outer_call(line: str) -> tuple[str, list[str]]:
    """Return the function, in lower case, and the arguments of a line that is one call."""
    name, *inside = line.split("(", 1)
    *args, rest = split_outside("".join(inside), ",")
    if rest.split()[:1] not in ([], ["assuming"]):
        return "", []
    name = name.strip()
    return _outer_call(args[0]) if name == "N" else (name.lower(), args)


def _is_condition(value: Any) -> bool:
    text = str(value)
    signs = [word for word in split_outside(text, " ") if word and word in "<= >= & |"]
    return bool(signs) or text[:3] in ("Eq(", "Ne(")


def _joined(groups: list, between: str) -> list:
    """Return the parts of all the groups, with a text between each two."""
    return [part for group in groups for part in [between] + group][1:]


def _plus_or_minus(low: Any, high: Any) -> Any:
    """Return two roots as (a ± b)/c, if they differ only in the sign of a root or of i; or None."""
    centre, offset = expand((high + low) / 2), expand((high - low) / 2)
    text = str(offset)
    if split_outside(text, " ")[2:] or not ("sqrt" in text or "I" in words(text)):
        return None
    offset = -offset if text[0] == "-" else offset
    if not centre:
        return ucas.Row("±", offset)
    divisor = ucas.denom(offset)
    if divisor == 1 or ucas.denom(expand(centre * divisor)) != 1:
        return ucas.Row(centre, " ± ", offset)
    return ucas.Row(ucas.Row(expand(centre * divisor), " ± ", offset * divisor), "/", divisor)


def _prime_powers(factors: dict) -> Any:
    powers = [[ucas.Row(p, "^", k) if k > 1 else p] for p, k in sorted(factors.items())]
    return ucas.Row(*_joined(powers, "·") or [1])


class Writer:
    """Writes the answer to a question. With no `digits` it adds no decimals."""

    def __init__(self, digits: int, question: tuple, note: Any) -> None:
        self.digits, self.note = digits, note
        self.line, self.names = question

    def lines(self, value: Any) -> list:
        """Return the rows that show a result, or the text of a definition."""
        if isinstance(value, str):
            heading, body = value.split(" := ")
            kept = parse(body)
            return [value if symbols_in(kept) else ucas.Row(heading, " ≈ ", self._decimal(kept))]
        name, args = _outer_call(self.line)
        name = "" if name in self.names else name
        text = str(value)
        if "degrees" in words(self.line) and set(words(text)) & {"sin", "cos", "tan"}:
            self.note("an answer's angles are written in radians; use ans to go on with it")
        if name == "factor" and text.lstrip("-").isdigit():
            value = ucas.factorint(value)
        if isinstance(value, dict):
            is_spectrum = [key for key in value if isinstance(key, Expr)]
            return self._eigenvalues(value) if is_spectrum else [_prime_powers(value)]
        if name in SOLVERS:
            return self._solutions(self._unknowns(name, args), value)
        parts = self._stated([], value)
        is_indefinite = not args[2:] and "," not in "".join(args[1:])
        if name in ("integrate", "int", "∫") and is_indefinite and isinstance(value, Expr):
            constant = "C1" if "C" in words(text) else "C"
            parts += [] if "Integral" in text else [" + ", parse(constant)]
        return [ucas.Row(*parts)]

    def _decimal(self, value: Any) -> Any:
        """Return a result with decimals for all but its short integers."""
        if isinstance(value, (list, tuple)):
            return type(value)([self._decimal(item) for item in value])
        text = str(value)
        is_whole = "/" not in text and not set(words(text)) - {"I", "oo"}
        if not isinstance(value, Expr) or "." in text or (is_whole and not text[SHORT_INTEGER:]):
            return value
        return N(value, self.digits)

    def _stated(self, label: list, value: Any, variable: Any = None) -> list:
        """Return the parts of "label = value ≈ decimal". The label may be empty.

        A formula gets decimals only if the line had some; a condition on `variable` always does.
        """
        text, has_point = str(value), "." in self.line
        exact = label + [" = "] * len(label) + [value]
        if not self.digits or not (has_point or set(symbols_in(value)) <= {str(variable)}):
            return exact
        try:
            decimal = self._decimal(value)
            if str(decimal) == text:
                return exact
            if not has_point and len(text) <= LONGEST_EXACT + SHORT_INTEGER * text.count(","):
                return exact + [" ≈ ", decimal]
            if parse(str(decimal).replace("j", "*I")) == value:
                return exact[:-1] + [decimal]
        except CasError:  # No decimal could be had, or the user would not wait for it.
            return exact
        self.note("type exact for the exact value")
        return label + [" ≈ " if label else "≈ ", decimal]

    def _unknowns(self, name: str, args: list[str]) -> list:
        """Return the unknowns that a solver was given, or else those that it chose."""
        given = evaluate("[%s]" % ",".join([arg for arg in args[1:] if "=" not in arg]), self.names)
        given = given[0] if given and isinstance(given[0], (list, tuple)) else given
        unknowns = [unknown for unknown in given if symbols_in(unknown)]
        if unknowns or name[0] in "dr":  # An unknown function is not among the symbols.
            return unknowns
        return [parse(x) for x in sorted(set(symbols_in(evaluate(args[0], self.names))))]

    def _solutions(self, unknowns: list, value: Any) -> list:
        """Return the rows of a solver's result: its alternatives, on one line if they are short."""
        solutions = value if isinstance(value, list) else [value]
        found = [self._solution(unknowns, solution) for solution in solutions]
        if not all(found):
            return [ucas.Row(*self._stated([], value))]
        both = len(found) == 2 and all([parts[1:3] == [" = ", s] for parts, s in zip(found, value)])
        both = both and len(unknowns) == 1 and _plus_or_minus(*value)
        rows = [ucas.Row(unknowns[0], " = ", both)] if both else []
        if both:
            found = [parts[:1] + parts[3:] for parts in found if parts[3:]]
        if found:
            row = ucas.Row(*_joined(found, " or "))
            lines = [ucas.Row(*["or "] * (k > 0) + parts) for k, parts in enumerate(found)]
            rows += lines if str(row)[SHORT_LINE:] else [row]
        for name in sorted(set(symbols_in(value)) - set(words(self.line))):
            if name[0] == "n" and name[1:].isdigit():
                rows.append(ucas.Row("for any integer ", parse(name)))
        return rows or [ucas.Row("no solution")]

    def _solution(self, unknowns: list, solution: Any) -> list:
        """Return the parts of one alternative; none if its unknowns cannot be told."""
        if solution is True:
            return ["always true"]
        if _is_condition(solution):
            return self._stated([], solution, unknowns and unknowns[0])
        values = solution if isinstance(solution, tuple) else [solution]
        stated = [
            ["any ", x] if x == value else self._stated([x], value)
            for x, value in zip(unknowns, values)
        ]
        return _joined(stated, ", ") if len(values) == len(unknowns) else []

    def _eigenvalues(self, multiplicities: dict) -> list:
        rows = []
        for value, count in evaluate("pairs", {"pairs": multiplicities}):  # In their order.
            parts = self._stated([parse("lamda")], value)
            rows.append(ucas.Row(*parts + [" (multiplicity %s)" % count] * (count != 1)))
        return rows
