"""Shrink a file's tables of names and of constants."""

from collections import Counter
from itertools import pairwise

from .code import Function, Op, Opcode
from .inline import GLOBAL_ACCESS
from .mpyfile import contents, encode, encode_name, signed_number

SMALL_INTEGERS = range(-16, 48)  # Those that an opcode holds.
MACHINE_INTEGERS = range(1 - 2**30, 2**30)
LONGEST_NAME = 10  # A name stays in the heap for good, so a longer string remains a constant.
SINGLETONS = {b"\x01": Opcode.NONE, b"\x02": Opcode.FALSE, b"\x03": Opcode.TRUE}
LOAD_BYTES = 2


def inline_objects(module: Function, exported: set[str]) -> None:
    """Load a constant tuple or string straight from the table, so that it needs no global."""
    ops = [op for function in module.walk() for op in function.ops if op.code in GLOBAL_ACCESS]
    loads = (Opcode.LOAD_GLOBAL, Opcode.LOAD_NAME)
    changes = Counter(op.arg for op in ops if op.code not in loads)
    for constant, store in list(pairwise(module.ops)):
        if constant.code in (Opcode.OBJECT, Opcode.STRING) and store.code == Opcode.STORE_NAME:
            name = store.arg
            if changes[name] == 1 and name not in exported:
                for op in ops:
                    if op.code in loads and op.arg == name:
                        op.code, op.arg = constant.code, constant.arg
                module.ops.remove(constant)
                module.ops.remove(store)


def spell_out_tuples(module: Function) -> None:
    """Build a constant tuple where it is used, if that is shorter. It then holds no heap."""
    functions = list(module.walk())
    names = {op.arg for function in functions for op in function.ops if op.has_name}
    uses = Counter(op.arg for f in functions for op in f.ops if op.code == Opcode.OBJECT)
    shorter = set()
    for constant, count in uses.items():
        if isinstance(contents(constant), list):
            ops = _spelling(constant)
            new_names = {op.arg for op in ops if op.has_name} - names
            size = count * sum(len(encode(op, {})) for op in ops)
            size += sum(len(encode_name(name)) for name in new_names)
            size += sum(len(op.arg) for op in ops if op.code == Opcode.OBJECT)
            if size < len(constant) + count * LOAD_BYTES:
                shorter.add(constant)
                names |= new_names
    for function in functions:
        function.ops = [
            new
            for op in function.ops
            for new in (
                _spelling(op.arg) if op.code == Opcode.OBJECT and op.arg in shorter else [op]
            )
        ]


def _spelling(constant: bytes) -> list[Op]:
    """The operations that push a constant."""
    match contents(constant):
        case list(items):
            return [*(op for item in items for op in _spelling(item)), Op(Opcode.TUPLE, len(items))]
        case int(value) if value in SMALL_INTEGERS:
            return [Op(Opcode.SMALL + value - SMALL_INTEGERS.start)]
        case int(value) if value in MACHINE_INTEGERS:
            return [Op(Opcode.INTEGER, signed_number(value))]
        case str(text) if len(text.encode()) <= LONGEST_NAME:
            return [Op(Opcode.STRING, text)]
    return [Op(SINGLETONS[constant]) if constant in SINGLETONS else Op(Opcode.OBJECT, constant)]


def reuse_names(module: Function, exported: set[str]) -> None:
    """Call the file's own globals by strings, such as "+", that its table holds anyway."""
    functions = list(module.walk())
    ops = [op for function in functions for op in function.ops if op.has_name]
    as_variables = {op.arg for op in ops if op.code in GLOBAL_ACCESS}
    otherwise = {op.arg for op in ops if op.code not in GLOBAL_ACCESS}
    # A class's body keeps its members by the same opcodes as the module does its globals.
    members = {op.arg for f in functions[:-1] for op in f.ops if op.code == Opcode.STORE_NAME}
    parameters = {name for function in functions for name in function.parameters}
    own = {op.arg for op in module.ops if op.code == Opcode.STORE_NAME} - exported
    own -= otherwise | members | _read_before_stored(module)
    spare = otherwise - as_variables - parameters - exported
    dearest = sorted(own, key=lambda name: (-len(encode_name(name)), name))
    free = sorted(name for name in spare if not name.startswith("__"))
    names = dict(zip(dearest, free, strict=False))
    for op in ops:
        op.arg = names.get(op.arg, op.arg)
    for function in functions:
        function.parameters = [names.get(name, name) for name in function.parameters]


def _read_before_stored(module: Function) -> set[str]:
    """The builtins that the module binds again, as in `len = len`."""
    first_uses = {op.arg: op.code for op in reversed(module.ops) if op.code in GLOBAL_ACCESS}
    return {name for name, code in first_uses.items() if code != Opcode.STORE_NAME}
