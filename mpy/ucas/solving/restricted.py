"""The solutions that meet what is assumed of the unknowns.

One with parameters is kept if it meets the conditions for some of those that are allowed, and
dropped if it is proved to meet them for none.
"""

from .._types import Any, Tree
from ..algebra.coefficients import is_rational
from ..algebra.decide import is_null, is_real_value, sign_of, whole_number
from ..algebra.rewrite import multiply_out
from ..algebra.ring import Ring
from ..algebra.witness import samples
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative
from ..conditions.assuming import put_in_force
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import instantiate, substitute
from ..expr.signs import in_force, is_real, signs
from ..numeric.enclosure import nearest_integer
from ..printing.text import to_text
from ..trees.kinds import COMPLEX, NEGATIVE, POSITIVE, REAL, ZERO
from ..trees.tree import as_power, free_symbols, has, head, nodes
from .equations import distinct, is_solution, real_candidates, real_solutions
from .families import TURNS

MOST_MEMBERS = 200
PART = "#part"
ENDS = {"asin": ("-pi/2", "pi/2"), "atan": ("-pi/2", "pi/2"), "acos": ("0", "pi")}


def allowed_solutions(f: Tree, x: str, lost: tuple) -> list[Tree]:
    """Do as `real_solutions`, under the conditions on x. A family's members are listed."""
    if not (gaps_in([x]) or x in in_force[-1].integers):
        return real_solutions(f, x, lost)
    values = real_candidates(f, x)
    found = []
    for value in values:
        for member in members_in_range(value, x):
            if is_allowed({x: member}, [], is_solution, f, x, member, values, lost):
                found.append(member)
    return distinct(found)


def in_real_parts(trees: list, sides: list) -> tuple:
    """Return the real and imaginary parts of equations in real unknowns, and of their sides."""
    from ..algebra.complex_parts import real_and_imaginary

    pairs = list(map(real_and_imaginary, trees + sides))  # type: list
    if None in pairs:
        raise Unsupported("cannot part these equations into real and imaginary ones")
    return sum(pairs[: len(trees)], []), sum(pairs[len(trees) :], [])


def allowed_points(
    found: list, unknowns: list, reals: list, equations: list, nonzero: list, solver: Any
) -> list:
    """Return the solutions of a rational system that are allowed.

    A free unknown is not generic, as a parameter is: (I*y, y) is not real, but for (0, 0). So the
    system is solved again, with the equation that the imaginary part is zero; and likewise where a
    family only touches the range that is assumed.
    """
    kept = []  # type: list
    pending = [(solution, equations) for solution in found]
    for solution, system in pending:
        point = dict(zip(unknowns, solution[1:]))
        if is_allowed(point, reals):
            if system is equations or not any([_gives(other, point, solution) for other in kept]):
                kept.append(solution)
            continue
        edge = _imaginary_square(point, reals, system) or _touched_bound(point, system)
        if edge:
            if not is_rational(Ring([edge], unknowns), unknowns):
                raise _undecided(solution)
            system = system + [edge]
            pending += [(other, system) for other in solver(system, unknowns, nonzero)]
    return kept


def _imaginary_square(point: dict, reals: list, system: list) -> Tree:
    """Return what is zero where a family that is not real is real after all; 0 if it never is."""
    for value in [point[x] for x in reals if not _signs_if_real(point[x])][:1]:
        if signs(value) != COMPLEX and any([has(value, x) for x in point]):
            imaginary = derivative(substitute(value, {"I": PART}), PART)
            square = multiply_out(power(imaginary, 2))
            if not (square and is_real(imaginary) and square not in system):
                raise _undecided(value)
            if signs(square) & ZERO and any([has(square, x) for x in point]):
                return square
    return 0


def _touched_bound(point: dict, system: list) -> Tree:
    """Return a bound that a family lies beyond but may touch, as what is zero on it; else 0."""
    for u, kinds in gaps_in(point):
        if kinds & ZERO and u not in system:
            value = substitute(u, point)
            known = any([has(value, x) for x in point]) and _signs_if_real(value)
            if known and not known & kinds:
                return u
    return 0


def _gives(general: Tree, point: dict, solution: Tree) -> bool:
    """Tell whether a solution with free unknowns is another, where they have its values."""
    try:
        return substitute(general, point) == solution
    except MathError:
        return False


