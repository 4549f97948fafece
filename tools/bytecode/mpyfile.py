"""Read and write .mpy files of version 6. The reference is MicroPython's py/persistentcode.c.

A file is a header, a table of names, a table of constants, and the module's code with its
functions nested in it. Numbers take seven bits a byte, most significant first.
"""

from collections import Counter
from itertools import accumulate

from passes.names import STATIC_QSTRS
from toolchain import BuildError

from .code import MAKERS, Function, Op, Opcode

MAGIC = b"M\x06"
HEADER_BYTES = 4
HAS_CHILDREN = 4
STRING, BYTES, INTEGER, TUPLE = (
    5,
    6,
    7,
    10,
)  # Kinds of constant. Those below STRING have no contents.
SIGNED_JUMPS = (Opcode.UNWIND, Opcode.JUMP, Opcode.IF_TRUE, Opcode.IF_FALSE)
WITH_EXTRA_BYTE = (Opcode.UNWIND, Opcode.CLOSURE, Opcode.CLOSURE_DEFAULTS)
SHORT_FORM: dict[int, int] = {Opcode.LOAD: Opcode.SHORT_LOAD, Opcode.STORE: Opcode.SHORT_STORE}
SHORT_VARIABLES = 16
STATIC_NUMBERS = {name: number for number, name in enumerate(STATIC_QSTRS, 1)}

# A function starts with two records whose fields are interleaved bit by bit. These give the field
# of each of the seven bits, lowest first, in a record's first byte and in its later ones.
# Signature: Slots, Exception depth, Flags, Arguments, Keyword-only, Defaults. Sizes: Info, Cells.
SIGNATURE = "AAESSSS", "DEAKSSF"
SIZES = "CIIIIII", "CIIIIII"


def read(data: bytes) -> Function:
    """The module in a file that was compiled without line numbers."""
    reader = _Reader(data)
    reader.tables()
    return reader.function()


def contents(constant: bytes) -> list[bytes] | str | int | None:
    """The encoded items of an encoded tuple, the value of a string or an integer, or None."""
    reader = _Reader(constant)
    kind = reader.byte()
    if kind == TUPLE:
        return [reader.constant() for _ in range(reader.number())]
    if kind not in (STRING, INTEGER):
        return None
    text = reader.take(reader.number()).decode()
    return text if kind == STRING else int(text)


def signed_number(value: int) -> bytes:
    """The operand of Opcode.INTEGER."""
    digits = [value & 0x7F]
    while not -0x40 <= value < 0x40:
        value >>= 7
        digits.append(value & 0x7F | 0x80)
    return bytes(digits[::-1])


