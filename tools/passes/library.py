"""The library as syntax trees, and what it promises to the code outside it.

A `Library` maps dotted module names below the package ("poly.gcd", and "__init__" for the package
itself) to trees. In the trees every import of the library has level 1 and such a name.
"""

import ast
from collections.abc import Iterable, Iterator
from pathlib import Path

from toolchain import BuildError

Library = dict[str, ast.Module]

PACKAGE = "__init__"
TABLE_NAMES = ("COMMAND_TABLE", "ADDED_TABLE", "HOOK_TABLE")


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
        for statement in tree.body:
            match statement:
                case ast.Assign(targets=[ast.Name(id=name)], value=ast.Constant(value=str(text))):
                    if name in TABLE_NAMES:
                        statement.value = table = Table(text)
                        table.name = name
        library[".".join(parts).removesuffix(".__init__")] = tree
    if PACKAGE not in library:
        raise BuildError(f"{folder} has no __init__.py")
    return library


def library_imports(tree: ast.AST) -> Iterator[ast.ImportFrom]:
    """The imports from other modules of the library, at any depth."""
    return (node for node in statements(tree) if isinstance(node, ast.ImportFrom) and node.level)


def statements(tree: ast.AST) -> list[ast.AST]:
    """The tree and every statement and handler in it. Much quicker than `ast.walk`."""
    found = [tree]
    for node in found:
        for field in ("body", "orelse", "finalbody", "handlers"):
            found += getattr(node, field, ())
    return found


def top_imports(tree: ast.Module) -> list[ast.ImportFrom]:
    """The imports of the library that run when the module is loaded."""
    return [node for node in tree.body if isinstance(node, ast.ImportFrom) and node.level]


def loaded_by(library: Library, module: str, loaded: list[str]) -> list[str]:
    """Extend `loaded` with this module and all that it loads, each after those it needs."""
    if module in library and module not in loaded:
        for node in top_imports(library[module]):
            if node.module != module:
                loaded_by(library, node.module or "", loaded)
        loaded.append(module)
    return loaded


def place(module: str, node: ast.AST) -> str:
    """The file and line of a node, for a message."""
    return f"ucas/{module.replace('.', '/')}.py:{getattr(node, 'lineno', 1)}"


def blocks(tree: ast.AST) -> list[list[ast.stmt]]:
    """Every list of statements in a tree, outermost first."""
    fields = ("body", "orelse", "finalbody")
    found = (getattr(node, field, None) for node in statements(tree) for field in fields)
    return [block for block in found if isinstance(block, list)]


def run_at_once(nodes: Iterable[ast.AST]) -> Iterator[ast.AST]:
    """These nodes and all in them but the bodies of functions, each after its own parts."""
    for node in nodes:
        match node:
            case ast.FunctionDef():
                yield from run_at_once([*node.decorator_list, node.args])
            case ast.Lambda():
                yield from run_at_once([node.args])
            case ast.Assign():
                yield from run_at_once([node.value, *node.targets])
            case _:
                yield from run_at_once(ast.iter_child_nodes(node))
        yield node


def assigned_name(statement: ast.stmt) -> str | None:
    """The name in `name = value`, or None for any other statement."""
    match statement:
        case ast.Assign(targets=[ast.Name(id=name)]):
            return name
    return None


class Table(ast.Constant):
    """The literal of a table whose rows are a module, and entries `function=...` that it holds.

    A class of its own marks it, since the build renames the variable and moves it.
    """

    name: str

    def entries(self) -> list[tuple[str, str]]:
        """(module, "name=signature:options") for each entry."""
        rows = [row.split() for row in str(self.value).split("\n") if row.strip()]
        return [(module, entry) for module, *entries in rows for entry in entries]

    def set_entries(self, entries: Iterable[tuple[str, str]]) -> None:
        """Write the table anew, with one row for each module."""
        rows: dict[str, str] = {}
        for module, entry in entries:
            rows[module] = f"{rows.get(module, module)} {entry}"
        self.value = "\n".join(["", *rows.values(), ""])


Table.__name__ = "Constant"  # Visitors, and `ast.unparse`, go by the name of a node's class.


def tables(library: Library) -> list[Table]:
    """The tables through which the library loads its modules on demand."""
    values = (getattr(node, "value", None) for tree in library.values() for node in tree.body)
    return [value for value in values if isinstance(value, Table)]


def command_entries(library: Library) -> list[tuple[str, str]]:
    """The entries of all the tables."""
    return [entry for table in tables(library) for entry in table.entries()]


def move_commands(library: Library, new_names: dict[str, str]) -> None:
    """Point the tables at the modules' new names."""
    for table in tables(library):
        table.set_entries([(new_names.get(old, old), entry) for old, entry in table.entries()])


def options(library: Library) -> set[str]:
    """The keyword options of the commands."""
    return {option for _, entry in command_entries(library) for option in entry.split(":")[1:]}


def entry_points(library: Library) -> set[tuple[str, str]]:
    """The (module, name) pairs that are reached by their spelling rather than by an import."""
    return {(module, entry.partition("=")[0]) for module, entry in command_entries(library)}
