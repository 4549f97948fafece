"""Shorten jumps, drop unreachable code, and share the code that two paths end with."""

from .code import Function, Op, Opcode
from .flow import EXITS, depths
from .mpyfile import SIGNED_JUMPS, encode

OPPOSITE: dict[int, int] = {Opcode.IF_TRUE: Opcode.IF_FALSE, Opcode.IF_FALSE: Opcode.IF_TRUE}
JUMP_BYTES = 3  # At most.


def tidy_jumps(function: Function) -> None:
    """Apply the local rules until none is left to apply."""
    size = None
    while size != len(function.ops):
        size = len(function.ops)
        _shorten(function.ops)
        reached = depths(function.ops)
        targets = {op.arg for op in reached if op.is_jump}
        function.ops = [op for op in function.ops if op in reached and (op.code or op in targets)]


def _shorten(ops: list[Op]) -> None:
    """Rewrite in place. An operation that is no longer needed becomes a label."""
    landing: dict[Op, Op] = {}  # The first real operation from each one on.
    following = ops[-1]
    for op in reversed(ops):
        following = landing[op] = following if op.code == Opcode.LABEL else op
    for op, second, third in zip(ops, ops[1:], [*ops[2:], ops[0]], strict=False):
        if op.code == Opcode.JUMP:
            target = landing[op.arg]
            if target is landing[second]:
                op.code, op.arg = Opcode.LABEL, None
            elif target.code == Opcode.RETURN:
                op.code, op.arg = Opcode.RETURN, None
            elif target.code == Opcode.JUMP:
                op.arg = target.arg
        elif op.code in OPPOSITE and second.code == Opcode.JUMP:
            if landing[op.arg] is landing[third]:
                op.code, op.arg = OPPOSITE[op.code], second.arg
                second.code, second.arg = Opcode.LABEL, None
        elif (op.code, second.code, op.arg, second.arg) == (Opcode.TUPLE, Opcode.UNPACK, 2, 2):
            op.code, op.arg, second.code, second.arg = Opcode.SWAP, None, Opcode.LABEL, None
        elif op.code == second.code == Opcode.LOAD_GLOBAL and op.arg == second.arg:
            second.code, second.arg = Opcode.DUP, None


def share_tails(function: Function) -> None:
    """Where two paths end alike, make one jump into the other."""
    while not function.handlers and (found := _longest_shared_tail(function.ops)):
        start, end, twin_start = found
        ops, label = function.ops, Op(Opcode.LABEL)
        twin = ops[twin_start]
        ops[start : end + 1] = [Op(Opcode.JUMP, label)]
        ops.insert(ops.index(twin), label)
        tidy_jumps(function)


def _longest_shared_tail(ops: list[Op]) -> tuple[int, int, int] | None:
    """(first, last, first of its twin), for the run of operations whose removal saves most."""
    depth = depths(ops)
    position = {op: index for index, op in enumerate(ops)}
    exits = [index for index, op in enumerate(ops) if op.code in EXITS or op.code == Opcode.JUMP]
    best, most = None, 0
    for end in exits:
        twins = [k for k in exits if k != end and _alike(ops[k], ops[end], depth)]
        saving = -JUMP_BYTES + len(encode(ops[end], {}))
        if ops[end].code == Opcode.JUMP:  # Another path may simply run into the same label.
            twins.append(position[ops[end].arg])
            saving = 0
        for twin in twins:
            length, gain = 1, saving
            while min(end, twin) >= length and _alike(ops[end - length], ops[twin - length], depth):
                if twin - length == end or end - length == twin:
                    break
                gain += len(encode(ops[end - length], {}))
                length += 1
            if gain > most:
                best, most = (end - length + 1, end, twin - length + 1), gain
    return best


def _alike(a: Op, b: Op, depth: dict[Op, int]) -> bool:
    if a.code != b.code or a.code == Opcode.LABEL or (a.is_jump and a.code not in SIGNED_JUMPS):
        return False
    return (a.arg, a.extra, depth[a]) == (b.arg, b.extra, depth[b])
