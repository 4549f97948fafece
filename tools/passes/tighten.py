"""Two savings that follow from how a .mpy file spells names. Both come last, after the layout."""

import ast
from collections import Counter

from .constants import LONGEST_SHARED_STRING
from .library import PACKAGE, Library, library_imports
from .merge import top_imports
from .scopes import Variable, analyse

IMPORT_BYTES = 6  # of code, for each name imported; it also takes a slot in the module's dict
QUALIFIER_BYTES = 2  # at each use of `module.name`
MODULE_IMPORT_BYTES = 17
SLOT_WORTH = 3  # how many bytes of file a slot of the heap is worth
ONE_BYTE_INDICES = 127


def qualify_rare_imports(library: Library, files: dict[str, str]) -> None:
    """Write `module.name` for an imported name that is used too seldom to pay for its import."""
    imports = [node for tree in library.values() for node in library_imports(tree)]
    for module, tree in library.items():
        if module == PACKAGE:
            continue
        passed_on = {a.name for node in imports if node.module == files[module] for a in node.names}
        variables = analyse(tree).variables
        for node in top_imports(tree):
            bound = {alias: variables[alias.asname or alias.name] for alias in node.names}
            rare = {a: v for a, v in bound.items() if v.name not in passed_on and _saving(v) > 0}
            if node.module in files.values() and (
                sum(map(_saving, rare.values())) > MODULE_IMPORT_BYTES
            ):
                _qualify(tree, node, rare)


def _saving(variable: Variable) -> int:
    if len(variable.bindings) > 1:
        return 0
    return IMPORT_BYTES + SLOT_WORTH - QUALIFIER_BYTES * len(variable.reads)


def _qualify(tree: ast.Module, node: ast.ImportFrom, rare: dict[ast.alias, Variable]) -> None:
    for alias, variable in rare.items():
        node.names.remove(alias)
        for read in variable.reads:
            if isinstance(read, ast.Name):
                read.id = f"{node.module}.{alias.name}"  # Only ever printed from here on.
    position = tree.body.index(node)
    whole = ast.Import([ast.alias(f"ucas.{node.module}", node.module)])
    tree.body[position : position + 1] = [whole, node] if node.names else [whole]


def order_names(tree: ast.Module) -> None:
    """Give the commonest names the indices that take one byte.

    The compiler numbers names as it meets them, even in code that it leaves out as unreachable.
    """
    counts = Counter(_spellings(tree))
    if len(counts) > ONE_BYTE_INDICES:
        mentions = [f"  _ = {name!r}" for name, _ in counts.most_common(ONE_BYTE_INDICES - 1)]
        tree.body[:0] = ast.parse("\n".join(["while 1:", "  break", *mentions])).body


def _spellings(tree: ast.Module) -> list[str]:
    """Each use of a name or a short string that the compiled code makes through its table."""
    variables = analyse(tree).variables.values()
    names = [part for v in variables for _ in v.reads + v.bindings for part in v.name.split(".")]
    folded: set[ast.AST] = set()  # A tuple of constants is stored whole, outside the table.
    for node in ast.walk(tree):
        match node:
            case ast.Attribute(attr=name) | ast.arg(arg=name) | ast.FunctionDef(name=name):
                names.append(name)
            case ast.Tuple(elts=items) if all(isinstance(item, ast.Constant) for item in items):
                folded.update(items)
            case ast.Constant(value=str(name)) if node not in folded:
                names.append(name)
    return [name for name in names if len(name.encode()) <= LONGEST_SHARED_STRING]
