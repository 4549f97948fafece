"""Keep short-lived values on the stack, and let variables that never overlap share a slot.

The first 16 slots are reached in one byte, and a small frame needs no room on the heap.
"""

from collections import Counter, defaultdict
from itertools import chain, count, pairwise

from .code import FAST_FORM, IS_FILE, LOCAL_ACCESS, Function, Op, Opcode
from .flow import EXITS, depths, effect, frame_slots, is_closed, live_after, maybe_unbound
from .mpyfile import SHORT_VARIABLES

CONSTANT_PUSHES = {Opcode.STRING, Opcode.INTEGER, Opcode.OBJECT, Opcode.NONE, Opcode.LOAD_GLOBAL}
LARGEST_STACK_FRAME = 11  # Slots. MicroPython puts a larger frame on the heap.


def drop_temporaries(function: Function, changing: set[str]) -> None:
    """Leave on the stack a value that is stored only to be loaded once, a few pushes later.

    Those pushes move up, ahead of the code of the value. `changing` holds the globals that
    functions assign to, whose loads cannot move.
    """
    ops = function.ops
    while not function.handlers:
        size = len(ops)
        last_uses = [
            op
            for op, later in zip(ops, live_after(ops), strict=True)
            if op.code == Opcode.LOAD and not later >> op.arg & 1
        ]
        depth: dict[Op, int] = {}
        for load in last_uses:
            end = store = ops.index(load)
            while store and _is_plain_push(ops, store - 1, load.arg, changing):
                store -= 1
            store -= 1
            if store < 0 or (ops[store].code, ops[store].arg) != (Opcode.STORE, load.arg):
                continue
            pushes = ops[store + 1 : end]
            depth = depth or depths(ops)
            start = _start_of_value(ops, depth, store, pushes) if pushes else store
            if start is not None:
                ops[start : end + 1] = pushes + ops[start:store]
            elif len(pushes) == 1:
                ops[store : end + 1] = [*pushes, Op(Opcode.SWAP)]
            else:
                continue
            depth = {}
        if len(ops) == size:
            return


def _is_plain_push(ops: list[Op], index: int, variable: int, changing: set[str]) -> bool:
    """Whether this pushes a constant, a global, a name in another file, or another variable."""
    op = ops[index]
    if op.code == Opcode.LOAD_ATTR:
        owner = ops[index - 1]
        return owner.code == Opcode.LOAD_GLOBAL and owner.extra == IS_FILE
    if op.code == Opcode.LOAD:
        return op.arg != variable
    return Opcode.SMALL <= op.code < Opcode.SHORT_LOAD or (
        op.code in CONSTANT_PUSHES and op.arg not in changing
    )


def _start_of_value(ops: list[Op], depth: dict[Op, int], store: int, pushes: list) -> int | None:
    """Where the code of a stored value starts, if the pushes can just as well come before it."""
    base = depth[ops[store]] - 1
    read = {op.arg for op in pushes if op.code == Opcode.LOAD}
    for start in reversed(range(store)):
        op = ops[start]
        touches_below = op.code == Opcode.COLLECT and depth[op] - 1 - (op.arg >> 2) < base
        if depth[op] - effect(op)[0] < base or touches_below or op.code in EXITS:
            return None
        if op.code in (Opcode.STORE, Opcode.DELETE) and op.arg in read:
            return None
        if depth[op] == base and op.code != Opcode.LABEL and is_closed(ops, start, store):
            return start
    return None


def cache_constants(function: Function, changing: set[str]) -> None:
    """Load a global or a string that is much used just once, into a slot that is to spare."""
    slots = frame_slots(function)
    room = SHORT_VARIABLES if slots > LARGEST_STACK_FRAME else LARGEST_STACK_FRAME - slots
    uses = Counter(
        (op.code, op.arg)
        for op in function.ops
        if op.code in (Opcode.LOAD_GLOBAL, Opcode.STRING) and op.arg not in changing
    )
    spare = range(function.variable_count, SHORT_VARIABLES)[:room]
    for slot, (source, times) in zip(spare, uses.most_common(), strict=False):
        if times > 3:
            for op in function.ops:
                if (op.code, op.arg) == source:
                    op.code, op.arg, op.extra = Opcode.LOAD, slot, 0
            function.ops[:0] = [Op(*source), Op(Opcode.STORE, slot)]


def allocate(function: Function) -> None:
    """Number the variables afresh, the busiest first."""
    accesses = [op for op in function.ops if op.code in LOCAL_ACCESS]
    uses = Counter([op.arg for op in accesses] + function.cells)
    clashes = _clashes(function, {*uses, *range(function.bound_at_entry)})
    slots = {variable: variable for variable in range(function.bound_at_entry)}
    # A copy from one variable to another vanishes if they get the same slot.
    unbound = maybe_unbound(function)
    moves = [
        (load, store)
        for load, store in pairwise(function.ops)
        if (load.code, store.code) == (Opcode.LOAD, Opcode.STORE) and load.arg not in unbound
    ]
    copies = defaultdict(list)
    for load, store in moves:
        copies[load.arg].append(store.arg)
        copies[store.arg].append(load.arg)
    for variable, _ in uses.most_common():
        taken = {slots[other] for other in clashes[variable] if other in slots}
        partners = [slots[other] for other in copies[variable] if other in slots]
        free = (slot for slot in chain(partners, count()) if slot not in taken)
        slots.setdefault(variable, next(free))
    for op in accesses:
        op.arg = slots[op.arg]
    function.cells = [slots[cell] for cell in function.cells]
    idle = {op for load, store in moves if load.arg == store.arg for op in (load, store)}
    function.ops = [op for op in function.ops if op not in idle]


def _clashes(function: Function, variables: set[int]) -> dict[int, set[int]]:
    """For each variable, those that cannot share its slot."""
    clashes = defaultdict(set)
    # Liveness does not see a handler's reads, nor a closure's, so those variables share nothing.
    apart = {op.arg for op in function.ops if op.code in FAST_FORM} | set(function.cells)
    pairs = [(a, b) for a in (variables if function.handlers else apart) for b in variables]
    # Reading a variable too early must raise an error, and not find an argument in its slot.
    pairs += [(a, b) for a in maybe_unbound(function) for b in range(function.bound_at_entry)]
    for op, live in zip(function.ops, live_after(function.ops), strict=True):
        if op.code == Opcode.STORE:
            pairs += [(op.arg, other) for other in variables if live >> other & 1]
    for a, b in pairs:
        clashes[a].add(b)
        clashes[b].add(a)
    return clashes
