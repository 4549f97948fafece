"""MicroPython's bytecode as lists of operations. The reference is its py/bc0.h and py/bc.h."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import Any


class Opcode(IntEnum):
    """The opcodes that the library needs. It has no `with`."""

    LABEL = 0  # No instruction: it marks where a jump lands.

    # With a name.
    STRING = 0x10
    LOAD_NAME = 0x11
    LOAD_GLOBAL = 0x12
    LOAD_ATTR = 0x13
    LOAD_METHOD = 0x14
    LOAD_SUPER = 0x15
    STORE_NAME = 0x16
    STORE_GLOBAL = 0x17
    STORE_ATTR = 0x18
    DELETE_NAME = 0x19
    DELETE_GLOBAL = 0x1A
    IMPORT = 0x1B
    IMPORT_FROM = 0x1C

    # With a number.
    CLOSURE = 0x20
    CLOSURE_DEFAULTS = 0x21
    INTEGER = 0x22
    OBJECT = 0x23
    LOAD = 0x24
    LOAD_CELL = 0x25
    STORE = 0x26
    STORE_CELL = 0x27
    DELETE = 0x28
    DELETE_CELL = 0x29
    TUPLE = 0x2A
    LIST = 0x2B
    DICT = 0x2C
    SET = 0x2D
    SLICE = 0x2E
    COLLECT = 0x2F
    UNPACK = 0x30
    UNPACK_STAR = 0x31
    FUNCTION = 0x32
    FUNCTION_DEFAULTS = 0x33
    CALL = 0x34
    CALL_STAR = 0x35
    CALL_METHOD = 0x36
    CALL_METHOD_STAR = 0x37

    # With a label.
    UNWIND = 0x40
    JUMP = 0x42
    IF_TRUE = 0x43
    IF_FALSE = 0x44
    OR = 0x45
    AND = 0x46
    TRY = 0x48
    TRY_FINALLY = 0x49
    END_TRY = 0x4A
    FOR = 0x4B

    # With nothing.
    FALSE = 0x50
    NONE = 0x51
    TRUE = 0x52
    NULL = 0x53
    CLASS = 0x54
    LOAD_ITEM = 0x55
    STORE_ITEM = 0x56
    DUP = 0x57
    DUP_TWO = 0x58
    POP = 0x59
    SWAP = 0x5A
    ROTATE = 0x5B
    END_FINALLY = 0x5D
    ITERATOR = 0x5E
    STACK_ITERATOR = 0x5F
    STORE_PAIR = 0x62
    RETURN = 0x63
    RERAISE = 0x64
    RAISE = 0x65
    RAISE_FROM = 0x66
    YIELD = 0x67
    YIELD_FROM = 0x68
    IMPORT_STAR = 0x69

    # The first of each run of opcodes that hold their operand.
    SMALL = 0x70
    SHORT_LOAD = 0xB0
    SHORT_STORE = 0xC0
    UNARY = 0xD0
    BINARY = 0xD7


MAKERS = (Opcode.CLOSURE, Opcode.CLOSURE_DEFAULTS, Opcode.FUNCTION, Opcode.FUNCTION_DEFAULTS)
FAST_FORM: dict[int, int] = {
    Opcode.LOAD_CELL: Opcode.LOAD,
    Opcode.STORE_CELL: Opcode.STORE,
    Opcode.DELETE_CELL: Opcode.DELETE,
}
LOCAL_ACCESS = {*FAST_FORM, *FAST_FORM.values()}
GENERATOR, STAR_KEYWORDS, STAR_ARGUMENTS = 1, 2, 4  # A function's flags.
IS_FILE = 1  # The `extra` of a load of a global that is another file of the library.


@dataclass(eq=False)
class Op:
    """One instruction. Its operand is a name, a number, a label, a function or a constant."""

    code: int
    arg: Any = None
    extra: int = 0

    @property
    def is_jump(self) -> bool:
        return self.code >> 4 == 4

    @property
    def has_name(self) -> bool:
        return self.code >> 4 == 1


@dataclass(eq=False)
class Function:
    """A function, class body or module. Its parameters are its first variables, by number."""

    name: str
    parameters: list[str]
    keyword_only: int
    defaults: int
    flags: int
    handlers: int  # How deeply its try statements nest.
    cells: list[int]  # The variables that closures share.
    ops: list[Op]
    slots: int  # The words of its frame. Whoever changes the operations sets this again.
    takes_keywords: bool = True  # If not, the file need not name its parameters.

    @property
    def bound_at_entry(self) -> int:
        """How many variables a call fills in."""
        stars = bool(self.flags & STAR_KEYWORDS) + bool(self.flags & STAR_ARGUMENTS)
        return len(self.parameters) + stars

    @property
    def variable_count(self) -> int:
        used = [op.arg for op in self.ops if op.code in LOCAL_ACCESS]
        return max([self.bound_at_entry - 1, *used, *self.cells]) + 1

    def children(self) -> list["Function"]:
        """The functions that this one makes."""
        return list(dict.fromkeys(op.arg for op in self.ops if op.code in MAKERS))

    def walk(self) -> Iterator["Function"]:
        """The functions inside this one, innermost first, and then itself."""
        for child in self.children():
            yield from child.walk()
        yield self
