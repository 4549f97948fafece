"""From what the rules found to an answer: tidy, real, checked and continuous."""

from .._types import Tree
from ..algebra.rewrite import cancel, multiply_out, together
from ..algebra.ring import Ring
from ..calculus.diff import derivative
from ..expr.canonical import absolute, add, divide, mul, power, sub
from ..expr.construct import substitute
from ..expr.rewriting import as_sines, calls
from ..expr.signs import ZERO, is_real, signs
from ..poly.arith import ONE
from ..trees.tree import as_power, has, head, looks_negative, nodes
from .moves import if_room, is_bound, is_periodic, is_radical, is_wave, kernels, within
from .real import made_real
from .substitution import continuous
from .tidy import tidied

WORK_TO_PROVE = 60000
WORK_TO_PROBE = 600000


def hides_a_zero(value: Tree, x: str) -> bool:
    """Tell whether a constant sum in a value is zero in disguise, or a constant divisor may be.

    The rules take constants such as log(2) and log(4) as unrelated.
    """
    for node in set(nodes(value)):
        base, exponent = as_power(node)
        divides = looks_negative(exponent)
        if head(base) == "+" or divides and head(base):
            if not (has(base, x) or is_bound(base)) and signs(base) & ZERO:
                if Ring([base]).plain:
                    verdict = not cancel(base)  # type: bool | None
                else:
                    from ..algebra.decide import is_zero

                    verdict = is_zero(base)
                if verdict or divides and verdict is None:
                    return True
    return False


def needs_check(value: Tree, f: Tree, x: str) -> bool:
    """Tell whether more than exact algebra in independent kernels went into the value.

    Roots, powers, inverse functions and related logarithms have branches to get wrong.
    """
    logarithms = set()
    for node in nodes(f):
        name = head(node)
        if name == "log":
            logarithms.add(node)
        if node == "I" or is_radical(node) or len(logarithms) > 1:
            return True
        if len(name) > 1 and not ((is_wave(node) or name == "log") and has(node, x)):
            return True
        if name == "^" and node[1] != "E" and not isinstance(node[2], int):
            return True
    unusual = ("atanh", "sign", "floor")
    return bool(kernels(f, x)) and any([n == "I" or head(n) in unusual for n in nodes(value)])


def _is_proved(value: Tree, f: Tree, x: str) -> bool:
    """Tell whether algebra shows that the slope is f, for all x and parameters.

    It uses only what holds on every branch: sqrt(u)^2 = u, and sin^2 + cos^2 = 1.
    """
    parts = kernels(value, x)
    if not all([is_real(part[1]) for part in parts if part[0] in ("abs", "sign")]):
        return False
    error = as_sines(sub(derivative(value, x), f))
    error = substitute(error, {s: divide(absolute(s[1]), s[1]) for s in calls(error, "sign")})
    has_waves = any(map(is_wave, parts))
    if has_waves:
        from ..simplification.angles import angle_ring, split_angles

        error = split_angles(error)
        cosines = calls(error, "cos")  # their squares go under roots too
        error = substitute(error, {power(c, 2): sub(1, power(("sin", c[1]), 2)) for c in cosines})
    roots = filter(is_radical, nodes(error))  # sqrt(1 - x^2/9) must meet sqrt(9 - x^2)
    error = substitute(error, {root: power(together(root[1]), root[2]) for root in roots})
    ring = angle_ring(error, "cos") if has_waves else Ring([error])
    top, bottom = [ring.reduce((side, ONE))[0] for side in ring.raw_fraction(error)]
    rest = ring.tree(top)  # building a tree turns an even power of abs(u) into one of u
    odd = [node for node in nodes(rest) if head(node) == "^" and head(node[1]) == "abs"]
    rest = substitute(rest, {node: mul(node[1], power(node[1], add(node[2], -1))) for node in odd})
    return bool(bottom) and not multiply_out(rest)


def finished(value: Tree, f: Tree, x: str, on_a_range: bool) -> "Tree | None":
    """Return the final form of an antiderivative of f; None or a CasError, if it is not sure.

    A caller that works `on_a_range` splits it at the periodic jumps, so those may stay.
    """
    pairs = tidied(value, f, x)
    if not needs_check(value, f, x):
        return continuous(made_real(pairs, f, x), f, x)
    plain = add(*[mul(*pair) for pair in pairs])
    points = points_to_check(plain, f, x) if "atanh" in map(head, nodes(plain)) else None
    forms = [made_real(pairs, f, x, points), plain, value]
    for k, form in enumerate(forms):
        if form not in forms[:k]:
            if k and points or not if_room(WORK_TO_PROVE, _is_proved, form, f, x):
                from .check import holds, may_be_nowhere_real

                # Bars round a root hold only where f is real, which must then be somewhere.
                bars = [node for node in calls(form, "abs") if not has(plain, node)]
                if not (k or all([is_real(node[1]) for node in bars])):
                    if within(WORK_TO_PROBE, may_be_nowhere_real, f, x):
                        continue
                if points is None or k > 1:  # bars add no edge
                    points = points_to_check(form, f, x)
                if not holds(form, f, x, points):
                    continue
            return form if on_a_range and is_periodic(form, x) else continuous(form, f, x)
    return None


def points_to_check(value: Tree, f: Tree, x: str) -> list:
    """Return the points at which to check a value; none, if some interval would be left out."""
    from .check import probes

    return within(WORK_TO_PROBE, probes, value, f, x) or []
