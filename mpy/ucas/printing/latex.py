"""The `latex` command. Its output is for math mode, and needs only amsmath."""

from .._types import Tree
from ..trees.tree import fold
from .notation import written_lines

# In the order of Unicode, from α and from Α. LaTeX has no command for those that look Latin.
GREEK_TABLE = """
alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma
tau upsilon phi chi psi omega ? ? ? ? ? ? ?
A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P ? Sigma T Upsilon Phi X Psi Omega
"""
SPELLINGS = {"E": "e", "I": "i", "oo": r"\infty", "lamda": r"\lambda"}
OPERATORS = " sin cos tan csc sec cot sinh cosh tanh coth log "
FORMS = {
    "/": r"\frac{%s}{%s}",
    "^": "%s^{%s}",
    "root": r"\sqrt[%s]{%s}",
    "(": r"\left(%s\right)",
    "[": r"\left[%s\right]",
    "{": r"\left\{%s\right.",
    "|": r"\left|%s\right|",
    "limits": "%s_{%s}^{%s}",
    "Integral": r"\int_{%s}^{%s} %s\, d%s",
}


def _escaped(text: str, form: str) -> str:
    """Return text with nothing special left in it. `form` wraps what only math mode can show."""
    source = ""
    for char in text.replace("**", "^"):
        command = {"\\": "backslash", "^": "hat{\\ }", "~": "sim"}.get(char, "")
        if char > "~":
            index = ord(char) - ord("α") + 64 * (char < "α")
            command = (GREEK_TABLE.split()[index:] + ["?"])[0] if char >= "Α" else "?"
        if command or char in "<>|":
            source += form % ("\\" * (len(command) > 1) + (command or char))
        else:
            source += "\\" * (char in "#$%&_{}") + char
    return source


def _word(word: str) -> str:
    """Return a Greek letter by its name, or any other word as one piece."""
    text = _escaped(word, "{%s}")
    if len(word) < 2 or word.isdigit():
        return text
    return ("\\%s" if word in GREEK_TABLE.split() else r"\mathit{%s}") % text


def _name(name: str) -> str:
    """Return a symbol. Its last digits, or what follows an underscore, become a subscript."""
    stem = name.rstrip("0123456789")
    stem, subscript = name.split("_", 1) if "_" in name[:-1] else (stem, name[len(stem) :])
    return SPELLINGS.get(name) or "%s_{%s}" % (_word(stem), _word(subscript))


def _write(node: list, parts: list) -> str:
    """Return the source of one node of a notation."""
    kind = node[0]
    if kind == "function":
        form = "\\%s" if " %s " % parts[0] in OPERATORS else r"\operatorname{%s}"
        return form % _escaped(parts[0], "%s")
    if kind in FORMS:
        return FORMS[kind] % tuple(parts)
    if kind == "symbol":
        return parts[-1]
    if kind == "name":
        return _name(parts[0])
    if kind == "text":
        return r"\text{%s}" % _escaped(parts[0], "$%s$")
    if kind == "matrix":
        return r"\begin{array}{%s}%s\end{array}" % ("c" * (len(node[1]) - 1), r" \\ ".join(parts))
    if kind == "*":
        # Side by side, 2 and 3^x would read as 23^x.
        parts[1:] = [(r" \cdot " if part[0].isdigit() else " ") + part for part in parts[1:]]
    return (" & " * (kind == "&")).join(parts)


def latex(f: Tree) -> Tree:
    """Return the LaTeX of an expression, a list or a matrix; a derivation is aligned in lines."""
    lines = [r"\quad " * depth + fold(written, _write) for depth, written in written_lines(f)]
    source = " \\\\\n& ".join(lines).replace("_{}", "").replace("^{}", "").replace("[]{", "{")
    return "value", "\\begin{aligned}\n& %s\n\\end{aligned}" % source if lines[1:] else source
