"""Each way to install gives a ucas that answers, away from the checkout."""

import functools
import json
import os
import pty
import shutil
import subprocess
import sys
import threading
import tty
import zipfile
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

import run
from package_json import package_text
from toolchain import ROOT, micropython_command

QUESTION = "import ucas, ucas_app.terminal; print(ucas.evaluate('factor(x^4-1)'))"
ANSWER = "(x - 1)*(x + 1)*(x**2 + 1)\n"


def output(*command, cwd=None):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_package_json_lists_the_files_in_the_tree():
    assert (ROOT / "package.json").read_text() == package_text(), "run `make package.json`"


@pytest.fixture
def server(tmp_path_factory):
    """Serves the sources with a fresh package.json, so that a stale one fails only one test."""
    folder = tmp_path_factory.mktemp("served")
    (folder / "package.json").write_text(package_text())
    for name in "mpy", "firmware":
        (folder / name).symlink_to(ROOT / name)
    handler = functools.partial(SimpleHTTPRequestHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as httpd:
        threading.Thread(target=httpd.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{httpd.server_port}"
        httpd.shutdown()


def test_mip_installs_source_that_runs(micropython, server, tmp_path):
    if micropython.run("try:\n import mip\nexcept ImportError:\n print('none')"):
        pytest.skip("this MicroPython has no mip")
    micropython.run(f"import mip; mip.install('{server}/package.json', target='{tmp_path}')")
    assert micropython.run(QUESTION, library=tmp_path) == ANSWER


def test_the_manifest_freezes_what_mip_installs(monkeypatch):
    frozen = []

    def package(name, files, base_path, opt):
        frozen.extend((ROOT / "firmware" / base_path / name / file).resolve() for file in files)

    monkeypatch.chdir(ROOT / "firmware")
    exec((ROOT / "firmware" / "manifest.py").read_text(), {"package": package, "metadata": dict})
    installed = json.loads(package_text())["urls"]
    assert sorted(frozen) == sorted(ROOT / origin for _, origin in installed)


@pytest.fixture
def board(micropython_binary, tmp_path):
    """MicroPython's REPL behind a serial port, with tmp_path as its disk."""
    far, near = pty.openpty()
    tty.setraw(near)
    command = micropython_command("272k", "-i")
    with subprocess.Popen(command, stdin=far, stdout=far, stderr=far, cwd=tmp_path) as process:
        yield os.ttyname(near)
        process.kill()
    os.close(far)
    os.close(near)


def test_deploy_replaces_an_older_install(micropython, compiled, board, tmp_path):
    (tmp_path / "lib" / "ucas" / "poly").mkdir(parents=True)
    (tmp_path / "lib" / "ucas" / "__init__.py").write_text("raise SystemExit('the old one')")
    (tmp_path / "lib" / "mine.py").write_text("")
    packages = compiled / "ucas", compiled / "ucas_app"
    output(sys.executable, ROOT / "tools" / "deploy.py", "--port", board, *packages)
    assert micropython.run(QUESTION, library=tmp_path / "lib") == ANSWER
    assert (tmp_path / "lib" / "mine.py").exists()


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the files that a host install needs, as they are now."""
    folder = tmp_path_factory.mktemp("repository")
    for name in "mpy", "firmware":
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in "pyproject.toml", "README.md", "LICENSE":
        shutil.copy(ROOT / name, folder)
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for command in ["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]:
        output(*git, *command, cwd=folder)
    return folder


def install_and_ask(requirement, folder):
    pip = [sys.executable, "-m", "pip", "install", "--no-index", "--no-build-isolation"]
    output(*pip, "--target", folder, requirement)
    command = [sys.executable, "-S", folder / "bin" / "ucas", "factor(x^4-1)"]
    return subprocess.check_output(command, cwd=folder / "bin", env={"PYTHONPATH": folder}).decode()


def test_the_wheel(repository, tmp_path):
    output(sys.executable, "-m", "build", "--no-isolation", "-o", tmp_path, cwd=repository)
    [wheel] = tmp_path.glob("*.whl")
    assert {"ucas/py.typed", "ucas/__init__.pyi"} <= set(zipfile.ZipFile(wheel).namelist())
    assert install_and_ask(wheel, tmp_path / "site") == ANSWER


def test_a_git_url(repository, tmp_path):
    assert install_and_ask("git+" + repository.as_uri(), tmp_path) == ANSWER


def test_run_falls_back_to_cpython(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(run, "micropython", lambda: None)
    done = subprocess.run(run.command(), input="2^10+1\n", capture_output=True, text=True)
    assert "1025" in done.stdout
    assert "CPython" in capsys.readouterr().err
