"""The `nsolve` command: one real root, proposed by Newton's method and then proved."""

from .._types import Any
from ..api.commands import checked, only_symbol
from ..arith.errors import MathError, Unsupported
from ..calculus.bounds import scale_of
from ..calculus.floats import N, to_float
from ..trees.tree import head, is_symbol
from .newton import BITS, enclosed, exact_points, is_root, newton, value_at, vanishing_factors

CLOSE_BITS = 8  # how near an exact root must be to where Newton's method stalled


def nsolve(equation: Any, x: Any = None, guess: Any = None, _parts: Any = ()) -> Any:
    """Return a real root near a guess, inside a bracket (a, b), or anywhere; a tuple for a system.

    `_parts` comes from `parser.written_parts`.
    """
    if type(equation) is list or head(equation) == ",":
        from .numeric_systems import system_root

        return system_root(checked("l", equation), x, guess, list(_parts))
    f = checked("q", equation)
    written = list(equation[1:] if head(equation) == "=" else [f]) + list(_parts)
    if guess is None and not is_symbol(x):
        x, guess = only_symbol(f), x
    x = checked("x", x)
    given = () if guess is None else tuple([checked("e", end) for end in checked("l", guess)])
    bits = BITS + scale_of((",", f) + given)
    ends = [value_at(end, "", 0, bits) for end in given]  # type: list
    if None in ends or ends[2:] or len(ends) == 1 and value_at(f, x, ends[0], bits) is None:
        raise MathError("nsolve needs a guess at which f is real, or a bracket")
    ends.sort()
    # Where f only touches zero, a factor of it may still cross.
    pending = [f] if ends else []
    for g in pending:
        point = newton(g, x, ends, bits)
        if enclosed(g, x, point, bits, written):
            return to_float(point, 1 << bits)
        reach = max(abs(point), 1 << bits) >> CLOSE_BITS
        low, high = ends if ends[1:] else (point - reach, point + reach)
        for root in exact_points(g, x, point, bits):
            place = value_at(root, x, 0, bits)
            if place is not None and low <= place <= high and is_root(g, x, root, written):
                return N(root)
        pending += [base for base in vanishing_factors(g, x) if base != g]
    try:
        from .nroots import some_root
    except ImportError:
        pass
    else:
        found = some_root(f, x, ends, bits, written)
        if found is not None:
            return N(found)
    raise Unsupported("found no root; try another guess, or a bracket")
