"""Build only the chosen parts. tools/catalogue/ says what each part holds and needs."""

import ast

from catalogue import CORE, Part
from toolchain import BuildError

from .library import PACKAGE, Library, blocks, run_at_once, statements, tables

ERRORS = "arith.errors"
LEFT_OUT = "-"  # In a table, this and the name of a part stand for a module of that part.
# Hooks that a user's input reaches. The others serve nodes that only their own part can make.
ENTRANCES = ("build", "operand", "line", "python")
COMPLAINT = """
def part_missing(name):
    raise Unsupported("this needs the part %s, which is not installed" % name)
"""


def chosen_parts(choice: str, parts: dict[str, Part]) -> set[str]:
    """The parts in a list of parts and sets, with all that they need. An empty list means all."""
    sets = {
        "minimal": [CORE],
        "standard": [name for name, part in parts.items() if part.standard],
        "all": list(parts),
    }
    chosen = [CORE]
    for word in choice.replace(",", " ").split() or ["all"]:
        if word not in sets and word not in parts:
            known = f"The parts are {', '.join(parts)}; the sets are {', '.join(sets)}"
            raise BuildError(f"there is no part called {word}. {known}")
        chosen += sets.get(word, [word])
    for name in chosen:
        chosen += [needed for needed in parts[name].needs if needed not in chosen]
    return set(chosen)


def leave_out(library: Library, parts: dict[str, Part], chosen: set[str]) -> None:
    """Cut every way into the other parts, so that pruning removes them.

    An import under `try` and `except ImportError` is settled here, for every part.
    """
    absent = [part for name, part in parts.items() if name not in chosen]
    for table in tables(library):
        is_hooks = table.name == "HOOK_TABLE"
        rows = (_row(module, entry, absent, is_hooks) for module, entry in table.entries())
        table.set_entries(filter(None, rows))
    # What the standard parts list is basic, such as numeric values, and any later part may use it.
    has_later_part = not all(parts[name].standard or name == CORE for name in chosen)
    listers = [p for name, p in parts.items() if name in chosen or p.standard and has_later_part]
    kept = {module for part in listers for module in part.modules}
    owners = {m: part.name for part in reversed(absent) for m in part.modules if m not in kept}
    complains = [module for module, tree in library.items() if _cut_imports(tree, owners)]
    for module in set(complains) - {ERRORS, PACKAGE}:
        library[module].body.insert(0, ast.ImportFrom(ERRORS, [ast.alias("part_missing")], 1))
    if complains:
        library[ERRORS].body += ast.parse(COMPLAINT).body


def _row(module: str, entry: str, absent: list[Part], is_hook: bool) -> tuple[str, str] | None:
    """What a table keeps of an entry: for an absent part, just enough to name that part."""
    name, _, details = entry.partition("=")
    for part in absent:
        if is_hook and any((hook.module, hook.function) == (module, name) for hook in part.hooks):
            is_entrance = details.partition(",")[0] in ENTRANCES
            return (LEFT_OUT + part.name, "=" + details) if is_entrance else None
        if not is_hook and any(offered.name == name for offered in part.names):
            signature = details if details.isdigit() else details[:1]
            return LEFT_OUT + part.name, f"{name}={signature}"
    return module, entry


def _cut_imports(tree: ast.Module, owners: dict[str, str]) -> bool:
    """Rewrite one module's lazy and optional imports. Returns whether it now raises for a part."""
    imports = (node for node in statements(tree) if isinstance(node, ast.ImportFrom))
    if not any(node.module in owners for node in imports):
        if not any(_is_optional_import(node) for node in statements(tree)):
            return False
    functions = [node for node in statements(tree) if isinstance(node, ast.FunctionDef)]
    before = {function: _traces(function) for function in functions}
    _OptionalImports(owners).visit(tree)
    complains = False
    for block in (block for function in functions for block in blocks(function)):
        for index, statement in enumerate(block):
            if isinstance(statement, ast.ImportFrom) and statement.module in owners:
                block[index:] = ast.parse(f"return part_missing({owners[statement.module]!r})").body
                complains = True
    for function in functions:
        _restore_traces(function, before[function])
    return complains


def _is_optional_import(node: ast.AST) -> bool:
    match node:
        case ast.Try(handlers=[ast.ExceptHandler(type=ast.Name(id="ImportError"), name=None)]):
            only_imports = all(isinstance(s, ast.ImportFrom) and s.level for s in node.body)
            return only_imports and not node.finalbody
    return False


class _OptionalImports(ast.NodeTransformer):
    def __init__(self, owners: dict[str, str]) -> None:
        self.owners = owners

    def visit_Try(self, node: ast.Try) -> ast.AST | list[ast.stmt]:
        self.generic_visit(node)
        if not _is_optional_import(node):
            return node
        is_absent = any(getattr(statement, "module", "") in self.owners for statement in node.body)
        return node.handlers[0].body if is_absent else node.body + node.orelse


def _traces(function: ast.FunctionDef) -> set[str]:
    """What a function's code does even where it never runs: make names local, and "yield"."""
    traces = set()
    for node in run_at_once(function.body):
        match node:
            case ast.Name(ctx=ast.Store()):
                traces.add(node.id)
            case ast.alias() | ast.FunctionDef():
                traces.add(getattr(node, "asname", None) or node.name)
            case ast.Yield() | ast.YieldFrom():
                traces.add("yield")
    return traces


def _restore_traces(function: ast.FunctionDef, before: set[str]) -> None:
    """Keep a generator a generator, and a local variable local, by code that cannot be reached."""
    names = {node.id for node in ast.walk(function) if isinstance(node, ast.Name)}
    lost = sorted((before - _traces(function)) & {*names, "yield"})
    if lost:
        lines = [name if name == "yield" else f"{name} = None" for name in lost]
        function.body += ast.parse("\n".join(["return", *lines])).body
