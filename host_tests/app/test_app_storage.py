"""Saved definitions survive editors, damage, power cuts, interrupts and later versions."""

import itertools
import os
import sys

import pytest

from catalogue import read_parts
from toolchain import ROOT
from ucas import CasError, limits
from ucas_app import storage
from ucas_app.engine import Calculator

# Written by version 0.1.0. Never change this file: users have others like it.
FORMAT_1 = (ROOT / "host_tests" / "data" / "definitions-format-1.txt").read_text(encoding="utf-8")
QUESTION = "[g, area(2), hyp(3, 4), late, det(m), solve(line, x), sin(θ), floor(100*r5)]"
ANSWER = "[981/100, 4*pi, 5, 5, -2, [y/2 - 1/2], 1/2, -117]"

SAVED_AS = {
    "as written": FORMAT_1.encode(),
    "CRLF and a mark": FORMAT_1.replace("\n", "\r\n").encode("utf-8-sig"),
    "CR": FORMAT_1.replace("\n", "\r").encode(),
    "UTF-16": FORMAT_1.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16, big-endian": ("\ufeff" + FORMAT_1).encode("utf-16-be"),
    "UTF-16, no mark": FORMAT_1.encode("utf-16-le"),
    "UTF-32": FORMAT_1.encode("utf-32"),
    "no last newline": FORMAT_1.strip().encode(),
    "no header": FORMAT_1.partition("\n")[2].encode(),
    "a note in the header": FORMAT_1.replace("format 1", "format 1 (mine)").encode(),
    "spaced out": FORMAT_1.replace("\n", " \t\n\n  ").encode(),
    "a comment in a code page": FORMAT_1.encode() + "# café\n".encode("cp1252"),
}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "saved.txt"


@pytest.mark.parametrize("form", SAVED_AS)
def test_format_1_opens(path, form):
    path.write_bytes(SAVED_AS[form])
    calculator = Calculator(str(path))
    assert calculator.notices == []
    assert str(calculator.enter(QUESTION)) == ANSWER


def test_format_1_opens_on_micropython(micropython):
    for number, data in enumerate(SAVED_AS.values()):
        (micropython.scratch / str(number)).write_bytes(data)
    script = f"""
from ucas_app.engine import Calculator
for number in range({len(SAVED_AS)}):
    calculator = Calculator(str(number))
    print(calculator.notices, calculator.enter({QUESTION!r}))
"""
    assert micropython.run(script) == f"[] {ANSWER}\n" * len(SAVED_AS)


def test_what_is_saved_is_format_1(path):
    calculator = Calculator(str(path))
    for line in FORMAT_1.splitlines():
        calculator.enter(line)
    assert path.read_bytes() == FORMAT_1.encode()
    assert os.listdir(path.parent) == [path.name]


def test_damaged_lines_are_reported_and_the_rest_kept(path):
    data = b"a := 1\nb := (2\n\x00\x00\nc := 2\xb5\nd := d\nsplit\nz := a + 1\n"
    path.write_bytes(data)
    calculator = Calculator(str(path))
    assert calculator.enter("defs") == "a := 1\nz := 2"
    for number, notice in zip(range(2, 7), calculator.notices[:-1], strict=True):
        assert f"line {number}: " in notice
    assert "UTF-8" in calculator.notices[2]
    calculator.enter("w := 0")
    assert path.with_suffix(".txt.bad").read_bytes() == data


def test_a_newer_format_is_left_alone(path):
    path.write_text("# ucas definitions, format 3\na = 1\n")
    calculator = Calculator(str(path))
    calculator.enter("b := 2")
    assert "newer format" in calculator.notices[0]
    assert path.read_text().endswith("a = 1\n")


def test_definitions_hold_when_they_cannot_be_saved(path):
    calculator = Calculator(str(path / "no folder" / "saved.txt"))
    calculator.enter("a := 2")
    assert calculator.enter("a") == 2
    assert "cannot save" in calculator.notices[0]


# A disk in RAM that loses power at a given write, under MicroPython's own file systems.
POWER_CUTS = """
import os
from ucas_app.storage import read_file, write_file

class Disk:
    def __init__(self, data, writes_left=-1):
        self.data, self.writes_left = bytearray(data), writes_left
    def readblocks(self, block, buffer, offset=0):
        buffer[:] = self.data[block * 512 + offset : block * 512 + offset + len(buffer)]
    def writeblocks(self, block, buffer, offset=0):
        if self.writes_left:
            self.writes_left -= 1
            self.data[block * 512 + offset : block * 512 + offset + len(buffer)] = buffer
    def ioctl(self, operation, argument):
        return {4: len(self.data) // 512, 5: 512}.get(operation, 0)

def on(disk, action, *args):
    os.mount(System(disk), "/disk")
    try:
        return action("/disk/saved.txt", *args)
    finally:
        os.umount("/disk")

System = getattr(os, "%s", None)
if not System:
    print("absent")
    raise SystemExit
OLD, NEW = b"old " * 200, b"new " * 300
first = Disk(bytes(64 * 512))
System.mkfs(first)
on(first, write_file, OLD)
for writes in range(100):
    disk = Disk(first.data, writes)
    try:
        on(disk, write_file, NEW)
    except OSError:
        pass
    finished, disk.writes_left = disk.writes_left, -1
    print({OLD: "old", NEW: "new"}.get(on(disk, read_file), "lost"))
    on(disk, write_file, b"next")
    assert on(disk, read_file) == b"next"
    if finished:
        break
"""


@pytest.mark.parametrize("system", ["VfsFat", "VfsLfs2"])
def test_a_power_cut_leaves_the_old_file_or_the_new(micropython, system):
    outcomes = micropython.run(POWER_CUTS % system, heap="1m").split()
    if outcomes == ["absent"]:
        pytest.skip(f"this MicroPython has no {system}")
    assert [outcome for outcome, _ in itertools.groupby(outcomes)] == ["old", "new"]


