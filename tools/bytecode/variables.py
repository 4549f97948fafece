"""Keep short-lived values on the stack, and let variables that never overlap share a slot.

The first 16 slots are reached in one byte, and a small frame needs no room on the heap.
"""

from collections import Counter, defaultdict
from itertools import count

from .code import FAST_FORM, LOCAL_ACCESS, Function, Op, Opcode
from .flow import effect, live_after


def drop_temporaries(function: Function) -> None:
    """Remove a store whose value is only loaded once, next or next but one."""
    if function.handlers:
        return
    while True:
        ops, live = function.ops, live_after(function.ops)
        result: list[Op] = []
        for op, later in zip(ops, live, strict=True):
            is_last_use = op.code == Opcode.LOAD and not later >> op.arg & 1
            if is_last_use and _stores(result[-1:], op.arg):
                result.pop()
            elif is_last_use and _stores(result[-2:-1], op.arg) and _just_pushes(result[-1], op):
                result[-2:] = [result[-1], Op(Opcode.SWAP)]
            else:
                result.append(op)
        if len(result) == len(ops):
            return
        function.ops = result


def _stores(ops: list[Op], variable: int) -> bool:
    return [(op.code, op.arg) for op in ops] == [(Opcode.STORE, variable)]


def _just_pushes(op: Op, load: Op) -> bool:
    """Whether this pushes one value without reading the variable of `load`."""
    return effect(op) == (0, 1) and not op.is_jump and (op.code, op.arg) != (load.code, load.arg)


def allocate(function: Function) -> None:
    """Number the variables afresh, the busiest first."""
    accesses = [op for op in function.ops if op.code in LOCAL_ACCESS]
    uses = Counter([op.arg for op in accesses] + function.cells)
    clashes = _clashes(function, {*uses, *range(function.bound_at_entry)})
    slots = {variable: variable for variable in range(function.bound_at_entry)}
    for variable, _ in uses.most_common():
        taken = {slots[other] for other in clashes[variable] if other in slots}
        slots.setdefault(variable, next(slot for slot in count() if slot not in taken))
    for op in accesses:
        op.arg = slots[op.arg]
    function.cells = [slots[cell] for cell in function.cells]


def _clashes(function: Function, variables: set[int]) -> dict[int, set[int]]:
    """For each variable, those that cannot share its slot."""
    clashes = defaultdict(set)
    # Liveness does not see a handler's reads, nor a closure's, so those variables share nothing.
    apart = {op.arg for op in function.ops if op.code in FAST_FORM} | set(function.cells)
    pairs = [(a, b) for a in (variables if function.handlers else apart) for b in variables]
    for op, live in zip(function.ops, live_after(function.ops), strict=True):
        if op.code == Opcode.STORE:
            pairs += [(op.arg, other) for other in variables if live >> other & 1]
    for a, b in pairs:
        clashes[a].add(b)
        clashes[b].add(a)
    return clashes
