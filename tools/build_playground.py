"""Build the playground, a static page that runs the compiled ucas, and serve it if asked."""

import argparse
import base64
import functools
import hashlib
import json
import shutil
import subprocess
import sys
import tempfile
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from build import build_app, build_library
from toolchain import ROOT, BuildError, compile_file, mpy_cross

SOURCE = ROOT / "tools" / "playground"
NPM_FOLDER = ROOT / "build" / "npm"
LOCK = "package-lock.json"
# For each folder of vendor/, its npm package and the files that the page needs of it.
VENDORED = {
    "micropython": ("@micropython/micropython-webassembly-pyscript", ["micropython.*"]),
    "katex": ("katex", ["LICENSE", "dist/katex.min.*", "dist/fonts/*.woff2"]),
}


def npm_packages() -> Path:
    """Install the locked packages, unless that has been done, and return their folder."""
    modules = NPM_FOLDER / hashlib.sha256((SOURCE / LOCK).read_bytes()).hexdigest()[:16]
    if modules.exists():
        return modules
    npm = shutil.which("npm")
    if npm is None:
        raise BuildError("npm is missing: install Node.js")
    NPM_FOLDER.mkdir(parents=True, exist_ok=True)
    command = [npm, "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"]
    with tempfile.TemporaryDirectory(dir=NPM_FOLDER) as draft:
        for name in "package.json", LOCK:
            shutil.copy(SOURCE / name, draft)
        done = subprocess.run(command, cwd=draft, capture_output=True, text=True, check=False)
        if done.returncode:
            raise BuildError("npm cannot install the packages:\n" + done.stderr)
        if not modules.exists():  # Another build may have come first.
            Path(draft, "node_modules").rename(modules)
    return modules


def _copy_vendored(modules: Path, vendor: Path) -> None:
    for folder, (package, patterns) in VENDORED.items():
        for pattern in patterns:
            for path in (modules / package).glob(pattern):
                name = path.relative_to(modules / package).as_posix().removeprefix("dist/")
                (vendor / folder / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, vendor / folder / name)


def _packed_python(parts: str) -> str:
    """The files of MicroPython's /lib as JSON, each in base 64, so that one request brings all."""
    with tempfile.TemporaryDirectory() as folder:
        lib = Path(folder)
        build_library(lib, parts=parts)
        build_app(lib)
        compile_file(mpy_cross(), SOURCE / "bridge.py", lib / "bridge.mpy")
        files = {p.relative_to(lib).as_posix(): p.read_bytes() for p in sorted(lib.rglob("*.mpy"))}
    return json.dumps({name: base64.b64encode(data).decode() for name, data in files.items()})


def build_playground(out: Path, parts: str = "") -> None:
    """Write the page to a folder, with all that it loads."""
    modules = npm_packages()
    shutil.copytree(SOURCE / "page", out, dirs_exist_ok=True)
    _copy_vendored(modules, out / "vendor")
    (out / "lib.json").write_text(_packed_python(parts), encoding="ascii")


class _Handler(SimpleHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    # Browsers insist on these types, and the system's own table may lack them.
    extensions_map = {
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".wasm": "application/wasm",
    }

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # Files of two builds must never mix.
        super().end_headers()

    def log_message(self, format: str, *args: object) -> None:
        """Keep quiet: each visit asks for dozens of files."""


def local_server(folder: Path, port: int) -> ThreadingHTTPServer:
    """A server of a folder on 127.0.0.1, yet to be started. Port 0 takes any that is free."""
    try:
        handler = functools.partial(_Handler, directory=str(folder))
        return ThreadingHTTPServer(("127.0.0.1", port), handler)
    except (OSError, OverflowError) as error:
        raise BuildError(f"cannot serve on port {port} ({error}): name one with --port") from None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--out", type=Path, default=ROOT / "build" / "playground", help="default: build/playground")
    add("--parts", default="", help='such as "algebra integrate"; default: all')
    add("--port", type=int, default=8000, help="default: 8000; 0 takes any that is free")
    add("--no-serve", action="store_true", help="only write the files")
    options = parser.parse_args()
    build_playground(options.out, options.parts)
    if not options.no_serve:
        with local_server(options.out, options.port) as server:
            print(f"Open http://127.0.0.1:{server.server_port}/ (Ctrl-C stops)", flush=True)
            server.serve_forever()


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(f"playground: {error}")
    except KeyboardInterrupt:
        pass
