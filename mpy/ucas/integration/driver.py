"""The search for an antiderivative: depth first, on a flat stack, with bounded work."""

from .._types import Callable, Rule, Tree
from ..algebra.rewrite import separate
from ..api.guard import modules, unload
from ..arith.errors import CEILING, IS_SECOND_TRY, WORK_DONE, CasError, meter, spend
from ..arith.number import is_number
from ..expr.canonical import add, mul
from ..expr.construct import substitute
from ..trees.tree import has, head, nodes
from .finish import finished, hides_a_zero
from .moves import SHORTAGE, do_without, integrals_in, kernels, spread, within
from .order import rules_for

FAILED = ()
VALUE = 2  # its place in (sentence, shown, value), the record of a solved integral
INTEGRAND, VARIABLE = 1, 2  # their places in an Integral node
DEEPEST = 24  # integrals that wait on one another
WORK_PER_STEP = 2000
WORK_PER_MOVE = 600000
WORK_PER_SEARCH = 2000000
PATIENCE = 200000  # work that may go into moves that lead nowhere


def _note_shortage(solved: dict) -> None:
    """Go on after the heap has run out, if this is the second try, and record that it did."""
    if not meter[IS_SECOND_TRY]:
        raise MemoryError
    solved[SHORTAGE] = True


def _solver(node: Tree, solved: dict, order: Callable) -> Rule:
    """Try the rules on one integral, yielding each integral that it has to wait for.

    It pauses, yielding None, before each rule and after it has put a value into `solved`.
    Its last word is FAILED.
    """
    for rule in order(node[INTEGRAND], node[VARIABLE]):
        reply = None
        try:
            yield None
            moves = rule(node[INTEGRAND], node[VARIABLE])
            while True:
                sentence, shown, back = moves.send(reply)
                reply = None
                needed = integrals_in(shown)
                for part in needed:
                    yield part
                    if part not in solved:
                        break
                else:
                    reply = substitute(shown, {part: solved[part][VALUE] for part in needed})
                    if back:
                        reply = back(reply)
                    if sentence:
                        solved[node] = sentence, shown, reply
                        yield None
        except (StopIteration, CasError):
            pass  # this rule has no more moves, or met something beyond it
        except MemoryError:
            _note_shortage(solved)
            moves = None  # another rule may need less
    yield FAILED


def _search(root: Tree, solved: dict, deadline: int, order: Callable) -> Rule:
    """Yield values of an Integral node, until the rules run out or the meter reads `deadline`.

    `solved` maps each integral done to (sentence, shown, value). An integral may use three
    quarters of the patience left to the one that waits for it, so that the algorithms late in the
    order of rules get their turn. Success gives the patience back.
    """
    ceiling = meter[CEILING]
    tried = {_shape(root)}  # what failed or is under way, so that no rule goes round in a circle
    stack = [(_solver(root, solved, order), root, PATIENCE, 0)]  # type: list
    wasted = 0
    while stack and meter[WORK_DONE] < deadline:
        solver, node, limit, wasted_before = stack[-1]  # the integral under way
        solved.pop(node, None)
        start = meter[WORK_DONE]
        meter[CEILING] = min(ceiling, start + WORK_PER_MOVE)
        try:
            part = next(solver)
        finally:
            meter[CEILING] = ceiling
        spend()
        # The work of a move that makes progress is not held against it.
        wasted += min(meter[WORK_DONE] - start, WORK_PER_STEP) if part else meter[WORK_DONE] - start
        if part and not kernels(part[INTEGRAND], part[VARIABLE]):
            limit = max(limit, wasted + PATIENCE // 8)  # a rational function is worth waiting for
        if node is root and node in solved:
            yield solved[node][VALUE]
        elif part is FAILED:
            stack.pop()
        elif node in solved or (wasted > limit and node is not root):
            stack.pop()
            tried.discard(_shape(node))
            wasted = wasted_before if node in solved else wasted
        elif part and part not in solved and len(stack) < DEEPEST:
            shape = _shape(part)
            if shape not in tried:
                tried.add(shape)
                share = max(limit - wasted, PATIENCE // 8 if node is root else 0) * 3 // 4
                stack.append((_solver(part, solved, order), part, wasted + share, wasted))


def _candidates(root: Tree, solved: dict, deadline: int, order: Callable) -> Rule:
    """Yield the values that `_search` finds, each once.

    After the heap has run out once, the rules are unloaded to make room for the check of each
    value. If that fails, the search starts again from what it has solved.
    """
    offered, kept = [], list(modules) if meter[IS_SECOND_TRY] else []  # type: list, list
    search = _search(root, solved, deadline, order)
    while True:
        for value in search:
            if value not in offered:
                break
        else:
            return
        offered.append(value)
        if kept:
            search = _search(root, solved, deadline, order)
            unload(kept)
        yield value


def _shape(node: Tree) -> str:
    """Return a key for an integral that leaves out the name of its variable."""
    return repr(node[INTEGRAND]).replace(repr(node[VARIABLE]), "")


def _undisguised(f: Tree) -> Tree:
    """Return f with the relations among its constants made plain, as far as they can be."""
    from ..expr.rewriting import calls, logarithm
    from ..simplification.simplify import simplify

    f = simplify(f)
    return substitute(f, {log: logarithm(log[1]) for log in calls(f, "log") if is_number(log[1])})


def antiderivative(f: Tree, x: str, solved: "dict | None" = None, on_a_range: bool = False) -> Tree:
    """Return an antiderivative. What cannot be done for sure stays in it as an Integral node.

    `solved`, if given, is a dict that receives the record of the search. `on_a_range` is as
    for `finished`.
    """
    solved = {} if solved is None else solved
    deadline = meter[WORK_DONE] + WORK_PER_SEARCH
    done, left = [], []
    kept = list(modules)
    pending = [f]
    for g in pending:
        constant, rest = separate(g, x)
        value = None if has(g, x) else mul(g, x)
        undisguised = g
        beyond = [n for n in nodes(g) if head(n) in ("Integral", "floor") and has(n, x)]
        if value is None and not beyond:
            for found in _candidates(("Integral", rest, x), solved, deadline, rules_for):
                if hides_a_zero(found, x):
                    undisguised = _undisguised(g)
                    break
                arguments = mul(constant, found), g, x, on_a_range
                try:
                    value = within(WORK_PER_SEARCH, finished, *arguments)
                except MemoryError:
                    _note_shortage(solved)
                    break  # the second search has a lighter check
                if value is not None:
                    break
        if value is not None:
            done.append(value)
        elif undisguised not in pending:
            pending.append(undisguised)
        elif head(rest) == "+":  # what can be integrated alone, is
            pending += [mul(*pair) for pair in spread(g, x)]
            deadline = meter[WORK_DONE] + WORK_PER_MOVE
        else:
            if meter[IS_SECOND_TRY]:
                unload(kept)
            try:
                try:
                    from .nonelementary import second_search
                except ImportError:
                    pass
                else:
                    value = None if beyond else second_search(g, x, solved, on_a_range, _candidates)
            except (MemoryError, RuntimeError) as shortage:
                do_without(shortage)
                unload(kept)
            (left if value is None else done).append(value or g)
    if solved.pop(SHORTAGE, False) and left:
        raise MemoryError
    return add(("Integral", add(*left) if done else f, x) if left else 0, *done)
