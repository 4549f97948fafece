"""Write package.json, the list of files that `mip` installs, from the files in the tree."""

import json
import re

from build import app_sources
from passes.operators import BIGNUM_MODULES
from passes.pipeline import SOURCE
from toolchain import ROOT


def package_text() -> str:
    """What package.json should hold. Its paths are relative, so it serves from any address."""
    bignum = [SOURCE / f"{module.replace('.', '/')}.py" for module in BIGNUM_MODULES]
    library = [path for path in sorted(SOURCE.rglob("*.py")) if path not in bignum]
    origins = [path.relative_to(ROOT) for path in library + app_sources()]
    urls = [json.dumps(["/".join(path.parts[1:]), path.as_posix()]) for path in origins]
    version = re.findall(r'__version__ = "(.+)"', (SOURCE / "__init__.py").read_text("utf-8"))[0]
    rows = ",\n".join(f"    {url}" for url in urls)
    return f'{{\n  "version": "{version}",\n  "urls": [\n{rows}\n  ]\n}}\n'


if __name__ == "__main__":
    (ROOT / "package.json").write_text(package_text(), encoding="utf-8")
