"""The shapes of typeset mathematics, in pixels.

A box is (width, rows above the axis, rows below it, contents). The axis is the row of a minus
sign. The contents are text, None for solid ink, or a list of (x, y, box), where y is how far the
inner axis lies below the outer one.
"""

from ._types import Any
from .font import text_width

TEXT_ASCENT = 3
DESCENDERS = "gjpqy,_βγζμρφψ"
DIGITS, SMALL_DIGITS = "0123456789-/.+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁄˙⁺"
SPACE = (2, 0, 0, [])  # type: tuple


def text(word: str) -> tuple:
    """Return a word in the ordinary font."""
    descends = any([char in DESCENDERS for char in word])
    return text_width(word), TEXT_ASCENT, 3 + descends, word


def small(number: str) -> str:
    """Return a number in the small font."""
    return "".join([SMALL_DIGITS[DIGITS.index(c)] if c in DIGITS else "ᵉ" for c in number])


def script(number: str) -> tuple:
    """Return a number in the small font, which is 5 pixels high."""
    return text_width(small(number)), TEXT_ASCENT, 1, small(number)


def _ink(x: int, y: int, width: int = 1, height: int = 1) -> tuple:
    """Return a solid rectangle, placed by its top left corner."""
    return x, y, (width, 0, height - 1, None)


def group(placed: list, margin: int = 0) -> tuple:
    """Return the box that holds these (x, y, box), with a margin on its right."""
    width = above = below = 0
    for x, y, box in placed:
        width, above, below = max(width, x + box[0]), max(above, box[1] - y), max(below, box[2] + y)
    return width + margin, above, below, placed


def beside(boxes: list) -> tuple:
    """Return boxes in a row."""
    placed, x = [], 0
    for box in boxes:
        placed.append((x, 0, box))
        x += box[0]
    return group(placed)


def fraction(top: tuple, bottom: tuple) -> tuple:
    """Return one box over another."""
    bar = max(top[0], bottom[0]) + 1
    above = (bar + 1 - top[0]) // 2, -2 - top[2], top
    below = (bar + 1 - bottom[0]) // 2, 2 + bottom[1], bottom
    return group([above, _ink(0, 0, bar), below], 1)


def with_scripts(base: tuple, lower: Any, upper: Any) -> tuple:
    """Return a box with a subscript and a superscript, either of which may be None."""
    placed = [(0, 0, base)]
    if lower:
        placed.append((base[0], base[2] + lower[1] - 2, lower))
    if upper:
        placed.append((base[0], 1 - base[1] - upper[2], upper))
    return group(placed)


def root(index: Any, radicand: tuple) -> tuple:
    """Return a box under a root sign. The index is None for a square root."""
    top, bottom = -radicand[1] - 2, radicand[2]
    x = max(0, index[0] - 3) if index else 0
    half = (bottom - top + 1) // 2
    sign = [_ink(x, bottom - 3), _ink(x + 1, bottom - 3, 1, 2), _ink(x + 2, bottom - 1, 1, 2)]
    sign += [_ink(x + 3, top + half, 1, bottom - top - half), _ink(x + 4, top, 1, half)]
    sign += [_ink(x + 5, top, radicand[0] + 1), (x + 6, 0, radicand)]
    return group(sign + ([(0, bottom - 5 - index[2], index)] if index else []), 1)


def bracket(sign: str, inside: tuple) -> tuple:
    """Return one of ( ) [ ] | \\{, as tall as the box that it stands by."""
    top, bottom = -max(TEXT_ASCENT, inside[1]), max(3, inside[2])
    if sign in "[]":
        top, bottom = top - 1, bottom + 1
    height = bottom - top + 1
    if sign == "|":
        return group([_ink(1, top, 1, height)], 2)
    if sign == "\\{":
        halves = [_ink(2, top + 1, 1, -top - 1), _ink(2, 1, 1, bottom - 1)]
        return group(halves + [_ink(3, top, 2), _ink(0, 0, 2), _ink(3, bottom, 2)], 1)
    stem = 0 if sign in "([" else 2
    if sign in "[]":
        return group([_ink(0, top, 3), _ink(stem, top + 1, 1, height - 2), _ink(0, bottom, 3)], 1)
    curve = 1 + height // 12
    ends = [_ink(2 - stem, top), _ink(2 - stem, bottom)]
    bends = [_ink(1, top + 1, 1, curve), _ink(1, bottom - curve, 1, curve)]
    return group(ends + bends + [_ink(stem, top + 1 + curve, 1, height - 2 - 2 * curve)], 1)


def integral_sign() -> tuple:
    """Return an integral sign."""
    return group([_ink(3, -8, 2), _ink(2, -7, 1, 15), _ink(0, 8, 2)], 1)


def with_limits(is_sum: bool, lower: tuple, upper: tuple) -> tuple:
    """Return the sign of a sum or a product, with one box under it and one over it."""
    if is_sum:
        sign = [_ink(5 - abs(y), y) for y in range(-4, 5)] + [_ink(0, 5, 9)]
    else:
        sign = [_ink(1, -4, 1, 10), _ink(7, -4, 1, 10)]
    stack = [(-7 - upper[2], upper), (0, group(sign + [_ink(0, -5, 9)], 1)), (7 + lower[1], lower)]
    width = max([box[0] for _, box in stack])
    return group([((width - box[0]) // 2, y, box) for y, box in stack])


def matrix(rows: list) -> tuple:
    """Return rows of boxes, aligned in columns and centred on the axis."""
    widths = [max([cell[0] for cell in column]) + 6 for column in zip(*rows)]
    placed, y = [], 0
    for row in rows:
        _, above, below, _ = beside(row)
        for column, cell in enumerate(row):
            x = sum(widths[:column]) + (widths[column] - cell[0]) // 2 - 2
            placed.append((x, y + above, cell))
        y += above + below + 4
    return group([(x, down - (y - 4) // 2, cell) for x, down, cell in placed], 1)


def pieces(box: tuple) -> Any:
    """Yield (x, y, width, height, text or None) for all that a box draws, from its top left."""
    pending = [(0, box[1], box)]
    while pending:
        x, y, (width, above, below, contents) = pending.pop()
        if isinstance(contents, list):
            pending += [(x + right, y + down, inner) for right, down, inner in contents]
        else:
            yield x, y - above, width, above + below + 1, contents
