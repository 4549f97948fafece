"""The simulator's side on MicroPython: keys come from standard input, frames go to a file.

Arguments: the width, the height, the scale, and the file. A frame has two bits for each pixel.
"""

import sys

import framebuf

from ucas_app.keys import CANCEL, SerialKeys
from ucas_app.screen import Screen

width, height, scale = map(int, sys.argv[1:4])
pixels = bytearray((width + 3) // 4 * height)
frames = open(sys.argv[4], "wb")
serial = SerialKeys(sys.stdin.buffer)
held = []  # type: list


class Display(framebuf.FrameBuffer):
    def show(self) -> None:
        frames.write(pixels)


def keys() -> str:
    """Type as a patient person does: while the app is busy, press nothing but Ctrl-C."""
    if not held:
        held.append(serial() or None)
    if held[0] is None:
        if screen.is_busy:
            return ""
        frames.close()
        sys.exit()
    return held.pop() if held[0] == CANCEL or not screen.is_busy else ""


display = Display(pixels, width, height, framebuf.GS2_HMSB)
screen = Screen(display, width, height, keys, (0, 1, 2, 3), scale, None)
screen.run()
frames.close()
