"""Find and run the outside programs that the build needs: mpy-cross and MicroPython."""

import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PICO_HEAP = "272k"

# The releases that the mpy_cross package carries for older firmware, by .mpy version.
ARCHIVED_COMPILERS = {3: "v1.9.3", 5: "v1.12"}


class BuildError(Exception):
    """The sources or the tools do not allow the build that was asked for."""


def mpy_cross(version: int = 6) -> Path:
    """The pinned compiler that writes this .mpy version."""
    spec = find_spec("mpy_cross")
    if spec is None or spec.origin is None:
        raise BuildError("mpy-cross is missing: run `pip install -r requirements.txt`")
    folder = Path(spec.origin).parent
    if version in ARCHIVED_COMPILERS:
        folder = folder / "archive" / ARCHIVED_COMPILERS[version]
    program = next(folder.glob("mpy-cross*"), None)
    if program is None:
        raise BuildError(f"no compiler for .mpy version {version} here: name one with MPY_CROSS=")
    if not os.access(program, os.X_OK):
        program.chmod(0o755)  # The wheel leaves this to its own launcher, which is slow to start.
    return program


def compile_file(compiler: Path | str, source: Path, target: Path, name: str = "") -> None:
    """Compile one file. Without a `name` for tracebacks, line numbers are left out as well."""
    options = ["-s", name] if name else ["-s", "", "-O3"]
    command = [str(compiler), *options, "-o", str(target), str(source)]
    try:
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    except OSError as error:
        raise BuildError(f"cannot run {compiler}: {error.strerror}") from None
    if done.returncode:
        raise BuildError(f"{compiler} rejects {source}:\n{done.stdout}{done.stderr}")


def micropython() -> str | None:
    """The binary named by MICROPYTHON, else the pinned one, else None."""
    named = os.environ.get("MICROPYTHON")
    if not named:
        return shutil.which("micropython", path=str(Path(sys.executable).parent))
    program = shutil.which(named)
    if program is None:
        raise BuildError(f"MICROPYTHON={named} is not a program")
    return os.path.abspath(program)


def micropython_command(heap: str, *arguments: str) -> list[str]:
    """The command that starts MicroPython with a heap such as "48k"."""
    program = micropython()
    if program is None:
        raise BuildError("there is no MicroPython for this platform: name one with MICROPYTHON=")
    return [program, "-X", f"heapsize={heap}", *arguments]


def has_long_integers() -> bool:
    """Whether the MicroPython in use computes past 64 bits."""
    command = micropython_command("64k", "-c", "int('9' * 30)")
    return subprocess.run(command, capture_output=True, check=False).returncode == 0
