"""Shorten the spellings that every module which uses them would otherwise hold in full."""

import ast
from collections import Counter

from .library import PACKAGE, Library, entry_points, library_imports, run_at_once
from .names import SPECIAL_METHODS, Style

BUILTIN_TYPES = str, bytes, bytearray, list, dict, set, int, float, complex, range, property
BUILTIN_MEMBERS = {name for kind in BUILTIN_TYPES for name in dir(kind)}
BUILTIN_MEMBERS |= {"send", "throw", "close", "args"}
ALIAS_BYTES = 8


def is_private(node: ast.AST) -> bool:
    """Whether this is a class that no user meets: a plain signal, or one that cannot print."""
    if not isinstance(node, ast.ClassDef):
        return False
    methods = {item.name for item in node.body if isinstance(item, ast.FunctionDef)}
    bases = [ast.unparse(base) for base in node.bases]
    if bases == ["Exception"]:
        return not methods and not node.name.endswith("Error")
    return not bases and "__init__" in methods and not methods & {"__repr__", "__str__"}


def rename_members(library: Library, style: Style) -> None:
    """Rename the methods and attributes that only private classes have."""
    nodes = [node for tree in library.values() for node in ast.walk(tree)]
    classes = [node for node in nodes if isinstance(node, ast.ClassDef)]
    uses = [node for node in nodes if isinstance(node, ast.Attribute)]
    outside = {a.asname or a.name for n in nodes if isinstance(n, ast.Import) for a in n.names}
    fixed = BUILTIN_MEMBERS.union(
        (node.value for node in nodes if isinstance(node, ast.Constant)),  # type: ignore[misc]
        (use.attr for use in uses if ast.unparse(use.value) in outside),
        *(_members(node) for node in classes if not is_private(node)),
        *(_members_defined_aside(node) for node in classes),
        *(_class_variables(node) for node in classes),
    )
    private = {name for node in classes if is_private(node) for name in _members(node)} - fixed
    counts = Counter(use.attr for use in uses)
    taken = {*counts, *fixed, *SPECIAL_METHODS}
    free = (name for name in style.candidates if name not in taken)
    ranked = [name for name, _ in counts.most_common() if name in private and name[:2] != "__"]
    names = dict(zip(ranked, free, strict=False))
    for use in uses:
        use.attr = names.get(use.attr, use.attr)
    for item in (item for node in classes for item in node.body):
        if isinstance(item, ast.FunctionDef):
            item.name = names.get(item.name, item.name)


def _members(definition: ast.ClassDef) -> set[str]:
    methods = {item.name for item in definition.body if isinstance(item, ast.FunctionDef)}
    attributes = (node for node in ast.walk(definition) if isinstance(node, ast.Attribute))
    return methods | {node.attr for node in attributes if isinstance(node.ctx, ast.Store)}


def _members_defined_aside(definition: ast.ClassDef) -> set[str]:
    """The methods that stand under an `if` or a `try`, and the classes inside this one."""
    nodes = run_at_once(item for item in definition.body if not isinstance(item, ast.FunctionDef))
    return {node.name for node in nodes if isinstance(node, ast.FunctionDef | ast.ClassDef)}


def _class_variables(definition: ast.ClassDef) -> set[str]:
    """The names that the class's body spells as variables, as in `size = 0` and `@size.setter`."""
    return {node.id for node in run_at_once(definition.body) if isinstance(node, ast.Name)}


def alias_fixed_names(library: Library) -> None:
    """Import commands and public classes by a second name, which can then be shortened."""
    fixed = entry_points(library) | {
        (module, node.name)
        for module, tree in library.items()
        for node in tree.body
        if isinstance(node, ast.ClassDef) and not is_private(node)
    }
    imports = [
        ((node.module or "", alias.name), alias)
        for module, tree in library.items()
        for node in (library_imports(tree) if module != PACKAGE else ())
        for alias in node.names
    ]
    for (module, name), count in Counter(source for source, _ in imports).items():
        if (module, name) in fixed and count * len(name) > ALIAS_BYTES:
            library[module].body += ast.parse(f"{name}_alias = {name}").body
            for alias in (alias for source, alias in imports if source == (module, name)):
                alias.name, alias.asname = f"{name}_alias", alias.asname or name
