"""Ready the compiled library for firmware/manifest.py to freeze.

A firmware build names a frozen module after the source file that its .mpy records. The files
that boards load save those bytes, so this writes copies that have them.
"""

import argparse
import shutil
import sys
from pathlib import Path

from bytecode import mpyfile
from bytecode.code import Function
from toolchain import BuildError


def write_frozen(package: Path, out: Path) -> None:
    """Copy a compiled package into `out`, each file with its name in it."""
    files = {path.stem: path.read_bytes() for path in package.glob("*.mpy")}
    if not files.get("__init__", b"").startswith(mpyfile.MAGIC):
        raise BuildError("only MicroPython's files of version 6 can be frozen: drop MPY_VERSION")
    folder = out / package.name
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for name, data in files.items():
        named = mpyfile.write(data, _with_plain_names(data), f"{package.name}/{name}.py")
        (folder / f"{name}.mpy").write_bytes(named)


def _with_plain_names(data: bytes) -> Function:
    """Read a module. The optimiser names things by any string, but a firmware puts them in C."""
    module = mpyfile.read(data)
    for function in module.walk():
        names = [function.name, *function.parameters]
        function.name, *function.parameters = (n if n.isidentifier() else "_" for n in names)
    return module


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("package", type=Path)
    parser.add_argument("--out", type=Path, required=True)
    options = parser.parse_args()
    try:
        write_frozen(options.package, options.out)
    except BuildError as error:
        sys.exit(f"freeze: {error}")