class _Reader:
    def __init__(self, data: bytes) -> None:
        self.data, self.position = data, 0

    def tables(self) -> None:
        self.take(HEADER_BYTES)
        names, constants = self.number(), self.number()
        self.names = [self.name() for _ in range(names)]
        self.constants = [self.constant() for _ in range(constants)]

    def take(self, count: int) -> bytes:
        self.position += count
        return self.data[self.position - count : self.position]

    def byte(self) -> int:
        return self.take(1)[0]

    def number(self) -> int:
        value = 0
        while (byte := self.byte()) & 0x80:
            value = value << 7 | byte & 0x7F
        return value << 7 | byte

    def name(self) -> str:
        size, is_static = divmod(self.number(), 2)
        return STATIC_QSTRS[size - 1] if is_static else self.take(size + 1)[:-1].decode()

    def constant(self) -> bytes:
        """The next constant, as it is encoded."""
        start, kind = self.position, self.byte()
        if kind == TUPLE:
            for _ in range(self.number()):
                self.constant()
        elif kind >= STRING:
            self.take(self.number() + (kind <= BYTES))
        return self.data[start : self.position]

    def record(self, layout: tuple[str, str]) -> Counter[str]:
        fields: Counter[str] = Counter()
        widths: Counter[str] = Counter()
        byte = 0x80
        while byte & 0x80:
            byte = self.byte()
            for bit, field in enumerate(layout[bool(widths)]):
                fields[field] |= (byte >> bit & 1) << widths[field]
                widths[field] += 1
        return fields

    def function(self) -> Function:
        kind = self.number()
        end = self.position + (kind >> 3)
        signature, sizes = self.record(SIGNATURE), self.record(SIZES)
        cells_start = self.position + sizes["I"]
        count = 1 + signature["A"] + signature["K"]
        # Any name will do for one that `write` has left out.
        numbers = [self.number() if self.position < cells_start else 0 for _ in range(count)]
        name, *parameters = [self.names[number] for number in numbers]
        self.position = cells_start
        cells = list(self.take(sizes["C"]))
        ops = self.ops(end)
        children = [self.function() for _ in range(self.number() if kind & HAS_CHILDREN else 0)]
        for op in ops:
            if op.code in MAKERS:
                op.arg = children[op.arg]
        keyword_only, defaults, flags, handlers = (signature[field] for field in "KDFE")
        slots = signature["S"] + 1
        return Function(
            name, parameters, keyword_only, defaults, flags, handlers, cells, ops, slots
        )

    def ops(self, end: int) -> list[Op]:
        labels: dict[int, Op] = {}
        placed = []
        while self.position < end:
            placed.append((self.position, self.op(labels)))
        ops = []
        for position, op in placed:
            ops += [labels[position], op] if position in labels else [op]
        return ops

    def op(self, labels: dict[int, Op]) -> Op:
        op = Op(self.byte())
        start = self.position
        if op.is_jump:
            low = self.byte()
            offset = low & 0x7F | self.byte() << 7 if low & 0x80 else low
            if op.code in SIGNED_JUMPS:
                offset -= 0x4000 if low & 0x80 else 0x40
            op.arg = labels.setdefault(self.position + offset, Op(Opcode.LABEL))
        elif op.code < Opcode.UNWIND:
            op.arg = self.number()
            if op.has_name:
                op.arg = self.names[op.arg]
            elif op.code == Opcode.OBJECT:
                op.arg = self.constants[op.arg]
            elif op.code == Opcode.INTEGER:  # It is signed, so it stays as it is encoded.
                op.arg = self.data[start : self.position]
        for code, first in SHORT_FORM.items():
            if 0 <= op.code - first < SHORT_VARIABLES:
                return Op(code, op.code - first)
        if op.code in WITH_EXTRA_BYTE:
            op.extra = self.byte()
        return op


def write(header: bytes, module: Function, source_name: str = "") -> bytes:
    """The file of a module. The commonest names get the numbers that take one byte.

    A `source_name` goes ahead of them, where the tool that freezes modules looks for the path.
    """
    functions = list(module.walk())
    ops = [op for function in functions for op in function.ops]
    uses = Counter(op.arg for op in ops if op.has_name)
    uses.update(name for f in functions if f.takes_keywords for name in f.parameters)
    names = [source_name] * bool(source_name) + [name for name, _ in uses.most_common()] or [""]
    constants = list(dict.fromkeys(op.arg for op in ops if op.code == Opcode.OBJECT))
    numbers = {item: index for table in (names, constants) for index, item in enumerate(table)}
    tables = [_number(len(names)), _number(len(constants)), *map(encode_name, names), *constants]
    return b"".join([header[:HEADER_BYTES], *tables, _function(module, numbers)])


def _number(value: int) -> bytes:
    digits = [value & 0x7F]
    while value := value >> 7:
        digits.append(value & 0x7F | 0x80)
    return bytes(digits[::-1])


def encode_name(name: str) -> bytes:
    """A name as the table of names holds it."""
    if name in STATIC_NUMBERS:
        return _number(STATIC_NUMBERS[name] << 1 | 1)
    return _number(len(name.encode()) << 1) + name.encode() + b"\0"


