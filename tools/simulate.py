"""Run the screen app on MicroPython, type at it, and save its display as a PNG.

In a LINE, {up} {down} {left} {right} {home} {end} {backspace} {delete} {pageup} {pagedown} and
{cancel} are keys. Enter follows each line, unless it ends with {wait} or with a page key.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

from build import build_app, build_library
from toolchain import PICO_HEAP, ROOT, BuildError, has_long_integers, micropython_command

DEVICE_SIDE = ROOT / "tools" / "device" / "screen.py"
# What a terminal sends for each key.
KEYS = {
    "up": "\x1b[A",
    "down": "\x1b[B",
    "right": "\x1b[C",
    "left": "\x1b[D",
    "home": "\x1b[H",
    "end": "\x1b[F",
    "delete": "\x1b[3~",
    "pageup": "\x1b[5~",
    "pagedown": "\x1b[6~",
    "backspace": "\x7f",
    "cancel": "\x03",
    "wait": "",
}
# The paper, the ink, the fainter ink and the accent.
LCD = bytes.fromhex("fbfaf5 14181f 6b7585 c8372d")
OLED = bytes.fromhex("05080d 9fe3ff 9fe3ff 9fe3ff")


def keystrokes(lines: list[str]) -> bytes:
    """The bytes that typing these lines sends."""
    typed = "".join(line + "\r" * (not re.search(r"{(wait|page\w+)}$", line)) for line in lines)
    return re.sub(r"{(\w+)}", lambda key: KEYS.get(key[1], key[0]), typed).encode()


def simulate(
    library: Path, lines: list[str], size: tuple[int, int], scale: int = 1, heap: str = PICO_HEAP
) -> list[Image.Image]:
    """Every frame that the app shows. A pixel is 0 to 3: paper, ink, faint or accent."""
    with tempfile.TemporaryDirectory() as scratch:
        frames = Path(scratch) / "frames"
        arguments = [str(item) for item in (DEVICE_SIDE, *size, scale, frames)]
        done = subprocess.run(
            micropython_command(heap, *arguments),
            input=keystrokes(lines),
            capture_output=True,
            env=os.environ | {"MICROPYPATH": f"{library}:.frozen"},
            check=False,
        )
        if done.returncode:
            raise BuildError("the app stopped:\n" + (done.stdout + done.stderr).decode())
        # framebuf puts the leftmost of a byte's four pixels in the low bits, and PIL in the high.
        mirrored = bytes(sum((b >> k & 3) << 6 - k for k in (0, 2, 4, 6)) for b in range(256))
        data = frames.read_bytes().translate(mirrored)
    length = (size[0] + 3) // 4 * size[1]
    starts = range(0, len(data), length)
    return [Image.frombytes("P", size, data[k : k + length], "raw", "P;2") for k in starts]


def _size(text: str) -> tuple[int, int]:
    found = re.fullmatch(r"(\d+)[x×](\d+)", text)
    if not found or int(found[1]) < 64 or int(found[2]) < 32:
        raise argparse.ArgumentTypeError("write WIDTHxHEIGHT, at least 64x32")
    return int(found[1]), int(found[2])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("lines", nargs="*", metavar="LINE")
    add("--size", type=_size, default=(320, 240), help="default: 320x240; smaller is monochrome")
    add("--scale", type=int, choices=(1, 2, 3), default=1, help="the app's own scale")
    add("--zoom", type=int, choices=range(1, 9), default=2, help="of the picture (default: 2)")
    add("--heap", default=PICO_HEAP, help=f"default: {PICO_HEAP}")
    add("--lib", type=Path, help="a folder with ucas and ucas_app compiled (default: compile them)")
    add("--out", type=Path, default=Path("screen.png"), help="default: screen.png")
    options = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory() as folder:
        library = options.lib or Path(folder)
        if not options.lib:
            build_library(library, bignum=not has_long_integers())
            build_app(library)
        picture = simulate(library, options.lines, options.size, options.scale, options.heap)[-1]
    picture.putpalette(LCD if picture.width >= 320 else OLED)
    zoomed = picture.width * options.zoom, picture.height * options.zoom
    picture.resize(zoomed, Image.Resampling.NEAREST).save(options.out, optimize=True)


if __name__ == "__main__":
    try:
        main()
    except (BuildError, OSError) as error:
        sys.exit(f"simulate: {error}")
