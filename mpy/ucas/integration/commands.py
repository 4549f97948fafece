"""The commands of integration."""

from .._types import Tree
from ..algebra.ring import Ring
from ..api.commands import checked, only_symbol
from ..arith.errors import MathError, Unsupported
from ..calculus.edges import has_cases
from ..expr.canonical import add, sub
from ..expr.construct import substitute
from ..trees.tree import has, head, nodes, terms
from .moves import SPECIAL, is_bound, within

WORK_PER_CONSTANT = 100000


def integrate(f: Tree, *ranges: Tree) -> Tree:
    """Integrate over each of x, (x, a, b) in turn; or over x, a, b; or a, b with x left out."""
    if len(ranges) in (2, 3) and head(ranges[0]) != "," and head(ranges[1]) != ",":
        if len(ranges) == 3 or not all([type(r) is str and has(f, r) for r in ranges]):
            ranges = ((",",) + (ranges if len(ranges) == 3 else (only_symbol(f),) + ranges),)
    if has(f, "oo"):
        raise MathError("the integrand is infinite")
    for span in ranges or (only_symbol(f),):
        ends = list(span[1:]) if head(span) == "," else [span]
        if head(span) == "," and len(ends) != 3:
            raise MathError("write a range as (x, a, b)")
        x = checked("x", ends[0])
        ends = [checked("e", end) for end in ends[1:]]
        f = _with_plain_constants(f, x)
        if has_cases(f, x):
            from .by_cases import integral_by_cases

            f = integral_by_cases(f, x, *ends)
        elif ends:
            from .definite import definite

            f = definite(f, x, *ends)
        else:
            from .driver import antiderivative

            f = antiderivative(f, x)
    return f


def _with_plain_constants(f: Tree, x: Tree) -> Tree:
    """Put an integer for the constant terms of a sum that are one in disguise.

    The rules would take log(4)/log(2) - 3 for a generic exponent.
    """
    for node in reversed(nodes(f)):
        constant = (
            add(*[term for term in terms(node) if not has(term, x)]) if head(node) == "+" else 0
        )
        if head(constant) == "+" and not (Ring([constant]).plain or is_bound(constant)):
            from ..algebra.decide import whole_number

            whole = within(WORK_PER_CONSTANT, whole_number, constant)
            if whole is not None:
                f = substitute(f, {node: add(sub(node, constant), whole)})
    return f


def is_elementary(f: Tree, x: str) -> "bool | None":
    """Return True if an elementary integral is found, False if there is none, else None."""
    from .risch import NotElementary, decide

    try:
        decide(f, x)
        return True
    except NotElementary:
        return False
    except (Unsupported, MathError):
        from .driver import antiderivative

        heads = [head(node) for node in nodes(antiderivative(f, x)) if has(node, x)]
        return None if set(heads) & set(SPECIAL + ["Integral"]) else True


def steps(f: Tree, x: str) -> Tree:
    """Return the derivation of the integral."""
    from .steps import Derivation

    return ("value", Derivation(f, x))


def hint(f: Tree, x: str) -> Tree:
    """Return the first move of the derivation, in a sentence without the answer."""
    return ("value", steps(f, x)[1]._first_move())
