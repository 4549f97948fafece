"""Integrals solved, by the judge, and their plot against size beside other systems'."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from matplotlib.figure import Figure

from toolchain import PICO_HEAP, ROOT, micropython_command

JUDGE = ROOT / "host_tests" / "judge" / "judge"
SECONDS = 10
ELEMENTARY_GROUPS = "^(rational|transcendental|algebraic|mixed)$"

# Name, kilobytes, percentage right of the 1,760 elementary problems in Rubi's independent suites.
PEERS = [
    ("Eigenmath\n(C, on a Cortex-M4)", 125, 22.8),
    ("Giac 1.9 on a desktop\n(size: KhiCAS, its least)", 2200, 89.8),
    ("SymPy 1.14\n(source; sample of 294)", 16600, 70.1),
]
FRICAS = 95.1


def judge(build: Path, cases: Path) -> list[dict]:
    """The judge's row for each case with an elementary answer, in a Pico's heap."""
    with tempfile.TemporaryDirectory() as folder:
        rows = Path(folder) / "rows.jsonl"
        command = [sys.executable, str(JUDGE), str(cases), "--lib", str(build), "--json", str(rows)]
        command += ["--micropython", micropython_command(PICO_HEAP)[0], "--heap", PICO_HEAP]
        command += ["--seconds", str(SECONDS), "--only", ELEMENTARY_GROUPS]
        # Its status is not checked, since a wrong answer belongs in the table.
        subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
        return [json.loads(row) for row in rows.read_text().splitlines()]


def plot(kilobytes: float, percent: float, count: int, path: Path) -> None:
    """Draw ucas among its peers."""
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    ours = (f"ucas, in a {PICO_HEAP} heap\n({count:,} problems)", kilobytes, percent)
    for name, size, right in [*PEERS, ours]:
        colour = "#c0392b" if name.startswith("ucas") else "#34495e"
        axes.plot(size, right, "o", color=colour, markersize=8)
        axes.annotate(
            name, (size, right), (0, -9), textcoords="offset points", ha="center", va="top", size=9
        )
    axes.axhline(FRICAS, color="#7f8c8d", linestyle=":")
    axes.text(55000, FRICAS + 1, "FriCAS 1.3.8, a desktop system", ha="right", size=9)
    axes.set(xscale="log", xlim=(25, 60000), ylim=(0, 105), xlabel="Size", ylabel="Right (%)")
    axes.set_xticks([100, 1000, 10000], ["100 KB", "1 MB", "10 MB"])
    axes.set_title("Elementary integrals from Rubi's independent suites")
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(path, dpi=110)
