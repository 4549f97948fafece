"""Stop the build at any construct whose meaning the rewrites could not keep."""

import ast
import builtins
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter

from toolchain import BuildError

from .library import PACKAGE, Library, library_imports, place, run_at_once, statements, top_imports
from .members import is_private
from .scopes import Program, Scope, Variable

Problem = tuple[ast.AST, str]

TOO_NEW = {
    ast.AnnAssign: "a variable annotation",
    ast.AsyncFunctionDef: "`async`",
    ast.JoinedStr: "an f-string",
    ast.Match: "`match`",
    ast.NamedExpr: "`:=`",
    ast.TryStar: "`except*`",
    ast.With: "`with`",
}
NAMESPACE_READERS = ("globals", "locals", "vars", "dir")
LOST_ATTRIBUTES = ("__doc__", "__dict__", "__annotations__", "__module__", "__qualname__")
LOST_VARIABLES = ("__name__", "__file__", "__doc__", "__package__")
DISPATCHER = "api.commands"  # It passes only the options in the tables, which keep their names.
RENAMED = "needs names that the build changes"


def check_source(library: Library) -> None:
    """Raise a BuildError with the file, line and reason of each such construct."""
    program = Program(library)
    _report(
        {
            module: [
                *_syntax(module, tree),
                *_imports(library, module),
                *_reflection(program, module),
                *_bindings(program, module),
            ]
            for module, tree in library.items()
        }
    )
    _check_load_order(library)


def check_names(library: Library) -> None:
    """The same for each name that the pruned library uses and does not define."""
    program = Program(library)
    _report({module: list(_undefined(program, module)) for module in library})


def _report(problems: dict[str, list[Problem]]) -> None:
    lines = [f"{place(m, node)}: {why}" for m, found in problems.items() for node, why in found]
    if lines:
        raise BuildError("\n".join(lines))


def _syntax(module: str, tree: ast.Module) -> Iterator[Problem]:
    for node in ast.walk(tree):
        if what := TOO_NEW.get(type(node)):
            yield node, f"{what} is outside the dialect of the device code"
        match node:
            case ast.arguments(posonlyargs=[first, *_]):
                yield first, "a positional-only parameter is outside the dialect of the device code"
            case ast.ClassDef(keywords=[_, *_]):
                yield node, "MicroPython has no keywords in a class's heading"


def _imports(library: Library, module: str) -> Iterator[Problem]:
    if module != PACKAGE and any(other.startswith(module + ".") for other in library):
        for statement in library[module].body[:1]:
            yield statement, "the build flattens the folders, so their __init__.py holds no code"
    for node in statements(library[module]):
        match node:
            case ast.ImportFrom(level=0, module=str(name)) if name.split(".")[0] == "ucas":
                yield node, "the build moves the modules, so import them as `from .module import`"
            case ast.ImportFrom(names=[ast.alias(name="*")], module=source):
                if not module == source == PACKAGE:
                    yield node, "`import *` hides which names are used: list them"
            case ast.ImportFrom(level=1, module=str(source), names=aliases):
                prefix = "" if source == PACKAGE else source + "."
                if any(prefix + alias.name in library for alias in aliases):
                    yield node, "the build joins modules, so import their names and not themselves"
            case ast.Import(names=aliases):
                if any(alias.name.split(".")[0] == "ucas" for alias in aliases):
                    yield (
                        node,
                        "the build moves the modules, so import them as `from .module import`",
                    )
                elif any("." in alias.name and not alias.asname for alias in aliases):
                    yield node, "a dotted import needs `as`, since the build renames what it binds"
            case ast.ClassDef():
                for inner in run_at_once(node.body):
                    if isinstance(inner, ast.ImportFrom) and inner.level:
                        yield inner, "the build moves imports, so a class's body cannot hold one"


