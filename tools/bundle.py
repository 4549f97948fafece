"""Write the library as loose files of minified source, for calculators that take nothing else."""

import argparse
import sys
from pathlib import Path

import python_minifier

from passes import layout
from passes.library import Library
from passes.names import SOURCE
from passes.pipeline import device_library, to_source
from passes.rename import rename
from passes.restrict import restrict
from toolchain import ROOT, BuildError

SMALL_BYTES = 40 * 1024
SMALL_HEAP = "80k"
SMALL_COMMANDS = {"diff", "expand", "cancel", "gcd", "factor", "solve"}
SMALL_LEFT_OUT: set[str] = set()


def small_library() -> Library:
    """The part of the library that the small bundle holds."""
    library = device_library()
    restrict(library, SMALL_COMMANDS, SMALL_LEFT_OUT, "it is in the full bundle")
    return library


def write_bundle(library: Library, folder: Path) -> dict[str, Path]:
    """Write ucas.py and ucas_*.py, and return the file of each module.

    Modules are not merged: a calculator compiles a file whole, in the heap.
    """
    rename(library, SOURCE)
    files = layout.as_loose_files(library, layout.short_names(library))
    folder.mkdir(parents=True, exist_ok=True)
    for stale in [*folder.glob("ucas_?.py"), *folder.glob("ucas_??.py")]:
        stale.unlink()
    paths = {module: folder / f"{files[module]}.py" for module in library}
    for module, path in paths.items():
        path.write_text(_minify(to_source(library[module])), encoding="utf-8")
    return paths


def _minify(text: str) -> str:
    """Take out the spaces. The names are short already."""
    return python_minifier.minify(text, rename_locals=False, hoist_literals=False) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "build" / "bundles")
    out = parser.parse_args().out
    for name, library in ("full", device_library()), ("small", small_library()):
        paths = write_bundle(library, out / name).values()
        print(f"{out / name}: {len(paths)} files, {sum(p.stat().st_size for p in paths)} bytes")


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(f"bundle: {error}")
