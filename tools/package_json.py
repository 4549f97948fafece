"""Write package.json, the list of source files that `mip` installs, from the files in the tree."""

import json
import re
from pathlib import Path

from build import app_sources
from passes.operators import BIGNUM_MODULES
from passes.pipeline import SOURCE
from toolchain import ROOT


def library_version() -> str:
    """The library's `__version__`."""
    return re.findall(r'__version__ = "(.+)"', (SOURCE / "__init__.py").read_text("utf-8"))[0]


def source_files() -> dict[str, Path]:
    """The source of the library and the app, by the path that each has on a board."""
    bignum = [SOURCE / f"{module.replace('.', '/')}.py" for module in BIGNUM_MODULES]
    library = [path for path in sorted(SOURCE.rglob("*.py")) if path not in bignum]
    return {"/".join(path.relative_to(ROOT).parts[1:]): path for path in library + app_sources()}


def package_text() -> str:
    """What package.json should hold. Its paths are relative, so it serves from any address."""
    urls = ([target, path.relative_to(ROOT).as_posix()] for target, path in source_files().items())
    rows = ",\n".join(f"    {json.dumps(url)}" for url in urls)
    return f'{{\n  "version": "{library_version()}",\n  "urls": [\n{rows}\n  ]\n}}\n'


if __name__ == "__main__":
    (ROOT / "package.json").write_text(package_text(), encoding="utf-8")
