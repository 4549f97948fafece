"""Lay a library out as a calculator's scripts.

A console may import every script with `*`, in any order. So only ucas.py gives it any name.
"""

import ast
from collections.abc import Iterator

from catalogue import read_parts
from passes import layout
from passes.library import PACKAGE, Library, blocks, entry_points, library_imports, loaded_by
from passes.merge import join
from passes.names import SOURCE
from passes.rename import apply_names, check_distinct, rename
from passes.scopes import Program
from toolchain import BuildError

from .text import minified

Scripts = dict[str, tuple[str, str]]  # For each group of modules: the script's name, and its text.

# A script is compiled whole, in a heap of about seven times its size. This is some 25 KB.
MOST_NODES = 12000
PIECE_BYTES = 600
EVERYDAY = ["catalogue.public_names", "catalogue.added_names", "api.python_calls", "calculus.diff"]

# The syntax tree of one piece fits where that of a script would not. A request that fails is the
# only way to collect the rubbish where there is no gc module, and that keeps the code together.
COMPILE_PIECES = """
from ucas_a import _pieces
_library = {"__name__": "ucas"}
while _pieces:
    try:
        bytes(1 << 24)
    except MemoryError:
        pass
    exec(_pieces.pop(), _library)
"""

# Up to 1.9.4, MicroPython corrupts its heap if a collection frees the first block and some at the
# end are free too. The table of modules leaves that block once it holds four. This request fails
# after a collection, so its error takes the first free block, and it is kept for good.
HOLD_FIRST_BLOCK = """
try:
    bytes(1 << 24)
except MemoryError as _error:
    _first_block = _error
"""


def as_modules(library: Library) -> Scripts:
    """A few large scripts, each loaded when a question first needs something in it."""
    _unload_scripts(library["api.guard"])
    join(library, list(_runs(library)))
    rename(library, SOURCE)
    _hide_names(library)
    needs = {module: loaded_by(library, module, [])[:-1] for module in library if module != PACKAGE}
    files = layout.as_loose_files(library, layout.short_names(library))
    for module, needed in needs.items():
        library[module].body[:0] = _imports_in_turn([files[other] for other in needed])
    library[PACKAGE].body += ast.parse(HOLD_FIRST_BLOCK).body
    return {module: (files[module], minified(tree.body)) for module, tree in library.items()}


def as_pieces(library: Library) -> Scripts:
    """Two scripts: the library as pieces of text, and ucas.py, which compiles them one by one.

    All the code shares one namespace, so no heap goes on modules and on what they import.
    """
    modules = _in_load_order(library)
    join(library, [modules])
    rename(library, SOURCE)
    inner, package = library[modules[-1]], library[PACKAGE]
    _fetch_from_namespace(package)
    pieces = ",".join(f'r"""{piece}"""' for piece in reversed(_pieces(inner.body)))
    return {
        PACKAGE: ("ucas", minified(ast.parse(COMPILE_PIECES).body + package.body)),
        modules[-1]: ("ucas_a", f"_pieces=[{pieces}]\n"),
    }


def _imports_in_turn(scripts: list[str]) -> list[ast.stmt]:
    """Load the lowest script first, so that imports never nest: a chain would use up the stack."""
    return ast.parse("\n".join(f"__import__({script!r})" for script in scripts)).body


def _unload_scripts(guard: ast.Module) -> None:
    """Have `unload` find scripts by their prefix. Unlike modules, the package does not hold them.

    Old firmware keeps a script that ran out of memory as it loaded, until it is unloaded.
    """
    for node in ast.walk(guard):
        if isinstance(node, ast.Constant) and node.value == "ucas.":
            node.value = "ucas_"
    for block in blocks(guard):
        block[:] = [s for s in block if not ast.unparse(s).startswith("setattr(")]


def _in_load_order(library: Library) -> list[str]:
    """The inner modules, each after those it needs: the first ones, and then folder by folder."""
    order = _loaded_first(library)
    for module in sorted(library, key=lambda name: (_folders_needed(library, name), name)):
        loaded_by(library, module, order)
    return [module for module in order if module != PACKAGE]


def _loaded_first(library: Library) -> list[str]:
    """The core, `diff`, and what Python's names and calls take, classes and constants included."""
    parts = read_parts().values()
    classes = [hook.module for part in parts for hook in part.hooks if hook.facet == "python"]
    constants = [name.module for part in parts for name in part.names if not name.takes]
    loaded: list[str] = []
    for module in [PACKAGE, *EVERYDAY, *classes, *constants]:
        loaded_by(library, module, loaded)
    return loaded


