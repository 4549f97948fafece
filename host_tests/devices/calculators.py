"""Stand-ins for calculators, made from MicroPython's Unix port by taking away what they lack."""

import doctest

from toolchain import ROOT

# What MicroPython 1.9.4 or a NumWorks lacks.
MISSING_BUILTINS = {"property", "NotImplemented", "memoryview", "bytearray", "frozenset", "slice"}
MISSING_ATTRIBUTES = {"bit_length", "center", "rpartition", "partition", "splitlines", "__dict__"}

OLD_FIRMWARE = f"""
import builtins
def _absent(*args):
    raise SystemExit("the oldest firmware lacks this")
for name in {sorted(MISSING_BUILTINS)}:
    setattr(builtins, name, _absent)
_pow, _import, _allowed = pow, __import__, ["math", "cmath"]
builtins.pow = lambda base, exponent: _pow(base, exponent)
def _limited_import(name, *rest):
    if not name.startswith("ucas") and name not in _allowed:
        raise ImportError(name)
    return _import(name, *rest)
builtins.__import__ = _limited_import
"""

NUMWORKS_BYTES = 43008
# A NumWorks has 64 KiB, with 32-bit words. docs/install.md says how this compares.
NUMWORKS_HEAP = "94k"

# The console compiles each line as it is typed, and goes on after an error.
CONSOLE = """
from sys import stdin
%s
names = {}
for line in stdin:
    try:
        exec(compile(line, "", "single"), names)
    except Exception as error:
        print("%%s: %%s" %% (type(error).__name__, error))
"""


def numworks_console(micropython, folder, scripts, typed):
    """What a console prints, once it has imported each script with `*`, as a NumWorks does."""
    lines = [f"from {script} import *" for script in scripts] + typed
    stdin = "".join(line + "\n" for line in lines)
    output = micropython.run(
        CONSOLE % OLD_FIRMWARE, heap=NUMWORKS_HEAP, stdin=stdin, library=folder
    )
    return output.splitlines()


def promised_on_numworks():
    """The lines that the install page types at a NumWorks, and the lines that it shows."""
    page = (ROOT / "docs" / "install.md").read_text(encoding="utf-8")
    session = page.partition("### NumWorks")[2].partition("```pycon")[2].partition("```")[0]
    examples = doctest.DocTestParser().get_examples(session)
    return [e.source.strip() for e in examples], "".join(e.want for e in examples).splitlines()
