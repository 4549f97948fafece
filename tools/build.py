"""Compile the library to OUT/ucas/*.mpy, as small as it will go."""

import argparse
import ast
import gc
import sys
import tempfile
from pathlib import Path

from build_cache import Files, remembered
from bytecode.optimise import optimise
from catalogue import read_parts
from passes import layout
from passes.library import Library, entry_points
from passes.merge import merge
from passes.messages import move_messages
from passes.names import COMPILED
from passes.parts import chosen_parts
from passes.pipeline import SOURCE, device_library, to_source
from passes.rename import rename
from toolchain import ROOT, BuildError, compile_file, mpy_cross

APP = ROOT / "firmware" / "ucas_app"
HOST_ONLY = ("cli.py", "__main__.py")


def build_library(
    out: Path,
    *,
    parts: str = "",
    bignum: bool = False,
    debug: bool = False,
    merged: bool = True,
    cached: bool = True,
    compiler: Path | str | None = None,
    source: Path = SOURCE,
) -> dict[str, Path]:
    """Write out/ucas/. Returns each file, under the names of its modules joined by spaces.

    With `debug`, names and line numbers stay, and out/source/ holds the text that they refer to.
    """
    program = compiler or mpy_cross()

    def build() -> Files:
        library = device_library(bignum, source, parts)
        if debug:
            return _compile_readable(library, program, out / "source")
        move_messages(library)
        groups = merge(library) if merged else {module: [module] for module in library}
        return compile_groups(library, groups, program)

    if cached and source == SOURCE and not debug:
        chosen = sorted(chosen_parts(parts, read_parts()))
        files = remembered(build, source, program, chosen, bignum, merged)
    else:
        files = build()
    return write_package(out, files)


def write_package(out: Path, files: Files) -> dict[str, Path]:
    """Make these the only files in out/ucas/, and return their paths."""
    package = _empty_package(out / "ucas")
    for name, data in files.values():
        (package / f"{name}.mpy").write_bytes(data)
    return {modules: package / f"{name}.mpy" for modules, (name, _) in files.items()}


def compile_groups(library: Library, groups: dict[str, list[str]], compiler: Path | str) -> Files:
    """Rename, compile and optimise the modules. `groups` says what each was joined from."""
    positional = rename(library, COMPILED)
    names = layout.as_package(library, layout.short_names(library))
    with tempfile.TemporaryDirectory() as scratch:
        texts = write_sources(library, names, Path(scratch))
        compiled = {names[module]: _compiled(compiler, text, "") for module, text in texts.items()}
    nameless = {
        (names[module], node.name)
        for module, tree in library.items()
        for node in tree.body
        if isinstance(node, ast.FunctionDef) and node in positional
    }
    compiled = optimise(compiled, entry_points(library), nameless)
    return {" ".join(groups[module]): (name, compiled[name]) for module, name in names.items()}


def _compile_readable(library: Library, compiler: Path | str, folder: Path) -> Files:
    texts = write_sources(
        library, layout.as_package(library, layout.readable_names(library)), folder
    )
    return {module: (t.stem, _compiled(compiler, t, t.name)) for module, t in texts.items()}


def _compiled(compiler: Path | str, text: Path, name_in_tracebacks: str) -> bytes:
    target = text.with_suffix(".mpy")
    compile_file(compiler, text, target, name_in_tracebacks)
    data = target.read_bytes()
    target.unlink()
    return data


def write_sources(library: Library, files: dict[str, str], folder: Path) -> dict[str, Path]:
    """Write each module as text under its file name, and return the paths."""
    folder.mkdir(parents=True, exist_ok=True)
    paths = {module: folder / f"{files[module]}.py" for module in library}
    for module, path in paths.items():
        path.write_text(to_source(library[module]), encoding="utf-8")
    return paths


def app_sources() -> list[Path]:
    """The files of the calculator app that run on a device."""
    return [path for path in sorted(APP.glob("*.py")) if path.name not in HOST_ONLY]


def build_app(out: Path, compiler: Path | str | None = None) -> None:
    """Write out/ucas_app/. Its names are left alone, since firmware imports them."""
    package = _empty_package(out / "ucas_app")
    for path in app_sources():
        compile_file(compiler or mpy_cross(), path, package / path.with_suffix(".mpy").name)


def _empty_package(folder: Path) -> Path:
    """Make the folder, without the files of an earlier build."""
    if (folder / "__init__.py").exists():
        raise BuildError(f"{folder} holds source, which would hide the compiled files")
    folder.mkdir(parents=True, exist_ok=True)
    for stale in folder.glob("*.mpy"):
        stale.unlink()
    return folder


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--out", type=Path, default=ROOT / "build" / "mpy", help="default: build/mpy")
    add("--parts", default="", help='such as "algebra integrate", or minimal; default: all')
    add("--fresh", action="store_true", help="compile even if build/cache holds this build")
    add("--bignum", action="store_true", help="for firmware without long integers")
    add("--app", action="store_true", help="compile the app to OUT/ucas_app/ instead")
    add("--debug", action="store_true", help="keep names and line numbers, for tracebacks")
    add("--mpy-version", type=int, choices=(5, 6), default=6, help="5 is for MicroPython 1.12-1.18")
    add("--mpy-cross", metavar="PROGRAM", help="use this compiler, such as CircuitPython's")
    return parser.parse_args()


def main() -> None:
    gc.disable()  # The trees live to the end, so collecting would only take time.
    options = _arguments()
    compiler = options.mpy_cross or mpy_cross(options.mpy_version)
    if options.app:
        build_app(options.out, compiler)
    else:
        build_library(
            options.out,
            parts=options.parts,
            cached=not options.fresh,
            bignum=options.bignum,
            debug=options.debug,
            compiler=compiler,
        )


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(f"build: {error}")
