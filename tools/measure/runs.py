"""Read the regression cases, and run lines on a build in a process of their own."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from toolchain import ROOT, micropython_command

CASES = ROOT / "host_tests" / "cases"
DEVICE = ROOT / "tools" / "device"
AMPLE_HEAP = "2m"

Item = TypeVar("Item")
Result = TypeVar("Result")


def read_cases(name: str) -> list[dict]:
    """The cases in one file, such as "textbook"."""
    text = (CASES / f"{name}.jsonl").read_text(encoding="utf-8")
    return [json.loads(row) for row in text.split("\n") if row]


def case_lines(*names: str) -> list[str]:
    """The calculator lines in these files of cases."""
    return [case["line"] for name in names for case in read_cases(name)]


def run_script(
    script: str,
    library: Path,
    lines: list[str],
    heap: str | None,
    seconds: float = 1800,
    under: Iterable[str] = (),
) -> list[str]:
    """What a script in tools/device prints for these lines: on MicroPython, or CPython if no heap.

    If the process dies or runs out of time, the rows that it printed are all there is.
    `under` is a command, such as valgrind, that is to run the interpreter.
    """
    path = str(DEVICE / script)
    command = micropython_command(heap, path) if heap else [sys.executable, "-uSB", path]
    variables = {"MICROPYPATH": str(library), "PYTHONPATH": str(library), "PYTHONUTF8": "1"}
    try:
        output = subprocess.run(
            [*under, *command],
            input="".join(line.encode().hex() + "\n" for line in lines).encode(),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env=os.environ | variables,
            timeout=seconds,
            check=False,
        ).stdout
    except subprocess.TimeoutExpired as late:
        output = late.stdout or b""
    return output.decode(errors="replace").split("\n")[:-1]


def answers(library: Path, lines: list[str], heap: str | None = AMPLE_HEAP) -> list[str]:
    """The printed answer to each line, all from one process."""
    return run_script("answer.py", library, lines, heap)


def in_parallel(function: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """Map a function that spends its time in a process of its own."""
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(function, items))


def percentile(values: Iterable[float], percent: int) -> float:
    """The value that this share of the others do not exceed."""
    ordered = sorted(values)
    return ordered[min(len(ordered) * percent // 100, len(ordered) - 1)]
