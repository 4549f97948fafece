"""The values of a parameter at which the general answer to a question of analysis fails.

Methods take parameters to be generic. That does no harm where the answer has no value at the
exception, as x^(n + 1)/(n + 1) has none at n = -1. But sin(n*pi)/n turns into a plain 0 for an
integer, and `a >= 0` asks for the answer at 0 too. At such values the question is put again.
"""

from .._types import Callable, Tree
from ..algebra.decide import INFINITIES, is_zero
from ..algebra.rewrite import multiply_out
from ..api.lines import evaluate_node
from ..arith.errors import MathError, Unsupported
from ..expr.canonical import divide, sub
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..expr.signs import ZERO, in_force, signs
from ..printing.text import to_text
from ..trees.tree import free_symbols, has, head, looks_negative, nodes
from .relations import TRUE, And


def with_exceptions(name: str, args: list, answer: Tree, refined: Callable) -> Tree:
    """Return the answer of a command; by cases, if it is another at some allowed values."""
    general = refined(answer)
    if general != answer:  # With sin(n*pi) gone, more may cancel.
        general = min([general, refined(multiply_out(general))], key=lambda u: len(nodes(u)))
    if calls(general, "Integral"):
        return general
    pieces = []
    suspects = _included_bounds(name, args)
    suspects += [pair for pair in _cancelled_poles(answer, general) if pair not in suspects]
    for x, value in suspects:
        try:
            expected = refined(substitute(general, {x: value}))
        except (MathError, Unsupported):  # It claims nothing there.
            continue
        try:
            there = refined(_put(args, x, value))
            own = with_exceptions(name, there, evaluate_node([name], there), refined)
        except Unsupported:
            continue
        except MathError:
            raise _needs_excluding(x, value)
        if own == expected or calls(own, "Integral"):
            continue
        if own in INFINITIES or expected in INFINITIES:
            raise _needs_excluding(x, value)
        if not is_zero(sub(own, expected)):
            inner = own[1:] if head(own) == "Piecewise" else [(",", own, TRUE)]
            pieces += [(",", u, And(("=", x, value), test)) for _, u, test in inner]
    if not pieces:
        return general
    from .piecewise import Piecewise

    return Piecewise(*(pieces + [(",", general, TRUE)]))


def unanimous(name: str, args: list, verdict: Tree, refined: Callable) -> Tree:
    """Return a verdict if it is the same at each included bound; else None, as a value."""
    for x, value in _included_bounds(name, args):
        if evaluate_node([name], refined(_put(args, x, value))) != verdict:
            return "value", None
    return verdict


def _put(args: list, x: str, value: Tree) -> list:
    return [substitute(u, {x: value}) if has(u, x) else u for u in args]


def _needs_excluding(x: str, value: Tree) -> Unsupported:
    where = x, to_text(value)
    return Unsupported("the answer is another at %s = %s; try assuming %s != %s" % (where + where))


def _included_bounds(name: str, args: list) -> list:
    """Return (symbol, value) for each end that belongs to the range of a parameter."""
    facts = in_force[-1]
    found = []
    for x in sorted(facts.bounds):
        # The first integer of a range is special to an integral only as the zero of a divisor.
        is_suspect = x in facts.active and (name != "integrate" or x not in facts.integers)
        for bound in facts.bounds[x] if is_suspect and any([has(u, x) for u in args]) else ():
            if bound and bound[1] and signs(sub(x, bound[0])) & ZERO:
                found.append((x, bound[0]))
    return found


def _cancelled_poles(answer: Tree, general: Tree) -> list:
    """Return (integer symbol, value) for the zeros of linear divisors that have gone."""
    facts = in_force[-1]
    found = []  # type: list
    for u in _lost_divisors(answer, general) if facts.integers else ():
        for x in free_symbols(u):
            rest = substitute(u, {x: 0})
            value = multiply_out(divide(rest, multiply_out(divide(sub(rest, u), x))))
            if facts.is_integer(x) and facts.is_integer(value) and not has(value, x):
                found += [(x, value)] * ((x, value) not in found)
                break
    return found


def _lost_divisors(answer: Tree, general: Tree) -> list:
    """Return the factors, which may be zero, of what divides the one and not the other."""
    found = []
    for node in calls(answer, "^"):
        if looks_negative(node[2]) and not has(general, node) and signs(node[1]) & ZERO:
            if head(node[1]):
                from ..algebra.factoring import factor_list

                found += [pair[1] for pair in factor_list(node[1])[2]]
            else:
                found.append(node[1])
    return [u for u in found if signs(u) & ZERO]
