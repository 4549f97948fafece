"""Put the imports of the library into a form that later passes can move about."""

import ast

from .library import PACKAGE, Library, blocks
from .scopes import Program


def separate_imports(library: Library) -> None:
    """Where a variable is imported and also bound to something else, import under a new name.

    Afterwards each imported name stands for one definition, wherever its import is.
    """
    program = Program(library)
    for module in library.keys() - {PACKAGE}:
        mixed = {
            binding
            for variable in program.modules[module].all_variables()
            if program.origin(variable) is variable
            for binding in variable.bindings
            if program.imported(binding)
        }
        for block in blocks(library[module]) if mixed else ():
            block[:] = [new for statement in block for new in _separated(statement, mixed)]


def _separated(statement: ast.stmt, mixed: set[ast.AST]) -> list[ast.stmt]:
    result = [statement]
    for alias in statement.names if isinstance(statement, ast.ImportFrom) else ():
        if alias in mixed:
            name, alias.asname = alias.asname or alias.name, f"{alias.name}_at_{alias.lineno}"
            result += ast.parse(f"{name} = {alias.asname}").body
    return result
