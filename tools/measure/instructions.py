"""Instructions executed, counted by valgrind: a measure that the machine's load does not change."""

import re
import shutil
import tempfile
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from toolchain import PICO_HEAP

from .runs import in_parallel, run_script

MARKS_PER_LINE = 4  # See tools/device/marked.py.
PROCESSES = 2  # Not one for each core: what went before a line changes its count a little.

# A Cortex-M0+'s instructions for each one counted here; docs/performance.md has the method.
THUMB_PER_COMPUTING = 0.93
THUMB_PER_LOADING = 2.7
CYCLES_PER_THUMB = 1.7
PICO_HERTZ = 125e6


class Count(NamedTuple):
    """The instructions of one line, with no part loaded and with those that it needs."""

    cold: int
    warm: int

    def pico_seconds(self) -> float:
        """An estimate of the time of the cold run on a Raspberry Pi Pico."""
        loading = max(0, self.cold - self.warm)
        thumb = THUMB_PER_COMPUTING * (self.cold - loading) + THUMB_PER_LOADING * loading
        return thumb * CYCLES_PER_THUMB / PICO_HERTZ


def can_count() -> bool:
    """Whether valgrind is installed."""
    return shutil.which("valgrind") is not None


def count(build: Path, lines: list[str], work: int | None = None) -> list[Count]:
    """The instructions that MicroPython takes to answer and print each line in a Pico's heap.

    `work`, if given, is the value for `limits.work`.
    """
    size = -(-len(lines) // PROCESSES)
    shares = [lines[start : start + size] for start in range(0, len(lines), size)]
    return [*chain(*in_parallel(lambda share: _count(build, share, work), shares))]


def _count(build: Path, lines: list[str], work: int | None) -> list[Count]:
    """Do the same in one process."""
    with tempfile.TemporaryDirectory() as folder:
        counter = ["env", f"UCAS_WORK={work or ''}"]
        counter += ["valgrind", "--quiet", "--tool=callgrind", "--trace-children=yes"]
        counter += ["--dump-before=getcwd", f"--callgrind-out-file={folder}/n"]
        rows = run_script("marked.py", build, lines, PICO_HEAP, under=counter)
        faults = [row for row in rows if "internal error" in row]
        if faults or len(rows) != len(lines):
            raise RuntimeError(f"MicroPython failed under valgrind: {faults or rows[-3:]}")
        dumps = sorted(Path(folder).glob("n.*"), key=lambda path: int(path.suffix[1:]))
        totals = [_total(dump) for dump in dumps[-MARKS_PER_LINE * len(lines) :]]
    return list(map(Count, totals[1::MARKS_PER_LINE], totals[3::MARKS_PER_LINE]))


def _total(dump: Path) -> int:
    """The instructions between two marks."""
    return int(re.findall(r"^totals: (\d+)", dump.read_text(), re.MULTILINE)[0])
