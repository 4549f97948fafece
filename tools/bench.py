"""Measure size, heap, stack and time, and print the tables that docs/performance.md holds."""

import argparse
import json
import os
import platform
import re
import subprocess
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from build import build_library
from bundle import small_library, write_bundle
from measure import footprint, instructions, integrals, speed
from measure.runs import case_lines, in_parallel, percentile
from passes.pipeline import device_library
from toolchain import ROOT, micropython_command

PAGE = ROOT / "docs" / "performance.md"
PLOT = ROOT / "docs" / "integrals.png"
SHARED_CASES = ROOT.parent / "shared" / "cases"
INTEGRALS = [SHARED_CASES / "integrals.jsonl", SHARED_CASES / "next" / "integrals-other-half.jsonl"]

TASKS = [
    "1/3 + 2^100",
    footprint.DIFF_LINE,
    "expand((x+y+1)^6)",
    "gcd(x^6-1, x^4-1)",
    "factor(x^12-1)",
    "simplify(sin(x)^2 + cos(x)^2)",
    "solve(x^3 - 2x + 1, x)",
    "groebner([x^2+y^2-1, x*y-1], x, y)",
    "series(tan(x), x, 0, 8)",
    "limit((1+1/x)^x, x, oo)",
    "integrate(1/(x^3+1), x)",
    "integrate(x^2*exp(x)*sin(x), x)",
    "integrate(sqrt(1-x^2), x)",
]
# Each runs out of SHORT_WORK, in a different part of the library.
SHORT_WORK = 10_000
ENDLESS = [
    "factorint(2^128+1)",
    "N(pi, 2000)",
    "factor(x^60+x^7+1)",
    "expand((x+y+z+1)^20)",
    "diff(tan(x)/(1+x^2), x, 12)",
    "series(tan(sin(x))/cos(x), x, 0, 40)",
    "nroots(sin(x^2) = x/9, x, 0, 20)",
    "simplify(sin(7x)^2/(1+cos(3x)) + tan(2x)^3)",
    "integrate(sin(x)^40*exp(x)*x^5, x)",
]
COUNTED_STEP = 5  # valgrind is about a hundred times slower, so it sees only every fifth case.
COUNTED_WORK = 40_000  # It stops the longest of them, well past the 95th percentile.
HEAPS = [("144k", ("textbook", "calculator")), ("272k", ("textbook", "calculator", "polynomials"))]

PERCENTILES = ("median", 50), ("95th percentile", 95)

Rows = Iterator[tuple]


