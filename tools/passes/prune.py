"""Remove the definitions, imports and modules that no entry point can reach."""

import ast

from .library import (
    PACKAGE,
    Library,
    assigned_name,
    entry_points,
    library_imports,
    loaded_by,
    run_at_once,
)
from .scopes import Program, Variable
from .strip import fill_empty_blocks

PURE_BUILTINS = "dict enumerate len list max min object range set sorted tuple zip".split()


def prune(library: Library) -> None:
    """Keep what the package's own names and the commands need."""
    program = Program(library)
    live_nodes, live_modules = _reachable(library, program)
    for module in library.keys() - live_modules:
        del library[module]
    for tree in library.values():
        tree.body = [statement for statement in tree.body if _stays(statement, live_nodes)]
        _DropDeadImports(live_nodes).visit(tree)
        fill_empty_blocks(tree)


def _is_definition(statement: ast.stmt) -> bool:
    """Whether the statement does nothing but bind top-level names."""
    kinds = (ast.FunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom)
    binds = isinstance(statement, kinds) or assigned_name(statement) is not None
    return binds and not any(map(_may_have_effect, run_at_once([statement])))


def _may_have_effect(node: ast.AST) -> bool:
    """Whether this runs code that could change something, as a decorator that registers does."""
    match node:
        case ast.FunctionDef() | ast.ClassDef():
            return bool(node.decorator_list)
        case ast.Call(func=ast.Name(id=name)):
            return name not in PURE_BUILTINS
        case ast.Call(func=ast.Attribute(value=owner)):
            return not isinstance(owner, ast.Constant)
        case ast.Attribute(ctx=ast.Store()) | ast.Subscript(ctx=ast.Store()):
            return True
    return isinstance(node, ast.Call)


def _stays(statement: ast.stmt, live_nodes: set[ast.AST]) -> bool:
    return statement in live_nodes or isinstance(statement, ast.Import | ast.ImportFrom)


def _reachable(library: Library, program: Program) -> tuple[set[ast.AST], set[str]]:
    """The top-level statements and import aliases that are needed, and their modules."""
    needs, home = _dependencies(library, program)
    pending: list[ast.AST | Variable] = [*program.modules[PACKAGE].variables.values()]
    for module, name in entry_points(library):
        if module in library and name in program.modules[module].variables:
            pending.append(program.modules[module].variables[name])
    seen: set = set()
    while pending:
        while pending:
            item = pending.pop()
            if item not in seen:
                seen.add(item)
                pending += needs.get(item, [])
        pending += _imports_for_effect(library, seen)
    nodes = {item for item in seen if isinstance(item, ast.AST)}
    return nodes, {home[node] for node in nodes if node in home}


def _imports_for_effect(library: Library, live: set) -> list[ast.alias]:
    """A name from each unused import without which some module's statements would never run."""
    idle = {m for m, tree in library.items() if tree not in live}
    acting = {m for m in idle if not all(map(_is_definition, library[m].body))}
    return [
        node.names[0]
        for module in (library.keys() - idle if acting else ())
        for statement in library[module].body
        if _stays(statement, live)
        for node in library_imports(statement)
        if live.isdisjoint(node.names) and acting & {*loaded_by(library, node.module or "", [])}
    ]


def _dependencies(library: Library, program: Program) -> tuple[dict, dict[ast.AST, str]]:
    """What each variable, statement, alias and module needs; and each module's name."""
    needs: dict = {}
    for module, tree in library.items():
        owner = {node: statement for statement in tree.body for node in ast.walk(statement)}
        needs[tree] = [statement for statement in tree.body if not _is_definition(statement)]
        for variable in program.modules[module].all_variables():
            needs[variable] = [tree]
            for binding in variable.bindings:
                is_alias = isinstance(binding, ast.alias)
                needs[variable].append(binding if is_alias else owner[binding])
                if source := program.imported(binding):
                    needs[binding] = [source]
            for read in variable.reads:
                needs.setdefault(owner[read], []).append(variable)
    return needs, {tree: module for module, tree in library.items()}


class _DropDeadImports(ast.NodeTransformer):
    def __init__(self, live_nodes: set[ast.AST]) -> None:
        self.live_nodes = live_nodes

    def _visit_import(self, node: ast.Import | ast.ImportFrom) -> ast.AST | None:
        node.names = [alias for alias in node.names if alias in self.live_nodes]
        return node if node.names else None

    visit_Import = visit_ImportFrom = _visit_import
