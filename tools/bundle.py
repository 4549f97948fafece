"""Write the library as loose files of minified source, for calculators that take nothing else."""

import argparse
import ast
import sys
from pathlib import Path

import python_minifier

from passes import layout
from passes.library import PACKAGE, Library, read_library
from passes.merge import merge
from passes.names import SOURCE
from passes.pipeline import device_library, to_source
from passes.rename import rename
from passes.restrict import restrict, share_builtin, stand_in
from passes.split import split_off
from passes.strip import strip
from toolchain import ROOT, BuildError

SMALL_BYTES = 40000
SMALL_HEAP = "80k"
SMALL_SOURCE = ROOT / "tools" / "small"
SMALL_COMMANDS = [
    ("calculus.diff", "diff=mA*"),
    ("algebra.rewrite", "expand=mA"),
    ("algebra.rewrite", "cancel=m"),
    ("small.divisors", "gcd=aA*"),
    ("small.factoring", "factor=mA*"),
    ("small.roots", "solve=aA*:_parts"),
    ("small.integrals", "integrate=mA*"),
]
SMALL_LEFT_OUT = {
    "expr.special_values",
    "expr.untabled_functions",
    "expr.infinity",
    "expr.binders",
    "expr.sign_and_cbrt",
    "expr.complex_numbers",
    "poly.lift",
    "calculus.diff:_derivative_outside_table",
    "api.python_calls:bindings",
    "api.python_calls:_float",
    *(f"api.surface:{method}" for method in ("__float__", "_repr_latex_", "subs")),
    "poly.arith:pmod",
}
# Each of these is right, but does less.
SMALL_STAND_INS = {
    "numeric.enclosure:numeric_sign": "return 2",  # unknown
    "algebra.rewrite:rationalised": "return f",
    "algebra.rewrite:expand": """
return multiply_out(fold(f, _expand_node)) if modulus is None else missing()
""",
    "api.guard:unload": "pass",
    "api.guard:guarded": """
meter[:] = 0, 0, limits.work
try:
    return function(*args)
except CasError:
    raise
except (MemoryError, RuntimeError, Cancelled):
    raise LimitError("too big, or cancelled")
except Exception as cause:
    raise Unsupported(repr(cause))
""",
}
# Where there is a gc module, this keeps the compiler's rubbish from scattering the loaded code.
COLLECT_OFTEN = "try: __import__('gc').threshold(1000)\nexcept Exception: pass"
# A calculator compiles a file whole, in the heap, so only small modules are joined. The bounds
# count syntax nodes: for the core, which finds the heap empty, and for the parts.
LARGEST_JOINED = 2400, 700
SMALL_SPLITS = {"poly.arith": "ppow", "algebra.ring": "_pieces", "poly.modular": "mpow mgcd madd"}


def small_library() -> Library:
    """The part of the library that the small bundle holds."""
    library = device_library() | _small_modules()
    for name, text in SMALL_STAND_INS.items():
        stand_in(library, name, text)
    _drop_numeric_definitions(library["trees.function_table"])
    for module, names in SMALL_SPLITS.items():
        split_off(library, module, names.split())
    share_builtin(library, "isinstance")
    restrict(library, SMALL_COMMANDS, SMALL_LEFT_OUT, "this is in the full bundle only")
    library[PACKAGE].body[:0] = ast.parse(COLLECT_OFTEN).body
    return library


def _small_modules() -> Library:
    """The modules of tools/small, as if they were a subpackage of the library."""
    own = {f"small.{name}": tree for name, tree in read_library(SMALL_SOURCE).items()}
    for node in (node for tree in own.values() for node in ast.walk(tree)):
        if isinstance(node, ast.ImportFrom):
            node.module = f"small.{node.module}" if node.level else str(node.module)[len("ucas.") :]
            node.level = 1
    strip(own)
    return own


def _drop_numeric_definitions(table: ast.Module) -> None:
    """Keep a row's last column only where the derivative is worked out from it."""
    for node in ast.walk(table):
        if isinstance(node, ast.Constant) and str(node.value).startswith("\nlog "):
            rows = [row.split() for row in str(node.value).split("\n")]
            node.value = "\n".join(" ".join(r if r[-2:-1] == ["."] else r[:-1]) for r in rows)


def write_bundle(library: Library, folder: Path) -> dict[str, Path]:
    """Write ucas.py and ucas_*.py, and return the file of each group of modules."""
    merge(library, LARGEST_JOINED)
    rename(library, SOURCE)
    files = layout.as_loose_files(library, layout.short_names(library))
    folder.mkdir(parents=True, exist_ok=True)
    for stale in [*folder.glob("ucas_?.py"), *folder.glob("ucas_??.py")]:
        stale.unlink()
    paths = {module: folder / f"{files[module]}.py" for module in library}
    for module, path in paths.items():
        path.write_text(_minify(to_source(library[module])), encoding="utf-8")
    return paths


def _minify(text: str) -> str:
    """Take out the spaces. The names are short already."""
    return python_minifier.minify(text, rename_locals=False, hoist_literals=False) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "build" / "bundles")
    out = parser.parse_args().out
    for name, library in ("full", device_library()), ("small", small_library()):
        paths = write_bundle(library, out / name).values()
        print(f"{out / name}: {len(paths)} files, {sum(p.stat().st_size for p in paths)} bytes")


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(f"bundle: {error}")
