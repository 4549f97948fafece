"""Put the code of comprehensions, and of functions with one caller, where it is called.

A function costs about 15 bytes of file and 100 of heap, and a call costs a frame of the stack.
"""

from collections import Counter

from .code import FAST_FORM, LOCAL_ACCESS, Function, Op, Opcode
from .flow import consumer, depths, maybe_unbound
from .jumps import tidy_jumps

COMPREHENSIONS = ("<listcomp>", "<dictcomp>", "<setcomp>")
GLOBAL_ACCESS = {
    Opcode.LOAD_NAME,
    Opcode.LOAD_GLOBAL,
    Opcode.STORE_NAME,
    Opcode.STORE_GLOBAL,
    Opcode.DELETE_NAME,
    Opcode.DELETE_GLOBAL,
}


def inline_comprehensions(function: Function) -> None:
    """Turn a function's comprehensions into loops. Do the functions inside it first."""
    for maker in list(function.ops):
        is_plain = maker.code in (Opcode.FUNCTION, Opcode.CLOSURE)
        if is_plain and maker.arg.name in COMPREHENSIONS and not maker.arg.cells:
            ops = function.ops
            start = ops.index(maker)
            call = consumer(ops, depths(ops), start)
            if call is None:
                continue
            shared = [op.arg for op in ops[start - maker.extra : start]]
            # It makes the empty collection, loads what it runs over, loops, and returns.
            empty, _, *loop, _ = _relocated(maker.arg, dict(enumerate(shared)), function)
            ops[call : call + 1] = loop
            ops[start - maker.extra : start + 1] = [empty]
    _dissolve_cells(function)


def inline_functions(module: Function, exported: set[str]) -> None:
    """Inline each top-level function that is called from one place and named nowhere else."""
    mentions = Counter(
        op.arg for function in module.walk() for op in function.ops if op.code in GLOBAL_ACCESS
    )
    for maker, store in list(zip(module.ops, module.ops[1:], strict=False)):
        if (maker.code, store.code) != (Opcode.FUNCTION, Opcode.STORE_NAME):
            continue
        callee = maker.arg
        if store.arg in exported or mentions[store.arg] != 2:
            continue
        if callee.flags or callee.cells or callee.handlers or callee.keyword_only:
            continue
        own = set(callee.walk())
        tidy_jumps(callee)
        for caller in module.walk():
            if caller not in own and _inline_call(caller, store.arg, callee):
                module.ops.remove(maker)
                module.ops.remove(store)
                break


def make_where_used(module: Function, exported: set[str]) -> None:
    """Make a function that is named just once at that place, so that it needs no global."""
    ops = [op for function in module.walk() for op in function.ops if op.code in GLOBAL_ACCESS]
    mentions = Counter(op.arg for op in ops)
    loads = {op.arg: op for op in ops if op.code in (Opcode.LOAD_GLOBAL, Opcode.LOAD_NAME)}
    for maker, store in list(zip(module.ops, module.ops[1:], strict=False)):
        if (maker.code, store.code) == (Opcode.FUNCTION, Opcode.STORE_NAME):
            load = loads.get(store.arg)
            if load and store.arg not in exported and mentions[store.arg] == 2:
                is_used_outside = any(load in f.ops for f in {*module.walk()} - {*maker.arg.walk()})
                if is_used_outside:
                    load.code, load.arg = Opcode.FUNCTION, maker.arg
                    module.ops.remove(maker)
                    module.ops.remove(store)


def _inline_call(caller: Function, name: str, callee: Function) -> bool:
    """Replace the call of the global `name` by the callee's code, if the caller has such a call."""
    ops = caller.ops
    starts = [k for k, op in enumerate(ops) if op.arg == name and op.code == Opcode.LOAD_GLOBAL]
    if not starts:
        return False
    start, depth, count = starts[0], depths(ops), len(callee.parameters)
    call = consumer(ops, depth, start)
    first_argument = depth[ops[start]] + 1
    if call is None or (ops[call].code, ops[call].arg) != (Opcode.CALL, count):
        return False
    if depth[ops[call]] != first_argument + count:  # The function is an argument here.
        return False
    # An argument that is a variable stands for a parameter that the callee never changes.
    changed = {op.arg for op in callee.ops if op.code in (Opcode.STORE, Opcode.DELETE)}
    passed = {
        depth[ops[k]] - first_argument: ops[k]
        for k in range(start + 1, call)
        if ops[k].code == Opcode.LOAD
        and depth[ops[k]] - first_argument not in changed
        and consumer(ops, depth, k) == call
    }
    fresh = caller.variable_count
    spare = fresh + callee.variable_count
    stores = [Op(Opcode.STORE, fresh + k) for k in reversed(range(count)) if k not in passed]
    for variable in maybe_unbound(callee):  # It must not keep its value from the last call.
        stores += [Op(Opcode.NULL), Op(Opcode.STORE, fresh + variable)]
    body = _relocated(callee, {k: op.arg for k, op in passed.items()}, caller)
    if ops[call + 1].code != Opcode.RETURN:
        body = _without_returns(callee, body, spare)
    ops[call : call + 1] = stores + body
    for op in [ops[start], *passed.values()]:
        ops.remove(op)
    return True


def _relocated(callee: Function, aliases: dict[int, int], caller: Function) -> list[Op]:
    """The callee's operations, on the caller's variables in `aliases` and on new ones."""
    fresh = caller.variable_count
    for op in callee.ops:
        if op.code in LOCAL_ACCESS:
            op.arg = aliases.get(op.arg, fresh + op.arg)
    return callee.ops


def _without_returns(callee: Function, body: list[Op], spare: int) -> list[Op]:
    """The body, with each return as a jump to its end that leaves only the value on the stack."""
    depth, end = depths(callee.ops), Op(Opcode.LABEL)
    result = []
    for op in body:
        if op.code != Opcode.RETURN:
            result.append(op)
            continue
        if depth[op] > 1:  # It returns from inside a loop.
            pops = [Op(Opcode.POP) for _ in range(depth[op] - 1)]
            result += [Op(Opcode.STORE, spare), *pops, Op(Opcode.LOAD, spare)]
        result.append(Op(Opcode.JUMP, end))
    return [*result, end]


def _dissolve_cells(function: Function) -> None:
    """Make plain variables of those that no closure shares any more."""
    shared = {op.arg for op in function.ops if op.code == Opcode.LOAD}
    for op in function.ops:
        if op.code in FAST_FORM and op.arg in function.cells and op.arg not in shared:
            op.code = FAST_FORM[op.code]
    function.cells = [cell for cell in function.cells if cell in shared]
