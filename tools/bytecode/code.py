"""MicroPython's bytecode as lists of operations. The reference is its py/bc0.h and py/bc.h."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import Any


def _from(start: int, names: str) -> dict[str, int]:
    return {name: start + index for index, name in enumerate(names.split()) if name != "."}


# LABEL is no instruction: it marks where a jump lands. An opcode from 0x70 up holds its operand.
Opcode: Any = IntEnum(  # type: ignore[misc]
    "Opcode",
    _from(0x00, "LABEL")
    | _from(0x10, "STRING LOAD_NAME LOAD_GLOBAL LOAD_ATTR LOAD_METHOD LOAD_SUPER STORE_NAME")
    | _from(0x17, "STORE_GLOBAL STORE_ATTR DELETE_NAME DELETE_GLOBAL IMPORT IMPORT_FROM")
    | _from(0x20, "CLOSURE CLOSURE_DEFAULTS INTEGER OBJECT LOAD LOAD_CELL STORE STORE_CELL DELETE")
    | _from(0x29, "DELETE_CELL TUPLE LIST DICT SET SLICE COLLECT UNPACK UNPACK_STAR FUNCTION")
    | _from(0x33, "FUNCTION_DEFAULTS CALL CALL_STAR CALL_METHOD CALL_METHOD_STAR")
    | _from(0x40, "UNWIND . JUMP IF_TRUE IF_FALSE OR AND . TRY TRY_FINALLY END_TRY FOR")
    | _from(0x50, "FALSE NONE TRUE NULL CLASS LOAD_ITEM STORE_ITEM DUP DUP_TWO POP SWAP ROTATE")
    | _from(0x5D, "END_FINALLY ITERATOR STACK_ITERATOR . . STORE_PAIR RETURN RERAISE RAISE")
    | _from(0x66, "RAISE_FROM YIELD YIELD_FROM IMPORT_STAR")
    | {"SMALL": 0x70, "SHORT_LOAD": 0xB0, "SHORT_STORE": 0xC0, "UNARY": 0xD0, "BINARY": 0xD7},
)

MAKERS = (Opcode.CLOSURE, Opcode.CLOSURE_DEFAULTS, Opcode.FUNCTION, Opcode.FUNCTION_DEFAULTS)
FAST_FORM = {
    Opcode.LOAD_CELL: Opcode.LOAD,
    Opcode.STORE_CELL: Opcode.STORE,
    Opcode.DELETE_CELL: Opcode.DELETE,
}
LOCAL_ACCESS = {*FAST_FORM, *FAST_FORM.values()}
GENERATOR, STAR_KEYWORDS, STAR_ARGUMENTS = 1, 2, 4  # A function's flags.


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
