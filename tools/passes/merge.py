"""Join the modules that are loaded together.

Each file pays for its own table of names, its imports and its dict, on disk and in the heap.
"""

import ast
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from toolchain import BuildError

from .library import (
    PACKAGE,
    Library,
    blocks,
    entry_points,
    library_imports,
    loaded_by,
    move_commands,
    place,
    top_imports,
)
from .members import is_private
from .rename import apply_names, check_distinct
from .scopes import Program, Variable
from .strip import fill_empty_blocks

# The imports would let these load apart, but they seldom do, or are small and seldom loaded.
COMPANIONS = Path(__file__).with_name("companions.txt")


def merge(library: Library) -> dict[str, list[str]]:
    """Merge in place. Each group takes the name of its last member; returns the groups by name."""
    return join(library, _groups(library))


def join(library: Library, modules: list[list[str]]) -> dict[str, list[str]]:
    """Merge exactly these groups, each given in the order of loading. The result is `merge`'s."""
    listed = {module for members in modules for module in members}
    groups = {members[-1]: members for members in modules}
    groups |= {module: [module] for module in library if module not in listed}
    group_of = {module: name for name, members in groups.items() for module in members}
    _make_names_distinct(library, group_of)
    for tree in library.values():
        for node in library_imports(tree):
            node.module = group_of.get(node.module or "", node.module)
    move_commands(library, group_of)
    for name, members in groups.items():
        body = [statement for module in members for statement in library.pop(module).body]
        library[name] = ast.Module(body if name == PACKAGE else _gather_imports(name, body), [])
    for name in groups.keys() - {PACKAGE}:
        _hoist_imports(library, name)
    return groups


def natural_groups(library: Library) -> list[list[str]]:
    """The modules in load order, grouped by which commands and lazy imports load them."""
    always = loaded_by(library, PACKAGE, [])
    lazy = {
        node.module or ""
        for tree in library.values()
        for node in library_imports(tree)
        if node not in tree.body
    }
    loaders = defaultdict(list)
    order = list(always)
    for root in sorted(lazy | {module for module, _ in entry_points(library)}):
        loaded_by(library, root, order)
        for module in loaded_by(library, root, list(always))[len(always) :]:
            loaders[module].append(root)
    groups = defaultdict(list)
    for module in order:
        if module != PACKAGE:  # It stays apart, so that `import *` finds only public names.
            groups[tuple(loaders[module])].append(module)
    return [[PACKAGE], *groups.values()]


def _groups(library: Library) -> list[list[str]]:
    """The natural groups, with companions joined. The list of those may be out of date."""
    groups = natural_groups(library)
    order = loaded_by(library, PACKAGE, [])
    core = set(order)
    for group in groups:
        for module in group:
            loaded_by(library, module, order)
    lines = [set(line.split()) - core for line in COMPANIONS.read_text().splitlines()]
    listed = set().union(*lines)
    for companions in lines:
        members = {m for group in groups if not companions.isdisjoint(group) for m in group}
        members |= _between(library, groups, members)
        # A new module may come along, but not the companions of others.
        if members and members & listed <= companions:
            groups = [group for group in groups if group[0] not in members]
            groups.append([module for module in order if module in members])
    return groups


def _between(library: Library, groups: list[list[str]], members: set[str]) -> set[str]:
    """The modules of the groups that both need one of these members and are needed by one."""
    home = {module: group for group in groups for module in group}

    def needed_by(modules: Iterable[str]) -> set[str]:
        found = list(modules)
        for module in found:
            for node in top_imports(library[module]):
                found += [other for other in home.get(node.module or "", ()) if other not in found]
        return set(found)

    return {module for module in needed_by(members) if needed_by(home[module]) & members}


def _make_names_distinct(library: Library, group_of: dict[str, str]) -> None:
    """Give each top-level definition, and its imports, a name that no other has."""
    program = Program(library)
    entries = entry_points(library)
    distinct: dict[Variable, str] = {}
    for index, (module, scope) in enumerate(program.modules.items()):
        for variable in scope.variables.values():
            keeps = module == PACKAGE or (module, variable.name) in entries or _keeps_name(variable)
            distinct[variable] = variable.name if keeps else f"{variable.name}_{index}"
    names = {v: v.name for scope in program.modules.values() for v in scope.all_variables()}
    meanings: dict[tuple[str, str], Variable] = {}
    for module, scope in program.modules.items():
        for variable in scope.all_variables() if module != PACKAGE else ():
            origin = program.origin(variable)
            if origin not in distinct:
                continue
            name = names[variable] = distinct[origin]
            other = meanings.setdefault((group_of.get(module, module), name), origin)
            if other is not origin and not (_is_outside(other) and _is_outside(origin)):
                where = place(module, [*variable.bindings, *variable.reads][0])
                raise BuildError(f"{where}: {name} means something else in a module joined to this")
    check_distinct(program, names)
    apply_names(program, names)


def _is_outside(variable: Variable) -> bool:
    """Whether this is a builtin, or is imported from outside the library."""
    return all(isinstance(binding, ast.alias) for binding in variable.bindings)


def _keeps_name(variable: Variable) -> bool:
    is_public_class = any(
        isinstance(binding, ast.ClassDef) and not is_private(binding)
        for binding in variable.bindings
    )
    return is_public_class or _is_outside(variable)


def _gather_imports(group: str, body: list[ast.stmt]) -> list[ast.stmt]:
    """The statements, led by one import from each other group."""
    imports = top_imports(ast.Module(body, []))
    wanted: dict[str | None, dict[str, ast.alias]] = defaultdict(dict)
    for node in imports:
        if node.module != group:
            wanted[node.module].update({alias.asname or alias.name: alias for alias in node.names})
    heading = [ast.ImportFrom(module, list(names.values()), 1) for module, names in wanted.items()]
    return [*heading, *(statement for statement in body if statement not in imports)]


def _hoist_imports(library: Library, group: str) -> None:
    """Move to the top the lazy imports of what is loaded by then anyway."""
    tree, loaded = library[group], loaded_by(library, group, [])
    hoisted = [n for n in library_imports(tree) if n.module in loaded and n not in tree.body]
    for block in blocks(tree):
        block[:] = [statement for statement in block if statement not in hoisted]
    fill_empty_blocks(tree)
    tree.body = _gather_imports(group, hoisted + tree.body)
