"""The `latex` command. Its output is for math mode, and needs only amsmath."""

from .._types import Tree
from ..tree import fold
from .notation import derivation

# In the order of Unicode, from α and from Α. LaTeX has no command for those that look Latin.
GREEK_TABLE = """
alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma
tau upsilon phi chi psi omega . . . . . . .
A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P . Sigma T Upsilon Phi X Psi Omega
"""
SPELLINGS = {"E": "e", "I": "i", "oo": r"\infty", "lamda": r"\lambda"}
BUILT_IN = " sin cos tan csc sec cot sinh cosh tanh coth log arcsin arccos arctan "
FORMS = {
    "/": r"\frac{%s}{%s}",
    "^": "%s^{%s}",
    "root": r"\sqrt[%s]{%s}",
    "(": r"\left(%s\right)",
    "[": r"\left[%s\right]",
    "|": r"\left|%s\right|",
    "integral": r"\int_{%s}^{%s} %s\, d%s",
}


def _letters(word: str) -> str:
    """Return a Greek letter by its name, or any other word with its Greek letters as commands."""
    greek = GREEK_TABLE.split()
    if len(word) > 1 and word in greek:
        return "\\" + word
    text = ""
    for char in word:
        if char > "~":
            index = ord(char) - ord("α") + 64 * (char < "α")
            char = greek[index] if index < len(greek) else "?"
        text += "{\\%s}" % char if len(char) > 1 or char == "_" else char
    return r"\mathit{%s}" % text if len(word) > 1 and not word.isdigit() else text


def _name(name: str) -> str:
    """Return a symbol. Its last digits, or what follows an underscore, become a subscript."""
    stem = name.rstrip("0123456789")
    subscript = name[len(stem) :]
    if "_" in name[:-1]:
        stem, subscript = name.split("_", 1)
    text = SPELLINGS[name] if name in SPELLINGS else _letters(stem)
    return text + "_{%s}" % _letters(subscript) if subscript else text


def _words(text: str) -> str:
    """Return a float in scientific notation, or any other text with its specials escaped."""
    if text and not text.strip("0123456789.+-ej()"):
        pieces = text.split("e")
        if len(pieces) == 2 and "j" not in text and all(pieces):
            return r"%s \cdot 10^{%s}" % (pieces[0], pieces[1].lstrip("+"))
        return text.replace("j", "i").replace("e", r"\mathrm{e}")
    escaped = ""
    for char in text.replace("**", "^"):
        if char in "\\^~|<>" or char > "~":
            signs = {"\\": r"\backslash", "^": r"\hat{\ }", "~": r"\sim"}
            char = "$%s$" % (signs.get(char) or _letters(char))
        escaped += "\\" + char if char in "#$%&_{}" else char
    return r"\text{%s}" % escaped


def _write(node: list, parts: list) -> str:
    """Return the source of one node of a notation."""
    kind = node[0]
    if kind in FORMS:
        return (FORMS[kind] % tuple(parts)).replace("_{}^{}", "").replace("sqrt[]", "sqrt")
    if kind == "name":
        return _name(parts[0])
    if kind == "text":
        return _words(parts[0])
    if kind == "function":
        name = "arc" + parts[0][1:] if parts[0] in ("asin", "acos", "atan") else parts[0]
        return "\\" + name if " %s " % name in BUILT_IN else r"\operatorname{%s}" % name
    if kind == "matrix":
        columns = "c" * (len(node[1]) - 1)
        return r"\begin{array}{%s}%s\end{array}" % (columns, r" \\ ".join(parts))
    if kind == "*":
        # Side by side, 2 and 3^x would read as 23^x.
        parts = parts[:1] + [(r" \cdot " if p[0].isdigit() else " ") + p for p in parts[1:]]
    return (" & " if kind == "cells" else "").join(parts)


def latex(f: Tree) -> Tree:
    """Return the LaTeX of an expression, a list or a matrix; a derivation is aligned in lines."""
    lines = [r"\quad " * depth + fold(written, _write) for depth, written in derivation(f)]
    if len(lines) == 1:
        return "value", lines[0]
    return "value", "\\begin{aligned}\n& %s\n\\end{aligned}" % " \\\\\n& ".join(lines)