def _folders_needed(library: Library, module: str) -> int:
    """How high the folder of a module stands: the number of folders that its modules load."""
    loaded: list[str] = []
    for other in library:
        if other.split(".")[0] == module.split(".")[0]:
            loaded_by(library, other, loaded)
    return len({name.split(".")[0] for name in loaded})


def _runs(library: Library) -> Iterator[list[str]]:
    """Cut the modules, in their order of loading, into scripts. The first ones go apart."""
    first = _loaded_first(library)
    fixed = _fixed_names(library)
    run: list[str] = []
    total = 0
    for module in _in_load_order(library):
        size = sum(1 for _ in ast.walk(library[module]))
        own = fixed[module]
        clashes = any(own.get(n, home) != home for m in run for n, home in fixed[m].items())
        if run and (clashes or total + size > MOST_NODES or (run[-1] in first) > (module in first)):
            yield run
            run, total = [], 0
        run.append(module)
        total += size
    yield run


def _fixed_names(library: Library) -> dict[str, dict[str, str]]:
    """For each module, the names in it that `join` cannot change, with the module of each."""
    program, entries = Program(library), entry_points(library)
    homes = {}
    for module, scope in program.modules.items():
        for name, variable in scope.variables.items():
            if all(isinstance(binding, ast.alias) for binding in variable.bindings):
                homes[variable] = ""  # A builtin, or from outside the library.
            elif (module, name) in entries or isinstance(variable.bindings[0], ast.ClassDef):
                homes[variable] = module
    return {
        module: {o.name: homes[o] for o in map(program.origin, scope.all_variables()) if o in homes}
        for module, scope in program.modules.items()
    }


def _command_lookups(tree: ast.Module) -> list[ast.Call]:
    """The calls `getattr(__import__(...), name)`, by which the tables reach a function."""
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [call for call in calls if ast.unparse(call).startswith("getattr(__import__(")]


def _hide_names(library: Library) -> None:
    """Put an underscore before every top-level name of the inner modules."""
    program = Program(library)
    names = {v: v.name for scope in program.modules.values() for v in scope.all_variables()}
    inner = [tree for module, tree in library.items() if module != PACKAGE]
    for module, scope in program.modules.items():
        for variable in scope.variables.values() if module != PACKAGE else ():
            if variable.bindings:
                names[variable] = "_" + variable.name
    check_distinct(program, names)
    apply_names(program, names)
    lookups = [call for tree in inner for call in _command_lookups(tree)]
    if not lookups:
        raise BuildError("the bundles cannot find where the library fetches a command by name")
    for call in lookups:
        call.args[1] = ast.BinOp(ast.Constant("_"), ast.Add(), call.args[1])
    for tree in inner:
        tree.body = [new for statement in tree.body for new in _with_own_name(statement)]


def _with_own_name(statement: ast.stmt) -> list[ast.stmt]:
    """A class is made under the name that it prints, and then moves to the hidden one."""
    if not isinstance(statement, ast.ClassDef):
        return [statement]
    name = statement.name = statement.name[1:]
    return [statement, *ast.parse(f"_{name} = {name}; del {name}").body]


def _fetch_from_namespace(package: ast.Module) -> None:
    """Make the imports of ucas.py read the namespace of the pieces."""
    imports = list(library_imports(package))
    for block in blocks(package):
        for node in [statement for statement in imports if statement in block]:
            lines = [f"{a.asname or a.name} = _library[{a.name!r}]" for a in node.names]
            text = "from ucas import *" if node.module == PACKAGE else "\n".join(lines)
            block[block.index(node) : block.index(node) + 1] = ast.parse(text).body


def _pieces(statements: list[ast.stmt]) -> list[str]:
    """The text of the statements, with short ones joined.

    The longest functions come first, while there is the most room to compile them. Then the short
    ones fill the gaps, and the free heap ends up in one piece.
    """
    functions = [s for s in statements if isinstance(s, ast.FunctionDef) and _needs_no_name(s)]
    texts = sorted((minified([function]) for function in functions), key=len, reverse=True)
    pieces = [""]
    for text in texts + [minified([s]) for s in statements if s not in functions]:
        if pieces[-1] and len(pieces[-1]) + len(text) > PIECE_BYTES:
            pieces.append("")
        pieces[-1] += text
    return pieces


def _needs_no_name(function: ast.FunctionDef) -> bool:
    """Whether it can be defined before anything else is."""
    has_named_default = any(isinstance(node, ast.Name) for node in ast.walk(function.args))
    return not (has_named_default or function.decorator_list)
