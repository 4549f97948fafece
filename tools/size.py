"""Print the bytes of each compiled file of the library, the modules in it, and the total."""

import tempfile
from pathlib import Path

from build import build_library


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        files = build_library(Path(folder))
        sizes = {modules: path.stat().st_size for modules, path in files.items()}
    for modules in sorted(files, key=lambda modules: modules.split()[-1]):
        print(f"{sizes[modules]:7}  {files[modules].name:13} {modules}")
    print(f"{sum(sizes.values()):7}  total")


if __name__ == "__main__":
    main()