class Bench:
    """One method for each table. Each yields a heading row, then its rows."""

    def __init__(self, folder: Path, integral_cases: list[Path]) -> None:
        self.folder = folder
        self.integral_cases = integral_cases
        self.native = folder / "mpy"
        self.files = build_library(self.native)
        self.plot_point: tuple[float, float, int] | None = None

    def _bignum(self) -> tuple[Path, dict[str, Path]]:
        """The folder and the files of the bignum build, which only two tables need."""
        return self.folder / "big", build_library(self.folder / "big", bignum=True)

    def machine(self) -> Rows:
        command = micropython_command("64k", "-c", "import sys; print(sys.version.split('; ')[1])")
        yield "Measured with", ""
        yield "Processor", f"{_processor()}, {os.cpu_count()} cores"
        yield "MicroPython", subprocess.check_output(command, text=True).strip()
        yield "CPython and SymPy", f"{platform.python_version()} and {speed.sympy.__version__}"

    def size(self) -> Rows:
        yield "Part", "Bytes"
        core = footprint.loaded_files(self.native, [])
        yield from footprint.bytes_by_part(self.files, core).items()
        yield "**the whole library**", _bytes(self.files.values())
        line = footprint.DIFF_LINE
        yield f"loaded by `{line}`", footprint.loaded_bytes(self.native, line)
        yield "the whole bignum build", _bytes(self._bignum()[1].values())
        apart = build_library(self.folder / "apart", bignum=True, merged=False)
        yield "in it, `bignum.py`", _bytes([apart["arith.bignum"]])
        yield "in it, `bignum_operators.py`", _bytes([apart["arith.bignum_operators"]])
        for name, library in ("full", device_library()), ("small", small_library()):
            paths = write_bundle(library, self.folder / name)
            yield f"the {name} bundle, as text", _bytes(paths.values())

    def heap(self) -> Rows:
        yield "Line", "Smallest heap, KB"
        needs = in_parallel(lambda line: footprint.smallest_heap(self.native, line), TASKS)
        yield from ((f"`{line}`", need) for line, need in zip(TASKS, needs, strict=True))

    def fit(self) -> Rows:
        yield "Heap", "Cases", "Count", "That fit"
        for heap, names in HEAPS:
            lines = case_lines(*names)
            misfits = footprint.misfits(self.native, lines, heap)
            yield heap, ", ".join(names), len(lines), len(lines) - len(misfits)

    def frames(self) -> Rows:
        yield "Cases", "Median", "95th percentile", "Most"
        sets = {name: case_lines(name) for name in ("textbook", "calculator", "towers")}
        if self.integral_cases:
            rows = self.integral_cases[0].read_text(encoding="utf-8").splitlines()
            sets["every fifth of Rubi's integrals"] = [json.loads(r)["line"] for r in rows[::5]]
        for name, lines in sets.items():
            depths = footprint.frames(lines)
            yield name, *(percentile(depths, percent) for percent in (50, 95, 100))

    def time(self) -> Rows:
        yield "Cases", "Lines", "At", "ucas, ms", "SymPy, ms", "Times as fast"
        for name in "textbook", "polynomials":
            lines = case_lines(name)
            pairs = _both(
                speed.micropython_micros(self.native, lines), map(speed.sympy_micros, lines)
            )
            for label, percent in PERCENTILES:
                ours, theirs = (percentile(side, percent) / 1000 for side in zip(*pairs))
                figures = (f"{value:.1f}" for value in (ours, theirs, theirs / ours))
                yield name, len(pairs), label, *figures

    def instructions(self) -> Rows:
        yield "Line", "Cold, millions", "Warm, millions", "Cold on a Pico, s"
        for line, count in zip(TASKS, instructions.count(self.native, TASKS), strict=True):
            yield f"`{line}`", *(f"{n / 1e6:.1f}" for n in count), f"{count.pico_seconds():.2f}"

    def pico(self) -> Rows:
        yield "At", "Cold, millions", "Warm, millions", "Cold on a Pico, s"
        lines = case_lines("textbook", "calculator")[::COUNTED_STEP]
        counts = instructions.count(self.native, lines, COUNTED_WORK)
        for label, percent in PERCENTILES:
            millions = (f"{percentile(side, percent) / 1e6:.1f}" for side in zip(*counts))
            seconds = percentile((count.pico_seconds() for count in counts), percent)
            yield f"{label} of {len(lines)} lines", *millions, f"{seconds:.2f}"

    def work(self) -> Rows:
        yield "Line", "Instructions for a unit"
        counts = instructions.count(self.native, ENDLESS, SHORT_WORK)
        for line, count in zip(ENDLESS, counts, strict=True):
            yield f"`{line}`", round(count.warm // SHORT_WORK, -2)

    def growth(self) -> Rows:
        yield "Line", "n", "ms at n", "ms at 10n", "Ratio"
        for name, (n, line) in speed.GROWTH.items():
            small, large = speed.micropython_micros(self.native, [line(n), line(10 * n)], "4m")
            cells = f"{small / 1000:.1f}", f"{large / 1000:.1f}", f"{large / max(small, 1):.0f}"
            yield name, n, *(cells if small and large else ("error",) * 3)

    def slowdown(self) -> Rows:
        yield "Cases", "Lines", "Median", "95th percentile", "Most"
        builds = self.native, self._bignum()[0]
        for name, step in ("textbook", 1), ("polynomials", 4):
            lines = case_lines(name)[::step]
            times = (speed.micropython_micros(build, lines) for build in builds)
            ratios = [slow / fast for fast, slow in _both(*times)]
            yield name, len(ratios), *(f"{percentile(ratios, p):.1f}" for p in (50, 95, 100))

    def integrals(self) -> Rows:
        judged = in_parallel(lambda cases: integrals.judge(self.native, cases), self.integral_cases)
        rows = [row for part in judged for row in part]
        yield "Kind", "Problems", "Right", "Wrong"
        kinds = sorted({row["group"] for row in rows})
        groups = {kind: [row for row in rows if row["group"] == kind] for kind in kinds}
        if len(judged) > 1:
            groups |= {f"`{path.name}`": part for path, part in zip(self.integral_cases, judged)}
        for group, members in (groups | {"all": rows}).items():
            statuses = [row["status"] for row in members]
            share = 100 * statuses.count("right") / len(statuses)
            right = f"{statuses.count('right')} ({share:.1f}%)"
            yield group, len(statuses), right, statuses.count("wrong")
        self.plot_point = _bytes(self.files.values()) / 1000, share, len(rows)


COUNTED = ("instructions", "pico", "work")  # These need valgrind.
TABLES = (
    "machine",
    "size",
    "heap",
    "fit",
    "frames",
    "time",
    *COUNTED,
    "growth",
    "slowdown",
    "integrals",
)


def _bytes(paths: Iterable[Path]) -> int:
    return sum(path.stat().st_size for path in paths)


def _both(first: Iterable[int], second: Iterable[int]) -> list[tuple[int, int]]:
    """The pairs of times for the lines that both sides answered."""
    return [pair for pair in zip(first, second, strict=True) if all(pair)]


def _processor() -> str:
    details = Path("/proc/cpuinfo")
    models = re.findall(r"model name\s*: (.+)", details.read_text()) if details.exists() else []
    return models[0] if models else platform.machine()


def markdown(rows: Rows) -> str:
    """A table whose first row is its heading."""
    heading, *body = [[f"{c:,}" if isinstance(c, int) else str(c) for c in row] for row in rows]
    return "".join(f"| {' | '.join(row)} |\n" for row in [heading, ["---"] * len(heading), *body])


def write_table(name: str, table: str) -> None:
    """Replace the table that follows the comment <!-- name --> on the page."""
    pattern = rf"(<!-- {name} -->\n\n)(\|.*\n)+"
    page = PAGE.read_text(encoding="utf-8")
    PAGE.write_text(re.sub(pattern, lambda found: found[1] + table, page), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--only", nargs="+", choices=TABLES, default=TABLES, help="measure only these tables")
    add("--integrals", nargs="+", type=Path, default=INTEGRALS, help="cases from Rubi's suites")
    add("--write-docs", action="store_true", help="also put the tables and the plot in docs/")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), [path for path in options.integrals if path.exists()])
        for name in options.only:
            if name == "integrals" and not bench.integral_cases:
                print(f"integrals: not measured, as there is no {options.integrals[0]}")
                continue
            if name in COUNTED and not instructions.can_count():
                print(f"{name}: not measured, as valgrind is not installed")
                continue
            table = markdown(getattr(bench, name)())
            print(f"{name}\n\n{table}", flush=True)
            if options.write_docs:
                write_table(name, table)
    if options.write_docs and bench.plot_point:
        integrals.plot(*bench.plot_point, PLOT)


if __name__ == "__main__":
    main()
