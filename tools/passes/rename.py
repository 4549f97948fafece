"""Give every variable that nothing outside can see the cheapest name that is free.

A top-level definition and its imports share one name. Two definitions may share a name if no
module holds both, so a few hundred names, most of them static qstrs, serve the whole library.
"""

import ast
from collections import defaultdict

from toolchain import BuildError

from .library import PACKAGE, Library, entry_points, options, place, run_at_once
from .members import alias_fixed_names, is_private, rename_members
from .names import Style
from .scopes import Function, Program, Scope, Variable

Names = dict[Variable, str]


def rename(library: Library, style: Style) -> set[ast.FunctionDef]:
    """Rename in place, leaving the public interface as it is.

    Returns the top-level functions that no user meets, and that no call gives a keyword.
    """
    rename_members(library, style)
    if style.pays_once:
        alias_fixed_names(library)
    program = Program(library)
    keywords = _keywords(library)
    names = {variable: variable.name for variable in _pinned(library, program, keywords)}
    positional = _positional_functions(program, set(names))
    held = {module: _spelt_names(tree) for module, tree in library.items()}
    for module, scope in program.modules.items():
        held[module].update(names[v] for v in scope.all_variables() if v in names)
    _name_globals(program, names, held, style)
    candidates = [name for name in style.candidates if name not in keywords]
    for module, scope in program.modules.items():
        if style.pays_once:
            candidates = sorted(candidates, key=lambda n: (n not in held[module], style.cost(n)))
        for inner in scope.walk():
            _name_locals(inner, names, candidates)
    check_distinct(program, names)
    apply_names(program, names)
    return positional


def _positional_functions(program: Program, pinned: set[Variable]) -> set[ast.FunctionDef]:
    reached_by_name = {program.origin(variable) for variable in pinned}
    return {
        binding
        for top in program.modules.values()
        for variable in top.variables.values()
        if variable not in reached_by_name and pinned.isdisjoint(_parameters(variable, False))
        for binding in variable.bindings
        if isinstance(binding, ast.FunctionDef) and len(variable.bindings) == 1
    }


def check_distinct(program: Program, names: Names) -> None:
    """A clash would compile, and give wrong answers."""
    for module, top in program.modules.items():
        for scope in top.walk():
            meanings: dict[str, Variable] = {}
            for variable in [*scope.variables.values(), *_hideable(scope)]:
                name, origin = names[variable], program.origin(variable)
                if meanings.setdefault(name, origin) is not origin:
                    where = place(module, scope.node)
                    raise BuildError(f"{where}: {name} would mean two things: rename one of them")


def _hideable(scope: Scope) -> set[Variable]:
    """The outer variables that this scope's names could hide. Methods see past their class."""
    if not isinstance(scope.node, ast.ClassDef):
        return scope.outer
    body = set(run_at_once(scope.node.body))
    return {variable for variable in scope.outer if not body.isdisjoint(variable.reads)}


def _keywords(library: Library) -> set[str]:
    """The names by which an argument may be passed."""
    nodes = (node for tree in library.values() for node in ast.walk(tree))
    passed = {node.arg for node in nodes if isinstance(node, ast.keyword) and node.arg}
    return passed | options(library)


def _spelt_names(tree: ast.Module) -> set[str]:
    """The attribute names that a module holds whatever its variables are called."""
    return {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)}


def _pinned(library: Library, program: Program, keywords: set[str]) -> set[Variable]:
    """The variables whose spelling matters."""
    entries = entry_points(library)
    pinned = set(program.modules[PACKAGE].variables.values())
    public = {program.origin(variable) for variable in pinned if variable.name[0] != "_"}
    for module, top in program.modules.items():
        commands = [v for v in top.variables.values() if (module, v.name) in entries]
        public.update(commands)
        pinned.update(commands)
        for variable in top.all_variables():
            if _is_fixed(variable, keywords):
                pinned.add(variable)
            owner = variable.scope.node
            if isinstance(owner, ast.ClassDef) and not is_private(owner):
                public.add(variable)
    for variable in public:
        pinned.update(_parameters(variable, only_optional=True))
    for variable in _called_with_mappings(library, program):
        pinned.update(_parameters(variable, only_optional=False))
    return pinned


