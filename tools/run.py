"""Open the calculator on MicroPython with a Pico's heap, or on CPython where there is none."""

import os
import sys

from toolchain import PICO_HEAP, ROOT, BuildError, micropython, micropython_command

START = "import sys; sys.path[:0] = %r; import ucas_app.terminal; ucas_app.terminal.main()"


def command() -> list[str]:
    """The command line that starts the prompt."""
    if micropython():
        folders = [str(ROOT / "build" / "mpy"), str(ROOT / "build" / "app")]
        return micropython_command(os.environ.get("HEAP") or PICO_HEAP, "-c", START % folders)
    print("No MicroPython for this platform, so this is CPython.", file=sys.stderr, flush=True)
    return [sys.executable, "-c", START % [str(ROOT / "mpy"), str(ROOT / "firmware")]]


if __name__ == "__main__":
    try:
        arguments = command()
    except BuildError as error:
        sys.exit(f"run: {error}")
    os.execv(arguments[0], arguments)
