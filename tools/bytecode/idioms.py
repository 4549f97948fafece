"""Shorter spellings of a few common runs of operations."""

from collections import Counter

from .code import Function, Op, Opcode
from .flow import consumer, depths
from .jumps import OPPOSITE
from .mpyfile import items_of_tuple

NOT = Opcode.UNARY + 3
SMALL_INTEGERS = range(-16, 48)  # Those that an opcode holds.
APPEND_TO_NEXT_BELOW = 1 << 2  # The operand of COLLECT.
CALL_AND_DROP = [(Opcode.CALL_METHOD, 1), (Opcode.POP, None)]
SWAPPED_STORES = [Opcode.SWAP, Opcode.STORE, Opcode.STORE]


def shorten_idioms(function: Function) -> None:
    """Drop a `not` before a test, and a swap before two stores."""
    result: list[Op] = []
    for op in function.ops:
        codes = [earlier.code for earlier in result[-2:]]
        if op.code in OPPOSITE and codes[-1:] == [NOT]:
            result[-1] = Op(OPPOSITE[op.code], op.arg)
        elif [*codes, op.code] == SWAPPED_STORES and result[-1].arg != op.arg:
            result[-2:] = [op, result[-1]]
        else:
            result.append(op)
    function.ops = result


def append_directly(function: Function) -> None:
    """Append as a comprehension does, with no call, to a variable that only holds `[...]`."""
    ops = function.ops
    others = {*range(function.bound_at_entry), *function.cells}
    others.update(
        op.arg
        for before, op in zip(ops, ops[1:], strict=False)
        if op.code == Opcode.STORE and before.code != Opcode.LIST
    )
    for load, method in list(zip(ops, ops[1:], strict=False)):
        if (load.code, method.code, method.arg) == (Opcode.LOAD, Opcode.LOAD_METHOD, "append"):
            call = consumer(ops, depths(ops), ops.index(method))
            if call and load.arg not in others:
                if [(op.code, op.arg) for op in ops[call : call + 2]] == CALL_AND_DROP:
                    ops[call] = Op(Opcode.COLLECT, APPEND_TO_NEXT_BELOW)
                    ops.remove(method)


def spell_out_tuples(module: Function) -> None:
    """Build a constant tuple where it is used, if that is shorter and its strings are names."""
    functions = list(module.walk())
    names = {op.arg for function in functions for op in function.ops if op.has_name}
    uses = Counter(op.arg for f in functions for op in f.ops if op.code == Opcode.OBJECT)
    spellings = {}
    for constant, count in uses.items():
        items = items_of_tuple(constant)
        if items and all(
            item in (names if isinstance(item, str) else SMALL_INTEGERS) for item in items
        ):
            if count * sum(1 + isinstance(item, str) for item in items) < len(constant):
                spellings[constant] = items
    for function in functions:
        for op in [op for op in function.ops if op.code == Opcode.OBJECT and op.arg in spellings]:
            index, items = function.ops.index(op), spellings[op.arg]
            function.ops[index : index + 1] = [*map(_push, items), Op(Opcode.TUPLE, len(items))]


def _push(item: object) -> Op:
    if isinstance(item, int):
        return Op(Opcode.SMALL + item - SMALL_INTEGERS.start)
    return Op(Opcode.STRING, item)