def gaps_in(unknowns: Any) -> list:
    """Return the pairs (u, the kinds of value that u may take) assumed of some unknowns."""
    gaps = in_force[-1].gaps if in_force else []
    return [gap for gap in gaps if any([has(gap[0], x) for x in unknowns])]


def members_in_range(value: Tree, x: str) -> list[Tree]:
    """Return a value, or members of a family among which are all in the range assumed of x."""
    if not has(value, TURNS):
        return [value]
    bounds = {1: [], -1: []}  # type: dict  # by whether they rise or fall with the integer
    for u, kinds in gaps_in([x]):
        u = substitute(u, {x: value})
        slope = derivative(u, TURNS)
        if not (kinds & NEGATIVE or has(slope, TURNS) or is_null(slope)):
            bounds[sign_of(slope)].append(u)
            start = nearest_integer(divide(substitute(u, {TURNS: 0}), neg(slope)))
    if not (bounds[1] and bounds[-1]):
        raise Unsupported("cannot list a family of solutions; assume a < %s < b, or try nroots" % x)
    found = []  # type: list
    for k, step in (start, 1), (start - 1, -1):
        while NEGATIVE not in [_signs_if_real(substitute(u, {TURNS: k})) for u in bounds[-step]]:
            found.insert(len(found) * (step > 0), multiply_out(substitute(value, {TURNS: k})))
            k += step
            if len(found) > MOST_MEMBERS:
                raise Unsupported("the range may hold more than %d solutions" % MOST_MEMBERS)
    return found


def is_allowed(point: dict, reals: list, is_solved: Any = None, *args: Any) -> bool:
    """Tell whether values of the unknowns meet their conditions, and those in `reals` are real.

    If given, `is_solved(*args)` must hold too, while the parameters are held to where that is so.
    """
    if not all([_signs_if_real(point[x]) for x in reals]):
        return False
    conditions = []
    try:
        for u, kinds in gaps_in(point):
            u = substitute(u, point)
            known = _signs_if_real(u)
            if not known & kinds:
                return False
            if free_symbols(u):
                conditions.append(
                    ("!=" if kinds & NEGATIVE else ">=" if kinds & ZERO else ">", u, 0)
                )
        facts = put_in_force(conditions)
    except MathError:  # a pole, or a contradiction
        return False
    try:
        for x in facts.integers:
            if x in point and not facts.is_integer(point[x]):
                if free_symbols(point[x]):
                    raise _undecided(point[x])
                if whole_number(point[x]) is None:
                    return False
        values = (",",) + tuple([point[x] for x in sorted(point) if is_solved or x in reals])
        points = samples(values)
        if is_solved:
            return is_solved(*args)
        for sample in points:
            if all([is_real_value(substitute(value, sample)) for value in values[1:]]):
                return True
        raise _undecided(values[1])
    finally:
        in_force.pop()


def _undecided(value: Tree) -> Unsupported:
    """Return the error for a solution that can be neither kept nor dropped."""
    return Unsupported("cannot tell whether the solution %s is allowed" % to_text(value))


def _signs_if_real(u: Tree) -> int:
    """Return the kinds of real value that u may take, but for single values of any parameters."""
    if not free_symbols(u):
        return 0 if is_real_value(u) is False else signs(sign_of(u))
    kinds = signs(u) & REAL
    for part in nodes(u):
        base, exponent = as_power(part)
        is_root = head(exponent) == "/" and abs(exponent[1]) == 1
        if is_root or part == "I" or head(part) in ENDS:
            # Where a + b*part is real, so is the part, and its range is known.
            v = substitute(u, {part: PART})
            b = derivative(v, PART)
            if has(b, PART):
                continue
            a = substitute(v, {PART: 0})
            if not (is_real(a) and is_real(b)):
                continue
            if part == "I":
                return kinds if b == 0 or signs(b) == ZERO else 0
            if is_root:
                excess = multiply_out(sub(power(mul(b, part), 2), power(a, 2)))
                known = signs(excess)
                ends = [b] if known == POSITIVE else [a] if known == NEGATIVE else [a, b]
            else:
                ends = [add(a, mul(b, instantiate(end, 0))) for end in ENDS[part[0]]]
            known = 0
            for end in ends:
                known |= signs(end)
            if known & ~ZERO in (POSITIVE, NEGATIVE):
                kinds &= known & ~ZERO
    return kinds
