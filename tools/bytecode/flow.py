"""Where control goes in a function, how deep its stack is, and which variables are live."""

import math

from toolchain import BuildError

from .code import LOCAL_ACCESS, Function, Op, Opcode

ITERATOR_SLOTS = 4
LEAVES_LOOP = (
    0x80  # In the `extra` of UNWIND. The other bits count the `try` blocks that it leaves.
)

_EFFECTS = {
    (0, 0): "LABEL JUMP UNWIND TRY TRY_FINALLY END_TRY RERAISE "
    "DELETE DELETE_CELL DELETE_NAME DELETE_GLOBAL",
    (0, 1): "STRING LOAD_NAME LOAD_GLOBAL INTEGER OBJECT LOAD LOAD_CELL DICT FUNCTION FOR "
    "FALSE NONE TRUE NULL CLASS",
    (1, 0): "STORE_NAME STORE_GLOBAL STORE STORE_CELL IF_TRUE IF_FALSE OR AND POP END_FINALLY "
    "RETURN RAISE IMPORT_STAR",
    (1, 1): "LOAD_ATTR ITERATOR YIELD",
    (1, 2): "LOAD_METHOD IMPORT_FROM DUP",
    (1, ITERATOR_SLOTS): "STACK_ITERATOR",
    (2, 0): "STORE_ATTR STORE_PAIR RAISE_FROM",
    (2, 1): "IMPORT FUNCTION_DEFAULTS LOAD_ITEM YIELD_FROM",
    (2, 2): "SWAP",
    (2, 4): "DUP_TWO",
    (3, 0): "STORE_ITEM",
    (3, 2): "LOAD_SUPER",
    (3, 3): "ROTATE",
}
EFFECTS: dict[int, tuple[int, int]] = {
    Opcode[name]: effect for effect, names in _EFFECTS.items() for name in names.split()
}
CALL_SLOTS: dict[int, int] = {
    Opcode.CALL: 1,
    Opcode.CALL_STAR: 2,
    Opcode.CALL_METHOD: 2,
    Opcode.CALL_METHOD_STAR: 3,
}
# How the stack changes when a jump is taken.
JUMP_EFFECTS: dict[int, int] = {
    Opcode.IF_TRUE: -1,
    Opcode.IF_FALSE: -1,
    Opcode.TRY: 1,
    Opcode.TRY_FINALLY: 1,
    Opcode.FOR: -ITERATOR_SLOTS,
}
BLOCK_STARTS = {Opcode.TRY, Opcode.TRY_FINALLY}
BLOCK_ENDS = {Opcode.END_TRY, Opcode.END_FINALLY}
EXITS = {Opcode.RETURN, Opcode.RERAISE, Opcode.RAISE, Opcode.RAISE_FROM}
NEVER_FALL_THROUGH = EXITS | {Opcode.JUMP, Opcode.UNWIND, Opcode.END_TRY}


def effect(op: Op) -> tuple[int, int]:
    """How many values an operation pops, and how many it pushes, if it does not jump."""
    if op.code in EFFECTS:
        return EFFECTS[op.code]
    if op.code >= Opcode.SMALL:
        return (op.code >= Opcode.UNARY) + (op.code >= Opcode.BINARY), 1
    if op.code in CALL_SLOTS:
        return CALL_SLOTS[op.code] + (op.arg & 255) + 2 * (op.arg >> 8), 1
    match op.code:
        case Opcode.TUPLE | Opcode.LIST | Opcode.SET | Opcode.SLICE:
            return op.arg, 1
        case Opcode.CLOSURE | Opcode.CLOSURE_DEFAULTS:
            return op.extra + 2 * (op.code == Opcode.CLOSURE_DEFAULTS), 1
        case Opcode.COLLECT:
            return 2 if op.arg & 3 == 1 else 1, 0
        case Opcode.UNPACK:
            return 1, op.arg
        case Opcode.UNPACK_STAR:
            return 1, (op.arg & 255) + (op.arg >> 8) + 1
    raise BuildError(f"the optimiser does not know opcode {op.code:#x}")


