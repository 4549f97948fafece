"""Old releases of MicroPython, from conda-forge, and heaps with no room for every public name."""

import os
import subprocess

import pytest

import ucas
from build import build_app, build_library
from toolchain import ROOT, mpy_cross

APP = "import ucas_app.terminal; ucas_app.terminal.main(style='plain')"


def run(program, library, script, folder, stdin="", heap="272k"):
    done = subprocess.run(
        [program, "-X", f"heapsize={heap}", "-c", script],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        cwd=folder,
        env=os.environ | {"MICROPYPATH": str(library)},
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module", params=["1.13", "1.19.1"])
def old(request, tmp_path_factory):
    """An old MicroPython, and the folder of the library and the app as built for it."""
    program = ROOT / ".venv" / f"micropython-{request.param}" / "bin" / "micropython"
    if not program.exists():
        pytest.skip(f"no MicroPython {request.param}: .ci/run shows how to install it")
    if request.param == "1.19.1":
        folder = request.getfixturevalue("native_build")
        build_app(folder)
    else:
        folder = tmp_path_factory.mktemp("version5")
        compiler = folder / "mpy-cross"  # Unlike boards, the Unix port wants this flag before 1.18.
        compiler.write_text(f'#!/bin/sh\nexec "{mpy_cross(5)}" -mcache-lookup-bc "$@"\n')
        compiler.chmod(0o755)
        build_library(folder, compiler=compiler)
        build_app(folder, compiler)
    return program, folder


def test_import_star_gives_every_name(old, tmp_path):
    script = "from ucas import *\nprint(integrate('x*exp(x)'))\nprint(*dir())"
    answer, names = run(*old, script, tmp_path).splitlines()
    assert answer == str(ucas.integrate("x*exp(x)"))
    assert sorted(name for name in names.split() if name[0] != "_") == sorted(ucas.__all__)


def test_the_app_reads_a_pipe_and_saves(old, tmp_path):
    assert "\n4*pi**2\n" in run(*old, APP, tmp_path, "a := 2π\na^2\n")
    assert "\n2\n" in run(*old, APP, tmp_path, "a/pi\n")


def test_the_bundles(old, bundles, tmp_path):
    script = "from ucas import *\nprint(factor('x²-1'))"
    for name in "small", "full":
        assert run(old[0], bundles / name, script, tmp_path, heap="1m") == "(x - 1)*(x + 1)\n"


def test_an_esp8266_runs_its_first_line(micropython):
    script = "from ucas import evaluate\nprint(evaluate('diff(sin(x)^2)'))"
    assert micropython.run(script, heap="48k") == "2*cos(x)*sin(x)\n"


def test_in_a_cramped_heap_import_star_gives_the_core(micropython):
    script = """
from ucas import *
print(diff(sin(symbols("x")) ** 2), "factor" in dir())
from ucas import factor
"""
    assert micropython.run(script, heap="54k") == "2*cos(x)*sin(x) False\n"


def test_the_full_bundle_survives_a_script_that_does_not_fit(old, bundles, tmp_path):
    script = """
from ucas import *
for line in "integrate(1/(x^3 + 1))", "integrate(1/(x^3 + 1))", "diff(x^2)":
    try:
        print(evaluate(line))
    except LimitError as error:
        print(error)
"""
    printed = run(old[0], bundles / "full", script, tmp_path, heap="420k")
    assert printed == "out of memory\nout of memory\n2*x\n"
