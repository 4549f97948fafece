"""Move the core's error messages to a file that loads only when one of them is raised.

The core stays in the heap for good, and most questions raise nothing.
"""

import ast
import re

from .library import PACKAGE, Library, loaded_by, statements

ERRORS, MESSAGES = "arith.errors", "messages"
GUARD = "api.guard"  # Its messages are for when nothing can be loaded.
PROSE = re.compile(r"(?=.*[a-z]{3})(?=.* ).{11,}")  # A shorter text is a name, which costs less.
FETCH = f"""
def stored_message(number):
    from .{MESSAGES} import TEXTS

    return TEXTS.split("\\n")[number]
"""


def move_messages(library: Library) -> None:
    """Replace each piece of prose in the core's functions by a call that fetches it."""
    if ERRORS not in library:
        return
    texts: list[str] = []
    for module in loaded_by(library, PACKAGE, [])[:-1]:
        mover = _Mover(texts)
        for statement in statements(library[module]):
            if isinstance(statement, ast.FunctionDef) and module != GUARD:
                mover.visit(statement)
        if mover.has_moved and module != ERRORS:
            library[module].body.insert(0, ast.ImportFrom(ERRORS, [ast.alias("stored_message")], 1))
    if texts:
        library[ERRORS].body[:0] = ast.parse(FETCH).body
        library[MESSAGES] = ast.parse("TEXTS = " + repr("\n".join(texts)))


class _Mover(ast.NodeTransformer):
    def __init__(self, texts: list[str]) -> None:
        self.texts, self.has_moved = texts, False

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        text = node.value
        if not isinstance(text, str) or not PROSE.fullmatch(text):
            return node
        if text not in self.texts:
            self.texts.append(text)
        self.has_moved = True
        return ast.parse(f"stored_message({self.texts.index(text)})", mode="eval").body
