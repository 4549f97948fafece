"""Answers as a student would write them: x = ..., ±, + C, prime powers, and decimals."""

import ucas
from ucas import CasError, Expr, LimitError, N, evaluate, expand, parse

from ._types import Any
from .definitions import is_binding, split_outside, symbols_in, words

SOLVERS = ("solve", "zeros", "nsolve", "nroots", "domain", "dsolve", "desolve", "rsolve")
# In characters: an integer that needs no decimal, an exact value that can be read, alternatives
# that share a line, and solutions that fill a display.
SHORT_INTEGER, LONGEST_EXACT, SHORT_LINE, LONGEST_SOLUTIONS = 15, 60, 44, 400


def _mentions(value: Any, names: str) -> bool:
    return bool(set(words(str(value))) & set(names.split()))


def _has_decimal(line: str) -> bool:
    """Tell whether a line has a number such as 0.5 or 5e-9."""
    pieces = line.lower().split("e")
    ends = [a[-1:] + b.lstrip("+-")[:1] for a, b in zip(pieces, pieces[1:])]
    return "." in line or any([pair.isdigit() and pair[1:] for pair in ends])


def _is_too_long(text: str) -> bool:
    """Tell whether an exact value is too long to read, or is a fraction of very long integers."""
    numbers = "".join([char if char.isdigit() else " " for char in text]).split()
    has_long_number = "/" in text and any([number[SHORT_INTEGER:] for number in numbers])
    return has_long_number or len(text) > LONGEST_EXACT + SHORT_INTEGER * text.count(",")


def _decimals(value: Any, digits: int, is_wanted: Any) -> dict:
    """Return decimals for the wanted parts of a result, by their texts; none for short integers.

    This is one flat loop, called early, because N may need nearly all the stack of a board.
    """
    found, parts = {}, [value]
    for part in parts:
        if isinstance(part, (list, tuple, dict)):
            parts.extend(part)
        elif isinstance(part, Expr) and is_wanted(part):
            text = str(part)
            is_whole = "/" not in text and not set(words(text)) - {"I", "oo"}
            if "." not in text and (text[SHORT_INTEGER:] or not is_whole):
                try:
                    found[text] = N(part, digits)
                except LimitError:  # It is too much for the device, or the user would not wait.
                    break
                except CasError:
                    pass
    return found


def _with_decimals(value: Any, decimals: dict) -> Any:
    if isinstance(value, (list, tuple)):
        return type(value)([_with_decimals(item, decimals) for item in value])
    return decimals.get(str(value), value)


def _is_exact(decimal: Any, value: Any) -> bool:
    try:
        return bool(parse(str(decimal).replace("j", "*I")) == value)
    except CasError:
        return False


def rounded(value: Any, digits: int, line: str) -> Any:
    """Return a result with its floats cut to so many digits, unless the line asks for its own."""
    if isinstance(value, (list, tuple)):
        return type(value)([rounded(item, digits, line) for item in value])
    has_own = line.lstrip().startswith("N(") and split_outside(line.split("(", 1)[1], ",")[2:]
    if has_own or not isinstance(value, (float, complex)):
        return value
    return min(value, N(value, digits), key=lambda number: len(str(number)))