def _record(layout: tuple[str, str], **fields: int) -> bytes:
    result: list[int] = []
    while not result or result[-1] & 0x80:
        byte = 0
        for bit, field in enumerate(layout[bool(result)]):
            fields[field], lowest = divmod(fields[field], 2)
            byte |= lowest << bit
        result.append(byte | 0x80 * any(fields.values()))
    return bytes(result)


def _function(function: Function, numbers: dict) -> bytes:
    children = function.children()
    own_numbers = numbers | {child: index for index, child in enumerate(children)}
    code = bytes(function.cells) + _assemble(function.ops, own_numbers)
    info = _names_of(function, code, numbers)
    signature = _record(
        SIGNATURE,
        S=function.slots - 1,
        E=function.handlers,
        F=function.flags,
        A=len(function.parameters) - function.keyword_only,
        K=function.keyword_only,
        D=function.defaults,
    )
    sizes = _record(SIZES, I=len(info), C=len(function.cells))
    body = signature + sizes + info + code
    nested = [_number(len(children)), *(_function(child, numbers) for child in children)]
    kind = _number(len(body) << 3 | HAS_CHILDREN * bool(children))
    return b"".join([kind, body, *(nested if children else [])])


def _names_of(function: Function, code: bytes, numbers: dict) -> bytes:
    """The numbers of a function's name and parameters, as far as the machine needs them.

    It looks a parameter up only to match a keyword. For a traceback it looks up the first number
    and steps over the rest, and there the code that follows can stand in for them.
    """
    names = [function.name, *function.parameters]
    encoded = [_number(numbers.get(name, 0)) for name in names]
    if function.takes_keywords:
        return b"".join(encoded)
    numbers_in_code = sum(byte < 0x80 for byte in code)
    starts_with_a_name = code[0] < min(0x80, sum(isinstance(item, str) for item in numbers))
    needed = max(len(names) - numbers_in_code, not starts_with_a_name)
    return b"".join(encoded[:needed])


def encode(op: Op, numbers: dict) -> bytes:
    """The bytes of an operation. A jump is in its short form, and goes nowhere yet."""
    if op.code == Opcode.LABEL:
        return b""
    if op.code in SHORT_FORM and op.arg < SHORT_VARIABLES:
        return bytes([SHORT_FORM[op.code] + op.arg])
    if op.arg is None or op.code == Opcode.INTEGER:
        return bytes([op.code]) + (op.arg or b"")
    operand = _number(op.arg if isinstance(op.arg, int) else numbers.get(op.arg, 0))
    return bytes([op.code, *operand, *([op.extra] if op.code in WITH_EXTRA_BYTE else [])])


def _assemble(ops: list[Op], numbers: dict) -> bytes:
    """The bytes of the operations. Jumps start short, and grow until every one reaches."""
    pieces = {op: encode(op, numbers) for op in ops}
    jumps = [op for op in ops if op.is_jump]
    while True:
        ends = dict(zip(ops, accumulate(map(len, pieces.values())), strict=True))
        for op in jumps:
            extra = [op.extra] if op.code in WITH_EXTRA_BYTE else []
            offset = ends[op.arg] - ends[op] + len(extra)
            is_long = len(pieces[op]) - len(extra) > 2
            pieces[op] = bytes([op.code, *_offset(op.code, offset, is_long), *extra])
        if sum(map(len, pieces.values())) == ends[ops[-1]]:
            return b"".join(pieces.values())


def _offset(code: int, offset: int, is_long: bool) -> list[int]:
    is_signed = code in SIGNED_JUMPS
    if not is_long and 0 <= offset + 0x40 * is_signed < 0x80:
        return [offset + 0x40 * is_signed]
    offset += 0x4000 * is_signed
    if not 0 <= offset < 0x8000:
        raise BuildError("the optimiser has made a jump that cannot be encoded")
    return [offset & 0x7F | 0x80, offset >> 7]
