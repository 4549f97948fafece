"""Copy compiled packages to /lib on a board, with mpremote."""

import argparse
import subprocess
import sys
from pathlib import Path

# Runs on the board. Files of an older install must go: a .py would hide the .mpy beside it.
CLEAR = """
import os
def remove(path):
    if os.stat(path)[0] & 0x4000:
        for name in os.listdir(path):
            remove(path + "/" + name)
        os.rmdir(path)
    else:
        os.remove(path)
if "lib" not in os.listdir():
    os.mkdir("lib")
for name in os.listdir("lib"):
    if name in %r:
        remove("lib/" + name)
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packages", nargs="+", type=Path)
    parser.add_argument("--port", default="auto", help="the serial port (default: the first found)")
    options = parser.parse_args()
    for package in options.packages:
        if not (package / "__init__.mpy").exists():
            sys.exit(f"deploy: {package} is not a compiled package: run `make mpy`")
    clear = CLEAR % [package.name for package in options.packages]
    command = [sys.executable, "-m", "mpremote", "connect", options.port, "resume", "exec", clear]
    command += ["+", "cp", "-r", *map(str, options.packages), ":lib/"]
    if subprocess.run(command, check=False).returncode:
        sys.exit("deploy: mpremote failed")
    print("Copied. Reset the board before you import ucas.")


if __name__ == "__main__":
    main()
