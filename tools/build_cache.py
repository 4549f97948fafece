"""Keep the results of recent builds in build/cache/, under a digest of all that went into each."""

import hashlib
import json
import os
import shutil
import sys
from collections.abc import Callable
from pathlib import Path

from toolchain import ROOT

FOLDER = ROOT / "build" / "cache"
TOOLS = ROOT / "tools"
MOST_KEPT = 40

Files = dict[
    str, tuple[str, bytes]
]  # The name and the bytes of the file for each group of modules.


def remembered(
    build: Callable[[], Files], source: Path, compiler: Path | str, *options: object
) -> Files:
    """Return build(), which must depend only on the source, the tools and these options."""
    path = FOLDER / f"{_digest(source, compiler, options)}.json"
    try:
        stored = json.loads(path.read_text())
        return {key: (name, bytes.fromhex(data)) for key, (name, data) in stored.items()}
    except (OSError, ValueError):
        files = build()
    try:
        _store(path, {key: (name, data.hex()) for key, (name, data) in files.items()})
    except OSError:
        pass  # The folder may be read-only, or another build may be tidying it.
    return files


def _digest(source: Path, compiler: Path | str, options: tuple) -> str:
    digest = hashlib.sha256(repr((sys.version, options)).encode())
    inputs = [
        *source.rglob("*.py"),
        *TOOLS.rglob("*.py"),
        *TOOLS.rglob("*.toml"),
        *TOOLS.rglob("*.txt"),
    ]
    for path in [*sorted(inputs), *map(Path, filter(None, [shutil.which(compiler)]))]:
        digest.update(os.fsencode(path) + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()[:32]


def _store(path: Path, content: object) -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}")  # Builds that run at once never see half a file.
    draft.write_text(json.dumps(content))
    draft.replace(path)
    for old in sorted(FOLDER.glob("*.json"), key=os.path.getmtime)[:-MOST_KEPT]:
        old.unlink()
