"""Put the values of small named constants where they are used.

A name costs a lookup, an import in each module that uses it, and a slot in that module's dict.
"""

import ast

from .library import Library, Table, assigned_name
from .scopes import Program, Variable

SMALL_INTEGERS = range(1 - 2**30, 2**30)
LONGEST_SHARED_STRING = 10  # MicroPython interns strings up to this length, so copies are free.
ARITHMETIC = (ast.Constant, ast.BinOp, ast.UnaryOp, ast.operator, ast.unaryop)


def inline_constants(library: Library) -> None:
    """Replace reads of top-level names that are bound once, to a small integer or string."""
    for tree in library.values():
        tree.body = [part for statement in tree.body for part in _split(statement)]
    program = Program(library)
    variables = [v for scope in program.modules.values() for v in scope.all_variables()]
    pending = {variable: program.origin(variable) for variable in variables}
    values: dict[ast.AST, int | str] = {}
    definitions = _definitions(library, program)
    while found := _evaluate(definitions, values):
        for variable, origin in pending.items():
            if origin in found:
                reads = (node for node in variable.reads if isinstance(node, ast.Name))
                values.update(dict.fromkeys(reads, found[origin]))
    for tree in library.values():
        _Substitute(values).visit(tree)


def _split(statement: ast.stmt) -> list[ast.stmt]:
    """`A, B = range(2)` and `A, B = 0, 1` as one assignment for each name."""
    values: list[ast.expr]
    match statement:
        case ast.Assign(targets=[ast.Tuple(elts=names)], value=ast.Tuple(elts=values)) if all(
            isinstance(value, ast.Constant) for value in values
        ):
            pass
        case ast.Assign(
            targets=[ast.Tuple(elts=names)],
            value=ast.Call(func=ast.Name(id="range"), args=[ast.Constant(value=int(count))]),
        ):
            values = [ast.Constant(index) for index in range(count)]
        case _:
            return [statement]
    if len(names) != len(values) or not all(isinstance(name, ast.Name) for name in names):
        return [statement]
    pairs = zip(names, values, strict=True)
    return [ast.copy_location(ast.Assign([name], value), statement) for name, value in pairs]


def _definitions(library: Library, program: Program) -> dict[Variable, ast.Assign]:
    """The top-level variables with a single assignment, and that assignment."""
    definitions = {}
    for module, tree in library.items():
        for statement in tree.body:
            variable = program.modules[module].variables.get(assigned_name(statement) or "")
            if variable and len(variable.bindings) == 1 and isinstance(statement, ast.Assign):
                definitions[variable] = statement
    return definitions


def _evaluate(
    definitions: dict[Variable, ast.Assign], values: dict[ast.AST, int | str]
) -> dict[Variable, int | str]:
    """Take out of `definitions` those whose value is now known and worth inlining."""
    found: dict[Variable, int | str] = {}
    for variable, statement in list(definitions.items()):
        _Substitute(values).visit(statement)
        is_arithmetic = all(isinstance(node, ARITHMETIC) for node in ast.walk(statement.value))
        if is_arithmetic and not isinstance(statement.value, Table):
            value = eval(ast.unparse(definitions.pop(variable).value))
            is_small = isinstance(value, int) and value in SMALL_INTEGERS
            if is_small or (isinstance(value, str) and len(value) <= LONGEST_SHARED_STRING):
                found[variable] = value
                statement.value = _literal(value)
    return found


def _literal(value: int | str) -> ast.expr:
    # ast.unparse would print a negative Constant without brackets, as in -1 ** n.
    if isinstance(value, int) and value < 0:
        return ast.UnaryOp(ast.USub(), ast.Constant(-value))
    return ast.Constant(value)


class _Substitute(ast.NodeTransformer):
    def __init__(self, values: dict[ast.AST, int | str]) -> None:
        self.values = values

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return _literal(self.values[node]) if node in self.values else node
