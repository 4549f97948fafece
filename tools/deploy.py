"""Copy compiled packages to /lib on a board, with mpremote."""

import argparse
import subprocess
import sys
from pathlib import Path

# Runs on the board. Files of an older install must go: a .py would hide the .mpy beside it.
# They go only if the new ones will fit, where each takes whole blocks.
MAKE_ROOM = """
import os
def walk(path):
    status = os.stat(path)
    is_folder = status[0] & 0x4000
    for name in os.listdir(path) if is_folder else ():
        yield from walk(path + "/" + name)
    yield path, is_folder, 0 if is_folder else status[6]
def space(size):
    return -(-size // disk[1]) * disk[1]
if "lib" not in os.listdir():
    os.mkdir("lib")
disk = os.statvfs("lib")
older = ["lib/" + name for name in os.listdir("lib") if name in %r]
room = disk[1] * disk[3] + sum(space(file[2]) for path in older for file in walk(path))
need = sum(map(space, %r))
if need > room:
    raise OSError("%%d KB needed, %%d KB free: choose fewer PARTS" %% (need >> 10, room >> 10))
for folder in older:
    for path, is_folder, _ in walk(folder):
        (os.rmdir if is_folder else os.remove)(path)
"""


def script_to_make_room(packages: list[Path]) -> str:
    """The code that readies a board for these packages, or fails if they cannot fit."""
    sizes = [path.stat().st_size for package in packages for path in package.iterdir()]
    return MAKE_ROOM % ([package.name for package in packages], sizes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packages", nargs="+", type=Path)
    parser.add_argument("--port", default="auto", help="the serial port (default: the first found)")
    options = parser.parse_args()
    for package in options.packages:
        if not (package / "__init__.mpy").exists():
            sys.exit(f"deploy: {package} is not a compiled package: run `make mpy`")
    command = [sys.executable, "-m", "mpremote", "connect", options.port, "resume"]
    command += ["exec", script_to_make_room(options.packages)]
    command += ["+", "cp", "-r", *map(str, options.packages), ":lib/"]
    if subprocess.run(command, check=False).returncode:
        sys.exit("deploy: mpremote failed")
    print("Copied. Reset the board before you import ucas.")


if __name__ == "__main__":
    main()
