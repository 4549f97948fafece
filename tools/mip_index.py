"""Write compiled packages as a folder that any web server can offer to `mip`.

It is an index, which every `mip` reads, and it has a package.json for `mpremote mip install`.
"""

import argparse
import hashlib
import json
import shutil
from pathlib import Path

from package_json import library_version, source_files

NAME = "ucas"
HASH_DIGITS = 16


def write_index(packages: list[Path], out: Path) -> None:
    """Write the index. Firmware that loads no compiled files finds the source in it."""
    compiled = {
        f"{package.name}/{path.name}": path
        for package in packages
        for path in sorted(package.glob("*.mpy"))
    }
    for folder in "file", "package":
        shutil.rmtree(out / folder, ignore_errors=True)
    mpy_version = str(compiled[f"{NAME}/__init__.mpy"].read_bytes()[1])
    for kind, files in (mpy_version, compiled), ("py", source_files()):
        hashes = [[target, _store(path, out)] for target, path in files.items()]
        for release in "latest", library_version():
            _write_json(out / "package" / kind / NAME / f"{release}.json", v=1, hashes=hashes)
    urls = [[target, _address(_store(path, out))] for target, path in compiled.items()]
    _write_json(out / "package.json", urls=urls)


def _address(digest: str) -> str:
    return f"file/{digest[:2]}/{digest}"


def _store(path: Path, out: Path) -> str:
    """Copy a file to where `mip` looks for its hash, and return the hash."""
    digest = hashlib.sha256(path.read_bytes()).hexdigest()[:HASH_DIGITS]
    target = out / _address(digest)
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(path, target)
    return digest


def _write_json(path: Path, **fields: object) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    text = json.dumps({"version": library_version(), **fields}, separators=(",", ":"))
    path.write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packages", nargs="+", type=Path)
    parser.add_argument("--out", type=Path, required=True)
    options = parser.parse_args()
    write_index(options.packages, options.out)
