"""Shorten jumps, drop unreachable code, and share the code that two paths end with."""

from collections import defaultdict
from itertools import accumulate, permutations, takewhile

from .code import Function, Op, Opcode
from .flow import EXITS, reachable
from .mpyfile import encode

OPPOSITE: dict[int, int] = {Opcode.IF_TRUE: Opcode.IF_FALSE, Opcode.IF_FALSE: Opcode.IF_TRUE}
REPEATABLE = (Opcode.LOAD_GLOBAL, Opcode.STRING, Opcode.INTEGER, Opcode.OBJECT)
SHORT_JUMP_BYTES = 2
SHORT_REACH = 61  # A short jump spans 64 bytes, and a few long ones may lie on the way.


def tidy_jumps(function: Function) -> None:
    """Apply the local rules until none is left to apply."""
    size = None
    while size != len(function.ops):
        size = len(function.ops)
        _shorten(function.ops)
        reached = reachable(function.ops)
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
        elif op.code in OPPOSITE:
            if second.code == Opcode.JUMP and landing[op.arg] is landing[third]:
                op.code, op.arg = OPPOSITE[op.code], second.arg
                second.code, second.arg = Opcode.LABEL, None
            elif landing[op.arg].code == Opcode.JUMP:
                op.arg = landing[op.arg].arg
        elif (op.code, second.code, op.arg, second.arg) == (Opcode.TUPLE, Opcode.UNPACK, 2, 2):
            op.code, op.arg, second.code, second.arg = Opcode.SWAP, None, Opcode.LABEL, None
        elif op.code in REPEATABLE and (op.code, op.arg) == (second.code, second.arg):
            second.code, second.arg = Opcode.DUP, None


def share_tails(function: Function) -> None:
    """Where two paths end alike, make one jump into the other.

    The paths may differ in the depth of their stacks, so the frame's size must be settled first.
    """
    while not function.handlers and (found := _best_shared_tail(function.ops)):
        start, end, twin_start = found
        ops, label = function.ops, Op(Opcode.LABEL)
        twin = ops[twin_start]
        ops[start : end + 1] = [Op(Opcode.JUMP, label)]
        ops.insert(ops.index(twin), label)
        tidy_jumps(function)


def _best_shared_tail(ops: list[Op]) -> tuple[int, int, int] | None:
    """(first, last, first of its twin), for the run of operations whose removal saves most."""
    offsets = _offsets(ops)
    endings = defaultdict(list)
    for index, op in enumerate(ops):
        if op.code in EXITS or op.code == Opcode.JUMP:
            endings[op.code, op.arg].append(index)
        elif op.code == Opcode.LABEL:  # A path may simply run into the label that another jumps to.
            endings[Opcode.JUMP, op].append(index)
    best, most = None, 0
    for end, twin in (pair for alike in endings.values() for pair in permutations(alike, 2)):
        if ops[end].code == Opcode.LABEL:
            continue
        start, twin_start = _common_run(ops, end, twin)
        is_far = abs(offsets[start] - offsets[twin_start]) > SHORT_REACH
        gain = offsets[end + 1] - offsets[start] - is_far
        gain -= 0 if _jump_will_merge(ops, start, end) else SHORT_JUMP_BYTES
        if gain > most and (start < end or ops[end].code != Opcode.JUMP):
            best, most = (start, end, twin_start), gain
    return best


def _common_run(ops: list[Op], end: int, twin: int) -> tuple[int, int]:
    """Where the alike operations that lead up to these two start. The twin's may hold labels."""
    start, twin_start = end, twin
    while start and twin_start:
        before = twin_start - 1
        while before and ops[before].code == Opcode.LABEL:
            before -= 1
        if before == end or start - 1 == twin or not _alike(ops[start - 1], ops[before]):
            break
        start, twin_start = start - 1, before
    return start, twin_start


def _alike(a: Op, b: Op) -> bool:
    if a.code == Opcode.LABEL or (a.is_jump and a.code not in OPPOSITE):
        return False
    return (a.code, a.arg, a.extra) == (b.code, b.arg, b.extra)


def _jump_will_merge(ops: list[Op], start: int, end: int) -> bool:
    """Whether this run is all that a test skips, so that the test can do the jumping."""
    labels = takewhile(lambda op: op.code == Opcode.LABEL, ops[end + 1 : end + 9])
    return start > 0 and ops[start - 1].code in OPPOSITE and ops[start - 1].arg in labels


def _offsets(ops: list[Op]) -> list[int]:
    """Where each operation starts, and the last one ends, if every jump is short."""
    return [0, *accumulate(len(encode(op, {})) for op in ops)]


def chain_jumps(function: Function) -> None:
    """Send a long jump by way of a near one that goes to the same place, which saves a byte."""
    ops = function.ops
    offsets = dict(zip(ops, _offsets(ops), strict=False))
    stepping_stones: dict[Op, Op] = {}
    jumps = [op for op in ops if op.code == Opcode.JUMP or op.code in OPPOSITE]
    targets = {op: op.arg for op in jumps}
    # Each goes by one that is nearer to the target, so no circle can form.
    for op in jumps:
        distance = abs(offsets[op] - offsets[op.arg])
        ways = [
            other
            for other in (jumps if distance > SHORT_REACH else ())
            if other.code == Opcode.JUMP and targets[other] is op.arg and other is not op
            if abs(offsets[other] - offsets[op]) <= SHORT_REACH
            if op.code != Opcode.JUMP or abs(offsets[other] - offsets[op.arg]) < distance
        ]
        if ways:
            way = min(ways, key=lambda other: abs(offsets[other] - offsets[targets[other]]))
            op.arg = stepping_stones.setdefault(way, Op(Opcode.LABEL))
    function.ops = [
        new for op in ops for new in ([stepping_stones[op], op] if op in stepping_stones else [op])
    ]
