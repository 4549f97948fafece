"""Instructions executed, counted by valgrind: a measure that the machine's load does not change."""

import re
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

from toolchain import PICO_HEAP

from .runs import run_script

MARKS_PER_LINE = 4  # See tools/device/marked.py.

# docs/performance.md says where these come from.
THUMB_PER_X86 = 1.0
CYCLES_PER_THUMB = 1.7
PICO_HERTZ = 125e6


class Count(NamedTuple):
    """The instructions of one line, with no part loaded and with those that it needs."""

    cold: int
    warm: int


def can_count() -> bool:
    """Whether valgrind is installed."""
    return shutil.which("valgrind") is not None


def count(build: Path, lines: list[str]) -> list[Count]:
    """The instructions that MicroPython takes to answer and print each line in a Pico's heap."""
    with tempfile.TemporaryDirectory() as folder:
        counter = ["valgrind", "--quiet", "--tool=callgrind", "--trace-children=yes"]
        counter += ["--dump-before=getcwd", f"--callgrind-out-file={folder}/n"]
        rows = run_script("marked.py", build, lines, PICO_HEAP, under=counter)
        if len(rows) != len(lines):
            raise RuntimeError(f"MicroPython stopped under valgrind: {rows[-3:]}")
        dumps = sorted(Path(folder).glob("n.*"), key=lambda path: int(path.suffix[1:]))
        totals = [_total(dump) for dump in dumps[-MARKS_PER_LINE * len(lines) :]]
    return list(map(Count, totals[1::MARKS_PER_LINE], totals[3::MARKS_PER_LINE]))


def _total(dump: Path) -> int:
    """The instructions between two marks."""
    return int(re.findall(r"^totals: (\d+)", dump.read_text(), re.MULTILINE)[0])


def pico_seconds(instructions: float) -> float:
    """An estimate of the time that these instructions of x86-64 stand for on a Pico."""
    return instructions * THUMB_PER_X86 * CYCLES_PER_THUMB / PICO_HERTZ
