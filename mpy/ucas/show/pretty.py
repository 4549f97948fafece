"""The `pretty` command: two-dimensional text.

A block is (the row of its baseline, lines of equal length).
"""

from .._types import Any, Tree
from ..errors import MathError, spend
from ..tree import fold
from .notation import derivation

# Each has its one-line form, then its top, middle and bottom pieces.
TALL = "(⎛⎜⎝)⎞⎟⎠[⎡⎢⎣]⎤⎥⎦││││∫⌠⎮⌡"
DRAWN, PLAIN = "⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦│⌠⎮⌡─┌╲⋅", "/|\\\\|/[[[]]]|/|/-.\\*"
BRACKETS = {"(": "()", "[": "[]", "|": "││"}
NARROWEST = 8


def _width(block: tuple) -> int:
    return len(block[1][0])


def _text(text: str) -> tuple:
    return 0, [text]


def _beside(blocks: list, gap: str = "") -> tuple:
    """Set blocks in a row on one baseline, with the text `gap` between them."""
    ascent = max([block[0] for block in blocks])
    lines = []
    for row in range(-ascent, max([len(block[1]) - block[0] for block in blocks])):
        spend(len(blocks))
        pieces = []
        for baseline, own in blocks:
            pieces.append(own[row + baseline] if 0 <= row + baseline < len(own) else " " * len(own[0]))
        lines.append((" " * len(gap) if row else gap).join(pieces))
    return ascent, lines


def _stacked(lines: list, baseline: int, width: int = 0) -> tuple:
    """Return the block of these lines, each centred."""
    width = max([width] + [len(line) for line in lines])
    return baseline, [(" " * ((width - len(s)) // 2) + s + " " * width)[:width] for s in lines]


def _tall(sign: str, height: int) -> list:
    """Return the lines of a bracket or an integral sign."""
    start = TALL.index(sign)
    top, middle, bottom = TALL[start + 1 : start + 4]
    return [top] + [middle] * (height - 2) + [bottom] if height > 1 else [sign]


def _bracketed(kind: str, block: tuple) -> tuple:
    left, right = [(block[0], _tall(sign, len(block[1]))) for sign in BRACKETS[kind]]
    return _beside([left, block, right])


def _root(index: str, radicand: tuple) -> tuple:
    baseline, lines = radicand
    margin = " " * max(0, len(index) - 1)
    hook = [margin + " "] * (len(lines) - 1) + [index or " ", margin + "╲"]
    body = ["┌" + "─" * len(lines[0])] + ["│" + line for line in lines]
    return baseline + 1, [left + right for left, right in zip(hook, body)]


def _integral(lower: tuple, upper: tuple, integrand: tuple, variable: tuple) -> tuple:
    reach = max(1, integrand[0], len(integrand[1]) - 1 - integrand[0])
    above, below = [end[1] if _width(end) else [] for end in (upper, lower)]
    sign = _stacked(above + _tall("∫", 2 * reach + 1) + below, len(above) + reach)
    return _beside([sign, integrand, _text("d" + variable[1][0])], " ")


def _matrix(rows: list) -> tuple:
    """Align rows of blocks in columns, with a blank line between rows if any is tall."""
    widths = [max([_width(cell) for cell in column]) for column in zip(*rows)]
    lines = []  # type: list
    spaced = any([len(cell[1]) > 1 for row in rows for cell in row])
    for row in rows:
        cells = [_stacked(cell[1], cell[0], width) for cell, width in zip(row, widths)]
        lines += [""] * (spaced and bool(lines)) + _beside(cells, "  ")[1]
    return _stacked(lines, len(lines) // 2)


def _draw(kind: str, parts: list, width: int, unicode: bool) -> Any:
    """Return the block of one node. A fraction or a root too wide to fit goes on the line."""
    if kind == "name":
        names = {"pi": "π", "oo": "∞"} if unicode else {}
        return {"E": "e", "I": "i"}.get(parts[0]) or names.get(parts[0], parts[0])
    blocks = [_text(part) if type(part) is str else part for part in parts] or [_text("")]
    if kind in BRACKETS:
        return _bracketed(kind, blocks[0])
    if kind == "/":
        bar = max(_width(blocks[0]), _width(blocks[1]))
        if bar > width - 2:
            return _beside([_bracketed("(", block) for block in blocks], "/")
        return _stacked(blocks[0][1] + ["─" * bar] + blocks[1][1], len(blocks[0][1]))
    if kind == "root":
        if _width(blocks[1]) <= width - 4:
            return _root(parts[0], blocks[1])
        kind, blocks = "^", [_bracketed("(", blocks[1]), _text("1/" + (parts[0] or "2"))]
    if kind == "^":
        base, exponent = blocks
        return _beside([base, (base[0] + len(exponent[1]), exponent[1])])
    if kind == "integral":
        return _integral(*blocks)
    if kind == "matrix":
        return _matrix(blocks)
    return blocks if kind == "cells" else _beside(blocks, "⋅" * (kind == "*"))


def _cut(block: tuple, width: int) -> int:
    """Return where to break a block: between terms if possible, else between factors or words."""
    line = block[1][block[0]][: width + 3]
    for marks in ((" + ", " - ", " = ", ", "), ("⋅", "/", " ")):
        cut = max([line.rfind(mark, 0, width + len(mark) - (mark == ", ")) for mark in marks])
        if cut > width // 4:
            return cut + (line[cut] == ",")
    return width


def _broken(block: tuple, width: int) -> list:
    """Return the lines of a block broken to a width, with blank lines between tall parts."""
    lines = []  # type: list
    while _width(block):
        spend(width)
        cut = _cut(block, width) if _width(block) > width else width
        part = [line[:cut].rstrip() for line in block[1]]
        while not all(part[:1] + part[-1:]):
            part.pop(-bool(part[0]))
        lines += [""] * (len(block[1]) > 1 and bool(lines)) + part
        cut += all([line[cut : cut + 1] == " " for line in block[1]])
        block = block[0], [line[cut:] for line in block[1]]
    return lines


def pretty(f: Tree, width: int = 80, unicode: bool = True) -> Tree:
    """Return f as lines of at most `width` characters, in Unicode or in plain ASCII."""
    if not isinstance(width, int) or width < NARROWEST:
        raise MathError("the width must be an integer, at least %d" % NARROWEST)
    lines = []
    for depth, written in derivation(f):
        indent = min(2 * depth, width // 4)
        room = min(width - indent, 100000)
        block = fold(["row", written], lambda node, parts, room=room: _draw(node[0], parts, room, unicode))
        lines += [(" " * indent + line).rstrip() for line in _broken(block, room)]
    text = "\n".join(lines)
    for drawn, plain in () if unicode else zip(DRAWN, PLAIN):
        text = text.replace(drawn, plain)
    return "value", text
