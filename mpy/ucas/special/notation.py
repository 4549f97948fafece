"""The special functions and constants that books write with a Greek letter."""

from .._types import Any, Tree
from ..printing.text import to_text

# The letter, and its source in LaTeX.
LETTERS = {
    "EulerGamma": "γ\\gamma",
    "gamma": "Γ\\Gamma",
    "uppergamma": "Γ\\Gamma",
    "polygamma": "ψ\\psi",
    "zeta": "ζ\\zeta",
}


def special_notation(node: Tree) -> Any:
    """Return the notation of a node, or None if it is a plain call."""
    name = to_text(node) if node[0] == "#" else node[0]
    if name not in LETTERS:
        return ["name", name] if node[0] == "#" else None
    letter, command = LETTERS[name].split("\\")
    symbol = ["symbol", letter, name, "\\" + command]
    return symbol if node[0] == "#" else ["call", symbol, ((",",) + node[1:],)]
