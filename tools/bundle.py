"""Write the library as a few scripts of minified source, for calculators that take nothing else."""

import argparse
import sys
from pathlib import Path

from bundling.scripts import as_modules, as_pieces
from bundling.subset import REFUSAL, small_library
from passes.library import Library
from passes.pipeline import device_library
from toolchain import ROOT, BuildError

__all__ = ["small_library", "write_bundle"]

# A NumWorks stores 43,008 bytes in all, with the files' names and its own records.
SMALL_BYTES = 42000


def write_bundle(library: Library, folder: Path) -> dict[str, Path]:
    """Write ucas.py and ucas_*.py, and return the file of each group of modules."""
    is_small = REFUSAL in library
    scripts = as_pieces(library) if is_small else as_modules(library)
    size = sum(len(text) for _, text in scripts.values())
    if is_small and size > SMALL_BYTES:
        raise BuildError(f"the small bundle has {size} bytes, and may have {SMALL_BYTES}")
    folder.mkdir(parents=True, exist_ok=True)
    for stale in [*folder.glob("ucas_?.py"), *folder.glob("ucas_??.py")]:
        stale.unlink()
    paths = {module: folder / f"{name}.py" for module, (name, _) in scripts.items()}
    for module, (_, text) in scripts.items():
        paths[module].write_bytes(text.encode("ascii"))
    return paths


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "build" / "bundles")
    parser.add_argument("--parts", default="", help="of the full bundle (default: all)")
    options = parser.parse_args()
    for name, library in ("full", device_library(parts=options.parts)), ("small", small_library()):
        folder = options.out / name
        paths = write_bundle(library, folder).values()
        print(f"{folder}: {len(paths)} files, {sum(p.stat().st_size for p in paths)} bytes")


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(f"bundle: {error}")
