"""The `pretty` command: two-dimensional text.

A block is (the row of its baseline, lines of equal length).
"""

from .._types import Any, Tree
from ..arith.errors import MathError, spend
from ..trees.tree import fold
from .notation import written_lines

# Each bracket, then its top, middle and bottom pieces; then the other signs. PLAIN has the ASCII.
DRAWN = "(⎛⎜⎝)⎞⎟⎠[⎡⎢⎣]⎤⎥⎦||││∫⌠⎮⌡─┌╲⋅{⎧⎪⎩    "
PLAIN = "(/|\\)\\|/[[[[]]]]|||| /|/-.\\*{/{\\    "
BRACKETS = {"(": "()", "[": "[]", "|": "||", "{": "{ "}
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
NARROWEST = 8


def _block(part: Any) -> tuple:
    """Return a block as it is, or text as a block."""
    return (0, [part]) if type(part) is str else part


def _width(block: tuple) -> int:
    return len(block[1][0])


def _beside(parts: list, gap: str = "") -> tuple:
    """Set blocks and texts in a row on one baseline, with the text `gap` between them."""
    blocks = list(map(_block, parts or [""]))
    ascent = max(blocks)[0]
    lines = []
    for row in range(-ascent, max([len(own) - baseline for baseline, own in blocks])):
        spend(len(blocks))
        pieces = []
        for baseline, own in blocks:
            place = row + baseline
            pieces.append(own[place] if 0 <= place < len(own) else " " * len(own[0]))
        lines.append((" " * len(gap) if row else gap).join(pieces))
    return ascent, lines


def _stacked(baseline: int, lines: list, width: int = 0) -> tuple:
    """Return the block of these lines, each centred."""
    width = max(width, *map(len, lines))
    return baseline, [(" " * ((width - len(s)) // 2) + s + " " * width)[:width] for s in lines]


def _tall(sign: str, height: int) -> list:
    """Return the lines of a bracket or an integral sign."""
    pieces = DRAWN[DRAWN.index(sign) :]
    return [pieces[1]] + [pieces[2]] * (height - 2) + [pieces[3]] if height > 1 else [sign]


def _bracketed(block: tuple, signs: str = "()") -> tuple:
    baseline, lines = block
    height = len(lines)
    return _beside(
        [(baseline, _tall(signs[0], height)), block, (baseline, _tall(signs[1], height))]
    )


def _matrix(rows: list) -> tuple:
    """Align rows of blocks in columns, with a blank line under each tall row."""
    lines = []  # type: list
    for row in rows:
        cells = []
        for cell, column in zip(row, zip(*rows)):
            cells.append(_stacked(cell[0], cell[1], max(map(_width, column))))
        own = _beside(cells, "  ")[1]
        lines += [""] * (len(own) > 1 and len(lines) > 0) + own
    return _stacked(len(lines) // 2, lines)


def _draw(kind: str, parts: list, room: int, unicode: bool) -> Any:
    """Return the block of one node. A fraction or a root too wide to fit goes on the line."""
    if kind == "name":
        names = {"pi": "π", "oo": "∞", "lamda": "λ"} if unicode else {}
        return {"E": "e", "I": "i"}.get(parts[0]) or names.get(parts[0], parts[0])
    if kind == "symbol":
        return parts[0] if unicode else parts[1]
    if kind == "matrix":
        return _matrix(parts)
    if kind == "^" and unicode and (str(parts[0]) + str(parts[1]).lstrip("-")).isdigit():
        # A prime power, or the power of ten of a decimal, stays on the line.
        return 0, [parts[0] + "".join([SUPERSCRIPTS["0123456789".find(c)] for c in parts[1]])]
    blocks = list(map(_block, parts))  # type: list
    if kind in BRACKETS:
        return _bracketed(blocks[0], BRACKETS[kind])
    if kind == "/":
        bar = max(map(_width, blocks))
        if bar > room:
            return _beside(list(map(_bracketed, blocks)), "/")
        return _stacked(len(blocks[0][1]), blocks[0][1] + ["─" * bar] + blocks[1][1])
    if kind == "root":
        index, (baseline, lines) = parts[0], blocks[1]
        if unicode and not index and type(parts[1]) is str:
            return 0, ["√" + parts[1]]
        if len(lines[0]) + 2 <= room:
            hook = [" "] * (len(lines) - 1) + [index, (" " * len(index))[1:] + "╲"]
            body = ["┌" + "─" * len(lines[0])] + ["│" + line for line in lines]
            return _beside([_stacked(baseline + 1, hook), (baseline + 1, body)])
        kind, blocks = "^", [_bracketed(blocks[1]), _block("1/" + (index or "2"))]
    if kind == "^":
        blocks[1] = blocks[0][0] + len(blocks[1][1]), blocks[1][1]
    if kind == "limits":
        return _stacked(len(blocks[2][1]), blocks[2][1] + blocks[0][1] + blocks[1][1])
    if kind == "Integral":
        lower, upper, (baseline, lines), variable = blocks
        reach = max(1, baseline, len(lines) - 1 - baseline)
        sign = _stacked(len(upper[1]) + reach, upper[1] + _tall("∫", 2 * reach + 1) + lower[1])
        blocks = [sign, " ", blocks[2], " d", variable]
    return blocks if kind == "&" else _beside(blocks, "⋅" * (kind == "*"))


def _broken(block: tuple, width: int) -> Any:
    """Yield a block in parts that fit a width, cut between terms if possible, else at a space."""
    baseline, lines = block
    while lines[0]:
        spend(width)
        cut = width
        line = lines[baseline].replace(", ", ",\t")  # the tab marks where a list may be cut
        for marks in (("⋅", " "), (" + ", " - ", " = ", "\t")):
            found = max([line.rfind(mark, 0, width + len(mark)) for mark in marks])
            if line[width:] and found > width // 4:
                cut = found
        part = [line[:cut].rstrip() for line in lines]
        while part and not (part[0] and part[-1]):
            part.pop(-bool(part[0]))
        cut += not "".join([line[cut : cut + 1] for line in lines]).strip()
        lines = [line[cut:] for line in lines]
        yield part + [""] * (len(lines) > 1 and len(lines[0]) > 0)


def pretty(f: Tree, width: int = 80, unicode: bool = True) -> Tree:
    """Return f as lines of at most `width` characters, in Unicode or in plain ASCII."""
    if not isinstance(width, int) or width < NARROWEST:
        raise MathError("the width must be an integer, at least %d" % NARROWEST)
    lines = []

    def draw(node: list, parts: list) -> Any:
        return _draw(node[0], parts, room - 2, unicode)

    for depth, written in written_lines(f):
        indent = min(2 * depth, width // 4)
        room = min(width - indent, 100000)
        for part in _broken(fold(written, draw), room):
            lines += [(" " * indent + line).rstrip() for line in part]
    text = "\n".join(lines)
    for drawn, plain in () if unicode else zip(DRAWN, PLAIN):
        text = text.replace(drawn, plain)
    return "value", text
