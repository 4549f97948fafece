"""Cut a module in two, for a device that cannot compile it whole."""

import ast
import copy

from .library import Library, assigned_name, library_imports


def split_off(library: Library, module: str, names: list[str]) -> None:
    """Move these definitions, and those that they use, to a module that the first imports."""
    tree, lower = library[module], f"{module}_base"
    definitions = {getattr(s, "name", None) or assigned_name(s): s for s in tree.body}
    moved = list(names)
    for name in moved:
        used = (node.id for node in ast.walk(definitions[name]) if isinstance(node, ast.Name))
        moved += sorted({other for other in used if other in definitions} - {*moved})
    imports = [statement for statement in tree.body if isinstance(statement, ast.ImportFrom)]
    statements = [statement for name, statement in definitions.items() if name in moved]
    for other in library.values():
        for node in library_imports(other):
            if node.module == module and all(alias.name in moved for alias in node.names):
                node.module = lower
    library[lower] = ast.Module([*copy.deepcopy(imports), *statements], [])
    tree.body = [statement for statement in tree.body if statement not in statements]
    tree.body.insert(0, ast.ImportFrom(lower, [ast.alias(name) for name in moved], 1))