def _reflection(program: Program, module: str) -> Iterator[Problem]:
    """Code that reaches a variable, parameter or module by its spelling."""
    top = program.modules[module]
    meaning = {node: program.origin(v) for v in top.all_variables() for node in v.reads}
    builtin = {node for node, variable in meaning.items() if not variable.bindings}
    for node in ast.walk(top.node):
        match node:
            case ast.Compare(
                left=ast.Constant(value="__builtins__"), comparators=[ast.Call() as c]
            ):
                builtin.discard(c.func)  # This asks only whether it runs on CPython.
            case ast.Call(func=ast.Name(id=name) as function) if function in builtin:
                if _reads_names(name, node.args) and module != PACKAGE:
                    yield node, f"this call of {name}() {RENAMED}"
            case ast.Name(id=name) if name in LOST_VARIABLES and node in builtin:
                yield node, f"the build does not keep {name}"
            case ast.Attribute(attr=name) if name in LOST_ATTRIBUTES:
                yield node, f"the build does not keep {name}"
            case ast.Attribute(attr="__name__", value=owner) if owner in meaning:
                bindings = meaning[owner].bindings
                if any(isinstance(b, ast.FunctionDef) or is_private(b) for b in bindings):
                    yield node, f"__name__ {RENAMED}"
        if (
            isinstance(node, ast.Call)
            and module != DISPATCHER
            and not _keywords_are_known(node, meaning)
        ):
            yield node, f"`**` in a call of an unknown function {RENAMED}"


def _reads_names(function: str, arguments: list[ast.expr]) -> bool:
    """Whether a call of this builtin depends on how the library spells its own names."""
    if function in NAMESPACE_READERS:
        return function == "vars" or not arguments
    if function in ("eval", "exec"):
        return len(arguments) == 1
    if function in ("getattr", "setattr", "hasattr", "delattr"):
        return any(isinstance(name, ast.BinOp) for name in arguments[1:2])
    # The modules in the command tables are reached like this, and the build respells those.
    return function == "__import__" and not ast.unparse(arguments[0]).startswith("'ucas.%s' %")


def _keywords_are_known(call: ast.Call, meaning: dict[ast.AST, Variable]) -> bool:
    """Whether the parameters that a call's `**` may fill will keep their names.

    They do in a function that is called by its name, in a command, which is found by `getattr`,
    and where the call only passes on keywords that another call spelt out.
    """
    mappings = [keyword.value for keyword in call.keywords if keyword.arg is None]
    if not mappings or ast.unparse(call.func).startswith("getattr("):
        return True
    callee = meaning.get(call.func)
    if callee and all(isinstance(binding, ast.FunctionDef) for binding in callee.bindings):
        return True
    return all(mapping in meaning and _collects_keywords(meaning[mapping]) for mapping in mappings)


def _collects_keywords(variable: Variable) -> bool:
    function = variable.scope.node
    is_function = isinstance(function, ast.FunctionDef | ast.Lambda)
    return is_function and variable.bindings == [function.args.kwarg]  # type: ignore[attr-defined]


def _bindings(program: Program, module: str) -> Iterator[Problem]:
    top = program.modules[module]
    for variable in top.all_variables():
        for binding in variable.bindings:
            source = program.imported(binding)
            if source and _is_rebound(source):
                yield binding, f"a function rebinds {source.name}, so this copy would go stale"
            elif source and _is_rebound(variable):
                yield binding, f"{variable.name} is imported, so it cannot be declared `global`"
    for scope in top.walk():
        if isinstance(scope.node, ast.Module | ast.ClassDef):
            yield from _early_reads(scope, scope.node.body)


def _is_rebound(variable: Variable) -> bool:
    return any(isinstance(node, ast.Global) for node in variable.reads)


def _early_reads(scope: Scope, body: list[ast.stmt]) -> Iterator[Problem]:
    """Reads that find an outer name, as in `len = len`, because this scope binds its own later."""
    bound: set[ast.AST] = set()
    owners = {node: v for v in scope.variables.values() if v.bindings for node in v.reads}
    for node in run_at_once(body):
        bound.add(node)
        if (variable := owners.get(node)) and bound.isdisjoint(variable.bindings):
            if scope.parent or hasattr(builtins, variable.name):
                yield node, f"{variable.name} means two things here: give one another name"


def _check_load_order(library: Library) -> None:
    needs = {m: {n.module for n in top_imports(tree)} - {m} for m, tree in library.items()}
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        needed, module, *_ = cycle = error.args[1]
        node = next(n for n in top_imports(library[module]) if n.module == needed)
        _report({module: [(node, "these need each other to load: " + ", ".join(cycle[1:]))]})


def _undefined(program: Program, module: str) -> Iterator[Problem]:
    for variable in program.modules[module].all_variables():
        if not variable.bindings and not hasattr(builtins, variable.name) and module != PACKAGE:
            why = "is not defined on a device, where the names of _types.py are gone"
            yield from ((node, f"{variable.name} {why}") for node in variable.reads[:1])
    for node in library_imports(program.modules[module].node):
        for alias in node.names:
            source = program.imported(alias)
            if alias.name != "*" and not (source and source.bindings):
                yield node, f"{node.module} does not define {alias.name}"
