"""The playground's side in MicroPython: the app's engine and display, behind calls in JSON.

A reply to a line has a `kind`, and `notes`. The kinds, with their other fields:

    text      text
    long      text, of an answer that is too long to typeset
    error     text, and the column of a fault in the syntax or 0
    formulas  rows, each with latex and text
    steps     rows, each with latex, text, a sentence and a depth
    table     rows of texts, the heading first
    plot      left, right, bottom, top, aspect, and curves: lists of points, null at each break

`usesAns`, `changesAns` and `changesState` tell the page which lines an answer depends on.
"""

import json
import sys

import framebuf

from ucas import CasError, ParseError, __version__, latex
from ucas_app._types import Any
from ucas_app.definitions import as_line, words
from ucas_app.engine import is_quit
from ucas_app.manual import completion, help_text
from ucas_app.results import as_text, is_formula, is_plot, plain
from ucas_app.screen import Screen

FRAME_PATH = "/frame"  # The worker reads the pixels from this file, a byte for each.
WIDTH, HEIGHT = 320, 240
PLOT_COLUMNS, PLOT_ASPECT = 600, 16 / 9
TEXT_COLUMNS = 72
LONGEST_TYPESET = 4000  # In characters. Typesetting more would hold up the page for seconds.
SHORTEST_PREFIX, MOST_COMPLETIONS = 2, 6
STEPS_START, STEPS_END = "\\begin{aligned}\n& ", "\n\\end{aligned}"


class _Display(framebuf.FrameBuffer):
    def __init__(self) -> None:
        self.pixels = bytearray(WIDTH * HEIGHT)
        super().__init__(self.pixels, WIDTH, HEIGHT, framebuf.GS8)

    def show(self) -> None:
        with open(FRAME_PATH, "wb") as file:
            file.write(self.pixels)


_screen = Screen(_Display(), WIDTH, HEIGHT, lambda: "", colours=(0, 1, 2, 3), path=None)
_screen.draw()
_calculator = _screen.calculator
_names = help_text("functions").split()


def _plot(plot: Any) -> dict:
    """Return the reply for a plot, and leave the plot as it was, for the display."""
    functions, ranges = plot.functions, (plot.left, plot.right, plot.bottom, plot.top)
    plot.fit(PLOT_ASPECT)
    reply = {"kind": "plot", "aspect": PLOT_ASPECT, "curves": []}  # type: dict
    reply.update(left=plot.left, right=plot.right, bottom=plot.bottom, top=plot.top)
    is_parametric = type(plot).__name__ == "Curve"  # The engine reloads the class for each line.
    for curve in [functions] if is_parametric else [[function] for function in functions]:
        plot.functions = curve
        reply["curves"].append(list(plot.paths(PLOT_COLUMNS)))
    plot.functions = functions
    plot.left, plot.right, plot.bottom, plot.top = ranges
    return reply


def _steps(source: str, text: str) -> dict:
    """Cut a derivation into steps, which can wrap. In both forms a step takes two lines."""
    equations = source[len(STEPS_START) : -len(STEPS_END)].split(" \\\\\n& ")[1::2]
    lines = text.split("\n")
    rows = []
    for equation, heading, written in zip(equations, lines[::2], lines[1::2]):
        sentence = heading.lstrip()
        depth = (len(heading) - len(sentence)) // 2
        row = {"latex": equation[len("\\quad ") * (depth + 1) :], "text": written.strip()}
        rows.append(dict(row, sentence=sentence.replace("**", "^"), depth=depth))
    return {"kind": "steps", "rows": rows}


def _described(value: Any) -> dict:
    """Return the reply for what the engine gave."""
    if is_plot(value):
        return _plot(value)
    if hasattr(value, "rows"):
        return {"kind": "table", "rows": value.rows}
    lines, style = _calculator.shown(value), _calculator.style
    text = "\n".join([plain(line) for line in lines])
    if len(text) > LONGEST_TYPESET:
        return {"kind": "long", "text": text}
    if style == "unicode" and all([is_formula(line) for line in lines]):
        try:
            rows = [{"latex": latex(line), "text": plain(line)} for line in lines]
        except CasError:
            style = "plain"  # An answer too big to lay out is still an answer.
        else:
            if rows[0]["latex"].startswith(STEPS_START):
                return _steps(rows[0]["latex"], rows[0]["text"])
            return {"kind": "formulas", "rows": rows}
    texts = [as_text(line, style, TEXT_COLUMNS) for line in lines]
    return {"kind": "text", "text": "\n".join(texts)}


def _state() -> tuple:
    return _calculator.definitions.entries, _calculator.settings, _calculator.style


def enter(line: str) -> dict:
    """Answer a line, on the display too."""
    if is_quit(line):
        return {"kind": "text", "text": "Close the page to leave.", "notes": []}
    state, answer = _state(), _calculator.answer
    try:
        value = _calculator.enter(line)
        reply = _described(value)
        _screen.add_answer(line, "too long to draw" if reply["kind"] == "long" else value)
    except CasError as error:
        column = error.column if isinstance(error, ParseError) else 0
        reply = {"kind": "error", "text": str(error), "column": column}
        _screen.add_error(line, error)
    _screen.draw()
    reply["notes"] = _calculator.notes
    reply["usesAns"] = bool({"ans", "exact"} & set(words(line.lower())))
    reply["changesAns"] = _calculator.answer is not answer
    reply["changesState"] = _state() != state
    return reply


def completions(before: str) -> list:
    """Return {rest, call, summary} for each name that a text could go on to.

    Where no name is begun, return the call that the text is in, with no rest.
    """
    start = "".join([word for word in words(before)[-1:] if before.endswith(word)])
    entries = _calculator.definitions.entries
    defined = {entry[0]: as_line(entry) for entry in entries}
    names = [name for name in sorted(set(_names) | set(defined)) if name.startswith(start)]
    if len(start) < SHORTEST_PREFIX or not names:
        call = completion(before + " ", entries)[1]
        return [{"rest": "", "call": call, "summary": ""}] if call else []
    found = []
    for name in names[:MOST_COMPLETIONS]:
        call, summary = (defined[name], "") if name in defined else help_text(name).split("\n")[:2]
        rest = name[len(start) :] + "(" * call.startswith(name + "(")
        found.append({"rest": rest, "call": call, "summary": summary})
    return found


def scroll(pages: int) -> None:
    """Scroll the display back by so many half screens, or forward."""
    _screen.sheet.scroll_by(pages)
    _screen.draw()


def versions() -> dict:
    """Return those of ucas and of MicroPython."""
    return {"ucas": __version__, "micropython": "%d.%d" % sys.implementation.version[:2]}


_CALLS = {f.__name__: f for f in (enter, completions, scroll, versions)}  # type: dict


def respond(message: str) -> str:
    """Take a list of a function's name and its arguments, and return its result; both in JSON."""
    name, *args = json.loads(message)
    return json.dumps(_CALLS[name](*args))
