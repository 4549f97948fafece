"""Source text that a calculator's editor can hold: short lines of ASCII, with no tabs."""

import ast
import io
import re
import tokenize
from collections.abc import Iterator

import python_minifier

from passes.pipeline import to_source

LONGEST_LINE = 240
LONGEST_LITERAL = 100  # In characters of the string.


def minified(statements: list[ast.stmt]) -> str:
    """The text of some statements, without needless spaces. The names are short already."""
    source = to_source(_SpellInAscii().visit(ast.Module(statements, [])))
    text = python_minifier.unparse(ast.parse(source))
    return "".join(_short_lines(_pieces(text + "\n")))


class _SpellInAscii(ast.NodeTransformer):
    """Decode other text from bytes. Firmware without Unicode cannot even compile a \\u escape."""

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if not isinstance(node.value, str) or node.value.isascii():
            return node
        return ast.parse(f"str({node.value.encode()!r}, 'utf-8')", mode="eval").body


def _pieces(text: str) -> Iterator[str]:
    """The tokens, each with the space before it, and with long literals cut into several."""
    lines = text.split("\n")
    end = (1, 0)
    for token in tokenize.generate_tokens(io.StringIO(text).readline):
        if not token.string.strip(" \t"):
            continue
        row, column = token.start
        space = lines[row - 1][end[1] if row == end[0] else 0 : column]
        end = token.end
        first, *others = (
            _literals(token.string) if token.type == tokenize.STRING else [token.string]
        )
        yield re.sub(r"\t", " ", space) + first
        yield from (" " + other for other in others)


def _literals(literal: str) -> list[str]:
    """Adjacent literals, each on one line, that spell the same string or bytes."""
    value = ast.literal_eval(literal)
    step = LONGEST_LITERAL // (2 if isinstance(value, bytes) else 1)
    return [repr(value[k : k + step]) for k in range(0, len(value) or 1, step)]


def _short_lines(pieces: Iterator[str]) -> Iterator[str]:
    """The pieces, with a continuation wherever a line would grow too long."""
    column = 0
    for piece in pieces:
        if piece != "\n" and column + len(piece) > LONGEST_LINE:
            yield "\\\n"
            column = 0
        yield piece
        column = 0 if piece == "\n" else column + len(piece)
