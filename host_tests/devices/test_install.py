"""Each way to install gives a ucas that answers, away from the checkout."""

import contextlib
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
from pathlib import Path

import pytest

import run
from bytecode import mpyfile
from deploy import script_to_make_room
from freeze import write_frozen
from mip_index import write_index
from package_json import package_text
from romfs import write_image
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
def server(compiled, tmp_path_factory):
    """Serves the sources with a fresh package.json, and the index of the compiled files."""
    folder = tmp_path_factory.mktemp("served")
    (folder / "package.json").write_text(package_text())
    for name in "mpy", "firmware":
        (folder / name).symlink_to(ROOT / name)
    write_index([compiled / "ucas", compiled / "ucas_app"], folder / "index")
    handler = functools.partial(SimpleHTTPRequestHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as httpd:
        threading.Thread(target=httpd.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{httpd.server_port}"
        httpd.shutdown()


@pytest.mark.parametrize(
    "arguments, suffix",
    [
        ("'{0}/package.json'", ".py"),
        ("'ucas', index='{0}/index'", ".mpy"),
        ("'ucas', index='{0}/index', mpy=False", ".py"),
        ("'{0}/index/package.json'", ".mpy"),
    ],
)
def test_mip_installs_what_runs(micropython, server, tmp_path, arguments, suffix):
    if micropython.run("try:\n import mip\nexcept ImportError:\n print('none')"):
        pytest.skip("this MicroPython has no mip")
    micropython.run(f"import mip; mip.install({arguments.format(server)}, target='{tmp_path}')")
    assert {path.suffix for path in tmp_path.glob("*/*.*")} == {suffix}
    assert micropython.run(QUESTION, library=tmp_path) == ANSWER


@pytest.fixture
def checkout(tmp_path):
    """A folder with the sources, and nothing built."""
    for name in "mpy", "firmware":
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    return tmp_path


def frozen_by_the_manifest(checkout):
    frozen = []

    def package(name, files, base_path, opt):
        frozen.extend(Path(base_path, name, file).resolve() for file in files)

    def freeze_mpy(base_path, name):
        frozen.extend(Path(base_path, name).resolve().glob("*.mpy"))

    with contextlib.chdir(checkout / "firmware"):
        functions = {"package": package, "freeze_mpy": freeze_mpy, "metadata": dict}
        exec(Path("manifest.py").read_text(), functions)
    return sorted(path.relative_to(checkout) for path in frozen)


def test_with_nothing_built_the_manifest_freezes_the_source(checkout):
    installed = json.loads(package_text())["urls"]
    assert frozen_by_the_manifest(checkout) == sorted(Path(origin) for _, origin in installed)


def test_the_manifest_freezes_the_built_files_under_their_names(micropython, compiled, checkout):
    built = checkout / "build" / "frozen"
    write_frozen(compiled / "ucas", built)
    library = [path for path in frozen_by_the_manifest(checkout) if path.parts[0] != "firmware"]
    assert [path.name for path in library] == sorted(os.listdir(compiled / "ucas"))
    for path in library:  # The name is the first text after the header and two counts.
        assert f"ucas/{path.stem}.py\0".encode() in (checkout / path).read_bytes()[:30]
        for function in mpyfile.read((checkout / path).read_bytes()).walk():
            assert "\n" not in "".join([function.name, *function.parameters])
    assert micropython.run(QUESTION, library=f"{built}:{compiled}") == ANSWER
    os.utime(built / "ucas" / "__init__.mpy", (0, 0))
    with pytest.raises(ValueError, match="make frozen"):
        frozen_by_the_manifest(checkout)


# The image is in the heap here, and in flash on a board.
MOUNT_ROM = """
import sys, vfs
if not hasattr(vfs, "VfsRom"):
    print("absent")
    sys.exit()
image = open("ucas.romfs", "rb").read()
vfs.mount(vfs.VfsRom(image), "/rom")
sys.path[:] = ["/rom"]
"""


def test_the_romfs_image_runs(micropython, compiled, tmp_path):
    write_image([compiled / "ucas", compiled / "ucas_app"], tmp_path / "ucas.romfs")
    printed = micropython.run(MOUNT_ROM + QUESTION, heap="1m", cwd=tmp_path)
    if printed == "absent\n":
        pytest.skip("this MicroPython has no ROMFS")
    assert printed == ANSWER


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


ON_A_SMALL_DISK = """
import os, vfs
flash = bytearray(20 << 12)
class Flash:
    def readblocks(self, block, data, offset):
        data[:] = flash[(block << 12) + offset :][: len(data)]
    def writeblocks(self, block, data, offset):
        start = (block << 12) + offset
        flash[start : start + len(data)] = data
    def ioctl(self, request, argument):
        return {4: 20, 5: 4096}.get(request, 0)
vfs.VfsLfs2.mkfs(Flash())
vfs.mount(vfs.VfsLfs2(Flash()), "/flash")
os.chdir("/flash")
os.mkdir("lib")
os.mkdir("lib/ucas")
with open("lib/ucas/old.mpy", "wb") as file:
    file.write(bytes(40000))
try:
    exec(%r)
except OSError as error:
    print(error)
print(os.listdir("lib"))
"""


@pytest.mark.parametrize("files, fits", [(9, True), (20, False)])
def test_deploy_keeps_the_older_install_if_the_new_one_cannot_fit(
    micropython, tmp_path, files, fits
):
    (tmp_path / "ucas").mkdir()
    for number in range(files):  # Each takes a block, so nine fit only in place of the old one.
        (tmp_path / "ucas" / f"{number}.mpy").write_bytes(bytes(1000))
    printed = micropython.run(ON_A_SMALL_DISK % script_to_make_room([tmp_path / "ucas"]), heap="1m")
    if fits:
        assert printed == "[]\n"
    else:
        assert printed.startswith("80 KB needed") and printed.endswith("PARTS\n['ucas']\n")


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


def test_mpremote_installs_from_the_folder_of_the_index(micropython, compiled, board, tmp_path):
    write_index([compiled / "ucas", compiled / "ucas_app"], tmp_path / "index")
    mpremote = [sys.executable, "-m", "mpremote", "connect", board, "resume"]
    output(*mpremote, "mip", "--target", "lib", "install", tmp_path / "index" / "package.json")
    assert micropython.run(QUESTION, library=tmp_path / "lib") == ANSWER