def depths(ops: list[Op]) -> dict[Op, int]:
    """The depth of the stack before each reachable operation.

    Every path must agree on it, so this also checks the rewrites.
    """
    position = {op: index for index, op in enumerate(ops)}
    found: dict[Op, int] = {}
    # The open `try` blocks go along too: for each, where its `finally` starts, if it has one.
    pending: list[tuple[int, int, tuple[float, ...]]] = [(0, 0, ())]
    while pending:
        index, depth, blocks = pending.pop()
        while (op := ops[index]) not in found:
            found[op] = depth
            code = op.code
            if code == Opcode.UNWIND:
                kept = len(blocks) - op.extra % LEAVES_LOOP
                # A `finally` that is running holds a value, which goes when a jump leaves it.
                dropped = sum(start <= index for start in blocks[kept:])
                dropped += ITERATOR_SLOTS * (op.extra >= LEAVES_LOOP)
                pending.append((position[op.arg], depth - dropped, blocks[:kept]))
                break
            if code in BLOCK_STARTS:
                blocks += (position[op.arg] if code == Opcode.TRY_FINALLY else math.inf,)
            elif code in BLOCK_ENDS:
                blocks = blocks[:-1]
            if op.is_jump:
                pending.append((position[op.arg], depth + JUMP_EFFECTS.get(code, 0), blocks))
            if code in NEVER_FALL_THROUGH:
                break
            pops, pushes = effect(op)
            index, depth = index + 1, depth - pops + pushes
        if found[op] != depth or depth < 0:
            raise BuildError("the optimiser has unbalanced a function's stack")
    return found


def reachable(ops: list[Op]) -> set[Op]:
    """The operations that can run."""
    position = {op: index for index, op in enumerate(ops)}
    found: set[Op] = set()
    pending = [0]
    while pending:
        index = pending.pop()
        while (op := ops[index]) not in found:
            found.add(op)
            if op.is_jump:
                pending.append(position[op.arg])
            index += op.code not in NEVER_FALL_THROUGH
    return found


def frame_slots(function: Function) -> int:
    """The words that a call needs, for variables and for the stack."""
    # On its way out through each `finally`, the machine itself pushes a value more.
    unwinding = function.handlers + bool(function.handlers)
    return max(1, function.variable_count + max(depths(function.ops).values()) + unwinding)


def consumer(ops: list[Op], depth: dict[Op, int], start: int) -> int | None:
    """The index of the operation that takes the value pushed at `start`, and never another."""
    slot = depth[ops[start]] - effect(ops[start])[0]
    for end in range(start + 1, len(ops)):
        if ops[end] not in depth:
            continue
        if depth[ops[end]] - effect(ops[end])[0] <= slot:
            return end if is_closed(ops, start + 1, end) else None
    return None


def is_closed(ops: list[Op], start: int, end: int) -> bool:
    """Whether no jump enters or leaves this run of operations."""
    inside = set(ops[start:end])
    return all((op in inside) == (op.arg in inside) for op in ops if op.is_jump)


def live_after(ops: list[Op]) -> list[int]:
    """For each operation, a bit for each variable that may be read later. Blind to exceptions."""
    at_label: dict[Op, int] = {}
    while True:
        before, result, live = dict(at_label), [], 0
        for op in reversed(ops):
            if op.code in NEVER_FALL_THROUGH:
                live = 0
            if op.is_jump:
                live |= at_label.get(op.arg, 0)
            result.append(live)
            if op.code == Opcode.LABEL:
                at_label[op] = live
            elif op.code == Opcode.STORE:
                live &= ~(1 << op.arg)
            elif op.code in LOCAL_ACCESS:
                live |= 1 << op.arg
        if at_label == before:
            return result[::-1]


def maybe_unbound(function: Function) -> list[int]:
    """The variables that some path reads before any store. Blind to exceptions."""
    live = live_after([Op(Opcode.LABEL), *function.ops])[0]
    return [k for k in range(function.bound_at_entry, live.bit_length()) if live >> k & 1]
