"""Typesetting in pixels. It reads the little of LaTeX that `ucas.latex` writes."""

import ucas_app.boxes as boxes  # This form loads it again after memory.py has dropped it.

from ._types import Any
from .results import check_poll

# Each sign of the font, and its command.
SIGNS = """ αalpha βbeta γgamma δdelta εepsilon ζzeta θtheta λlambda μmu πpi ρrho σsigma τtau φphi
 ψpsi ωomega ΓGamma ΔDelta ΩOmega ∞infty ·cdot ≈approx ±pm ≤le ≥ge ≠ne ~sim \\backslash """
CLOSERS = ("}", "]", "&", "\\\\", "\\right", "\\end", "")
INDENT = 6
LONGEST_WORD = 150  # No display holds a longer number, and measuring one is slow.
WORD_SPACE = boxes.text(" ")
# Dots give a long product places to break.
FACTORS, DOTTED_FACTORS = r") \left(", r") \cdot \left("


class TooWide(ValueError):
    """Some part, such as a long fraction, cannot be broken to the width."""


def _sign(token: str) -> str:
    """Return the character that a command stands for, or else its name; any other text stays."""
    if token[:1] != "\\":
        return token
    signs = [entry[0] for entry in SIGNS.split() if entry[1:] == token[1:]]
    return "^" if token.startswith("\\hat") else (signs + [token[1:]])[0]


def _sentence(source: str) -> str:
    """Return the text inside \\text{...}, where signs stand between dollars."""
    parts = source[len("\\text{") : -1].split("$")
    return "".join([_sign(p) if k % 2 else p.replace("\\", "") for k, p in enumerate(parts)])


def _is_closed(text: str) -> bool:
    return text.endswith("}") and not text.endswith("\\}") and text.count("$") % 2 == 0


def _tokens(source: str) -> list[str]:
    """Return the commands, each \\text{...}, the runs of letters and digits, and the rest."""
    found = [""]
    for char in source.replace("  ", " "):
        last = found[-1]
        in_word = char.isalpha() and last[-1:].isalpha()
        in_text = (last + char).startswith("\\text{") and not _is_closed(last)
        if last == "\\" or in_word or in_text or (char.isdigit() and last.isdigit()):
            found[-1] += char
            if len(last) > LONGEST_WORD and not in_text:
                raise TooWide
        else:
            found.append(char)
    return found[1:]


class Reader:
    """Turns source into boxes. Brackets stay in the row round them, so that it can be broken."""

    def __init__(self, source: str) -> None:
        self.waiting = [""] + list(reversed(_tokens(source)))

    def take(self, token: str) -> bool:
        """Remove the next token, if it is this one."""
        return self.waiting[-1] == token and bool(self.waiting.pop())

    def row(self) -> list:
        """Read boxes up to one of the CLOSERS, which is left waiting."""
        row = []  # type: list
        while self.waiting[-1] not in CLOSERS:
            check_poll()
            token = self.waiting.pop()
            if token in ("_", "^"):
                lower = self.argument(True) if token == "_" else None
                upper = self.argument(True) if token == "^" or self.take("^") else None
                row[-1] = boxes.with_scripts(row[-1], lower, upper)
            elif token == "\\left":
                opener, inside = self.waiting.pop(), self.row()
                self.take("\\right")
                whole = boxes.beside(inside)
                row.append(boxes.bracket(opener, whole))
                closer = self.waiting.pop()
                row += inside + ([] if closer == "." else [boxes.bracket(closer, whole)])
            elif token.startswith("\\text{"):
                for word in _sentence(token).split(" "):
                    row += [boxes.text(word), WORD_SPACE]
                row.pop()
            else:
                row.append(self.atom(token))
        return row

    def argument(self, is_script: bool = False) -> tuple:
        """Read a group in braces or square brackets. A script that is a number is set small."""
        self.waiting.pop()
        start = len(self.waiting)
        while is_script and self.waiting[start - 1][:1] in boxes.DIGITS:
            start -= 1
        if is_script and self.waiting[start - 1] in CLOSERS:
            box = boxes.script("".join(reversed(self.waiting[start:])))
            del self.waiting[start:]
        else:
            box = boxes.beside(self.row())
        self.waiting.pop()
        return box

    def atom(self, token: str) -> tuple:
        """Read what a token starts."""
        if token == "\\frac":
            return boxes.fraction(self.argument(), self.argument())
        if token == "\\sqrt":
            index = self.argument(True) if self.waiting[-1] == "[" else None
            return boxes.root(index, self.argument())
        if token == "\\begin":
            return self.matrix()
        if token == "{":
            self.waiting.append(token)
        if token in ("{", "\\mathit", "\\operatorname"):
            return self.argument()
        if token in ("\\sum", "\\prod"):
            lower = self.argument(True) if self.take("_") else boxes.SPACE
            upper = self.argument(True) if self.take("^") else boxes.SPACE
            return boxes.with_limits(token == "\\sum", lower, upper)
        if token == "\\int":
            return boxes.integral_sign()
        if token in (" ", "\\,"):
            return boxes.SPACE
        return boxes.text(_sign(token))

    def matrix(self) -> tuple:
        """Read an array, after its \\begin."""
        self.argument()
        self.argument()
        rows = [[]]  # type: list
        while True:
            rows[-1].append(boxes.beside(_trimmed(self.row())))
            separator = self.waiting.pop()
            if separator == "\\end":
                self.argument()
                return boxes.matrix(rows)
            if separator != "&":
                rows.append([])


def _width(row: list) -> int:
    return sum([box[0] for box in row])


def _trimmed(row: list) -> list:
    """Return a row without a space at either end."""
    return row[row[0] is boxes.SPACE : len(row) - (row[-1] is boxes.SPACE)]


def _can_break(row: list, index: int) -> bool:
    """Tell whether there is a space here between words, before a sign or after a comma."""
    if row[index] is not boxes.SPACE:
        return row[index] is WORD_SPACE
    return row[index + 1][3] in ("+", "-", "=", "·", "≈") or row[index - 1][3] == ","


def _broken(row: list, width: int) -> Any:
    """Yield (indent, box) for the lines of a row."""
    start = cut = used = indent = 0
    for index, box in enumerate(row):
        if _can_break(row, index):
            cut = index
        used += box[0]
        if used > width and box is not boxes.SPACE:
            if cut <= start:
                raise TooWide
            yield indent, boxes.beside(row[start:cut])
            start, indent = cut + 1, INDENT
            used = indent + _width(row[start : index + 1])
            if used > width:
                raise TooWide
    yield indent, boxes.beside(row[start:])


def typeset(source: str, width: int) -> Any:
    """Yield (indent, box or sentence) for each line of a formula or a derivation."""
    for line in source.split("\n"):
        if "{aligned}" in line:
            continue
        indent = min(INDENT * line.count("\\quad "), width // 8)
        line = line.replace("\\quad ", "").strip("& ").rstrip("\\ ")
        if _tokens(line)[:1] == [line] and line.startswith("\\text{"):
            yield indent, _sentence(line)
            continue
        row = Reader(line).row()
        if _width(row) > width - indent and FACTORS in line:
            row = Reader(line.replace(FACTORS, DOTTED_FACTORS)).row()
        for more, box in _broken(row, width - indent):
            yield indent + more, box
