"""The screen front end, through the simulator on MicroPython and piece by piece on CPython."""

import itertools
import re
import subprocess
import sys

import pytest
from PIL import Image

from catalogue import read_parts
from simulate import simulate
from toolchain import ROOT
from ucas import LimitError, evaluate, latex, limits
from ucas_app import boxes, font, keys
from ucas_app import screen as screen_module
from ucas_app.engine import Calculator
from ucas_app.results import is_formula
from ucas_app.screen import INPUT_HEIGHT, Screen
from ucas_app.sheet import ACCENT, INK, SCROLLBACK_BYTES, Sheet
from ucas_app.typeset import typeset

SMALL, LARGE = (128, 64), (320, 240)
ORDINARY = str.maketrans(boxes.SMALL_DIGITS, boxes.DIGITS)


def art(picture, colour=INK):
    """The pixels of one colour, as rows of # and dots."""
    return [
        "".join(".#"[picture.getpixel((x, y)) == colour] for x in range(picture.width))
        for y in range(picture.height)
    ]


def shows(picture, text, colour=INK):
    """Whether a text stands anywhere in a picture."""
    wanted = Image.new("P", (font.text_width(text) - 1, font.HEIGHT))
    font.draw_text(lambda x, y, w, h, c: wanted.paste(c, (x, y, x + w, y + h)), text, 0, 0, INK)
    return contains(art(picture, colour), art(wanted.crop(wanted.getbbox())))


def contains(rows, part):
    return any(
        all(rows[y + k].startswith(line, x) for k, line in enumerate(part))
        for y in range(len(rows) - len(part) + 1)
        if part[0] in rows[y]
        for x in range(len(rows[y]))
    )


Y_CUBED_OVER_ROOT_X = """
.........##.....
...........#....
.........##.....
...........#....
.........##.....
....#..#........
....#..#........
....#..#........
.....###........
.......#........
.....##.........
................
.##############.
................
......########..
......#.........
......#.........
......#.........
.....#..#...#...
..##.#...#.#....
...#.#....#.....
....##...#.#....
....#...#...#...
"""


@pytest.mark.parametrize("size", [SMALL, LARGE])
def test_a_fraction_a_root_and_a_power_are_typeset(compiled, size):
    picture = simulate(compiled, ["y^3/sqrt(x)"], size)[-1]
    assert contains(art(picture), Y_CUBED_OVER_ROOT_X.split())


def test_editing_and_history(compiled):
    lines = ["12*4{left}{backspace}+{home}{delete}7{end}00", "{up}{backspace}{backspace}", "ans"]
    picture = simulate(compiled, lines, LARGE)[-1]
    assert shows(picture, "472") and shows(picture, "76")


def test_a_long_line_keeps_its_cursor_in_view(compiled):
    picture = simulate(compiled, ["1+" * 40 + "987{wait}"], SMALL)[-1]
    assert shows(picture, "+987")


def test_scrolling(compiled):
    lines = [f"{n}*101" for n in range(1, 8)]
    assert not shows(simulate(compiled, lines, SMALL)[-1], "101", INK)
    assert shows(simulate(compiled, [*lines, "{pageup}" * 9], SMALL)[-1], "101", INK)
    assert shows(simulate(compiled, [*lines, "{pageup}{pagedown}"], SMALL)[-1], "707")


def test_a_busy_sign_and_cancelling(compiled):
    frames = simulate(compiled, ["a := 21", "a := expand((x+1)^50)", "{cancel}2a"], LARGE)
    bottom = (0, LARGE[1] - INPUT_HEIGHT - 3, *LARGE)
    busy = [shows(frame.crop(bottom), "working", ACCENT) for frame in frames]
    assert any(busy) and not busy[-1]
    assert shows(frames[-1], "cancelled", ACCENT) and shows(frames[-1], "42")


def test_a_plot_leaves_a_pole_open(compiled):
    rows = art(simulate(compiled, ["plot(1/(x - 0.01), x, -3, 3)"], SMALL)[-1], ACCENT)[:45]
    assert "#" in rows[1] and "#" in rows[43]
    assert "#" not in rows[22][50:90]


def test_a_long_session_fits_a_pico(compiled):
    lines = ["integrate(1/(x^3+1), x)", "solve(x^2+x=k, x)", "plot(tan(x), x, -5, 5)", "help"]
    lines += ["steps(x^2*log(x), x)", "a := limit((1+1/n)^n, n, oo)", "factor(x^6-y^6)"]
    frames = simulate(compiled, lines * 2, LARGE)
    sheets = [frame.crop((0, 0, 320, 220)) for frame in frames]
    ends = [sheet for last, sheet in zip(sheets, sheets[1:]) if sheet != last]
    assert len(ends) == 2 * len(lines)
    assert not any(shows(frame, "error", ACCENT) for frame in ends)


def test_the_simulator_writes_a_png(compiled, tmp_path):
    command = [sys.executable, ROOT / "tools" / "simulate.py", "--size", "128x64", "6*7"]
    subprocess.run([*command, "--zoom", "1", "--lib", compiled], cwd=tmp_path, check=True)
    assert shows(Image.open(tmp_path / "screen.png"), "42")


def test_the_ssd1306_example(micropython):
    stand_ins = """
import framebuf, io, sys
class machine:
    I2C = Pin = lambda *args, **pins: None
    UART = lambda *args, **pins: io.BytesIO(b"a := 6*7\\r\\nquit\\r\\n")
class ssd1306:
    class SSD1306_I2C(framebuf.FrameBuffer):
        def __init__(self, width, height, bus):
            self.buffer = bytearray(width * height // 8)
            super().__init__(self.buffer, width, height, framebuf.MONO_HLSB)
        def show(self):
            print(self.buffer.hex())
sys.modules.update({"machine": machine, "ssd1306": ssd1306})
"""
    example = (ROOT / "firmware" / "ssd1306_uart.py").read_text()
    frame = bytes.fromhex(micropython.run(stand_ins + example).split()[-1])
    assert shows(Image.frombytes("P", SMALL, frame, "raw", "P;1"), "a := 42")


