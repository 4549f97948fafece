"""Remove the definitions, imports and modules that no entry point can reach."""

import ast

from .library import PACKAGE, Library, assigned_name, entry_points, library_imports
from .scopes import Program, Variable
from .strip import fill_empty_blocks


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
    return isinstance(statement, kinds) or assigned_name(statement) is not None


def _stays(statement: ast.stmt, live_nodes: set[ast.AST]) -> bool:
    return statement in live_nodes or isinstance(statement, ast.Import | ast.ImportFrom)


def _reachable(library: Library, program: Program) -> tuple[set[ast.AST], set[str]]:
    """The top-level statements and import aliases that are needed, and their modules."""
    needs, home = _dependencies(library, program)
    pending: list[ast.AST | Variable] = [*program.modules[PACKAGE].variables.values()]
    for module, name in entry_points(library):
        if module in library and name in program.modules[module].variables:
            pending.append(program.modules[module].variables[name])
    seen = set()
    while pending:
        item = pending.pop()
        if item not in seen:
            seen.add(item)
            pending += needs.get(item, [])
    nodes = {item for item in seen if isinstance(item, ast.AST)}
    return nodes, {home[node] for node in nodes if node in home}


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


def missing_imports(library: Library) -> list[str]:
    """A line for each import of a name that the library does not define."""
    program = Program(library)
    return [
        f"{module} imports {alias.name} from {node.module}, which does not define it"
        for module, tree in library.items()
        for node in library_imports(tree)
        for alias in node.names
        if alias.name != "*" and not ((source := program.imported(alias)) and source.bindings)
    ]


class _DropDeadImports(ast.NodeTransformer):
    def __init__(self, live_nodes: set[ast.AST]) -> None:
        self.live_nodes = live_nodes

    def _visit_import(self, node: ast.Import | ast.ImportFrom) -> ast.AST | None:
        node.names = [alias for alias in node.names if alias in self.live_nodes]
        return node if node.names else None

    visit_Import = visit_ImportFrom = _visit_import
