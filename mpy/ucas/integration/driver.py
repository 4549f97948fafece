"""The search for an antiderivative: which rules to try, in what order, and for how long."""

from .._types import Any, Rule, Tree
from ..build import substitute
from ..errors import CasError, limits, meter, past_limit
from ..expr import add, mul
from ..table import CIRCULAR
from ..tree import has, head, nodes
from .basic import (
    by_parts,
    derivative_divides,
    distribute,
    linearity,
    polynomial_by_parts,
    power_substitution,
    shift,
    table,
    term_by_term,
)
from .moves import integral, is_polynomial, is_radical, kernels, spread
from .tidy import made_real, tidied

DEEPEST = 24  # integrals that wait on one another
WORK_PER_MOVE = 400000
WORK_PER_SEARCH = 1500000


def _rules(f: Tree, x: str) -> Any:
    """Yield the rules that suit f, cheapest and tidiest first, loading each when it is reached."""
    yield table
    yield linearity
    parts = kernels(f, x)
    names = [part[0] for part in parts]
    radicals = any([is_radical(part) for part in parts])
    waves = any([name[:3] in CIRCULAR for name in names])
    if "abs" in names or "sign" in names:
        from .jumps import by_sign

        yield by_sign
    yield derivative_divides
    yield shift
    if is_polynomial(f, x):
        yield distribute
    yield power_substitution
    if not parts:
        from .rational import rational_function

        yield rational_function
        return
    if waves:
        from .trig import damped_wave, odd_symmetry, products_to_sums, tangent_substitution

        yield damped_wave
        # Waves of several frequencies are tidier as a sum than as a polynomial in one.
        if len({part[1] for part in parts}) > 1:
            yield products_to_sums
        yield odd_symmetry
        yield products_to_sums
        yield tangent_substitution
    algebraic = all([is_radical(part) for part in parts])
    if not algebraic:
        yield by_parts
    if radicals or "cbrt" in names:
        from .radicals import moebius_root, real_cube_root, simplify_radicand

        yield real_cube_root
        yield moebius_root
        yield simplify_radicand
    if algebraic:
        from .radicals import rationalise, root_substitution

        yield root_substitution
        yield rationalise
    if set(names) == {"^"}:
        from .hermite import weighted_reduction

        yield weighted_reduction
    if algebraic:
        from .quadratic import over_square_root
        from .radicals import quotient_substitution

        yield over_square_root
        yield quotient_substitution
    elif waves:
        yield polynomial_by_parts
    divisors = [n[1] for n in nodes(f) if head(n) == "^" and isinstance(n[2], int) and n[2] < 0]
    entangled = any([head(divisor) == "+" and kernels(divisor, x) for divisor in divisors])
    if not entangled:
        yield distribute
    if waves:
        from .trig import hyperbolic_as_exponentials

        yield hyperbolic_as_exponentials
    if not algebraic:
        from .change import invert_kernel
        from .norman import risch_norman

        yield risch_norman
        if not radicals and not set(names) - {"^", "log"}:
            from .risch import risch

            yield risch
        yield invert_kernel
    if radicals:
        from .quadratic import euler

        yield euler
    from .special import special_function

    yield special_function
    yield term_by_term
    yield distribute


def integrals_in(shown: Tree) -> list:
    """Return the Integral nodes of a move, each once."""
    found = []
    for node in nodes(shown):
        if head(node) == "Integral" and node not in found:
            found.append(node)
    return found


def _solver(node: Tree, solved: dict) -> Rule:
    """Try the rules on one integral, yielding each integral that it has to wait for."""
    for rule in _rules(node[1], node[2]):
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
                    if not solved.get(part):
                        break
                else:
                    reply = substitute(shown, {part: solved[part][2] for part in needed})
                    if back:
                        reply = back(reply) if callable(back) else substitute(reply, back)
                    if sentence:
                        solved[node] = sentence, shown, reply
                        return
        except (StopIteration, CasError):
            pass  # this rule has no more moves, or met something beyond it


def search(node: Tree, solved: dict, deadline: int) -> None:
    """Work out an Integral node depth first, on a flat stack, until the meter reads `deadline`.

    `solved` maps each integral tried to (sentence, shown, value), or to None. An integral is
    None while it is being tried, which also stops a rule from going round in a circle.
    """
    ceiling = meter[2]
    stack = [iter((node,))]  # type: list
    try:
        while stack and meter[0] < deadline:
            meter[2] = min(ceiling, meter[0] + WORK_PER_MOVE)
            try:
                part = next(stack[-1])
            except StopIteration:
                stack.pop()
                continue
            if meter[0] > ceiling:
                raise past_limit("work")
            if part and part not in solved and len(stack) < DEEPEST:
                solved[part] = None
                stack.append(_solver(part, solved))
    finally:
        meter[2] = ceiling


def _finished(value: Tree, f: Tree, x: str) -> Any:
    """Return the tidy, real and continuous form of an antiderivative; None if it is not sure."""
    pairs = tidied(value, x)
    heads = [part[0] for part in kernels(value, x)]
    # Only roots, logarithms and inverse functions have branches to get wrong, and only
    # constants under a function can hide a division by zero.
    branched = [n for n in nodes(f) if len(head(n)) > 1 or is_radical(n) or n == "I"]
    doubtful = [n for n in branched if head(n)[:3] not in CIRCULAR + ("log",) or not has(n, x)]
    if not doubtful and [head(n) for n in set(branched)].count("log") < 2:
        if "atanh" not in heads or not branched:
            return _continuous(made_real(pairs, f, x), f, x)
    from .check import holds, samples, within_one

    points = samples(f, x)
    real = made_real(pairs, f, x, lambda u: within_one(u, points))
    for form in (real, add(*[mul(*pair) for pair in pairs]), value):
        if holds(form, x, points):
            return _continuous(form, f, x)
    return None


def _continuous(value: Tree, f: Tree, x: str) -> Tree:
    """Remove the jumps that an arctangent of a quotient makes."""
    if any([k[0] == "atan" and not is_polynomial(k[1], x) for k in kernels(value, x)]):
        from .jumps import without_jumps

        return without_jumps(value, f, x)
    return value


def _attempt(f: Tree, x: str, solved: dict, deadline: int) -> Any:
    """Return a finished antiderivative of f, or None."""
    shown = integral(f, x)
    for node in integrals_in(shown)[:1]:
        search(node, solved, deadline)
        if not solved.get(node):
            return None
        shown = substitute(shown, {node: solved[node][2]})
    try:
        return _finished(shown, f, x)
    except CasError:
        if meter[0] > limits.work:
            raise
        return None


def antiderivative(f: Tree, x: str, solved: Any = None) -> Tree:
    """Return an antiderivative. What cannot be done for sure stays in it as an Integral node.

    `solved`, if given, is a dict that receives the record of the search.
    """
    solved = {} if solved is None else solved
    deadline = meter[0] + WORK_PER_SEARCH
    if any([head(node) in ("Integral", "floor") and has(node, x) for node in nodes(f)]):
        return ("Integral", f, x)
    value = _attempt(f, x, solved, deadline)
    if value is not None:
        return value
    done, left = [], []
    pieces = spread(f, x)
    for constant, part in pieces if len(pieces) > 1 else ():
        value = _attempt(part, x, solved, deadline + WORK_PER_MOVE)
        (left if value is None else done).append(mul(constant, part if value is None else value))
    return add(("Integral", add(*left) if done else f, x) if left or not done else 0, *done)
