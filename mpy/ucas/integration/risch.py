"""Risch's decision procedure for towers of exponentials and logarithms (Terelius 5 and 6).

NotElementary is raised only with a proof. Outside the procedure's reach it raises Unsupported.
"""

from .._types import Fraction, Rule, Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel
from ..arith.errors import Unsupported
from ..arith.number import is_number
from ..calculus.diff import derivative
from ..expr.canonical import add
from ..poly.arith import FIELD, ONE, coefficient, degree, monomial, pdiff, pmul
from ..poly.factor import irreducibles
from ..poly.fraction import fadd, fdiv, fmul, lowest_terms, partial_fractions, residue
from ..poly.gcd import squarefree
from ..trees.tree import as_power, has, head, is_symbol
from .hermite import NOTHING, Reduction, fraction_degree, leading
from .logarithms import logarithmic_part
from .moves import is_radical
from .rational import simple_pole_integral
from .tower import Tower, combination, independent, logarithm_of, over_common_denominator


class NotElementary(Unsupported):
    """The integral is proved not to be elementary."""


def _is_exponential(tower: Tower, v: int) -> bool:
    """Tell whether a variable is an exponential: not x, and no logarithm."""
    return head(tower.kernel(v)) == "^"


def _log_slope(tower: Tower, v: int) -> Fraction:
    """Return t'/t for an exponential t, and t' for a logarithm or x."""
    below = pmul(tower.denominator, monomial(v, int(_is_exponential(tower, v))))
    return lowest_terms(tower.slopes[v], below)


def _power(v: int, k: int) -> Fraction:
    """Return v^k, for any integer k."""
    return monomial(v, max(k, 0)), monomial(v, max(-k, 0))


def _has_normal_pole(f: Fraction, v: int, exponential: bool) -> bool:
    """Tell whether f has a pole in v, other than at the zero of an exponential."""
    orders = {key >> v & FIELD for key in f[1]}
    return len(orders) > 1 or not (exponential or orders == {0})


def _integrate(tower: Tower, f: Fraction, level: int) -> tuple[Fraction, Tree]:
    """Integrate f, which lies at this level of the tower: an element of it, plus logarithms."""
    done, logarithms = NOTHING, 0  # type: Fraction, Tree
    while f[0]:
        v = tower.levels[level]
        exponential = _is_exponential(tower, v)
        reduction = Reduction(f, v, NOTHING, tower.derive)
        reduction.lower_poles(monomial(v) if exponential else None)
        logarithms = add(logarithms, _remove_simple_poles(tower, reduction, level))
        if exponential:
            _exponential_polynomial(tower, reduction, level)
        else:
            _primitive_polynomial(tower, reduction, level)
        done, f = fadd(done, reduction.done), reduction.rest
        level -= 1
    return done, logarithms


def _remove_simple_poles(tower: Tower, reduction: Reduction, level: int) -> Tree:
    """Return the logarithms for the simple poles, whose residues must be constants."""
    ring, v = tower.ring, reduction.v
    special = monomial(v) if _is_exponential(tower, v) else None
    poles = [pair for pair in irreducibles(reduction.rest[1])[1] if pair[0] != special]
    found = []
    for top, p, _ in partial_fractions(reduction.rest, poles, v)[1]:
        slope = tower.derive((p, ONE))
        if not level:
            found.append(simple_pole_integral(ring, top, p, v))
            reduction.rest = fadd(reduction.rest, (top[0], pmul(top[1], p)), -1)
            continue
        rho = residue(fdiv(top, slope), p, v)
        # The derivative of rho at a root of p, where the root itself moves with x.
        drift = fmul(slope, (pdiff(rho[0], v), pmul(rho[1], pdiff(p, v))))
        if residue(fadd(tower.derive(rho), drift, -1), p, v)[0]:
            raise NotElementary("a residue is not constant")
        found.append(logarithmic_part(ring, rho, p, v, False))
        rate = cancel(derivative(found[-1], tower.x))
        reduction.rest = fadd(reduction.rest, ring.fraction(rate), -1)
    return add(*found)


def _primitive_polynomial(tower: Tower, reduction: Reduction, level: int) -> None:
    """Reduce a polynomial in a logarithm t to its constant term; or one in x to nothing.

    Each leading coefficient must integrate to c*t plus an element of the field below.
    """
    v = reduction.v
    while degree(reduction.rest[0], v) > (0 if level else -1):
        n = degree(reduction.rest[0], v)
        top = leading(reduction.rest, v)
        below, multiple = NOTHING, top
        if level:
            below = _integrate(tower, top, level - 1)[0]
            slopes = [_log_slope(tower, w) for w in tower.levels[: level + 1]]
            tops = over_common_denominator([fadd(top, tower.derive(below), -1)] + slopes)[0]
            weights = combination(tops[0], tops[1:], tower.mask, tower.above)
            if weights is None:
                raise NotElementary("a coefficient needs a new logarithm")
            multiple = weights.pop(level + 1, NOTHING)
            for k, weight in weights.items():
                w = tower.levels[k - 1]
                kernel = tower.kernel(w)
                if k > 1 and kernel[0] != "log" and has(kernel[1], tower.x):
                    raise Unsupported("the logarithm of a power is not in the tower")
                member = tower.ring.fraction(logarithm_of(kernel) if k > 1 else kernel)
                below = fadd(below, fmul(weight, member))
        raised = fmul(multiple, (monomial(v), {0: n + 1}))
        reduction.take(fmul(fadd(below, raised), _power(v, n)))


