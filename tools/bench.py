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
from measure import footprint, integrals, speed
from measure.runs import case_lines, in_parallel, percentile
from passes.pipeline import device_library
from toolchain import ROOT, micropython_command

PAGE = ROOT / "docs" / "performance.md"
PLOT = ROOT / "docs" / "integrals.png"
INTEGRALS = ROOT.parent / "shared" / "cases" / "integrals.jsonl"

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
HEAPS = [("144k", ("textbook", "calculator")), ("272k", ("textbook", "calculator", "polynomials"))]

Rows = Iterator[tuple]


class Bench:
    """One method for each table. Each yields a heading row, then its rows."""

    def __init__(self, folder: Path, integral_cases: Path) -> None:
        self.folder = folder
        self.integral_cases = integral_cases
        self.native, self.bignum = folder / "mpy", folder / "big"
        self.files = build_library(self.native)
        self.bignum_files = build_library(self.bignum, bignum=True)
        self.plot_point: tuple[float, float, int] | None = None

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
        yield "the whole bignum build", _bytes(self.bignum_files.values())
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
        if self.integral_cases.exists():
            rows = self.integral_cases.read_text(encoding="utf-8").splitlines()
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
            for label, percent in ("median", 50), ("95th percentile", 95):
                ours, theirs = (percentile(side, percent) / 1000 for side in zip(*pairs))
                figures = (f"{value:.1f}" for value in (ours, theirs, theirs / ours))
                yield name, len(pairs), label, *figures

    def growth(self) -> Rows:
        yield "Line", "n", "ms at n", "ms at 10n", "Ratio"
        for name, (n, line) in speed.GROWTH.items():
            small, large = speed.micropython_micros(self.native, [line(n), line(10 * n)])
            cells = f"{small / 1000:.1f}", f"{large / 1000:.1f}", f"{large / max(small, 1):.0f}"
            yield name, n, *(cells if small and large else ("error",) * 3)

    def slowdown(self) -> Rows:
        yield "Cases", "Lines", "Median", "95th percentile", "Most"
        for name, step in ("textbook", 1), ("polynomials", 4):
            lines = case_lines(name)[::step]
            times = (speed.micropython_micros(build, lines) for build in (self.native, self.bignum))
            ratios = [slow / fast for fast, slow in _both(*times)]
            yield name, len(ratios), *(f"{percentile(ratios, p):.1f}" for p in (50, 95, 100))

    def integrals(self) -> Rows:
        rows = integrals.judge(self.native, self.integral_cases)
        yield "Kind", "Problems", "Right", "Wrong"
        for group in [*sorted({row["group"] for row in rows}), "all"]:
            statuses = [row["status"] for row in rows if group in (row["group"], "all")]
            share = 100 * statuses.count("right") / len(statuses)
            right = f"{statuses.count('right')} ({share:.1f}%)"
            yield group, len(statuses), right, statuses.count("wrong")
        self.plot_point = _bytes(self.files.values()) / 1000, share, len(rows)


TABLES = ("machine", "size", "heap", "fit", "frames", "time", "growth", "slowdown", "integrals")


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
    add("--integrals", type=Path, default=INTEGRALS, help="the judge's cases from Rubi's suites")
    add("--write-docs", action="store_true", help="also put the tables and the plot in docs/")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.integrals)
        for name in options.only:
            if name == "integrals" and not options.integrals.exists():
                print(f"integrals: not measured, as there is no {options.integrals}")
                continue
            table = markdown(getattr(bench, name)())
            print(f"{name}\n\n{table}", flush=True)
            if options.write_docs:
                write_table(name, table)
    if options.write_docs and bench.plot_point:
        integrals.plot(*bench.plot_point, PLOT)


if __name__ == "__main__":
    main()