FORMULAS = [
    "integrate(1/(x^3 + 1))",
    "expand((x - y)^9)",
    "factor(x^12 - 1)",
    "solve(x^2 + x = k, x)",
    "inv([[1, x], [3, 4]])",
    "root(x, 12)*exp(-x^2/2)*abs(α_1^2 - speed_max)",
    "Integral(tan(x)/x, (x, 1/2, oo))",
    "steps(x^2*log(x) + sin(x)^3)",
    "[(1,), [], x = -1/2, a_, Ξ]",
    "100!",
    "Sum(x^k/k!, (k, 0, oo))*Product(1 + 1/k^k, (k, 1, n))",
    "Piecewise((x^2/2, 0 <= x < 1), (y'(x), x != 3), (diff(u(x, t), t), True))",
    "elliptic_k(m) + gamma(x) + EulerGamma + N(200!)",
]


@pytest.mark.parametrize("width", [60, 123, 311])
@pytest.mark.parametrize("line", [*FORMULAS, "isprime(2)", "N(2^70)"])
def test_no_answer_is_cut_off_or_overprinted(line, width):
    sheet, inked = Sheet(width, 10000), []
    sheet.add(sheet.answer(evaluate(line), "unicode"))
    sheet.draw(
        lambda x, y, w, h, _: inked.extend((x + i, y + k) for i in range(w) for k in range(h))
    )
    assert all(0 <= x < width for x, _ in inked)
    assert len(inked) == len(set(inked)) > 0


@pytest.mark.parametrize("line", FORMULAS[:7])
def test_typesetting_keeps_every_digit(line):
    source = latex(evaluate(line))
    words = [p[4] or "" for _, box in typeset(source, 311) for p in boxes.pieces(box)]
    digits = [int(char) for char in "".join(words).translate(ORDINARY) if char.isdigit()]
    assert sorted(digits) == sorted(int(char) for char in source if char.isdigit())


def test_the_example_of_every_function_is_typeset_in_signs_of_the_font():
    calculator = Calculator()
    for part in read_parts().values():
        for name in part.names:
            for row in filter(is_formula, calculator.shown(calculator.enter(name.example))):
                source = latex(row)
                assert not re.search(r"operatorname\{\w*_", source)
                lines = [box for _, box in typeset(source, 10000) if not isinstance(box, str)]
                drawn = "".join(piece[4] or "" for box in lines for piece in boxes.pieces(box))
                assert set(drawn) <= set(font.GLYPHS) - {"\\"}, name.example


def test_the_seconds_are_shown_as_they_pass(monkeypatch):
    clock, drawn = itertools.count(), []
    monkeypatch.setattr(screen_module.time, "time", lambda: next(clock))
    monkeypatch.setattr(screen_module, "draw_text", lambda _, text, *place: drawn.append(text))
    screen = Screen(Blank(), *SMALL, lambda: keys.CANCEL * ("3 s" in drawn[-1]), path=None)
    screen.typed_ahead = [*"expand((x + y + z)^40)", keys.ENTER, keys.END_OF_INPUT]
    screen.run()
    busy = [text.partition(", ")[2] for text in drawn if "working" in text]
    assert busy == ["", "1 s", "2 s", "3 s"] and screen.calculator.answer is None


def test_the_font_has_a_different_glyph_for_all_of_ascii():
    glyphs = {entry[0]: entry[1:] for entry in font.GLYPHS.split()}
    assert len({glyphs[chr(code)] for code in range(33, 127)}) == 94


class Blank:
    def fill_rect(self, *_):
        pass


def test_keys_typed_while_busy_are_kept_and_the_firmware_is_still_polled(monkeypatch):
    polled = []
    monkeypatch.setattr(limits, "poll", lambda: polled.append(1))
    typed = iter("expand((x+1)^60)\r" + "".join(f"{n}!\r" for n in range(60)) + keys.END_OF_INPUT)
    screen = Screen(Blank(), *SMALL, lambda: next(typed, ""), path=None)
    screen.run()
    assert screen.calculator.history[-20:] == [f"{n}!" for n in range(40, 60)]
    assert polled
    assert sum(len(marks) for _, marks in screen.sheet.strips) < SCROLLBACK_BYTES


def test_serial_keys_arrive_a_byte_at_a_time():
    class Uart:
        waiting = None

        def read(self, _):
            byte, self.waiting = self.waiting, None
            return byte

    uart = Uart()
    source, pressed = keys.SerialKeys(uart), ""
    for byte in "√π\x1b[A\x1bOD\x1b[3~\x1b[15~\r\n\n".encode() + b"\xff\xff\xff\xff1":
        uart.waiting = bytes([byte])
        pressed += source()
    assert pressed == "√π" + keys.UP + keys.LEFT + keys.DELETE + keys.ENTER * 2 + "?1"


@pytest.mark.parametrize("line", ["1000!", "expand((x + 1)^20)"])
def test_laying_out_a_long_answer_can_be_cancelled(line, monkeypatch):
    answer, polls = evaluate(line), itertools.count()
    monkeypatch.setattr(limits, "poll", lambda: next(polls) == 8)
    with pytest.raises(LimitError, match="cancelled"):
        Sheet(311, 220).answer(answer, "unicode")
