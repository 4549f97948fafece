"""Fixtures that build the library and run it on a real MicroPython.

MICROPYTHON=path runs the same tests on another binary, such as a 32-bit one. If that binary has
no long integers, they use the bignum build.

An "internal error" fails the test that meets it, even if the test or the app catches it.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / folder) for folder in ("mpy", "firmware", "tools")]
sys.path += [str(ROOT / "host_tests" / folder) for folder in ("support", "judge")]

import toolchain  # noqa: E402
import ucas  # noqa: E402
from build import build_app, build_library  # noqa: E402

ANSWER_LINES = ROOT / "tools" / "device" / "answer.py"
INTERNAL_ERROR = re.compile(r"internal error: \w+\(.*")
_internal_errors = []


def pytest_configure():
    """Note each internal error that is raised here, or printed by a process that a test runs."""
    initialise, communicate = ucas.CasError.__init__, subprocess.Popen.communicate

    def note(*texts):
        for text in texts:
            text = text.decode(errors="replace") if isinstance(text, bytes) else str(text)
            _internal_errors.extend(INTERNAL_ERROR.findall(text))

    def noting_initialise(error, *args):
        initialise(error, *args)
        note(*args[:1])

    def noting_communicate(*args, **options):
        streams = communicate(*args, **options)
        note(*streams)
        return streams

    ucas.CasError.__init__ = noting_initialise
    subprocess.Popen.communicate = noting_communicate


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call():
    try:
        result = yield
        if _internal_errors:
            pytest.fail("\n".join(_internal_errors[:10]), pytrace=False)
        return result
    finally:
        _internal_errors.clear()


@pytest.fixture
def internal_errors():
    """The internal errors met so far. A test that plants one empties this list."""
    return _internal_errors


@pytest.fixture(scope="session")
def native_build(tmp_path_factory):
    """The folder that holds the compiled `ucas`, as `make mpy` writes it to build/mpy."""
    folder = tmp_path_factory.mktemp("mpy")
    build_library(folder)
    return folder


@pytest.fixture(scope="session")
def bignum_build(tmp_path_factory):
    """The same for build/mpy-bignum."""
    folder = tmp_path_factory.mktemp("big")
    build_library(folder, bignum=True)
    return folder


@pytest.fixture(scope="session")
def micropython_binary():
    """The path of MicroPython. Skips the test on a platform that has none."""
    return toolchain.micropython() or pytest.skip("no MicroPython: name one with MICROPYTHON=")


@pytest.fixture(scope="session")
def compiled(request, micropython_binary):
    """The folder of the build that suits this MicroPython, with the compiled app beside it."""
    name = "native_build" if toolchain.has_long_integers() else "bignum_build"
    folder = request.getfixturevalue(name)
    build_app(folder)
    return folder


class MicroPython:
    """Runs code in a fresh process that can import the compiled `ucas` and `ucas_app`."""

    def __init__(self, library, scratch):
        self.library = library
        self.scratch = scratch

    def run(self, script, *, heap="272k", stdin="", library=None, cwd=None, seconds=200):
        """What the script, given as text, prints. Fails the test if it raises."""
        path = self.scratch / "script.py"
        path.write_text(script, encoding="utf-8")
        done = subprocess.run(
            toolchain.micropython_command(heap, str(path)),
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=cwd or self.scratch,
            env=os.environ | {"MICROPYPATH": f"{library or self.library}:.frozen"},
            timeout=seconds,
        )
        assert done.returncode == 0, done.stdout[-2000:] + done.stderr
        return done.stdout

    def lines(self, lines, *, heap="272k", library=None, prelude=""):
        """The answer to each calculator line in turn; an error reads "MathError: its message"."""
        script = prelude + ANSWER_LINES.read_text()
        stdin = "".join(line.encode().hex() + "\n" for line in lines)
        output = self.run(script, heap=heap, stdin=stdin, library=library)
        return [row.replace("\0", "\n") for row in output.split("\n")[:-1]]


@pytest.fixture
def micropython(compiled, tmp_path_factory):
    """`micropython.run(script, heap="48k")` and `micropython.lines(["diff(x^2)"])`."""
    return MicroPython(compiled, tmp_path_factory.mktemp("run"))
