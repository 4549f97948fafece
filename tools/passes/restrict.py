"""Cut the library down to some of its commands, for a device that cannot hold them all."""

import ast

from toolchain import BuildError

from .library import PACKAGE, Library, blocks, command_entries, library_imports, set_command_entries
from .prune import prune

HOME = "arith.errors"  # Of `missing`.
CALL_MISSING = "missing()"


def restrict(library: Library, kept: list[tuple[str, str]], left_out: set[str], why: str) -> None:
    """Keep only these (module, entry) commands, less the lazy modules and functions in `left_out`.

    A function is named as "module:function". Whatever reaches a missing part raises Unsupported,
    with the message `why`.
    """
    library[HOME].body += ast.parse(f"def missing(): raise Unsupported({why!r})").body
    _keep_commands(library, kept)
    for part in left_out:
        module, _, function = part.partition(":")
        if module not in library:
            raise BuildError(f"there is no module {module} to leave out")
        if function:
            stand_in(library, part, CALL_MISSING)
    for module, tree in library.items():
        lazy = [n for n in library_imports(tree) if n.module in left_out and n not in tree.body]
        _cut_from(tree, lazy)
        if module not in (HOME, PACKAGE):  # It is pruned where nothing calls it.
            tree.body.insert(0, ast.ImportFrom(HOME, [ast.alias("missing")], 1))
    prune(library)


def share_builtin(library: Library, name: str) -> None:
    """Reach a builtin through a variable of the library, which `rename` can then shorten."""
    for module in library.keys() - {HOME, PACKAGE}:
        for node in ast.walk(library[module]):
            if isinstance(node, ast.Name) and node.id == name:
                node.id = name + "_"
        library[module].body.insert(0, ast.ImportFrom(HOME, [ast.alias(name + "_")], 1))
    library[HOME].body += ast.parse(f"{name}_ = {name}").body


def _keep_commands(library: Library, kept: list[tuple[str, str]]) -> None:
    """List the other commands under a module that lacks them, with no signature."""
    names = {entry.partition("=")[0] for _, entry in kept}
    others = [entry.partition("=")[0] for _, entry in command_entries(library)]
    set_command_entries(library, kept + [(HOME, f"{n}=") for n in others if n not in names])


def _function(tree: ast.Module, name: str) -> ast.FunctionDef:
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef) and node.name == name:
            return node
    raise BuildError(f"there is no function {name} to leave out")


def _cut_from(tree: ast.Module, imports: list[ast.ImportFrom]) -> None:
    """Replace each of these imports, and the rest of its block, by a call of `missing`."""
    for block in blocks(tree):
        for index, statement in enumerate(block):
            if statement in imports:
                block[index:] = ast.parse(CALL_MISSING).body


def stand_in(library: Library, name: str, text: str) -> None:
    """Replace the body of the function "module:function"."""
    module, _, function = name.partition(":")
    _function(library[module], function).body = ast.parse(text).body
