"""The build's rewrites keep a library's meaning and its public names."""

import subprocess
import sys
import textwrap

import pytest

from build import build_library
from toolchain import ROOT, BuildError, mpy_cross

SAMPLE = {
    "__init__": """
        from .commands import run
        from .base import Failure, bump, scale
        """,
    "_types": "Number = int",
    "commands": """
        COMMAND_TABLE = "\\npart.tasks shadow=e closures=e:by lazy=e\\n"

        def run(name, value, **options):
            loaded = __import__("ucas.%s" % COMMAND_TABLE.split()[0], None, None, (name,))
            return getattr(loaded, name)(value, **options)
        """,
    "base": '''
        """A docstring."""
        from ._types import Number
        LOW, HIGH = range(2)
        MINUS = LOW - 3
        WORD_TABLE = "one    two"
        calls = 0

        class Failure(Exception):
            def describe(self, prefix="no "):
                return prefix + self.args[0]

        def bump() -> Number:
            global calls
            calls += HIGH
            return calls, MINUS**2, WORD_TABLE.split()

        def scale(value: Number, factor: Number = 2) -> Number:
            return _helper(value) * factor

        def _helper(value):
            return value + 1

        def unused():
            return "never shipped"
        ''',
    "part/__init__": "",
    "part/tasks": """
        from ..base import Failure, HIGH, scale as times
        from .other import abs

        def _helper(items):
            return [items for items in items if items > HIGH]

        def shadow(value):
            len = _helper([1, value])
            return len, abs(value), max(len), times(value, factor=3)

        def closures(value, by=1):
            def step():
                nonlocal value
                value += by
                return value
            try:
                raise Failure("luck")
            except Failure as error:
                return step(), step(), [(lambda k=k: k + value)() for k in (1, 2)], error.describe()

        def lazy(value):
            from .late import twice as double
            return double(value)
        """,
    "part/other": "def abs(value):\n    return 'own', value",
    "part/late": "from ..base import scale\ndef twice(value):\n    return scale(value - 1)",
}
QUESTIONS = """
import ucas
print(ucas.bump(), ucas.bump(), ucas.scale(1, factor=5), ucas.Failure.__name__)
print(ucas.run("shadow", 4), ucas.run("closures", 4, by=10), ucas.run("lazy", 21))
print(ucas.Failure("way").describe(prefix="any "))
"""


@pytest.fixture
def sample(tmp_path):
    package = tmp_path / "source" / "ucas"
    (package / "part").mkdir(parents=True)
    for name, text in SAMPLE.items():
        (package / f"{name}.py").write_text(textwrap.dedent(text))
    return package


@pytest.mark.parametrize("options", [{}, {"debug": True}, {"merged": False}], ids=str)
def test_a_built_library_does_what_its_source_does(micropython, sample, tmp_path, options):
    expected = subprocess.check_output([sys.executable, "-c", QUESTIONS], cwd=sample.parent)
    files = build_library(tmp_path / "out", source=sample, **options)
    assert micropython.run(QUESTIONS, library=tmp_path / "out") == expected.decode()
    compiled = b"".join(path.read_bytes() for path in files.values())
    assert b"never shipped" not in compiled
    assert (b"_helper" in compiled) == ("debug" in options)


def test_the_build_will_not_write_among_sources(sample):
    with pytest.raises(BuildError, match="holds source"):
        build_library(sample.parent, source=sample)


def test_builds_are_repeatable(native_build, tmp_path):
    subprocess.run(
        [sys.executable, ROOT / "tools" / "build.py", "--fresh", "--out", tmp_path], check=True
    )

    def contents(folder):
        return {path.name: path.read_bytes() for path in (folder / "ucas").iterdir()}

    assert contents(tmp_path) == contents(native_build)


def test_version_5_files(sample, tmp_path):
    files = build_library(tmp_path / "out", source=sample, compiler=mpy_cross(5))
    assert {path.read_bytes()[:2] for path in files.values()} == {b"M\x05"}


def test_a_compiler_that_is_not_there_is_named(sample, tmp_path):
    with pytest.raises(BuildError, match="cannot run .*nowhere"):
        build_library(tmp_path / "out", source=sample, compiler=tmp_path / "nowhere")
