"""Each construct of Python either works in the build, or stops it with a file, line and reason."""

import subprocess
import sys
import textwrap

import pytest

from build import build_library
from toolchain import BuildError

COMMANDS = """
COMMAND_TABLE = "\\ntask main=e\\n"

def run(name):
    return getattr(__import__("ucas.%s" % COMMAND_TABLE.split()[0], None, None, (name,)), name)()
"""
OTHER = """
RULES = []
count = 0

def register(rule):
    RULES.append(rule)
    return rule

def bump():
    global count
    count += 1

def double(value):
    return 2 * value

def half(value):
    return value // 2

class Shown:
    pass
"""
ASK = """
import ucas
try:
    print(ucas.run("main"))
except NameError:
    print("NameError")
"""

WORKING = {
    "a decorator that registers": """
        from .other import RULES, register
        @register
        def _rule():
            return 7
        def main():
            return [rule() for rule in RULES]
        """,
    "an assignment that registers": """
        from .other import RULES, register
        _unused = register(5)
        class _Unused:
            value = register(6)
        def _idle(value=register(7)):
            pass
        def main():
            return RULES
        """,
    "an import for its effect": """
        from .other import RULES
        from .plugin import NAME
        def main():
            return RULES
        """,
    "an unbound local": """
        def pick(argument):
            if argument > 5:
                late = 1
            return late
        def main():
            return pick(9), pick(3)
        """,
    "an unbound local of an inlined function": """
        def pick(argument):
            if argument:
                late = 1
            return late
        def main():
            return [pick(k) for k in (1, 0)]
        """,
    "a deleted local": """
        def main():
            first = [1]
            del first
            second = [2]
            return second, first
        """,
    "keywords from a dict": """
        def scaled(alpha, beta):
            return alpha * beta
        def main():
            options = {"alpha": 3, "be" + "ta": 4}
            return scaled(2, **{"beta": 5}), scaled(**options)
        """,
    "a property with a setter": """
        class _Box:
            def __init__(self):
                self.stored = 1
            @property
            def width(self):
                return self.stored
            @width.setter
            def width(self, value):
                self.stored = 2 * value
            if RULES is not None:
                def height(self):
                    return 3
            @staticmethod
            def make():
                return _Box()
        def main():
            box = _Box.make()
            box.width = 4
            return box.width, box.height()
        """.replace("RULES", "[]"),
    "an imported name that is bound again": """
        from .other import double
        double = [double, double]
        def main():
            from .other import half
            if double:
                half = half(8)
            return half, double[0](2)
        """,
    "a choice of imports": """
        from .other import RULES
        def apply(flag):
            if flag:
                from .other import double as step
            else:
                from .other import half as step
            return step(8)
        def main():
            return apply(RULES), apply(1)
        """,
    "an import alone in its block": """
        from .other import RULES
        def main():
            if not RULES:
                from .other import double
            return double(1)
        """,
    "a starred assignment of constants": """
        FIRST, *REST = 1, 2, 3
        def main():
            return FIRST, REST
        """,
    "a member with the name of a builtin that a method uses": """
        class _Box:
            def __init__(self):
                self.items = [1, 0]
            def all(self):
                return all(self.items)
        def main():
            return _Box().all()
        """,
    "a cast": """
        from ._types import cast
        def main():
            return cast(int, 3)
        """,
    "break and continue in finally": """
        def main():
            log = []
            for k in (1, 2, 3):
                try:
                    log.append(k)
                finally:
                    if k == 1:
                        continue
                    break
            return log
        """,
}

# The offending line is marked, and the mark holds a part of the message.
REFUSED = [
    "from .other import count  # stale",
    "def f():\n    from .other import count  # stale",
    "from .other import half  # global\ndef f():\n    global half\n    half = 1",
    "def f(g):\n    return g(**{'beta': 1})  # unknown function",
    "def f(v):\n    return [y for x in v if (y := x)]  # `:=`",
    "from .other import *  # list them",
    "from ucas.other import half  # from .module import",
    "import ucas.other  # from .module import",
    "from . import other  # joins modules",
    "import os.path  # needs `as`",
    "def f():\n    return globals()['f']  # globals()",
    "def f(x):\n    return locals()  # locals()",
    "def f(x):\n    return eval('x')  # eval()",
    "def f(x, k):\n    return getattr(x, 'on_' + k)  # getattr()",
    "def f():\n    return __import__('ucas.other')  # __import__()",
    "def f():\n    return f.__name__  # __name__",
    "def f():\n    return f.__doc__  # __doc__",
    "HERE = __name__  # __name__",
    "def f(x):\n    with x:  # `with`\n        pass",
    "def f(x):\n    match x:  # `match`\n        case y: pass",
    "def f(x):\n    return f'{x}'  # f-string",
    "def f(x, /):  # positional-only\n    pass",
    "async def f():  # `async`\n    pass",
    "size: int = 1  # annotation",
    "len = len  # two things",
    "size = [1]\nclass Box:\n    size = size  # two things",
    "class Box:\n    from .other import half  # class's body",
    "from .other import Shown as Made\ndef main(Shown=1):  # two things\n    return Made, Shown",
    "from .other import third  # other does not define third\ndef main():\n    return third",
    "from ._types import Number\ndef main():\n    return Number  # _types.py",
]


def write_package(folder, task, **others):
    package = folder / "source" / "ucas"
    package.mkdir(parents=True)
    modules = {
        "__init__": "from .commands import run",
        "_types": "Number = int\ndef cast(kind, value):\n    return value",
        "commands": COMMANDS,
        "other": OTHER,
        "plugin": "from .other import register\nNAME = 1\nregister('plugin')",
        "task": textwrap.dedent(task),
    }
    for name, text in (modules | others).items():
        (package / f"{name}.py").write_text(text)
    return package


@pytest.mark.parametrize("name", WORKING)
def test_a_construct_works(micropython, tmp_path, name):
    package = write_package(tmp_path, WORKING[name])
    expected = subprocess.check_output([sys.executable, "-c", ASK], cwd=package.parent, text=True)
    assert (expected == "NameError\n") == ("local" in name)
    build_library(tmp_path / "out", source=package)
    assert micropython.run(ASK, library=tmp_path / "out") == expected


@pytest.mark.parametrize("text", REFUSED)
def test_a_construct_stops_the_build(tmp_path, text):
    before, _, after = text.partition("  # ")
    with pytest.raises(BuildError) as caught:
        build_library(tmp_path / "out", source=write_package(tmp_path, text))
    line = before.count("\n") + 1
    assert str(caught.value).startswith(f"ucas/task.py:{line}: ")
    assert after.split("\n")[0] in str(caught.value)


def test_modules_that_need_each_other_stop_the_build(tmp_path):
    package = write_package(tmp_path, "from .other import b\na = 1", other="from .task import a")
    with pytest.raises(BuildError, match=r"ucas/\w+.py:1: these need each other"):
        build_library(tmp_path / "out", source=package)
