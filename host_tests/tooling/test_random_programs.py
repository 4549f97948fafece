"""Random programs do the same on MicroPython before and after the optimiser."""

import os
import random

from bytecode.optimise import optimise
from toolchain import compile_file, mpy_cross

FUNCTIONS = int(os.environ.get("UCAS_RANDOM_FUNCTIONS", 60))
VARIABLES = "abcd"
PRELUDE = """
log = []
def note(value):
    log.append(value)
    if len(log) > 60:
        raise SystemExit
    return value
"""
ENTRY = """
from .part import ALL, log
for function in ALL:
    for a in range(3):
        for b in 0, 2:
            log.clear()
            try:
                print(function(a, b), log)
            except BaseException as error:
                print(type(error).__name__, log)
"""


class Writer:
    """Writes functions of `a` and `b` that nest loops, handlers, jumps and comprehensions."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.helpers = []

    def value(self, depth=2):
        if not depth or self.random.random() < 0.3:
            return self.random.choice([*VARIABLES, *VARIABLES, "0", "1", "2", "100"])
        forms = [
            "note({})", "({} + {})", "({} - {})", "({} // {})", "({} and {})", "({} or {})",
            "(not {})", "({} if {} else {})", "({} < {} <= {})", "({} == {})", "({} != {})",
            "({} not in (1, {}))", "({} is not None)", "sum([{} for c in (0, {}) if {}])",
            "any({} for d in ({}, 1))", "all({} for c in (1, {}) if {})", "(lambda: {})()",
            "sum({} for d in ({}, 2))", "len(tuple({} for c in (1, {})))", "({}, {})[1]",
        ]  # fmt: skip
        return self.random.choice(forms).format(*(self.value(depth - 1) for _ in range(3)))

    def statement(self, depth, in_loop):
        v, w = self.random.sample(VARIABLES, 2)
        simple = ["{v} = {0}", "{v} = {0}", "{v} += {0}", "{v}, {w} = {0}, {1}", "note({0})"]
        simple += ["return {0}", "{v} = {w} = {0}", "return", "{v}, {w} = {w}, {v}"]
        simple += ["note(({0}, (1, -65, 'text', (None, 8192)), (64, -8193)))"]
        simple += ["e = []\nfor {v} in 1, 2:\n if {1}:\n  e.append({0})\ne.append({w})\nnote(e)"]
        simple += ["e = {0}\nnote({1})\n{v} = e", "note({{1: {0}, 2: {1}}}[1])"]
        simple += ["break", "continue"] * in_loop
        compound = [
            "if {0}:B", "if {0}:B\nelse:B", "if {0}:B\nelif {1}:B", "for {v} in (0, 1, {0}):L",
            "for {v} in range(3):L\nelse:B", "while note({0}):L", "try:B\nfinally:B",
            "try:B\nexcept ZeroDivisionError:B", "{v} = H({0}, {w})", "return H({v}, {0})",
            "try:B\nexcept ZeroDivisionError as error:B\nelse:B\nfinally:B",
        ]  # fmt: skip
        form = self.random.choice(compound if depth and self.random.random() < 0.6 else simple)
        pieces = {
            "B": lambda: self.block(depth - 1, in_loop),
            "L": lambda: self.block(depth - 1, True),
            "H": lambda: self.function(depth - 1),
        }
        text = form.format(self.value(), self.value(), v=v, w=w)
        return "".join(pieces[letter]() if letter in pieces else letter for letter in text)

    def block(self, depth, in_loop):
        statements = [self.statement(depth, in_loop) for _ in range(self.random.randint(1, 3))]
        return "".join("\n " + line for text in statements for line in text.split("\n"))

    def function(self, depth):
        body = self.block(depth, False)
        name = f"f{len(self.helpers)}"
        self.helpers.append(f"def {name}(a, b):\n c, d = b, 1{body}\n")
        return name

    def module(self, count):
        names = [self.function(3) for _ in range(count)]
        return PRELUDE + "".join(self.helpers) + f"ALL = [{', '.join(names)}]\n"


def test_random_programs(micropython, tmp_path):
    for seed in range(FUNCTIONS // 30):
        files = {}
        for name, text in ("__init__", ENTRY), ("part", Writer(seed).module(30)):
            (tmp_path / "source.py").write_text(text)
            compile_file(mpy_cross(), tmp_path / "source.py", tmp_path / "out.mpy")
            files[name] = (tmp_path / "out.mpy").read_bytes()
        printed = []
        positional = {("part", f"f{k}") for k in range(0, 1000, 2)}
        for name, version in ("before", files), ("after", optimise(files, set(), positional)):
            (tmp_path / name / "sample").mkdir(parents=True, exist_ok=True)
            for file, data in version.items():
                (tmp_path / name / "sample" / f"{file}.mpy").write_bytes(data)
            printed.append(micropython.run("import sample", library=tmp_path / name, heap="1m"))
        assert printed[0].splitlines() == printed[1].splitlines() != [], seed