def definition(line: str, digits: int) -> Any:
    """Return a line such as "g := 981/100" to show: with decimals, if they are easier to read."""
    heading, body = (line.split(" := ") + [""])[:2]
    if not (_is_too_long(body) or "/" in body) or (is_binding(body) and "RootOf" not in body):
        return line
    value = parse(body)
    decimal = _with_decimals(value, _decimals(value, digits, bool))
    if len(str(decimal)) >= len(body):
        return line
    if _is_exact(decimal, value):
        return "%s := %s" % (heading, decimal)
    return (
        ucas.Row(heading, " ≈ ", decimal) if _is_too_long(body) and not symbols_in(value) else line
    )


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
        self.prefers_decimals = _has_decimal(self.line)
        self.decimals = {}  # type: dict

    def lines(self, value: Any) -> list:
        """Return the rows that show a result."""
        name, args = _outer_call(self.line)
        name = "" if name in self.names else name

        def is_wanted(part: Any) -> bool:
            """A formula gets decimals only if the line had some; a range of solutions does."""
            count = len(symbols_in(part))
            if count < 2 and _is_condition(part):
                return name in SOLVERS or self.prefers_decimals
            return self.prefers_decimals or not count

        self.decimals = _decimals(value, self.digits, is_wanted) if self.digits else {}
        if "degrees" in words(self.line) and symbols_in(value) and _mentions(value, "sin cos tan"):
            self.note("an answer's angles are written in radians; use ans to go on with it")
        if name == "factor" and str(value).lstrip("-").isdigit():
            value = ucas.factorint(value)
        if isinstance(value, dict):
            is_spectrum = [key for key in value if isinstance(key, Expr)]
            if not is_spectrum:
                return [_prime_powers(value)]
            return [self._eigenvalue(*pair) for pair in evaluate("pairs", {"pairs": value})]
        if name in ("eigenvects", "eigenvectors"):
            return [self._eigenvalue(*triple) for triple in value]
        if name in SOLVERS:
            return self._solutions(self._unknowns(name, args), value)
        parts = self._stated([], value)
        is_indefinite = not args[2:] and "," not in "".join(args[1:])
        if name in ("integrate", "int", "∫") and is_indefinite and isinstance(value, Expr):
            constant = parse("C1" if "C" in symbols_in(value) else "C")
            parts += [] if _mentions(value, "Integral") else [" + ", constant]
        return [ucas.Row(*parts)]

    def _stated(self, label: list, value: Any) -> list:
        """Return the parts of "label = value ≈ decimal". The label may be empty."""
        exact = label + [" = "] * len(label) + [value]
        decimal = self.decimals and _with_decimals(value, self.decimals)
        if not self.decimals or str(decimal) == str(value):
            return exact
        if not (self.prefers_decimals or _is_too_long(str(value))):
            return exact + [" ≈ ", decimal]
        if _is_exact(decimal, value):
            return exact[:-1] + [decimal]
        self.note("type exact for the exact value")
        return label + [" ≈ " if label else "≈ ", decimal]

    def _unknowns(self, name: str, args: list[str]) -> list:
        """Return the unknowns that a solver was given, or else those that it chose."""
        given = evaluate("[%s]" % ",".join([arg for arg in args[1:] if "=" not in arg]), self.names)
        given = given[0] if given and isinstance(given[0], (list, tuple)) else given
        unknowns = [unknown for unknown in given if symbols_in(unknown)]
        if unknowns:
            return unknowns
        problem = evaluate(args[0], self.names)
        if "solve" not in name or name[0] != "d":
            return [parse(x) for x in sorted(set(symbols_in(problem)))]
        derived = [piece.split(",")[0] for piece in str(problem).split("Derivative(")[1:]]
        functions = {text for text in derived if "xi_" not in text}  # xi_1 stands in y'(0).
        return [] if len(functions) > 1 else list(map(parse, functions))

    def _solutions(self, unknowns: list, value: Any) -> list:
        """Return the rows of a solver's result."""
        solutions = value if isinstance(value, list) else [value]
        if solutions and all(map(_is_condition, solutions)):
            rows = self._ranges(solutions)
        else:
            rows = self._alternatives(unknowns, solutions)
        for name in sorted(set(symbols_in(value)) - set(words(self.line))):
            if name[0] == "n" and name[1:].isdigit():
                rows.append(ucas.Row("for any integer ", parse(name)))
        return rows or [
            ucas.Row("no real solution" if "real" in words(self.line) else "no solution")
        ]

    def _ranges(self, conditions: list) -> list:
        """Return a row of conditions, and under it the same with decimals."""
        rows, start = [], []  # type: list, list
        for part in self._stated([], conditions):
            if isinstance(part, str):
                start = ["≈ "]
            else:
                rows.append(ucas.Row(*start + _joined([[item] for item in part], " or ")))
        return rows

    def _alternatives(self, unknowns: list, solutions: list) -> list:
        """Return the rows of solutions: on one line if they are short, and a pair with ±."""
        if str(solutions)[LONGEST_SOLUTIONS:] and not symbols_in(solutions):
            self.prefers_decimals = True
            if _mentions(solutions, "I"):
                self.note("for the real solutions alone, type set real")
        found = [self._solution(unknowns, solution) for solution in solutions]
        if not all(found):
            return [ucas.Row(*self._stated([], solutions))]
        are_exact = [parts[1:3] == [" = ", s] for parts, s in zip(found, solutions)]
        both = are_exact == [True, True] and len(unknowns) == 1 and _plus_or_minus(*solutions)
        rows = [ucas.Row(unknowns[0], " = ", both)] if both else []
        if both:
            found = [parts[:1] + parts[3:] for parts in found if parts[3:]]
        if found:
            row = ucas.Row(*_joined(found, " or "))
            lines = [ucas.Row(*["or "] * (k > 0) + parts) for k, parts in enumerate(found)]
            rows += lines if str(row)[SHORT_LINE:] else [row]
        return rows

    def _solution(self, unknowns: list, solution: Any) -> list:
        """Return the parts of one alternative; none if its unknowns cannot be told."""
        if solution is True:
            return ["any real "] + (unknowns[:1] or ["number"])
        if _is_condition(solution):
            return [solution]
        values = solution if isinstance(solution, tuple) else [solution]
        stated = [
            ["any ", x] if x == value else self._stated([x], value)
            for x, value in zip(unknowns, values)
        ]
        return _joined(stated, ", ") if len(values) == len(unknowns) else []

    def _eigenvalue(self, value: Any, count: Any, vectors: Any = ()) -> Any:
        parts = self._stated([parse("lamda")], value) + [" (multiplicity %s)" % count] * (
            count != 1
        )
        return ucas.Row(*_joined([parts] + [self._stated([parse("v")], v) for v in vectors], ", "))
