"""The real solutions of a system that is not rational, by eliminating one unknown after another.

A branch is some equations, and a formula for each unknown in those that are left. Each step gives
branches that have at least its solutions, so every one is tried in the system at the end.
"""

from .._types import Callable, Tree
from ..algebra.coefficients import is_rational
from ..algebra.decide import has_complex_part, is_null, is_real_value
from ..algebra.ordering import in_order
from ..algebra.rewrite import expand
from ..algebra.ring import Ring
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..expr.signs import ZERO, in_force, signs
from ..simplification.tidying import tidy
from ..trees.tree import as_power, free_symbols, has, nodes
from .candidates import by_dependence, step
from .equations import holds, real_solutions
from .families import TURNS, beyond
from .restricted import gaps_in, is_allowed, members_in_range

MOST_BRANCHES = 200
MOST_PER_PERIOD = 12


def real_system_solutions(
    trees: list, unknowns: list, sides: list, solve_rational: Callable
) -> list:
    """Return a tuple for each solution. The integer in a family is named after its unknown."""
    squares = add(*[power(f, 2) for f in trees])
    if has_complex_part(squares):
        raise beyond()
    found = []  # type: list
    pending = [(trees, (",",) + tuple(unknowns))]  # type: list
    for equations, values in pending:
        if len(pending) > MOST_BRANCHES:
            raise beyond()
        left = [x for x in unknowns if has(values, x)]
        closed = [f for f in equations if not _among(left, f)]
        if not all([signs(f) & ZERO for f in equations]) or not all(map(is_null, closed)):
            continue
        equations = [f for f in equations if f not in closed]
        if left:
            written = [substitute(side, dict(zip(unknowns, values[1:]))) for side in sides]
            for rest, change in _branches(equations, left, values, written, solve_rational):
                try:
                    pending.append(
                        ([substitute(f, change) for f in rest], substitute(values, change))
                    )
                except MathError:  # a pole
                    pass
            continue
        point = {x: tidy(value) for x, value in zip(unknowns, values[1:])}
        turns = {n: 0 for n in free_symbols(values) if n[0] == "#"}
        first = {x: substitute(point[x], turns) for x in point}
        if any([first[x] != point[x] and _is_restricted(x) for x in point]):
            raise beyond()
        values = (",",) + tuple([point[x] for x in unknowns])
        if values not in found and is_allowed(first, [], holds, squares, first, tuple(sides)):
            found.append(values)
    return in_order(found)


def _among(unknowns: list, f: Tree) -> list:
    return [x for x in unknowns if has(f, x)]


def _is_restricted(x: str) -> bool:
    return bool(gaps_in([x]) or in_force and x in in_force[-1].integers)


def _branches(
    equations: list, left: list, values: Tree, written: list, solve_rational: Callable
) -> list:
    """Return pairs (equations, a substitution) that cover a system, by the first step that fits."""
    choices = []
    for f in equations:
        others = [g for g in equations if g != f]
        for x in _among(left, f):
            if _among(left, f) == [x]:
                changes = [
                    _changes(root, x, values, others + written) for root in real_solutions(f, x)
                ]
                return [(others, change) for change in sum(changes, [])]
            ring = Ring([f])
            top = ring.tree(ring.raw_fraction(f)[0])
            is_plain = is_rational(Ring([top]), [x])
            slope = derivative(top, x) if is_plain else x
            choices.append(
                (len(_among(left, slope)), len(choices), x, top, slope, others, is_plain)
            )
    choices.sort()
    for _, _, x, top, slope, others, _ in choices:
        if not (has(slope, x) or is_null(slope)):
            rest = substitute(top, {x: 0})
            return [(others, {x: divide(neg(rest), slope)}), (others + [slope, rest], {})]
    found = _by_kernels(equations, left, solve_rational)
    if found is not None:
        return found
    for _, _, x, top, _, others, is_plain in choices:
        # A step divides by the coefficients in x, and takes a base to be positive.
        risky = [c for u, c in by_dependence(top, x).items() if u != 1 and signs(c) & ZERO]
        risky += [b for b, e in map(as_power, nodes(top)) if free_symbols(e)]
        if not (is_plain or _among(left, (",",) + tuple(risky))):
            try:
                simpler = step(top, x, None)
            except Unsupported:
                continue
            if not any([has(g, TURNS) for g in simpler]):
                return [(others + [g], {}) for g in simpler]
    raise beyond()


def _by_kernels(equations: list, left: list, solve_rational: Callable) -> "list | None":
    """Solve a system that is polynomial in as many kernels as it has unknowns, or return None."""
    ring = Ring(equations)
    kernels = [kernel for kernel in ring.kernels if _among(left, kernel)]
    names = {kernel: "#k%d" % k for k, kernel in enumerate(kernels)}
    ring.kernels = [names.get(kernel, kernel) for kernel in ring.kernels]
    dummies = [names[kernel] for kernel in kernels]
    tops = [ring.tree(ring.raw_fraction(f)[0]) for f in equations]
    if len(kernels) != len(left) or not any([_among(dummies, top)[1:] for top in tops]):
        return None
    found = []  # type: list
    for solution in solve_rational(tops, dummies, []):
        if _among(dummies, solution):
            raise beyond()
        if False not in map(is_real_value, solution[1:]):
            found.append((list(map(sub, kernels, solution[1:])), {}))
    return found


def _changes(root: Tree, x: str, values: Tree, trees: list) -> list[dict]:
    """Return substitutions for a root. A family is split by a period that all the trees have."""
    if not has(root, TURNS) or _is_restricted(x):
        return [{x: member} for member in members_in_range(root, x)]
    waves = [
        wave
        for wave in calls((",", values) + tuple(trees), "sin cos tan sec csc cot")
        if has(wave, x)
    ]
    whole = expand((",",) + tuple(waves + trees))
    for count in range(1, MOST_PER_PERIOD + 1):
        period = mul(count, derivative(root, TURNS))
        if expand(substitute(whole, {x: add(x, period)})) == whole:
            found = []
            for k in range(count):
                start = substitute(root, {TURNS: k})
                try:
                    found.append({wave: substitute(wave, {x: start}) for wave in waves})
                except MathError:  # a pole
                    continue
                found[-1][x] = add(start, mul(period, TURNS + x))
            return found
    raise beyond()
