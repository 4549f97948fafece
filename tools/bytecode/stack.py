"""Leave on the stack the value of a variable that is read once, however much later."""

from .code import LOCAL_ACCESS, Function, Op, Opcode
from .flow import consumer, depths, effect, frame_slots, is_closed, live_after
from .idioms import APPEND_TO_NEXT_BELOW
from .variables import LARGEST_STACK_FRAME

ONE_DEEPER = 1 << 2  # In the operand of COLLECT, which counts down the stack to its collection.


def keep_on_stack(function: Function) -> None:
    """Drop a store and its load, if the code between them is a block that runs above the value.

    A list that this block only appends to is kept there too, as a comprehension's is.
    """
    if function.handlers:
        return
    ops = function.ops
    depth, live = depths(ops), dict(zip(ops, live_after(ops), strict=True))
    # A frame that fits on the machine's stack must not outgrow it.
    is_small = frame_slots(function) <= LARGEST_STACK_FRAME
    room = LARGEST_STACK_FRAME - function.variable_count if is_small else len(ops)
    for store in [op for op in reversed(ops) if op.code == Opcode.STORE]:
        start = ops.index(store)
        appends, end = _uses(ops, depth, start)
        if end and not live[ops[end]] >> store.arg & 1 and _runs_above(ops, depth, start, end):
            if max(depth[op] for op in ops[start + 1 : end + 2]) < room:
                _rewrite(ops, depth, start, end, appends)
                depth = depths(ops)


def _uses(ops: list[Op], depth: dict[Op, int], start: int) -> tuple[list[tuple[int, int]], int]:
    """The appends after a store, each as the places of its load and its POP, and the next load.

    That is 0 if the variable is used in any other way first.
    """
    appends: list[tuple[int, int]] = []
    for index in range(start + 1, len(ops)):
        op = ops[index]
        if op.code in LOCAL_ACCESS and op.arg == ops[start].arg:
            if op.code != Opcode.LOAD or (appends and index < appends[-1][1]):
                break
            pop = consumer(ops, depth, index) if ops[start - 1].code == Opcode.LIST else None
            if pop is None or not _is_append(ops, depth, index, pop):
                return appends, index
            appends.append((index, pop))
    return appends, 0


def _is_append(ops: list[Op], depth: dict[Op, int], load: int, pop: int) -> bool:
    ending = [(op.code, op.arg) for op in ops[pop - 1 : pop + 1]]
    inner = (op for op in ops[load : pop - 1] if op.code == Opcode.COLLECT)
    return ending == [(Opcode.COLLECT, APPEND_TO_NEXT_BELOW), (Opcode.POP, None)] and all(
        _collection(op, depth) > depth[ops[load]] for op in inner
    )


def _collection(collect: Op, depth: dict[Op, int]) -> int:
    """The place on the stack of what a COLLECT adds to."""
    return depth[collect] - 1 - collect.arg // ONE_DEEPER


def _runs_above(ops: list[Op], depth: dict[Op, int], start: int, end: int) -> bool:
    """Whether the code between a store and a load would neither disturb the value nor bury it."""
    base = depth[ops[start]] - 1
    for op in ops[start + 1 : end]:
        reaches_dict = op.code == Opcode.STORE_PAIR
        if depth[op] - effect(op)[0] - reaches_dict < base:
            return False
    return 0 <= depth[ops[end]] - base <= 1 and is_closed(ops, start + 1, end)


def _rewrite(
    ops: list[Op], depth: dict[Op, int], start: int, end: int, appends: list[tuple[int, int]]
) -> None:
    base = depth[ops[start]] - 1
    for op in ops[start:end]:
        if op.code == Opcode.COLLECT and _collection(op, depth) < base:
            op.arg += ONE_DEEPER
    dropped = {ops[start]}
    for load, pop in appends:
        ops[pop - 1].arg = (depth[ops[load]] + 1 - base) * ONE_DEEPER
        dropped |= {ops[load], ops[pop]}
    if depth[ops[end]] == base:
        dropped.add(ops[end])
    else:
        ops[end].code, ops[end].arg = Opcode.SWAP, None
    ops[:] = [op for op in ops if op not in dropped]
