"""Cut the library down to some of its commands, for a device that cannot hold them all."""

import ast

from toolchain import BuildError

from .library import Library, command_entries, library_imports, set_command_entries
from .prune import prune

ABSENT = "absent"


def restrict(library: Library, kept: set[str], left_out: set[str], message: str) -> None:
    """Keep the commands in `kept`, less the lazily loaded modules and the functions in `left_out`.

    A function is named as "module:function". Whatever needs a missing part raises ImportError
    with `message`, which reaches the user as Unsupported.
    """
    library[ABSENT] = ast.parse(f"def missing(): pass\nraise ImportError({message!r})")
    _move_commands(library, kept)
    for part in left_out:
        module, _, function = part.partition(":")
        if module not in library:
            raise BuildError(f"there is no module {module} to leave out")
        if function:
            _hollow(library[module], function)
    for tree in library.values():
        for node in library_imports(tree):
            if node.module in left_out and node not in tree.body:
                node.module = ABSENT
                node.names = [ast.alias("missing", a.asname or a.name) for a in node.names]
    absent = library[ABSENT]
    prune(library)
    library.setdefault(ABSENT, absent)


def _move_commands(library: Library, kept: set[str]) -> None:
    """List the other commands under the absent module, with a signature that takes anything."""
    entries = []
    for module, entry in command_entries(library):
        name = entry.partition("=")[0]
        entries.append((module, entry) if name in kept else (ABSENT, f"{name}=A*"))
    set_command_entries(library, entries)


def _hollow(tree: ast.Module, name: str) -> None:
    for statement in tree.body:
        if isinstance(statement, ast.FunctionDef) and statement.name == name:
            call = ast.Expr(ast.Call(ast.Name("missing", ast.Load()), [], []))
            statement.body = [ast.ImportFrom(ABSENT, [ast.alias("missing")], 1), call]
            return
    raise BuildError(f"there is no function {name} to leave out")
