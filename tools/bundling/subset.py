"""What the small bundle holds. It lists what it takes, so it does not grow as the library does."""

import ast
import tempfile
from pathlib import Path

from catalogue import Part
from passes.library import (
    PACKAGE,
    Library,
    assigned_name,
    blocks,
    library_imports,
    loaded_by,
    read_library,
    tables,
)
from passes.parts import leave_out
from passes.pipeline import SOURCE, device_library, to_source
from passes.strip import strip
from toolchain import ROOT, BuildError

OWN_SOURCE = ROOT / "tools" / "small"
REFUSAL = "small.refusal"
# Their public names replace the library's.
STAND_INS = ("small.surface", "small.stand_ins", "small.no_memory")
# These join the modules that the bundle needs in order to load. Any other lazy import is a refusal.
ON_DEMAND = ["expr.surds", "syntax.literals", "syntax.names"]
# The parser must know the commands. It refuses any other long name before a bracket, but N(x)
# would be a product. "-" marks what is left out.
COMMANDS = """
small diff=a expand=a cancel=a gcd=a factor=a integrate=a solve=a:_parts
- N=a
"""


def small_library() -> Library:
    """The library of the small bundle, as `device_library` would give it."""
    library = read_library(SOURCE) | _own_modules()
    strip(library)
    for module in STAND_INS:
        _use_stand_ins(library, module)
    for table in tables(library):
        table.value = COMMANDS if table.name == "COMMAND_TABLE" else "\n"
    _refuse_other_imports(library)
    _drop_numeric_definitions(library["trees.function_table"])
    with tempfile.TemporaryDirectory() as scratch:
        _write_source(library, Path(scratch))
        return device_library(source=Path(scratch))


def _own_modules() -> Library:
    """The modules of tools/small, as if they were a folder of the library."""
    own = read_library(OWN_SOURCE)
    del own[PACKAGE]
    for node in (node for tree in own.values() for node in ast.walk(tree)):
        if isinstance(node, ast.ImportFrom):
            node.module = f"small.{node.module}" if node.level else str(node.module)[len("ucas.") :]
            node.level = 1
    return {f"small.{name}": tree for name, tree in own.items()}


def _use_stand_ins(library: Library, module: str) -> None:
    """Point the library's imports of the names that this module defines at it."""
    names = {getattr(s, "name", None) or assigned_name(s) for s in library[module].body}
    users = (tree for name, tree in library.items() if not name.startswith("small."))
    for block in (block for tree in users for block in blocks(tree)):
        for node in [s for s in block if isinstance(s, ast.ImportFrom) and s.level]:
            if moved := [alias for alias in node.names if alias.name in names]:
                node.names = [alias for alias in node.names if alias not in moved]
                index = block.index(node)
                stays = [node] if node.names else []
                block[index : index + 1] = [*stays, ast.ImportFrom(module, moved, 1)]


def _refuse_other_imports(library: Library) -> None:
    """Drop the modules that are not listed. An import of one refuses, unless it is optional."""
    held: list[str] = []
    for module in [PACKAGE, *STAND_INS, *ON_DEMAND]:
        if module not in library:
            raise BuildError(f"the small bundle needs ucas.{module}, which is gone")
        loaded_by(library, module, held)
    others = sorted(library.keys() - {*held})
    for module in others:
        del library[module]
    leave_out(library, {"full": Part("full", "", modules=others)}, set())
    _use_stand_ins(library, "small.stand_ins")  # For the function that refuses.


def _drop_numeric_definitions(table: ast.Module) -> None:
    """Keep a function's last column only where the derivative is worked out from it."""
    for node in ast.walk(table):
        if isinstance(node, ast.Constant) and str(node.value).startswith("\nlog "):
            rows = [row.split() for row in str(node.value).split("\n")]
            node.value = "\n".join(" ".join(r if r[-2:-1] == ["."] else r[:-1]) for r in rows)


def _write_source(library: Library, folder: Path) -> None:
    """Write the modules as a package that `read_library` reads back."""
    for module, tree in library.items():
        for node in library_imports(tree):
            node.level = module.count(".") + 1
            node.module = None if node.module == PACKAGE else node.module
        path = folder / f"{module.replace('.', '/')}.py"
        path.parent.mkdir(exist_ok=True)
        path.write_text(to_source(tree), encoding="utf-8")
