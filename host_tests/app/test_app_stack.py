"""A Pico's stack has room for the library and for one frame of the app."""

import io
import os
import sys

import pytest

from ucas import limits
from ucas_app import terminal
from ucas_app.keys import END_OF_INPUT, ENTER
from ucas_app.screen import Screen

LINES = ["expand((x + 1)^30)", "a := expand((x + 1)^31)"]


class Display:
    def fill_rect(self, *rectangle):
        pass


def at_a_terminal(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("\n".join(LINES).encode())))
    terminal.main(None)


def on_a_display(monkeypatch):
    screen = Screen(Display(), 128, 64, lambda: "", path=None)
    screen.typed_ahead = [*ENTER.join(LINES), ENTER, END_OF_INPUT]
    screen.run()


@pytest.mark.parametrize("front_end", [at_a_terminal, on_a_display])
def test_the_work_is_done_one_frame_down(front_end, monkeypatch):
    depths = {}

    def poll():
        frame, files, line = sys._getframe(), [], None
        while frame:
            if frame.f_code.co_name == "evaluate":
                files, line = [], frame.f_locals["text"].strip()
            files.append(os.path.dirname(frame.f_code.co_filename))
            frame = frame.f_back
        depths[line] = files.count(os.path.dirname(terminal.__file__))

    monkeypatch.setattr(limits, "poll", poll)
    front_end(monkeypatch)
    assert [depths[line.split(":= ")[-1]] for line in LINES] == [1, 1]
