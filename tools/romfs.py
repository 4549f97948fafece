"""Pack compiled packages into a ROMFS image, from which MicroPython runs them in place."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from toolchain import BuildError


def write_image(packages: list[Path], image: Path) -> None:
    """Write the image with mpremote. The packages go at its top, which a board mounts as /rom."""
    image.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as root:
        for package in packages:
            shutil.copytree(package, Path(root) / package.name)
        command = [sys.executable, "-m", "mpremote", "romfs", "-o", str(image), "build", root]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        raise BuildError(f"mpremote failed:\n{done.stdout}{done.stderr}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packages", nargs="+", type=Path)
    parser.add_argument("--out", type=Path, required=True)
    options = parser.parse_args()
    write_image(options.packages, options.out)
    print(f"{options.out}: {options.out.stat().st_size} bytes")


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(f"romfs: {error}")
