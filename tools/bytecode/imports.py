"""Make the imports between the library's files short, and global names quick to find."""

from collections import Counter
from collections.abc import Iterator, Set
from itertools import pairwise

from passes.library import PACKAGE

from .code import IS_FILE, Function, Op, Opcode
from .inline import GLOBAL_ACCESS

LOADS = (Opcode.LOAD_NAME, Opcode.LOAD_GLOBAL)
RELATIVE = Opcode.SMALL + 16 + 1  # The small integer 1, as the level of an import.
# An imported name takes four bytes and a slot of the heap; `module.name`, two at each use.
MOST_QUALIFIED_USES = 2
BUSIEST_BUILTINS = ["type", "tuple", "isinstance", "int", "len"]
BUSY_BUILTINS = [*BUSIEST_BUILTINS, *"list str repr abs max min sorted iter next divmod".split()]
TABLE_SIZES = (17, 23, 29, 37, 47, 59, 73, 97, 127, 167, 223)  # Those that a dict grows through.
SMALL_TABLE = TABLE_SIZES[0]
GROWING_TABLES = range(30, 98)
LARGE_TABLE = 55
MOST_FOR_THE_CORE = 6
GIVEN_GLOBALS = 2  # __name__ and __file__


def _imports(function: Function) -> Iterator[tuple[int, int, int]]:
    """Where each `from .module import ...` has its list of names, its import, and its last POP.

    The last one comes first, so the caller may change it.
    """
    ops = function.ops
    for index in reversed(range(len(ops))):
        if index < len(ops) and ops[index].code == Opcode.IMPORT:
            if ops[index - 1].code == Opcode.TUPLE:
                start, count = index - 1 - ops[index - 1].arg, ops[index - 1].arg
                if ops[start - 1].code == RELATIVE and ops[index].arg:
                    yield start, index, index + 2 * count + 1


def exported_names(modules: list[Function]) -> set[tuple[str, str]]:
    """The (file, name) pairs that these modules import."""
    return {
        (function.ops[index].arg, op.arg)
        for module in modules
        for function in module.walk()
        for _, index, end in _imports(function)
        for op in function.ops[index + 1 : end : 2]
    }


def drop_aliased_names(modules: dict[str, Function], entries: Set[tuple[str, str]]) -> None:
    """Where a file has `short = Class`, keep only the short name, there and in its importers."""
    aliases = {}
    for file, module in modules.items():
        ops = [op for f in module.walk() for op in f.ops if op.code in GLOBAL_ACCESS]
        stores = Counter(op.arg for op in ops if op.code not in LOADS)
        # A class's body might have a member of the short name.
        bodies = (f for f in module.walk() if f is not module)
        in_classes = {op.arg for f in bodies for op in f.ops if op.code == Opcode.LOAD_NAME}
        for load, store in list(pairwise(module.ops)):
            if (load.code, store.code) == (Opcode.LOAD_NAME, Opcode.STORE_NAME) and file != PACKAGE:
                long, short = load.arg, store.arg
                if stores[long] == stores[short] == 1 and long not in in_classes:
                    if (file, long) not in entries:
                        aliases[file, long] = short
                        module.ops.remove(load)
                        module.ops.remove(store)
                        for op in ops:
                            op.arg = short if op.arg == long else op.arg
    for function in (function for module in modules.values() for function in module.walk()):
        for _, index, end in _imports(function):
            for op in function.ops[index + 1 : end : 2]:
                while (function.ops[index].arg, op.arg) in aliases:
                    op.arg = aliases[function.ops[index].arg, op.arg]


def shorten_imports(module: Function, exported: set[str], may_qualify: bool) -> None:
    """Drop each import's list of names, which only has to be true, and qualify the rare names."""
    functions = list(module.walk())
    mentions = Counter(op.arg for f in functions for op in f.ops if op.code in GLOBAL_ACCESS)
    homes = {}
    for function in functions:
        ops = function.ops
        for start, index, end in _imports(function):
            file, kept, last = ops[index].arg, [], ops[end]
            for fetch, store in zip(
                ops[index + 1 : end : 2], ops[index + 2 : end : 2], strict=True
            ):
                is_rare = mentions[store.arg] - 1 <= MOST_QUALIFIED_USES
                if may_qualify and function is module and is_rare and store.arg not in exported:
                    homes[store.arg] = file, fetch.arg
                    last = Op(Opcode.STORE_NAME, file)
                else:
                    kept += [fetch, store]
            if last.code == Opcode.POP:
                kept[-2].code = Opcode.LOAD_ATTR  # It takes the module off the stack.
            else:
                kept.append(last)
            ops[start : end + 1] = [Op(Opcode.TRUE), ops[index], *kept]
    for function in functions:
        function.ops = [new for op in function.ops for new in _qualified(op, homes)]


def _qualified(op: Op, homes: dict[str, tuple[str, str]]) -> list[Op]:
    if op.code in LOADS and op.arg in homes:
        file, name = homes[op.arg]
        return [Op(op.code, file, IS_FILE), Op(Opcode.LOAD_ATTR, name)]
    return [op]


def bind_builtins(module: Function) -> None:
    """Start a large module with `len = len` and its kin.

    A builtin is found only after a search of the whole table of globals, which is kept full.
    The busiest are bound. For the few that walk trees a table may even grow, but not one of the
    core's size, which the smallest heaps must hold.
    """
    count = len(_defined(module)) + GIVEN_GLOBALS
    wanted = _unbound_builtins(module)
    needed = sum(name in BUSIEST_BUILTINS for name in wanted) if count in GROWING_TABLES else 0
    size = next((size for size in TABLE_SIZES if size >= count + needed), 2 * count)
    for name in wanted[: (size - count) * (count > SMALL_TABLE)]:
        module.ops[:0] = [Op(Opcode.LOAD_NAME, name), Op(Opcode.STORE_NAME, name)]


def bind_for_the_core(core: Function, core_file: str, module: Function) -> None:
    """End a large module by binding the busy builtins for which the core's table had no room.

    That table may then grow, in a heap that has proved large enough. It saves a quarter in time.
    """
    if len(_defined(module)) < LARGE_TABLE:
        return
    # A module that does not use a builtin may have given its name to something else.
    reused = {
        store.arg
        for load, store in pairwise(module.ops)
        if store.code == Opcode.STORE_NAME
        and (load.code, load.arg) != (Opcode.LOAD_NAME, store.arg)
    }
    names = [name for name in _unbound_builtins(core)[:MOST_FOR_THE_CORE] if name not in reused]
    ops = [Op(RELATIVE), Op(Opcode.TRUE), Op(Opcode.IMPORT, core_file)]
    for name in names:
        ops += [Op(Opcode.DUP), Op(Opcode.LOAD_NAME, name), Op(Opcode.SWAP)]
        ops.append(Op(Opcode.STORE_ATTR, name))
    if names:
        module.ops[-2:-2] = [*ops, Op(Opcode.POP)]  # Before the module's `return None`.


def _defined(module: Function) -> set[str]:
    return {op.arg for op in module.ops if op.code == Opcode.STORE_NAME}


def _unbound_builtins(module: Function) -> list[str]:
    """The busy builtins that a module's functions name more than once, the busiest first."""
    uses = Counter(op.arg for f in module.walk() for op in f.ops if op.code == Opcode.LOAD_GLOBAL)
    defined = _defined(module)
    return [name for name in BUSY_BUILTINS if uses[name] > 1 and name not in defined]