@pytest.mark.parametrize("fault", [KeyboardInterrupt, MemoryError, RecursionError])
def test_a_fault_at_any_line_of_the_app_leaves_the_old_definitions_or_the_new(path, fault):
    def tracer(frame, event, argument):
        nonlocal countdown
        if event == "line" and not sys.exception():  # CPython leaks what a handler is handling
            countdown -= 1
            if countdown == 0:
                raise fault
        is_app = os.path.dirname(frame.f_code.co_filename) == os.path.dirname(storage.__file__)
        return tracer if is_app and frame.f_code.co_name != "words" else None

    sound = {"a := 1\nb := 2", "b := 2\na := 3"}
    seen = set()
    for point in itertools.count(1):
        path.write_text("a := 1\nb := 2")
        calculator, countdown, previous = Calculator(str(path)), point, sys.gettrace()
        sys.settrace(tracer)
        try:
            calculator.enter("a := b + 1")
        except (fault, CasError):
            pass
        finally:
            sys.settrace(previous)
        seen |= {calculator.enter("defs"), Calculator(str(path)).enter("defs")}
        if countdown > 0:
            break
    assert seen == sound


def test_a_cancelled_definition_is_not_made(monkeypatch):
    calculator = Calculator()
    calculator.enter("a := 1")
    with monkeypatch.context() as patch, pytest.raises(CasError, match="cancelled"):
        patch.setattr(limits, "poll", lambda: True)
        calculator.enter("a := expand((x + 1)^50)")
    assert calculator.enter("a") == 1


def test_saving_where_nothing_can_be_renamed(path, monkeypatch):
    monkeypatch.delattr(os, "rename")
    monkeypatch.delattr(os, "replace")
    calculator = Calculator(str(path))
    for line in "a := 1", "b := 2":
        calculator.enter(line)
    assert calculator.notices == [] and os.listdir(path.parent) == [path.name]
    assert Calculator(str(path)).enter("a + b") == 3


def test_a_saved_name_outlives_a_new_function_of_that_name(path):
    later = [n.name for part in read_parts().values() if not part.standard for n in part.names]
    # The others read as a function that has run into its argument, or is in another case.
    names = [name for name in later if name[:3].lower() not in ("log", "erf", "sub")]
    assert {"gamma", "Catalan", "norm"} <= {*names}
    path.write_text("".join(f"{name} := 2\n" for name in names))
    calculator = Calculator(str(path))
    assert calculator.notices == []
    assert [calculator.enter(f"3*{name}") for name in names] == [6] * len(names)


def test_format_1_may_define_what_became_a_word_of_the_app_or_the_library(path):
    names = "max mod deg set assume table polar exact real Ans Inf Row notes".split()
    path.write_text("sum(a, b) := a*b\n" + "".join(f"{name} := 3\n" for name in names))
    calculator = Calculator(str(path))
    assert calculator.notices == []
    assert [calculator.enter(f"sum({name}, 2)") for name in names] == [6] * len(names)


NEW_VALUES = [
    "Sum(1/k^k, (k, 1, n))",
    "Product(1 + 1/k^k, (k, 1, n))",
    "y'' + y'(0) = diff(g(x^2), x)",
    "diff(u(x, t), x, t)",
    "Piecewise((x^2, x < 1), (2x, True))",
    "0 <= x < 1 or x != 3",
    "solve(x^2*(x - 1) >= 0, x)",
    "solve(x^2 >= 0, x)",
    "[1, 2; 3, 4]/3",
    "eigenvects([[2, 1], [1, 2]])",
    "gamma(x) + zeta(3) + EulerGamma + LambertW(x, -1) + hyper([1, 2], [3], x)",
    "Heaviside(t - 1) + DiracDelta(t) + Max(t, 1)",
]


def test_every_kind_of_value_and_setting_is_read_back(path):
    calculator = Calculator(str(path))
    values = [calculator.enter(line) for line in NEW_VALUES]
    for number, line in enumerate([*NEW_VALUES, "N(pi, 30)"]):
        calculator.enter(f"v{number} := {line}")
    calculator.enter(NEW_VALUES[0])
    for line in "k := 5", "w := ans", "set degrees", "set digits 5", "assume a > 0":
        calculator.enter(line)
    assert "format 2" in path.read_text()
    reopened = Calculator(str(path))
    assert reopened.notices == [] and reopened.enter("defs") == calculator.enter("defs")
    assert [reopened.enter(f"v{number}") for number in range(len(values))] == values
    assert reopened.enter("w") == values[0]
    assert reopened.enter(f"v{len(values)}*10^29") == 314159265358979323846264338328
    assert str(reopened.enter("abs(a)*sin(90)")) == "a"


def test_format_2_opens(path):
    # Written by version 0.2.0. Never change this file either.
    path.write_bytes((ROOT / "host_tests" / "data" / "definitions-format-2.txt").read_bytes())
    calculator = Calculator(str(path))
    assert calculator.notices == []
    assert calculator.enter("defs").splitlines() == path.read_text().splitlines()[1:]
    question = "[g, det(m), p(3), inside(3), subs(w, z, 1), sin(90), (-8)^(1/3), abs(a), floor(n)]"
    answer = "[981/100, -1/2, 6, True, 1 + EulerGamma, 1, -2, a, n]"
    assert str(calculator.enter(question)) == answer
    assert str(calculator.enter("dsolve(motion, y(x))")) == "[C1*cos(x) + C2*sin(x)]"
    assert str(*calculator.shown(calculator.enter("subs(s, n, 3)"))).endswith("≈ 1.287")