def _exponential_polynomial(tower: Tower, reduction: Reduction, level: int) -> None:
    """Reduce a Laurent polynomial in an exponential to its constant term."""
    v = reduction.v
    top, bottom = reduction.rest
    shift = degree(bottom, v)
    for k in sorted({key >> v & FIELD for key in top} - {shift}):
        rate = fmul(_log_slope(tower, v), ({0: k - shift}, ONE))
        target = lowest_terms(coefficient(top, v, k), coefficient(bottom, v, shift))
        reduction.take(fmul(_solve_equation(tower, rate, target, level - 1), _power(v, k - shift)))


def _solve_equation(tower: Tower, rate: Fraction, f: Fraction, level: int) -> Fraction:
    """Solve Risch's differential equation y' + rate*y = f at a level of the tower.

    Poles and leading terms of y are forced one by one, so a remainder proves that there is no y,
    unless the homogeneous equation could supply a term that nothing forces. `all_forced` says
    that it cannot; without that, a remainder proves nothing.
    """
    v = tower.levels[level]
    exponential = _is_exponential(tower, v)
    reduction = Reduction(f, v, rate, tower.derive)
    reduction.lower_poles(monomial(v) if exponential else None)
    if _has_normal_pole(reduction.rest, v, exponential):
        all_forced = True  # y' + rate*y cannot have the simple pole that is left
    elif not level:
        reduction.lower_degree()
        # With rate like -n/x, the leading terms of y' and rate*y cancel for y like x^n.
        all_forced = fraction_degree(rate, v) != -1 or not _is_integer(leading(rate, v))
    elif degree(rate[0], v) > 0 or degree(rate[1], v) > 0:
        lowest = -degree(f[1], v) if exponential else 0
        if degree(rate[1], v) == 0:
            reduction.lower_degree(lowest)
        # rate*y outweighs y' at both ends, unless the rate has a pole, or a constant term that
        # can cancel with the slope of a negative power of the exponential.
        all_forced = degree(rate[1], v) == 0 and not (exponential and coefficient(rate[0], v, 0))
    else:  # each coefficient has its own equation a level down, which leaves nothing or raises
        while reduction.rest[0]:
            n = fraction_degree(reduction.rest, v)
            shifted = fadd(rate, _log_slope(tower, v), n) if exponential else rate
            y = _solve_equation(tower, shifted, leading(reduction.rest, v), level - 1)
            reduction.take(fmul(y, _power(v, n)))
        return reduction.done
    if reduction.rest[0]:
        for p, order in irreducibles(rate[1])[1]:
            if order == 1 and degree(p, v) > 0:  # an integer residue would allow a hidden pole
                rho = residue(fdiv(fmul(rate, (p, ONE)), tower.derive((p, ONE))), p, v)
                all_forced = all_forced and not _is_integer(rho)
        raise (NotElementary if all_forced else Unsupported)("Risch's equation has no solution")
    return reduction.done


def _is_integer(f: Fraction) -> bool:
    """Tell whether a fraction is an integer."""
    top, bottom = lowest_terms(*f)
    return bottom == ONE and not any(top)


def _is_transcendental(constant: Tree) -> bool:
    """Tell whether a kernel is pi, or the exponential or logarithm of a number or a symbol."""
    base, inner = as_power(constant)
    if head(constant) == "log":
        base, inner = "E", constant[1]
    return constant == "pi" or (base == "E" and (is_number(inner) or is_symbol(inner)))


def decide(f: Tree, x: str) -> Tree:
    """Return an elementary antiderivative, or raise NotElementary or Unsupported."""
    tower = Tower(independent(f, x), x)
    for kernel in tower.ring.depending_on(x):
        if kernel != x and (kernel[0] not in ("log", "^") or is_radical(kernel)):
            raise Unsupported("not a tower of exponentials and logarithms")
    try:
        done, logarithms = _integrate(tower, tower.f, len(tower.levels) - 1)
    except NotElementary:
        # The proof takes the constants as independent, which is known only of one alone.
        constants = [k for k in tower.ring.kernels if not has(k, x) and not is_symbol(k)]
        if len(constants) > 1 or (constants and not _is_transcendental(constants[0])):
            raise Unsupported("the constants may be related") from None
        raise
    return add(factored(tower.ring, done, squarefree), logarithms)


def risch(f: Tree, x: str) -> Rule:
    """Integrate by the decision procedure."""
    yield ("Use Risch's algorithm",), decide(f, x), None
