"""Print the compiled bytes of each module of the library, and the total."""

import tempfile
from pathlib import Path

from build import build_library


def sizes(files: dict[str, Path]) -> dict[str, int]:
    """The bytes of each module of a build."""
    return {module: path.stat().st_size for module, path in sorted(files.items())}


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        measured = sizes(build_library(Path(folder)))
    for module, size in [*measured.items(), ("total", sum(measured.values()))]:
        print(f"{size:7}  {module}")


if __name__ == "__main__":
    main()
