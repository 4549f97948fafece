"""The terminal front end on MicroPython, piped and typed at; and the `ucas` command."""

import os
import pty
import select
import signal
import subprocess
import sys

import pytest

from toolchain import ROOT, micropython_command
from ucas import __version__
from ucas_app import cli

START = "import ucas_app.terminal; ucas_app.terminal.main()"
PATIENCE = 60


def replies(output):
    """What follows each echoed line."""
    return [part.partition("\n")[2].rstrip("\n") for part in output.split("ucas> ")[1:]]


def test_piped_lines(micropython):
    lines = "\ufeffa := 2π\r\n\r\nx^2/a\r\n1 + * 2\r\nstyle plain\r\nN(a)\r\nplot(x, x, -1, 1)"
    _, _, fraction, error, _, number, plot = replies(micropython.run(START, stdin=lines))
    assert fraction == " 2\nx\n───\n2⋅π"
    assert error.startswith(" " * len("ucas> 1 + ") + "^\nerror: ")
    assert number.startswith("6.28318")
    assert plot.index("*") > 70 and "---" in plot
    assert replies(micropython.run(START, stdin="a/pi\nquit\n3")) == ["2", ""]


def test_a_long_session_fits_a_pico(micropython):
    session = {
        "f(x) := 1/(x^3 + 1)": "f(x) := 1/(x**3 + 1)",
        "integrate(f(x), x)": "atan",
        "solve(x^2 + x = k, x)": "4⋅k + 1",
        "plot(tan(x), x, -4, 4)": "•",
        "help(limit)": "two-sided",
        "limit((1 + 1/n)^n, n, oo)": "e",
        "steps(x^2*log(x), x)": "⌠",
        "groebner([x^2 - y, x*y - 1], x, y)": "- 1",
        "integrate(exp(-x)*x, x, 0, oo)": "1",
        "g := simplify(sin(x)^2 + cos(x)^2)": "g := 1",
        "factor(x^6 - y^6)": "(x - y)",
        "inv([[1, x], [3, 4]])": "3⋅x - 4",
    }
    answers = replies(micropython.run(START, stdin="\n".join([*session] * 2)))
    for answer, part in zip(answers, [*session.values()] * 2, strict=True):
        assert part in answer and "error" not in answer


def test_running_out_of_heap_keeps_the_app_and_its_definitions(micropython):
    lines = "a := 5\na := expand((w + x + y + z)^30)\na + 1"
    _, error, answer = replies(micropython.run(START, stdin=lines, heap="110k"))
    assert (error, answer) == ("error: out of memory", "6")
    assert replies(micropython.run(START, stdin="a")) == ["5"]


class Session:
    """A program behind a pseudo-terminal."""

    def __init__(self, command, folder, **environment):
        self.terminal, far = pty.openpty()
        streams = {"stdin": far, "stdout": far, "stderr": far}
        self.process = subprocess.Popen(command, cwd=folder, env=environment, **streams)
        os.close(far)
        self.unread = b""

    def type(self, keys, expected):
        os.write(self.terminal, keys.encode())
        while expected.encode() not in self.unread:
            assert select.select([self.terminal], [], [], PATIENCE)[0], self.unread
            self.unread += os.read(self.terminal, 4096)
        self.unread = self.unread.partition(expected.encode())[2]

    def leave(self, keys):
        os.write(self.terminal, keys.encode())
        return self.process.wait(PATIENCE)

    def __enter__(self):
        self.type("", "ucas> ")
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self.terminal)


def test_typing_editing_and_ctrl_c(compiled, tmp_path):
    # Once a file named hold exists, the hook says so and never returns.
    hook = """
import os, ucas
def poll():
    if "hold" in os.listdir():
        os.remove("hold")
        print("computing")
        while True:
            pass
ucas.limits.poll = poll
"""
    command = micropython_command("272k", "-c", hook + START)
    with Session(command, tmp_path, MICROPYPATH=str(compiled)) as session:
        session.type("a := 2π\rcos(a) + 76\r", "\n77\r\nucas> ")
        session.type("\x1b[A\x7f9\x1b[H3\r", "\n82\r\nucas> ")
        session.type("half a line\x03", "interrupted; Ctrl-D or quit leaves\r\nucas> ")
        (tmp_path / "hold").touch()
        session.type("a := expand((x + 1)^50)\r", "computing\r\n")
        session.process.send_signal(signal.SIGINT)
        session.type("", "interrupted; Ctrl-D or quit leaves\r\nucas> ")
        session.type("a/pi + 40\r", "\n42\r\nucas> ")
        assert session.leave("\x04") == 0


