"""The library as syntax trees, and what it promises to the code outside it.

A `Library` maps dotted module names below the package ("poly.gcd", and "__init__" for the package
itself) to trees. In the trees every import of the library has level 1 and such a name.
"""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from toolchain import BuildError

Library = dict[str, ast.Module]

PACKAGE = "__init__"


def read_library(folder: Path) -> Library:
    """Parse every module of the package in `folder`."""
    library = {}
    for path in sorted(folder.rglob("*.py")):
        parts = path.relative_to(folder).with_suffix("").parts
        try:
            tree = ast.parse(path.read_text(encoding="utf-8"), str(path))
        except SyntaxError as error:
            raise BuildError(f"{path}:{error.lineno}: {error.msg}") from None
        for node in library_imports(tree):
            parents = parts[: len(parts) - node.level]
            node.module = ".".join([*parents, *filter(None, [node.module])]) or PACKAGE
            node.level = 1
        library[".".join(parts).removesuffix(".__init__")] = tree
    if PACKAGE not in library:
        raise BuildError(f"{folder} has no __init__.py")
    return library


def library_imports(tree: ast.AST) -> Iterator[ast.ImportFrom]:
    """The imports from other modules of the library, at any depth."""
    return (node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom) and node.level)


def assigned_name(statement: ast.stmt) -> str | None:
    """The name in `name = value`, or None for any other statement."""
    match statement:
        case ast.Assign(targets=[ast.Name(id=name)]):
            return name
    return None


def command_table(library: Library) -> ast.Dict:
    """The literal of COMMANDS, which maps a module's name to the commands that it holds."""
    for tree in library.values():
        for statement in tree.body:
            match statement:
                # Known by its shape, since the build renames it and moves it.
                case ast.Assign(
                    value=ast.Dict(values=[ast.Constant(value=str(first)), *_]) as table
                ):
                    if re.match(r"\w+=[A-Za-z]", first):
                        return table
    raise BuildError("commands.py has no literal COMMANDS")


def commands(library: Library) -> dict[str, list[str]]:
    """The names that are fetched from each module by getattr."""
    table = ast.literal_eval(command_table(library))
    return {
        module: [entry.partition("=")[0] for entry in entries.split()]
        for module, entries in table.items()
    }


def options(library: Library) -> set[str]:
    """The keyword options of the commands."""
    entries = ast.literal_eval(command_table(library)).values()
    return set(re.findall(r":(\w+)", " ".join(entries)))


def entry_points(library: Library) -> set[tuple[str, str]]:
    """The (module, name) pairs that are reached by their spelling rather than by an import."""
    return {(module, name) for module, names in commands(library).items() for name in names}
