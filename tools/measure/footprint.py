"""Bytes of file, heap and stack: what decides whether ucas fits a device."""

from collections import Counter
from pathlib import Path

from passes.pipeline import SOURCE

from .runs import answers, in_parallel, run_script

DIFF_LINE = "diff(sin(x)^2, x)"


def bytes_by_part(files: dict[str, Path], core: set[str]) -> dict[str, int]:
    """The compiled bytes of the core, of each subpackage, and of the other modules."""
    parts: Counter[str] = Counter()
    for modules, path in files.items():
        folder, dot, _ = modules.split()[-1].partition(".")
        part = f"`{folder}/`" if dot else "other modules, loaded on demand"
        parts["core, loaded by `import ucas`" if path.name in core else part] += path.stat().st_size
    return dict(parts.most_common())


def loaded_files(build: Path, lines: list[str]) -> set[str]:
    """The names of the compiled files that importing ucas and answering these lines loads."""
    return {Path(row).name for row in run_script("loaded.py", build, lines, "1m")}


def loaded_bytes(build: Path, line: str) -> int:
    """The bytes of the compiled files that one line loads."""
    return sum((build / "ucas" / name).stat().st_size for name in loaded_files(build, [line]))


def fits(build: Path, line: str, answer: str, heap: str) -> bool:
    """Whether a fresh process with this heap gives the answer that an ample heap gives."""
    return run_script("answer.py", build, [line], heap, seconds=60) == [answer]


def misfits(build: Path, lines: list[str], heap: str) -> list[str]:
    """The lines that need more than this heap."""
    cases = zip(lines, answers(build, lines), strict=True)
    verdicts = in_parallel(lambda case: fits(build, *case, heap), cases)
    return [line for line, verdict in zip(lines, verdicts, strict=True) if not verdict]


def smallest_heap(build: Path, line: str) -> int:
    """The heap in KB that a line needs, by bisection."""
    [answer] = answers(build, [line])
    too_small, enough = 16, 1024
    while enough - too_small > 1:
        middle = (too_small + enough) // 2
        if fits(build, line, answer, f"{middle}k"):
            enough = middle
        else:
            too_small = middle
    return enough


def frames(lines: list[str]) -> list[int]:
    """The most Python frames alive at once for each line, with its parts loaded already."""
    return [int(row) for row in run_script("frames.py", SOURCE.parent, lines, None)]
