"""The search for an antiderivative: depth first, on a flat stack, with bounded work."""

from .._types import Any, Rule, Tree
from ..build import substitute
from ..errors import CasError, meter, past_limit
from ..expr import add, mul
from ..tree import has, head, nodes
from .finish import finished
from .moves import integral, spread
from .order import rules_for

DEEPEST = 24  # integrals that wait on one another
WORK_PER_STEP = 2000
WORK_PER_MOVE = 500000
WORK_PER_SEARCH = 2000000
PATIENCE = 200000  # work that may go into moves that lead nowhere


def integrals_in(shown: Tree) -> list:
    """Return the Integral nodes of a move, each once."""
    found = []
    for node in nodes(shown):
        if head(node) == "Integral" and node not in found:
            found.append(node)
    return found


def _solver(node: Tree, solved: dict, accept: Any = None) -> Rule:
    """Try the rules on one integral, yielding each integral that it has to wait for.

    accept(value), if given, returns the final form of a value, or None to search on.
    """
    for rule in rules_for(node[1], node[2]):
        reply = None
        try:
            yield None  # asks for a new allowance of work
            moves = rule(node[1], node[2])
            while True:
                sentence, shown, back = moves.send(reply)
                reply = None
                needed = integrals_in(shown)
                for part in needed:
                    yield part
                    if part not in solved:
                        break
                else:
                    reply = substitute(shown, {part: solved[part][2] for part in needed})
                    if back:
                        reply = back(reply)
                    if sentence and (not accept or accept(reply)):
                        solved[node] = sentence, shown, reply
                        return
        except (StopIteration, CasError):
            pass  # this rule has no more moves, or met something beyond it


def _search(root: Tree, solved: dict, accept: Any, deadline: int) -> None:
    """Work out an Integral node, or stop when the meter reads `deadline`.

    `solved` maps each integral done to (sentence, shown, value). An integral may use three
    quarters of the patience left to the one that waits for it, so that the algorithms late in the
    order of rules get their turn. Success gives the patience back.
    """
    ceiling = meter[2]
    tried = set()  # integrands that failed or are under way, whatever their variable is called
    stack = [(_solver(root, solved, accept), root, PATIENCE, 0)]  # type: list
    wasted = 0
    try:
        while stack and meter[0] < deadline:
            solver, node, limit, wasted_before = stack[-1]
            start = meter[0]
            meter[2] = min(ceiling, start + WORK_PER_MOVE)
            tried.add(_shape(node))
            try:
                part = next(solver)
            except StopIteration:
                stack.pop()
                part = None
            if meter[0] > ceiling:
                raise past_limit("work")
            # The work of a move that makes progress is not held against it.
            wasted += min(meter[0] - start, WORK_PER_STEP) if part else meter[0] - start
            if node in solved:
                tried.discard(_shape(node))
                wasted = wasted_before
            elif wasted > limit and len(stack) > 1 and stack[-1][1] is node:
                tried.discard(_shape(stack.pop()[1]))
            elif part and part not in solved and _shape(part) not in tried:
                if len(stack) < DEEPEST:
                    share = max(limit - wasted, PATIENCE // 8 if node is root else 0) * 3 // 4
                    stack.append((_solver(part, solved), part, wasted + share, wasted))
    finally:
        meter[2] = ceiling


def _shape(node: Tree) -> str:
    """Return a key for an integral that leaves out the name of its variable."""
    return repr(node[1]).replace(repr(node[2]), "")


def _attempt(f: Tree, x: str, solved: dict, deadline: int) -> Any:
    """Return a finished antiderivative of f, or None."""
    shown = integral(f, x)
    if not has(f, x):
        return shown
    root = integrals_in(shown)[0]
    answers = [None]

    ceiling = meter[2]

    def accept(value: Tree) -> bool:
        meter[2] = min(ceiling, meter[0] + WORK_PER_SEARCH)
        answers[0] = finished(substitute(shown, {root: value}), f, x)
        return answers[0] is not None

    solved.pop(root, None)
    _search(root, solved, accept, deadline)
    return answers[0]


def antiderivative(f: Tree, x: str, solved: Any = None) -> Tree:
    """Return an antiderivative. What cannot be done for sure stays in it as an Integral node.

    `solved`, if given, is a dict that receives the record of the search.
    """
    solved = {} if solved is None else solved
    deadline = meter[0] + WORK_PER_SEARCH
    pieces = spread(f, x)
    beyond = [node for node in nodes(f) if head(node) in ("Integral", "floor") and has(node, x)]
    value = None if beyond else _attempt(f, x, solved, deadline)
    if value is not None:
        return value
    done, left = [], []
    for constant, part in pieces if len(pieces) > 1 else ():
        if not any([has(part, node) for node in beyond]):
            value = _attempt(part, x, solved, deadline + WORK_PER_MOVE)
        (left if value is None else done).append(mul(constant, part if value is None else value))
        value = None
    return add(("Integral", add(*left) if done else f, x) if left or not done else 0, *done)