@pytest.fixture
def ucas_command(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        try:
            status = cli.main(list(arguments))
        except SystemExit as stop:
            status = stop.code
        return (status, *capsys.readouterr())

    return run


@pytest.mark.parametrize(
    "arguments, printed",
    [
        (["factor(x^2-1)"], "(x - 1)*(x + 1)\n"),
        (["-x+3x"], "2*x\n"),
        (["a := 4", "--latex", "x/a", "1/a"], "\\frac{x}{4}\n\\frac{1}{4}\n"),
        (["--ascii", "x/2", "N(1/4)"], "x\n-\n2\n0.25\n"),
        (["--version"], f"ucas {__version__}\n"),
    ],
)
def test_the_command(ucas_command, tmp_path, arguments, printed):
    assert ucas_command(*arguments) == (0, printed, "")
    assert not os.listdir(tmp_path)


@pytest.mark.parametrize(
    "arguments, status, message",
    [
        (["1/0"], 1, "division by zero"),
        (["2+*3"], 1, "\n  2+*3\n    ^\n"),
        (["missing.txt"], 2, "cannot read missing.txt"),
        (["--width", "3", "1"], 2, "at least"),
        (["--colour"], 2, "unrecognized"),
    ],
)
def test_the_command_fails(ucas_command, arguments, status, message):
    result = ucas_command(*arguments)
    assert result[:2] == (status, "")
    assert message in result[2]


def test_notes_go_to_standard_error_and_decimals_only_to_pretty(ucas_command):
    note = "note: ma is one name; for a product write m*a\n"
    assert ucas_command("solve(F = ma, a)", "2ma", "69/20") == (0, "[]\n2*ma\n69/20\n", note)
    assert ucas_command("set degrees", "0.5 + sin(30)/3") == (0, "2/3\n", "")
    assert ucas_command("--pretty", "69/20") == (0, "69\n── ≈ 3.45\n20\n", "")


def test_the_command_keeps_definitions_when_asked(ucas_command):
    ucas_command("--definitions", "mine", "a := 6")
    assert ucas_command("--definitions", "mine", "7a") == (0, "42\n", "")


NOTEPAD = "# homework\r\nr := 2\r\n\r\nπ × r²  # the area\r\n1/0\r\nr + 1"
HOST = [sys.executable, "-m", "ucas_app"]
HOST_PATH = os.pathsep.join(str(ROOT / folder) for folder in ("mpy", "firmware"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_a_file_or_a_pipe_from_notepad(ucas_command, tmp_path, encoding):
    data = NOTEPAD.encode(encoding)
    (tmp_path / "lines").write_bytes(data)
    assert ucas_command("lines") == (1, "4*pi\n3\n", "ucas: lines, line 5: division by zero\n")
    done = subprocess.run(HOST, input=data, capture_output=True, env={"PYTHONPATH": HOST_PATH})
    assert (done.returncode, done.stdout) == (1, b"4*pi\n3\n")


def test_a_legacy_code_page_is_not_guessed_at(ucas_command, tmp_path):
    (tmp_path / "lines").write_bytes("2²\n3 # café\n".encode("cp1252"))
    status, printed, complaint = ucas_command("lines")
    assert (status, printed) == (1, "3\n")
    assert "line 1: this is not UTF-8" in complaint


def test_the_command_opens_a_prompt_at_a_terminal(tmp_path):
    with Session(HOST, tmp_path, PYTHONPATH=HOST_PATH, HOME=str(tmp_path)) as session:
        session.type("a := 6*7\r", "a := 42")
        assert session.leave("quit\r") == 0
    assert "a := 42" in (tmp_path / ".ucas_definitions.txt").read_text()