def _called_with_mappings(library: Library, program: Program) -> set[Variable]:
    """The functions that some call gives `**options`, which may name any parameter."""
    callees = {
        node.func
        for tree in library.values()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and any(keyword.arg is None for keyword in node.keywords)
    }
    variables = (v for scope in program.modules.values() for v in scope.all_variables())
    return {program.origin(v) for v in variables if not callees.isdisjoint(v.reads)}


def _is_fixed(variable: Variable, keywords: set[str]) -> bool:
    """Builtins, attributes, public classes, special names, and parameters passed by keyword."""
    node = variable.scope.node
    if isinstance(node, Function) and variable.name in _named_parameters(node):
        return variable.name in keywords or node.args.kwarg is not None
    return (
        not variable.bindings
        or isinstance(node, ast.ClassDef)
        or variable.name.startswith("__")
        or any(isinstance(b, ast.ClassDef) and not is_private(b) for b in variable.bindings)
    )


def _named_parameters(function: Function) -> list[str]:
    return [parameter.arg for parameter in [*function.args.args, *function.args.kwonlyargs]]


def _parameters(variable: Variable, only_optional: bool) -> list[Variable]:
    """The parameters, or those with a default, of the function that this variable defines."""
    return [
        scope.variables[name]
        for scope in variable.scope.children
        if scope.node in variable.bindings and isinstance(scope.node, ast.FunctionDef)
        for name in _named_parameters(scope.node)[
            only_optional * (len(scope.node.args.args) - len(scope.node.args.defaults)) :
        ]
    ]


def _name_globals(program: Program, names: Names, held: dict[str, set[str]], style: Style) -> None:
    """Name each family of a definition and its imports, the most widely used first."""
    families: dict[Variable, dict[Variable, str]] = defaultdict(dict)
    taken = {}
    for module, scope in program.modules.items():
        # Pinned locals count too: they would hide a global of the same name.
        taken[module] = {names[v] for v in scope.all_variables() if v in names}
        for variable in scope.variables.values():
            if variable not in names:
                families[program.origin(variable)][variable] = module

    def weight(family: dict[Variable, str]) -> int:
        return len(family) if style.pays_once else sum(len(v.reads) + 1 for v in family)

    for origin, family in sorted(families.items(), key=lambda item: -weight(item[1])):
        modules = set(family.values())
        blocked = set().union(*(taken[module] for module in modules))
        free = [name for name in style.candidates if name not in blocked]
        name = free[0]
        if style.pays_once:
            if origin in names and names[origin] not in blocked:
                free.insert(0, names[origin])
                name = free[0]
            else:
                name = min(
                    free, key=lambda n: style.cost(n) * sum(n not in held[m] for m in modules)
                )
        names.update(dict.fromkeys(family, name))
        for module in modules:
            taken[module].add(name)
            held[module].add(name)


def _name_locals(scope: Scope, names: Names, candidates: list[str]) -> None:
    """Name one scope's variables; those of the scopes around it have their names already."""
    taken = {names[variable] for variable in scope.outer}
    taken.update(names[variable] for variable in scope.all_variables() if variable in names)
    free = (name for name in candidates if name not in taken)
    for variable in scope.variables.values():
        if variable not in names:
            names[variable] = next(free)


def apply_names(program: Program, names: Names) -> None:
    """Respell each variable wherever it is bound, read or imported."""
    sources = {alias: program.imported(alias) for alias in program.sources}
    declarations = defaultdict(list)
    for variable, name in names.items():
        for node in [*variable.bindings, *variable.reads]:
            match node:
                case ast.Name():
                    node.id = name
                case ast.arg():
                    node.arg = name
                case ast.FunctionDef() | ast.ClassDef() | ast.ExceptHandler():
                    node.name = name
                case ast.alias():
                    if source := sources.get(node):
                        node.name = names[source]
                    node.asname = None if node.name == name else name
                case ast.Global() | ast.Nonlocal():
                    declarations[node].append(name)
    for declaration, declared in declarations.items():
        declaration.names = declared
