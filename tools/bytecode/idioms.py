"""Shorter spellings of a few common runs of operations."""

from .code import Function, Op, Opcode
from .flow import consumer, depths
from .jumps import OPPOSITE

NOT = Opcode.UNARY + 3
APPEND_TO_NEXT_BELOW = 1 << 2  # The operand of COLLECT.
CALL_AND_DROP = [(Opcode.CALL_METHOD, 1), (Opcode.POP, None)]
SWAPPED_STORES = [Opcode.SWAP, Opcode.STORE, Opcode.STORE]


def shorten_idioms(function: Function) -> None:
    """Drop a `not` before a test, a swap before two stores, and operations that cancel."""
    result: list[Op] = []
    for op in function.ops:
        codes = [earlier.code for earlier in result[-2:]]
        if op.code in OPPOSITE and codes[-1:] == [NOT]:
            result[-1] = Op(OPPOSITE[op.code], op.arg)
        elif [*codes, op.code] == SWAPPED_STORES and result[-1].arg != op.arg:
            result[-2:] = [op, result[-1]]
        elif result and _cancel(result[-1], op):
            result.pop()
        else:
            result.append(op)
    function.ops = result


def _cancel(first: Op, second: Op) -> bool:
    return (first.code, second.code) in ((Opcode.SWAP, Opcode.SWAP), (Opcode.NONE, Opcode.POP))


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
